/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../core/chardev.h"
#include "marquee.h"
#include "transport.h"

/* How much must be done before the chips can be trusted; each includes those before it. */
enum textlcd_repair_kind {
	TEXTLCD_REPAIR_NONE,
	TEXTLCD_REPAIR_QUICK,	/* resynchronise, and send everything */
	TEXTLCD_REPAIR_FULL,	/* first wait, in case power has just come back */
	TEXTLCD_REPAIR_COLD,	/* and clear what power-up left */
};

enum textlcd_setting { TEXTLCD_OVERFLOW, TEXTLCD_ENCODING, TEXTLCD_MARQUEE_MS, TEXTLCD_CONTRAST };

/**
 * struct textlcd - a display
 * @dev: its device
 * @transport: reaches the hardware
 * @dimmer: a backlight that another driver dims, such as by PWM, or NULL
 * @refresh_ms: the time between periodic repairs, or zero
 * @update_work: sends changes for those who don't wait
 * @refresh_work: the periodic repair
 * @supply_work: finishes a quick repair once the chip's LCD supply has settled
 * @flash_work: ends a flash of the backlight
 * @marquee_work: moves the long rows, and ends when there are none
 * @led: the backlight
 * @lock: covers all down to @repair, and is never held while the bus is in use
 * @screen: what programs have asked for
 * @encoding: a TEXTLCD_ENCODING_* value
 * @marquee_ms: the time of a marquee's step
 * @contrast: if the chip sets its own
 * @marquee: how far the long rows of @screen have moved
 * @spare: room for a copy of @screen, which the stack lacks
 * @frames: @screen and @marquee, rendered
 * @flashing: the backlight is on for a while, whatever the mode says
 * @repair: what the next update must begin with
 * @bus_lock: covers the rest and the bus; taken before @lock
 * @sending: the frames that are going out
 * @shadows: what the chips hold
 * @plan: the instructions that are going out
 * @repair_due: the jiffies from which an update brings a quick repair with it
 * @sent_contrast: what the chip has
 * @lit: the backlight's line is on
 * @suspended: the bus must be left alone
 */
struct textlcd {
	struct device *dev;
	struct textlcd_transport *transport;
	struct backlight_device *dimmer;
	u32 refresh_ms;
	struct work_struct update_work;
	struct delayed_work refresh_work;
	struct delayed_work supply_work;
	struct delayed_work flash_work;
	struct delayed_work marquee_work;
	struct led_classdev led;

	struct mutex lock;	/* the wanted state */
	struct textlcd_screen screen;
	u32 encoding;
	u32 marquee_ms;
	u32 contrast;
	struct textlcd_marquee marquee;
	struct textlcd_screen spare;
	struct textlcd_frame frames[TEXTLCD_MAX_CHIPS];
	bool flashing;
	enum textlcd_repair_kind repair;

	struct mutex bus_lock;	/* the hardware's state */
	struct textlcd_frame sending[TEXTLCD_MAX_CHIPS];
	struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];
	struct textlcd_plan plan;
	u64 repair_due;
	u32 sent_contrast;
	bool lit;
	bool suspended;
};

static inline bool textlcd_has_backlight(const struct textlcd *lcd)
{
	return lcd->transport->has_backlight || lcd->dimmer;
}

/* display.c */
struct textlcd_screen *textlcd_begin_change(struct textlcd *lcd);
int textlcd_end_change(struct textlcd *lcd, bool wait);
void textlcd_cancel_change(struct textlcd *lcd);
int textlcd_update(struct textlcd *lcd);

/* backlight.c */
int devm_textlcd_backlight_register(struct textlcd *lcd);

/* file.c */
extern const struct fp_chardev_ops textlcd_chardev_ops;

/* send.c */
int textlcd_send(struct textlcd *lcd, enum textlcd_repair_kind repair, bool lit, u32 contrast);
int textlcd_send_again(struct textlcd *lcd);
int textlcd_send_backlight(struct textlcd *lcd, bool lit);

/* settings.c */
int textlcd_read_settings(struct textlcd *lcd);
u32 textlcd_get_setting(struct textlcd *lcd, enum textlcd_setting setting);
int textlcd_set_setting(struct textlcd *lcd, enum textlcd_setting setting, u32 value, bool wait);

/* properties.c */
int textlcd_read_glass(struct device *dev, const struct textlcd_transport *transport,
		       struct textlcd_glass *glass);

#endif
