// SPDX-License-Identifier: GPL-2.0
/* panelctl report. It leaves out the host's name, its addresses and serial numbers. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <regex.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "panelctl.h"

#define LOG_WORDS	"frontpanel|fp_|textlcd|sevenseg|dotmatrix|keypad|deferred probe"

static bool matches(const char *pattern, const char *text)
{
	regex_t regex;
	bool found;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		return false;
	found = !regexec(&regex, text, 0, NULL, 0);
	regfree(&regex);
	return found;
}

/* The lines of the files that match; with @named, each after its file's name */
static void print_lines(const char *files, const char *pattern, bool named)
{
	glob_t found = { };
	char line[1024];

	glob(files, GLOB_BRACE, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		FILE *file = fopen(found.gl_pathv[i], "re");

		while (file && fgets(line, sizeof(line), file)) {
			if (!matches(pattern, line))
				continue;
			if (named)
				printf("%s: ", found.gl_pathv[i]);
			printf("%.*s\n", (int)strcspn(line, "\r\n"), line);
		}
		if (file)
			fclose(file);
	}
	globfree(&found);
}

/* Each read gives one message, after some numbers and a semicolon. */
static void print_kernel_log(void)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char message[8192];
	ssize_t length;

	if (log < 0) {
		printf("Not readable (%m); run this with sudo.\n");
		return;
	}

	while ((length = read(log, message, sizeof(message) - 1)) > 0 ||
	       (length && errno == EPIPE)) {
		message[length > 0 ? length : 0] = '\0';
		*strchrnul(message, '\n') = '\0';
		if (strchr(message, ';') && matches(LOG_WORDS, message) &&
		    !matches("[Cc]ommand line", message))
			puts(strchr(message, ';') + 1);
	}
	close(log);
}

static void run(char **words)
{
	struct utsname system;

	if (parse_options(words, (const struct option_spec[]){ { } }))
		usage_error("report takes no argument");

	uname(&system);
	printf("panelctl %s\nLinux %s %s %s\n", fp_version(), system.release, system.version,
	       system.machine);
	print_lines("/proc/device-tree/model", ".", false);
	print_lines("/etc/os-release", "^PRETTY_NAME", false);

	puts("\nModules:");
	print_lines("/sys/module/fp_*/version", ".", true);
	puts("\nDevices:");
	print_devices(false);
	puts("\nconfig.txt:");
	print_lines("/boot/{firmware/,}config.txt", "^[[:space:]]*(dtoverlay|dtparam|\\[)", false);
	puts("\nKernel log:");
	print_kernel_log();

	puts("\nPlease add:\n"
	     "The modules, where you bought them, and what is printed on their chips:\n"
	     "Their supply voltage, any level shifter, and the length of the wires:\n"
	     "What \"panelctl selftest\" showed:");
}

const struct command report_command = {
	.name = "report",
	.summary = "gather what a report from real hardware needs",
	.help = HELP_REPORT,
	.run = run,
};
