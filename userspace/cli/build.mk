# SPDX-License-Identifier: GPL-2.0
# panelctl and its manual page.

include lib/config.mk

.PHONY: install-panelctl uninstall-panelctl
uninstall: uninstall-panelctl
ifdef have_library
tools: $O/bin/panelctl
install: install-panelctl
endif

$O/bin/panelctl: $(call objects_in,cli) $(library)
	$(link_client)

install-panelctl: $O/bin/panelctl
	install -D -m 755 -t "$(DESTDIR)$(PREFIX)/bin" $^
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/man/man1" cli/panelctl.1

uninstall-panelctl:
	rm -f "$(DESTDIR)$(PREFIX)/bin/panelctl" "$(DESTDIR)$(PREFIX)/share/man/man1/panelctl.1"
