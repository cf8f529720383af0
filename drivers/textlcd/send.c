// SPDX-License-Identifier: GPL-2.0
/* The order and the waits of an update or a repair. All of it runs under the bus lock. */

#include <linux/backlight.h>
#include <linux/jiffies.h>

#include "display.h"

/*
 * Most wirings can't tell that a chip has lost power, so an update repairs it if
 * that was last done this long ago. A display that is written at least every 15 s
 * is then back within 15 s, and an idle one needs no timer.
 */
#define REPAIR_AFTER	(7 * HZ)

static int send_frame(struct textlcd *lcd, unsigned int chip, enum textlcd_repair_kind repair)
{
	struct textlcd_shadow *shadow = &lcd->shadows[chip];
	struct textlcd_frame *frame = &lcd->sending[chip];
	struct textlcd_transport *transport = lcd->transport;

	if (transport->timing.variant->long_lines)
		textlcd_frame_apply_shift(frame);

	lcd->plan.count = 0;
	lcd->plan.careful = repair;
	if (repair == TEXTLCD_REPAIR_QUICK && transport->width == 4 &&
	    transport->timing.variant->sync_functions)
		textlcd_plan_keep_lines(&lcd->plan, frame);
	if (repair)
		textlcd_plan_start(&lcd->plan, shadow, frame, transport->timing.variant,
				   transport->width, repair == TEXTLCD_REPAIR_COLD);
	textlcd_plan_update(&lcd->plan, shadow, frame);

	return lcd->plan.count ? transport->ops->send(transport, chip, &lcd->plan) : 0;
}

int textlcd_send_backlight(struct textlcd *lcd, bool lit)
{
	int err = lit ? backlight_enable(lcd->dimmer) : backlight_disable(lcd->dimmer);

	lcd->lit = lit;
	if (err || !lcd->transport->has_backlight)
		return err;
	return lcd->transport->ops->set_backlight(lcd->transport, lit);
}

/* Power may have come back at any time until the display answered, so count from then. */
static int wait_for_power(struct textlcd_transport *transport)
{
	/* A chip that has only just got its power may not answer at the first try. */
	for (unsigned int tries = 1; ; tries++) {
		int err = transport->ops->ping ? transport->ops->ping(transport) : 0;

		if (err && tries == 2)
			return err;
		fp_wait_us(transport->timing.power_on_ms * USEC_PER_MSEC);
		if (!err)
			return 0;
	}
}

static int send_all(struct textlcd *lcd, enum textlcd_repair_kind repair, bool lit, u32 contrast)
{
	struct textlcd_transport *transport = lcd->transport;
	int err;

	if (repair >= TEXTLCD_REPAIR_FULL) {
		err = wait_for_power(transport);
		if (err)
			return err;
	}
	if (repair) {
		lcd->repair_due = get_jiffies_64() + REPAIR_AFTER;
		cancel_delayed_work(&lcd->supply_work);
		err = transport->ops->reset(transport);
		if (err)
			return err;
	}

	if (transport->ops->set_contrast && (repair || contrast != lcd->sent_contrast)) {
		lcd->sent_contrast = contrast;
		err = transport->ops->set_contrast(transport, contrast);
		if (err)
			return err;
	}
	if (repair >= TEXTLCD_REPAIR_FULL)
		fp_wait_us(transport->timing.variant->supply_ms * USEC_PER_MSEC);

	for (unsigned int chip = 0; chip < transport->chips; chip++) {
		err = send_frame(lcd, chip, repair);
		if (err)
			return err;
	}

	if (repair >= TEXTLCD_REPAIR_FULL || lit != lcd->lit)
		return textlcd_send_backlight(lcd, lit);
	/* A quick repair leaves the dimmer alone, which its user may have switched off. */
	if (repair && transport->has_backlight)
		return transport->ops->set_backlight(transport, lit);
	return 0;
}

/* A quick repair, with what was last sent */
int textlcd_send_again(struct textlcd *lcd)
{
	return send_all(lcd, TEXTLCD_REPAIR_QUICK, lcd->lit, lcd->sent_contrast);
}

static int repair_quickly(struct textlcd *lcd)
{
	struct textlcd_transport *transport = lcd->transport;
	u32 supply_ms = transport->timing.variant->supply_ms;
	int err;

	if (!supply_ms)
		return textlcd_send_again(lcd);

	/* Start the LCD supply, and leave the bus to other updates while it settles. */
	lcd->repair_due = get_jiffies_64() + REPAIR_AFTER;
	err = transport->ops->set_contrast(transport, lcd->sent_contrast);
	if (!err)
		queue_delayed_work(system_freezable_wq, &lcd->supply_work,
				   msecs_to_jiffies(supply_ms));
	return err;
}

/* A repair undoes the chip's shift for a moment, which nobody has asked to see. */
static bool repair_is_due(const struct textlcd *lcd)
{
	return time_after_eq64(get_jiffies_64(), lcd->repair_due) && !lcd->shadows[0].shift;
}

/* Takes the chips to @lcd->sending, with at least that @repair. */
int textlcd_send(struct textlcd *lcd, enum textlcd_repair_kind repair, bool lit, u32 contrast)
{
	int err;

	if (repair >= TEXTLCD_REPAIR_FULL)
		return send_all(lcd, repair, lit, contrast);

	/* The chip is most likely in order, so what has changed goes first. */
	err = send_all(lcd, TEXTLCD_REPAIR_NONE, lit, contrast);
	if (err)
		return err;
	return repair || repair_is_due(lcd) ? repair_quickly(lcd) : 0;
}
