// SPDX-License-Identifier: GPL-2.0
/* Sets up a display of digits, and turns its view into the transport's frames. */

#include <linux/module.h>

#include "display.h"

#define SEVENSEG_DEFAULT_SCROLL_MS	300

static u32 sevenseg_render(struct fp_led_display *leds, const void *view,
			   struct fp_led_frame *frame)
{
	struct sevenseg *seg = container_of(leds, struct sevenseg, leds);
	u8 segments[SEVENSEG_MAX_DIGITS];
	u32 next_ms;

	next_ms = sevenseg_view_render(view, sevenseg_now(), frame->brightness, segments);
	for (unsigned int i = 0; i < seg->transport->digits; i++)
		frame->bytes[seg->order[i]] = segments[i];
	return next_ms;
}

int devm_fp_sevenseg_register(struct device *dev, struct sevenseg_transport *transport)
{
	struct sevenseg *seg;
	int ret;

	seg = devm_kzalloc(dev, sizeof(*seg), GFP_KERNEL);
	if (!seg)
		return -ENOMEM;

	seg->leds.dev = dev;
	seg->leds.name = "digits";
	seg->leds.transport = &transport->leds;
	seg->leds.render = sevenseg_render;
	seg->leds.view = &seg->view;
	seg->leds.view_size = sizeof(seg->view);
	seg->transport = transport;
	seg->view.scroll_ms = SEVENSEG_DEFAULT_SCROLL_MS;

	ret = sevenseg_read_properties(seg);
	if (ret)
		return ret;

	return devm_fp_led_register(&seg->leds, transport->flags & SEVENSEG_DIMMABLE,
				    &sevenseg_chardev_ops);
}
EXPORT_SYMBOL_GPL(devm_fp_sevenseg_register);

MODULE_DESCRIPTION("Seven-segment digits: the character device");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
