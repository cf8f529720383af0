// SPDX-License-Identifier: GPL-2.0
/* The properties of a clock's colon. */

#include <linux/bits.h>

#include "../core/property.h"
#include "display.h"

/* The pins that clock displays call L1 and L2 are shared with segments a and b. */
#define USUAL_COLON_SEGMENTS	0x03

/* Takes the colon's own line, if it has one, out of the view's digits. */
int sevenseg_read_colon(struct device *dev, struct sevenseg_view *view)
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
