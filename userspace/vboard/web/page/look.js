// SPDX-License-Identifier: GPL-2.0
// The displays' colours and shapes, which the screenshots have too.

export const look = await (await fetch("look.json")).json();

export function colour(name, percent = 100) {
	return `rgb(${look[name] >> 16} ${look[name] >> 8 & 255} ${look[name] & 255} / ${percent}%)`;
}

for (const name of ["TEXT_GLASS", "GRAPHIC_GLASS", "LED_GROUND"])
	document.documentElement.style.setProperty(`--${name}`, colour(name));
document.documentElement.style.setProperty("--UNLIT_GLASS", `${100 - look.BACKLIGHT_OFF}%`);
