# SPDX-License-Identifier: GPL-2.0
# panelctl and its manual page. Both take the text of each command from help/.

include lib/config.mk

help_texts := $(wildcard cli/help/*.txt)

$(call objects_in,cli): cflags += -I$O/cli
$(call objects_in,cli): $O/cli/help.h
$O/cli/help.h: $(help_texts)
	mkdir -p $(@D) && for file in $^; do \
		echo "#define HELP_$$(basename $$file .txt | tr a-z A-Z) \\"; \
		sed 's/[\\"]/\\&/g; s/.*/"&\\n" \\/' $$file && echo; \
	done >$@

# Each line ".help COMMAND" becomes a heading, and that command's help as it is.
$O/cli/panelctl.1: cli/panelctl.1.in $(help_texts)
	mkdir -p $(@D) && while IFS= read -r line; do case $$line in \
		.help*) printf '.SS %s\n.RS -4\n.EX\n' "$${line#* }"; \
			sed 's/\\/\\e/g; s/-/\\-/g; s/°/\\(de/g; s/\x27/\\(aq/g' "cli/help/$${line#* }.txt"; \
			printf '.EE\n.RE\n.sp\n' ;; \
		*) printf '%s\n' "$$line" ;; \
	esac; done <$< >$@

$(eval $(call program,panelctl,$(call objects_in,cli),$O/cli/panelctl.1))
