/* SPDX-License-Identifier: GPL-2.0 */
/* What the drivers' parsers need of the kernel, beyond its own tools/include. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include <errno.h>
#include <linux/compiler.h>
#include <linux/kernel.h>
#include <linux/string.h>

#endif
