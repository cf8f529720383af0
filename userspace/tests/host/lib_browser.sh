# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Headless Chromium, through WebDriver.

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

click() {
	webdriver "/element/$(find_element "$1" | jq -r '.[]')/click" '{}'
}

press_key() {
	webdriver /actions "$(jq -n --arg key "$1" '{actions: [{type: "key", id: "keys", actions: [
		{type: "keyDown", value: $key}, {type: "keyUp", value: $key}]}]}')"
}

# drag_from_centre CSS DX DY: the button stays down.
drag_from_centre() {
	webdriver /actions "$(jq -n --argjson at "$(find_element "$1")" --argjson x "$2" \
		--argjson y "$3" '{actions: [{type: "pointer", id: "mouse", actions: [
		{type: "pointerMove", origin: $at, x: 0, y: 0}, {type: "pointerDown", button: 0},
		{type: "pause", duration: 200}, {type: "pointerMove", origin: $at, x: $x, y: $y}]}]}')"
}

let_go() {
	curl -sS --noproxy '*' -X DELETE "$SESSION/actions"
}
