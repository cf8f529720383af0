// SPDX-License-Identifier: GPL-2.0
/* The time of one huge write grows in step with its size. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define MEGABYTE	(1024 * 1024)
#define MOST_MEGABYTES	100

static double ms_per_megabyte(const char *device, const char *data, int megabytes)
{
	int fd = open(device, O_WRONLY);
	int64_t start = now_ns();

	if (write(fd, data, megabytes * MEGABYTE) != megabytes * MEGABYTE)
		err(EXIT_FAILURE, "%s", device);
	close(fd);
	return (double)(now_ns() - start) / NSEC_PER_MSEC / megabytes;
}

int main(void)
{
	char *data = malloc(MOST_MEGABYTES * MEGABYTE);

	if (!data)
		err(EXIT_FAILURE, NULL);
	for (int at = 0; at < MOST_MEGABYTES * MEGABYTE; at += 16)
		memcpy(data + at, "123456789012345\n", 16);

	bench_heading("One huge write to /dev/textlcd");
	for (int megabytes = 1; megabytes <= MOST_MEGABYTES; megabytes *= 10)
		bench_row(format_text("%d MB", megabytes), "ms a MB",
			  ms_per_megabyte("/dev/textlcd", data, megabytes), NO_FIGURE, NO_FIGURE,
			  AT_MOST, NO_FIGURE);
	return EXIT_SUCCESS;
}
