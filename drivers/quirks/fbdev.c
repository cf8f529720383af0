// SPDX-License-Identifier: GPL-2.0
/*
 * Maps /dev/fbN in the place of fbdev's deferred I/O, which has two faults:
 *
 * - From 6.1, and still in 7.3, it remembers one device node of a display, and
 *   holds no reference to it. If that node is deleted while the display is
 *   mapped through another, it uses freed memory.
 * - From 6.11 to 6.14 it takes the buffer's pages away from their shmem file,
 *   and freeing the buffer then never ends.
 *
 * Here a store to a clean page notes the file that it came through. A little
 * later that file's mappings are dropped, to catch the next store, and DRM is told.
 *
 * write() is wrapped for a third fault, described below.
 *
 * A program may map the node as soon as it appears. So this wraps the probe in
 * which DRM sets up the fb_info, and is in place before that is registered.
 */

#include <linux/fb.h>
#include <linux/file.h>
#include <linux/mm.h>
#include <linux/pagemap.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "drm.h"

/* Its reference to the file keeps the node and the fb_info alive. */
struct fp_fbdev_writer {
	struct list_head link;
	struct file *file;
};

static struct fp_fbdev *to_fp_fbdev(struct fb_info *info)
{
	return container_of(info->fbops, struct fp_fbdev, ops);
}

static struct page *fp_fbdev_page(struct fb_info *info, pgoff_t index)
{
	if (index >= PFN_UP(info->fix.smem_len))
		return NULL;
	return vmalloc_to_page(info->screen_buffer + index * PAGE_SIZE);
}

static vm_fault_t fp_fbdev_fault(struct vm_fault *vmf)
{
	vmf->page = fp_fbdev_page(vmf->vma->vm_private_data, vmf->pgoff);
	if (!vmf->page)
		return VM_FAULT_SIGBUS;

	get_page(vmf->page);
	return 0;
}

static int fp_fbdev_add_writer(struct fp_fbdev *fbdev, struct file *file)
{
	struct fp_fbdev_writer *writer;

	list_for_each_entry(writer, &fbdev->writers, link) {
		if (writer->file == file)
			return 0;
	}

	writer = kmalloc(sizeof(*writer), GFP_KERNEL);
	if (!writer)
		return -ENOMEM;

	writer->file = get_file(file);
	list_add(&writer->link, &fbdev->writers);
	return 0;
}

/* The page stays locked until it has become writable. */
static vm_fault_t fp_fbdev_page_mkwrite(struct vm_fault *vmf)
{
	struct fb_info *info = vmf->vma->vm_private_data;
	struct fp_fbdev *fbdev = to_fp_fbdev(info);

	guard(mutex)(&fbdev->lock);
	if (fp_fbdev_add_writer(fbdev, vmf->vma->vm_file))
		return VM_FAULT_OOM;

	lock_page(vmf->page);
	schedule_delayed_work(&info->deferred_work, info->fbdefio->delay);
	return VM_FAULT_LOCKED;
}

static const struct vm_operations_struct fp_fbdev_vm_ops = {
	.fault = fp_fbdev_fault,
	.page_mkwrite = fp_fbdev_page_mkwrite,
};

static int fp_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma)
{
	vma->vm_ops = &fp_fbdev_vm_ops;
	vma->vm_private_data = info;
	return 0;
}

/* DRM takes all from the first page to the last as damaged. */
static void fp_fbdev_damage_all(struct fb_info *info)
{
	struct fb_deferred_io_pageref first = { .offset = 0 };
	struct fb_deferred_io_pageref last = { .offset = (info->fix.smem_len - 1) & PAGE_MASK };
	LIST_HEAD(pages);

	list_add(&last.list, &pages);
	list_add(&first.list, &pages);
	info->fbdefio->deferred_io(info, &pages);
}

/* From 6.1 to 7.0: DRM sees no damage in a write that ends its only line. */
static ssize_t fp_fbdev_write(struct fb_info *info, const char __user *data, size_t size,
			      loff_t *at)
{
	ssize_t written = to_fp_fbdev(info)->write(info, data, size, at);

	if (written > 0 && written <= info->fix.line_length && !((u32)*at % info->fix.line_length))
		fp_fbdev_damage_all(info);
	return written;
}

static void fp_fbdev_flush(struct work_struct *work)
{
	struct fb_info *info = container_of(to_delayed_work(work), struct fb_info, deferred_work);
	struct fp_fbdev *fbdev = to_fp_fbdev(info);
	struct fp_fbdev_writer *writer, *next;
	struct page *page;

	guard(mutex)(&fbdev->lock);
	if (list_empty(&fbdev->writers))
		return;

	/* A page that is about to become writable must do so before it is unmapped. */
	for (pgoff_t index = 0; (page = fp_fbdev_page(info, index)); index++) {
		lock_page(page);
		unlock_page(page);
	}

	list_for_each_entry(writer, &fbdev->writers, link)
		unmap_mapping_range(writer->file->f_mapping, 0, 0, false);
	fp_fbdev_damage_all(info);

	list_for_each_entry_safe(writer, next, &fbdev->writers, link) {
		list_del(&writer->link);
		fput(writer->file);
		kfree(writer);
	}
}

static int fp_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes)
{
#ifdef FP_FBDEV_PROBE_IS_THE_HELPERS
	struct fp_fbdev *fbdev = container_of(helper->funcs, struct fp_fbdev, funcs);
#else
	struct fp_fbdev *fbdev = container_of(helper->dev->driver, struct fp_fbdev, driver);
#endif
	struct fb_info *info;
	int ret;

	ret = fbdev->probe(helper, sizes);
	if (ret)
		return ret;

	info = fp_fb_helper_info(helper);
	fbdev->ops = *info->fbops;
	info->fbops = &fbdev->ops;
	if (fbdev->no_console)
		fp_fbcon_hide(&fbdev->ops);
	if (!info->fbdefio)
		return 0;

	mutex_init(&fbdev->lock);
	INIT_LIST_HEAD(&fbdev->writers);
	fbdev->ops.fb_mmap = fp_fbdev_mmap;
	fbdev->write = fbdev->ops.fb_write;
	fbdev->ops.fb_write = fp_fbdev_write;
	/* It is fbdev's own work item, so that fsync() and the clean-up still wait for it. */
	INIT_DELAYED_WORK(&info->deferred_work, fp_fbdev_flush);
	return 0;
}

void fp_fbdev_hook_driver(struct fp_fbdev *fbdev, struct drm_device *drm)
{
#ifndef FP_FBDEV_PROBE_IS_THE_HELPERS
	fbdev->probe = drm->driver->fbdev_probe;
	fbdev->driver = *drm->driver;
	fbdev->driver.fbdev_probe = fp_fbdev_probe;
	drm->driver = &fbdev->driver;
#endif
}

/* One call makes the helper and registers its node. In between, it only asks for the modes. */
void fp_fbdev_hook_helper(struct fp_fbdev *fbdev, struct drm_device *drm)
{
#ifdef FP_FBDEV_PROBE_IS_THE_HELPERS
	struct drm_fb_helper *helper = READ_ONCE(drm->fb_helper);

	if (!helper || helper->funcs == &fbdev->funcs)
		return;

	fbdev->probe = helper->funcs->fb_probe;
	fbdev->funcs = *helper->funcs;
	fbdev->funcs.fb_probe = fp_fbdev_probe;
	helper->funcs = &fbdev->funcs;
#endif
}
