// SPDX-License-Identifier: GPL-2.0
/* The ASCII code of the last key, in binary on the LED bar: 5 is 00110101. */

#include <err.h>

#include <frontpanel.h>

static int show_code(struct fp_leds *leds, unsigned int code)
{
	uint64_t mask = 0;

	/* The last LED is the lowest bit of the code, and the highest of the mask. */
	for (unsigned int i = 0; i < fp_leds_count(leds); i++, code >>= 1)
		mask = mask << 1 | (code & 1);
	return fp_leds_set_all(leds, mask);
}

int main(void)
{
	struct fp_leds *leds = fp_leds_open(NULL);
	struct fp_keys *keys = fp_keys_open(NULL);
	struct fp_key key;

	if (!leds || !keys || show_code(leds, 0))
		errx(1, "%s", fp_error());

	while (fp_keys_read(keys, &key, -1) > 0) {
		if (key.action == FP_KEY_PRESS && show_code(leds, key.ascii))
			break;
	}
	errx(1, "%s", fp_error());
}
