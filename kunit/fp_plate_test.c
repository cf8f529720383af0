// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "../drivers/sim/plate/plate.c"

#define START		((u64)NSEC_PER_SEC)
#define RAMP		800000
#define X		20000
#define Y		40000

static int plate_init(struct kunit *test)
{
	struct sim_plate *plate = kunit_kzalloc(test, sizeof(*plate), GFP_KERNEL);

	if (!plate)
		return -ENOMEM;

	*plate = (struct sim_plate){
		.x_ohms = 400, .y_ohms = 300, .landing_ns = RAMP, .lift_off_ns = RAMP,
	};
	prandom_seed_state(&plate->random, 1);
	sim_plate_touch(plate, X, Y, 500, START);
	test->priv = plate;
	return 0;
}

/* Follows the plate as its timer does, and checks that nothing changes in between. */
static int count_edges(struct kunit *test, struct sim_plate *plate, u64 now)
{
	int edges = 0;
	u64 next;

	for (; (next = sim_plate_next_change(plate, now)); now = next) {
		KUNIT_ASSERT_GT(test, next, now);
		KUNIT_EXPECT_EQ(test, sim_plate_touching(plate, now),
				sim_plate_touching(plate, next - 1));
		edges += sim_plate_touching(plate, now) != sim_plate_touching(plate, next);
	}
	return edges;
}

static void contact_chatters_on_landing_and_lift_off(struct kunit *test)
{
	struct sim_plate *plate = test->priv;

	KUNIT_EXPECT_FALSE(test, sim_plate_touching(plate, START - 1));
	KUNIT_EXPECT_TRUE(test, sim_plate_touching(plate, START));
	KUNIT_EXPECT_EQ(test, count_edges(test, plate, START), 4);

	sim_plate_lift(plate, 2 * START);
	KUNIT_EXPECT_EQ(test, count_edges(test, plate, 2 * START), 3);
	KUNIT_EXPECT_FALSE(test, sim_plate_touching(plate, 2 * START + RAMP));
}

static void readings_are_true_only_between_the_ramps(struct kunit *test)
{
	struct sim_plate *plate = test->priv;

	KUNIT_EXPECT_GT(test, sim_plate_measure(plate, FP_SIM_PLATE_X, START + RAMP / 2), X + 9999);
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_X, START + RAMP), X);
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_Y, START + RAMP), Y);

	sim_plate_lift(plate, 2 * START);
	KUNIT_EXPECT_GT(test, sim_plate_measure(plate, FP_SIM_PLATE_X, 2 * START + RAMP / 2),
			X + 9999);
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_X, 3 * START), 65535);
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_Z1, 3 * START), 0);
}

static void z_readings_give_the_contact_resistance(struct kunit *test)
{
	u32 z1 = sim_plate_measure(test->priv, FP_SIM_PLATE_Z1, 2 * START);
	u32 z2 = sim_plate_measure(test->priv, FP_SIM_PLATE_Z2, 2 * START);

	KUNIT_EXPECT_EQ(test, DIV_ROUND_CLOSEST(400 * X / 256 * (z2 - z1) / z1, 256), 600);
}

static void stroke_moves_evenly_and_stops(struct kunit *test)
{
	sim_plate_stroke(test->priv, X + 4000, Y - 8000, START, 2 * START);
	KUNIT_EXPECT_EQ(test, sim_plate_position(test->priv, 0, 2 * START + START / 4), X + 1000);
	KUNIT_EXPECT_EQ(test, sim_plate_position(test->priv, 1, 2 * START + START / 4), Y - 2000);
	KUNIT_EXPECT_EQ(test, sim_plate_position(test->priv, 1, 9 * START), Y - 8000);
}

static void pen_vanishes_after_the_given_readings(struct kunit *test)
{
	struct sim_plate *plate = test->priv;

	plate->lift_after = 1;
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_X, 2 * START), X);
	KUNIT_EXPECT_EQ(test, sim_plate_measure(plate, FP_SIM_PLATE_Y, 2 * START), 65535);
}

static void noise_and_spikes_are_as_large_as_set(struct kunit *test)
{
	struct sim_plate *plate = test->priv;
	int i, spikes = 0, squares = 0;

	plate->noise = 64;
	plate->spikes_per_mille = 20;
	for (i = 0; i < 10000; i++) {
		int error = sim_plate_measure(plate, FP_SIM_PLATE_X, 2 * START) - X;

		if (abs(error) > 5 * 64)
			spikes++;
		else
			squares += error * error;
	}
	KUNIT_EXPECT_LE(test, abs(spikes - 200), 45);
	KUNIT_EXPECT_LE(test, abs((int)int_sqrt(squares / (10000 - spikes)) - 64), 2);
}

static struct kunit_case plate_cases[] = {
	KUNIT_CASE(contact_chatters_on_landing_and_lift_off),
	KUNIT_CASE(readings_are_true_only_between_the_ramps),
	KUNIT_CASE(z_readings_give_the_contact_resistance),
	KUNIT_CASE(stroke_moves_evenly_and_stops),
	KUNIT_CASE(pen_vanishes_after_the_given_readings),
	KUNIT_CASE(noise_and_spikes_are_as_large_as_set),
	{ }
};

static struct kunit_suite plate_suite = {
	.name = "fp_plate",
	.init = plate_init,
	.test_cases = plate_cases,
};

kunit_test_suite(plate_suite);

MODULE_DESCRIPTION("Tests of the touch plate's model");
MODULE_LICENSE("GPL");
