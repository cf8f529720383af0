// SPDX-License-Identifier: GPL-2.0
/* Seven-segment digits. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include <frontpanel/sevenseg.h>

#include "devices/devices.h"

/* Each cell may bring a dot with it. */
#define MAX_CHARS	(2 * SEVENSEG_MAX_CELLS)

struct fp_seg {
	struct fp_node node;
	struct sevenseg_geometry geometry;
};

struct fp_seg *fp_seg_open(const char *which)
{
	struct fp_seg *seg = fp_allocate(sizeof(*seg));

	if (seg && !fp_node_probe(&seg->node, FP_SEG, which, O_RDWR, SEVENSEG_GET_GEOMETRY,
				  &seg->geometry))
		return seg;
	free(seg);
	return NULL;
}

void fp_seg_close(struct fp_seg *seg)
{
	if (seg)
		fp_node_close(&seg->node);
	free(seg);
}

int fp_seg_fd(const struct fp_seg *seg)
{
	return seg->node.fd;
}

unsigned int fp_seg_digits(const struct fp_seg *seg)
{
	return seg->geometry.digits;
}

static int refuse_length(void)
{
	return fp_fail(EMSGSIZE, "the text is longer than the limit of %d digits; shorten it",
		       SEVENSEG_MAX_CELLS);
}

int fp_seg_show(struct fp_seg *seg, const char *text)
{
	char line[MAX_CHARS * FP_UTF8_MAX_BYTES + 1], *end = line;
	uint32_t ch;
	int ret;

	for (unsigned int count = 0; (ch = fp_next_cell(&text)); count++) {
		if (ch == '\n' && !*text)
			break;
		if (count == MAX_CHARS)
			return refuse_length();
		end += fp_utf8_encode(ch == '\n' ? ' ' : ch, end);
	}
	*end++ = '\n';

	ret = fp_node_write(&seg->node, line, end - line);
	return ret == -EMSGSIZE ? refuse_length() : ret;
}

int fp_seg_show_segments(struct fp_seg *seg, const uint8_t *segments, unsigned int count)
{
	struct sevenseg_segments picture = { };

	if (count > seg->geometry.digits)
		return fp_fail(EINVAL, "%u patterns are too many for %u digits", count,
			       seg->geometry.digits);
	if (count)
		memcpy(picture.segments, segments, count);
	return fp_node_ioctl(&seg->node, SEVENSEG_SET_SEGMENTS, &picture);
}

int fp_seg_set_brightness(struct fp_seg *seg, unsigned int percent)
{
	if (percent > SEVENSEG_MAX_BRIGHTNESS)
		return fp_fail(EINVAL, "a brightness is 0 to 100 percent, not %u", percent);
	return fp_node_ioctl(&seg->node, SEVENSEG_SET_BRIGHTNESS, &percent);
}

static int check_time(const char *what, unsigned int ms)
{
	if (ms < SEVENSEG_MIN_MS || ms > SEVENSEG_MAX_MS)
		return fp_fail(EINVAL, "%s takes %d to %d ms, not %u", what, SEVENSEG_MIN_MS,
			       SEVENSEG_MAX_MS, ms);
	return 0;
}

int fp_seg_set_blink(struct fp_seg *seg, unsigned int digits, unsigned int period_ms)
{
	struct sevenseg_blink blink = { .digits = digits, .period_ms = digits ? period_ms : 0 };

	if (digits >> seg->geometry.digits)
		return fp_fail(EINVAL, "there are only %u digits to blink", seg->geometry.digits);
	if (digits && check_time("a blink", period_ms))
		return -EINVAL;
	return fp_node_ioctl(&seg->node, SEVENSEG_SET_BLINK, &blink);
}

int fp_seg_set_scroll(struct fp_seg *seg, unsigned int step_ms)
{
	if (check_time("a scroll step", step_ms))
		return -EINVAL;
	return fp_node_ioctl(&seg->node, SEVENSEG_SET_SCROLL_MS, &step_ms);
}

int fp_seg_repair(struct fp_seg *seg)
{
	return fp_node_ioctl(&seg->node, SEVENSEG_REPAIR, NULL);
}
