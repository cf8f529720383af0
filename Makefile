# SPDX-License-Identifier: GPL-2.0
# "make help" lists the commands. All output goes under build/.

MAKEFLAGS += --no-print-directory
.DEFAULT_GOAL := all

include make/target.mk make/vboard.mk

.PHONY: help clean
help:
	@cat make/help.txt

clean:
	rm -rf build
