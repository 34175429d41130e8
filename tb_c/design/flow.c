/* Each move of the y scaler is a pass along a line. A place in it is reached once the places before
 * it are done, its input has arrived, and its output has room. Times are in seconds from the first
 * vsync. test_display_full_plan_slack.c holds the answers to the RTL. */
#include "flow.h"

#include <math.h>

#include "model/shape.h"
#include "model/weights.h"

#define SET_UP_CLOCKS 100  /* from a frame's first pixel until the core takes it */
#define PIPELINE_CLOCKS 40 /* from there through both scalers and the slack */
#define CROSSING_CLOCKS 6  /* through an asynchronous FIFO, on each of its clocks */
#define SHORTEST_LINE 4    /* clocks: a column's history takes that long to come round */

/* The most that each option adds, at any depth. The first is to the set-up. */
#define SHARP_SET_UP_CLOCKS 44
#define SHARP_CLOCKS 2
#define ANTIRING_CLOCKS 2
#define LIGHT_CLOCKS 20
#define ADAPTIVE_CLOCKS 8
#define NO_ROW (-1)

/* The window's first pixel leaves as late as it may, but for one frame in three, which leaves as
 * early. So each kind of field meets what the one before has left over, in both ways. */
#define FRAMES 6
#define EARLY_EVERY 3

typedef struct {
    const flow_job *job;
    double clock, source_clock, display_clock; /* their periods */
    bool is_trial;         /* the reader waits for the core, and never for room */
    double starts[FRAMES]; /* when each frame's first pixel is read */
    int frame;
    double input_free, filter_free; /* when each is done with all that came before */
    double lateness;                /* the most by which a pixel came after it was to be read */
    double work;                    /* in clocks */
    bool overflows;
} flow;

typedef struct {
    int row_in, row_out; /* of the source and of the window, or NO_ROW */
    double start, length;
    double wrap; /* the place from which on the room comes from the reader's next line */
} pass;

static bool is_sharp(const vidscale_axis_filter *axis) {
    return axis->table == NULL && axis->kernel == VIDSCALE_SHARP;
}

static bool has_sharp(const flow_job *job) {
    return is_sharp(&job->filter.x) || is_sharp(&job->filter.y);
}

static double set_up_clocks(const flow_job *job) {
    return SET_UP_CLOCKS + (has_sharp(job) ? SHARP_SET_UP_CLOCKS : 0);
}

static double pipeline_clocks(const flow_job *job) {
    const vidscale_filter *filter = &job->filter;
    const bool adapts = filter->x.bright_table != NULL || filter->y.bright_table != NULL;
    return PIPELINE_CLOCKS + (has_sharp(job) ? SHARP_CLOCKS : 0) +
           (filter->antiring ? ANTIRING_CLOCKS : 0) + (filter->linear_light ? LIGHT_CLOCKS : 0) +
           (adapts ? ADAPTIVE_CLOCKS : 0);
}

/* As fmax, which is a call for the sake of NaNs, and too slow for a search. */
static double later(double a, double b) {
    return a > b ? a : b;
}

static double vsync_of(const flow *f, int frame) {
    const video_timing *source = &f->job->source;
    return frame * timing_lines(source) * timing_total(&source->across) * f->source_clock;
}

static bool is_bottom(const flow *f, int frame) {
    return f->job->source.interlaced && frame % 2 == 1;
}

/* When the source sends a pixel, counted from the first of this frame. */
static double sent(const flow *f, uint32_t pixel) {
    const timing_axis *x = &f->job->source.across;
    const timing_axis *y = &f->job->source.down;
    const uint32_t line = pixel / x->active;
    const int frame = f->frame + (int)(line / y->active);
    const double row = y->sync + y->back + line % y->active + (is_bottom(f, frame) ? 0.5 : 0);
    return vsync_of(f, frame) +
           (row * timing_total(x) + x->sync + x->back + pixel % x->active) * f->source_clock;
}

static double arrived(const flow *f, int row, double column) {
    return sent(f, (uint32_t)row * f->job->source.across.active) + column * f->source_clock +
           CROSSING_CLOCKS * (f->source_clock + f->clock);
}

/* When the display reads a pixel of the window, counted likewise. */
static double read_at(const flow *f, int64_t pixel) {
    const int64_t width = f->job->settings.window.width;
    const int64_t area = width * f->job->settings.window.height;
    const int64_t since_first = f->frame * area + pixel;
    if (since_first < 0) {
        return -INFINITY;
    }
    const int64_t clocks =
        since_first % area / width * timing_total(&f->job->display.across) + since_first % width;
    return f->starts[since_first / area] + (double)clocks * f->display_clock;
}

/* Places along a pass go from 0, its first pixel, to 1, its last. */
static int64_t window_pixel(const flow *f, const pass *p, double place) {
    const int64_t width = f->job->settings.window.width;
    return p->row_out * width + lrint(place * (double)(width - 1));
}

static double has_room(const flow *f, const pass *p, double place) {
    if (p->row_out == NO_ROW || f->is_trial) {
        return -INFINITY;
    }
    return read_at(f, window_pixel(f, p, place) - f->job->pixels_after) +
           CROSSING_CLOCKS * f->clock;
}

static double reached(const flow *f, const pass *p, double place) {
    const vidscale_settings *settings = &f->job->settings;
    double time = later(p->start + place * p->length, has_room(f, p, place));
    if (place >= p->wrap) {
        time = later(time, has_room(f, p, p->wrap) + (place - p->wrap) * p->length);
    }
    if (p->row_in != NO_ROW) {
        const double column = settings->crop.x + place * (settings->crop.width - 1);
        time = later(time, arrived(f, p->row_in, column));
    }
    return time;
}

/* Each pixel must be taken before the one that needs its place is sent. The closest calls are at
 * the ends of this line and of that one, and where the pass has waited for room. */
static void check_input(flow *f, const pass *p, bool is_dropped) {
    const flow_job *job = f->job;
    const uint32_t width = job->source.across.active;
    const double first = job->settings.crop.x;
    const double span = fmax(1, job->settings.crop.width - 1.0);
    const double columns[] = {0, width - 1 - job->pixels_before % width, width - 1,
                              floor(first + p->wrap * span)};
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        const double place = i == 3 ? p->wrap : fmin(fmax((columns[i] - first) / span, 0), 1);
        const double taken =
            is_dropped ? p->start + columns[i] * f->clock
                       : reached(f, p, place) + fmax(0, columns[i] - first - span) * f->clock;
        const uint32_t pixel = (uint32_t)p->row_in * width + (uint32_t)columns[i];
        f->overflows |=
            taken + CROSSING_CLOCKS * f->source_clock > sent(f, pixel + job->pixels_before);
    }
}

/* An output pixel needs the inputs up to half of the x filter beyond its own place. */
static void check_output(flow *f, const pass *p) {
    const flow_job *job = f->job;
    const double ratio = (double)job->settings.crop.width / job->settings.window.width;
    const double ahead = job->filter.x.taps / 2.0 * fmax(1, ratio) / job->settings.crop.width;
    const double places[] = {0, p->wrap, 1};
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        double made = reached(f, p, places[i]);
        if (p->row_in != NO_ROW) {
            const double source_line = job->settings.crop.width * f->source_clock;
            made += fmin(ahead, 1 - places[i]) * fmax(p->length, source_line);
        }
        made += pipeline_clocks(f->job) * f->clock + CROSSING_CLOCKS * f->display_clock;
        f->lateness = later(f->lateness, made - read_at(f, window_pixel(f, p, places[i])));
    }
}

static double clocks_of_move(const flow_job *job, bool takes, bool emits) {
    const double in = job->settings.crop.width;
    const double out = job->settings.window.width;
    const double down = job->filter.vertical_first ? in : out;
    const double pass_down = down < SHORTEST_LINE ? SHORTEST_LINE * down : down;
    const bool goes_across = job->filter.vertical_first ? emits : takes;
    return goes_across ? fmax(pass_down, fmax(in, out) + job->filter.x.taps / 2.0 + 1) : pass_down;
}

static void move(flow *f, int row_in, int row_out) {
    const flow_job *job = f->job;
    const uint32_t width = job->settings.window.width;
    const uint32_t left = job->settings.crop.x;
    const uint32_t right = job->source.across.active - left - job->settings.crop.width;
    const double clocks = clocks_of_move(job, row_in != NO_ROW, row_out != NO_ROW);
    pass p = {.row_in = row_in,
              .row_out = row_out,
              .start = f->filter_free,
              .length = clocks * f->clock,
              .wrap = job->pixels_after % width / fmax(1, width - 1.0)};
    if (row_in != NO_ROW) {
        p.start = later(p.start, later(f->input_free, arrived(f, row_in, 0)) + left * f->clock);
    }
    p.start = reached(f, &p, 0);
    f->filter_free = reached(f, &p, 1);
    f->work += clocks;
    if (row_in != NO_ROW) {
        check_input(f, &p, false);
        f->input_free = later(f->filter_free + right * f->clock,
                              arrived(f, row_in, job->source.across.active - 1));
        f->work += left + right;
    }
    if (row_out != NO_ROW) {
        check_output(f, &p);
    }
}

/* The rows that a crop leaves out go by at a pixel a clock. */
static void drop_rows(flow *f, uint32_t from, uint32_t to) {
    const uint32_t width = f->job->source.across.active;
    for (int row = (int)from; row < (int)to; row++) {
        const pass p = {.row_in = row, .start = fmax(f->input_free, arrived(f, row, 0))};
        check_input(f, &p, true);
        f->input_free = later(p.start + width * f->clock, arrived(f, row, width - 1));
        f->work += width;
    }
}

static bool scatters(const flow_job *job) {
    return vidscale_widens(&job->filter.y, job->filter.antialias) &&
           job->settings.crop.height > job->settings.window.height;
}

/* The row of the crop, or the copy of its last, that completes a row of the window. A position may
 * be rounded up to the next phase. */
static int last_row_for(const flow *f, int row_out) {
    const flow_job *job = f->job;
    const vidscale_axis_filter *y = &job->filter.y;
    const double ratio = (double)job->settings.crop.height / job->settings.window.height;
    const double by_field = !job->source.interlaced ? 0 : is_bottom(f, f->frame) ? -0.25 : 0.25;
    const double position = (row_out + 0.5) * ratio - 0.5 + by_field;
    if (y->table == NULL && y->kernel == VIDSCALE_NEAREST) {
        return (int)fmax(0, floor(position + 0.5 + 1e-9));
    }
    if (is_sharp(y)) {
        return (int)(scatters(job) ? ceil(position + ratio / 2 - 0.5 - 1e-9)
                                   : floor(position + 1 + 1e-9));
    }
    const double taps =
        y->table != NULL ? y->table->taps : fmin(y->taps, 2.0 * vidscale_shape_radius(y->kernel));
    if (scatters(job)) {
        return (int)ceil(position + taps / 2 * ratio - 0.5 - 1e-9);
    }
    return (int)floor(position + taps / 2 + 0.5 / y->phases);
}

static void run_frame(flow *f) {
    const flow_job *job = f->job;
    const int first = (int)job->settings.crop.y;
    const int rows = (int)job->settings.crop.height;
    const double gone = f->filter_free + pipeline_clocks(f->job) * f->clock;
    f->input_free = f->filter_free =
        fmax(fmax(gone, f->input_free), arrived(f, 0, 0)) + set_up_clocks(f->job) * f->clock;
    f->work = set_up_clocks(f->job) + pipeline_clocks(f->job);
    drop_rows(f, 0, (uint32_t)first);
    int next = 0;
    for (int row_out = 0; row_out < (int)job->settings.window.height; row_out++) {
        /* Scattering, each move past the last row closes an output. */
        const int needed = last_row_for(f, row_out);
        const int last = scatters(job) && needed > rows ? rows : needed;
        for (; next < last; next++) {
            move(f, next < rows ? first + next : NO_ROW, NO_ROW);
        }
        move(f, next == last && next < rows ? first + next : NO_ROW, row_out);
        next = last + 1;
    }
    for (; next < rows; next++) {
        move(f, first + next, NO_ROW);
    }
    drop_rows(f, (uint32_t)(first + rows), job->source.down.active);
}

static flow flow_of(const flow_job *job, bool is_trial) {
    return (flow){.job = job,
                  .clock = 1 / job->clk_hz,
                  .source_clock = 1 / job->source.pixel_hz,
                  .display_clock = 1 / job->display.pixel_hz,
                  .is_trial = is_trial,
                  .lateness = -INFINITY};
}

/* vidscale_display's early trial, whose lateness is the delay from the source's vsync. A full
 * output FIFO would add to that only where the job starves at any delay. */
static flow early_trial(const flow_job *job) {
    flow f = flow_of(job, true);
    double work = 0;
    for (; f.frame < (job->source.interlaced ? 2 : 1); f.frame++) {
        f.starts[f.frame] = vsync_of(&f, f.frame);
        run_frame(&f);
        work = fmax(work, f.work);
    }
    f.work = work;
    return f;
}

/* However deep the slack is, pixels go in and out of it at one a clock. So the FIFO beside it has
 * to make up for a slower clock alone, which is hardest over one line or over all of them. */
static bool outruns_fifo(const flow *f, uint32_t width, uint32_t rows, uint32_t line_clocks,
                         double pixel_clock, uint32_t fifo) {
    const double lines[] = {1, rows};
    bool outruns = false;
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        const double time =
            ((lines[i] - 1) * line_clocks + width - 1 - CROSSING_CLOCKS) * pixel_clock;
        const double passed = lines[i] * width - fifo;
        outruns |= passed > 0 && (passed + CROSSING_CLOCKS) * f->clock > time;
    }
    return outruns;
}

double flow_work(const flow_job *job) {
    return early_trial(job).work;
}

flow_result flow_run(const flow_job *job, flow_delay *delay) {
    const flow trial = early_trial(job);
    flow f = flow_of(job, false);
    const uint32_t line_clocks = timing_total(&job->display.across);
    const uint32_t margin_clocks = line_clocks / 32 + 8;
    const double line = line_clocks * f.display_clock;
    const double margin = margin_clocks * f.display_clock;
    const double earliest = trial.lateness + margin;
    const double late_trial = trial.lateness + (job->source.interlaced ? 2 : 1) * line + 4 * margin;

    const double first_pixel = sent(&f, 0);
    const double half_line = timing_total(&job->source.across) * f.source_clock / 2;
    delay->least = earliest - first_pixel - (job->source.interlaced ? half_line : 0);
    delay->most = trial.lateness + line + 3 * margin - first_pixel;

    f.overflows = outruns_fifo(&f, job->source.across.active, job->source.down.active,
                               timing_total(&job->source.across), f.source_clock, job->input_fifo);
    bool starves = trial.work * f.clock > vsync_of(&f, 1) ||
                   outruns_fifo(&f, job->settings.window.width, job->settings.window.height,
                                line_clocks, f.display_clock, job->output_fifo);
    for (; f.frame < FRAMES && f.lateness <= 0; f.frame++) {
        const bool is_early = f.frame % EARLY_EVERY == EARLY_EVERY - 1;
        f.starts[f.frame] = vsync_of(&f, f.frame) + (is_early ? earliest : late_trial);
        run_frame(&f);
        starves = starves || (f.frame == 0 && f.lateness > 0);
    }
    if (starves || f.lateness > 0) {
        return starves ? FLOW_STARVES : FLOW_CROWDS;
    }
    if (late_trial + CROSSING_CLOCKS * f.display_clock > vsync_of(&f, 1)) {
        return FLOW_LAGS;
    }
    return f.overflows ? FLOW_OVERFLOWS : FLOW_WORKS;
}
