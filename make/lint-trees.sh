# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Lint for the bindings, their examples and the boards' device trees.

BINDINGS=Documentation/devicetree/bindings

# The kernel's schemas that ours refer to, or that describe nodes of our boards.
KERNEL_SCHEMAS=(leds/common.yaml leds/leds-gpio.yaml leds/backlight/{common,gpio-backlight}.yaml
	input/{input,matrix-keymap,gpio-keys}.yaml input/touchscreen/touchscreen.yaml
	spi/spi-{controller,peripheral-props}.yaml display/panel/panel-{common,timing}.yaml
	display/panel/display-timings.yaml regulator/{,fixed-}regulator.yaml
	spi/{'arm,pl022','cdns,qspi-nor','fsl,dspi','samsung,spi'}-peripheral-props.yaml
	'spi/nvidia,tegra210-quad-peripheral-props.yaml'
	'gpio/nxp,pcf8575.yaml' iio/adc/adc.yaml)

# The dt-schema tools report a fault in words, and still exit with 0.
must_be_silent() {
	local output

	output=$("$@" 2>&1) && [[ -z $output ]] && return 0
	echo "$output"
	return 1
}

make_schema() {
	local dir=$OUT/schemas

	rm -rf "$dir"
	mkdir -p "$dir"
	(cd "$SOURCE/$BINDINGS" && cp --parents "${KERNEL_SCHEMAS[@]}" "$dir")
	cp -r "$BINDINGS/." "$dir"
	dt-mk-schema -j "$dir" >"$OUT/schema.json" 2>"$OUT/schema.log"
	! grep frontpanel "$OUT/schema.log"
}

# compile_tree NAME: from standard input.
compile_tree() {
	preprocess_tree - dts dts/boards "$KERNEL_DIR/include" |
		must_be_silent dtc -Wno-unit_address_vs_reg -Wno-avoid_unnecessary_addr_size \
			-Wno-interrupt_provider -o "$OUT/trees/$1.dtb" -
}

# A root for a fragment, in the place of QEMU's.
bare_root() {
	echo '/dts-v1/; / { compatible = "linux,dummy-virt"; model = "lint";'
	echo '#address-cells = <2>; #size-cells = <2>; };'
}

check_trees() {
	local file bindings boards status=0

	mapfile -t bindings < <(files "^$BINDINGS/.*\.yaml$")
	boards=(dts/boards/*.dts)
	((${#bindings[@]})) || [[ -n $(files '^dts/') ]] || return 0

	rm -rf "$OUT/trees"
	mkdir -p "$OUT/trees"
	make_schema || status=1
	if ((${#bindings[@]})); then
		must_be_silent dt-doc-validate -u "$OUT/schemas" \
			"${bindings[@]/#$BINDINGS/$OUT/schemas}" || status=1
	fi
	for file in "${bindings[@]}"; do
		dt-extract-example "$file" | compile_tree "example-${file##*/}" || status=1
	done
	for file in "${boards[@]}"; do
		(bare_root && echo "#include \"${file##*/}\"") | compile_tree "${file##*/}" || status=1
	done

	# With -m, a compatible that has no schema is reported as well.
	dt-validate -m -s "$OUT/schema.json" "$OUT"/trees/*.dtb 2>&1 |
		grep -vP 'failed to match any schema with compatible: \[(?!.frontpanel,)' |
		must_be_silent cat || ((PIPESTATUS[2] == 0)) || status=1
	return "$status"
}
