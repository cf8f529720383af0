// SPDX-License-Identifier: GPL-2.0
/* The DRM side of a graphic LCD: one plane, one CRTC and one fixed mode. */

#include <linux/dma-mapping.h>
#include <linux/iosys-map.h>
#include <linux/module.h>

#include <drm/clients/drm_client_setup.h>
#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_client_event.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_probe_helper.h>

#include <uapi/frontpanel/glcd.h>

#include "../core/property.h"
#include "../quirks/drm.h"
#include "chip_state.h"

/* The chips scan the glass by themselves; toolkits pace their drawing by this. */
#define GLCD_NOMINAL_HZ	60
#define GLCD_MAX_MM	1000

/* Open files keep this alive after an unbind; @glcd needs drm_dev_enter(). */
struct glcd_kms {
	struct drm_device drm;
	struct glcd *glcd;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct fp_fbdev fbdev;
	bool retired;		/* by an unbind or a shutdown */

	/* Only commits touch these, and they run one at a time. */
	bool client_drew_last;
	struct glcd_picture picture;
	__le32 row[GLCD_MAX_WIDTH];
};

static struct glcd_kms *to_glcd_kms(struct drm_device *drm)
{
	return container_of(drm, struct glcd_kms, drm);
}

static int glcd_plane_check(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (new->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(state, new->crtc);

	return drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

/* @area is in the framebuffer, which may be larger than the glass. NULL is all. */
static void glcd_read_area(struct glcd_kms *kms, struct drm_plane_state *state,
			   const struct drm_rect *area)
{
	const struct iosys_map *pixels = &to_drm_shadow_plane_state(state)->data[0];
	int left = state->src.x1 >> 16, top = state->src.y1 >> 16;
	struct drm_rect clip;
	int y;

	/* Damage is rounded outwards, so it can pass the edge of the glass. */
	drm_rect_init(&clip, left, top, kms->mode.hdisplay, kms->mode.vdisplay);
	if (area && !drm_rect_intersect(&clip, area))
		return;

	for (y = clip.y1; y < clip.y2; y++) {
		iosys_map_memcpy_from(kms->row, pixels,
				      y * state->fb->pitches[0] + clip.x1 * GLCD_BYTES_PER_PIXEL,
				      drm_rect_width(&clip) * GLCD_BYTES_PER_PIXEL);
		glcd_picture_set_row(&kms->picture, clip.x1 - left, y - top, kms->row,
				     drm_rect_width(&clip));
	}
}

/*
 * When a client exits, DRM takes its framebuffer off the plane and puts
 * fbdev's there. Neither step draws anything, so the client's picture stays
 * until fbdev reports damage.
 */
static void glcd_draw(struct glcd_kms *kms, struct drm_plane_state *old,
		      struct drm_plane_state *new)
{
	bool is_fbdev = kms->drm.fb_helper && kms->drm.fb_helper->fb == new->fb;
	bool fbdev_returns = is_fbdev && kms->client_drew_last;
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect damage;

	if (!new->visible || (fbdev_returns && !drm_plane_get_damage_clips_count(new)))
		return;

	if (drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE))
		return;
	if (fbdev_returns || new->fb != old->fb) {
		glcd_read_area(kms, new, NULL);
	} else {
		drm_atomic_helper_damage_iter_init(&iter, old, new);
		drm_atomic_for_each_plane_damage(&iter, &damage)
			glcd_read_area(kms, new, &damage);
	}
	drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);

	kms->client_drew_last = !is_fbdev;
	glcd_chip_show(kms->glcd, &kms->picture);
}

static void glcd_plane_update(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	int idx;

	if (!drm_dev_enter(plane->dev, &idx))
		return;
	glcd_draw(to_glcd_kms(plane->dev), drm_atomic_get_old_plane_state(state, plane),
		  drm_atomic_get_new_plane_state(state, plane));
	drm_dev_exit(idx);
}

static const struct drm_plane_helper_funcs glcd_plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = glcd_plane_check,
	.atomic_update = glcd_plane_update,
};

static const struct drm_plane_funcs glcd_plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum drm_mode_status glcd_crtc_mode_valid(struct drm_crtc *crtc,
						 const struct drm_display_mode *mode)
{
	return drm_crtc_helper_mode_valid_fixed(crtc, mode, &to_glcd_kms(crtc->dev)->mode);
}

/*
 * A modeset that comes after the last disable would power the display again,
 * or hold on to the connector past its clean-up. Other commits must pass,
 * because fbdev warns if its damage is refused.
 */
static int glcd_crtc_check(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	bool starts = drm_atomic_get_new_crtc_state(state, crtc)->enable &&
		      !drm_atomic_get_old_crtc_state(state, crtc)->enable;

	return starts && READ_ONCE(to_glcd_kms(crtc->dev)->retired) ? -ENODEV : 0;
}

static void glcd_crtc_enable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	int idx;

	if (!drm_dev_enter(crtc->dev, &idx))
		return;
	glcd_chip_on(to_glcd_kms(crtc->dev)->glcd);
	drm_dev_exit(idx);
}

static void glcd_crtc_disable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	int idx;

	if (!drm_dev_enter(crtc->dev, &idx))
		return;
	glcd_chip_off(to_glcd_kms(crtc->dev)->glcd);
	drm_dev_exit(idx);
}

/* No check for a primary plane: the CRTC has to stay on when a client exits. */
static const struct drm_crtc_helper_funcs glcd_crtc_helper_funcs = {
	.mode_valid = glcd_crtc_mode_valid,
	.atomic_check = glcd_crtc_check,
	.atomic_enable = glcd_crtc_enable,
	.atomic_disable = glcd_crtc_disable,
};

static const struct drm_crtc_funcs glcd_crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_encoder_funcs glcd_encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int glcd_connector_get_modes(struct drm_connector *connector)
{
	struct glcd_kms *kms = to_glcd_kms(connector->dev);
	int idx;

	if (drm_dev_enter(&kms->drm, &idx)) {
		fp_fbdev_hook_helper(&kms->fbdev, &kms->drm);
		drm_dev_exit(idx);
	}
	return drm_connector_helper_get_modes_fixed(connector, &kms->mode);
}

static const struct drm_connector_helper_funcs glcd_connector_helper_funcs = {
	.get_modes = glcd_connector_get_modes,
};

static const struct drm_connector_funcs glcd_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static const struct drm_mode_config_funcs glcd_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static int glcd_repair_ioctl(struct drm_device *drm, void *data, struct drm_file *file)
{
	int idx, ret;

	if (!drm_dev_enter(drm, &idx))
		return -ENODEV;
	ret = glcd_chip_repair(to_glcd_kms(drm)->glcd);
	drm_dev_exit(idx);
	return ret;
}

const struct drm_ioctl_desc glcd_ioctls[GLCD_NR_IOCTLS] = {
	DRM_IOCTL_DEF_DRV(GLCD_REPAIR, glcd_repair_ioctl, 0),
};
EXPORT_SYMBOL_GPL(glcd_ioctls);

static int glcd_init_mode(struct glcd_kms *kms)
{
	struct glcd *glcd = kms->glcd;
	u32 width_mm = 0, height_mm = 0;
	int ret;

	ret = fp_read_property(glcd->dev, "width-mm", 1, GLCD_MAX_MM, &width_mm);
	if (ret)
		return ret;
	ret = fp_read_property(glcd->dev, "height-mm", 1, GLCD_MAX_MM, &height_mm);
	if (ret)
		return ret;

	kms->mode = (struct drm_display_mode) {
		DRM_MODE_INIT(GLCD_NOMINAL_HZ, glcd->width, glcd->height, width_mm, height_mm)
	};
	return 0;
}

static int glcd_init_pipeline(struct glcd_kms *kms)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888 };
	static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };
	struct drm_device *drm = &kms->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;
	drm->mode_config.min_width = kms->mode.hdisplay;
	drm->mode_config.min_height = kms->mode.vdisplay;
	drm->mode_config.max_width = DRM_SHADOW_PLANE_MAX_WIDTH;
	drm->mode_config.max_height = DRM_SHADOW_PLANE_MAX_HEIGHT;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &glcd_mode_config_funcs;

	ret = drm_universal_plane_init(drm, &kms->plane, 0, &glcd_plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&kms->plane, &glcd_plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&kms->plane);

	ret = drm_crtc_init_with_planes(drm, &kms->crtc, &kms->plane, NULL, &glcd_crtc_funcs, NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&kms->crtc, &glcd_crtc_helper_funcs);

	ret = drm_encoder_init(drm, &kms->encoder, &glcd_encoder_funcs, DRM_MODE_ENCODER_NONE,
			       NULL);
	if (ret)
		return ret;
	kms->encoder.possible_crtcs = drm_crtc_mask(&kms->crtc);

	ret = drm_connector_init(drm, &kms->connector, &glcd_connector_funcs,
				 kms->glcd->connector_type);
	if (ret)
		return ret;
	drm_connector_helper_add(&kms->connector, &glcd_connector_helper_funcs);

	ret = drm_connector_attach_encoder(&kms->connector, &kms->encoder);
	if (ret)
		return ret;

	/* This allocates the first states, and doesn't say if it couldn't. */
	drm_mode_config_reset(drm);
	return kms->plane.state && kms->crtc.state && kms->connector.state ? 0 : -ENOMEM;
}

static void glcd_retire(struct drm_device *drm)
{
	WRITE_ONCE(to_glcd_kms(drm)->retired, true);
	drm_atomic_helper_shutdown(drm);
}

static void glcd_unregister(void *drm)
{
	drm_dev_unplug(drm);
	glcd_retire(drm);
}

/**
 * devm_glcd_register() - start a display and offer it through DRM and fbdev
 * @glcd: zeroed but for its public fields, with its bus ready for use
 *
 * Return: 0 or a negative errno.
 */
int devm_glcd_register(struct glcd *glcd)
{
	struct device *dev = glcd->dev;
	struct glcd_kms *kms;
	int ret;

	/* DRM may map an imported buffer for DMA, which a device on SPI isn't set up for. */
	if (!dev->coherent_dma_mask) {
		ret = dma_coerce_mask_and_coherent(dev, DMA_BIT_MASK(64));
		if (ret)
			return dev_err_probe(dev, ret, "can't set the DMA mask\n");
	}

	kms = devm_drm_dev_alloc(dev, &glcd->chip->drm_driver, struct glcd_kms, drm);
	if (IS_ERR(kms))
		return PTR_ERR(kms);
	kms->glcd = glcd;
	glcd->drm = &kms->drm;
	dev_set_drvdata(dev, glcd);

	ret = glcd_init_mode(kms);
	if (ret)
		return ret;
	ret = glcd_init_pipeline(kms);
	if (ret)
		return ret;
	ret = devm_glcd_chip_init(glcd);
	if (ret)
		return ret;

	kms->fbdev.no_console = device_property_read_bool(dev, "frontpanel,no-console");
	fp_fbdev_hook_driver(&kms->fbdev, &kms->drm);

	ret = fp_drm_dev_register(&kms->drm);
	if (ret)
		return dev_err_probe(dev, ret, "can't register with DRM\n");
	ret = devm_add_action_or_reset(dev, glcd_unregister, &kms->drm);
	if (ret)
		return ret;

	drm_client_setup(&kms->drm, NULL);
	/*
	 * fbdev leaves its first modeset to the console. A hotplug event makes
	 * it set the mode now, so that /dev/fbN works without a console too.
	 * If fbdev failed to start, it is not given a second try.
	 */
	if (kms->drm.fb_helper)
		drm_client_dev_hotplug(&kms->drm);
	return 0;
}
EXPORT_SYMBOL_GPL(devm_glcd_register);

void glcd_shutdown(struct device *dev)
{
	struct glcd *glcd = dev_get_drvdata(dev);

	glcd_retire(glcd->drm);
	glcd_chip_off(glcd);
}
EXPORT_SYMBOL_GPL(glcd_shutdown);

static int glcd_suspend(struct device *dev)
{
	struct glcd *glcd = dev_get_drvdata(dev);
	int ret;

	ret = drm_mode_config_helper_suspend(glcd->drm);
	if (ret)
		return ret;

	/* The probe powers the chip, even if no mode is ever set. */
	glcd_chip_off(glcd);
	return 0;
}

static int glcd_resume(struct device *dev)
{
	struct glcd *glcd = dev_get_drvdata(dev);

	return drm_mode_config_helper_resume(glcd->drm);
}

const struct dev_pm_ops glcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(glcd_suspend, glcd_resume)
};
EXPORT_SYMBOL_GPL(glcd_pm_ops);

MODULE_DESCRIPTION("DRM core for monochrome graphic LCDs");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
