/* SPDX-License-Identifier: GPL-2.0 */
/* Inside the core: what the DRM side asks of the screen. */
#ifndef FP_GLCD_SCREEN_H
#define FP_GLCD_SCREEN_H

#include "glcd.h"

int devm_glcd_screen_init(struct glcd *glcd);
void glcd_screen_on(struct glcd *glcd);
void glcd_screen_off(struct glcd *glcd);
void glcd_screen_show(struct glcd *glcd, const struct glcd_picture *picture);
int glcd_screen_repair(struct glcd *glcd);

struct backlight_device *devm_glcd_backlight_get(struct device *dev);

#endif
