# SPDX-License-Identifier: GPL-2.0
# Each example is one file, and is installed as frontpanel-NAME.

include lib/config.mk

examples := $(patsubst examples/%.c,$O/bin/frontpanel-%,$(wildcard examples/*.c))

.PHONY: install-examples uninstall-examples
uninstall: uninstall-examples
ifdef have_library
tools: $(examples)
install: install-examples
endif

$(examples): $O/bin/frontpanel-%: $O/examples/%.o $(library)
	$(link_client)

install-examples: $(examples)
	install -D -m 755 -t "$(DESTDIR)$(PREFIX)/bin" $^

uninstall-examples:
	rm -f $(foreach name,$(notdir $(examples)),"$(DESTDIR)$(PREFIX)/bin/$(name)")
