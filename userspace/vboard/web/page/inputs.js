// SPDX-License-Identifier: GPL-2.0
// Keys and the touch plate.

import { element } from "./dom.js";

// A shorter touch would be lost in the plate's bounce.
const LEAST_TOUCH_MS = 60;
// The board plays presses in their order, and rests this long after each move however fast
// the hand was. It is a finger's pace, so that a busy host can't lose a key.
const KEY_DOWN_MS = 100, KEY_UP_MS = 60;
const PLATE_STEPS = 1000;
// The legends that a key of the keyboard stands for, if none has its own name
const STAND_INS = {
	Enter: ["OK", "SELECT", "#"], Escape: ["ESC", "BACK", "CANCEL", "*"], Backspace: ["*"],
	ArrowUp: ["UP"], ArrowDown: ["DOWN"], ArrowLeft: ["LEFT"], ArrowRight: ["RIGHT"],
};

// Every key on the board, by its legend in capitals; and those held, by keyboard key.
const keysByLegend = new Map();
const heldByKeyboard = new Map();

function key(legend, send) {
	const button = element("button", { type: "button", value: legend, textContent: legend });
	const hold = down => send(down ? `press ${legend} ${KEY_DOWN_MS}` : `release ${legend} ${KEY_UP_MS}`);

	button.onpointerdown = event => {
		if (event.button)
			return;
		button.setPointerCapture(event.pointerId);
		hold(true);
	};
	button.onlostpointercapture = () => hold(false);
	// A finger that holds a key would bring up the browser's menu.
	button.oncontextmenu = event => event.preventDefault();
	// A click with no pointer comes from the keyboard or a screen reader.
	button.onclick = event => {
		if (event.detail)
			return;
		hold(true);
		hold(false);
	};
	keysByLegend.set(legend.toUpperCase(), hold);
	return button;
}

export function keys(send, kind) {
	const node = element("div", { className: kind });

	return {
		node,
		shows: /^down$/,
		update(state) {
			const down = state.down.split(" ");

			if (!node.children.length) {
				const across = kind === "buttons" ? Math.min(state.columns, 4) : state.columns;

				node.style.gridTemplateColumns = `repeat(${across}, 1fr)`;
				for (let row = 0; row < state.rows; row++)
					node.append(...state[`legend.${row}`].split(" ").map(name => key(name, send)));
			}
			for (const button of node.children)
				button.classList.toggle("down", down.includes(button.value));
		},
	};
}

function controlWants(event) {
	return event.target.closest?.("input, dialog") ||
		(event.target.closest?.("button, summary") && ["Enter", " "].includes(event.key));
}

// A button that was clicked gives up the focus, or it would take the next Enter.
window.addEventListener("click", event => {
	if (event.detail)
		event.target.closest?.("button, summary")?.blur();
}, { capture: true });

window.addEventListener("keydown", event => {
	const hold = [event.key.toUpperCase(), ...STAND_INS[event.key] ?? []]
		.map(legend => keysByLegend.get(legend)).find(Boolean);

	if (event.key === "Escape" && event.target.matches?.("input"))
		event.target.blur();
	if (!hold || event.ctrlKey || event.metaKey || event.altKey || controlWants(event))
		return;
	event.preventDefault();
	if (!heldByKeyboard.has(event.code)) {
		heldByKeyboard.set(event.code, hold);
		hold(true);
	}
});

window.addEventListener("keyup", event => {
	heldByKeyboard.get(event.code)?.(false);
	heldByKeyboard.delete(event.code);
});

window.addEventListener("blur", () => {
	heldByKeyboard.forEach(hold => hold(false));
	heldByKeyboard.clear();
});

// A contact that stays closed, and open, for long enough however fast the hand is.
function contact() {
	let turn = Promise.resolve(), closed = false;

	return (close, act) => {
		if (close === closed)
			return;
		closed = close;
		turn = turn.then(act).then(() => new Promise(done => setTimeout(done, LEAST_TOUCH_MS)));
	};
}

// Makes dragging over the surface move the pen.
export function coverWithPlate(surface, send) {
	const set = contact();
	const step = fraction => Math.round(PLATE_STEPS * Math.min(Math.max(fraction, 0), 1));
	let touching = false;

	function touch(event) {
		const box = surface.getBoundingClientRect();

		send(`touch ${step((event.clientX - box.left) / box.width)} ` +
			`${step((event.clientY - box.top) / box.height)}`);
	}

	surface.classList.add("plate");
	surface.onpointerdown = event => {
		if (event.button)
			return;
		surface.setPointerCapture(event.pointerId);
		set(true, () => {
			touching = true;
			touch(event);
		});
	};
	surface.onpointermove = event => touching && touch(event);
	surface.onlostpointercapture = () => set(false, () => {
		touching = false;
		send("lift");
	});
}
