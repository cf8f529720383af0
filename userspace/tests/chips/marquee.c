// SPDX-License-Identifier: GPL-2.0
/* Every frame that a matrix shows while "panelctl matrix" moves a text through it. */

#include <sys/wait.h>

#include "chip.h"

#define STEP_MS		40
#define HEIGHT		8
#define MAX_DOTS	(24 * 16)
#define MAX_FRAMES	256
#define STRIP_WIDTH	256
/* A character is five columns, and one lies between two. */
#define COLUMNS(chars)	(6 * (chars) - 1)

FIXTURE_VARIANT_ADD(chip, one_block) { "block@3", "block-glass", 8, 8 };
FIXTURE_VARIANT_ADD(chip, six_blocks) { "snake@5", "snake-glass", 24, 16 };

/* Pictures in their order, each unlike the one before. The first is dark. */
struct film {
	int count;
	uint8_t frames[MAX_FRAMES][MAX_DOTS];
};

static struct film wanted = { 1 }, seen = { 1 };

static void add_frame(struct film *film, const uint8_t *dots)
{
	if (film->count < MAX_FRAMES &&
	    memcmp(film->frames[film->count - 1], dots, sizeof(film->frames[0])))
		memcpy(film->frames[film->count++], dots, sizeof(film->frames[0]));
}

/* The text as it is drawn at rest, with its left end at each column from @left up to @end */
static bool plan(const char *text, int width, int height, int left, int end)
{
	FILE *output = popen(format_text("panelctl glcd -o - --size %dx%d %s '%s'", STRIP_WIDTH,
					 HEIGHT, "--format mono-v text", text), "r");
	int top = (height - HEIGHT) / 2;
	uint8_t strip[STRIP_WIDTH];
	bool whole = fread(strip, sizeof(strip), 1, output);

	for (int step = end > left ? 1 : -1; left != end + step; left += step) {
		uint8_t dots[MAX_DOTS] = { };

		for (int x = left > 0 ? left : 0; x < width && x - left < STRIP_WIDTH; x++) {
			for (int y = 0; y < HEIGHT; y++)
				dots[(top + y) * width + x] = strip[x - left] >> y & 1;
		}
		add_frame(&wanted, dots);
	}
	return !pclose(output) && whole;
}

/* A picture counts once two looks agree, since one may fall inside a transfer. */
static bool watch(const char *text, const char *node, const char *model)
{
	const char *name = strdupa(strrchr(device_child(node, "misc/*"), '/'));
	uint8_t dots[MAX_DOTS] = { }, before[sizeof(dots)];
	pid_t panelctl;
	int status;

	if (run_shell(NULL, "panelctl matrix -d /dev%s --clear", name))
		return false;
	panelctl = fork();
	if (!panelctl)
		_exit(run_shell(NULL, "panelctl matrix -d /dev%s --speed %d '%s'", name, STEP_MS,
				text));

	while (!waitpid(panelctl, &status, WNOHANG)) {
		memcpy(before, dots, sizeof(dots));
		sleep_ms(STEP_MS / 3);
		sim_picture(model, dots, sizeof(dots));
		if (!memcmp(before, dots, sizeof(dots)))
			add_frame(&seen, dots);
	}
	return !status;
}

static int right_frames(void)
{
	int count = 0;

	while (count < wanted.count &&
	       !memcmp(wanted.frames[count], seen.frames[count], sizeof(seen.frames[0])))
		count++;
	return count;
}

TEST_F(chip, text_comes_in_from_the_right)
{
	static const char text[] = "Backup finished at 03:15";

	ASSERT_TRUE(plan(text, variant->width, variant->height, variant->width, -COLUMNS(24)));
	ASSERT_TRUE(watch(text, variant->node, variant->model));
	ASSERT_LT(COLUMNS(24) - 10, wanted.count);
	EXPECT_EQ(wanted.count, right_frames());
	EXPECT_EQ(wanted.count, seen.count);
}

/* Its start is its right end, though the first characters here are digits. */
TEST_F(chip, hebrew_comes_in_from_the_left)
{
	static const char text[] = "12 הודעות חדשות מחכות לך";

	ASSERT_TRUE(plan(text, variant->width, variant->height, -COLUMNS(24), variant->width));
	ASSERT_TRUE(watch(text, variant->node, variant->model));
	ASSERT_LT(COLUMNS(24) - 10, wanted.count);
	EXPECT_EQ(wanted.count, right_frames());
	EXPECT_EQ(wanted.count, seen.count);
}

TEST_HARNESS_MAIN
