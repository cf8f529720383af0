# SPDX-License-Identifier: GPL-2.0
# Modules and tools for a real machine.

KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
UDEVDIR ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/udev/rules.d
UNITDIR ?= $(dir $(UDEVDIR:/rules.d=))systemd/system
export KDIR DESTDIR PREFIX

tools_make = $(MAKE) -C userspace O=$(CURDIR)/build/tools$(if $(CROSS_COMPILE),-$(notdir $(CROSS_COMPILE:-=))) \
	$(if $(SYSROOT),SYSROOT=$(abspath $(SYSROOT)))
udev_rules := $(notdir $(wildcard packaging/*.rules))
status_unit = $(DESTDIR)$(UNITDIR)/frontpanel-status.service

# A packager who stages the tools on a machine without headers wants no modules.
staging_tools := $(and $(DESTDIR),$(filter file,$(origin KDIR)),$(if $(wildcard $(KDIR)),,y))

# Last, where a long build doesn't bury them
name_skipped_parts = $(tools_make) -s --no-print-directory skipped && \
	make -s --no-print-directory -f packaging/list-modules.mk KDIR="$$KDIR" need-modorder=1 \
		skipped >&2

.PHONY: all modules tools install install-modules install-tools uninstall overlays deb
all: tools modules
	+@$(name_skipped_parts)

modules:
	+@make/modules.sh "$$KDIR" build/modules

tools:
	+@$(tools_make) tools

install: install-tools $(if $(staging_tools),,install-modules)
	+@$(name_skipped_parts)
	$(if $(staging_tools),@echo "frontpanel: installed no modules: $(KDIR) doesn't exist; give KDIR=")

install-modules: modules
	@make/install-modules.sh install "$$KDIR" build/modules

install-tools:
	+@$(tools_make) install
	install -D -m 644 -t "$(DESTDIR)$(UDEVDIR)" $(addprefix packaging/,$(udev_rules))
	[ ! -e "$(DESTDIR)$(PREFIX)/bin/panelctl" ] || \
		sed 's|@PREFIX@|$(PREFIX)|' packaging/frontpanel-status.service | \
		install -D -m 644 /dev/stdin "$(status_unit)"
ifeq ($(DESTDIR),)
	getent group frontpanel >/dev/null || groupadd --system frontpanel
endif

uninstall:
	+@$(tools_make) uninstall
	rm -f $(foreach file,$(udev_rules),"$(DESTDIR)$(UDEVDIR)/$(file)") "$(status_unit)"
	@make/install-modules.sh uninstall

overlays:
	@make/overlays.sh

deb:
	@packaging/build-debs.sh
