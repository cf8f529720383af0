// SPDX-License-Identifier: GPL-2.0
/* Every device works, and breaks no rule, whatever the system's timers and interrupts do. */

#include <sys/resource.h>

#include "../robust/lib_panel.h"
#include "kselftest_harness.h"

static bool in_mode(const char *mode)
{
	return strstr(getenv("MODE") ?: "", mode);
}

static bool is_scanned(const struct part *part)
{
	return !strcmp(part->node, "sevenseg") || !strcmp(part->node, "dotmatrix");
}

FIXTURE(system) {};

FIXTURE_SETUP(system)
{
}

FIXTURE_TEARDOWN(system)
{
	EXPECT_EQ(0, sim_take_violations());
}

/* As the first test, this also judges the probes at boot. */
TEST_F_TIMEOUT(system, every_device_works, 1000)
{
	for (const struct part *part = parts; part->node; part++) {
		if (is_scanned(part) && in_mode("lowres")) {
			EXPECT_TRUE(device_is_refused(part->node, "high-resolution timers"));
			continue;
		}
		ASSERT_TRUE(device_is_bound(part->node) && part_works(part));
		part_darken(part);
	}
}

TEST_F(system, a_text_lcd_waits_for_no_tick)
{
	const struct part *lcd = part_named("textlcd@10700000");
	struct rusage before, after;

	getrusage(RUSAGE_THREAD, &before);
	ASSERT_TRUE(lcd->kind->put(lcd, 123456));
	getrusage(RUSAGE_THREAD, &after);
	/* With high-resolution timers it may sleep. */
	if (in_mode("lowres"))
		EXPECT_EQ(before.ru_nvcsw, after.ru_nvcsw);
	EXPECT_TRUE(lcd->kind->has(lcd, 123456));
}

/* A conversion leaves the plate low, which looks like a pen until it has recharged. */
TEST_F(system, an_adc_waits_for_its_plate_and_its_reference)
{
	const char *adc = strdupa(device_child("adc@1", "iio:device*"));

	EXPECT_STREQ("0", read_file("%s/in_proximity_raw", adc));
	EXPECT_LT(abs(atoi(read_file("%s/in_temp_input", adc)) - 25000), 2000);
}

/* A threaded handler can be woken by a second edge before it has masked its line. */
TEST_F_TIMEOUT(system, touch_survives_taps_of_any_length, 1000)
{
	const struct part *touch = part_named("touchscreen");
	int fd = touch->kind->open(touch), taps = in_mode("threadirqs") ? 400 : 5;
	uint32_t seed = first_seed();

	while (taps--) {
		ASSERT_EQ(0, sim_command("plate", "touch 500 500"));
		sleep_us(200 + random_below(&seed, taps % 4 ? 3000 : 25000));
		ASSERT_EQ(0, sim_command("plate", "lift"));
		sleep_ms(8);
	}
	/* With this file still open, the driver isn't restarted. */
	sleep_ms(100);
	EXPECT_TRUE(part_works(touch));
	close(fd);
}

TEST_HARNESS_MAIN
