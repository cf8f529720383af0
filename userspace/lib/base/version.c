// SPDX-License-Identifier: GPL-2.0

#include "frontpanel.h"

const char *fp_version(void)
{
	return FRONTPANEL_VERSION;
}
