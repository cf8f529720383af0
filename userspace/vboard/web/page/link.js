// SPDX-License-Identifier: GPL-2.0
// The connection to the board. While the board isn't live, the page is dimmed and disabled.

const RETRY_MS = 1000;
// A busy host may hold up the frames for a few seconds.
const SILENT_SECONDS = 5;

let socket, frames = 0, silentSeconds = 0, hasSeenBoard = false, viewerLimit;

function show(text, live) {
	document.getElementById("link").textContent = text;
	document.body.classList.toggle("live", live);
	for (const control of document.querySelectorAll("fieldset, #clear"))
		control.disabled = !live;
}

export function sender(name) {
	return command => socket.readyState === WebSocket.OPEN && socket.send(`${name} ${command}`);
}

const ownHandlers = {
	frame() {
		frames++;
		silentSeconds = 0;
		if (!document.body.classList.contains("live"))
			show("live", true);
	},
	state: () => hasSeenBoard = true,
	ready: () => hasSeenBoard && location.reload(),
	full: (name, text) => viewerLimit = text,
};

// Calls handlers[FILE](MODEL, TEXT) for each message; simagent.c lists them.
export function connect(handlers) {
	viewerLimit = undefined;
	socket = new WebSocket(`ws://${location.host}/board`);
	socket.binaryType = "arraybuffer";
	socket.onmessage = event => {
		const [, file, name, text] =
			new TextDecoder().decode(event.data).match(/^(\S+) (.*?)\n(.*)$/s) ?? [];

		ownHandlers[file]?.(name, text);
		handlers[file]?.(name, text);
	};
	socket.onclose = () => {
		show(viewerLimit ? `${viewerLimit} other tabs are open; close one` : "the board is off", false);
		setTimeout(reconnect, RETRY_MS, handlers);
	};
}

// The next board at this address may be another one.
function reconnect(handlers) {
	if (hasSeenBoard)
		fetch("icon.svg", { cache: "no-store" }).then(() => location.reload(), socket.onclose);
	else
		connect(handlers);
}

setInterval(() => {
	if (socket?.readyState === WebSocket.OPEN && !viewerLimit) {
		if (frames)
			show(`live · ${frames} frames/s`, true);
		else if (!hasSeenBoard || ++silentSeconds >= SILENT_SECONDS)
			show("waiting for the board", false);
	}
	frames = 0;
}, 1000);
