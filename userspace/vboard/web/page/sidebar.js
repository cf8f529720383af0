// SPDX-License-Identifier: GPL-2.0
// Beside the board: the rules that were broken, and the faults to inject.

import { element } from "./dom.js";
import { drawWaves, parseWaves } from "./waves.js";

const broken = new Map();
const details = new Map();
const waves = new Map();
const faultGroups = new Map();
// Every viewer gets each answer. This is the "MODEL: COMMAND" that this one waits for.
let awaited;

// Each is "TIME SENTENCE", by its rule.
export function keepDetails(model, sentences) {
	details.set(model, sentences);
}

export function keepWaves(model, text) {
	waves.set(model, parseWaves(text));
}

function explain(model, rule) {
	const dialog = document.getElementById("explanation");
	const signals = waves.get(model)?.get(rule) ?? [];

	dialog.querySelector("h3").textContent = `${model}: ${rule}`;
	dialog.querySelector("p").textContent = details.get(model)?.[rule]?.replace(/^\d+ /, "") +
		(signals.length ? "" : " No wires were recorded then.");
	document.getElementById("waves").hidden = !signals.length;
	dialog.showModal();
	drawWaves(dialog.querySelector("ul"), dialog.querySelector("canvas"), signals);
}

// An item outlives a change of its count, which would otherwise swallow a click.
export function showViolations(model, counts) {
	const list = document.getElementById("violations");

	broken.set(model, Object.entries(counts).filter(([, count]) => +count));
	for (const [rule, count] of Object.entries(counts)) {
		const id = `violation-${model}-${rule}`;

		if (+count && !document.getElementById(id))
			list.append(element("li", { id }, element("button",
				{ type: "button", onclick: () => explain(model, rule) },
				`${model}: ${rule}`, element("b"))));
		if (+count)
			document.getElementById(id).querySelector("b").textContent = count;
		else
			document.getElementById(id)?.remove();
	}
}

// This comes last in the board's first report, so from here on the list is whole.
export function showUnbound(text) {
	document.getElementById("unbound").textContent = text;
	document.getElementById("violations").classList.add("known");
}

export function modelsWithViolations() {
	return [...broken].filter(([, rules]) => rules.length).map(([name]) => name);
}

function say(text, isError) {
	Object.assign(document.getElementById("answer"),
		{ textContent: text, className: isError ? "error" : "" });
}

// Sends a command, and says what comes of it.
export function ask(model, command, send) {
	awaited = `${model}: ${command}`;
	say(`${awaited}: no answer yet`, false);
	send(command);
}

export function showAnswer(model, text) {
	const [command, refusal] = text.split("\n");

	if (`${model}: ${command}` !== awaited)
		return;
	say(`${awaited}: ${refusal ? `refused; ${refusal}` : "done"}`, Boolean(refusal));
	awaited = undefined;
}

function faultForm(model, name, usage, send) {
	const values = element("input", { placeholder: usage, required: !usage.startsWith("["),
		maxLength: 60, ariaLabel: `${name} ${usage}` });
	// The second click of a double click would inject the fault again.
	const button = element("button", { value: name, onclick: event => event.detail < 2 }, name);
	const form = element("form", {}, button, ...usage ? [values] : []);

	form.onsubmit = event => {
		event.preventDefault();
		ask(model, `${name} ${values.value.replace(/\s+/g, " ").trim()}`.trim(), send);
	};
	return form;
}

// Each line of a model's commands is "fault|action NAME USAGE".
export function showFaults(model, commands, send, open) {
	const forms = [...commands.matchAll(/^fault (\S+) ?(.*)$/gm)]
		.map(([, name, usage]) => faultForm(model, name, usage, send));

	if (!forms.length || faultGroups.has(model))
		return;

	faultGroups.set(model, element("details", { open, id: `faults-${model}` },
		element("summary", {}, model), ...forms));
	document.getElementById("faults")[open ? "prepend" : "append"](faultGroups.get(model));
}
