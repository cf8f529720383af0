# SPDX-License-Identifier: GPL-2.0
#
# $(call fp-module,NAME,OPTIONS) gives NAME.o if the kernel has each of the
# options, and otherwise a notice. Kbuild reads a file several times;
# need-modorder marks the pass that compiles. FP_SKIP lists modules to leave out.

fp-lacks = $(strip $(foreach o,$1,$(if $(CONFIG_$o),,CONFIG_$o)))
fp-notice = $(if $(need-modorder),$(info frontpanel: skipping $1: this kernel lacks $2))
fp-module = $(if $(call fp-lacks,$2),$(call fp-notice,$1,$(call fp-lacks,$2)),$(call fp-wanted,$1))
fp-wanted = $(addsuffix .o,$(filter-out $(FP_SKIP),$1))

# $(call fp-link,MODULE,DIRECTORY,SOURCES) compiles a directory's sources once more, into
# MODULE. Drivers share code this way, since a module for it would break users' insmod lists.
define fp-link-rule
$1-y += $(patsubst %,$1-%.o,$3)
$(patsubst %,$(obj)/$1-%.o,$3): $(obj)/$1-%.o: $(src)/../$2/%.c FORCE
	$$(call if_changed_rule,cc_o_c)
endef
fp-link = $(eval $(call fp-link-rule,$1,$2,$3))

# What any driver with a matrix of keys takes from keypad/
fp-keys := input properties report scanner debounce ghost

# Release 0.2.0 had these modules, so insmod scripts name them. They are empty now.
fp-retired := core/fp_timing text/fp_text keypad/fp_keypad_core dotmatrix/fp_dotmatrix_core \
	textlcd/fp_textlcd_i2c
fp-retired-here := $(foreach m,$(fp-retired),$(if $(filter %drivers/$(dir $m),$(src)/),$(notdir $m)))
obj-m += $(call fp-wanted,$(fp-retired-here))
$(foreach m,$(fp-retired-here),$(call fp-link,$m,core,retired))

# ONLY="word ..." leaves out directories and unit tests that have none of the
# words in their names.
fp-has = $(strip $(foreach w,$2,$(findstring $w,$1)))
# A driver also needs the directories whose headers it includes.
fp-drivers := $(dir $(lastword $(MAKEFILE_LIST)))
fp-named := $(wildcard $(ONLY:%=$(fp-drivers)*%*/))
fp-words := $(ONLY) $(if $(fp-named),$(shell grep -RhoP 'include "\.\./\K\w+/' $(fp-named)))
fp-has-word = $(call fp-has,$1,$(fp-words) core sim/ buses)
fp-chosen = $(if $(ONLY),$(foreach n,$1,$(if $(call fp-has-word,$n),$n)),$1)
fp-subdirs = $(call fp-chosen,$(patsubst $1/%Kbuild,%,$(sort $(wildcard $1/*/Kbuild))))
