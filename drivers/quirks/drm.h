/* SPDX-License-Identifier: GPL-2.0 */
/* Works round faults of DRM and its fbdev emulation. */
#ifndef FP_QUIRKS_DRM_H
#define FP_QUIRKS_DRM_H

#include <linux/version.h>

#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

/*
 * From 6.1, and still in 7.3: if its connector fails, the device stays marked
 * as registered, and freeing it warns.
 */
static inline int fp_drm_dev_register(struct drm_device *drm)
{
	int ret = drm_dev_register(drm, 0);

	if (ret)
		drm->registered = false;
	return ret;
}

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 11, 0) && LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
/*
 * 6.11 to 6.14: an mmap() of /dev/fbN overwrites the ->mapping of the buffer's
 * shmem pages, and nothing puts it back. Freeing the buffer then never ends,
 * because shmem keeps looking for its pages. So the buffer is held until fbdev
 * is gone, and its pages are handed back to their file first.
 */
static inline void fp_drm_fbdev_return_pages(struct drm_device *drm, void *data)
{
	struct drm_gem_shmem_object *buffer = data;
	unsigned long i;

	for (i = 0; i < buffer->base.size >> PAGE_SHIFT; i++)
		page_folio(buffer->pages[i])->mapping = buffer->base.filp->f_mapping;

	drm_gem_shmem_unpin(buffer);
	drm_gem_object_put(&buffer->base);
}

static inline int fp_drm_fbdev_protect_pages(struct drm_device *drm)
{
	struct drm_gem_shmem_object *buffer;
	int ret;

	if (!drm->fb_helper || !drm->fb_helper->fb)
		return 0;

	buffer = to_drm_gem_shmem_obj(drm_gem_fb_get_obj(drm->fb_helper->fb, 0));
	ret = drm_gem_shmem_pin(buffer);
	if (ret)
		return ret;

	drm_gem_object_get(&buffer->base);
	return drmm_add_action_or_reset(drm, fp_drm_fbdev_return_pages, buffer);
}
#else
static inline int fp_drm_fbdev_protect_pages(struct drm_device *drm)
{
	return 0;
}
#endif

#endif
