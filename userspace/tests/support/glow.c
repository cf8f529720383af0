// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <unistd.h>

#include "glow.h"
#include "support.h"

static void read_row(const char *model, const char *key, unsigned int y, int64_t *values)
{
	char *text = (char *)sim_state(model, "%s.%u", key, y);

	for (unsigned int x = 0; x < 8; x++)
		values[x] = strtoll(text, &text, 10);
}

void glow_read(const char *model, unsigned int rows, struct glow *glow)
{
	*glow = (struct glow){ };
	for (unsigned int y = 0; y < rows; y++) {
		read_row(model, "on-ns", y, glow->on_ns[y]);
		read_row(model, "edges", y, glow->edges[y]);
	}
}

void glow_keep_busy(int64_t ms)
{
	int64_t end = now_ns() + ms * NSEC_PER_MSEC;
	uint32_t seed = 1;

	while (now_ns() < end) {
		for (uint32_t turns = random_below(&seed, 10000); turns; turns--)
			random_below(&seed, 1);
		access("/proc/self/stat", R_OK);
	}
}
