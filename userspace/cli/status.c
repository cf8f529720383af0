// SPDX-License-Identifier: GPL-2.0
/* panelctl status */

#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "panelctl.h"

#define USUAL_FILE	"/etc/frontpanel/status.conf"

static struct fp_status *load_pages(const char *path)
{
	char *text = path ? need(fp_text_load(path)) : NULL;
	struct fp_status *status = fp_status_new(text);

	if (!status)
		errx(EXIT_FAILURE, "%s: %s", path ?: "status", fp_error());
	free(text);
	return status;
}

static int open_signals(void)
{
	sigset_t signals = ending_signals();

	sigprocmask(SIG_BLOCK, &signals, NULL);
	return signalfd(-1, &signals, SFD_CLOEXEC);
}

static void run(char **words)
{
	const char *device = NULL, *file = NULL, *page = NULL;
	bool print = false;
	const struct option_spec options[] = {
		DEVICE_OPTION(device), { "file", &file, .letter = 'f' }, { "page", &page },
		{ "print", .flag = &print }, { }
	};
	struct fp_status *status;
	int page_ms;

	if (parse_options(words, options))
		usage_error("status takes no argument; give a file with --file");

	page_ms = parse_seconds_as_ms("--page", page ?: "5");
	if (!file && !access(USUAL_FILE, F_OK))
		file = USUAL_FILE;
	status = load_pages(file);
	if (print) {
		char *text = need(fp_status_text(status));

		fputs(text, stdout);
		free(text);
	} else {
		check(fp_status_run(status, device, page_ms, open_signals()));
	}
	fp_status_free(status);
}

const struct command status_command = {
	.name = "status",
	.summary = "show the host name, address, load and more, until stopped",
	.help = HELP_STATUS,
	.run = run,
};
