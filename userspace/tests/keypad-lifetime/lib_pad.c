// SPDX-License-Identifier: GPL-2.0

#include "../keypad/lib_pad.c"
