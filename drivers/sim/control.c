// SPDX-License-Identifier: GPL-2.0
/* A model's files in debugfs. */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define FP_SIM_MAX_LINE		256

typedef void fp_sim_print_fn(struct fp_sim_model *model, struct seq_file *out, u64 now);

/* Why the running command refuses its words, if it says. Under fp_sim_lock. */
static char fp_sim_reason[FP_SIM_REFUSAL_SIZE];

int fp_sim_parse(const char *word, unsigned int base, u32 min, u32 max, u32 *value)
{
	if (!word || (!kstrtou32(word, base, value) && *value >= min && *value <= max))
		return 0;

	scnprintf(fp_sim_reason, sizeof(fp_sim_reason), "%.20s is not a number from %u to %u",
		  word, min, max);
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(fp_sim_parse);

int fp_sim_parse_setting(const char *word, u32 min, u32 max, u32 present, u32 *value)
{
	size_t used;

	if (!fp_sim_parse(word, 10, min, max, value))
		return 0;

	used = strlen(fp_sim_reason);
	scnprintf(fp_sim_reason + used, sizeof(fp_sim_reason) - used, "; it stays at %u", present);
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(fp_sim_parse_setting);

static int fp_sim_lose_power(struct fp_sim_model *model, char **args, u64 now)
{
	model->ops->power_cycle(model, now);
	return 0;
}

static int fp_sim_lose_power_in_suspend(struct fp_sim_model *model, char **args, u64 now)
{
	return kstrtobool(args[0] ?: "1", &model->lose_power_in_suspend);
}

static const struct fp_sim_command fp_sim_power_commands[] = {
	{ "lose-power", "", true, fp_sim_lose_power },
	{ "lose-power-in-suspend", "[0|1]", true, fp_sim_lose_power_in_suspend },
	{ }
};

static int fp_sim_report_at_end(struct fp_sim_model *model, char **args, u64 now)
{
	model->report_at_end = true;
	return 0;
}

static const struct fp_sim_command fp_sim_report_command = {
	"report-at-end", "", false, fp_sim_report_at_end
};

/* The model's own commands, then those that its callbacks bring. */
static const struct fp_sim_command *fp_sim_command_at(const struct fp_sim_ops *ops,
						      unsigned int index)
{
	const struct fp_sim_command *command;

	for (command = ops->commands; command && command->name; command++)
		if (!index--)
			return command;

	for (command = fp_sim_power_commands; ops->power_cycle && command->name; command++)
		if (!index--)
			return command;

	return ops->report && !index ? &fp_sim_report_command : NULL;
}

static bool fp_sim_usage_allows(const char *usage, unsigned int count)
{
	unsigned int required = 0, allowed = 0;
	bool optional = false;

	while (usage && *(usage = skip_spaces(usage))) {
		optional |= *usage == '[';
		required += !optional;
		allowed++;
		usage = strchr(usage, ' ');
	}

	return count >= required && count <= allowed;
}

static const struct fp_sim_command *fp_sim_command_named(const struct fp_sim_ops *ops,
							 const char *name)
{
	const struct fp_sim_command *command;

	for (unsigned int i = 0; (command = fp_sim_command_at(ops, i)); i++)
		if (!strcmp(command->name, name))
			return command;

	return NULL;
}

static void fp_sim_explain(struct fp_sim_model *model, const struct fp_sim_command *command,
			   int error)
{
	if (*fp_sim_reason)
		strscpy(model->refusal, fp_sim_reason, sizeof(model->refusal));
	else if (error == -EOPNOTSUPP)
		strscpy(model->refusal, "this chip has no such command", sizeof(model->refusal));
	else if (error == -ENOENT)
		strscpy(model->refusal, "nothing here has that name", sizeof(model->refusal));
	else if (error == -EINVAL)
		scnprintf(model->refusal, sizeof(model->refusal), "it takes %s",
			  command->usage && *command->usage ? command->usage : "no value");
	else
		model->refusal[0] = '\0';
}

static int fp_sim_run(struct fp_sim_model *model, char **words, unsigned int count)
{
	const struct fp_sim_command *command = fp_sim_command_named(model->ops, words[0] ?: "");
	int ret;

	raw_spin_lock_irq(&fp_sim_lock);
	fp_sim_reason[0] = '\0';
	if (!command)
		ret = -EOPNOTSUPP;
	else if (!fp_sim_usage_allows(command->usage, count - 1))
		ret = -EINVAL;
	else
		ret = command->run(model, words + 1, fp_sim_now());
	if (ret)
		fp_sim_explain(model, command, ret);
	raw_spin_unlock_irq(&fp_sim_lock);
	return ret;
}

static ssize_t fp_sim_control_write(struct file *file, const char __user *buf, size_t len,
				    loff_t *offset)
{
	char **words, *line;
	int count, ret;

	if (len > FP_SIM_MAX_LINE)
		return -E2BIG;

	line = memdup_user_nul(buf, len);
	if (IS_ERR(line))
		return PTR_ERR(line);

	words = argv_split(GFP_KERNEL, line, &count);
	kfree(line);
	if (!words)
		return -ENOMEM;

	ret = fp_sim_run(file->private_data, words, count);
	argv_free(words);
	return ret ?: len;
}

static const struct file_operations fp_sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = fp_sim_control_write,
};

static int fp_sim_commands_show(struct seq_file *out, void *unused)
{
	struct fp_sim_model *model = out->private;
	const struct fp_sim_command *command;
	unsigned int i;

	for (i = 0; (command = fp_sim_command_at(model->ops, i)); i++)
		seq_printf(out, "%s %s%s%s\n", command->fault ? "fault" : "action", command->name,
			   command->usage && *command->usage ? " " : "", command->usage ?: "");
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_commands);

static void fp_sim_print(struct seq_file *out, fp_sim_print_fn *print)
{
	struct fp_sim_model *model = out->private;

	if (!print)
		return;

	raw_spin_lock_irq(&fp_sim_lock);
	print(model, out, fp_sim_now());
	raw_spin_unlock_irq(&fp_sim_lock);
}

static void fp_sim_print_refusal(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	if (*model->refusal)
		seq_printf(out, "%s\n", model->refusal);
}

/* Why "control" last refused a line */
static int fp_sim_refusal_show(struct seq_file *out, void *unused)
{
	fp_sim_print(out, fp_sim_print_refusal);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_refusal);

static int fp_sim_picture_show(struct seq_file *out, void *unused)
{
	struct fp_sim_model *model = out->private;

	fp_sim_print(out, model->ops->show);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_picture);

static int fp_sim_state_show(struct seq_file *out, void *unused)
{
	struct fp_sim_model *model = out->private;

	seq_printf(out, "kind %s\n", model->ops->kind);
	fp_sim_print(out, model->ops->state);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_state);

static void fp_sim_print_violations(struct fp_sim_model *model, struct seq_file *out, u64 now)
{
	const struct fp_sim_rule *rules = model->ops->rules;
	unsigned int i;

	for (i = 0; rules && rules[i].name; i++)
		seq_printf(out, "%s %u\n", rules[i].name, model->violations[i].count);
}

static int fp_sim_violations_show(struct seq_file *out, void *unused)
{
	fp_sim_print(out, fp_sim_print_violations);
	return 0;
}

static int fp_sim_violations_open(struct inode *inode, struct file *file)
{
	return single_open(file, fp_sim_violations_show, inode->i_private);
}

/* Any write clears the counts. */
static ssize_t fp_sim_violations_write(struct file *file, const char __user *buf, size_t len,
				       loff_t *offset)
{
	struct fp_sim_model *model = file_inode(file)->i_private;

	raw_spin_lock_irq(&fp_sim_lock);
	memset(model->violations, 0, sizeof(model->violations));
	raw_spin_unlock_irq(&fp_sim_lock);
	return len;
}

static const struct file_operations fp_sim_violations_fops = {
	.owner = THIS_MODULE,
	.open = fp_sim_violations_open,
	.read = seq_read,
	.write = fp_sim_violations_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static int fp_sim_details_show(struct seq_file *out, void *unused)
{
	fp_sim_print(out, fp_sim_print_details);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_details);

/* For simctl's waveforms: the phandles that the trace knows the model and its wires by */
static int fp_sim_wires_show(struct seq_file *out, void *unused)
{
	struct fp_sim_model *model = out->private;
	struct fp_sim_wire wire;

	seq_printf(out, "self %u 0\n", model->dev->of_node->phandle);
	if (model->bus)
		seq_printf(out, "bus %u %u\n", model->bus->phandle, model->address);
	for (unsigned int i = 0; fp_sim_wire_at(model, i, &wire); i++)
		seq_printf(out, "%s %u %u\n", wire.signal, wire.port->node->phandle, wire.line);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(fp_sim_wires);

void fp_sim_add_files(struct fp_sim_model *model)
{
	debugfs_create_file("show", 0444, model->dir, model, &fp_sim_picture_fops);
	debugfs_create_file("state", 0444, model->dir, model, &fp_sim_state_fops);
	debugfs_create_file("commands", 0444, model->dir, model, &fp_sim_commands_fops);
	debugfs_create_file("violations", 0644, model->dir, model, &fp_sim_violations_fops);
	debugfs_create_file("details", 0444, model->dir, model, &fp_sim_details_fops);
	debugfs_create_file("wires", 0444, model->dir, model, &fp_sim_wires_fops);
	debugfs_create_file("refusal", 0444, model->dir, model, &fp_sim_refusal_fops);
	debugfs_create_file("control", 0200, model->dir, model, &fp_sim_control_fops);
}
