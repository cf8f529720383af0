# SPDX-License-Identifier: GPL-2.0
# The virtual board. The scripts read make's variables from their environment.

# The script gets a signal however make ends, and takes QEMU with it.
launch := exec setpriv --pdeathsig TERM

.PHONY: run kdir test test-release stress coverage bench lint docs
run:
	@$(launch) userspace/vboard/host/run.sh

kdir:
	@userspace/vboard/host/kdir.sh

test:
	@$(launch) userspace/tests/run.sh

test-release:
	@RELEASE=1 T="$${T:-^release/}" $(launch) userspace/tests/run.sh

stress:
	@STRESS=1 $(launch) userspace/tests/run.sh

coverage:
	@$(launch) make/coverage.sh

bench:
	@$(launch) userspace/bench/run.sh

lint:
	@make/lint.sh

docs:
	@make/docs.sh
