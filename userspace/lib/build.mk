# SPDX-License-Identifier: GPL-2.0
# libfrontpanel, its header, and the drivers' headers.

include lib/config.mk

soname := libfrontpanel.so.$(firstword $(subst ., ,$(VERSION)))
library_file := libfrontpanel.so.$(VERSION)
uapi_headers := $(wildcard ../drivers/include/uapi/frontpanel/*.h)
libdir = $(DESTDIR)$(LIBDIR)
includedir = $(DESTDIR)$(PREFIX)/include

.PHONY: install-library uninstall-library skip-library skip-graphics
uninstall: uninstall-library

ifdef have_library
tools: $(library)
install: install-library

library_objects := $(text_objects) \
	$(foreach dir,base devices drawing drawing/images dialogs,$(call objects_in,lib/$(dir)))
library_cflags := $(patsubst -I%,-isystem %,$(foreach name,fribidi libdrm pixman-1 libpng, \
	$(shell $(PKG_CONFIG) --cflags $(name) 2>/dev/null)))

libs_of = $(shell $(PKG_CONFIG) --libs $1 2>/dev/null)
if_header = $(shell $(CC) $(cflags) $(CPPFLAGS) -E -include $1 -x c /dev/null >/dev/null 2>&1 && echo $2)
library_libs := $(call libs_of,fribidi) -lm

# $(call optional,FILE,PACKAGE,LINKER FLAGS): without flags, drawing/left_out.c stands in for it.
define optional
ifneq ($3,)
library_libs += $3
else
library_objects := $$(filter-out $O/lib/drawing/$1.o,$$(library_objects))
missing_packages += $2
endif
endef
$(eval $(call optional,kms,libdrm-dev,$(call libs_of,libdrm)))
$(eval $(call optional,images/draw,libpixman-1-dev,$(call libs_of,pixman-1)))
$(eval $(call optional,images/png,libpng-dev,$(call libs_of,libpng)))
$(eval $(call optional,images/jpeg,libjpeg-dev,$(call if_header,jpeglib.h,-ljpeg)))
$(eval $(call optional,images/gif,libgif-dev,$(call if_header,gif_lib.h,-lgif)))
skipped: $(if $(missing_packages),skip-graphics)
else
tools install skipped: skip-library
endif

skip-graphics:
	@echo "frontpanel: libfrontpanel lacks some graphics. For all displays and images," \
		"install: $(missing_packages)" >&2

skip-library:
	@echo "frontpanel: skipping libfrontpanel, panelctl, the demo and the examples:" \
		"$(lastword $(PKG_CONFIG)) doesn't find fribidi. On Debian, install pkgconf," \
		"libfribidi-dev and, for graphics, libdrm-dev, libpixman-1-dev and libpng-dev for the" \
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
