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
link_client = mkdir -p $(@D) && $(link) $(if $(RUNPATH),-Xlinker '-rpath=$(RUNPATH)')

$O/cli/%.o $O/demo/%.o $O/examples/%.o: cflags += -Ilib
endif
