// SPDX-License-Identifier: GPL-2.0
/* The insmod scripts of every release still bring up their device, and so does load.sh. */

#include <glob.h>

#include "../robust/lib_panel.h"
#include "kselftest_harness.h"

#define MODULES "/lib/modules/$(uname -r)"
#define LOAD "'/tmp/my build/load.sh' "

/* /proc/modules has the newest first, so each goes before those that it needs. */
static int unload_drivers(void)
{
	return run_shell(NULL, "grep -o '^fp_[^ ]*' /proc/modules | grep -v ^fp_sim | %s",
			 "xargs -r -n 1 rmmod");
}

static bool node_works(const char *node)
{
	bool works = part_named(node);

	for (const struct part *part = parts; part->node && works; part++)
		if (!strcmp(part->node, node))
			works = EVENTUALLY(5000, device_is_bound(node)) && part_works(part);
	return works;
}

static bool list_works(char *line)
{
	const char *node = strsep(&line, " ");
	const char *module;

	while ((module = strsep(&line, " ")))
		if (run_shell(NULL, "insmod " MODULES "/%s.ko", module))
			return false;
	return node_works(node);
}

FIXTURE(modules) {};

FIXTURE_SETUP(modules)
{
	ASSERT_EQ(0, unload_drivers());
}

FIXTURE_TEARDOWN(modules)
{
	EXPECT_EQ(0, sim_take_violations());
}

TEST_F_TIMEOUT(modules, each_list_of_each_release_loads, 1000)
{
	unsigned int tried = 0;
	char line[256];
	glob_t files;

	ASSERT_EQ(0, glob("/suite/*.lists", 0, NULL, &files));
	for (size_t i = 0; i < files.gl_pathc; i++) {
		FILE *lists = fopen(files.gl_pathv[i], "r");

		while (fscanf(lists, "%255[^\n]\n", line) == 1) {
			if (line[0] == '#')
				continue;
			ASSERT_EQ(0, unload_drivers());
			EXPECT_TRUE(list_works(line))
				TH_LOG("%s: the list for %s", files.gl_pathv[i], line);
			tried++;
		}
		fclose(lists);
	}
	EXPECT_GT(tried, files.gl_pathc);
}

/* As on a board to which the build directory was copied, with no index of it. */
TEST_F_TIMEOUT(modules, the_script_loads_a_driver_and_all_that_it_needs, 1000)
{
	const char *output;

	ASSERT_EQ(0, run_shell(NULL, "mkdir -p '/tmp/my build/sub' && cp load '%s' && %s",
			       "/tmp/my build/load.sh",
			       "mv " MODULES "/fp_*.ko '/tmp/my build/sub'"));
	ASSERT_EQ(0, run_shell(NULL, "rmmod matrix_keymap"));

	EXPECT_EQ(0, run_shell(NULL, LOAD "fp_st7565r_parallel fp_tm1638.ko fp-textlcd-reg"));
	EXPECT_TRUE(node_works("parallel-display") && node_works("tm1638"));
	EXPECT_TRUE(node_works("textlcd@10700000"));
	EXPECT_FALSE(device_is_bound("keypad"));
	EXPECT_EQ(0, run_shell(NULL, LOAD "fp_tm1638"));

	EXPECT_EQ(1, run_shell(&output, LOAD "fp_tm1639 2>&1"));
	EXPECT_STREQ("load.sh: there is no fp_tm1639.ko under /tmp/my build", output);
	EXPECT_EQ(0, run_shell(NULL, "mv '/tmp/my build/sub/'* " MODULES));
}

TEST_HARNESS_MAIN
