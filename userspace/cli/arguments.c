// SPDX-License-Identifier: GPL-2.0
/* The command line. */

#include <ctype.h>
#include <errno.h>

#include "panelctl.h"

#define MAX_SECONDS	(INT_MAX / 1000)
#define SEPARATORS	", :;\t\n"

/* Unlike with getopt(), "-12.5", "----" and "-Hi-" are things to show. */
static bool is_option(const char *word, const struct option_spec *option)
{
	if (word[0] != '-' || !isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]))
		return false;
	if (word[1] == '-' || !word[2])
		return true;

	/* A letter with its value joined on */
	for (; option->name; option++) {
		if (option->letter == word[1] && option->value)
			return true;
	}
	return false;
}

/* The value that is part of the option's own word, or NULL */
static const char *joined_value(const char *word)
{
	const char *equals = strchr(word, '=');

	if (word[1] == '-')
		return equals ? equals + 1 : NULL;
	return word[2] ? word + 2 + (word[2] == '=') : NULL;
}

static const struct option_spec *find_option(const char *word, const struct option_spec *option)
{
	size_t length = strcspn(word + 2, "=");

	for (; option->name; option++) {
		bool named = !strncmp(word + 2, option->name, length) && !option->name[length];

		if (word[1] == '-' ? named : word[1] == option->letter)
			return option;
	}
	usage_error("there is no option %s; to show it as text, put -- before it", word);
}

/* Returns the last word that the option took. */
static char **take_option(char **word, const struct option_spec *options)
{
	const struct option_spec *option = find_option(*word, options);
	const char *joined = joined_value(*word);

	if (option->flag) {
		if (joined)
			usage_error("--%s takes no value", option->name);
		*option->flag = true;
		return word;
	}

	if (*option->value)
		usage_error("--%s is given twice", option->name);
	*option->value = joined ?: *++word;
	if (!*option->value)
		usage_error("--%s needs a value", option->name);
	return word;
}

int parse_options(char **words, const struct option_spec *options)
{
	bool ended = false;
	int count = 0;

	for (char **word = words; *word; word++) {
		if (!ended && !strcmp(*word, "--")) {
			ended = true;
		} else if (ended || !is_option(*word, options)) {
			words[count++] = *word;
		} else if (!strcmp(*word, "--help") || !strcmp(*word, "-h")) {
			fputs(current_command->help, stdout);
			exit(EXIT_SUCCESS);
		} else {
			word = take_option(word, options);
		}
	}
	words[count] = NULL;
	return count;
}

bool is_number(const char *word)
{
	if (!word)
		return false;
	word += *word == '-' || *word == '+';
	return *word && !word[strspn(word, "0123456789")];
}

int parse_number(const char *what, const char *word, int min, int max)
{
	long long value = strtoll(word ?: "", NULL, 10);

	if (!word)
		usage_error("%s is missing", what);
	if (!is_number(word) || value < min || value > max)
		usage_error("%s must be a whole number from %d to %d, not \"%s\"", what, min, max,
			    word);
	return value;
}

int parse_seconds_as_ms(const char *what, const char *word)
{
	char *end;
	double seconds = strtod(word, &end);

	if (end == word || *end || !(seconds >= 0 && seconds <= MAX_SECONDS))
		usage_error("%s must be 0 to %d seconds, such as 2 or 0.5, not \"%s\"", what,
			    MAX_SECONDS, word);
	return seconds * 1000 + 0.5;
}

int parse_choice(const char *what, const char *word, const char *const *choices)
{
	char list[256] = "";

	for (int i = 0; choices[i]; i++) {
		size_t used = strlen(list);

		if (!strcasecmp(word, choices[i]))
			return i;
		snprintf(list + used, sizeof(list) - used, "%s%s",
			 !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
	}
	usage_error("%s must be %s, not \"%s\"", what, list, word);
}

unsigned int parse_hex(const char *what, const char *word, uint64_t max, uint64_t *values,
		       unsigned int size)
{
	unsigned int count = 0;
	char *end;

	for (const char *next = word; *(next += strspn(next, SEPARATORS)); next = end) {
		if (count == size)
			usage_error("%s takes %u values at most", what, size);
		errno = 0;
		values[count] = strtoull(next, &end, 16);
		if (!isxdigit((unsigned char)*next) || !strchr(SEPARATORS, *end) || errno ||
		    values[count++] > max)
			usage_error("%s takes hex numbers up to %jx with commas, not \"%s\"",
				    what, (uintmax_t)max, word);
	}
	return count;
}

unsigned int parse_bytes(const char *what, const char *word, uint8_t *bytes, unsigned int size)
{
	uint64_t values[size];
	unsigned int count = parse_hex(what, word, UINT8_MAX, values, size);

	for (unsigned int i = 0; i < count; i++)
		bytes[i] = values[i];
	return count;
}

bool is_bits(const char *word)
{
	return *word && !word[strspn(word, "01")];
}

uint64_t parse_bits(const char *what, const char *word, unsigned int count)
{
	uint64_t mask = 0;

	if (!is_bits(word) || strlen(word) != count || count > 64)
		usage_error("%s must be %u digits, each 0 or 1, not \"%s\"", what, count, word);
	while (count--)
		mask = mask << 1 | (word[count] == '1');
	return mask;
}

static void put_expanded(const char *word, FILE *out)
{
	static const char escapes[] = "n\\01234567", meanings[] = "\n\\\10\1\2\3\4\5\6\7";

	for (; *word; word++) {
		const char *escape = word[0] == '\\' && word[1] ? strchr(escapes, word[1]) : NULL;

		fputc(escape ? meanings[escape - escapes] : *word, out);
		word += !!escape;
	}
}

char *parse_text(char *const *words)
{
	char *text;
	size_t size;
	FILE *out = open_memstream(&text, &size);

	for (; out && *words; words++) {
		put_expanded(*words, out);
		if (words[1])
			fputc(' ', out);
	}
	if (!out || fclose(out))
		err(EXIT_FAILURE, NULL);
	return text;
}
