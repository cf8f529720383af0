# SPDX-License-Identifier: GPL-2.0
# Read after userspace/Makefile, by ../library.sh.

$O/tests/host/library/%.o: cflags += -I../drivers/text -Ilib $(library_cflags)
$O/library-test: private ldlibs += $(library_libs) $(shell $(PKG_CONFIG) --libs zlib)
# dialogs.h stands in for these.
$O/library-test: private ldflags += $(addprefix -Xlinker --wrap=,fp_screen_keep_showing \
	fp_controls_open fp_controls_read fp_controls_close)
$O/library-test: $(library_objects) $O/tests/host/library/main.o
	$(link)
