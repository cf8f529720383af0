/* SPDX-License-Identifier: GPL-2.0 */
/* Inside the core: what the DRM side asks of the chip. */
#ifndef FP_GLCD_CHIP_STATE_H
#define FP_GLCD_CHIP_STATE_H

#include "glcd.h"

int devm_glcd_chip_init(struct glcd *glcd);
void glcd_chip_on(struct glcd *glcd);
void glcd_chip_off(struct glcd *glcd);
void glcd_chip_show(struct glcd *glcd, const struct glcd_picture *picture);
int glcd_chip_repair(struct glcd *glcd);

struct backlight_device *devm_glcd_backlight_get(struct device *dev);

#endif
