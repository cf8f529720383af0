/* SPDX-License-Identifier: GPL-2.0 */
/*
 * libfrontpanel: the LEDs, displays, keys and touch plate of a front panel.
 *
 * A function that fails returns NULL or a negative errno, sets errno, and leaves
 * a sentence for the user in fp_error(). An int is 0 on success, unless its
 * comment says more. Text is UTF-8. Rows, columns and other indices count from 0.
 *
 * The functions that open take @which: a device's name or path, or NULL for the
 * panel's first. They return an object for the matching close function. Functions
 * that close or free take NULL too. An object belongs to one thread at a time.
 */
#ifndef FRONTPANEL_H
#define FRONTPANEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Returns the release of the library, such as "0.2.0". */
const char *fp_version(void);
/* Returns the cause of this thread's last failure and, where there is one, the cure. */
const char *fp_error(void);

/* Finding devices */

/* FP_KNOB is a rotary encoder. FP_TOUCH is a touchscreen, and no touchpad, tablet or gamepad. */
enum fp_kind { FP_LED, FP_SEG, FP_LCD, FP_MATRIX, FP_DISPLAY, FP_KEYS, FP_TOUCH, FP_KNOB };

struct fp_device {
	enum fp_kind kind;
	/* False for a display, LED or input device that is not known to be a front panel's */
	bool on_panel;
	char name[128];
	char path[160];
	/* A display's /dev/fbN, or empty */
	char framebuffer[32];
};

/*
 * Fills @device with the @index-th of @kind, the panel's first; -ENODEV past the last.
 * It needs no access to the devices.
 */
int fp_find(enum fp_kind kind, unsigned int index, struct fp_device *device);
/* Fills @text with its size or state, such as "20x2 characters". It disturbs nothing. */
int fp_describe(const struct fp_device *device, char *text, size_t size);

/* LEDs */

struct fp_leds;

/* NULL opens the bar: all LEDs that are named "*indicator-N", in the order of N. */
struct fp_leds *fp_leds_open(const char *which);
void fp_leds_close(struct fp_leds *leds);
/* Returns how many LEDs are open. */
unsigned int fp_leds_count(const struct fp_leds *leds);
/* Returns 1 if that LED is lit, else 0. */
int fp_leds_get(struct fp_leds *leds, unsigned int index);
/* Switches one LED, and ends any trigger. */
int fp_leds_set(struct fp_leds *leds, unsigned int index, bool on);
/* Switches each LED by a bit of @mask; bit 0 is the first. */
int fp_leds_set_all(struct fp_leds *leds, uint64_t mask);
/* Fills @name with the kernel trigger of that LED, or "none". */
int fp_leds_get_trigger(struct fp_leds *leds, unsigned int index, char *name, size_t size);
/* Hands that LED to a kernel trigger, such as "heartbeat". */
int fp_leds_set_trigger(struct fp_leds *leds, unsigned int index, const char *name);

/* Seven-segment digits */

struct fp_seg;

struct fp_seg *fp_seg_open(const char *which);
void fp_seg_close(struct fp_seg *seg);
/* Returns the file, for the ioctls of <frontpanel/sevenseg.h>. */
int fp_seg_fd(const struct fp_seg *seg);
/* Returns how many digits it has. */
unsigned int fp_seg_digits(const struct fp_seg *seg);
/* Short @text is right-aligned, and longer text scrolls; -EMSGSIZE past 256 digits. */
int fp_seg_show(struct fp_seg *seg, const char *text);
/* A byte a digit from the left: a to g are bits 0 to 6, the dot is bit 7. The rest go dark. */
int fp_seg_show_segments(struct fp_seg *seg, const uint8_t *segments, unsigned int count);
/* @percent is 0 to 100. */
int fp_seg_set_brightness(struct fp_seg *seg, unsigned int percent);
/* Blinks the @digits whose bits are set, from bit 0 on the left. @period_ms is 20 to 60000. */
int fp_seg_set_blink(struct fp_seg *seg, unsigned int digits, unsigned int period_ms);
/* The time of a step of long text: 20 to 60000. */
int fp_seg_set_scroll(struct fp_seg *seg, unsigned int step_ms);
/* Sends everything again, to a chip that noise has upset. */
int fp_seg_repair(struct fp_seg *seg);

/* Character LCDs */

struct fp_lcd;

enum fp_cursor { FP_CURSOR_NONE, FP_CURSOR_LINE, FP_CURSOR_BLOCK };
/* These have the values of their namesakes in <frontpanel/textlcd.h>. */
enum fp_overflow { FP_OVERFLOW_WRAP, FP_OVERFLOW_CLIP, FP_OVERFLOW_SCROLL, FP_OVERFLOW_MARQUEE };
enum fp_encoding { FP_ENCODING_UTF8, FP_ENCODING_LATIN1, FP_ENCODING_RAW };

struct fp_lcd *fp_lcd_open(const char *which);
void fp_lcd_close(struct fp_lcd *lcd);
/* Returns the file, for escape sequences and the ioctls of <frontpanel/textlcd.h>. */
int fp_lcd_fd(const struct fp_lcd *lcd);
/* These return its size in characters. */
unsigned int fp_lcd_columns(const struct fp_lcd *lcd);
unsigned int fp_lcd_rows(const struct fp_lcd *lcd);
/* Replaces the screen. Returns how many bytes of @text fitted, as the overflow has it. */
int fp_lcd_show(struct fp_lcd *lcd, const char *text);
/* The same for one @row. */
int fp_lcd_show_row(struct fp_lcd *lcd, unsigned int row, const char *text);
/* What the display does with long lines, from now on and for every program. */
int fp_lcd_set_overflow(struct fp_lcd *lcd, enum fp_overflow overflow);
/* For what is written to the device file. Text that is given to this library stays UTF-8. */
int fp_lcd_set_encoding(struct fp_lcd *lcd, enum fp_encoding encoding);
/* The time of a marquee's step: 20 to 60000. */
int fp_lcd_set_marquee(struct fp_lcd *lcd, unsigned int step_ms);
/* Gives -EOPNOTSUPP if the display has no switch for it. */
int fp_lcd_set_backlight(struct fp_lcd *lcd, bool on);
/* @contrast is 0 to 63. Gives -EOPNOTSUPP if the display can't set its own. */
int fp_lcd_set_contrast(struct fp_lcd *lcd, unsigned int contrast);
/* Shows the cursor in that @shape, or hides it. */
int fp_lcd_set_cursor(struct fp_lcd *lcd, enum fp_cursor shape);
/*
 * Defines glyph @index by its @rows from the top, with bit 4 as the left dot.
 * In text, the bytes 1 to 7 show those glyphs, and 8 shows glyph 0.
 */
int fp_lcd_set_glyph(struct fp_lcd *lcd, unsigned int index, const uint8_t rows[8]);
/* Resynchronises a garbled display, and sends everything again. */
int fp_lcd_repair(struct fp_lcd *lcd);

enum fp_align { FP_ALIGN_LEFT, FP_ALIGN_CENTRE, FP_ALIGN_RIGHT };

/* Some cells of a row. A @width of 0 goes to the end of the row. */
struct fp_field {
	unsigned int row, column, width;
	enum fp_align align;
};

/* Replaces @field alone with @text, which is cut to its width. */
int fp_lcd_show_field(struct fp_lcd *lcd, const struct fp_field *field, const char *text);
/* Fills @field from the left, in steps of one dot; @percent is 0 to 100. */
int fp_lcd_show_bar(struct fp_lcd *lcd, const struct fp_field *field, double percent);
/* Shows digits, spaces, "-", "." and ":" in @field and the row below it. */
int fp_lcd_show_big(struct fp_lcd *lcd, const struct fp_field *field, const char *text);

/* Text files */

#define FP_TEXT_MAX_BYTES	(1024 * 1024)

/*
 * Takes UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.
 * Returns UTF-8 with "\n", which you free with free().
 */
char *fp_text_decode(const void *data, size_t size);
/* The same for a file. The @path "-" is standard input. */
char *fp_text_load(const char *path);

/* Drawing. Colours are 0xRRGGBB, and whatever lies outside the canvas is cut off. */

#define FP_BLACK		0x000000
#define FP_WHITE		0xffffff

#define FP_MAX_SIDE		4096
#define FP_IMAGE_MAX_BYTES	(32 * 1024 * 1024)

/* A character with the gap after it, a line of text with the gap below it, and an icon */
#define FP_CHAR_WIDTH		6
#define FP_LINE_HEIGHT		9
#define FP_ICON_SIZE		8

/*
 * Red is highest, unused bits are 0, and words are in the host's byte order.
 * In monochrome, a pixel of half luma or more is a 1.
 */
enum fp_format {
	FP_MONO_HORIZONTAL,	/* a byte is 8 dots of a row, with bit 7 on the left */
	FP_MONO_VERTICAL,	/* a byte is 8 dots of a column, with bit 0 on top */
	FP_RGB332,		/* 8 bits */
	FP_RGB555,		/* the low 15 of 16 bits */
	FP_RGB565,		/* 16 bits */
	FP_RGB666,		/* the low 18 of 32 bits */
	FP_RGB888,		/* the low 24 of 32 bits */
};

struct fp_canvas;

/* Returns a black canvas. Images that are drawn on it are dithered to the colours of @format. */
struct fp_canvas *fp_canvas_new(int width, int height, enum fp_format format);
void fp_canvas_free(struct fp_canvas *canvas);
/* These return what the canvas was made with. */
int fp_canvas_width(const struct fp_canvas *canvas);
int fp_canvas_height(const struct fp_canvas *canvas);
enum fp_format fp_canvas_format(const struct fp_canvas *canvas);
/* Returns the colour there, or black outside the canvas. */
uint32_t fp_canvas_pixel(const struct fp_canvas *canvas, int x, int y);

/* Returns its size in @format, with rows or columns in whole bytes; 0 on failure. */
size_t fp_canvas_packed_size(const struct fp_canvas *canvas, enum fp_format format);
/* Fills @data with the pixels, keeping the top bits of each colour; -EINVAL if @size is short. */
int fp_canvas_pack(const struct fp_canvas *canvas, enum fp_format format, void *data, size_t size);
/* The reverse: replaces the pixels with those in @data. */
int fp_canvas_unpack(struct fp_canvas *canvas, enum fp_format format, const void *data,
		     size_t size);

/* Gives every pixel that @colour. */
void fp_draw_clear(struct fp_canvas *canvas, uint32_t colour);
/* (0, 0) is the top left pixel. */
void fp_draw_pixel(struct fp_canvas *canvas, int x, int y, uint32_t colour);
/* Both ends are part of the line. */
void fp_draw_line(struct fp_canvas *canvas, int x0, int y0, int x1, int y1, uint32_t colour);
/* An outline, and a filled shape, with (@x, @y) as the top left corner */
void fp_draw_rect(struct fp_canvas *canvas, int x, int y, int width, int height, uint32_t colour);
void fp_fill_rect(struct fp_canvas *canvas, int x, int y, int width, int height, uint32_t colour);
/* The same, with (@x, @y) as the centre */
void fp_draw_circle(struct fp_canvas *canvas, int x, int y, int radius, uint32_t colour);
void fp_fill_circle(struct fp_canvas *canvas, int x, int y, int radius, uint32_t colour);

/* (@x, @y) is the top left corner, and each dot of the font becomes @scale by @scale pixels. */
void fp_draw_text(struct fp_canvas *canvas, int x, int y, const char *text, int scale,
		  uint32_t colour);
/* Returns the pixels that the longest line takes, at a scale of 1. */
int fp_text_width(const char *text);
/* Returns whether its start is drawn at its right end, as in Hebrew. Its first letter decides. */
bool fp_text_is_right_to_left(const char *text);
/* Draws an icon as it would a character. Gives -ENOENT if none has that @name. */
int fp_draw_icon(struct fp_canvas *canvas, int x, int y, const char *name, int scale,
		 uint32_t colour);
/* Returns the @index-th icon's name, or NULL past the last. */
const char *fp_icon_name(unsigned int index);

/* Takes PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM. Returns a canvas, which you free. */
struct fp_canvas *fp_image_decode(const void *data, size_t size);
/* The same for a file. The @path "-" is standard input. */
struct fp_canvas *fp_image_load(const char *path);

#define FP_IMAGE_STRETCH	0x1	/* fill the box, instead of keeping the shape */
#define FP_IMAGE_INVERT		0x2
#define FP_IMAGE_NO_DITHER	0x4
/* Invert a shape on a transparent ground if it would be black on black. */
#define FP_IMAGE_KEEP_VISIBLE	0x8

/* Scales @image to fit the box, and centres it there. Transparent parts draw nothing. */
int fp_draw_image(struct fp_canvas *canvas, int x, int y, int width, int height,
		  const struct fp_canvas *image, unsigned int flags);

/* LED matrices */

struct fp_matrix;

struct fp_matrix *fp_matrix_open(const char *which);
void fp_matrix_close(struct fp_matrix *matrix);
/* Returns the canvas to draw on, which the matrix owns. */
struct fp_canvas *fp_matrix_canvas(struct fp_matrix *matrix);
/* Sends the canvas to the matrix. */
int fp_matrix_show(struct fp_matrix *matrix);
/* @percent is 0 to 100. */
int fp_matrix_set_brightness(struct fp_matrix *matrix, unsigned int percent);
/* Sends everything again, to a chip that noise has upset. */
int fp_matrix_repair(struct fp_matrix *matrix);

/* Graphic displays: any with a DRM driver and dumb buffers, or a /dev/fbN. */

struct fp_display;

/* By a name or a card, it keeps other programs out with EBUSY. By /dev/fbN, they may draw too. */
struct fp_display *fp_display_open(const char *which);
/* Leaves the last picture in the display's /dev/fbN, if it has one, so that it stays. */
void fp_display_close(struct fp_display *display);
/* Returns the canvas to draw on, which the display owns. */
struct fp_canvas *fp_display_canvas(struct fp_display *display);
/* Sends the rows that changed. Only through a card does it wait until the display has them. */
int fp_display_show(struct fp_display *display);
/* Fills the canvas from /dev/fbN, to carry on from the last program's picture. */
int fp_display_fetch(struct fp_display *display);
/*
 * Sends everything again, even while another program has the display open.
 * Gives -EOPNOTSUPP if its driver is not one of frontpanel's.
 */
int fp_display_repair(const char *which);

/*
 * Input. The functions that read return 1 for an event, or 0 if none came within
 * @timeout_ms or a signal did. A negative time is no limit. When the file
 * descriptor polls as readable, read with a time of 0 until that gives 0.
 * If the kernel's queue overflows, taps are lost, but the events that follow
 * bring keys and pen to their true state.
 */

struct fp_keys;

/* A turn is one click of an encoder: KEY_RIGHT, "right", if clockwise; else KEY_LEFT, "left". */
enum fp_key_action { FP_KEY_RELEASE, FP_KEY_PRESS, FP_KEY_REPEAT, FP_KEY_TURN };

struct fp_key {
	enum fp_key_action action;
	/* KEY_* of <linux/input-event-codes.h> */
	unsigned int code;
	/* The key's place in its matrix, or -1 */
	int scan_code;
	/* As on the legend: '5', 'A', '#'; '\n' for Enter; 0 if it has none */
	char ascii;
	/* "5", "#", "ENTER", "F1", or "KEY_" and the code */
	char name[16];
};

/* NULL opens all of the panel's keypads and buttons as one. @which may name an encoder too. */
struct fp_keys *fp_keys_open(const char *which);
/* Opens those as for NULL, and also each rotary encoder that this user may read. */
struct fp_keys *fp_keys_open_with_knobs(void);
void fp_keys_close(struct fp_keys *keys);
/* Returns the file to poll. */
int fp_keys_fd(const struct fp_keys *keys);
/* Fills @key with the next event. */
int fp_keys_read(struct fp_keys *keys, struct fp_key *key, int timeout_ms);

struct fp_touch;

enum fp_pen_action { FP_PEN_UP, FP_PEN_DOWN, FP_PEN_MOVE };

struct fp_pen {
	enum fp_pen_action action;
	int x, y;
	/* In the driver's units; 0 if the plate can't measure it */
	int pressure;
};

/* Positions will run from 0 to @width - 1 and @height - 1 across the plate. */
struct fp_touch *fp_touch_open(const char *which, int width, int height);
void fp_touch_close(struct fp_touch *touch);
/* Returns the file to poll. */
int fp_touch_fd(const struct fp_touch *touch);
/* Fills @pen with the next event. */
int fp_touch_read(struct fp_touch *touch, struct fp_pen *pen, int timeout_ms);

/*
 * Menus and questions, on a character LCD or a graphic display, with any keypad,
 * buttons, rotary encoder or touch plate. They return -ECANCELED if the user goes
 * back, -ETIMEDOUT after @timeout_ms without input, and -EINTR after a signal that
 * has a handler. A negative time is no limit. Once shown, they wait for a display
 * or an input that fails or is unbound, and take no input while they can't be seen.
 * Their thread takes signals only as it waits for input.
 */

struct fp_screen;

/* NULL opens the first character LCD, or else a graphic display. Status pages there pause. */
struct fp_screen *fp_screen_open(const char *which);
void fp_screen_close(struct fp_screen *screen);
/* These return its size in characters. */
unsigned int fp_screen_columns(const struct fp_screen *screen);
unsigned int fp_screen_rows(const struct fp_screen *screen);
/* Replaces the screen. Each line is a row, and what doesn't fit is cut off. */
int fp_screen_show(struct fp_screen *screen, const char *text);

/* Shows @count @items, starting at @selected, and returns the chosen index. @title may be NULL. */
int fp_menu(struct fp_screen *screen, const char *title, const char *const *items,
	    unsigned int count, unsigned int selected, int timeout_ms);
/* @value is the number to start from, and becomes the answer, from @min to @max. */
int fp_ask_number(struct fp_screen *screen, const char *question, int min, int max, int *value,
		  int timeout_ms);
/* Fills @pin with up to @size - 1 digits, which are never shown, and a NUL. */
int fp_ask_pin(struct fp_screen *screen, const char *question, char *pin, size_t size,
	       int timeout_ms);
/* Starts at @preset. Returns 1 for yes, and 0 for no. */
int fp_ask_yes_no(struct fp_screen *screen, const char *question, bool preset, int timeout_ms);

/* Status pages, as panelctl(1) describes them */

struct fp_status;

/* @pages is their text, or NULL for the usual ones. An error names its line. */
struct fp_status *fp_status_new(const char *pages);
void fp_status_free(struct fp_status *status);
/* Returns every page as it is now, once its commands have answered. Free it with free(). */
char *fp_status_text(struct fp_status *status);
/*
 * Shows the pages on the screen @which, each for @page_ms, which is at least 100.
 * When @stop_fd, which may be -1, is readable, it blanks the screen and returns.
 */
int fp_status_run(struct fp_status *status, const char *which, int page_ms, int stop_fd);

#ifdef __cplusplus
}
#endif

#endif
