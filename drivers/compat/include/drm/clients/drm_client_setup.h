/* SPDX-License-Identifier: GPL-2.0 */
/* For kernels that lack this header. compat.h has what we need of it. */
