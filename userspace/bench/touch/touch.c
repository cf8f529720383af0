// SPDX-License-Identifier: GPL-2.0
/* Our touchscreen on both ADCs, beside the kernel's ads7846 on the same models. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "../../tests/touch/trace.h"
#include "bench.h"

#define TAPS		100
#define STILL_PLACES	5
#define STILL_MS	1000
#define STROKE_MS	200
#define STROKES		5
#define CPU_MS		48
#define IDLE_S		10
/* Errors are given in codes of a 12-bit ADC, of which the plate spans this many. */
#define PLATE_CODES	3583
#define FILTERS		4

struct figures {
	double first_mean_ms, first_worst_ms, false_taps;
	double rate_hz, lag_ms, rms_codes, cpu_percent, idle_wakeups;
};

static struct trace trace;
static char plate[32];

static void lift(void)
{
	sim_command(plate, "lift");
	trace_until_pen(&trace, false);
	trace_for_ms(&trace, 30);
}

static void land(int x, int y)
{
	sim_command(plate, "touch %d %d", x, y);
	trace_until_pen(&trace, true);
	trace_for_ms(&trace, 30);
	trace_clear(&trace);
}

/* Returns the time of the command, which the model runs as it is written. */
static int64_t timed_command(const char *command)
{
	int64_t before = now_ns();

	sim_command(plate, "%s", command);
	return (before + now_ns()) / 2;
}

static void measure_taps(struct figures *figures)
{
	uint32_t seed = 1;

	for (int i = 0; i < TAPS; i++) {
		int x = random_below(&seed, 1001), y = random_below(&seed, 1001);
		int64_t start, first;
		double ms;

		sleep_us(random_below(&seed, 4000));
		trace_clear(&trace);
		start = timed_command(format_text("touch %d %d", x, y));
		trace_until_pen(&trace, true);
		trace_for_us(&trace, 10000 + random_below(&seed, 12000));
		lift();

		first = trace.count ? trace.points[0].time : now_ns();
		ms = (double)(first - start) / NSEC_PER_MSEC;
		figures->first_mean_ms += ms / TAPS;
		figures->first_worst_ms = fmax(figures->first_worst_ms, ms);
		figures->false_taps += trace.presses != 1 || trace_worst_error(&trace, x, y) > 10;
	}
}

/* Each point counts for as long as it stands, since a point that repeats sends no event. */
static void measure_still_pen(struct figures *figures)
{
	double sum = 0, total = 0;

	for (int place = 0; place < STILL_PLACES; place++) {
		int x = 100 + 200 * place, y = 837 - 171 * place;

		land(x, y);
		trace_for_ms(&trace, STILL_MS);
		for (int i = 0; i + 1 < trace.count; i++) {
			double dx = trace_steps(&trace, ABS_X, trace.points[i].x) - x;
			double dy = trace_steps(&trace, ABS_Y, trace.points[i].y) - y;
			double time = trace.points[i + 1].time - trace.points[i].time;

			sum += (dx * dx + dy * dy) / 2 * time;
			total += time;
		}
		lift();
	}
	figures->rms_codes = sqrt(sum / total) * PLATE_CODES / 1000;
}

/* Lag is the age of the position that a program holds, averaged over time. */
static void measure_strokes(struct figures *figures)
{
	double sum = 0, total = 0;
	int reports = 0;

	for (int stroke = 0; stroke < STROKES; stroke++) {
		int64_t start;

		land(0, 500);
		start = timed_command(format_text("stroke 1000 500 %d", STROKE_MS));
		trace_for_ms(&trace, STROKE_MS);
		for (int i = 0; i + 1 < trace.count; i++) {
			double from = (double)(trace.points[i].time - start) / NSEC_PER_MSEC;
			double to = (double)(trace.points[i + 1].time - start) / NSEC_PER_MSEC;
			double true_at = trace_steps(&trace, ABS_X, trace.points[i].x) *
					 STROKE_MS / 1000;

			if (from < STROKE_MS / 10)
				continue;
			sum += ((from + to) / 2 - true_at) * (to - from);
			total += to - from;
			reports++;
		}
		lift();
	}
	figures->lag_ms = sum / total;
	figures->rate_hz = reports * 1000 / total;
}

static void measure_cpu(struct figures *figures)
{
	land(500, 500);
	bench_cpu_begin();
	trace_for_ms(&trace, CPU_MS);
	figures->cpu_percent = 100.0 * bench_cpu_end_ns() / (CPU_MS * NSEC_PER_MSEC);
	lift();
}

/* Interrupts on the rig's pins, and sleeps that the drivers' threads have ended. */
static long long count_wakeups(const char *rig)
{
	long long count = sim_number(format_text("%s-pins", rig), "interrupts");
	glob_t tasks;

	if (glob("/proc/[0-9]*/status", 0, NULL, &tasks))
		errx(EXIT_FAILURE, "/proc lists no tasks");

	for (size_t i = 0; i < tasks.gl_pathc; i++) {
		const char *status = read_file("%s", tasks.gl_pathv[i]) ?: "";

		if (strstr(status, "Name:\tpen/") || strstr(status, "-ads7846\n"))
			count += atoll(strchr(strstr(status, "\nvoluntary_ctxt"), ':') + 1);
	}
	globfree(&tasks);
	return count;
}

static struct figures measure(const char *rig, const char *unit_address)
{
	struct figures figures = { };
	long long wakeups;

	snprintf(plate, sizeof(plate), "%s-plate", rig);
	trace_open(&trace, format_text("%s-touch%s", rig, unit_address));

	wakeups = count_wakeups(rig);
	measure_taps(&figures);
	if (count_wakeups(rig) - wakeups < TAPS)
		errx(EXIT_FAILURE, "%s: wake-ups aren't being counted", rig);

	measure_still_pen(&figures);
	measure_strokes(&figures);
	measure_cpu(&figures);

	wakeups = count_wakeups(rig);
	sleep_ms(IDLE_S * 1000);
	figures.idle_wakeups = count_wakeups(rig) - wakeups;

	close(trace.fd);
	return figures;
}

static void row(const char *what, const char *unit, double ours, double kernels, double most)
{
	bench_row(what, unit, ours, kernels, NO_FIGURE, AT_MOST, most);
}

static void report(const char *title, const struct figures *ours, const struct figures *kernels)
{
	bench_heading(title);
	row("Pen down to first event, mean", "ms", ours->first_mean_ms, kernels->first_mean_ms, 5);
	row("Pen down to first event, worst", "ms", ours->first_worst_ms, kernels->first_worst_ms,
	    NO_FIGURE);
	bench_row("Reports in a stroke", "a second", ours->rate_hz, kernels->rate_hz, NO_FIGURE,
		  AT_LEAST, 200);
	row("RMS error of a still pen", "12-bit codes", ours->rms_codes, kernels->rms_codes,
	    kernels->rms_codes / 2);
	row("Lag in a fast stroke", "ms", ours->lag_ms, kernels->lag_ms, 10);
	row("Taps missed, doubled or with a false point, of 100", "", ours->false_taps,
	    kernels->false_taps, 0);
	row("CPU with the pen down, models included", "%", ours->cpu_percent, kernels->cpu_percent,
	    1.5);
	row("Wake-ups in 10 idle seconds", "", ours->idle_wakeups, kernels->idle_wakeups, 0);
}

int main(void)
{
	const struct figures none = {
		NO_FIGURE, NO_FIGURE, NO_FIGURE, NO_FIGURE,
		NO_FIGURE, NO_FIGURE, NO_FIGURE, NO_FIGURE,
	};
	struct figures ads = measure("ads", ""), s3c = measure("s3c", "");
	struct figures plain = measure("plain", "@0"), best = { .rms_codes = INFINITY };
	int best_filter = 0;

	for (int i = 0; i < FILTERS; i++) {
		struct figures filtered = { };

		snprintf(plate, sizeof(plate), "filter%d-plate", i);
		trace_open(&trace, format_text("filter%d-touch@0", i));
		measure_still_pen(&filtered);
		close(trace.fd);
		if (filtered.rms_codes < best.rms_codes) {
			best = filtered;
			best_filter = i;
		}
	}
	best = measure(strdupa(format_text("filter%d", best_filter)), "@0");

	report("Touch on an ADS7846; the kernel's filter off", &ads, &plain);
	report(format_text("Touch on an ADS7846; the kernel's best filter (%d)", best_filter),
	       &ads, &best);
	report("Touch on an S3C2440", &s3c, &none);
	return sim_take_violations() ? EXIT_FAILURE : EXIT_SUCCESS;
}
