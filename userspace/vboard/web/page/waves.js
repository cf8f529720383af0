// SPDX-License-Identifier: GPL-2.0
// The waveform round a violation.

import { blankCanvas, element } from "./dom.js";

const STEPS_BEFORE = 36, STEPS_AFTER = 10;
const STEP_WIDTH = 17, ROW_HEIGHT = 22, SCALE_HEIGHT = 58;

function duration(ns) {
	const unit = Math.min(Math.floor(Math.log10(ns) / 3), 3);

	return `${+(ns / 1000 ** unit).toPrecision(3)} ${["ns", "µs", "ms", "s"][unit]}`;
}

// Gives the signals of each rule. Their edges are in ns from the violation.
export function parseWaves(text) {
	const rules = new Map();
	let signals;

	for (const [name, level, ...edges] of text.split("\n").map(line => line.split(" "))) {
		if (name === "rule")
			rules.set(level, signals = []);
		else if (name)
			signals.push({ name, level: +level, edges: edges.map(Number) });
	}
	return rules;
}

// Nanoseconds and seconds must both show, so edges are evenly spaced and each gap is labelled.
// The names stay in view, while the waves may have to scroll.
export function drawWaves(names, canvas, signals) {
	const all = [...new Set([0, ...signals.flatMap(signal => signal.edges)])].sort((a, b) => a - b);
	const moment = all.indexOf(0);
	const times = all.slice(Math.max(moment - STEPS_BEFORE, 0), moment + STEPS_AFTER + 1);
	const xOf = time => (times.indexOf(time) + 1) * STEP_WIDTH;
	const width = xOf(times.at(-1)) + STEP_WIDTH;
	const height = SCALE_HEIGHT + signals.length * ROW_HEIGHT;
	const context = blankCanvas(canvas, width, height, 1);

	names.replaceChildren(...signals.map(signal => element("li", {}, signal.name)));
	names.style.paddingTop = `${SCALE_HEIGHT}px`;
	names.style.lineHeight = `${ROW_HEIGHT}px`;
	canvas.ariaLabel = signals.map(signal => signal.name).join(" ");
	context.font = "11px monospace";
	context.fillStyle = "#ff5a3c";
	context.fillRect(xOf(0) - 1.5, 0, 3, height);
	context.fillStyle = "#93a0ad";
	context.rotate(-Math.PI / 2);
	times.slice(1).forEach((time, index) =>
		context.fillText(duration(time - times[index]), 6 - SCALE_HEIGHT, xOf(time) - 4));
	context.rotate(Math.PI / 2);

	context.strokeStyle = "#7dff8a";
	signals.forEach(({ level, edges }, row) => {
		const y = () => SCALE_HEIGHT + row * ROW_HEIGHT + (level ? 3.5 : 16.5);

		level ^= edges.filter(time => time < times[0]).length & 1;
		context.beginPath();
		context.moveTo(0, y());
		for (const time of edges.filter(edge => times.includes(edge))) {
			context.lineTo(xOf(time), y());
			level ^= 1;
			context.lineTo(xOf(time), y());
		}
		context.lineTo(width, y());
		context.stroke();
	});
	canvas.parentNode.scrollLeft = xOf(0) - canvas.parentNode.clientWidth * 2 / 3;
}
