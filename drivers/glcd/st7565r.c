// SPDX-License-Identifier: GPL-2.0
/* The ST7565R graphic LCD controller, as a variant of paged.c. */

#include <linux/module.h>

#include "paged.h"

#define ST7565R_REGULATOR_RATIO	0x20
#define ST7565R_POWER		0x28
#define   ST7565R_BOOSTER	BIT(2)
#define   ST7565R_REGULATOR	BIT(1)
#define   ST7565R_FOLLOWER	BIT(0)
#define ST7565R_START_LINE	0x40
#define ST7565R_CONTRAST	0x81
#define ST7565R_COLUMNS_FORWARD	0xa0
#define ST7565R_COLUMNS_REVERSE	0xa1
#define ST7565R_BIAS_NINTH	0xa2
#define ST7565R_BIAS_SEVENTH	0xa3
#define ST7565R_ALL_ON_END	0xa4
#define ST7565R_ALL_ON		0xa5
#define ST7565R_NOT_INVERSE	0xa6
#define ST7565R_DISPLAY_OFF	0xae
#define ST7565R_ROWS_FORWARD	0xc0
#define ST7565R_ROWS_REVERSE	0xc8
#define ST7565R_BOOSTER_RATIO	0xf8
/* Sets a column. That is harmless as a command, and as the argument of one that was cut short. */
#define ST7565R_RESYNC		0x00

#define ST7565R_MAX_RATIO	7
#define ST7565R_MAX_STEP_MS	1000
/* A repair leaves the glass undriven for two steps. It is too slow to follow these. */
#define ST7565R_UNSEEN_STEP_MS	5

struct st7565r {
	struct paged lcd;
	u32 bias;
	u32 regulator_ratio;
	u32 booster_ratio;
	u32 power_step_ms;
};

static struct st7565r *to_st7565r(struct paged *lcd)
{
	return container_of(lcd, struct st7565r, lcd);
}

static u8 st7565r_booster_code(u32 ratio)
{
	if (ratio == 6)
		return 3;
	return ratio == 5 ? 1 : 0;
}

static int st7565r_send_settings(struct glcd *glcd)
{
	struct paged *lcd = to_paged(glcd);
	struct st7565r *st = to_st7565r(lcd);
	const u8 commands[] = {
		ST7565R_RESYNC,
		st->bias == 7 ? ST7565R_BIAS_SEVENTH : ST7565R_BIAS_NINTH,
		lcd->flip_horizontal ? ST7565R_COLUMNS_REVERSE : ST7565R_COLUMNS_FORWARD,
		lcd->flip_vertical ? ST7565R_ROWS_REVERSE : ST7565R_ROWS_FORWARD,
		ST7565R_START_LINE | lcd->start_line,
		ST7565R_NOT_INVERSE,
		ST7565R_ALL_ON_END,
		ST7565R_BOOSTER_RATIO, st7565r_booster_code(st->booster_ratio),
		ST7565R_REGULATOR_RATIO | st->regulator_ratio,
		ST7565R_CONTRAST, READ_ONCE(lcd->contrast),
	};

	return paged_commands(lcd, commands, sizeof(commands));
}

/* Each stage of the glass's supply must settle before the next one loads it. */
static int st7565r_start_supply(struct paged *lcd)
{
	static const u8 steps[] = {
		ST7565R_POWER | ST7565R_BOOSTER,
		ST7565R_POWER | ST7565R_BOOSTER | ST7565R_REGULATOR,
		ST7565R_POWER | ST7565R_BOOSTER | ST7565R_REGULATOR | ST7565R_FOLLOWER,
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		ret = paged_commands(lcd, &steps[i], 1);
		if (ret)
			return ret;
		fp_wait_us(to_st7565r(lcd)->power_step_ms * USEC_PER_MSEC);
	}
	return 0;
}

static void st7565r_stop(struct glcd *glcd)
{
	static const u8 power_save[] = { ST7565R_RESYNC, ST7565R_DISPLAY_OFF, ST7565R_ALL_ON };

	paged_commands(to_paged(glcd), power_save, sizeof(power_save));
}

static int st7565r_read_properties(struct paged *lcd)
{
	struct st7565r *st = to_st7565r(lcd);
	const struct fp_number numbers[] = {
		{ "frontpanel,bias", &st->bias, 7, 9, 9 },
		{ "frontpanel,regulator-ratio", &st->regulator_ratio, 0, ST7565R_MAX_RATIO, 4 },
		{ "frontpanel,booster-ratio", &st->booster_ratio, 2, 6, 4 },
		{ "frontpanel,power-step-ms", &st->power_step_ms, 1, ST7565R_MAX_STEP_MS, 2 },
	};
	int ret = fp_read_numbers(lcd->glcd.dev, numbers, ARRAY_SIZE(numbers));

	if (ret)
		return ret;
	if (st->bias == 8)
		return dev_err_probe(lcd->glcd.dev, -EINVAL, "frontpanel,bias must be 7 or 9\n");

	lcd->glcd.repair_blinks = st->power_step_ms > ST7565R_UNSEEN_STEP_MS;
	return 0;
}

DEFINE_DRM_GEM_FOPS(st7565r_fops);

const struct paged_variant st7565r_variant = {
	.chip = PAGED_CHIP("st7565", "ST7565R graphic LCD", &st7565r_fops, st7565r_send_settings,
			   st7565r_stop),
	.size = sizeof(struct st7565r),
	.columns = 132,
	/* Eight of picture, then the row of icons */
	.pages = 9,
	.max_contrast = 63,
	.contrast = 32,
	.max_spi_hz = 20000000,
	/* A strobe of 220 ns in a cycle of 400 ns */
	.bus_timing = { .setup_ns = 40, .strobe_ns = 220, .recover_ns = 140 },
	.read_properties = st7565r_read_properties,
	.start_supply = st7565r_start_supply,
};
EXPORT_SYMBOL_GPL(st7565r_variant);
