# SPDX-License-Identifier: GPL-2.0
# The virtual board. The scripts read make's variables from their environment.

debian := userspace/vboard/host/call.sh on_debian
# The script gets a signal however make ends, and takes QEMU with it.
launch := exec $(if $(shell command -v setpriv),setpriv --pdeathsig TERM) $(debian)

# Those that judge a driver by its device, on kernels that move or differ most
device_suites := textlcd|leds|chips|keypad|keypad-lifetime|touch|glcd|buses|panel-gpio|systems
# Those that start other people's programs, boot many times, or need another of Debian's kernels
slow_suites := ^host/(launcher|pi|raspi|tutorial|webpanel-pi)$$|/(appliance|clients|insmod|udev)/
slow_suites := $(slow_suites)|^6\.1/|arm64

.PHONY: run kdir kunit test test-slow test-debug test-kernels test-delays test-release stress coverage bench lint docs
run:
	@$(launch) userspace/vboard/host/run.sh

kdir:
	@$(debian) userspace/vboard/host/kdir.sh

kunit:
	@ALL_OF=^kunit/ TAG="$${TAG:-kunit}" LIST_PASSES=1 $(launch) userspace/tests/run.sh

# T and ON choose from all suites.
test:
	@[ "$${T:-}$${ON:-}" ] || export NONE_OF='^debug/|$(slow_suites)'; $(launch) userspace/tests/run.sh

test-slow:
	@ALL_OF='$(slow_suites)' NONE_OF=^debug/ TAG="$${TAG:-slow}" $(launch) userspace/tests/run.sh

test-debug:
	@ALL_OF=^debug/ TAG="$${TAG:-debug}" $(launch) userspace/tests/run.sh

test-kernels:
	@ON="$${ON:-6.1 latest 6.12-rt-arm64}" TAG="$${TAG:-kernels}" T="$${T:-/($(device_suites))/}" \
		$(launch) userspace/tests/run.sh

test-delays:
	@$(launch) make/delete-delays.sh

test-release:
	@RELEASE=1 T="$${T:-^release/}" $(launch) userspace/tests/run.sh

stress:
	@STRESS=1 $(launch) userspace/tests/run.sh

coverage:
	@$(launch) make/coverage.sh

bench:
	@$(launch) userspace/bench/run.sh

lint:
	@$(debian) make/lint.sh

docs:
	@$(debian) make/docs.sh
