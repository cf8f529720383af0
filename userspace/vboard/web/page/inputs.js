// SPDX-License-Identifier: GPL-2.0
// Keys and the touch plate.

import { element } from "./dom.js";

// A shorter click would be lost in the contact's bounce.
const LEAST_HOLD_MS = 60;
const PLATE_STEPS = 1000;
const KEYBOARD_NAMES = { Enter: "#", Backspace: "*", ArrowUp: "UP", ArrowDown: "DOWN",
	ArrowLeft: "LEFT", ArrowRight: "RIGHT" };

// Every key on the board, by its legend in capitals; and those held, by keyboard key.
const keysByLegend = new Map();
const heldByKeyboard = new Map();

// A contact that stays closed, and open, for long enough however fast the hand is.
function contact() {
	let turn = Promise.resolve(), closed = false;

	return (close, act) => {
		if (close === closed)
			return;
		closed = close;
		turn = turn.then(act).then(() => new Promise(done => setTimeout(done, LEAST_HOLD_MS)));
	};
}

function key(legend, send) {
	const button = element("button", { type: "button", value: legend, textContent: legend });
	const set = contact();
	// The quickest click lasts 100 ms, as a finger's tap does, so that a busy host can't lose it.
	const hold = down => set(down, () => send(down ? `press ${legend} 100` : `release ${legend}`));

	button.onpointerdown = event => {
		button.setPointerCapture(event.pointerId);
		hold(true);
	};
	button.onlostpointercapture = () => hold(false);
	// A click with no pointer comes from the space bar or a screen reader.
	button.onclick = event => event.detail || send(`key ${legend}`);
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

window.addEventListener("keydown", event => {
	const hold = keysByLegend.get(event.key.toUpperCase()) ??
		keysByLegend.get(KEYBOARD_NAMES[event.key]);

	if (!hold || event.ctrlKey || event.metaKey || event.altKey || event.target.closest?.("aside"))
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
