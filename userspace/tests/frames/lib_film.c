// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "film.h"
#include "models.h"

/* The font reads the dots of a graphic LCD. */
#include "../../../drivers/text/font.c"
#include "../../../drivers/text/unicode.c"
#include "../../../drivers/text/utf8.h"

#define SAMPLE_MS	20
/* Sending a whole screen takes less than this. */
#define CHANGE_MS	100
#define START_MS	5000
#define CELL_WIDTH	6
#define CELL_HEIGHT	9
#define WIDTH		128
#define HEIGHT		64
#define UNREADABLE	0xfffd
#define TEXT_SIZE	512

const char *utf8(const wchar_t *text)
{
	uint8_t bytes[TEXT_SIZE * FP_UTF8_MAX_BYTES], *end = bytes;

	while (*text)
		end += fp_utf8_encode(*text++, end);
	return format_text("%.*s", (int)(end - bytes), bytes);
}

const wchar_t *wide(const wchar_t *format, ...)
{
	static wchar_t texts[8][TEXT_SIZE];
	static unsigned int used;
	wchar_t *text = texts[used++ % 8];
	va_list args;

	va_start(args, format);
	if (vswprintf(text, TEXT_SIZE, format, args) < 0)
		errx(EXIT_FAILURE, "a text is too long");
	va_end(args);
	return text;
}

static void read_characters(const struct glass *glass, struct frame *frame)
{
	char *state = model_read(glass->model, "state");

	for (int row = 0; row < glass->rows; row++) {
		char *reading = value_of(state, format_text("reading.%d", row));
		const uint8_t *next = (const uint8_t *)reading;
		uint32_t ch = 0;

		if (!reading)
			errx(EXIT_FAILURE, "%s has no row %d", glass->model, row);
		for (int column = 0; column < glass->columns; column++) {
			next += fp_utf8_peek(next, FP_UTF8_MAX_BYTES, &ch);
			frame->cells[row][column] = ch;
		}
		free(reading);
	}
	free(state);
}

static wchar_t read_cell(const uint8_t *corner)
{
	uint8_t rows[FP_FONT_ROWS] = { }, shape[FP_FONT_ROWS], any = 0;

	for (int y = 0; y < FP_FONT_ROWS; y++) {
		for (int x = 0; x < FP_FONT_WIDTH; x++)
			rows[y] = rows[y] << 1 | corner[y * WIDTH + x];
		any |= rows[y];
	}
	if (!any)
		return ' ';

	/* Two Cyrillic letters have the dots of 3 and 6. */
	for (wchar_t digit = '0'; digit <= '9'; digit++) {
		if (fp_font_glyph(digit, shape) && !memcmp(rows, shape, sizeof(rows)))
			return digit;
	}
	return fp_font_recognise(rows) ?: UNREADABLE;
}

static void read_dots(const struct glass *glass, struct frame *frame)
{
	static uint8_t dots[HEIGHT][WIDTH], last_dots[HEIGHT][WIDTH];
	static struct frame last;

	sim_picture(glass->model, *dots, sizeof(dots));
	/* Reading is slow, and most samples are like the one before. */
	if (!last.cells[0][0] || memcmp(dots, last_dots, sizeof(dots))) {
		for (int row = 0; row < glass->rows; row++)
			for (int column = 0; column < glass->columns; column++)
				last.cells[row][column] =
					read_cell(&dots[row * CELL_HEIGHT][column * CELL_WIDTH]);
		memcpy(last_dots, dots, sizeof(dots));
	}
	*frame = last;
}

static struct frame look_at(const struct glass *glass)
{
	struct frame frame = { };

	if (glass->graphic)
		read_dots(glass, &frame);
	else
		read_characters(glass, &frame);
	return frame;
}

static struct frame frame_of(const struct glass *glass, const wchar_t *rows)
{
	struct frame frame = { };

	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++)
			frame.cells[row][column] = *rows && *rows != '\n' ? *rows++ : ' ';
		rows += wcscspn(rows, L"\n");
		rows += !!*rows;
	}
	return frame;
}

static bool look_alike(const struct frame *a, const struct frame *b)
{
	return !memcmp(a->cells, b->cells, sizeof(a->cells));
}

static bool is_blank(const struct glass *glass)
{
	struct frame blank = frame_of(glass, L""), frame = look_at(glass);

	return look_alike(&blank, &frame);
}

void film_start(struct film *film, const struct glass *glass, const char *words)
{
	const char *clear = glass->graphic ? "glcd clear" : "lcd --clear --overflow wrap";
	char *command = strdupa(format_text("exec panelctl %s -d %s", words, glass->device));

	if (run_shell(NULL, "panelctl %s -d %s", clear, glass->device) ||
	    !EVENTUALLY(START_MS, is_blank(glass)))
		errx(EXIT_FAILURE, "%s can't be cleared", glass->device);

	*film = (struct film){ glass, fork() };
	if (film->panelctl < 0)
		err(EXIT_FAILURE, "fork");
	if (!film->panelctl) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(EXIT_FAILURE);
	}

	for (int ms = 0; ms < START_MS && is_blank(glass); ms += SAMPLE_MS)
		sleep_ms(SAMPLE_MS);
	film->frames[0] = frame_of(glass, L"");
	film->count = 1;
	film->next = 1;
}

void film_record(struct film *film, int ms)
{
	int64_t now = now_ns(), end = now + ms * NSEC_PER_MSEC;

	while (now < end && film->count < MAX_FRAMES) {
		struct frame frame = look_at(film->glass);
		int64_t before = now;

		if (!look_alike(&frame, &film->frames[film->count - 1]))
			film->frames[film->count++] = frame;
		sleep_ms(SAMPLE_MS);
		now = now_ns();
		film->frames[film->count - 1].ms += (now - before) / NSEC_PER_MSEC;
	}
}

/* Each cell is the old one, the new one, or half drawn. */
static bool lies_between(const struct frame *old, const struct frame *frame,
			 const struct frame *new)
{
	for (int row = 0; row < MAX_ROWS; row++) {
		for (int column = 0; column < MAX_COLUMNS; column++) {
			wchar_t cell = frame->cells[row][column];

			if (cell != old->cells[row][column] && cell != new->cells[row][column] &&
			    cell != UNREADABLE)
				return false;
		}
	}
	return true;
}

void film_stop(struct film *film)
{
	struct frame *frames = film->frames;
	int kept = 1;

	kill(film->panelctl, SIGTERM);
	waitpid(film->panelctl, NULL, 0);

	for (int i = 1; i < film->count; i++) {
		int settled = i;

		while (settled < film->count && frames[settled].ms < CHANGE_MS)
			settled++;
		if (settled == film->count)
			break;
		if (settled == i || !lies_between(&frames[kept - 1], &frames[i], &frames[settled]))
			frames[kept++] = frames[i];
	}
	film->count = kept;
}

int film_take(struct film *film, const wchar_t *rows)
{
	const struct glass *glass = film->glass;
	const struct frame expected = frame_of(glass, rows), *frame = &film->frames[film->next];

	if (film->next == film->count) {
		printf("# there are only %d frames\n", film->count - 1);
		fflush(stdout);
		return -1;
	}
	if (look_alike(frame, &expected)) {
		film->next++;
		return frame->ms;
	}

	printf("# frame %d, for %d ms, and what was expected:\n", film->next, frame->ms);
	for (int row = 0; row < glass->rows; row++)
		printf("# %s\n", utf8(wide(L"|%.*ls| |%.*ls|", glass->columns, frame->cells[row],
					   glass->columns, expected.cells[row])));
	fflush(stdout);
	return -1;
}
