// SPDX-License-Identifier: GPL-2.0
/* A paged controller on a static memory controller: an address for commands, one for data. */

#include "../core/property.h"
#include "../core/regs.h"
#include "../core/wait.h"
#include "paged.h"

#define PAGED_MAX_CYCLE_NS	100000

struct paged_mmio {
	struct paged_transport transport;
	struct fp_regs command;
	struct fp_regs data;
	u32 cycle_ns;
};

static int paged_mmio_write(struct paged_transport *transport, bool is_data, const u8 *bytes,
			    size_t len)
{
	struct paged_mmio *port = container_of(transport, struct paged_mmio, transport);
	int ret = 0;

	while (len-- && !ret) {
		ret = fp_regs_write(is_data ? &port->data : &port->command, 0, *bytes++);
		fp_wait_ns(port->cycle_ns);
	}
	return ret;
}

int paged_mmio_probe(struct device *dev, const struct paged_variant *variant)
{
	const struct fp_strobe_timing *timing = &variant->bus_timing;
	struct paged_mmio *port;
	int ret;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	/* The memory controller shapes the strobe. */
	port->cycle_ns = timing->setup_ns + timing->strobe_ns + timing->recover_ns;
	ret = fp_read_property(dev, "frontpanel,cycle-time-ns", 0, PAGED_MAX_CYCLE_NS,
			       &port->cycle_ns);
	if (ret)
		return ret;

	ret = devm_fp_regs_init(dev, &port->command, 0, sizeof(u8));
	if (ret)
		return ret;
	ret = devm_fp_regs_init(dev, &port->data, 1, sizeof(u8));
	if (ret)
		return ret;

	port->transport.write = paged_mmio_write;
	port->transport.connector_type = DRM_MODE_CONNECTOR_Unknown;
	return devm_paged_register(dev, variant, &port->transport);
}
