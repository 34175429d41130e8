/* Time is in the source's pixel clocks. test_cli_live.c holds the answers to the RTL. */
#include "pace.h"

#include <math.h>
#include <stddef.h>

#define SET_UP_CLOCKS 120 /* with the pipeline's filling */
#define SHORTEST_LINE 4
#define FRAMES 3 /* so that what one frame leaves over meets the next */
#define MARGIN 1.02
#define RUN_AHEAD 24 /* pixels that the x scaler can make while the y scaler takes none */

/* With y first, the FIFO between the scalers lets the y scaler finish a line so many pixels ahead
 * of the x scaler. Its next pixel then takes up to so many clocks to get there. */
#define FIFO_PIXELS 32
#define Y_LATENCY 20

/* The settings cross in a horizontal blanking: so many clocks of the core, and of the source. */
#define FETCH_CORE_CLOCKS 3
#define FETCH_SOURCE_CLOCKS 7

/* The core's work on a frame, in its own clocks. */
typedef struct {
    uint32_t width, height; /* of the aperture */
    double taking;          /* an input line, and the first output line that it allows */
    double passing;         /* an input line that allows none */
    double hidden;          /* of such lines, while the x scaler ends the output line before them */
    double making;          /* any other output line */
    double overlap;         /* of the next input line with those others, at most */
    uint32_t lead;          /* input lines by which the output lags */
} workload;

static workload workload_of(const pace_job *job) {
    const vidscale_mode *mode = &job->mode;
    const vidscale_build *build = &job->build;
    const uint32_t width = mode->x.crop_size != 0 ? mode->x.crop_size : mode->x.in;
    const bool subsampled = build->format >= VIDSCALE_BUILD_YUV422;
    const double turns = subsampled && build->engines == 1 ? 2 : 1;
    const unsigned past_line = (subsampled ? 2 : 1) * build->x.taps / 2;
    workload work = {
        .width = width,
        .height = mode->y.crop_size != 0 ? mode->y.crop_size : mode->y.in,
        .lead = (build->format > VIDSCALE_BUILD_YUV422 ? 2 : 1) * ((build->y.taps + 1) / 2),
    };
    if (build->vertical_first) {
        /* Every line crosses the y scaler at the aperture's width, and only output lines go on
         * through the x scaler. */
        const double pass = width < SHORTEST_LINE ? SHORTEST_LINE * width : width;
        const double output_line = fmax(pass, mode->x.out);
        work.taking = work.making = turns * (output_line + past_line);
        work.passing = turns * (pass + 1);
        const double x_behind = FIFO_PIXELS * output_line / pass - Y_LATENCY;
        work.hidden = turns * fmin(output_line - pass, x_behind);
    } else {
        /* Every input line crosses the x scaler, and every line the y scaler at the output's width.
         */
        const double output_line = fmax(mode->x.out + 1, SHORTEST_LINE);
        work.taking = work.passing = turns * (fmax(width, output_line) + past_line);
        work.making = turns * output_line;
        work.overlap = turns * fmax(0, fmin(width - output_line, RUN_AHEAD * width / output_line));
    }
    return work;
}

/* The output lines that can be made from the first `lines` of the input. */
static double lines_made(const pace_job *job, const workload *work, uint32_t lines) {
    if (lines == work->height) {
        return job->mode.y.out;
    }
    const double ratio = (double)job->mode.y.out / work->height;
    return fmax(0, floor(lines * ratio - work->lead * fmax(ratio, 1) + ratio / 2));
}

/* The output lines that input line `line` allows. */
static double lines_allowed(const pace_job *job, const workload *work, uint32_t line) {
    return lines_made(job, work, line + 1) - lines_made(job, work, line);
}

/* The clocks in which the core takes an input line. */
static double time_to_take(const pace_job *job, const workload *work, uint32_t line) {
    if (lines_allowed(job, work, line) > 0) {
        return work->taking;
    }
    /* The lines since the last output line have each used up their part of the hidden time. */
    double hidden = work->hidden;
    for (uint32_t before = line; before > 0 && hidden > 0; before--) {
        if (lines_allowed(job, work, before - 1) > 0) {
            return fmax(0, work->passing - hidden);
        }
        hidden -= work->passing;
    }
    return work->passing;
}

/* The clocks by which the output lines after one input line put off the end of the next. */
static double pause_after(const pace_job *job, const workload *work, uint32_t line) {
    const double made = lines_allowed(job, work, line);
    if (line + 1 < work->height) {
        return fmax(0, (made - 1) * work->making - work->overlap);
    }
    /* The next frame waits for this one to leave, and the filter runs dry however few the lines. */
    const double missing = fmax(0, work->lead + 1 - fmin(work->height, job->mode.y.out));
    return (made - 1 + missing) * work->making;
}

uint32_t pace_fifo_pixels(const pace_job *job) {
    uint32_t pixels = 4;
    while (pixels < 2 * job->in_line_width) {
        pixels *= 2;
    }
    return pixels;
}

/* Pixels count from the first of the first frame's aperture. */
static double arrival(const pace_job *job, const workload *work, uint64_t pixel) {
    const uint64_t line = pixel / work->width;
    const uint64_t row = line / work->height * job->total_height + line % work->height;
    return (double)(row * job->total_width + pixel % work->width);
}

/* Each pixel must have left before the one that needs its place arrives. The closest calls are at
 * the ends of this line and of the line that arrives. */
static bool keeps_pace(const pace_job *job, const workload *work, double clock) {
    const uint32_t fifo = pace_fifo_pixels(job);
    const uint32_t closest[] = {0, work->width - 1 - fifo % work->width, work->width - 1};
    double now = 0;
    for (uint64_t line = 0; line < (uint64_t)FRAMES * work->height; line++) {
        const uint64_t first = line * work->width;
        const double taking = time_to_take(job, work, (uint32_t)(line % work->height));
        now = fmax(now, arrival(job, work, first));
        now += line % work->height == 0 ? SET_UP_CLOCKS / clock : 0;
        for (size_t i = 0; i < sizeof closest / sizeof *closest; i++) {
            const double leaves = now + taking / clock * closest[i] / work->width;
            if (leaves > arrival(job, work, first + closest[i] + fifo)) {
                return false;
            }
        }
        now = fmax(now + taking / clock, arrival(job, work, first + work->width - 1));
        now += pause_after(job, work, (uint32_t)(line % work->height)) / clock;
    }
    return true;
}

static double average(const pace_job *job, const workload *work) {
    double clocks = SET_UP_CLOCKS;
    for (uint32_t line = 0; line < work->height; line++) {
        clocks += time_to_take(job, work, line) + pause_after(job, work, line);
    }
    return clocks / job->total_width / job->total_height;
}

double pace_buffered(const pace_job *job) {
    const workload work = workload_of(job);
    return MARGIN * average(job, &work);
}

double pace_live(const pace_job *job) {
    const workload work = workload_of(job);
    double low = average(job, &work);
    double high = low;
    while (!keeps_pace(job, &work, high)) {
        low = high;
        high *= 2;
    }
    while (high > low * 1.0001) {
        const double middle = (low + high) / 2;
        *(keeps_pace(job, &work, middle) ? &high : &low) = middle;
    }
    const double fetch_time = job->total_width - job->mode.x.in - FETCH_SOURCE_CLOCKS;
    return MARGIN * fmax(high, FETCH_CORE_CLOCKS / fetch_time);
}
