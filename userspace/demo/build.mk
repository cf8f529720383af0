# SPDX-License-Identifier: GPL-2.0
# frontpanel-demo and its manual page.

include lib/config.mk

.PHONY: install-demo uninstall-demo
uninstall: uninstall-demo
ifdef have_library
tools: $O/bin/frontpanel-demo
install: install-demo
endif

$O/bin/frontpanel-demo: $(call objects_in,demo) $(library)
	$(link_client)

install-demo: $O/bin/frontpanel-demo
	install -D -m 755 -t "$(DESTDIR)$(PREFIX)/bin" $^
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/man/man1" demo/frontpanel-demo.1

uninstall-demo:
	rm -f "$(DESTDIR)$(PREFIX)/bin/frontpanel-demo" \
		"$(DESTDIR)$(PREFIX)/share/man/man1/frontpanel-demo.1"
