/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's tools/include has these macros in another header. */
#include <linux/kernel.h>
