# SPDX-License-Identifier: GPL-2.0
# What the library and the programs on top of it share.

ifndef library
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../debian/changelog)
LIBDIR ?= $(PREFIX)/lib
# Programs find the library in the build tree, and under any PREFIX. The system needs no help.
RUNPATH ?= $(if $(filter /usr,$(PREFIX)),,$$ORIGIN/../lib)

library := $O/lib/libfrontpanel.so
have_library := $(shell $(PKG_CONFIG) --exists fribidi 2>/dev/null && echo yes)

objects_in = $(patsubst %.c,$O/%.o,$(wildcard $1/*.c))
text_objects := $(addprefix $O/text/,unicode.o font.o sequence.o)

$O/cli/%.o $O/demo/%.o $O/examples/%.o: cflags += -Ilib

# $(eval $(call program,NAME,OBJECTS,MANUAL PAGE)): builds, installs and uninstalls it.
define program
.PHONY: install-$1 uninstall-$1
uninstall: uninstall-$1
ifdef have_library
tools: $O/bin/$1 $3
install: install-$1
endif

$O/bin/$1: $2 $(library)
	mkdir -p $$(@D) && $$(link) $$(if $$(RUNPATH),-Xlinker '-rpath=$$(RUNPATH)')

install-$1: $O/bin/$1 $3
	install -D -m 755 -t "$$(DESTDIR)$$(PREFIX)/bin" $$<
	$(if $3,install -D -m 644 -t "$$(DESTDIR)$$(PREFIX)/share/man/man1" $3)

uninstall-$1:
	rm -f "$$(DESTDIR)$$(PREFIX)/bin/$1" "$$(DESTDIR)$$(PREFIX)/share/man/man1/$1.1"
endef
endif
