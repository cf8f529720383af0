// SPDX-License-Identifier: GPL-2.0
/* What the virtual buses share: counters and failing transfers. */

#include <linux/kstrtox.h>

#include "board.h"

static struct fp_sim_traffic *to_traffic(struct fp_sim_model *model)
{
	return container_of(model, struct fp_sim_traffic, model);
}

/* Counts a transfer, and returns -EIO if it is one that must fail. */
int fp_sim_traffic_begin(struct fp_sim_traffic *traffic)
{
	traffic->transfers++;
	traffic->used_at = jiffies;

	if (traffic->to_skip) {
		traffic->to_skip--;
	} else if (traffic->to_fail) {
		traffic->to_fail--;
		return -EIO;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(fp_sim_traffic_begin);

static int fp_sim_traffic_fail(struct fp_sim_model *model, char **args, u64 now)
{
	struct fp_sim_traffic *traffic = to_traffic(model);
	u32 count = 1, skip = 0;

	if (args[0] && (kstrtou32(args[0], 0, &count) || (args[1] && kstrtou32(args[1], 0, &skip))))
		return -EINVAL;

	traffic->to_fail = count;
	traffic->to_skip = skip;
	return 0;
}

static void fp_sim_traffic_state(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	struct fp_sim_traffic *traffic = to_traffic(model);

	seq_printf(out, "transfers %llu\nbytes %llu\nfailures-pending %u\n",
		   traffic->transfers, traffic->bytes, traffic->to_fail);
}

static void fp_sim_traffic_report(struct fp_sim_model *model, const char *event, u64 now)
{
	dev_emerg(model->dev, "at %s: idle-ms %u\n", event,
		  jiffies_to_msecs(jiffies - to_traffic(model)->used_at));
}

static const struct fp_sim_command fp_sim_traffic_commands[] = {
	{ "fail-transfer", "[COUNT [SKIP]]", true, fp_sim_traffic_fail },
	{ }
};

static const struct fp_sim_ops fp_sim_traffic_ops = {
	.kind = "bus",
	.commands = fp_sim_traffic_commands,
	.state = fp_sim_traffic_state,
	.report = fp_sim_traffic_report,
};

int devm_fp_sim_traffic_register(struct device *dev, struct fp_sim_traffic *traffic)
{
	return devm_fp_sim_register(dev, &traffic->model, &fp_sim_traffic_ops);
}
EXPORT_SYMBOL_GPL(devm_fp_sim_traffic_register);
