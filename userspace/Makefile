# SPDX-License-Identifier: GPL-2.0
# All programs, for the machine that CC compiles for. The top Makefile and the
# virtual board's scripts call this one; each directory has its own build.mk.

O ?= $(abspath ../build/tools)
PREFIX ?= /usr/local

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
PKG_CONFIG ?= $(if $(SYSROOT),,$(CROSS_COMPILE))pkg-config
CFLAGS ?= -O2 -g

# Flags that the user's own CFLAGS must not replace
cflags := -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter \
	-Wno-missing-field-initializers -I../drivers/include/uapi $(EXTRA_WARNINGS)
ldflags :=
ldlibs :=

# The target's headers and libraries: a copy of a board's root, or unpacked packages
ifdef SYSROOT
multiarch := $(shell $(CC) -print-multiarch)
sysroot_libs := $(addprefix $(SYSROOT)/,usr/lib/$(multiarch) lib/$(multiarch) usr/lib lib)
sysroot_pc := $(subst $() ,:,$(addsuffix /pkgconfig,$(sysroot_libs) $(SYSROOT)/usr/share))
override PKG_CONFIG := PKG_CONFIG_SYSROOT_DIR=$(SYSROOT) PKG_CONFIG_PATH= \
	PKG_CONFIG_LIBDIR=$(sysroot_pc) $(PKG_CONFIG)
cflags += $(addprefix -idirafter $(SYSROOT)/usr/include,/ /$(multiarch) /libdrm)
ldflags += --sysroot=$(SYSROOT) $(foreach dir,$(sysroot_libs),-Xlinker -rpath-link=$(dir))
endif

compile = mkdir -p $(@D) && $(CC) $(cflags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<
link = $(CC) $(ldflags) $(LDFLAGS) -o $@ $(filter %.o %.a %.so,$^) $(ldlibs) $(LDLIBS)

.PHONY: tools install uninstall install-guest skipped
tools install skipped:
	@:
install-guest: install

$O/%.o: %.c
	$(compile)

include $(wildcard */build.mk)
-include $(shell find $O -name '*.d' 2>/dev/null)

.SECONDARY:
.DELETE_ON_ERROR:
