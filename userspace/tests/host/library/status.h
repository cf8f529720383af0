/* SPDX-License-Identifier: GPL-2.0 */
/* The text of status pages. */

#include <dlfcn.h>

static bool memory_is_short;

/* The library is linked to this in place of the C library's. */
FILE *open_memstream(char **text, size_t *size)
{
	typeof(open_memstream) *real = dlsym(RTLD_NEXT, "open_memstream");

	return memory_is_short ? NULL : real(text, size);
}

static const char *pages_of(const char *text)
{
	struct fp_status *status = fp_status_new(text);

	return status ? fp_status_text(status) : fp_error();
}

TEST(pages_are_the_same_however_they_were_saved)
{
	static const char *const texts[] = {
		"Grüße {run:echo 1}\n\n{{2}}\n",
		"\xef\xbb\xbf# A comment\r\nGrüße {RUN:echo 1} \r\n \r\n\r\n{{2}}",
		"\n\nGr\xfc\xdf\145 {run:echo 1}\r\r# Another\r{{2}}\r\r",
	};

	for (size_t i = 0; i < COUNT(texts); i++)
		EXPECT_STREQ("Grüße 1\n\n{2}\n", pages_of(texts[i]));
}

TEST(fields_agree_with_the_usual_commands)
{
	static const char *const pairs[][2] = {
		{ "{host}", "{run:uname -n}" },
		{ "{time:%Y %Z}", "{run:date '+%Y %Z'}" },
		{ "{disk:/usr}", "{run:df -P /usr | awk 'END { print $5 }'}" },
		{ "{ip:lo}", "127.0.0.1" },
		{ "{ip: lo} { ip : lo }", "127.0.0.1 127.0.0.1" },
		{ "{disk: /usr }", "{disk:/usr}" },
		{ "{time: %Y}", " {time:%Y}" },
		{ "{ip:nosuch} {disk:/nosuch} {run:false}", "No address - -" },
	};

	for (size_t i = 0; i < COUNT(pairs); i++)
		EXPECT_STREQ(pages_of(pairs[i][1]), pages_of(pairs[i][0]));
}

TEST(a_command_that_never_ends_is_cut_short)
{
	EXPECT_STREQ("so far\n", pages_of("{run:printf 'so far'; sleep 1000}"));
	EXPECT_STREQ("y\n", pages_of("{run:yes}"));
}

TEST(quick_commands_run_in_order_and_to_their_end)
{
	char path[] = "/tmp/frontpanel-XXXXXX", pages[128];

	close(mkstemp(path));
	snprintf(pages, sizeof(pages), "{run:echo 1; echo 2 >%s} {run:cat %s}", path, path);
	EXPECT_STREQ("1 2\n", pages_of(pages));
	unlink(path);
}

/* One after the other, they would pass the harness's limit of 30 seconds. */
TEST(slow_commands_run_side_by_side)
{
	char pages[512] = "";

	for (int i = 0; i < 20; i++)
		strcat(pages, "{run:sleep 9}");
	EXPECT_STREQ("--------------------\n", pages_of(pages));
}

TEST(a_lack_of_memory_is_named)
{
	struct fp_status *status = fp_status_new("{host}");

	memory_is_short = true;
	EXPECT_REFUSED(fp_status_text(status), "out of memory");
	EXPECT_EQ(ENOMEM, errno);
}

TEST(a_mistake_is_named_by_its_line)
{
	static const char *const cases[][2] = {
		{ "# Pages\n\n{hostname}",
		  "line 3: there is no field {hostname}; there are: host ip" },
		{ "a\r\n{ip", "line 2: a { has no partner" },
		{ "ip}", "line 1: a } has no partner" },
		{ "{load:5}", "line 1: {load} takes nothing" },
		{ "{run:}", "line 1: {run} needs a command" },
		{ "{run: }", "line 1: {run} needs a command" },
		{ "# Nothing\n", "no page" },
	};
	char many[4096] = "";

	for (size_t i = 0; i < COUNT(cases); i++)
		EXPECT_REFUSED(fp_status_new(cases[i][0]), cases[i][1]);
	memset(many, '{', sizeof(many) - 2);
	EXPECT_REFUSED(fp_status_new(many), "over 512");
}
