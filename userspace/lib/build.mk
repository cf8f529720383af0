# SPDX-License-Identifier: GPL-2.0
# libfrontpanel, its header, and the drivers' headers.

include lib/config.mk

soname := libfrontpanel.so.$(firstword $(subst ., ,$(VERSION)))
library_file := libfrontpanel.so.$(VERSION)
uapi_headers := $(wildcard ../drivers/include/uapi/frontpanel/*.h)
libdir = $(DESTDIR)$(LIBDIR)
includedir = $(DESTDIR)$(PREFIX)/include

.PHONY: install-library uninstall-library skip-library skip-codecs
uninstall: uninstall-library

ifdef have_library
tools: $(library)
install: install-library

library_cflags := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(library_needs)))
library_libs := $(shell $(PKG_CONFIG) --libs $(library_needs)) -lm

# $(call codec,NAME,HEADER,LIBRARY): a kind of image that is left out if its header is missing
define codec
ifeq ($$(shell $$(CC) $$(cflags) $$(CPPFLAGS) -E -include $2 -x c /dev/null >/dev/null 2>&1 && echo y),y)
library_objects += $O/lib/drawing/images/$1.o
library_libs += $3
else
missing_codecs += $1
endif
endef
library_objects := $(foreach layer,base devices drawing dialogs,$(call objects_in,lib/$(layer))) \
	$(filter-out %/jpeg.o %/gif.o,$(call objects_in,lib/drawing/images)) $(text_objects)
$(eval $(call codec,jpeg,jpeglib.h,-ljpeg))
$(eval $(call codec,gif,gif_lib.h,-lgif))
skipped: $(if $(missing_codecs),skip-codecs)
else
tools install skipped: skip-library
endif

skip-codecs:
	@echo "frontpanel: libfrontpanel won't read: $(missing_codecs). For all kinds of image," \
		"install libjpeg-dev and libgif-dev." >&2

skip-library:
	@echo "frontpanel: skipping libfrontpanel, panelctl, the demo and the examples:" \
		"$(lastword $(PKG_CONFIG)) doesn't find $(library_needs). On Debian, install" \
		"pkgconf, libfribidi-dev, libdrm-dev, libpixman-1-dev and libpng-dev for the" \
		"target's architecture$(if $(CROSS_COMPILE), in a directory; give that as SYSROOT=)." >&2

$O/lib/%.o: cflags += -fPIC -Ilib -I../drivers/text $(library_cflags) -DFRONTPANEL_VERSION='"$(VERSION)"'
$O/text/%.o: cflags += -fPIC
$O/text/%.o: ../drivers/text/%.c
	$(compile)
$O/lib/base/version.o: ../debian/changelog

$(library): private ldflags += -shared -Wl,-soname,$(soname),-z,defs \
	-Wl,--version-script=lib/libfrontpanel.map
$(library): private ldlibs += $(library_libs)
$(library): $(library_objects) lib/libfrontpanel.map
	$(link)
	ln -sf $(@F) $(@D)/$(soname)

refresh_linker_cache = $(if $(DESTDIR),,PATH="$$PATH:/sbin" ldconfig 2>/dev/null || true)

install-library: $(library)
	install -D -m 644 $(library) "$(libdir)/$(library_file)"
	ln -sf $(library_file) "$(libdir)/$(soname)"
	ln -sf $(soname) "$(libdir)/libfrontpanel.so"
	install -D -m 644 -t "$(includedir)" lib/frontpanel.h
	install -D -m 644 -t "$(includedir)/frontpanel" $(uapi_headers)
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
		lib/frontpanel.pc.in | install -D -m 644 /dev/stdin "$(libdir)/pkgconfig/frontpanel.pc"
	$(refresh_linker_cache)

uninstall-library:
	rm -f $(foreach name,$(library_file) $(soname) libfrontpanel.so pkgconfig/frontpanel.pc, \
		"$(libdir)/$(name)")
	rm -f "$(includedir)/frontpanel.h" \
		$(foreach name,$(notdir $(uapi_headers)),"$(includedir)/frontpanel/$(name)")
	rmdir "$(includedir)/frontpanel" 2>/dev/null || true
	$(refresh_linker_cache)
