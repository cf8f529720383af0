// SPDX-License-Identifier: GPL-2.0
/* A display through DRM: its first connected output, and one dumb buffer. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include <drm_fourcc.h>
#include <frontpanel/glcd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "drawing/display.h"

struct fp_kms {
	struct fp_node node;
	struct fp_surface *surface;
	drmModeModeInfo mode;
	uint32_t connector, crtc, framebuffer;
	uint8_t *map;
	size_t map_size;
	bool active;
};

static const struct layout {
	uint32_t fourcc;
	enum fp_format format;
	unsigned int bytes;
} layouts[] = {
	{ DRM_FORMAT_XRGB8888, FP_RGB888, 4 },
	{ DRM_FORMAT_RGB565, FP_RGB565, 2 },
	{ DRM_FORMAT_XRGB1555, FP_RGB555, 2 },
	{ DRM_FORMAT_RGB332, FP_RGB332, 1 },
};

static uint32_t find_crtc(int fd, const drmModeRes *resources, const drmModeConnector *connector)
{
	uint32_t crtc = 0;

	for (int i = 0; i < connector->count_encoders; i++) {
		drmModeEncoder *encoder = drmModeGetEncoder(fd, connector->encoders[i]);

		if (encoder && encoder->encoder_id == connector->encoder_id && encoder->crtc_id)
			crtc = encoder->crtc_id;
		else if (encoder && encoder->possible_crtcs && !crtc)
			crtc = resources->crtcs[ffs(encoder->possible_crtcs) - 1];
		drmModeFreeEncoder(encoder);
	}
	return crtc;
}

/* The kernel lists the preferred mode first, and then the others from the largest. */
static const drmModeModeInfo *find_mode(const drmModeConnector *connector)
{
	for (int i = 0; i < connector->count_modes; i++) {
		if (MAX(connector->modes[i].hdisplay, connector->modes[i].vdisplay) <= FP_MAX_SIDE)
			return &connector->modes[i];
	}
	return NULL;
}

static int find_output(struct fp_kms *kms)
{
	drmModeRes *resources = drmModeGetResources(kms->node.fd);

	for (int i = 0; resources && i < resources->count_connectors && !kms->crtc; i++) {
		const drmModeModeInfo *mode;
		drmModeConnector *connector;

		connector = drmModeGetConnector(kms->node.fd, resources->connectors[i]);
		mode = connector ? find_mode(connector) : NULL;
		if (mode) {
			kms->connector = connector->connector_id;
			kms->mode = *mode;
			kms->crtc = find_crtc(kms->node.fd, resources, connector);
		}
		drmModeFreeConnector(connector);
	}
	drmModeFreeResources(resources);
	if (!kms->crtc)
		return fp_fail(ENODEV, "no display is connected to %s; %s", kms->node.device.path,
			       "\"panelctl list --all\" shows the others");
	return 0;
}

static int add_framebuffer(struct fp_kms *kms, const struct layout *layout)
{
	struct drm_mode_create_dumb dumb = {
		.width = kms->mode.hdisplay,
		.height = kms->mode.vdisplay,
		.bpp = 8 * layout->bytes,
	};
	uint32_t handles[4] = { }, pitches[4] = { }, offsets[4] = { };
	struct drm_mode_map_dumb where = { };
	void *map;

	if (fp_node_ioctl(&kms->node, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return -errno;
	handles[0] = dumb.handle;
	pitches[0] = dumb.pitch;
	if (drmModeAddFB2(kms->node.fd, dumb.width, dumb.height, layout->fourcc, handles, pitches,
			  offsets, &kms->framebuffer, 0))
		return fp_fail_on_device(kms->node.device.path);

	where.handle = dumb.handle;
	if (fp_node_ioctl(&kms->node, DRM_IOCTL_MODE_MAP_DUMB, &where))
		return -errno;
	map = mmap64(NULL, dumb.size, PROT_WRITE, MAP_SHARED, kms->node.fd, where.offset);
	if (map == MAP_FAILED)
		return fp_fail_on_device(kms->node.device.path);

	kms->map = map;
	kms->map_size = dumb.size;
	*kms->surface = (struct fp_surface){ dumb.width, dumb.height, layout->format,
					     dumb.width * layout->bytes, dumb.pitch };
	return 0;
}

static int set_up(struct fp_kms *kms, const struct fp_device *device)
{
	int ret = fp_node_open(&kms->node, device, O_RDWR);
	drmVersion *version;
	bool mono;

	if (ret)
		return ret;

	version = drmGetVersion(kms->node.fd);
	if (!version)
		return fp_fail_wrong_kind(device);
	mono = fp_driver_is_ours(kms->node.fd) || fp_kernel_driver_is_mono(version->name);
	drmFreeVersion(version);

	if (!drmIsMaster(kms->node.fd))
		return fp_fail(EBUSY, "another program is drawing on %s; stop that first",
			       device->path);
	ret = find_output(kms);
	if (ret)
		return ret;

	for (size_t i = 0; i < ARRAY_SIZE(layouts) && !kms->map; i++)
		ret = add_framebuffer(kms, &layouts[i]);
	kms->surface->mono = mono;
	return ret;
}

struct fp_kms *fp_kms_open(const struct fp_device *device, struct fp_surface *surface)
{
	struct fp_kms *kms = fp_allocate(sizeof(*kms));

	if (!kms)
		return NULL;
	kms->surface = surface;
	if (!set_up(kms, device))
		return kms;
	fp_kms_close(kms);
	return NULL;
}

int fp_kms_show(struct fp_kms *kms, const uint8_t *pixels, int top, int bottom)
{
	const struct fp_surface *surface = kms->surface;
	drmModeClip damage = { 0, top, surface->width, bottom };
	int ret;

	for (int y = top; y < bottom; y++)
		memcpy(kms->map + y * surface->stride, pixels + y * surface->row_size,
		       surface->row_size);

	if (kms->active)
		ret = drmModeDirtyFB(kms->node.fd, kms->framebuffer, &damage, 1);
	else
		ret = drmModeSetCrtc(kms->node.fd, kms->crtc, kms->framebuffer, 0, 0,
				     &kms->connector, 1, &kms->mode);
	/* Hardware that scans the buffer itself has no use for damage. */
	if (ret && !(kms->active && errno == ENOSYS))
		return fp_fail_on_device(kms->node.device.path);
	kms->active = true;
	return 0;
}

/* The kernel frees the buffers with the file. */
void fp_kms_close(struct fp_kms *kms)
{
	if (kms->map)
		munmap(kms->map, kms->map_size);
	fp_node_close(&kms->node);
	free(kms);
}

/* To another driver, the number of the ioctl may mean anything. */
static bool knows_repair(int fd)
{
	drmVersion *version = drmGetVersion(fd);
	bool known = version && fp_driver_is_ours(fd);

	drmFreeVersion(version);
	return known;
}

int fp_kms_repair(const struct fp_device *device)
{
	struct fp_node node;
	int ret = fp_node_open(&node, device, O_RDWR);

	if (ret)
		return ret;

	if (knows_repair(node.fd))
		ret = fp_node_ioctl(&node, DRM_IOCTL_GLCD_REPAIR, NULL);
	else
		ret = fp_fail(EOPNOTSUPP, "%s: only a KS0108 or an ST7565R, %s", device->path,
			      "or another display with a frontpanel driver, can be repaired");
	fp_node_close(&node);
	return ret;
}
