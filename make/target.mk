# SPDX-License-Identifier: GPL-2.0
# Modules and tools for a real machine.

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
export KDIR ARCH CROSS_COMPILE DESTDIR PREFIX

tools_make = $(MAKE) -C userspace O=$(CURDIR)/build/tools$(CROSS_COMPILE:%-=-$(notdir %))

.PHONY: all modules tools
all: modules tools

modules:
	+@make/modules.sh "$$KDIR" build/modules

tools:
	+@$(tools_make) tools
