# SPDX-License-Identifier: GPL-2.0
# System tests and benchmarks: a program for each source file of a suite, linked
# with the suite's lib_*.c. KSELFTEST is the kernel's tools/testing/selftests.

objects_of = $(patsubst %.c,$O/%.o,$(wildcard $1))
suite_sources := $(foreach f,$(wildcard tests/*/*.c bench/*/*.c), \
	$(if $(findstring /support/,$f)$(findstring /lib_,$f),,$f))
suite_programs := $(suite_sources:%.c=$O/%)

# The harness's macros compare values of mixed signs.
$O/tests/%.o $O/bench/%.o: cflags += -Itests/support -Ibench/support -Ivboard/guest \
	-isystem $(KSELFTEST) -Wno-sign-compare
$(suite_programs): private ldlibs += -pthread -lm -Wl,--as-needed -ldrm
$(filter $O/bench/%,$(suite_programs)): $(call objects_of,bench/support/*.c)

.SECONDEXPANSION:
$(suite_programs): $O/%: $O/%.o $$(call objects_of,$$(dir $$*)lib_*.c) \
		$(call objects_of,tests/support/*.c) $O/vboard/guest/models.o
	$(link)
