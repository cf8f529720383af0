// SPDX-License-Identifier: GPL-2.0
/* The digits and the character LCD: the time, or the latest keys. */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "demo.h"

#define TEXT_SIZE	256

struct text_device {
	struct claim claim;
	char shown[TEXT_SIZE];
};

static struct fp_seg *seg;
static struct fp_lcd *lcd;
static struct text_device seg_device, lcd_device;

unsigned int texts_start(bool force)
{
	struct fp_device device;
	unsigned int count = 0;

	if (!fp_find(FP_SEG, 0, &device)) {
		seg = fp_seg_open(device.path);
		count += seg ? claim_take_if_blank(&seg_device.claim, device.path, "\n ", force) :
			       warn_failed();
	}
	if (!fp_find(FP_LCD, 0, &device)) {
		lcd = fp_lcd_open(device.path);
		count += lcd ? claim_take_if_blank(&lcd_device.claim, device.path, "\n ", force) :
			       warn_failed();
	}
	return count;
}

static void compose_digits(const struct scene *scene, char *text)
{
	size_t length = strlen(scene->typed);

	if (length)
		strcpy(text, scene->typed + length - MIN(length, fp_seg_digits(seg)));
	else
		sprintf(text, "%02d%s%02d", scene->time.tm_hour, scene->time.tm_sec % 2 ? "" : ".",
			scene->time.tm_min);
}

static void compose_lcd(const struct scene *scene, char *text)
{
	const struct tm *time = &scene->time;
	int room = fp_lcd_columns(lcd) - strlen("frontpanel");
	char clock[16], date[32], news[64];

	strftime(clock, sizeof(clock), "%H:%M:%S", time);
	strftime(date, sizeof(date), "%a %d %b %Y", time);
	/* A narrow display has room for the minutes only, or for nothing. */
	clock[room > 8 ? 8 : room > 5 ? 5 : 0] = '\0';

	if (scene->pen.action != FP_PEN_UP)
		sprintf(news, "Pen at %d, %d", scene->pen.x, scene->pen.y);
	else if (scene->key.name[0])
		sprintf(news, "Key %s", scene->key.name);
	else
		strcpy(news, scene->has_keys ? "Press a key ♪" : "Hello ♪");

	snprintf(text, TEXT_SIZE, "frontpanel%*s\n%s\n%s\n%s", MAX(room, 0), clock, news, date,
		 "← α π Σ Ω ° ñ ü →");
}

static bool needs_writing(struct text_device *device, const char *text)
{
	if (!strcmp(text, device->shown) || !claim_may_write(&device->claim))
		return false;
	strcpy(device->shown, text);
	return true;
}

void texts_show(const struct scene *scene)
{
	char digits[TEXT_SIZE] = "", rows[TEXT_SIZE] = "";

	if (seg && !scene->ending)
		compose_digits(scene, digits);
	if (seg && needs_writing(&seg_device, digits))
		claim_wrote(&seg_device.claim, fp_seg_show(seg, digits));

	if (lcd && !scene->ending)
		compose_lcd(scene, rows);
	if (lcd && needs_writing(&lcd_device, rows))
		claim_wrote(&lcd_device.claim, fp_lcd_show(lcd, rows));
}
