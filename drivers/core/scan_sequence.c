// SPDX-License-Identifier: GPL-2.0
/* Which line of a scanned display is lit next, and for how long. */

#include "scan_sequence.h"

static bool fp_scan_frame_is_dark(const struct fp_scan_frame *frame, unsigned int nr_lines)
{
	u32 lit = 0;

	while (nr_lines--)
		lit |= frame->patterns[nr_lines];

	return !lit || !frame->brightness;
}

static u32 fp_scan_sequence_take_slot(struct fp_scan_sequence *seq)
{
	seq->line = (seq->line + 1) % seq->nr_lines;

	return seq->slot_ns;
}

/**
 * fp_scan_sequence_step() - advance the scan
 * @seq: the sequence
 * @step: gets what to do now
 *
 * Return: false if a pass was due to begin and its frame is dark. There is
 * then nothing to do until the frame changes.
 */
bool fp_scan_sequence_step(struct fp_scan_sequence *seq, struct fp_scan_step *step)
{
	if (!seq->line && !seq->rest_ns) {
		seq->shown = seq->next;
		seq->passes++;
		if (fp_scan_frame_is_dark(&seq->shown, seq->nr_lines))
			return false;
	}

	step->line = seq->line;
	step->pattern = seq->rest_ns ? 0 : seq->shown.patterns[seq->line];
	if (step->pattern) {
		step->ns = seq->slot_ns * seq->shown.brightness / FP_SCAN_MAX_BRIGHTNESS;
		seq->rest_ns = fp_scan_sequence_take_slot(seq) - step->ns;
		return true;
	}

	/*
	 * A dark line keeps its slot, or the others would get brighter and
	 * hotter. One pause covers all that follow each other.
	 */
	step->ns = seq->rest_ns ?: fp_scan_sequence_take_slot(seq);
	seq->rest_ns = 0;
	while (seq->line && !seq->shown.patterns[seq->line])
		step->ns += fp_scan_sequence_take_slot(seq);

	return true;
}

/* Abandons the pass, so that the next step begins a new one. */
void fp_scan_sequence_rewind(struct fp_scan_sequence *seq)
{
	seq->line = 0;
	seq->rest_ns = 0;
}
