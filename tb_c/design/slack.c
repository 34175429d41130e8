/* Searches for the fewest lines and the lowest clock with which flow.c finds that a job works. */
#include "slack.h"

#include <math.h>

#include "flow.h"
#include "top.h"
#include "tops/display.h"
#include "tops/list.h"

#define LEAST_FIFO 512U
#define CLOCK_STEP 1.02
#define WORTH_A_LINE 0.95 /* of the clock */

/* A core this many times faster than it need be to keep step has no more to gain. */
#define AMPLE 16

typedef struct {
    flow_job flow;
    slack_storage storage;
    uint32_t line_pixels; /* of each of the BUFFER_LINES */
    bool is_after;
} slack_job;

/* The source rates that a display follows. */
typedef struct {
    double least, most;
} slack_rates;

static slack_rates rates_followed(const video_timing *display) {
    rtl_design design = {.top = &top_vidscale_display};
    display_use_timing(&design, display);
    const display_reach reach = display_reach_of(&design);
    const double line_rate = display->pixel_hz / timing_total(&display->across);
    return (slack_rates){.least = line_rate / (timing_lines(display) + reach.longer),
                         .most = line_rate / (timing_lines(display) - reach.shorter)};
}

bool slack_follows(const video_timing *display, const video_timing *source) {
    const slack_rates rates = rates_followed(display);
    return timing_rate(source) * (1 - SLACK_TOLERANCE) >= rates.least &&
           timing_rate(source) * (1 + SLACK_TOLERANCE) <= rates.most;
}

static uint32_t fifo_for(uint32_t width) {
    uint32_t pixels = LEAST_FIFO;
    while (pixels < width) {
        pixels *= 2;
    }
    return pixels;
}

static uint32_t line_pixels_of(const rtl_design *display) {
    const uint32_t in = top_value_named(display, "IN_LINE_WIDTH");
    const uint32_t out = top_value_named(display, "H_ACTIVE");
    return in < out ? in : out;
}

slack_storage slack_storage_of(const rtl_design *display) {
    return (slack_storage){.input = fifo_for(top_value_named(display, "IN_LINE_WIDTH")),
                           .slack =
                               top_value_named(display, "BUFFER_LINES") * line_pixels_of(display),
                           .output = fifo_for(top_value_named(display, "H_ACTIVE"))};
}

vidscale_settings slack_settings(const rtl_design *display, const video_timing *source) {
    vidscale_settings settings =
        display_settings(display, source->across.active, source->down.active, source->interlaced);
    settings.window.width = settings.window.width != 0 ? settings.window.width : settings.width;
    settings.window.height = settings.window.height != 0 ? settings.window.height : settings.height;
    settings.crop.width = settings.crop.width != 0 ? settings.crop.width : source->across.active;
    settings.crop.height = settings.crop.height != 0 ? settings.crop.height : source->down.active;
    return settings;
}

bool slack_is_after(const rtl_design *display, const video_timing *source) {
    const vidscale_settings settings = slack_settings(display, source);
    return top_value_named(display, "IN_LINE_WIDTH") > settings.width &&
           source->across.active > settings.window.width &&
           source->down.active > settings.window.height;
}

/* With the source at each end of its tolerance. */
static flow_result try_with(const slack_job *job, uint32_t lines, double clk_hz,
                            flow_delay *delay) {
    flow_job flow = job->flow;
    flow.clk_hz = clk_hz;
    flow.input_fifo = job->storage.input;
    flow.output_fifo = job->storage.output;
    flow.pixels_before = job->storage.input + (job->is_after ? 0 : lines * job->line_pixels);
    flow.pixels_after = job->storage.output + (job->is_after ? lines * job->line_pixels : 0);
    *delay = (flow_delay){.least = INFINITY};
    flow_result result = FLOW_WORKS;
    for (int side = -1; side <= 1 && result == FLOW_WORKS; side += 2) {
        flow_delay one;
        flow.source.pixel_hz = job->flow.source.pixel_hz * (1 + side * SLACK_TOLERANCE);
        result = flow_run(&flow, &one);
        *delay = (flow_delay){fmin(delay->least, one.least), fmax(delay->most, one.most)};
    }
    return result;
}

static bool works(const slack_job *job, uint32_t lines, double clk_hz) {
    flow_delay unread;
    return try_with(job, lines, clk_hz, &unread) == FLOW_WORKS;
}

/* SLACK_MOST_LINES, which is a power of two, must work. */
static uint32_t fewest_lines(const slack_job *job, double clk_hz) {
    uint32_t low = 0;
    uint32_t high = 0;
    while (high < SLACK_MOST_LINES && !works(job, high, clk_hz)) {
        low = high + 1;
        high = high > 0 ? 2 * high : 1;
    }
    while (low < high) {
        const uint32_t middle = (low + high) / 2;
        if (works(job, middle, clk_hz)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return high;
}

/* `high` must work. None does that cannot do a frame's work in a frame's time. */
static double lowest_clock(const slack_job *job, uint32_t lines, double high) {
    double low = flow_work(&job->flow) * timing_rate(&job->flow.source);
    while (high > low * 1.0002) {
        const double middle = sqrt(low * high);
        *(works(job, lines, middle) ? &high : &low) = middle;
    }
    return high;
}

/* It does a frame's work while the source's rows last, and while the window's do. */
static double clock_in_step(const flow_job *flow) {
    const double source_time =
        flow->source.down.active / flow->source.pixel_hz * timing_total(&flow->source.across);
    const double window_time =
        flow->settings.window.height / flow->display.pixel_hz * timing_total(&flow->display.across);
    return flow_work(flow) / fmin(source_time, window_time);
}

static bool check_source(const rtl_design *display, const video_timing *source,
                         const video_timing *shown, vidscale_error *error) {
    const uint32_t widest = top_value_named(display, "IN_LINE_WIDTH");
    if (source->across.active > widest) {
        return vidscale_fail(error, "the source is %u pixels wide, and IN_LINE_WIDTH is %u",
                             source->across.active, widest);
    }
    if (source->down.active > DISPLAY_MOST_SOURCE_LINES) {
        return vidscale_fail(error, "the source has %u lines, and vidscale_display takes %u",
                             source->down.active, DISPLAY_MOST_SOURCE_LINES);
    }
    const slack_rates rates = rates_followed(shown);
    return slack_follows(shown, source) ||
           vidscale_fail(error,
                         "a frame buffer is needed: the source runs at %.2f Hz, and the display "
                         "follows only %.2f to %.2f Hz",
                         timing_rate(source), rates.least, rates.most);
}

/* For a job that fails with these lines and this clock. */
static bool explain(const slack_job *job, uint32_t lines, double clk_hz, vidscale_error *error) {
    const double ample_hz = fmax(clk_hz, AMPLE * clock_in_step(&job->flow));
    if (works(job, lines, ample_hz)) {
        return vidscale_fail(error, "clk must be at least %.2f MHz%s, not %.2f",
                             ceil(lowest_clock(job, lines, ample_hz) / 1e4) / 100,
                             lines == SLACK_MOST_LINES ? " with any slack" : "", clk_hz / 1e6);
    }
    if (works(job, SLACK_MOST_LINES, ample_hz)) {
        return vidscale_fail(error, "BUFFER_LINES=%u overflows at any clk; it must be %u or more",
                             lines, fewest_lines(job, ample_hz));
    }
    flow_delay unread;
    const flow_result result = try_with(job, SLACK_MOST_LINES, ample_hz, &unread);
    if (result == FLOW_LAGS) {
        return vidscale_fail(error, "the window is so low that it could start only after the "
                                    "source's next vsync");
    }
    if (result == FLOW_OVERFLOWS) {
        return vidscale_fail(error,
                             "the source's lines and the window's drift apart by more than the %u "
                             "that BUFFER_LINES can be",
                             SLACK_MOST_LINES);
    }
    return vidscale_fail(error, "the display's vertical blanking is too short for the core to end "
                                "one frame and fill its filter with the next");
}

bool slack_plan(const rtl_design *display, const video_timing *source, double out_hz, double clk_hz,
                slack_needs *needs, vidscale_error *error) {
    video_timing shown = display_timing(display, timing_rate(source));
    shown.pixel_hz = out_hz != 0 ? out_hz : shown.pixel_hz;
    if (!check_source(display, source, &shown, error)) {
        return false;
    }
    const slack_job job = {.flow = {.source = *source,
                                    .display = shown,
                                    .settings = slack_settings(display, source),
                                    .filter = design_filter(display),
                                    .clk_hz = shown.pixel_hz},
                           .storage = slack_storage_of(display),
                           .line_pixels = line_pixels_of(display),
                           .is_after = slack_is_after(display, source)};
    const bool is_fixed = display->params[top_index(display, "BUFFER_LINES")].fixed;
    const uint32_t most = is_fixed ? top_value_named(display, "BUFFER_LINES") : SLACK_MOST_LINES;
    const double in_step_hz = clock_in_step(&job.flow);
    const double fastest_hz = clk_hz != 0 ? clk_hz : AMPLE * in_step_hz;
    if (!works(&job, most, fastest_hz)) {
        return explain(&job, most, fastest_hz, error);
    }
    double planned_hz = clk_hz != 0 ? clk_hz : CLOCK_STEP * in_step_hz;
    if (!works(&job, most, planned_hz)) {
        /* Just at the lowest clock the lines may be many, and a little above it they are not. */
        planned_hz = CLOCK_STEP * lowest_clock(&job, most, fastest_hz);
    }
    needs->buffer_lines = is_fixed ? most : fewest_lines(&job, planned_hz);
    needs->lowest_hz = lowest_clock(&job, needs->buffer_lines, planned_hz);
    while (clk_hz == 0 && needs->buffer_lines < most &&
           works(&job, needs->buffer_lines + 1, WORTH_A_LINE * needs->lowest_hz)) {
        needs->lowest_hz = lowest_clock(&job, ++needs->buffer_lines, needs->lowest_hz);
    }
    flow_delay delay;
    needs->blanking_is_short =
        try_with(&job, needs->buffer_lines, needs->lowest_hz / CLOCK_STEP, &delay) == FLOW_CROWDS;
    try_with(&job, needs->buffer_lines, clk_hz != 0 ? clk_hz : needs->lowest_hz, &delay);
    needs->delay_least = delay.least;
    needs->delay_most = delay.most;
    return true;
}
