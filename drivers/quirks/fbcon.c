// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the kernel's console from showing on a display.
 *
 * A framebuffer has no flag to turn the console down, and if its open() refuses, it
 * fails to register. But only the console uses the drawing operations, so those do nothing.
 */

#include <linux/fb.h>
#include <linux/sched.h>

#include "drm.h"

static void fp_fbcon_skip_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
}

static void fp_fbcon_skip_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
}

static void fp_fbcon_skip_imageblit(struct fb_info *info, const struct fb_image *image)
{
}

/* The console's screen saver runs in a kernel thread, and a program's request doesn't. */
static int fp_fbcon_blank_for_programs(int blank, struct fb_info *info)
{
	if (current->flags & PF_KTHREAD)
		return -EPERM;

	return drm_fb_helper_blank(blank, info);
}

void fp_fbcon_hide(struct fb_ops *ops)
{
	ops->fb_fillrect = fp_fbcon_skip_fillrect;
	ops->fb_copyarea = fp_fbcon_skip_copyarea;
	ops->fb_imageblit = fp_fbcon_skip_imageblit;
	ops->fb_blank = fp_fbcon_blank_for_programs;
}
