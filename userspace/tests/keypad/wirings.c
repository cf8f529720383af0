// SPDX-License-Identifier: GPL-2.0
/* What must hold however the keys are wired and debounced. */

#include "kselftest_harness.h"
#include "pad.h"

#define TEN_TAPS "+1 -1 +1 -1 +1 -1 +1 -1 +1 -1 +1 -1 +1 -1 +1 -1 +1 -1 +1 -1"

FIXTURE(wiring) {
	struct pad pad;
};

FIXTURE_VARIANT(wiring) {
	const char *node;
	unsigned int rows, columns, row_shift;
	bool polls;
	/* Gets the long form of each test in every run */
	bool thorough;
};

FIXTURE_VARIANT_ADD(wiring, plain) { "plain", 4, 4, 2, .thorough = true };
FIXTURE_VARIANT_ADD(wiring, waiting) { "waiting", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, eager) { "eager", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, high) { "high", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, legacy) { "legacy", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, diodes) { "diodes", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, sleeping) { "sleeping", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, onelow) { "onelow", 1, 1, 0 };
FIXTURE_VARIANT_ADD(wiring, onehigh) { "onehigh", 1, 1, 0 };
FIXTURE_VARIANT_ADD(wiring, large) { "large", 16, 16, 4 };
FIXTURE_VARIANT_ADD(wiring, wired) { "wired", 4, 4, 2 };
FIXTURE_VARIANT_ADD(wiring, polled) { "polled", 4, 4, 2, .polls = true };
FIXTURE_VARIANT_ADD(wiring, expander) { "expander", 4, 4, 2, .polls = true, .thorough = true };
FIXTURE_VARIANT_ADD(wiring, nested) { "nested", 4, 4, 2, .polls = true };
FIXTURE_VARIANT_ADD(wiring, decoded) { "decoded", 4, 4, 2, .polls = true };
FIXTURE_VARIANT_ADD(wiring, muxed) { "muxed", 5, 7, 3, .polls = true };
FIXTURE_VARIANT_ADD(wiring, switches) { "switches", 4, 1, 0, .polls = true };

FIXTURE_SETUP(wiring)
{
	ASSERT_EQ(0, pad_open(&self->pad, variant->node));
}

FIXTURE_TEARDOWN(wiring)
{
	EXPECT_EQ(0, pad_close(&self->pad));
}

TEST_F(wiring, each_key_alone_then_quick_taps_then_silence)
{
	/* Larger matrices have only their corners mapped. */
	bool every_key = variant->rows == 4 && (variant->thorough || getenv("STRESS"));
	unsigned int row_step = every_key ? 1 : variant->rows - 1 ?: 1;
	unsigned int col_step = every_key ? 1 : variant->columns - 1 ?: 1;
	int taps = every_key ? 10 : 2;
	struct pad *pad = &self->pad;

	EXPECT_STREQ("", pad_play(pad, "pause 20"));

	for (unsigned int row = 0; row < variant->rows; row += row_step) {
		for (unsigned int col = 0; col < variant->columns; col += col_step) {
			unsigned int code = (row << variant->row_shift) + col + 1;
			const char *events = pad_play(pad, "key r%uc%u 30 40", row, col);

			EXPECT_STREQ(format_text("+%u -%u", code, code), events);
		}
	}

	sim_command(pad->keys, "bounce 8000");
	for (int i = 0; i < taps; i++)
		ASSERT_EQ(0, sim_command(pad->keys, "key r0c0 30 30"));
	EXPECT_STREQ(TEN_TAPS + (10 - taps) * sizeof("+1 -1"), pad_play(pad, "pause 20"));

	EXPECT_EQ(variant->polls, pad_traffic(pad) > 0);
	EXPECT_STREQ("", pad_events(pad));
}

TEST_HARNESS_MAIN
