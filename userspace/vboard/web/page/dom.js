// SPDX-License-Identifier: GPL-2.0
// Small helpers for building the page. Text from the board only ever becomes text.

export function element(tag, properties = {}, ...children) {
	const node = Object.assign(document.createElement(tag), properties);

	node.append(...children);
	return node;
}

// Clears the canvas, and returns a context that draws in CSS pixels. Where room is short,
// the picture shrinks to leastScale of its size, and beyond that it scrolls.
export function blankCanvas(canvas, width, height, leastScale) {
	const scale = Math.ceil(window.devicePixelRatio);
	const context = canvas.getContext("2d");

	canvas.width = width * scale;
	canvas.height = height * scale;
	canvas.style.width = `${width}px`;
	canvas.style.minWidth = `${width * leastScale}px`;
	context.scale(scale, scale);
	return context;
}

export function hexBytes(text) {
	return text.split(" ").map(byte => parseInt(byte, 16));
}

// Calls draw(x, y, lit) for each dot of a state that has "size" and "dots.Y".
export function forEachDot(state, draw) {
	const [width, height] = state.size.split(" ").map(Number);

	for (let y = 0; y < height; y++) {
		const row = state[`dots.${y}`];

		for (let x = 0; x < width; x++)
			draw(x, y, parseInt(row[x >> 2], 16) & 8 >> (x & 3));
	}
}
