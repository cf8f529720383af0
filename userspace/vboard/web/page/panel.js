// SPDX-License-Identifier: GPL-2.0
// Gives each of the board's models a part of the page.

import { ask, keepDetails, keepWaves, modelsWithViolations, showAnswer, showFaults, showUnbound,
	showViolations } from "./sidebar.js";
import { element } from "./dom.js";
import { coverWithPlate, keys } from "./inputs.js";
import { graphicLcd, textLcd } from "./lcds.js";
import { digits, lamps, matrix } from "./leds.js";
import { connect, sender } from "./link.js";

// A picture that is wider than this gets a row of its own, below the rest.
const WIDEST_CONTROL = 500;

// By a model's kind: what draws it, and where. The order is that on the board.
const KINDS = {
	textlcd: [textLcd, "displays"],
	glcd: [graphicLcd, "displays"],
	leds: [lamps, "controls"],
	sevenseg: [digits, "controls"],
	dotmatrix: [matrix, "controls"],
	keypad: [keys, "controls"],
	buttons: [keys, "controls"],
};

const models = new Map();
// Every viewer gets each screenshot, and saves only those that it asked for.
const awaitedShots = new Set();

function parseLines(text) {
	return Object.fromEntries([...text.matchAll(/^(\S+) ?(.*)$/gm)].map(match => match.slice(1)));
}

function place(name, kind, node, area) {
	const figure = element("figure", { id: `part-${name}` }, element("div", { className: "scroller" }, node),
		element("figcaption", {}, element("span", { id: `caption-${name}` }, name)));

	figure.style.order = Object.keys(KINDS).indexOf(kind);
	document.getElementById(area).append(figure);
}

function showCaption(name, { chip, device }) {
	const model = models.get(name);

	if (!model)
		return;

	const title = chip && chip !== name.toUpperCase() ? `${name} · ${chip}` : name;

	model.caption = [title, element("code", {}, device ?? "")];
	document.getElementById(`caption-${name}`)?.replaceChildren(...model.caption);
}

function screenshotButton(name) {
	return element("button", { type: "button", className: "shot", title: `Save a picture of ${name}`,
		textContent: "PNG", onclick() {
			awaitedShots.add(name);
			ask(name, "screenshot", sender(name));
		} });
}

function saveScreenshot(name, hex) {
	if (!awaitedShots.delete(name) || !hex)
		return;

	const bytes = Uint8Array.from(hex.match(/../g), byte => parseInt(byte, 16));
	const href = URL.createObjectURL(new Blob([bytes], { type: "image/png" }));

	element("a", { href, download: `${name}.png` }).click();
	URL.revokeObjectURL(href);
}

function addModel(name, kind) {
	const [create, area] = KINDS[kind] ?? [];
	const model = { kind, part: create?.(sender(name), kind) };

	models.set(name, model);
	if (model.part)
		place(name, kind, model.part.node, area);
	if (model.part && create !== keys)
		document.getElementById(`part-${name}`).lastChild.prepend(screenshotButton(name));
	return model;
}

// A plate lies on a graphic LCD if there is one to spare.
function placePlates() {
	const glasses = [...models.values()].filter(model => model.kind === "glcd");

	[...models].filter(([, model]) => model.kind === "touch").forEach(([name, plate], index) => {
		if (plate.surface)
			return;
		plate.surface = glasses[index]?.part.canvas ?? element("div", { className: "bare" });
		if (glasses[index])
			plate.surface.closest("figure").lastChild.append(element("span", { id: `caption-${name}` }));
		else
			place(name, "glcd", plate.surface, "displays");
		document.getElementById(`caption-${name}`).replaceChildren(...plate.caption ?? [name]);
		coverWithPlate(plate.surface, sender(name));
	});
}

function showState(name, state) {
	const model = models.get(name) ?? addModel(name, state.kind);
	const picture = Object.entries(state).filter(([key]) => model.part?.shows.test(key)).join();

	if (model.part && picture !== model.picture)
		model.part.update(state);
	if (!model.picture && parseFloat(model.part?.node.style.width) > WIDEST_CONTROL)
		document.getElementById("wide").append(document.getElementById(`part-${name}`));
	model.picture = picture;
}

connect({
	state: (name, text) => showState(name, parseLines(text)),
	violations: (name, text) => showViolations(name, parseLines(text)),
	details: (name, text) => keepDetails(name, parseLines(text)),
	waves: keepWaves,
	unbound: (name, text) => showUnbound(text),
	screenshot: saveScreenshot,
	commands: (name, text) => showFaults(name, text, sender(name), models.get(name)?.kind === "textlcd"),
	caption: (name, text) => showCaption(name, parseLines(text)),
	answer: showAnswer,
	frame() {
		placePlates();
		document.getElementById("empty").hidden = models.size > 0;
	},
});

document.getElementById("clear").onclick = () =>
	modelsWithViolations().forEach(name => sender(name)("clear-violations"));
