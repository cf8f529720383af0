// SPDX-License-Identifier: GPL-2.0

#include "../robust/lib_inputs.c"
