/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's tools/include has most of these macros in another header. */
#include <linux/kernel.h>

#ifndef clamp_t
#define clamp_t(type, value, low, high) clamp((type)(value), (type)(low), (type)(high))
#endif
