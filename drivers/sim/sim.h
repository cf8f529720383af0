/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the virtual board offers to a chip model. A model sees pins, bus
 * cycles and time, and shows itself in debugfs under frontpanel/NODE/.
 */
#ifndef FP_SIM_H
#define FP_SIM_H

#include <linux/hrtimer.h>
#include <linux/list.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "rules.h"

#define FP_SIM_MAX_RULES	32
#define FP_SIM_REFUSAL_SIZE	128

struct fp_sim_model;
struct fp_sim_pins;
struct fp_sim_tap;

/*
 * One lock covers the whole board. It is held, with interrupts off, in every
 * callback below. It is raw, because chips don't wait for PREEMPT_RT's scheduler.
 */
extern raw_spinlock_t fp_sim_lock;

/**
 * struct fp_sim_command - a line that the model's "control" file accepts
 * @name: the first word
 * @usage: the other words, such as "KHZ [COUNT]". Their number is checked.
 * @fault: "simctl fault" and the web panel offer it
 * @run: gets the other words, ended by NULL. Returns -EINVAL for a bad value,
 *	and -ENOENT for a name, such as a key's, that another model may know.
 */
struct fp_sim_command {
	const char *name;
	const char *usage;
	bool fault;
	int (*run)(struct fp_sim_model *model, char **args, u64 now);
};

/**
 * struct fp_sim_spi_cycle - one byte on the SPI bus
 * @out: what the controller sent
 * @mode: the device's SPI_* mode bits
 * @hz: the clock
 */
struct fp_sim_spi_cycle {
	u8 out;
	u32 mode;
	u32 hz;
};

/**
 * struct fp_sim_ops - a kind of model; all but @kind is optional
 * @kind: tells simctl and the web panel what the model is
 * @rules: those that the model enforces, ended by an empty entry
 * @commands: ended by an empty entry
 * @show: draws the model for a person
 * @state: lists "key value" lines for a program
 * @report: logs a line at a power-off or panic, once the drivers have had their
 *	turn. It brings the command "report-at-end", which asks for that. At a
 *	panic, the lock is not held and nothing else runs.
 * @power_cycle: the supply fails and returns. It brings the faults
 *	"lose-power" and "lose-power-in-suspend".
 * @pins_changed: one store changed the level or direction of some pins
 * @before_read: the host is about to read inputs of a port with some of our pins
 * @span: bytes that the model decodes on a register bus
 * @reg_write: a store, at an offset from the model's address
 * @reg_read: a load
 * @i2c_write: the @index-th byte of a message, at its acknowledge
 * @i2c_read: a byte for the host. Without this, a read gets no acknowledge.
 * @spi_select: the chip select changed
 * @spi_exchange: a byte ended; returns what the chip sent meanwhile
 *
 * @now is CLOCK_MONOTONIC in ns. Bytes on I2C and SPI carry their time on the
 * wire, which may be a little in the past; no callback sees time run backwards.
 */
struct fp_sim_ops {
	const char *kind;
	const struct fp_sim_rule *rules;
	const struct fp_sim_command *commands;
	void (*show)(struct fp_sim_model *model, struct seq_file *out, u64 now);
	void (*state)(struct fp_sim_model *model, struct seq_file *out, u64 now);
	void (*report)(struct fp_sim_model *model, const char *event, u64 now);
	void (*power_cycle)(struct fp_sim_model *model, u64 now);
	void (*pins_changed)(struct fp_sim_model *model, u64 now);
	void (*before_read)(struct fp_sim_model *model, u64 now);
	u32 span;
	void (*reg_write)(struct fp_sim_model *model, u32 offset, u32 value, u64 now);
	u32 (*reg_read)(struct fp_sim_model *model, u32 offset, u64 now);
	void (*i2c_write)(struct fp_sim_model *model, unsigned int index, u8 byte, u64 now);
	u8 (*i2c_read)(struct fp_sim_model *model, u64 now);
	void (*spi_select)(struct fp_sim_model *model, bool selected, u64 now);
	u8 (*spi_exchange)(struct fp_sim_model *model, const struct fp_sim_spi_cycle *cycle,
			   u64 now);
};

/**
 * struct fp_sim_model - the part of a model that the board knows; starts zeroed
 * @violations: a record for each of &fp_sim_ops.rules, which the model fills in
 * @ops: set while the model is registered
 * @dev: its device, set when it registers
 */
struct fp_sim_model {
	struct fp_sim_violation violations[FP_SIM_MAX_RULES];
	const struct fp_sim_ops *ops;
	struct device *dev;
	/* private: the board's own */
	struct list_head link;
	struct dentry *dir;
	struct fp_sim_pins *pins;
	struct device_node *bus;
	u32 address;
	u64 last_store;
	bool lose_power_in_suspend;
	bool report_at_end;
	char refusal[FP_SIM_REFUSAL_SIZE];
};

/**
 * struct fp_sim_pins - up to 32 pins of a model, as bits of a word
 * @count: how many are wired
 */
struct fp_sim_pins {
	unsigned int count;
	/* private: the board's own */
	const char *property;
	struct fp_sim_pins *next;
	unsigned int nr_taps;
	struct fp_sim_tap *taps;
};

/* Starts zeroed. Before its set-up and after the unbind, starting it does nothing. */
struct fp_sim_timer {
	struct hrtimer hrtimer;
	void (*expired)(struct fp_sim_timer *timer, u64 now);
};

/*
 * A probe gets its pins, sets up its chip and timers, and registers last. A
 * node with "bus" and "address" is attached to that register, I2C or SPI bus.
 * If a number's property is absent, @value keeps its default.
 */
int fp_sim_read_number(struct device *dev, const char *property, u32 min, u32 max, u32 *value);
int devm_fp_sim_pins_get(struct device *dev, struct fp_sim_model *model,
			 const char *property, unsigned int min, unsigned int max,
			 struct fp_sim_pins *pins);
int devm_fp_sim_timer_init(struct device *dev, struct fp_sim_timer *timer,
			   void (*expired)(struct fp_sim_timer *timer, u64 now));
int devm_fp_sim_register(struct device *dev, struct fp_sim_model *model,
			 const struct fp_sim_ops *ops);

/*
 * For a command's @run. They return -EINVAL for a word that is out of range, and the
 * model's file "refusal" then gives the range, and a setting's @present value. With
 * no @word, @value keeps its default.
 */
int fp_sim_parse(const char *word, unsigned int base, u32 min, u32 max, u32 *value);
int fp_sim_parse_setting(const char *word, u32 min, u32 max, u32 present, u32 *value);

/* A factor for all times of a chip's parallel bus, as long wires would need. */
static inline int fp_sim_read_slowdown(struct device *dev, u32 *factor)
{
	return fp_sim_read_number(dev, "bus-slowdown", 1, 1000, factor);
}

/*
 * The time, for code that isn't given it. This needs fp_sim_lock, and comes
 * before any look at pins or state, because it may run the models' callbacks.
 */
u64 fp_sim_now(void);

/* These need fp_sim_lock. A pin that nothing drives follows its port's pull. */
u32 fp_sim_pins_levels(const struct fp_sim_pins *pins);
u32 fp_sim_pins_host_drives(const struct fp_sim_pins *pins);
u32 fp_sim_pins_pulled_down(const struct fp_sim_pins *pins);
void fp_sim_pins_drive(struct fp_sim_pins *pins, u32 mask, u32 levels);
void fp_sim_timer_start(struct fp_sim_timer *timer, u64 time);

/* Lists a picture as "size" and "dots.Y" lines, or draws it for a person. */
typedef bool fp_sim_dot_fn(struct fp_sim_model *model, unsigned int x, unsigned int y);
void fp_sim_state_dots(struct fp_sim_model *model, struct seq_file *out,
		       unsigned int width, unsigned int height, fp_sim_dot_fn *dot);
void fp_sim_show_dots(struct fp_sim_model *model, struct seq_file *out,
		      unsigned int width, unsigned int height, fp_sim_dot_fn *dot);
void fp_sim_show_digits(struct seq_file *out, const u8 *segments, unsigned int count);

extern const struct dev_pm_ops fp_sim_pm_ops;

/* Defines the module of a model, given NAME_probe() and NAME_of_match[]. */
#define module_fp_sim_model(name_)					\
	static struct platform_driver name_##_driver = {		\
		.probe = name_##_probe,					\
		.driver = {						\
			.name = KBUILD_MODNAME,				\
			.of_match_table = name_##_of_match,		\
			.pm = &fp_sim_pm_ops,				\
		},							\
	};								\
	module_platform_driver(name_##_driver)

#endif
