// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib_panel.h"
#include "models.h"

/* Those that take longest to unbind, with all on their bus or bank, are first. */
const struct part parts[] = {
	{ "leds@10600000", &leds_kind, "leds", "register-bus", "register-bus",
	  { "led-latch: flip-bits", "register-bus: fail-transfer 1 5" } },
	{ "sevenseg@10400000", &digits_kind, "latched_digits", "register-bus", "register-bus",
	  { "left-latched_digits-latch: flip-bits" } },
	{ "textlcd@10700000", &text_kind, "latched_lcd", "register-bus", "register-bus",
	  { "corrupt-register 0x08", "lose-power" } },
	{ "mapped@20000000", &graphic_kind, "mapped-glass", "register-bus", "register-bus",
	  { "corrupt" } },
	{ "adc@58000000", &adc_kind, "s3c2440", "s3c-pins", "register-bus" },
	{ "s3c-touch", &touch_kind, "s3c-plate", "adc@58000000" },
	{ "display@0", &graphic_kind, "st7565r", "spi", "spi",
	  { "corrupt", "spi: fail-transfer 2 3" } },
	{ "eight@2", &digits_kind, "eight-glass", "spi", "spi", { "noise test" } },
	{ "block@3", &matrix_kind, "block-glass", "spi", "spi", { "noise shutdown" } },
	{ "adc@1", &adc_kind, "ads7846", "touch-pins", "spi" },
	{ "touchscreen", &touch_kind, "plate", "adc@1" },
	{ "ks0108-display", &graphic_kind, "ks0108", "ks0108-pins", NULL,
	  { "corrupt", "lose-power" } },
	{ "parallel-display", &graphic_kind, "parallel-glass", "parallel-pins", NULL,
	  { "lose-power" } },
	{ "textlcd@27", &text_kind, "lcd", "i2c", "i2c",
	  { "stray-strobe", "corrupt-cgram 1 0x1f", "lose-power", "lcd-backpack: lose-power" } },
	{ "adafruit@20", &text_kind, "adafruit-glass", "i2c", "i2c",
	  { "adafruit-port: lose-power", "i2c: fail-transfer 2" } },
	{ "st7032@3e", &text_kind, "st7032-glass", "i2c", "i2c", { "lose-power" } },
	{ "aip@3f", &text_kind, "aip-glass", "i2c", "i2c", { "corrupt-register 0x08" } },
	{ "tm1637", &digits_kind, "tm1637-glass", "titan-pins", NULL, { "lose-power" } },
	{ "tm1638", &digits_kind, "tm1638-glass", "titan-pins", NULL, { "corrupt" } },
	{ "tm1638", &leds_kind, "tm1638-leds", "titan-pins" },
	{ "tm1638", &keypad_kind, "tm1638-keys", "titan-pins" },
	{ "wired-text", &text_kind, "wired-glass", "wired-pins", NULL,
	  { "stray-strobe", "corrupt-ddram 2 0x58" } },
	{ "keypad", &keypad_kind, "keys", "keypad-bank", NULL, { "keypad-bank: lose-interrupt" } },
	{ "sevenseg", &digits_kind, "digits", "digit-bank" },
	{ "dotmatrix", &matrix_kind, "matrix", "matrix-bank" },
	{ }
};

const struct part *part_named(const char *node)
{
	for (const struct part *part = parts; part->node; part++)
		if (!strcmp(part->node, node))
			return part;

	errx(EXIT_FAILURE, "there is no part %s", node);
}

bool part_needs(const struct part *part, const char *node)
{
	if (!strcmp(part->node, node) || !strcmp(part->beneath, node) ||
	    (part->bus && !strcmp(part->bus, node)))
		return true;

	return part->kind == &touch_kind && part_needs(part_named(part->beneath), node);
}

bool is_allowed(const char *node)
{
	const char *pattern = getenv("PART") ?: "";
	regex_t regex;
	bool chosen;

	if (regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB))
		errx(EXIT_FAILURE, "PART=%s is no regular expression", pattern);
	chosen = !regexec(&regex, node, 0, NULL, 0);
	regfree(&regex);
	return chosen;
}

bool is_chosen(const char *node, unsigned int index)
{
	if (getenv("PART") || getenv("STRESS"))
		return is_allowed(node);
	return (index + first_seed()) % 4 == 0;
}

int open_node(const struct part *part, const char *directory, const char *pattern, int flags)
{
	const char *child = device_child(part->node, pattern);
	struct stat node;
	int fd;

	if (!child)
		return -ENODEV;

	fd = open(format_text("%s%s", directory, strrchr(child, '/')), flags);
	if (fd < 0)
		return -errno;

	/* If the part went meanwhile, its number may be another device's by now. */
	if (!access(child, F_OK) && !fstat(fd, &node) && node.st_nlink)
		return fd;

	close(fd);
	return -ENODEV;
}

/* A look at a model stops the whole board for a moment, so the looks grow rarer. */
bool part_comes_to_show(const struct part *part, unsigned int n)
{
	int64_t end = now_ns() + PATIENCE_MS * NSEC_PER_MSEC;

	for (int pause_ms = 10; now_ns() < end; pause_ms += 20) {
		if (part->kind->has(part, n))
			return true;
		sleep_ms(pause_ms);
	}
	return part->kind->has(part, n);
}

bool part_works(const struct part *part)
{
	static atomic_uint patterns;
	unsigned int n = getpid() + patterns++;

	if (part->kind->put(part, n) && (!part->kind->has || part_comes_to_show(part, n)))
		return true;

	printf("# %s doesn't work\n", part->node);
	fflush(stdout);
	return false;
}

static bool is_or_gets_bound(const char *node)
{
	const char *path = device_path(node);

	if (!path || (!device_is_bound(node) && device_bind(node)))
		return false;

	/* A deferred probe may still be running. Binding again waits for it, and fails. */
	return write_file(format_text("%s/driver/bind", path), "%s", strrchr(path, '/') + 1) ==
	       -EBUSY;
}

bool part_is_or_gets_bound(const struct part *part)
{
	if (EVENTUALLY(PATIENCE_MS,
		       is_or_gets_bound(part->beneath) && is_or_gets_bound(part->node)))
		return true;

	printf("# %s doesn't bind\n", part->node);
	return false;
}

bool bind_everything(void)
{
	for (const struct part *part = parts; part->node; part++)
		if (!part_is_or_gets_bound(part))
			return false;
	return true;
}

bool everything_works(void)
{
	bool good = true;

	for (const struct part *part = parts; part->node; part++)
		good &= part_works(part);
	return good;
}

void forget_violations(void)
{
	for (char *const *model = models_list(); *model; model++)
		model_write(*model, "violations", "0");
}
