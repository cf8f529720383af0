// SPDX-License-Identifier: GPL-2.0
/*
 * A bank's link to the CPU. With "posted-writes" it is like the PCIe link to a
 * Raspberry Pi 5's GPIOs: it naps when idle, and the stores that queue up while
 * it wakes reach the pins back to back, whatever delay the CPU put between them.
 */

#include <linux/property.h>

#include "link.h"

#define LINK_NAP_AFTER_NS	32000
#define LINK_WAKE_NS		5000
#define LINK_STORE_NS		200
#define LINK_LOAD_NS		1000

static void link_apply(struct link *link, const struct link_store *store, u64 now)
{
	struct fp_sim_port *port = link->port;

	fp_sim_port_store(port, (port->host_drives & ~store->inputs) | store->outputs,
			  (port->host_levels & ~store->lines) | (store->levels & store->lines),
			  now);
}

static void link_deliver(struct fp_sim_transfer *transfer, unsigned int index, u64 now)
{
	struct link *link = container_of(transfer, struct link, transfer);

	link_apply(link, &link->queue[index % LINK_QUEUE], now);
}

/* Books the link for one access, and returns when that ends. */
static u64 link_book(struct link *link, u32 ns, u64 now)
{
	if (now > link->used_at + LINK_NAP_AFTER_NS)
		now += LINK_WAKE_NS;
	link->used_at = max(link->used_at, now) + ns;
	return link->used_at;
}

static u64 link_stall_until(u64 time)
{
	u64 now;

	while ((now = fp_sim_now()) < time)
		cpu_relax();
	return now;
}

void link_store(struct link *link, struct link_store store)
{
	struct fp_sim_transfer *transfer = &link->transfer;
	u64 now = fp_sim_now(), due;

	if (!link->posted) {
		link_apply(link, &store, now);
		return;
	}

	if (transfer->count - transfer->delivered == LINK_QUEUE)
		now = link_stall_until(transfer->due);

	due = link_book(link, LINK_STORE_NS, now);
	link->queue[transfer->count % LINK_QUEUE] = store;
	if (transfer->count++ == transfer->delivered) {
		transfer->due = due;
		fp_sim_transfer_start(transfer);
	}
	if (!hrtimer_is_queued(&link->timer.hrtimer))
		fp_sim_timer_start(&link->timer, now + NSEC_PER_MSEC);
}

/* A load waits for every earlier store. */
u32 link_load(struct link *link, u32 lines)
{
	struct fp_sim_port *port = link->port;

	if (link->posted)
		link_stall_until(link_book(link, LINK_LOAD_NS, fp_sim_now()));

	/* An output reads back as it is driven, and that concerns no chip. */
	if (!(lines & ~port->host_drives))
		return port->levels;
	return fp_sim_port_sample(port, fp_sim_now());
}

/* Taking the time has delivered all that was due. */
static void link_timer(struct fp_sim_timer *timer, u64 now)
{
	struct link *link = container_of(timer, struct link, timer);

	if (link->used_at > now)
		fp_sim_timer_start(timer, link->used_at);
}

static void link_drain(void *data)
{
	struct link *link = data;

	raw_spin_lock_irq(&fp_sim_lock);
	link_stall_until(link->used_at);
	raw_spin_unlock_irq(&fp_sim_lock);
}

int devm_link_init(struct device *dev, struct link *link, struct fp_sim_port *port)
{
	link->port = port;
	link->posted = device_property_read_bool(dev, "posted-writes");
	link->transfer.byte_ns = LINK_STORE_NS;
	link->transfer.deliver = link_deliver;

	return devm_fp_sim_timer_init(dev, &link->timer, link_timer) ?:
	       devm_add_action_or_reset(dev, link_drain, link);
}
