# SPDX-License-Identifier: GPL-2.0
# The virtual board's own programs: three for the guest and, for the host, the
# web server and the reader of config.txt.

include lib/config.mk

guest_programs := $O/simctl $O/simagent $O/simshot

$O/vboard/guest/%.o: cflags += -I../drivers/sim -I../drivers/text -Ilib
$O/simctl $O/simagent: $(addprefix $O/vboard/guest/,waves.o vcd.o unbound.o)
$O/simagent: $O/vboard/guest/captions.o $(library)
$O/simshot: private ldlibs += -lpng16
$O/simshot: $(library) $(text_objects)
$(guest_programs): $O/%: $O/vboard/guest/%.o $O/vboard/guest/models.o
	$(link)

install-guest: $(guest_programs)
	install -D -t "$(DESTDIR)/usr/bin" $(guest_programs)
	install -D -t "$(DESTDIR)" vboard/guest/init
	install -D -m 644 -t "$(DESTDIR)/etc" vboard/guest/profile

$O/vboard/web/%.o: cflags += -I../drivers/text
$O/webpanel: private ldlibs += -lcivetweb -pthread
$O/webpanel: $(patsubst %.c,$O/%.o,$(wildcard vboard/web/*.c)) $(text_objects)
	$(link)

$O/vboard/pi/%.o $O/vboard/wiring/%.o: cflags += -Ioverlay -Ilib -I../drivers/text
$O/piboard: private ldlibs += -lfdt
$O/piboard: $(foreach dir,overlay vboard/pi vboard/wiring vboard/wiring/chips,$(call objects_in,$(dir))) \
		$(addprefix $O/lib/base/,text.o file.o error.o) $(text_objects)
	$(link)
