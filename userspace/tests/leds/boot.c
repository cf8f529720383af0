// SPDX-License-Identifier: GPL-2.0
/* Runs first, so the models' totals are those since the board powered up. */

#include "kselftest_harness.h"
#include "support.h"

TEST(probe_lights_only_what_is_on_by_default)
{
	EXPECT_STREQ("001100", sim_state("quicklamps-glass", "lit"));
	EXPECT_STREQ("0 0 1 1 0 0", sim_state("quicklamps-glass", "edges.0"));
	EXPECT_STREQ("0 0 1 1 0 0", sim_state("slowlamps-glass", "edges.0"));
	EXPECT_STREQ("1", read_file("/sys/class/leds/red:indicator-3/brightness"));
}

TEST(probe_clears_latches_and_lights_no_scanned_digit)
{
	EXPECT_STREQ("00 00 00 00", sim_state("digits", "segments"));
	EXPECT_STREQ("00 00 00 00", sim_state("reversed-glass", "segments"));
	EXPECT_EQ(0, sim_number("cathode-glass", "longest-on-ns"));
	EXPECT_EQ(0, sim_number("anode-glass", "longest-on-ns"));
}

TEST(probe_drives_every_pin_off_and_lights_nothing)
{
	EXPECT_EQ(0xffff, sim_number("large-rows", "outputs"));
	EXPECT_EQ(0, sim_number("large-rows", "levels") & 0xffff);
	EXPECT_EQ(0, sim_number("largest-glass", "longest-on-ns"));
	EXPECT_EQ(0, sim_number("by-row-glass", "longest-on-ns"));
	EXPECT_EQ(0, sim_number("by-column-glass", "longest-on-ns"));
}

TEST_HARNESS_MAIN
