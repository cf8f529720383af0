/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Dialogs with random titles, items, sizes and keys. The linker puts the functions here in
 * place of the display and the inputs, so that every frame is seen and no time passes.
 */

#include <wchar.h>

/* The library has its own. */
#undef ARRAY_SIZE
#include "dialogs/dialog.h"

#define RUNS		300
#define MAX_ITEMS	8
#define MAX_PIECES	60
#define MAX_CELLS	(2 * MAX_PIECES + 2)
/* A reader gets this long for the start, and has seen all within so long and a step a cell. */
#define REST_MS		1000
#define LAP_MS		3000
#define SLOWEST_STEP_MS	400

struct text {
	char bytes[MAX_PIECES * 8];
	wchar_t cells[MAX_CELLS];
	bool has_hebrew, has_others, from_the_right;
	/* The cells at which the row may start now; equal letters can make several fit. */
	bool fits[MAX_CELLS];
	/* How many cells have shown since the last key */
	size_t seen;
};

static struct trial {
	unsigned int seed;
	struct text title, items[MAX_ITEMS];
	/* No items stand for a question. */
	unsigned int count, selected, keys_left;
	bool has_title, is_patient;
	int ms_since_key;
	/* Before it obeys a key, a dialog shows its last frame again. */
	bool key_is_new;
	struct fp_frame last_frame;
	const char *fault;
} trial;

static unsigned int pick(unsigned int limit)
{
	return rand_r(&trial.seed) % limit;
}

static void make_text(struct text *text)
{
	static const struct piece {
		const char *bytes;
		const wchar_t *cells;
	} others[] = {
		{ "a", L"a" }, { "R", L"R" }, { "t", L"t" }, { "ß", L"ß" }, { "Ж", L"Ж" },
		{ "o\u0308", L"ö" }, { "\xe9x", L"éx" }, { "ジ", L"ｼﾞ" },
		{ "\033[1mb", L"b" }, { "\u200bz", L"z" },
		{ " w", L" w" }, { "\nn", L" n" }, { "\tu", L" u" },
	}, hebrew[] = {
		{ "\u05d0", L"\u05d0" }, { "\u05dc", L"\u05dc" }, { "\u05e9", L"\u05e9" },
		{ " \u05d1", L" \u05d1" },
	};
	unsigned int hebrew_share = pick(3) ? 0 : 1 + pick(2);

	*text = (struct text){ };
	for (int left = 1 + pick(pick(2) ? MAX_PIECES : 12); left; left--) {
		bool is_hebrew = pick(2) < hebrew_share;
		const struct piece *piece = is_hebrew ? &hebrew[pick(COUNT(hebrew))] :
							&others[pick(COUNT(others))];

		if (!*text->bytes)
			text->from_the_right = is_hebrew;
		text->has_hebrew |= is_hebrew;
		text->has_others |= !is_hebrew;
		strcat(text->bytes, piece->bytes);
		wcscat(text->cells, piece->cells);
	}
}

static void require(bool holds, const char *fault)
{
	if (!holds && !trial.fault)
		trial.fault = fault;
}

static int compare_cells(const void *a, const void *b)
{
	return *(const wchar_t *)a - *(const wchar_t *)b;
}

/* Returns how many cells from @offset on @row shows, or 0 if it shows anything else. */
static size_t match(const struct text *text, size_t offset, const wchar_t *row, size_t width)
{
	size_t length = wcslen(text->cells), count = MIN(length - offset, width);
	wchar_t expected[FP_FRAME_MAX_COLUMNS], shown[FP_FRAME_MAX_COLUMNS];

	/* A kana is left out rather than parted from its mark. */
	if (text->cells[offset + count] == L'ﾞ')
		count--;
	wmemset(expected, ' ', width);
	wmemcpy(expected, text->cells + offset, count);
	wmemcpy(shown, row, width);

	/* The order within mixed text is FriBidi's business. */
	if (text->has_hebrew && text->has_others) {
		qsort(expected, width, sizeof(*expected), compare_cells);
		qsort(shown, width, sizeof(*shown), compare_cells);
	}
	return wmemcmp(expected, shown, width) ? 0 : count;
}

/* A row rests at its start, moves by a cell at most, and starts again only after its end. */
static void follow(struct text *text, const wchar_t *row, size_t width)
{
	size_t length = wcslen(text->cells);
	bool any = false;

	if (trial.ms_since_key < REST_MS) {
		memset(text->fits, 0, sizeof(text->fits));
		text->fits[0] = true;
		text->seen = match(text, 0, row, width);
		require(text->seen, "the start doesn't show at once, or doesn't rest");
		return;
	}

	for (size_t offset = length; offset--;) {
		bool may = text->fits[offset] ||
			   (offset ? text->fits[offset - 1] : text->seen == length);
		size_t count = may ? match(text, offset, row, width) : 0;

		text->fits[offset] = count;
		any |= count;
		if (count)
			text->seen = MAX(text->seen, offset + count);
	}
	require(any, "the text jumps, or is not the right one");
	require(text->seen == length || trial.ms_since_key < LAP_MS + SLOWEST_STEP_MS * (int)length,
		"the end doesn't show in time");
}

/* In the order of reading */
static void read_row(const struct fp_frame *frame, unsigned int row, const struct text *text,
		     wchar_t *cells)
{
	for (unsigned int i = 0; i < frame->columns; i++)
		cells[i] = frame->cells[row][text->from_the_right ? frame->columns - 1 - i : i];
	cells[frame->columns] = 0;
}

int __wrap_fp_screen_keep_showing(struct fp_screen *screen, const struct fp_frame *frame)
{
	unsigned int top = trial.has_title && frame->rows > 1, marks = 0;
	struct text *item = &trial.items[trial.selected];
	wchar_t cells[FP_FRAME_MAX_COLUMNS + 1];

	if (trial.key_is_new) {
		require(!memcmp(frame, &trial.last_frame, sizeof(*frame)), "the frame is another");
		trial.key_is_new = false;
		return 0;
	}

	trial.last_frame = *frame;
	require(frame->used == MIN(top + MAX(trial.count, 1), frame->rows), "a row is missing");
	for (unsigned int row = 0; row < frame->used; row++) {
		read_row(frame, row, row < top ? &trial.title : item, cells);
		require(cells[wcsspn(cells, L" ")], "a row is blank");

		if (row < top) {
			follow(&trial.title, cells, frame->columns);
		} else if (trial.count && cells[0] == (item->from_the_right ? '<' : '>')) {
			follow(item, cells + 1, wcscspn(cells + 1, L"↑↓↕"));
			marks++;
		}
	}
	require(marks == !!trial.count, "not just one item is marked");
	return 0;
}

static int longest_lap_ms(void)
{
	size_t cells = MAX(wcslen(trial.title.cells), wcslen(trial.items[trial.selected].cells));

	return LAP_MS + SLOWEST_STEP_MS * cells;
}

int __wrap_fp_controls_read(struct fp_controls *controls, struct fp_control *control, int tick_ms)
{
	int last = trial.count - 1, distance;

	*control = (struct fp_control){ .stride = 1 };
	if (trial.is_patient ? trial.ms_since_key <= longest_lap_ms() : pick(3)) {
		trial.ms_since_key += tick_ms;
		return 0;
	}

	trial.key_is_new = true;
	if (!trial.keys_left--) {
		control->gesture = trial.count ? FP_ENTER : FP_BACK;
		return 0;
	}

	control->gesture = pick(2) ? FP_UP : FP_DOWN;
	control->repeated = !pick(4);
	control->stride += control->repeated ? pick(4) : 0;
	distance = control->gesture == FP_UP ? -control->stride : control->stride;
	if (trial.count && control->repeated)
		trial.selected = MIN(MAX((int)trial.selected + distance, 0), last);
	else if (trial.count)
		trial.selected = (trial.selected + trial.count + distance) % trial.count;

	trial.is_patient = !pick(3);
	trial.ms_since_key = 0;
	return 0;
}

struct fp_controls *__wrap_fp_controls_open(unsigned int flags, int timeout_ms)
{
	return (struct fp_controls *)&trial;
}

void __wrap_fp_controls_close(struct fp_controls *controls)
{
}

static int ask_something(struct fp_screen *screen, const char *title)
{
	char pin[8];

	switch (pick(3)) {
	case 0:
		return fp_ask_yes_no(screen, title, pick(2), -1);
	case 1:
		return fp_ask_pin(screen, title, pin, sizeof(pin), -1);
	default:
		return fp_ask_number(screen, title, INT_MIN, INT_MAX, &(int){ pick(INT_MAX) }, -1);
	}
}

/* Returns what went wrong first, or NULL. */
static const char *run_trial(unsigned int seed)
{
	struct fp_screen screen = { };
	const char *items[MAX_ITEMS], *title;
	int answer;

	trial = (struct trial){ seed };
	screen.columns = 6 + pick(pick(2) ? 16 : FP_FRAME_MAX_COLUMNS - 5);
	screen.rows = 1 + pick(7);
	trial.has_title = pick(4);
	trial.count = pick(4) ? 1 + pick(MAX_ITEMS) : 0;
	trial.selected = pick(MAX(trial.count, 1));
	trial.keys_left = pick(8);
	trial.is_patient = pick(2);
	make_text(&trial.title);
	title = trial.has_title ? trial.title.bytes : NULL;
	for (unsigned int i = 0; i < trial.count; i++) {
		make_text(&trial.items[i]);
		items[i] = trial.items[i].bytes;
	}

	if (trial.count) {
		answer = fp_menu(&screen, title, items, trial.count, trial.selected, -1);
		require(answer == (int)trial.selected, "the answer is not the marked item");
	} else {
		require(ask_something(&screen, title) == -ECANCELED, "it can't be cancelled");
	}
	return trial.fault;
}

TEST(any_dialog_shows_its_start_at_once_all_in_time_and_no_blank_row)
{
	unsigned int first = RUNS * strtoul(getenv("SEED") ?: "0", NULL, 10);

	for (unsigned int seed = first; seed != first + RUNS; seed++) {
		ASSERT_EQ(NULL, run_trial(seed))
			TH_LOG("trial %u: %s", seed, trial.fault);
	}
}
