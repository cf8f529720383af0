# SPDX-License-Identifier: GPL-2.0

subdir-ccflags-y := -I$(src)/drivers/include

obj-m := $(patsubst $(src)/%Kbuild,%,$(sort $(wildcard $(src)/drivers/*/Kbuild)))

# The virtual board and the unit tests are of no use on a real board.
ifneq ($(FP_SIM),y)
obj-m := $(filter-out drivers/sim/,$(obj-m))
endif
ifeq ($(FP_KUNIT),y)
obj-m += kunit/
endif
