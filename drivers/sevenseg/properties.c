// SPDX-License-Identifier: GPL-2.0
/* The properties that all transports share. */

#include <linux/bits.h>

#include "../core/property.h"
#include "display.h"

/* The pins that clock displays call L1 and L2 are shared with segments a and b. */
#define USUAL_COLON_SEGMENTS	0x03

/* Takes the colon's own line, if it has one, out of the view's digits. */
static int sevenseg_read_colon(struct device *dev, struct sevenseg_view *view)
{
	bool has_line = device_property_present(dev, "frontpanel,colon-line");
	struct sevenseg_colon *colon = &view->colon;
	int ret;

	if (has_line == device_property_present(dev, "frontpanel,colon-dots")) {
		if (has_line || device_property_present(dev, "frontpanel,colon-segments") ||
		    device_property_present(dev, "frontpanel,colon-after"))
			return dev_err_probe(dev, -EINVAL,
					     "a colon needs either frontpanel,colon-line or frontpanel,colon-dots\n");
		return 0;
	}

	view->digits -= has_line;
	if (view->digits < 2)
		return dev_err_probe(dev, -EINVAL, "frontpanel,colon-%s needs two digits\n",
				     has_line ? "line" : "dots");

	colon->after = view->digits / 2;
	ret = fp_read_property(dev, "frontpanel,colon-after", 1, view->digits - 1, &colon->after);
	if (ret)
		return ret;

	if (!has_line)
		return fp_read_property(dev, "frontpanel,colon-dots", 1, BIT(view->digits) - 1,
					&colon->dots);

	colon->segments = USUAL_COLON_SEGMENTS;
	return fp_read_property(dev, "frontpanel,colon-line", 0, view->digits, &colon->line) ?:
	       fp_read_property(dev, "frontpanel,colon-segments", 1, U8_MAX, &colon->segments);
}

static int sevenseg_read_order(struct sevenseg *seg)
{
	static const char property[] = "frontpanel,digit-order";
	struct sevenseg_transport *transport = seg->transport;
	int digits = transport->digits, places = transport->places;
	struct device *dev = seg->leds.dev;
	u32 taken = 0;

	for (int i = 0; i < places; i++)
		seg->order[i] = i;

	if (device_property_present(dev, property)) {
		digits = device_property_count_u32(dev, property);
		if (digits < 1 || digits > places ||
		    device_property_read_u32_array(dev, property, seg->order, digits))
			return dev_err_probe(dev, -EINVAL, "%s needs 1 to %d entries\n",
					     property, places);
	}

	for (int i = 0; i < digits; i++) {
		if (seg->order[i] >= places || taken & BIT(seg->order[i]))
			return dev_err_probe(dev, -EINVAL, "%s: byte %u is absent or used twice\n",
					     property, seg->order[i]);
		taken |= BIT(seg->order[i]);
	}

	transport->digits = digits;
	seg->view.digits = digits;
	return 0;
}

int sevenseg_read_properties(struct sevenseg *seg)
{
	int ret = sevenseg_read_order(seg);

	return ret ? ret : sevenseg_read_colon(seg->leds.dev, &seg->view);
}
