/* VERTICAL_FIRST in each top: pixels against the model, and the bounds on the widths.
 * test_axis_throughput.c, test_cli_plan.c and test_cli_live.c count its clocks. */
#include <stdio.h>

#include "design/tops/axis.h"
#include "design/tops/live.h"
#include "tests/support/faults.h"
#include "tests/support/live_batch.h"
#include "tests/support/raw_beats.h"

#define Y_FIRST " VERTICAL_FIRST=1"
#define LIGHT " TAPS=2 PHASES=4 KERNEL=bilinear ANTIALIAS=0"

/* Outputs may be this much wider than the line RAMs. */
#define WIDER 8

static uint32_t line_width_of(const rtl_batch *batch) {
    return batch->design.top->traits(&batch->design).line_width;
}

/* Each axis in each direction, with the line RAMs full, and then crops, tiles and a loaded set. */
static void add_mixture(rtl_batch *batch, unsigned random_frames) {
    const uint32_t longest = line_width_of(batch);
    const uint32_t widest = longest - (vidscale_format_halves_width(batch->format) && longest % 2);
    batch_add(batch, widest, 8, widest + WIDER, 4);
    batch_add(batch, widest, 4, 6, 8);
    axis_add_random(batch, random_frames, widest, 8);
    if (axis_build_of(&batch->design).coeff_sets != 0) {
        *axis_trial_of(batch_add(batch, 8, 6, 10, 4)) = (axis_trial){.set = 1, .load = true};
    }
}

static void a_bus_top_equals_the_model(void **state) {
    enum {
        TOPS = 3
    };
    static const design_top *const tops[TOPS] = {&top_vidscale_axi, &top_vidscale_axis,
                                                 &top_vidscale_avalon};
    static unsigned turn;
    char description[200];
    snprintf(description, sizeof description, "axi %s" Y_FIRST, (const char *)*state);
    rtl_batch *batch =
        axis_new(tops[turn % TOPS], description, BENCH_ICARUS, turn % 2 == 0 ? 30 : 0);
    turn++;
    add_mixture(batch, suite_is_full() ? 12 : 3);
    axis_passes(batch);
}

/* Most line widths are no multiple of PPC. */
static const char *const bus_builds[] = {
    "FORMAT=yuv420 SITING=jpeg ENGINES=1 LINE_WIDTH=12 TAPS=2 V_TAPS=3 PHASES=4 KERNEL=area",
    "FORMAT=gray PPC=2 LINE_WIDTH=11 TAPS=2 PHASES=4 KERNEL=bilinear LEAN=1",
    /* The rest are for the full suite. */
    "FORMAT=gray PPC=4 LINE_WIDTH=18",
    "LINE_WIDTH=23",
    "LINE_WIDTH=17 LEAN=1",
    "FORMAT=gray PPC=8 DATA_WIDTH=16 LINE_WIDTH=29 TAPS=5 V_TAPS=2 KERNEL=lanczos2 USE_DSP=0",
    "FORMAT=yuv444 PPC=2 DATA_WIDTH=10 LINE_WIDTH=23 TAPS=4 V_TAPS=3 ANTIALIAS=0",
    "PPC=8 LINE_WIDTH=27 TAPS=2 KERNEL=nearest",
    "FORMAT=yuv422 LINE_WIDTH=24 TAPS=12 V_TAPS=3 DATA_WIDTH=12",
    "FORMAT=yuv422 ENGINES=1 LINE_WIDTH=24 LEAN=1",
    "FORMAT=yuv422 PPC=2 LINE_WIDTH=19 TAPS=3 V_TAPS=12 ANTIALIAS=0",
    "FORMAT=yuv422 PPC=4 LINE_WIDTH=22 TAPS=4 KERNEL=mitchell",
    "FORMAT=yuv420 SITING=mpeg2 PPC=2 LINE_WIDTH=23 DATA_WIDTH=10 LEAN=1",
    "FORMAT=yuv420 PPC=8 LINE_WIDTH=8 TAPS=2 V_TAPS=6 ANTIALIAS=0",
    "FORMAT=yuv420 SITING=bt2020 PPC=8 LINE_WIDTH=26 TAPS=2 KERNEL=bilinear",
};

static void xy_scaler_equals_the_model(void **state) {
    rtl_batch *batch = batch_new(*state, BENCH_ICARUS, 20);
    batch_add_random(batch, suite_is_full() ? 40 : 6, 9);
    axis_passes(batch);
}

static const char *const xy_builds[] = {
    "lanczos2 line_width=12 TAPS=3 USE_DSP=1" Y_FIRST,
    /* The rest are for the full suite. */
    "default line_width=9 LEAN=1" Y_FIRST,
    "default line_width=9" Y_FIRST,
};

/* An input one pixel too wide, one that just fits with a wide output, and a wider one in bypass. */
static void xy_scaler_bounds_the_input(void **state) {
    (void)state;
    enum {
        LINE = 8,
        WIDE = 300
    };
    rtl_batch *batch = batch_new("lanczos2 line_width=8 USE_DSP=1" LIGHT Y_FIRST, BENCH_ICARUS, 0);
    const vidscale_beat modes[] = {
        {.width = LINE + 1, .height = 1, .settings = {.width = 4, .height = 1}},
        {.width = LINE, .height = 1, .settings = {.width = WIDE, .height = 1}},
        {.width = LINE + 2, .height = 1, .settings = {.bypass = true}},
    };
    raw_forget();
    for (size_t i = 0; i < COUNT(modes); i++) {
        raw_append(batch, modes[i], modes[i].width);
    }
    raw_send(batch);
    batch_passes(batch);
    assert_int_equal(batch->received, 2);
    assert_int_equal(batch->outputs[0].width, WIDE);
    assert_int_equal(batch->outputs[1].width, LINE + 2);
    batch_free(batch);
}

static void a_bus_top_bounds_the_cropped_input(void **state) {
    (void)state;
    enum {
        LINE = 8,
        FRAME = 20
    };
    rtl_batch *batch =
        axis_new(&top_vidscale_axis, "axi FORMAT=gray LINE_WIDTH=8" LIGHT Y_FIRST, BENCH_ICARUS, 0);
    raw_forget();
    for (uint32_t cropped = LINE + 1; cropped >= LINE; cropped--) {
        const vidscale_settings settings = {
            .width = FRAME, .height = 2, .crop = {.x = 3, .width = cropped}};
        raw_append(batch, (vidscale_beat){.width = FRAME, .height = 1, .settings = settings},
                   FRAME);
        axis_trial_of(raw_send(batch))->errors = cropped > LINE ? EVENT(BAD_SETTINGS) : 0;
    }
    batch_passes(batch);
    assert_int_equal(batch->received, 1);
    assert_int_equal(batch->outputs[0].width, FRAME);
    batch_free(batch);
}

/* Its line RAMs are as wide as the aperture, and its output FIFO still bounds the output. */
static void vidscale_live_bounds_both_sides(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_live, *state, BENCH_ICARUS, 20);
    const uint32_t in = live_in_line_width(&batch->design);
    const uint32_t out = line_width_of(batch);
    batch_add(batch, in, 4, out, 6);
    /* The bench's memory expects every line to be read, and a bad aperture reads one pixel. */
    if (!live_reads_memory(&batch->design)) {
        live_trial_of(batch_add(batch, 4, 2, 4, 2))->spoil = LIVE_TOO_WIDE;
    }
    live_trial_of(batch_add(batch, 4, 2, 4, 2))->spoil = LIVE_OUTPUT_TOO_WIDE;
    batch_add(batch, in, 6, out, 2);
    batch_finds_no_fault(batch);
    assert_int_equal(batch->result.frames, 2);
    batch_free(batch);
}

static const char *const live_builds[] = {
    "live IN_LINE_WIDTH=6 LINE_WIDTH=20" LIGHT Y_FIRST,
    /* The rest are for the full suite. */
    "live FORMAT=yuv420 IN_LINE_WIDTH=20 LINE_WIDTH=6 LEAN=1" Y_FIRST,
    "live FORMAT=rgb MEMORY_SOURCE=1 IN_LINE_WIDTH=8 LINE_WIDTH=30" Y_FIRST,
};

/* The tests from here on need Verilator builds, and are for the full suite. */

/* Where a buffer between luma and chroma is too small, this hangs. */
static void no_ratio_stops_subsampled_video(void **state) {
    static const uint32_t few[] = {2, 4, 6, 10};
    for (unsigned stall_percent = 0; stall_percent <= 40; stall_percent += 40) {
        rtl_batch *batch = axis_new(&top_vidscale_axis, *state, BENCH_VERILATOR, stall_percent);
        const uint32_t width = line_width_of(batch);
        for (size_t i = 0; i < COUNT(few); i++) {
            batch_add(batch, width, few[i], width, 200);
            batch_add(batch, width, 200, width, few[i]);
            batch_add(batch, width, 30, few[i], 22);
            batch_add(batch, few[i], 22, 2 * width, 30);
        }
        for (uint32_t height = 14; height <= 30; height += 2) {
            batch_add(batch, width, height, width / 4 * 2, 20);
            batch_add(batch, width, 20, width + 6, height);
        }
        axis_add_random(batch, 100, 256, 60);
        axis_passes(batch);
    }
}

static const char *const deep_builds[] = {
    DEEP_ONE_ENGINE Y_FIRST,
    DEEP_PPC_2 Y_FIRST,
    "yuv420 SITING=mpeg2 LINE_WIDTH=256 TAPS=12 V_TAPS=11 ANTIALIAS=0" Y_FIRST,
    "yuv422 LINE_WIDTH=256 TAPS=12 V_TAPS=2 LEAN=1" Y_FIRST,
};

static void faults_do_no_harm(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, DEEP_PPC_2 Y_FIRST, BENCH_VERILATOR, 20);
    faults_add(batch, 200);
    batch_finds_no_fault(batch);
    batch_free(batch);
    batch = batch_new(xy_builds[0], BENCH_ICARUS, 20);
    faults_add(batch, 40);
    batch_finds_no_fault(batch);
    batch_free(batch);
}

static void the_output_may_have_the_largest_width(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, DEEP_PPC_2 Y_FIRST, BENCH_VERILATOR, 0);
    batch_add(batch, line_width_of(batch), 4, VIDSCALE_MAX_SIZE - 1, 2);
    axis_passes(batch);
    batch = batch_new("lanczos2 line_width=8 USE_DSP=1" LIGHT Y_FIRST, BENCH_VERILATOR, 0);
    batch_add(batch, 8, 2, VIDSCALE_MAX_SIZE, 3);
    axis_passes(batch);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xy_scaler_bounds_the_input),
        cmocka_unit_test(a_bus_top_bounds_the_cropped_input),
    };
    const struct CMUnitTest slower[] = {
        cmocka_unit_test(faults_do_no_harm),
        cmocka_unit_test(the_output_may_have_the_largest_width),
    };
    const bool full = suite_is_full();
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    failed += suite_run_each(bus_builds, full ? COUNT(bus_builds) : 2, a_bus_top_equals_the_model);
    failed += suite_run_each(xy_builds, full ? COUNT(xy_builds) : 1, xy_scaler_equals_the_model);
    failed +=
        suite_run_each(live_builds, full ? COUNT(live_builds) : 1, vidscale_live_bounds_both_sides);
    if (full) {
        failed += suite_run_each(deep_builds, COUNT(deep_builds), no_ratio_stops_subsampled_video);
        failed += cmocka_run_group_tests(slower, NULL, NULL);
    }
    return failed;
}
