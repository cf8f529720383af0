// SPDX-License-Identifier: GPL-2.0
// The liquid crystal displays, dot by dot.

import { blankCanvas, element, forEachDot, hexBytes } from "./dom.js";
import { colour, look } from "./look.js";

const FIRST_ROM_CODE = 16;
// At 250 kHz, an HD44780 swaps the blinking cell every 409.6 ms.
const BLINK_MS = 410;
const LEAST_PITCH = 2;

function glass(className) {
	const canvas = element("canvas", { role: "img" });
	const pane = element("div", { className: "pane" }, canvas);

	return { canvas, pane, node: element("div", { className: `bezel ${className}` }, pane) };
}

// The rows of dots in one cell, with the cursor if it is there.
function cellDots(state, column, row, code, character, blinkOn) {
	const height = state.font === "5x10" ? 11 : 8;
	// A 40x4 has two chips, with two rows and eight glyphs each.
	const slot = (code & 7) + (state.chips === "2" && row >= 2 ? 8 : 0);
	const shape = code < FIRST_ROM_CODE ? hexBytes(state[`cgram.${slot}`]) :
		look.font[character.codePointAt(0)] ?? look.font.none;
	const dots = Array.from({ length: height }, (_, y) => shape[y] ?? 0);

	if (column === +state["cursor-column"] && row === +state["cursor-row"]) {
		if (+state.cursor)
			dots[height - 1] = 31;
		if (+state.blink && blinkOn)
			dots.fill(31);
	}
	return dots;
}

function drawText(canvas, state, blinkOn) {
	const pitch = state.columns > 20 ? 3 : 4;
	const cellHeight = state.font === "5x10" ? 12 : 9;
	const context = blankCanvas(canvas, (state.columns * 6 - 1) * pitch,
		(state.rows * cellHeight - 1) * pitch, LEAST_PITCH / pitch);

	for (let row = 0; row < state.rows; row++) {
		const characters = [...state[`text.${row}`]];

		hexBytes(state[`codes.${row}`]).forEach((code, column) => {
			cellDots(state, column, row, code, characters[column], blinkOn).forEach((bits, y) => {
				for (let x = 0; x < 5; x++) {
					context.fillStyle = colour("TEXT_INK", bits & 16 >> x ? 100 : look.UNLIT_INK);
					context.fillRect((column * 6 + x) * pitch, (row * cellHeight + y) * pitch,
						pitch - 0.5, pitch - 0.5);
				}
			});
		});
	}
}

export function textLcd() {
	const { canvas, pane, node } = glass("green");
	let shown, blinkOn = false;

	setInterval(() => {
		blinkOn = !blinkOn;
		if (shown && +shown.blink)
			drawText(canvas, shown, blinkOn);
	}, BLINK_MS);

	return {
		node,
		shows: /^(codes\.|cgram\.|cursor|blink|backlight|font)/,
		update(state) {
			shown = state;
			pane.classList.toggle("dark", !+state.backlight);
			canvas.ariaLabel = Array.from({ length: state.rows },
				(_, row) => state[`text.${row}`]).join("\n");
			drawText(canvas, state, blinkOn);
		},
	};
}

export function graphicLcd() {
	const { canvas, pane, node } = glass("blue");
	const pitch = 3;

	return {
		node,
		canvas,
		shows: /^(size|dots\.|backlight|contrast)/,
		update(state) {
			const [width, height] = state.size.split(" ").map(Number);
			const context = blankCanvas(canvas, width * pitch, height * pitch, LEAST_PITCH / pitch);
			const ink = colour("GRAPHIC_INK", look.LEAST_CONTRAST + (state.contrast ?? 32) * look.CONTRAST_STEP);

			pane.classList.toggle("dark", !+state.backlight);
			forEachDot(state, (x, y, lit) => {
				context.fillStyle = lit ? ink : `rgb(0 0 0 / ${look.UNLIT_INK}%)`;
				context.fillRect(x * pitch, y * pitch, pitch - 0.3, pitch - 0.3);
			});
		},
	};
}
