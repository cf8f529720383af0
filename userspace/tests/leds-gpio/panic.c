// SPDX-License-Identifier: GPL-2.0
/* Runs last, and crashes the kernel in mid-scan. check.sh judges what is left on. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "support.h"

/* Nothing looks for warnings after a panic. */
#define TAINT_WARN	512

static bool is_lit(const char *model)
{
	return !sim_command(model, "report-at-end") &&
	       EVENTUALLY(5000, sim_number(model, "brightness"));
}

int main(void)
{
	bool warned = atoi(read_file("/proc/sys/kernel/tainted")) & TAINT_WARN ||
		      !run_shell(NULL, "dmesg | grep -E '] (WARNING|BUG):'");
	/* Every line has a pattern, so one is on whenever the panic comes. */
	bool lit = !write_file("/dev/sevenseg", "8888\n") && is_lit("digits") &&
		   !write_file("/dev/dotmatrix", "@@@@@@@@") && is_lit("matrix");

	printf("%s the kernel gave no warning\n", warned ? "not ok" : "ok");
	printf("%s the displays are lit before the panic\n", lit ? "ok" : "not ok");
	fflush(stdout);
	tcdrain(STDOUT_FILENO);

	write_file("/proc/sysrq-trigger", "c");
	errx(EXIT_FAILURE, "the kernel did not panic");
}
