// SPDX-License-Identifier: GPL-2.0
/* The LCD's terminal and UTF-8 decoder: any stream, however cut, gives one screen. */

#include "fuzz.h"
#include "marquee.h"
#include "plan.h"
#include "terminal.h"

static const struct textlcd_glass glasses[] = {
	{ .columns = 8, .rows = 1, .chips = 1 },
	{ .columns = 16, .rows = 1, .chips = 1, .split = true },
	{ .columns = 20, .rows = 2, .chips = 1, .rom = TEXTLCD_ROM_CYRILLIC },
	{ .columns = 40, .rows = 2, .chips = 1, .rom = TEXTLCD_ROM_A02 },
	{ .columns = 16, .rows = 4, .chips = 1, .lower_offset = 16 },
	{ .columns = 20, .rows = 4, .chips = 1, .lower_offset = 20, .rom = TEXTLCD_ROM_A02 },
	{ .columns = 40, .rows = 4, .chips = 2 },
};

struct display {
	struct textlcd_terminal terminal;
	struct textlcd_screen screen, spare;
	struct textlcd_marquee marquee;
	struct textlcd_frame frames[TEXTLCD_MAX_CHIPS];
	struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];
};

static void update(struct display *display, bool start)
{
	static uint8_t page[4096];
	const struct textlcd_screen *view;
	struct textlcd_plan plan;

	textlcd_marquee_step(&display->marquee);
	textlcd_marquee_follow(&display->marquee, &display->screen, display->spare.tails);
	view = textlcd_marquee_view(&display->marquee, &display->screen, &display->spare);
	textlcd_render(view, display->frames);
	assert(textlcd_transcribe(view, display->frames, page) <= sizeof(page));
	for (unsigned int chip = 0; chip < display->screen.glass.chips; chip++) {
		struct textlcd_frame *frame = &display->frames[chip];

		plan.count = 0;
		if (textlcd_variants[chip].long_lines)
			textlcd_frame_apply_shift(frame);
		if (start) {
			textlcd_plan_keep_lines(&plan, frame);
			textlcd_plan_start(&plan, &display->shadows[chip], frame,
					   &textlcd_variants[chip], 4, false);
		}
		textlcd_plan_update(&plan, &display->shadows[chip], frame);
		assert(plan.count <= TEXTLCD_MAX_OPS);
	}
}

static void feed(struct display *display, const uint8_t *data, size_t size, size_t piece)
{
	memset(display, 0, sizeof(*display));
	textlcd_screen_init(&display->screen, &glasses[data[0] % ARRAY_SIZE(glasses)]);
	display->terminal.replaces = data[0] & 0x80;
	display->terminal.encoding = data[0] / 32 % 4 % 3;
	textlcd_screen_set_overflow(&display->screen, data[1] / 64);

	for (size_t done = 2; done < size; done += piece) {
		textlcd_terminal_write(&display->terminal, &display->screen, data + done,
				       min(piece, size - done));
		update(display, done == 2);
	}
	textlcd_terminal_end(&display->terminal, &display->screen);
}

/* The first byte chooses glass and encoding, and the second the overflow and the cuts. */
int fuzz_one(const uint8_t *data, size_t size)
{
	static struct display whole, cut;

	if (size < 2)
		return 0;

	feed(&whole, data, size, size);
	feed(&cut, data, size, 1 + data[1] % 32);
	assert(!memcmp(&whole.screen, &cut.screen, sizeof(whole.screen)));
	assert(whole.screen.row < whole.screen.glass.rows);
	return 0;
}
