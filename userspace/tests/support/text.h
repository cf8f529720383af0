/* SPDX-License-Identifier: GPL-2.0 */
/* Short-lived text, for the support code itself. */
#ifndef TESTS_TEXT_H
#define TESTS_TEXT_H

#include <stdarg.h>

/* Takes allocated text, and frees it some calls later. */
const char *keep_text(char *text);
const char *format_text_v(const char *format, va_list args);

/* The text that a variadic function's "format" and its arguments give. */
#define FORMATTED() ({			\
	const char *text_;			\
	va_list args_;				\
	va_start(args_, format);		\
	text_ = format_text_v(format, args_);	\
	va_end(args_);				\
	text_;					\
})

#endif
