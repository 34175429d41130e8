/* vidscale_live: pixels, clocks, overflow and recovery. The bench checks every frame that comes
 * out against the model, those that were cut and filled too. */
#include "io/presets.h"
#include "tests/support/live_batch.h"

#define SMALL " IN_LINE_WIDTH=32 LINE_WIDTH=32"
#define LIGHT SMALL " TAPS=2 PHASES=4 KERNEL=bilinear ANTIALIAS=0"
#define SHARED "live IN_LINE_WIDTH=256 LINE_WIDTH=256 COEFF_SETS=2" /* with test_cli_live.c */

static rtl_batch *live_new(const char *description, bench_simulator simulator, unsigned stalls) {
    return axis_new(&top_vidscale_live, description, simulator, stalls);
}

static void add_random(rtl_batch *batch, unsigned count, uint32_t widest, uint32_t tallest) {
    for (unsigned i = 0; i < count; i++) {
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            const uint32_t largest = side % 2 == 0 ? widest : tallest;
            sizes[side] = axis_random_size(batch, side % 2 != 0,
                                           batch_random(batch, 0, 5) == 0 ? 2 : largest);
        }
        bench_frame *frame = batch_add(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
        live_trial_of(frame)->hblank = batch_random(batch, 5, 20);
        if (i % 2 == 1) {
            axis_crop(batch, frame);
        }
        if (i % 3 == 2 && batch->design.top == &top_vidscale_live) {
            live_trial_of(frame)->hsf = batch_random(batch, 1, 3U << 20);
            live_trial_of(frame)->vsf = batch_random(batch, 1, 3U << 20);
        }
    }
}

/* A source that waits for nothing, at 100 MHz with 16 clocks of blanking. */
static live_trial *add_heedless(rtl_batch *batch, uint32_t width, uint32_t height,
                                uint32_t core_period, live_fate fate) {
    live_trial *trial = live_trial_of(batch_add(batch, width, height, width + 20, height + 4));
    *trial = (live_trial){.periods = {10007, core_period, 4999},
                          .hblank = 16,
                          .vblank = 6,
                          .heedless = true,
                          .fate = fate};
    return trial;
}

static void passes_with(rtl_batch *batch, uint64_t frames) {
    batch_finds_no_fault(batch);
    assert_int_equal(batch->result.frames, frames);
    batch_free(batch);
}

static void random_modes_on_random_clocks(void **state) {
    (void)state;
    for (unsigned stalls = 0; stalls <= 60; stalls += 60) {
        rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, stalls);
        add_random(batch, suite_is_full() ? 300 : 60, 48, 24);
        add_random(batch, 4, 256, 12);
        passes_with(batch, batch->count);
    }
}

static void pixels_equal_those_of_preset_yuv422(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
    batch_add(batch, 64, 20, 150, 47);
    axis_crop(batch, batch_add(batch, 200, 40, 38, 9));
    batch_passes(batch);
    rtl_design other;
    assert_true(design_from_preset(&other, "yuv422", &batch->error));
    for (size_t i = 0; i < batch->count; i++) {
        const bench_frame *frame = &batch->frames[i];
        vidscale_picture expected;
        assert_true(design_fit(&other, frame->picture, &frame->settings, &batch->error));
        assert_true(
            design_model(&other, &frame->settings, frame->picture, &expected, &batch->error));
        io_assert_same(&batch->outputs[i], &expected);
        vidscale_picture_free(&expected);
    }
    batch_free(batch);
}

static void modes_change_with_sixteen_clocks_of_blanking(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
    for (unsigned i = 0; i < 12; i++) {
        add_heedless(batch, 2 * batch_random(batch, 50, 118), batch_random(batch, 16, 30),
                     batch_random(batch, 4000, 6000), LIVE_FITS)
            ->ragged = i % 2 != 0;
    }
    passes_with(batch, batch->count);
}

static void a_frame_that_overflows_ends_and_the_next_is_exact(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
    for (unsigned i = 0; i < 6; i++) {
        add_heedless(batch, 200, 24, batch_random(batch, 13000, 20000), LIVE_OVERFLOWS);
        add_heedless(batch, 180, 20, 5000, LIVE_FITS)->vblank = 30;
    }
    passes_with(batch, batch->count);
}

static void a_frame_is_dropped_whole_while_the_core_fills_the_one_before(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
    add_heedless(batch, 200, 40, 20000, LIVE_OVERFLOWS);
    add_heedless(batch, 200, 40, 9000, LIVE_OVERFLOWS);
    add_heedless(batch, 200, 40, 7000, LIVE_FITS);
    passes_with(batch, 2);
}

static void any_clock_may_stop(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
    for (unsigned clock = 0; clock < LIVE_CLOCKS; clock++) {
        add_heedless(batch, 200, 30, 5000, clock == LIVE_IN_CLK ? LIVE_FITS : LIVE_OVERFLOWS)
            ->stops[clock] = 5000;
        add_heedless(batch, 160, 20, 5000, LIVE_FITS)->vblank = 20;
    }
    passes_with(batch, batch->count);
}

/* Sources that are too fast, cut short and stopped, in any order; after each run, one that waits.
 */
static void it_recovers_from_anything(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 20);
    add_random(batch, suite_is_full() ? 400 : 100, 80, 24);
    for (size_t i = 0; i + 1 < batch->count; i++) {
        const vidscale_picture *picture = batch->frames[i].picture;
        live_trial *trial = live_trial_of(&batch->frames[i]);
        trial->heedless = i % 4 != 3;
        trial->fate = trial->heedless ? LIVE_MAY_OVERFLOW : LIVE_FITS;
        if (batch_random(batch, 0, 2) == 0) {
            trial->cut = batch_random(batch, 1, picture->width * picture->height);
        }
        if (batch_random(batch, 0, 2) == 0) {
            trial->short_line = batch_random(batch, 0, picture->height - 1);
            trial->short_length = batch_random(batch, 1, picture->width);
        }
    }
    batch_finds_no_fault(batch);
    assert_in_range(batch->result.frames, batch->count / 4, batch->count - 1);
    batch_free(batch);
}

static void it_recovers_from_missing_and_doubled_syncs(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 20);
    add_random(batch, suite_is_full() ? 400 : 80, 80, 24);
    for (size_t i = 0; i < batch->count; i += 2) {
        const vidscale_picture *picture = batch->frames[i].picture;
        live_trial *trial = live_trial_of(&batch->frames[i]);
        trial->heedless = true;
        trial->fate = LIVE_MAY_OVERFLOW;
        trial->syncs = (live_syncs)(1 + i / 2 % (LIVE_SYNC_FAULTS - 1));
        trial->short_line = batch_random(batch, 0, picture->height - 1);
        if (trial->syncs == LIVE_DOUBLED_HSYNC) {
            trial->short_length = batch_random(batch, 1, picture->width);
        }
    }
    batch_finds_no_fault(batch);
    assert_in_range(batch->result.frames, batch->count / 2, batch->count);
    batch_free(batch);
}

static void impossible_settings_drop_one_frame(void **state) {
    (void)state;
    for (live_spoil spoil = LIVE_UNSPOILT + 1; spoil < LIVE_SPOILS; spoil++) {
        rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 0);
        batch_add(batch, 20, 8, 12, 10);
        live_trial_of(batch_add(batch, 20, 8, 12, 10))->spoil = spoil;
        batch_add(batch, 20, 8, 12, 10);
        passes_with(batch, 2);
    }
}

static void a_brief_reset_abandons_the_frame(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 30);
    for (unsigned i = 0; i < 20; i++) {
        *live_trial_of(batch_add(batch, 40, 20, 50, 30)) =
            (live_trial){.cut = batch_random(batch, 1, 700), .reset = true};
    }
    add_random(batch, 3, 30, 12);
    passes_with(batch, 3);
}

static void add_loads(rtl_batch *batch, unsigned count, uint32_t largest) {
    add_random(batch, count, largest, largest / 2);
    for (unsigned i = 0; i < count; i++) {
        live_trial *trial = live_trial_of(&batch->frames[i]);
        trial->set = i % 3;
        trial->load = i % 3 != 0 && i % 6 < 3;
    }
}

static void sets_are_loaded_between_frames(void **state) {
    (void)state;
    rtl_batch *batch = live_new(SHARED, BENCH_VERILATOR, 10);
    add_loads(batch, 12, 40);
    /* Not yet loaded, so the built-in table and error_coeffs. */
    live_trial_of(&batch->frames[0])->set = 2;
    passes_with(batch, batch->count);
}

static void the_register_block_sets_it(void **state) {
    (void)state;
    rtl_batch *batch =
        axis_new(&top_vidscale_live_registers, "live COEFF_SETS=2" LIGHT, BENCH_ICARUS, 10);
    add_loads(batch, 6, 12);
    passes_with(batch, batch->count);
}

static void this_build_is_exact(void **state) {
    rtl_batch *batch = live_new(*state, BENCH_ICARUS, 20);
    add_random(batch, suite_is_full() ? 12 : 4, 12, 8);
    live_trial_of(batch_add(batch, 8, 8, 6, 10))->cut = 29;
    *live_trial_of(batch_add(batch, 32, 6, 32, 2)) = (live_trial){.vblank = 2, .ragged = true};
    passes_with(batch, batch->count);
}

int main(void) {
    static const char *const builds[] = {
        "live FORMAT=yuv420 ENGINES=1 DATA_WIDTH=10" LIGHT,
        "live FORMAT=yuv444 DATA_WIDTH=12 MEMORY_SOURCE=1" LIGHT,
        /* The rest are for the full suite. */
        "live FORMAT=yuv420 MEMORY_SOURCE=1 DATA_WIDTH=12" LIGHT,
        "live ENGINES=1 DATA_WIDTH=12" LIGHT,
        "live FORMAT=rgb DATA_WIDTH=10" LIGHT,
        "live FORMAT=gray" LIGHT,
        "live FORMAT=gray MEMORY_SOURCE=1" LIGHT,
    };
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_modes_on_random_clocks),
        cmocka_unit_test(pixels_equal_those_of_preset_yuv422),
        cmocka_unit_test(modes_change_with_sixteen_clocks_of_blanking),
        cmocka_unit_test(a_frame_that_overflows_ends_and_the_next_is_exact),
        cmocka_unit_test(a_frame_is_dropped_whole_while_the_core_fills_the_one_before),
        cmocka_unit_test(any_clock_may_stop),
        cmocka_unit_test(it_recovers_from_anything),
        cmocka_unit_test(it_recovers_from_missing_and_doubled_syncs),
        cmocka_unit_test(impossible_settings_drop_one_frame),
        cmocka_unit_test(a_brief_reset_abandons_the_frame),
        cmocka_unit_test(sets_are_loaded_between_frames),
        cmocka_unit_test(the_register_block_sets_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL) +
           suite_run_each(builds, suite_is_full() ? COUNT(builds) : 2, this_build_is_exact);
}
