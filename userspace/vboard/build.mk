# SPDX-License-Identifier: GPL-2.0
# The virtual board's own programs: two for the guest, and the host's web server.

guest_programs := $O/simctl $O/simagent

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
