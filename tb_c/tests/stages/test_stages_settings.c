/* The hardware drops a frame with BAD_SETTINGS exactly when the model refuses its settings. Good
 * settings are nudged, so that most lie just on one side or the other of a rule. On a top with
 * registers the bench also holds the driver to the same answer. */
#include "design/stages.h"
#include "tests/support/axis_batch.h"
#include "tests/support/raw_beats.h"

#define LARGEST 12 /* side of a picture, before it is nudged */

/* One of the numbers that the design has pins or registers for. `largest` gets what its register
 * holds, or 0 for a frame's size, of which so much would take too long. */
static uint32_t *choose_number(rtl_batch *batch, vidscale_beat *mode, uint32_t *largest) {
    const top_traits built = batch->design.top->traits(&batch->design);
    const bool has_window = built.canvas && !stages_are_built_in(&batch->design);
    vidscale_settings *s = &mode->settings;
    const struct {
        uint32_t *across, *down;
        uint32_t largest;
        bool exists;
    } pairs[] = {
        {&mode->width, &mode->height, 0, true},
        {&s->width, &s->height, 0, true},
        {&s->crop.x, &s->crop.y, VIDSCALE_MAX_SIZE, true},
        {&s->crop.width, &s->crop.height, VIDSCALE_MAX_SIZE, true},
        {&s->tile_x.whole_in, &s->tile_y.whole_in, VIDSCALE_MAX_SIZE, true},
        {&s->tile_x.whole_out, &s->tile_y.whole_out, VIDSCALE_MAX_SIZE, true},
        {&s->tile_x.in, &s->tile_y.in, VIDSCALE_MAX_SIZE, true},
        {&s->tile_x.out, &s->tile_y.out, VIDSCALE_MAX_SIZE, true},
        {&s->window.x, &s->window.y, VIDSCALE_MAX_SIZE, has_window},
        {&s->window.width, &s->window.height, VIDSCALE_MAX_SIZE, has_window},
        {&s->crop_fraction.x, &s->crop_fraction.y, SUBPIXEL_PARTS - 1, built.filter.subpixel},
        {&s->crop_fraction.width, &s->crop_fraction.height, SUBPIXEL_PARTS - 1,
         built.filter.subpixel},
        {&s->tile_x.whole_in_fraction, &s->tile_y.whole_in_fraction, SUBPIXEL_PARTS - 1,
         built.filter.subpixel},
    };
    size_t chosen = 0;
    do {
        chosen = batch_random(batch, 0, COUNT(pairs) - 1);
    } while (!pairs[chosen].exists);
    *largest = pairs[chosen].largest;
    return batch_random(batch, 0, 1) ? pairs[chosen].across : pairs[chosen].down;
}

/* A number wraps round within its register, so a step down from 0 tries the largest. */
static void nudge(rtl_batch *batch, vidscale_beat *mode) {
    static const int steps[] = {-2, -1, 1, 2, 2, 4};
    uint32_t largest = 0;
    uint32_t *number = choose_number(batch, mode, &largest);
    const uint32_t dice = batch_random(batch, 0, COUNT(steps));
    const int64_t value = dice < COUNT(steps) ? (int64_t)*number + steps[dice] : 0;
    *number = largest != 0 ? (uint32_t)value & largest : (uint32_t)(value < 0 ? 0 : value);
}

/* Adds a frame for each of `good`'s with its settings nudged, and returns how many are refused. */
static size_t add_nudged(rtl_batch *batch, const rtl_batch *good) {
    const bool converts = design_filter(&batch->design).converts;
    size_t refused = 0;
    raw_forget();
    for (size_t i = 0; i < good->count; i++) {
        const bench_frame *frame = &good->frames[i];
        vidscale_beat mode = {.width = frame->picture->width,
                              .height = frame->picture->height,
                              .settings = frame->settings};
        mode.settings.bypass = converts && batch_random(batch, 0, 19) == 0;
        for (uint32_t nudges = batch_random(batch, 1, 2); nudges > 0; nudges--) {
            nudge(batch, &mode);
        }
        const vidscale_picture shape = {.width = mode.width,
                                        .height = mode.height,
                                        .format = batch->format,
                                        .depth = batch->depth};
        const bool works = design_accepts(&batch->design, &shape, &mode.settings, &batch->error);
        if (works) {
            raw_append(batch, mode, (size_t)mode.width * mode.height);
            axis_trial_of(raw_send(batch))->errors_maybe = EVENT(NO_OVERSCAN);
        } else {
            /* Its size may be 0, and the beats of a frame that is dropped do not count. */
            const vidscale_beat two_lines = {.width = 2, .height = 2};
            vidscale_beat *first = raw_append(batch, two_lines, 4);
            first->width = mode.width;
            first->height = mode.height;
            first->settings = mode.settings;
            axis_trial_of(raw_send(batch))->errors = EVENT(BAD_SETTINGS);
        }
        refused += !works;
    }
    return refused;
}

static void run_nudged(const design_top *top, const char *design, bench_simulator simulator,
                       unsigned stall_percent, unsigned frames) {
    rtl_batch *good = axis_new(top, design, simulator, stall_percent);
    rtl_batch *batch = axis_new(top, design, simulator, stall_percent);
    axis_add_random(good, frames, LARGEST, simulator == BENCH_ICARUS ? LARGEST / 2 : LARGEST);
    batch->random_state = good->random_state;
    const size_t refused = add_nudged(batch, good);
    batch_passes(batch);
    assert_int_equal(batch->received, frames - refused);
    assert_in_range(refused, frames / 10, frames - frames / 10);
    batch_free(good);
    batch_free(batch);
}

static void through_the_registers(void **state) {
    for (unsigned stall_percent = 0; stall_percent < 8; stall_percent++) {
        run_nudged(&top_vidscale_axi, *state, BENCH_VERILATOR, stall_percent, BATCH_MAX_FRAMES);
    }
}

/* Their line RAMs are short enough for a nudge to overfill them. */
#define SHORT "axi LINE_WIDTH=12 TAPS=2 PHASES=4 KERNEL=bilinear ANTIALIAS=0"

static const char *const on_ports[] = {
    SHORT " FORMAT=yuv420 OUT_FORMAT=gray SUBPIXEL=1 VERTICAL_FIRST=1 TILES=0",
    SHORT " FORMAT=gray OUT_FORMAT=yuv420 CANVAS=1 WINDOW_X=2 WINDOW_WIDTH=10 WINDOW_HEIGHT=4",
};

static void through_the_ports(void **state) {
    run_nudged(&top_vidscale_axis, *state, BENCH_ICARUS, 0, 80);
}

int main(void) {
    return suite_run_each(on_ports, COUNT(on_ports), through_the_ports) +
           axis_run_staged(through_the_registers);
}
