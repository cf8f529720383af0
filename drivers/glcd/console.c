// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the kernel's console from showing on a display with "frontpanel,no-console".
 *
 * A framebuffer can't turn the console down: if its open() refuses, it fails to
 * register. But only the console uses the drawing operations, so those do nothing.
 */

#include <linux/fb.h>
#include <linux/property.h>
#include <linux/sched.h>

#include <drm/drm_fb_helper.h>

#include "screen.h"

static void glcd_skip_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void glcd_skip_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void glcd_skip_imageblit(struct fb_info *info, const struct fb_image *image)
{
}

/* The console's screen saver runs in a kernel thread, and a program's request doesn't. */
static int glcd_blank_for_programs(int blank, struct fb_info *info)
{
	if (current->flags & PF_KTHREAD)
		return -EPERM;

	return drm_fb_helper_blank(blank, info);
}

void glcd_limit_console(struct drm_device *drm, struct fb_ops *ops)
{
	if (!device_property_read_bool(drm->dev, "frontpanel,no-console"))
		return;

	ops->fb_fillrect = glcd_skip_fillrect;
	ops->fb_copyarea = glcd_skip_copyarea;
	ops->fb_imageblit = glcd_skip_imageblit;
	ops->fb_blank = glcd_blank_for_programs;
}
