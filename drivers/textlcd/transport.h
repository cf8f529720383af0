/* SPDX-License-Identifier: GPL-2.0 */
/* Between the display and the transports, which each reach one kind of hardware. */
#ifndef TEXTLCD_TRANSPORT_H
#define TEXTLCD_TRANSPORT_H

#include <linux/ktime.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "../core/strobe.h"
#include "plan.h"

struct device;
struct platform_device;
struct textlcd_transport;

/**
 * struct textlcd_ops - a transport. Calls come one at a time, and may sleep.
 * @reset: takes the lines to rest, whatever power loss or an error left on them
 * @send: returns when the chip has been given the whole plan
 * @set_backlight: called only if &textlcd_transport.has_backlight is set
 * @set_contrast: optional; 0 to %TEXTLCD_MAX_CONTRAST. It follows each @reset.
 * @ping: optional; fails unless the display has power, and gives it no instruction
 */
struct textlcd_ops {
	int (*reset)(struct textlcd_transport *transport);
	int (*send)(struct textlcd_transport *transport, unsigned int chip,
		    const struct textlcd_plan *plan);
	int (*set_backlight)(struct textlcd_transport *transport, bool on);
	int (*set_contrast)(struct textlcd_transport *transport, u32 contrast);
	int (*ping)(struct textlcd_transport *transport);
};

/**
 * struct textlcd_timing - how long things take at the most
 * @variant: the chip that they are for
 * @cycle: one bus cycle
 * @op_us: the chip's work for each &enum textlcd_op_kind
 * @power_on_ms: its reset, once it has power
 */
struct textlcd_timing {
	const struct textlcd_variant *variant;
	struct fp_strobe_timing cycle;
	u32 op_us[TEXTLCD_OP_KINDS];
	u32 power_on_ms;
};

/**
 * struct textlcd_transport - the part of a transport that the display knows
 * @ops: the transport
 * @timing: from textlcd_read_timing()
 * @width: data lines, 4 or 8
 * @chips: enable lines
 * @enable_property: the property that lists those, for messages
 * @has_backlight: the backlight can be switched
 */
struct textlcd_transport {
	const struct textlcd_ops *ops;
	struct textlcd_timing timing;
	unsigned int width;
	unsigned int chips;
	const char *enable_property;
	bool has_backlight;
};

/* Gives what the data lines carry at each strobe of @op, and returns their number. */
static inline unsigned int textlcd_op_strobes(const struct textlcd_transport *transport,
					      struct textlcd_op op, u8 values[2])
{
	if (transport->width == 8) {
		values[0] = op.value;
		return 1;
	}
	values[0] = op.value >> 4;
	values[1] = op.value & 0x0f;
	return op.kind == TEXTLCD_OP_FIRST_SYNC || op.kind == TEXTLCD_OP_SYNC ? 1 : 2;
}

/* An instruction of the slowest known clone, at 140 kHz, with a tenth to spare */
#define TEXTLCD_CAREFUL_US	80U

/* How long the chip may be busy with @op. @careful is that of its plan. */
static inline u32 textlcd_op_ns(const struct textlcd_transport *transport, bool careful,
				struct textlcd_op op)
{
	u32 least_us = careful ? TEXTLCD_CAREFUL_US : 0;

	return max(transport->timing.op_us[op.kind], least_us) * NSEC_PER_USEC;
}

/* If E was left high, its fall has just completed an instruction, perhaps the slowest. */
static inline u32 textlcd_stray_op_ns(const struct textlcd_transport *transport)
{
	return transport->timing.op_us[TEXTLCD_OP_SLOW] * NSEC_PER_USEC;
}

/* If @timing has no variant yet, the tree chooses one. */
int textlcd_read_timing(struct device *dev, struct textlcd_timing *timing);

/* Takes the device's driver data for itself. */
int devm_textlcd_register(struct device *dev, struct textlcd_transport *transport);
void textlcd_shutdown(struct device *dev);
void textlcd_platform_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops textlcd_pm_ops;
extern const struct attribute_group *textlcd_groups[];

#endif
