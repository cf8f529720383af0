# SPDX-License-Identifier: GPL-2.0
# Prints the modules that Kbuild will make for KDIR, as DIRECTORY/NAME. If the
# kernel's headers have gone, as they may before a removal, it prints them all.

# The Kbuild files have rules of their own.
.DEFAULT_GOAL := list

config := $(wildcard $(KDIR)/include/config/auto.conf)
include $(config)
ifeq ($(config),)
override fp-lacks :=
endif

define read-kbuild
src := $1
obj-m :=
include $1/Kbuild
modules := $$(modules) $$(addprefix $1/,$$(obj-m:.o=))
endef
$(foreach file,$(wildcard drivers/*/Kbuild),$(eval $(call read-kbuild,$(file:/Kbuild=))))

list:
	@echo $(modules)

# With need-modorder=1, reading the Kbuild files has printed their notices.
skipped:
	@:
