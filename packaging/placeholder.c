// SPDX-License-Identifier: GPL-2.0
/* Takes the place of a module that didn't compile, since DKMS installs all or none. */

#include <linux/module.h>

static int __init placeholder_init(void)
{
	pr_err(KBUILD_MODNAME ": did not compile for this kernel; update frontpanel\n");
	return -ENODEV;
}
module_init(placeholder_init);

MODULE_DESCRIPTION("Placeholder for a frontpanel module that did not compile");
MODULE_LICENSE("GPL");
