// SPDX-License-Identifier: GPL-2.0
/* A module whose code has moved into its users. Scripts that load it keep working. */

#include <linux/module.h>

MODULE_DESCRIPTION("Empty; kept for insmod scripts of an earlier frontpanel");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
