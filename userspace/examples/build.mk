# SPDX-License-Identifier: GPL-2.0
# Each example is one file, and is installed as frontpanel-NAME.

include lib/config.mk

$(foreach name,$(basename $(notdir $(wildcard examples/*.c))), \
	$(eval $(call program,frontpanel-$(name),$O/examples/$(name).o)))
