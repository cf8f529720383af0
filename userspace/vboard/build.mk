# SPDX-License-Identifier: GPL-2.0
# The programs and scripts that only the virtual board's guest has.

$O/simctl: $O/vboard/guest/simctl.o $O/vboard/guest/models.o
	$(link)

install-guest: $O/simctl
	install -D -t "$(DESTDIR)/usr/bin" $O/simctl
	install -D -t "$(DESTDIR)" vboard/guest/init
	install -D -m 644 -t "$(DESTDIR)/etc" vboard/guest/profile
