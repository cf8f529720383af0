#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A user's first minutes: "make run", the README's commands, and the web panel.
# shellcheck disable=SC2016 # the guest expands those

# shellcheck source=userspace/tests/host/lib_board.sh
. "$(dirname "$0")/lib_board.sh"
# shellcheck source=userspace/tests/host/lib_browser.sh
. "$(dirname "$0")/lib_browser.sh"

LCD='document.querySelector("#part-lcd canvas")'

status_of() {
	curl -s --noproxy '*' --max-time 5 -o /dev/null -w '%{http_code}' "$@"
}

# curl waits on an open WebSocket until its time is up.
upgrade_status() {
	status_of -H 'Connection: Upgrade' -H 'Upgrade: websocket' -H 'Sec-WebSocket-Version: 13' \
		-H 'Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==' "$@" "${ADDRESS}board" || (($? == 28))
}

listeners() {
	ss -Hltn "sport = :$port" | awk '{ print $4 }'
}

takes_another_port() {
	local other

	other=$(timeout 2 "$BUILD/host/webpanel" "$WORK" "$WORK/socket" "$port" || true)
	[[ $other == http://127.0.0.1:* && $other != "$ADDRESS" ]]
}

lcd_shows() {
	eventually 60 holds "$LCD?.ariaLabel.includes('$1')"
}

clicking_changes_the_lcd() {
	evaluate "window.before = $LCD.toDataURL()" >/dev/null
	click '#part-keys [value="7"]'
	lcd_shows 7 && holds "window.before !== $LCD.toDataURL()"
}

typing_changes_the_lcd() {
	press_key 3
	lcd_shows 73
}

dragging_moves_the_pen() {
	drag_from_centre .plate 96 -48
	eventually 60 answers 'echo pen $(for k in pen x y; do simctl state plate $k; done)' \
		'^pen 1 7[45]. 2[45].$' && let_go && state_becomes plate pen 0
}

# ask_number QUESTION
ask_number() {
	type_line "echo $1: \$(panelctl ask number --max 99999 $1; echo status \$?) &"
	lcd_shows "$1"
}

# question_gives QUESTION OUTCOME
question_gives() {
	eventually 60 console_has 1 "$1: .*status [0-9]" && console_has 1 "$1: $2" || ! print_console 1
}

keys_keep_their_order() {
	ask_number Order && at_once 1 0 0 0 5 Enter && question_gives Order '10005 status 0'
}

typing_works_after_a_click() {
	ask_number Clicked && click '#clear' && press_key 4 && press_key "$ENTER" &&
		question_gives Clicked '4 status 0'
}

escape_cancels() {
	ask_number Escape && press_key "$ESCAPE" && question_gives Escape 'status 3'
}

# only_sends COMMANDS: since record_commands, with commas between them
only_sends() {
	eventually 10 same "$1" evaluate 'sent.join()'
}

enter_works_a_focused_button() {
	record_commands
	is_live && evaluate 'document.querySelector("#part-leds .shot").focus()' && press_key "$ENTER" &&
		only_sends 'leds screenshot' && evaluate 'document.activeElement.blur()'
}

enter_works_a_focused_key() {
	ask_number Focused && is_live &&
		evaluate "document.querySelector('#part-keys [value=\"6\"]').focus()" &&
		press_key "$ENTER" && evaluate 'document.activeElement.blur()' && press_key "$ENTER" &&
		question_gives Focused '6 status 0'
}

# The answer can't come while the script that clicks is running.
a_command_is_shown_until_answered() {
	is_live && same 'lcd: screenshot: no answer yet' evaluate \
		'document.querySelector("#part-lcd .shot").click(), document.getElementById("answer").textContent' &&
		text_matches '#answer' '^lcd: screenshot: done$'
}

a_field_keeps_its_keys() {
	record_commands
	click '#faults-lcd [value=oscillator] + input' && press_key 5 && press_key "$ENTER" &&
		only_sends 'lcd oscillator 5'
}

FAULTS_PLACE='document.getElementById("faults").getBoundingClientRect().y + scrollY'

a_double_click_is_one_fault() {
	record_commands
	double_click '#faults-lcd [value=lose-power-in-suspend]' && only_sends 'lcd lose-power-in-suspend'
}

# The key comes up in another window, so the page never hears of it.
leaving_the_window_lets_go() {
	is_live &&
		evaluate "document.body.dispatchEvent(new KeyboardEvent('keydown', {key: '8', bubbles: true}))" &&
		state_becomes keys down 8 && evaluate "window.dispatchEvent(new Event('blur'))" &&
		state_becomes keys down ''
}

a_reload_lets_go() {
	evaluate "document.body.dispatchEvent(new KeyboardEvent('keydown', {key: '9', bubbles: true}))"
	drag_from_centre .plate 5 5
	state_becomes keys down 9 && state_becomes plate pen 1 && open_page &&
		state_becomes keys down '' && state_becomes plate pen 0
}

# This tab takes all eight places, and a second one comes.
a_ninth_tab_is_told_why() {
	local first second status=0

	evaluate 'window.others = Array.from({length: 7}, () => new WebSocket(`ws://${location.host}/board`)),
		others.forEach(socket => socket.onmessage = () => socket.served = true), 0'
	eventually 60 holds 'others.every(socket => socket.served)' || return
	first=$(webdriver /window)
	second=$(webdriver /window/new '{}' | jq -r .handle)
	webdriver /window "{\"handle\": \"$second\"}"
	webdriver /url "{\"url\": \"$ADDRESS\"}"
	text_matches '#link' '8 other tabs' || status=1
	webdriver /window "{\"handle\": \"$first\"}"
	evaluate 'others.forEach(socket => socket.close())'
	webdriver /window "{\"handle\": \"$second\"}"
	is_live || status=1
	webdriver /url '{"url": "about:blank"}'
	webdriver /window "{\"handle\": \"$first\"}"
	return "$status"
}

a_fault_shows_as_a_violation() {
	evaluate "document.querySelector('#faults-lcd [value=oscillator] + input').value = 20"
	click '#faults-lcd [value=oscillator]'
	text_matches '#answer' 'oscillator 20: done' || return
	type_line 'echo Too fast for this chip >/dev/textlcd'
	eventually 60 holds 'document.getElementById("violation-lcd-busy")'
}

the_waveform_keeps_its_size() {
	use_screen 390 844 true
	click 'dialog button' && click '#violation-lcd-busy button' && save_picture waveform-phone &&
		all_measure 'dialog canvas' 600 250
}

# Clicked by a script, which no covering can stop
a_dead_board_takes_no_fault() {
	local before

	before=$(evaluate 'document.getElementById("answer").textContent')
	text_matches '#link' 'is off' &&
		holds 'getComputedStyle(document.getElementById("parts")).opacity < 0.5' &&
		holds '!document.querySelector("#parts button:enabled, #faults button:enabled")' &&
		evaluate 'document.querySelector("[value=lose-power]").click()' &&
		same "$before" evaluate 'document.getElementById("answer").textContent'
}

a_click_shows_the_waveform() {
	click '#violation-lcd-busy button'
	holds '/First at .* e .* needs/.test(document.querySelector("dialog[open] p").textContent)' &&
		holds 'document.querySelector("dialog canvas").ariaLabel.includes("lcd_rs lcd_rw lcd_e")' &&
		holds 'document.querySelector("dialog canvas").width > 600' &&
		save_picture waveform
}

clearing_empties_the_list() {
	use_screen 1280 1000 false
	click 'dialog button'
	click '#clear'
	eventually 60 list_says 'No rule'
}

list_says() {
	holds "getComputedStyle(document.getElementById('violations'), '::before').content.includes('$1')"
}

the_button_saves_a_picture() {
	click '#part-digits .shot'
	answers 'simctl screenshot digits /share/digits.png; echo saved $?' '^saved 0' &&
		eventually 30 cmp "$WORK/digits.png" "$WORK/share/digits.png"
}

the_share_is_live() {
	echo 'echo first' >"$WORK/share/edited"
	answers 'sh /share/edited' '^first' || return
	echo 'echo again' >"$WORK/share/edited"
	answers 'sh /share/edited' '^again'
}

captions_are_right() {
	text_matches '#part-lcd figcaption' 'HD44780.dev.textlcd$' &&
		text_matches '#part-digits figcaption' 'digits.dev.sevenseg$' &&
		text_matches '#part-ks0108 figcaption' 'ks0108.dev.dri.card.*plate.dev.input.event'
}

# "COLUMN,ROW" of each cell that has a dot in its lowest line. Dots are 4 pixels apart.
underlined_cells() {
	evaluate "[0, 1].flatMap(row => [...Array(20).keys()].filter(column => $LCD.getContext('2d')
		.getImageData(24 * column + 9, 36 * row + 29, 1, 1).data[3] > 128)
		.map(column => [column, row])).join(' ')"
}

the_cursor_is_in_its_cell() {
	type_line "panelctl lcd --cursor line; printf '\\fabc' >/dev/textlcd"
	eventually 30 same 3,0 underlined_cells &&
		answers 'panelctl lcd --cursor none; echo hidden $?' '^hidden 0'
}

# For each digit, the segments whose middle is red. Digits are 55.5 pixels apart.
glowing_segments() {
	local middles='{a: [36, 15], b: [49, 30], c: [46, 60], d: [30, 75], e: [16, 60], f: [19, 30], g: [33, 45]}'

	evaluate "[0, 1, 2, 3].map(digit => Object.entries($middles).filter(([, [x, y]]) => {
		const [red, , , opacity] = document.querySelector('#part-digits canvas').getContext('2d')
			.getImageData(x + 55.5 * digit, y, 1, 1).data;
		return red > 200 && opacity > 200;
	}).map(([name]) => name).join('')).join(' ')"
}

the_digits_can_be_read() {
	type_line 'panelctl seg 1256 --brightness 100'
	eventually 30 same 'bc abdeg acdfg acdefg' glowing_segments
}

markup_stays_text() {
	type_line "echo '<img src=x>' >/dev/textlcd"
	lcd_shows '<img src=x>' && holds '!document.querySelector("img")'
}

install_packages chromium chromium-driver curl jq iproute2 procps fonts-dejavu-core
mkdir "$WORK/share"
check "make run gives a prompt" start_board PORT=0 SHARE="$WORK/share"
port=${ADDRESS//[^0-9:]/}
port=${port##*:}

check "it says how to stop the demo" grep 'killall frontpanel-demo' "$CONSOLE"
check "Hello shows while the demo runs" \
	answers 'echo Hello > /dev/textlcd; sleep 2; simctl show' '^.Hello {15}.$'

check "the server listens on loopback only" same "127.0.0.1:$port" listeners
check "it serves the page" same 200 status_of "$ADDRESS"
check "it refuses a foreign Host" same 403 status_of -H 'Host: panel.example' "$ADDRESS"
check "it refuses a Host that only starts well" \
	same 403 status_of -H 'Host: localhost.example' "$ADDRESS"
check "it refuses a foreign Origin" same 403 status_of -H 'Origin: http://panel.example' "$ADDRESS"
check "it refuses that for the WebSocket" same 403 upgrade_status -H 'Origin: http://panel.example'
check "it accepts its own for the WebSocket" same 101 upgrade_status -H "Origin: ${ADDRESS%/}"
check "it refuses to store files" same 405 status_of -X PUT "${ADDRESS}file"
check "it serves nothing above the page" same 404 status_of --path-as-is "$ADDRESS../server.c"
check "a second server finds another port" takes_another_port

start_browser
devtools Browser.setDownloadBehavior "$(jq -n --arg path "$WORK" '{behavior: "allow", downloadPath: $path}')"
check "the page comes to life" open_page
check "the page shows the LCD's text" lcd_shows Hello
check "the page has every part" holds \
	'["lcd", "leds", "digits", "keys", "ks0108"].every(name => document.getElementById("part-" + name))'
check "the page loads nothing from elsewhere" holds \
	'performance.getEntriesByType("resource").every(entry => entry.name.startsWith(location.href))'
check "captions name the chips and the device files" captions_are_right
save_picture webpanel

check "the demo stops" answers 'killall frontpanel-demo && sleep 1 && echo stopped' '^stopped'
check "the cursor is drawn in its cell, and in no other" the_cursor_is_in_its_cell
check "the digits can be read" the_digits_can_be_read
check "markup on the LCD stays text" markup_stays_text
type_line 'frontpanel-calculator &'
eventually 60 holds "!$LCD.ariaLabel.includes('img')" >/dev/null || true
check "a click on a key changes the LCD" clicking_changes_the_lcd
check "so does the keyboard" typing_changes_the_lcd
answers 'kill $!; wait; echo ended' '^ended' >/dev/null || true
check "fast keys keep their order" keys_keep_their_order
check "the board gets keys after a click on Clear" typing_works_after_a_click
check "Escape cancels a question" escape_cancels
check "Enter works a button that has the focus" enter_works_a_focused_button
check "and a key that has it" enter_works_a_focused_key
check "a command is shown until its answer comes" a_command_is_shown_until_answered
check "dragging moves the pen" dragging_moves_the_pen
check "leaving the window lets go of a key" leaving_the_window_lets_go
check "a reload lets go of the key and the pen" a_reload_lets_go
let_go >/dev/null
check "a ninth tab is told why it must wait, and gets in later" a_ninth_tab_is_told_why
faults_place=$(evaluate "$FAULTS_PLACE")
check "a double click injects one fault" a_double_click_is_one_fault
check "a fault's field keeps its keys" a_field_keeps_its_keys
check "a refusal gives the range and the present value" \
	text_matches '#answer' '5 is not a number from 10 to 2000; it stays at 270$'
check "an injected fault shows as a violation" a_fault_shows_as_a_violation
check "answers and violations don't move the faults" same "$faults_place" evaluate "$FAULTS_PLACE"
check "a click on it explains it, with the waveform" a_click_shows_the_waveform
check "on a phone, the waveform keeps its size" the_waveform_keeps_its_size
check "Clear empties the list" clearing_empties_the_list
check "an edit in the shared directory needs no reboot" the_share_is_live
check "the page's button saves what simctl screenshot does" the_button_saves_a_picture

type_line exit
check "exit ends the board" eventually 60 has_ended "$BOARD_PID"
check "and its server" eventually 10 same '' listeners
check "without a board, the page vouches for nothing" eventually 60 list_says 'Not known'
check "and is dimmed and disabled" a_dead_board_takes_no_fault
