// SPDX-License-Identifier: GPL-2.0
// Beside the board: the rules that were broken, and the faults to inject.

import { element } from "./dom.js";

const broken = new Map();
const faultGroups = new Map();

export function showViolations(model, counts) {
	broken.set(model, Object.entries(counts).filter(([, count]) => +count));
	document.getElementById("violations").replaceChildren(...[...broken].flatMap(([name, rules]) =>
		rules.map(([rule, count]) => element("li", {}, `${name}: ${rule}`, element("b", {}, count)))));
}

export function modelsWithViolations() {
	return [...broken].filter(([, rules]) => rules.length).map(([name]) => name);
}

export function showAnswer(text, isError) {
	Object.assign(document.getElementById("answer"),
		{ textContent: text, className: isError ? "error" : "" });
}

function faultForm(model, name, usage, send) {
	const values = element("input", { placeholder: usage, required: !usage.startsWith("["),
		maxLength: 60, ariaLabel: `${name} ${usage}` });
	const form = element("form", {}, element("button", { value: name }, name), ...usage ? [values] : []);

	form.onsubmit = event => {
		const command = `${name} ${values.value.replace(/\s+/g, " ")}`.trim();

		event.preventDefault();
		showAnswer(`${model}: ${command}`, false);
		send(command);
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
