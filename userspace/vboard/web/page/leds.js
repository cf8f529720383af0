// SPDX-License-Identifier: GPL-2.0
// The parts that glow: lamps, digits and the matrix.

import { blankCanvas, element, forEachDot, hexBytes } from "./dom.js";
import { colour, look } from "./look.js";

const LEAST_DOT_PITCH = 5;

function setGlow(context, lit, state) {
	const percent = look.LEAST_GLOW + (100 - look.LEAST_GLOW) * (state.brightness ?? 100) / 100;

	context.fillStyle = lit ? colour("LED_LIT", percent) : colour("LED_UNLIT");
	context.shadowColor = colour("LED_LIT");
	context.shadowBlur = lit ? 0.12 * percent : 0;
}

export function lamps() {
	const node = element("div", { className: "lamps", role: "img" });

	return {
		node,
		shows: /^lit$/,
		update(state) {
			node.ariaLabel = state.lit;
			node.replaceChildren(...[...state.lit].map((bit, index) =>
				element("span", { className: bit === "1" ? "lit" : "" },
					element("i"), String(index + 1))));
		},
	};
}

function fillSegment(context, [x0, y0, x1, y1]) {
	const gap = 0.04, half = 0.11;
	const outline = [[gap, 0], [gap + half, half], [1 - gap - half, half], [1 - gap, 0],
		[1 - gap - half, -half], [gap + half, -half]];

	context.beginPath();
	for (const [along, across] of outline)
		context.lineTo(x0 + (x1 - x0) * along + (y1 - y0) * across,
			y0 + (y1 - y0) * along + (x1 - x0) * across);
	context.fill();
}

export function digits() {
	const node = element("canvas", { className: "smoked", role: "img" });
	const unit = 30, pitch = 1.85;

	return {
		node,
		shows: /^(segments|brightness)$/,
		update(state) {
			const cells = hexBytes(state.segments);
			const context = blankCanvas(node, (cells.length * pitch + 0.5) * unit, 3 * unit, 0.5);

			node.ariaLabel = `segments ${state.segments}`;
			context.transform(unit, 0, -0.1 * unit, unit, 0.7 * unit, 0.5 * unit);
			for (const cell of cells) {
				for (let bit = 0; bit < 7; bit++) {
					setGlow(context, cell >> bit & 1, state);
					fillSegment(context, look.segmentEnds.slice(4 * bit));
				}
				setGlow(context, cell & 0x80, state);
				context.beginPath();
				context.arc(1.38, 2, 0.13, 0, 2 * Math.PI);
				context.fill();
				context.translate(pitch, 0);
			}
		},
	};
}

export function matrix() {
	const node = element("canvas", { className: "smoked" });

	return {
		node,
		shows: /^(size|dots\.|brightness)/,
		update(state) {
			const [width, height] = state.size.split(" ").map(Number);
			const pitch = width > 16 ? 12 : 17;
			const context = blankCanvas(node, (width + 0.6) * pitch, (height + 0.6) * pitch,
				LEAST_DOT_PITCH / pitch);

			forEachDot(state, (x, y, lit) => {
				setGlow(context, lit, state);
				context.beginPath();
				context.arc((x + 0.8) * pitch, (y + 0.8) * pitch, 0.38 * pitch, 0, 2 * Math.PI);
				context.fill();
			});
		},
	};
}
