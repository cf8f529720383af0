// SPDX-License-Identifier: GPL-2.0
/* The benchmark draws in the same way as the tests. */

#include "../../tests/glcd/lib_panel.c"
