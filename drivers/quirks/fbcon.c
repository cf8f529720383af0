// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps the kernel's console from showing on a display.
 *
 * A framebuffer has no flag to turn the console down, and if its open() refuses, it
 * fails to register. But only the console uses the drawing operations, so those do nothing.
 */

#include <linux/fb.h>
#include <linux/sched.h>

#include <drm/drm_crtc.h>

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

static bool fp_fbcon_display_is_off(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_crtc *crtc = drm_crtc_from_index(helper->dev, 0);
	bool active;

	/* No lock may be taken then, and DRM refuses by itself. */
	if (oops_in_progress)
		return false;

	drm_modeset_lock(&crtc->mutex, NULL);
	active = crtc->state->active;
	drm_modeset_unlock(&crtc->mutex);
	return !active;
}

/* The console calls these two when it redraws, as after a resume, and DRM would unblank. */
static int fp_fbcon_set_par_if_on(struct fb_info *info)
{
	return fp_fbcon_display_is_off(info) ? 0 : drm_fb_helper_set_par(info);
}

static int fp_fbcon_pan_if_on(struct fb_var_screeninfo *var, struct fb_info *info)
{
	return fp_fbcon_display_is_off(info) ? -EBUSY : drm_fb_helper_pan_display(var, info);
}

void fp_fbcon_hide(struct fb_ops *ops)
{
	ops->fb_fillrect = fp_fbcon_skip_fillrect;
	ops->fb_copyarea = fp_fbcon_skip_copyarea;
	ops->fb_imageblit = fp_fbcon_skip_imageblit;
	ops->fb_blank = fp_fbcon_blank_for_programs;
	ops->fb_set_par = fp_fbcon_set_par_if_on;
	ops->fb_pan_display = fp_fbcon_pan_if_on;
}
