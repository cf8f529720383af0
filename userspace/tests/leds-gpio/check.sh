#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Judges what the models reported after every other panic notifier had run.

if ! grep -q '^@begin panic' "$1"; then
	echo "ok panic # SKIP left out by T"
	exit
fi

for model in digits matrix; do
	grep -q " $model: at panic: lit 0 " "$1" || printf 'not '
	echo "ok a panic leaves no line of the $model on"
done
