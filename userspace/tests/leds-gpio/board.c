// SPDX-License-Identifier: GPL-2.0
/* The gpio board's lamps, digits and matrix, as a person at its shell uses them. */

#include "kselftest_harness.h"
#include "support.h"

#define SHOWS(model, key, value) EVENTUALLY(5000, !strcmp(sim_state(model, key), value))

TEST(lamps_of_both_polarities_start_dark_and_light_alone)
{
	EXPECT_STREQ("0 0 0 0 0 0 0 0", sim_state("leds", "edges.0"));
	for (int number = 1; number <= 8; number++) {
		const char *file = format_text("/sys/class/leds/:indicator-%d/brightness", number);
		char expected[] = "00000000";

		expected[number - 1] = '1';
		ASSERT_EQ(0, write_file(file, "1"));
		EXPECT_STREQ(expected, sim_state("leds", "lit"));
		EXPECT_EQ(0xf0 ^ 1 << (number - 1), sim_number("lamp-bank", "levels") & 0xff);
		ASSERT_EQ(0, write_file(file, "0"));
	}
}

TEST(digits_are_drawn_for_a_person)
{
	static const char *const rows[] = {
		"     _   _      ",
		"  |  _|  _| |_| ",
		"  | |_ . _|   | ",
	};
	const char *picture;

	ASSERT_EQ(0, run_shell(NULL, "echo 12.34 >/dev/sevenseg"));
	EXPECT_TRUE(SHOWS("digits", "segments", "06 db 4f 66"));
	EXPECT_TRUE(EVENTUALLY(5000, !run_shell(&picture, "simctl show digits") &&
			       strstr(picture, rows[0]) && strstr(picture, rows[1]) &&
			       strstr(picture, rows[2])));
	EXPECT_STREQ("12.34", read_file("/dev/sevenseg"));
	ASSERT_EQ(0, run_shell(NULL, "echo >/dev/sevenseg"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST(the_matrix_takes_a_frame_from_printf)
{
	ASSERT_EQ(0, run_shell(NULL, "printf '\\200\\0\\0\\0\\0\\0\\0\\3' >/dev/dotmatrix"));
	EXPECT_TRUE(SHOWS("matrix", "dots.0", "80"));
	EXPECT_TRUE(SHOWS("matrix", "dots.7", "03"));
	ASSERT_EQ(0, run_shell(NULL, "head -c 8 /dev/zero >/dev/dotmatrix"));
	EXPECT_TRUE(SHOWS("matrix", "brightness", "0"));
	EXPECT_EQ(0, sim_take_violations());
}

TEST_HARNESS_MAIN
