/* SPDX-License-Identifier: GPL-2.0 */
/* panelctl selftest */
#ifndef PANELCTL_SELFTEST_H
#define PANELCTL_SELFTEST_H

#include "panelctl.h"

/* selftest.c. Says what the device should show now, and leaves time to look. */
__format(1, 2) void expect(const char *format, ...);

/* patterns.c. Each leaves its device blank. */
void test_leds(void);
void test_seg(const char *path);
void test_lcd(const char *path);
void test_matrix(const char *path);
void test_display(const char *path);

#endif
