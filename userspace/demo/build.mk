# SPDX-License-Identifier: GPL-2.0
# frontpanel-demo and its manual page.

include lib/config.mk

$(eval $(call program,frontpanel-demo,$(call objects_in,demo),demo/frontpanel-demo.1))
