// SPDX-License-Identifier: GPL-2.0
/*
 * The "LED and key" board: eight digits, LEDs and keys on a TM1638. The chip's
 * even addresses are the digits, and bit 0 of each odd one is an LED.
 */

#include <linux/cleanup.h>
#include <linux/leds.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../core/pins.h"
#include "../keypad/keypad.h"
#include "titan.h"

#define TM1638_POSITIONS	8
#define TM1638_KEY_BYTES	4
#define TM1638_MAX_HZ		1000000
/* Round STB's edges, and between a command and the chip's answer */
#define TM1638_PAUSE_NS		2000
/* A poll keeps the CPU busy for 40 clocks, so it comes less often than a GPIO keypad's. */
#define TM1638_POLL_MS		20

struct tm1638;

struct tm1638_led {
	struct led_classdev cdev;
	struct tm1638 *tm;
};

struct tm1638 {
	struct sevenseg_transport transport;
	struct device *dev;
	struct fp_keypad keypad;
	struct tm1638_led leds[TM1638_POSITIONS];
	struct gpio_desc *stb, *clk, *dio;
	struct mutex lock;	/* the wires, and all below */
	struct titan chip;
	u8 wanted[TITAN_MAX_RAM];
	bool halted;
	bool unconfirmed;	/* something was sent since the last read */
	bool absent;		/* the last read got no answer */
};

static void tm1638_select(struct tm1638 *tm, bool selected)
{
	fp_pin_set(tm->stb, selected);
	fp_wait_ns(TM1638_PAUSE_NS);
}

/* The chip takes each bit as CLK rises, from the lowest. */
static void tm1638_write_byte(struct tm1638 *tm, u8 byte)
{
	for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++) {
		fp_pin_set(tm->clk, false);
		fp_pin_set(tm->dio, byte & BIT(bit));
		titan_tick(&tm->chip);
		fp_pin_set(tm->clk, true);
		titan_tick(&tm->chip);
	}
}

static int tm1638_send(struct titan *chip, const u8 *bytes, unsigned int count)
{
	struct tm1638 *tm = container_of(chip, struct tm1638, chip);

	tm->unconfirmed = true;
	tm1638_select(tm, true);
	while (count--)
		tm1638_write_byte(tm, *bytes++);
	fp_wait_ns(TM1638_PAUSE_NS);
	tm1638_select(tm, false);
	return 0;
}

static int tm1638_read_keys(struct tm1638 *tm, u32 *keys)
{
	u32 bits = 0;
	int ret;

	tm->chip.writing = false;
	tm1638_select(tm, true);
	tm1638_write_byte(tm, TITAN_READ_KEYS);
	ret = gpiod_direction_input(tm->dio);
	fp_wait_ns(TM1638_PAUSE_NS);

	for (unsigned int bit = 0; ret >= 0 && bit < TM1638_KEY_BYTES * BITS_PER_BYTE; bit++) {
		fp_pin_set(tm->clk, false);
		titan_tick(&tm->chip);
		fp_pin_set(tm->clk, true);
		ret = gpiod_get_value_cansleep(tm->dio);
		bits |= (u32)(ret > 0) << bit;
		titan_tick(&tm->chip);
	}

	fp_wait_ns(TM1638_PAUSE_NS);
	tm1638_select(tm, false);
	ret = gpiod_direction_output(tm->dio, 1) ?: min(ret, 0);

	/* The chip has no keys on bits 3 and 7, so all ones means that it is absent. */
	if (bits == U32_MAX)
		ret = -ENXIO;

	tm->unconfirmed = false;
	tm->absent = ret;
	*keys = bits;
	return ret;
}

/* Key 1 to 4 is bit 0 of each byte, and key 5 to 8 is bit 4. */
static int tm1638_scan(struct fp_keypad *keypad, struct fp_keys *raw)
{
	struct tm1638 *tm = container_of(keypad, struct tm1638, keypad);
	bool was_absent;
	u32 bits;
	int ret;

	guard(mutex)(&tm->lock);
	was_absent = tm->absent;
	ret = tm1638_read_keys(tm, &bits);
	if (ret)
		return ret;

	for (unsigned int key = 0; key < TM1638_POSITIONS; key++)
		raw->rows[key] = bits >> (key % 4 * BITS_PER_BYTE + key / 4 * 4) & 1;

	/* A chip that is back has been without its supply. */
	return was_absent ? titan_update(&tm->chip, tm->wanted, tm->chip.control, true) : 0;
}

static const struct fp_keypad_ops tm1638_keypad_ops = {
	.scan = tm1638_scan,
};

static int tm1638_show(void *priv, const struct fp_led_frame *frame)
{
	struct tm1638 *tm = priv;
	u32 keys;
	int ret;

	guard(mutex)(&tm->lock);
	for (unsigned int i = 0; i < TM1638_POSITIONS; i++)
		tm->wanted[2 * i] = frame->bytes[i];

	/* The LEDs stay on when the digits are dimmed to nothing. */
	ret = titan_update(&tm->chip, tm->wanted,
			   tm->halted ? TITAN_DISPLAY_OFF : titan_control(frame->brightness),
			   frame->repair || tm->absent);
	if (ret || !tm->unconfirmed)
		return ret;

	/* The chip acknowledges nothing, so only a read shows that it was there. */
	return tm1638_read_keys(tm, &keys);
}

static void tm1638_set_halted(void *priv, bool halted)
{
	struct tm1638 *tm = priv;

	guard(mutex)(&tm->lock);
	tm->halted = halted;
}

static int tm1638_set_led(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct tm1638_led *led = container_of(cdev, struct tm1638_led, cdev);
	struct tm1638 *tm = led->tm;

	scoped_guard(mutex, &tm->lock)
		tm->wanted[2 * (led - tm->leds) + 1] = !!brightness;

	/* It goes the digits' way, so that it brings a repair when one is due. */
	fp_led_repaint(tm->dev);
	return 0;
}

static int tm1638_register_leds(struct device *dev, struct tm1638 *tm)
{
	for (unsigned int i = 0; i < TM1638_POSITIONS; i++) {
		struct led_classdev *cdev = &tm->leds[i].cdev;
		int ret;

		cdev->name = devm_kasprintf(dev, GFP_KERNEL, "%s::" LED_FUNCTION_INDICATOR "-%u",
					    dev_name(dev), i + 1);
		if (!cdev->name)
			return -ENOMEM;

		tm->leds[i].tm = tm;
		cdev->max_brightness = 1;
		cdev->brightness_set_blocking = tm1638_set_led;
		ret = devm_led_classdev_register(dev, cdev);
		if (ret)
			return dev_err_probe(dev, ret, "can't register LED %u\n", i + 1);
	}
	return 0;
}

static int tm1638_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct tm1638 *tm;
	int ret;

	tm = devm_kzalloc(dev, sizeof(*tm), GFP_KERNEL);
	if (!tm)
		return -ENOMEM;

	tm->dev = dev;
	tm->transport = (struct sevenseg_transport){
		.leds = { .show = tm1638_show, .set_halted = tm1638_set_halted, .priv = tm },
		.flags = SEVENSEG_DIMMABLE,
		.places = TM1638_POSITIONS, .digits = TM1638_POSITIONS,
	};
	tm->chip = (struct titan){ .send = tm1638_send, .ram_size = TITAN_MAX_RAM };
	tm->keypad.ops = &tm1638_keypad_ops;
	tm->keypad.nr_rows = 1;
	tm->keypad.nr_cols = TM1638_POSITIONS;

	ret = devm_mutex_init(dev, &tm->lock) ?: titan_read_clock(dev, &tm->chip, TM1638_MAX_HZ) ?:
	      devm_fp_pin_get(dev, "stb", GPIOD_OUT_LOW, &tm->stb) ?:
	      devm_fp_pin_get(dev, "clk", GPIOD_OUT_HIGH, &tm->clk) ?:
	      devm_fp_pin_get(dev, "dio", GPIOD_OUT_HIGH, &tm->dio) ?:
	      devm_fp_keypad_init(dev, &tm->keypad, TM1638_POLL_MS);
	if (ret)
		return ret;

	tm1638_select(tm, false);
	ret = tm1638_scan(&tm->keypad, &(struct fp_keys){ });
	if (ret)
		return dev_err_probe(dev, ret,
				     "no chip answers; check stb-gpios, clk-gpios and dio-gpios\n");

	return devm_fp_sevenseg_register(dev, &tm->transport) ?: tm1638_register_leds(dev, tm) ?:
	       devm_fp_keypad_register(&tm->keypad);
}

static struct fp_keypad *tm1638_keypad(struct device *dev)
{
	struct fp_led_display *display = dev_get_drvdata(dev);
	struct tm1638 *tm = display->transport->priv;

	return &tm->keypad;
}

static int tm1638_suspend(struct device *dev)
{
	return fp_keypad_suspend(tm1638_keypad(dev)) ?: fp_led_suspend(dev);
}

static int tm1638_resume(struct device *dev)
{
	fp_keypad_resume(tm1638_keypad(dev));
	return fp_led_resume(dev);
}

static DEFINE_SIMPLE_DEV_PM_OPS(tm1638_pm_ops, tm1638_suspend, tm1638_resume);

static void tm1638_shutdown(struct platform_device *pdev)
{
	fp_keypad_shutdown(tm1638_keypad(&pdev->dev));
	fp_led_suspend(&pdev->dev);
}

static const struct of_device_id tm1638_of_match[] = {
	{ .compatible = "frontpanel,tm1638" },
	{ }
};
MODULE_DEVICE_TABLE(of, tm1638_of_match);

static struct platform_driver tm1638_driver = {
	.probe = tm1638_probe,
	.shutdown = tm1638_shutdown,
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = tm1638_of_match,
		.dev_groups = fp_led_groups,
		.pm = pm_sleep_ptr(&tm1638_pm_ops),
	},
};
module_platform_driver(tm1638_driver);

MODULE_DESCRIPTION("Digits, LEDs and keys on a TM1638");
MODULE_VERSION(FP_VERSION);
MODULE_LICENSE("GPL");
