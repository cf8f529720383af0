/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * /dev/dotmatrix: a scanned LED matrix. Each write() is one whole frame: rows
 * from the top, each padded to whole bytes, with the leftmost dot in bit 7.
 */
#ifndef _UAPI_FRONTPANEL_DOTMATRIX_H
#define _UAPI_FRONTPANEL_DOTMATRIX_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define DOTMATRIX_MAX_FRAME_SIZE	64

/* Brightness is in percent. */
#define DOTMATRIX_MAX_BRIGHTNESS	100

/**
 * struct dotmatrix_geometry - the picture as a viewer sees it
 * @width: dots in a row
 * @height: rows
 * @stride: bytes in a row; a frame has @stride * @height
 * @refresh_hz: frames scanned in a second
 * @reserved: zero
 */
struct dotmatrix_geometry {
	__u32 width;
	__u32 height;
	__u32 stride;
	__u32 refresh_hz;
	__u32 reserved[2];
};

#define DOTMATRIX_GET_GEOMETRY		_IOR(0xfb, 0x60, struct dotmatrix_geometry)
#define DOTMATRIX_GET_BRIGHTNESS	_IOR(0xfb, 0x61, __u32)
#define DOTMATRIX_SET_BRIGHTNESS	_IOW(0xfb, 0x62, __u32)

#endif
