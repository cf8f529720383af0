// SPDX-License-Identifier: GPL-2.0
/* The keypad's debouncers and ghost filter. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include "../drivers/keypad/debounce.c"
#include "../drivers/keypad/ghost.c"

struct logic {
	struct fp_debounce debounce;
	struct fp_ghost_filter ghosts;
	struct fp_keys fitted;
	struct rnd_state random;
};

static void logic_reset(struct logic *logic, enum fp_debounce_method method)
{
	fp_debounce_init(&logic->debounce, method, fp_debounce_default_us(method));
	memset(&logic->ghosts, 0, sizeof(logic->ghosts));
}

static int logic_init(struct kunit *test)
{
	struct logic *logic = kunit_kzalloc(test, sizeof(*logic), GFP_KERNEL);

	if (!logic)
		return -ENOMEM;

	memset(&logic->fitted, 0xff, sizeof(logic->fitted));
	prandom_seed_state(&logic->random, 4);
	test->priv = logic;
	return 0;
}

static u32 logic_random(struct logic *logic, u32 limit)
{
	return prandom_u32_state(&logic->random) % limit;
}

/* Feeds the last key of the largest matrix, and returns its debounced state. */
static bool logic_sample(struct logic *logic, bool closed, u32 elapsed_us)
{
	struct fp_keys raw = {};

	fp_keys_assign(&raw, 15, 15, closed);
	fp_debounce_update(&logic->debounce, &raw, elapsed_us);
	return fp_keys_has(&logic->debounce.closed, 15, 15);
}

static const struct trace {
	const char *name;
	enum fp_debounce_method method;
	u32 delay_ms;
	u32 period_ms;
	const char *in;
	const char *out;
} traces[] = {
	{ "counter delays both edges", FP_DEBOUNCE_COUNTER, 3, 1,
	  "_#####_____", "____#####__" },
	{ "counter steps back on a bounce", FP_DEBOUNCE_COUNTER, 3, 1,
	  "###_###", "_____##" },
	{ "counter ignores spikes", FP_DEBOUNCE_COUNTER, 3, 1,
	  "#_#_#_#_#_", "__________" },
	{ "counter counts time on a slow bus", FP_DEBOUNCE_COUNTER, 5, 3,
	  "####___", "__####_" },
	{ "counter wants three readings after stalls", FP_DEBOUNCE_COUNTER, 5, 500,
	  "##___###", "_______#" },
	{ "counter without a delay", FP_DEBOUNCE_COUNTER, 0, 1,
	  "#_##_", "#_##_" },
	{ "wait-and-see believes its second look", FP_DEBOUNCE_WAIT_AND_SEE, 3, 1,
	  "#__##_##__", "___#####__" },
	{ "wait-and-see ignores a spike", FP_DEBOUNCE_WAIT_AND_SEE, 3, 1,
	  "###___", "______" },
	{ "wait-and-see without a delay", FP_DEBOUNCE_WAIT_AND_SEE, 0, 1,
	  "#_##_", "#_##_" },
	{ "eager reports at once and holds off", FP_DEBOUNCE_EAGER, 3, 1,
	  "_#_###_#___", "_#####_____" },
	{ "eager ends a spike after the hold-off", FP_DEBOUNCE_EAGER, 3, 1,
	  "#_____", "###___" },
	{ "eager without a delay", FP_DEBOUNCE_EAGER, 0, 1,
	  "#_##_", "#_##_" },
};

static void trace_name(const struct trace *trace, char *name)
{
	strscpy(name, trace->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(trace, traces, trace_name);

static void debounce_follows_trace(struct kunit *test)
{
	const struct trace *trace = test->param_value;
	struct logic *logic = test->priv;
	char out[16] = "";
	unsigned int i;

	fp_debounce_init(&logic->debounce, trace->method, trace->delay_ms * 1000);
	for (i = 0; trace->in[i]; i++)
		out[i] = "_#"[logic_sample(logic, trace->in[i] == '#', trace->period_ms * 1000)];

	KUNIT_EXPECT_STREQ(test, out, trace->out);
}

static const enum fp_debounce_method methods[] = {
	FP_DEBOUNCE_COUNTER, FP_DEBOUNCE_WAIT_AND_SEE, FP_DEBOUNCE_EAGER,
};

static void method_name(const enum fp_debounce_method *method, char *name)
{
	static const char *const names[] = { "counter", "wait-and-see", "eager" };

	strscpy(name, names[*method], KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(method, methods, method_name);

/* Returns how often the key changed while it bounced as @pattern and came to rest. */
static unsigned int logic_bounce(struct logic *logic, bool target, unsigned int pattern)
{
	unsigned int ms, changes = 0;
	bool state = !target;

	for (ms = 0; ms < 30; ms++) {
		bool now = logic_sample(logic, ms <= 10 ? pattern & BIT(ms) : target, 1000);

		changes += now != state;
		state = now;
	}

	return changes;
}

static void every_bounce_of_10_ms_is_one_change(struct kunit *test)
{
	struct logic *logic = test->priv;
	unsigned int pattern;

	logic_reset(logic, *(const enum fp_debounce_method *)test->param_value);
	for (pattern = 0; pattern < BIT(11); pattern++) {
		KUNIT_ASSERT_EQ_MSG(test, logic_bounce(logic, true, pattern), 1, "%#x", pattern);
		KUNIT_ASSERT_EQ_MSG(test, logic_bounce(logic, false, pattern), 1, "%#x", pattern);
	}
	KUNIT_EXPECT_TRUE(test, fp_keys_empty(&logic->debounce.unsettled));
}

static void chatter_delays_no_other_key(struct kunit *test)
{
	struct logic *logic = test->priv;
	struct fp_keys raw = { { BIT(0) } };
	unsigned int ms;

	logic_reset(logic, FP_DEBOUNCE_COUNTER);
	for (ms = 0; ms <= 5; ms++) {
		raw.rows[0] ^= BIT(1);
		fp_debounce_update(&logic->debounce, &raw, 1000);
	}

	KUNIT_EXPECT_EQ(test, logic->debounce.closed.rows[0], BIT(0));
}

/* In these 4x4 sets, each hex digit is a column, from the right, and each bit a row. */
static struct fp_keys keys_of(u16 set)
{
	return (struct fp_keys) { { set & 0xf, set >> 4 & 0xf, set >> 8 & 0xf, set >> 12 } };
}

static u16 logic_scan(struct logic *logic, u16 reading)
{
	const u16 *down = logic->ghosts.down.rows;
	struct fp_keys raw = keys_of(reading);

	fp_debounce_update(&logic->debounce, &raw, 1000);
	fp_ghost_update(&logic->ghosts, &logic->debounce, &logic->fitted, 1000);
	return down[0] | down[1] << 4 | down[2] << 8 | down[3] << 12;
}

static u16 logic_hold(struct logic *logic, u16 reading)
{
	unsigned int ms;

	for (ms = 0; ms < 30; ms++)
		logic_scan(logic, reading);
	return logic_scan(logic, reading);
}

static const struct chord {
	const char *name;
	u16 fitted;
	u16 first;
	u16 then;
	u16 down;
} chords[] = {
	{ "a whole row", 0xffff, 0x0001, 0x1111, 0x1111 },
	{ "a whole column", 0xffff, 0x0001, 0x000f, 0x000f },
	{ "a diagonal", 0xffff, 0x0001, 0x8421, 0x8421 },
	{ "a rectangle", 0xffff, 0x0011, 0x0033, 0x0011 },
	{ "a rectangle at once", 0xffff, 0x0000, 0x0033, 0x0000 },
	{ "a rectangle with a corner unseen", 0xffff, 0x0011, 0x0031, 0x0011 },
	{ "a rectangle with no fourth switch", 0xffdf, 0x0011, 0x0033, 0x0013 },
	{ "a key apart from a rectangle", 0xffff, 0x0011, 0x8033, 0x8011 },
	{ "a ring of six switches", 0x0563, 0x0421, 0x0777, 0x0421 },
	{ "a lone key that isn't mapped", 0xfffe, 0x0000, 0x0001, 0x0001 },
	{ "a held-back key once it is alone", 0xffff, 0x0033, 0x0002, 0x0002 },
};

static void chord_name(const struct chord *chord, char *name)
{
	strscpy(name, chord->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(chord, chords, chord_name);

static void ghost_filter_judges_chord(struct kunit *test)
{
	const struct chord *chord = test->param_value;
	struct logic *logic = test->priv;

	logic_reset(logic, FP_DEBOUNCE_COUNTER);
	logic->fitted = keys_of(chord->fitted);
	logic_hold(logic, chord->first);

	KUNIT_EXPECT_EQ(test, logic_hold(logic, chord->then), chord->down);
	KUNIT_EXPECT_FALSE(test, logic->ghosts.waiting);
	KUNIT_EXPECT_EQ(test, logic_hold(logic, 0), 0);
}

#define CORNERS		0x0013
#define PHANTOM		0x0020

/* Each column is read at its own moment, and finds the @bouncing keys at random. */
static u16 torn_reading(struct logic *logic, u16 held, u16 bouncing)
{
	u16 column, reading = 0;

	for (column = 0x000f; column <= 0x00f0; column <<= 4) {
		u16 closed = (held & ~bouncing) | (logic_random(logic, 0x100) & bouncing);

		reading |= (closed == CORNERS ? CORNERS | PHANTOM : closed) & column;
	}

	return reading;
}

static void bouncing_corners_never_show_the_phantom(struct kunit *test)
{
	struct logic *logic = test->priv;
	unsigned int round, ms;
	u16 held = 0, down = 0;

	logic_reset(logic, *(const enum fp_debounce_method *)test->param_value);
	for (round = 0; round < 1500; round++) {
		u16 moved = logic_random(logic, 0x100) & CORNERS;

		held ^= moved;
		for (ms = 0; ms < 45; ms++) {
			down = logic_scan(logic, torn_reading(logic, held, ms < 10 ? moved : 0));
			KUNIT_ASSERT_FALSE_MSG(test, down & PHANTOM, "round %u", round);
		}
		if (held != CORNERS)
			KUNIT_ASSERT_EQ_MSG(test, down, held, "round %u", round);
	}
}

static struct kunit_case logic_cases[] = {
	KUNIT_CASE_PARAM(debounce_follows_trace, trace_gen_params),
	KUNIT_CASE_PARAM(every_bounce_of_10_ms_is_one_change, method_gen_params),
	KUNIT_CASE(chatter_delays_no_other_key),
	KUNIT_CASE_PARAM(ghost_filter_judges_chord, chord_gen_params),
	KUNIT_CASE_PARAM(bouncing_corners_never_show_the_phantom, method_gen_params),
	{ }
};

static struct kunit_suite logic_suite = {
	.name = "fp_keypad_logic",
	.init = logic_init,
	.test_cases = logic_cases,
};

kunit_test_suite(logic_suite);

MODULE_DESCRIPTION("Tests of keypad debouncing and ghost rejection");
MODULE_LICENSE("GPL");
