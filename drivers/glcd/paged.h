/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Controllers whose RAM is pages of vertical bytes, and which take commands and data
 * on one bus. A chip is a variant, and a bus a transport; neither knows the other.
 */
#ifndef FP_PAGED_H
#define FP_PAGED_H

#include "../core/strobe.h"
#include "glcd.h"

#define PAGED_MAX_COLUMNS	132
#define PAGED_LINES		64

struct paged;

/**
 * struct paged_transport - a way to reach the chip; a transport embeds it
 * @write: sends commands, or display data, %PAGED_MAX_COLUMNS bytes at most
 * @connector_type: DRM_MODE_CONNECTOR_*
 */
struct paged_transport {
	int (*write)(struct paged_transport *transport, bool is_data, const u8 *bytes, size_t len);
	int connector_type;
};

/**
 * struct paged_variant - a kind of chip; the match data of its compatible
 * @chip: filled in with PAGED_CHIP()
 * @size: of its own struct, which begins with a &struct paged
 * @columns: of its RAM
 * @pages: of its RAM, icons included
 * @max_contrast: the highest that it takes
 * @contrast: the default
 * @max_spi_hz: its fastest serial clock
 * @bus_timing: its cycle on a parallel bus, at which it is never busy
 * @read_properties: reads those that only this chip has
 * @start_supply: brings up the voltage for the glass
 */
struct paged_variant {
	struct glcd_chip chip;
	size_t size;
	u32 columns;
	u32 pages;
	u32 max_contrast;
	u32 contrast;
	u32 max_spi_hz;
	struct fp_strobe_timing bus_timing;
	int (*read_properties)(struct paged *lcd);
	int (*start_supply)(struct paged *lcd);
};

struct paged {
	struct glcd glcd;
	const struct paged_variant *variant;
	struct paged_transport *transport;
	u32 column_offset;
	u32 start_line;
	u32 contrast;
	bool flip_horizontal;
	bool flip_vertical;
};

/* For the variants */
#define PAGED_CHIP(name, description, fops, send_settings_, stop_) {		\
	.drm_driver = GLCD_DRM_DRIVER(name, description, fops),			\
	.repair = paged_repair,							\
	.update = paged_update,							\
	.send_settings = (send_settings_),					\
	.stop = (stop_),							\
}

static inline struct paged *to_paged(struct glcd *glcd)
{
	return container_of(glcd, struct paged, glcd);
}

int paged_commands(struct paged *lcd, const u8 *commands, size_t len);
int paged_repair(struct glcd *glcd, const struct glcd_picture *wanted, bool routine);
int paged_update(struct glcd *glcd, const struct glcd_picture *wanted,
		 const struct glcd_picture *shown);

/* For the buses */
extern const struct paged_variant st7565r_variant;
extern const struct attribute_group *paged_groups[];
int devm_paged_register(struct device *dev, const struct paged_variant *variant,
			struct paged_transport *transport);
int paged_gpio_probe(struct device *dev, const struct paged_variant *variant);
int paged_mmio_probe(struct device *dev, const struct paged_variant *variant);

#endif
