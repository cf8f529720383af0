// SPDX-License-Identifier: GPL-2.0
/* The models, as a test sees them. */

#include <err.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "models.h"
#include "support.h"
#include "text.h"

int sim_command(const char *model, const char *format, ...)
{
	return model_write(model, "control", FORMATTED());
}

static char *read_or_exit(const char *model, const char *file)
{
	char *text = model_read(model, file);

	if (!text)
		err(EXIT_FAILURE, "%s/%s", model, file);
	return text;
}

static const char *value_or_exit(const char *model, const char *text, const char *key)
{
	char *value = value_of(text, key);

	if (!value)
		errx(EXIT_FAILURE, "the model %s has no \"%s\"", model, key);
	return keep_text(value);
}

static const char *look_up(const char *model, const char *file, const char *key)
{
	char *text = read_or_exit(model, file);
	const char *value = value_or_exit(model, text, key);

	free(text);
	return value;
}

const char *sim_state(const char *model, const char *format, ...)
{
	return look_up(model, "state", FORMATTED());
}

long long sim_number(const char *model, const char *format, ...)
{
	return strtoll(look_up(model, "state", FORMATTED()), NULL, 0);
}

static bool dot_in_row(const char *row, unsigned int x)
{
	char digit = row[x / 4];

	return (digit <= '9' ? digit - '0' : digit - 'a' + 10) & 8 >> x % 4;
}

bool sim_dot(const char *model, unsigned int x, unsigned int y)
{
	const char *row = sim_state(model, "dots.%u", y);

	if (x / 4 >= strlen(row))
		errx(EXIT_FAILURE, "the model %s has no column %u", model, x);
	return dot_in_row(row, x);
}

int sim_picture(const char *model, uint8_t *dots, unsigned int size)
{
	char *state = read_or_exit(model, "state");
	unsigned int width, height;
	int lit = 0;

	if (sscanf(value_or_exit(model, state, "size"), "%u %u", &width, &height) != 2 ||
	    width * height > size)
		errx(EXIT_FAILURE, "the picture of %s doesn't fit in %u dots", model, size);

	for (unsigned int y = 0; y < height; y++) {
		const char *row = value_or_exit(model, state, format_text("dots.%u", y));

		for (unsigned int x = 0; x < width; x++) {
			*dots = dot_in_row(row, x);
			lit += *dots++;
		}
	}

	free(state);
	return lit;
}

int sim_rule_count(const char *model, const char *rule)
{
	return atoi(look_up(model, "violations", rule));
}

int sim_take_violations(void)
{
	int total = models_report_violations("# violation: ", true);

	fflush(stdout);
	return total;
}
