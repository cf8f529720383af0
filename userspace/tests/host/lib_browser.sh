# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Headless Chromium, through WebDriver.

# shellcheck disable=SC2034 # WebDriver's codes for keys, for press_key
ENTER=$'\xee\x80\x87' ESCAPE=$'\xee\x80\x8c'

# webdriver PATH [JSON]: prints the answer's value.
webdriver() {
	curl -sS --noproxy '*' --max-time 120 --fail-with-body ${2:+--data "$2"} "$SESSION$1" |
		jq -r .value
}

start_browser() {
	local flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
		--disable-background-networking --disable-component-update --no-proxy-server
		'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
		'--window-size=1280,1100' "--user-data-dir=$WORK/profile")
	local options

	# Chromium's sandbox refuses to run as root.
	((EUID)) || flags+=(--no-sandbox)
	setpriv --pdeathsig TERM chromedriver --port=0 >"$WORK/driver.log" 2>&1 &
	eventually 60 grep -q 'successfully on port' "$WORK/driver.log"
	SESSION=http://127.0.0.1:$(grep -oP 'successfully on port \K\d+' "$WORK/driver.log")/session
	options=$(printf '%s\n' "${flags[@]}" |
		jq -Rn '{capabilities: {alwaysMatch: {"goog:chromeOptions": {args: [inputs]}}}}')
	SESSION+=/$(webdriver '' "$options" | jq -r .sessionId)
	trap 'curl -s --noproxy "*" -X DELETE "$SESSION" >/dev/null; rm -rf "$WORK"' EXIT
}

# evaluate JAVASCRIPT
evaluate() {
	webdriver /execute/sync "$(jq -n --arg code "return $1" '{script: $code, args: []}')"
}

holds() {
	[[ $(evaluate "Boolean($1)") == true ]] || ! echo "not so: $1"
}

find_element() {
	webdriver /element "$(jq -n --arg css "$1" '{using: "css selector", value: $css}')"
}

# A host that stalls the board for long has the page disabled meanwhile.
click() {
	is_live && webdriver "/element/$(find_element "$1" | jq -r '.[]')/click" '{}'
}

press_key() {
	webdriver /actions "$(jq -n --arg key "$1" '{actions: [{type: "key", id: "keys", actions: [
		{type: "keyDown", value: $key}, {type: "keyUp", value: $key}]}]}')"
}

# drag_from_centre CSS DX DY: the button stays down.
drag_from_centre() {
	is_live && webdriver /actions "$(jq -n --argjson at "$(find_element "$1")" --argjson x "$2" \
		--argjson y "$3" '{actions: [{type: "pointer", id: "mouse", actions: [
		{type: "pointerMove", origin: $at, x: 0, y: 0}, {type: "pointerDown", button: 0},
		{type: "pause", duration: 200}, {type: "pointerMove", origin: $at, x: $x, y: $y}]}]}')"
}

let_go() {
	curl -sS --noproxy '*' -X DELETE "$SESSION/actions"
}

# open_page: once it is live
open_page() {
	webdriver /url "{\"url\": \"$ADDRESS\"}" >/dev/null && is_live
}

is_live() {
	eventually 60 holds 'document.getElementById("link").textContent.startsWith("live")'
}

# text_matches CSS REGEX
text_matches() {
	eventually 60 holds "/$2/.test(document.querySelector('$1')?.textContent)" ||
		! evaluate "document.querySelector('$1')?.textContent"
}

# devtools COMMAND JSON
devtools() {
	webdriver /goog/cdp/execute "{\"cmd\": \"$1\", \"params\": $2}" >/dev/null
}

# use_screen WIDTH HEIGHT IS-PHONE
use_screen() {
	devtools Emulation.setDeviceMetricsOverride \
		"{\"width\": $1, \"height\": $2, \"deviceScaleFactor\": 1, \"mobile\": $3}"
}

save_picture() {
	webdriver /screenshot | base64 -d >"$BUILD/$1.png"
}

# all_measure CSS WIDTH HEIGHT: there are some, and each is at least so large.
all_measure() {
	local boxes="[...document.querySelectorAll('$1')].map(node => node.getBoundingClientRect())"

	holds "$boxes.length && $boxes.every(box => box.width >= $2 && box.height >= $3)"
}

# at_once KEY...: types them all within one moment of the page's, however slow the host is.
at_once() {
	evaluate "$(jq -cn '$ARGS.positional' --args "$@").forEach(key => ['keydown', 'keyup'].forEach(
		type => document.body.dispatchEvent(new KeyboardEvent(type, {key, code: key, bubbles: true}))))"
}

# double_click CSS: both clicks land on the same spot of the screen.
double_click() {
	local place count type

	is_live || return
	place=$(evaluate "(node => {
		node.scrollIntoView({block: 'center'});
		const box = node.getBoundingClientRect();
		return '\"x\": ' + (box.x + box.width / 2) + ', \"y\": ' + (box.y + box.height / 2);
	})(document.querySelector('$1'))")
	for count in 1 2; do
		for type in mousePressed mouseReleased; do
			devtools Input.dispatchMouseEvent \
				"{\"type\": \"$type\", $place, \"button\": \"left\", \"clickCount\": $count}"
		done
	done
}

# From here on, the page's array "sent" gets each command that goes to the board.
record_commands() {
	evaluate 'window.sent = [], window.realSend ??= WebSocket.prototype.send,
		WebSocket.prototype.send = function (line) { sent.push(line); realSend.call(this, line); }, 0' \
		>/dev/null
}
