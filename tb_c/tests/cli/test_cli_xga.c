/* xga_to_wvga. The bench holds the first whole frame to the model, and those that follow it to
 * the LCD's timing too. */
#include <math.h>

#include "bench/tops/xga/trial.h"
#include "design/tops/xga.h"
#include "tests/support/axis_batch.h"

#define WVGA_PIXELS ((size_t)WVGA_WIDTH * WVGA_HEIGHT)

static void add(rtl_batch *batch, xga_trial trial) {
    bench_frame *frame = batch_add(batch, XGA_WIDTH, XGA_HEIGHT, WVGA_WIDTH, WVGA_HEIGHT);
    *(xga_trial *)batch_trial(frame, sizeof trial) = trial;
}

static void add_whole(rtl_batch *batch, unsigned count, uint32_t vsync_delay) {
    for (unsigned i = 0; i < count; i++) {
        add(batch, (xga_trial){.vsync_delay = vsync_delay});
    }
}

/* Returns the pixels that came out, those of spoilt frames included. */
static uint64_t run(rtl_batch *batch, unsigned whole_frames) {
    batch_finds_no_fault(batch);
    assert_int_equal(batch->received, whole_frames);
    const uint64_t pixels = batch->result.output_pixels;
    batch_free(batch);
    return pixels;
}

static void locks_to_a_source_that_starts_in_mid_frame(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_VERILATOR, 0);
    add(batch, (xga_trial){.from = 700 * XGA_LINE + 555});
    add_whole(batch, 3, 0);
    assert_int_equal(run(batch, 3), 3 * WVGA_PIXELS);
}

/* It stops for an odd number of clocks, so the LCD's clock has the other phase afterwards. */
static void relocks_after_the_source_stops_in_mid_frame(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_VERILATOR, 0);
    add(batch, (xga_trial){.until = 60 * XGA_LINE + 200, .pause = 20001});
    add(batch, (xga_trial){.from = 500 * XGA_LINE + 900, .until = 510 * XGA_LINE + 700});
    add_whole(batch, 2, 296);
    assert_true(run(batch, 2) > 2 * WVGA_PIXELS);
}

static void no_pin_is_unknown_in_icarus(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_ICARUS, 0);
    add(batch, (xga_trial){.until = 50});
    add(batch, (xga_trial){.from = 35 * XGA_LINE, .until = 38 * XGA_LINE, .pause = 3 * XGA_LINE});
    assert_true(run(batch, 0) > 2 * (size_t)WVGA_WIDTH);
}

/* From 0 to 63, along a wave that is slow enough for both kernels to follow. */
static double wave(double x, double y) {
    return 31.5 + 31 * sin(x / 5) * cos(y / 5);
}

static void the_model_samples_a_wave_at_the_right_places(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_VERILATOR, 0);
    batch->depth = 6;
    const bench_frame *frame =
        batch_add_flat(batch, 63, XGA_WIDTH, XGA_HEIGHT, WVGA_WIDTH, WVGA_HEIGHT);
    for (size_t y = 0; y < XGA_HEIGHT; y++) {
        for (size_t x = 0; x < XGA_WIDTH; x++) {
            frame->picture->planes[1].samples[y * XGA_WIDTH + x] =
                (uint16_t)lround(wave((double)x, (double)y));
            frame->picture->planes[2].samples[y * XGA_WIDTH + x] = 0x20;
        }
    }
    vidscale_picture *out = &batch->outputs[0];
    assert_true(design_model(&batch->design, &frame->settings, frame->picture, out, &batch->error));
    for (size_t y = 0; y < WVGA_HEIGHT; y++) {
        for (size_t x = 0; x < WVGA_WIDTH; x++) {
            const size_t i = y * WVGA_WIDTH + x;
            const int green = out->planes[1].samples[i] >> 2;
            const double due = wave(((double)x + 0.5) * 1.28 - 0.5, ((double)y + 0.5) * 1.6 - 0.5);
            assert_true(fabs(green - due) < 1.75); /* three roundings, and the kernels' droop */
            assert_int_equal(out->planes[0].samples[i], 0xFF);
            assert_int_equal(out->planes[2].samples[i], 0x84);
        }
    }
    batch_free(batch);
}

static void the_command_says_what_the_chip_takes(void **state) {
    (void)state;
    cli_write_noise("small.ppm", 64, 48, 1);
    cli_write_noise("xga.ppm", XGA_WIDTH, XGA_HEIGHT, 1);
    REFUSES("only 1024x768 to 800x480, not 64x48 to 800x480", "sim", "small.ppm", "out.ppm",
            "--size=800x480", "--preset=xga-wvga");
    REFUSES("not 1024x768 to 640x480", "sim", "xga.ppm", "out.ppm", "--size=640x480",
            "--preset=xga-wvga");
    REFUSES("no bypass", "sim", "xga.ppm", "out.ppm", "--bypass", "--preset=xga-wvga");
    REFUSES("H_SYNC=47 must be at most H_START=46", "sim", "xga.ppm", "out.ppm", "--size=800x480",
            "--preset=xga-wvga", "--param=H_SYNC=47");
    cli_assert_holds(
        VIDSCALE("sim", "xga.ppm", "rtl.png", "--size=800x480", "--preset=xga-wvga", "--stall=9")
            ->err,
        "note: --stall has no effect");
    VIDSCALE("model", "xga.ppm", "model.png", "--size=800x480", "--preset=xga-wvga");
    assert_true(cli_same_files("rtl.png", "model.png"));
}

static void ends_the_frame_and_shows_no_more_without_a_source(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_VERILATOR, 0);
    add(batch, (xga_trial){.until = 60 * XGA_LINE + 200, .pause = 2 * XGA_FRAME});
    assert_int_equal(run(batch, 0), WVGA_PIXELS);
}

/* The source stops, starts and sees a reset anywhere, and its vsync lies anywhere in a line. */
static void recovers_from_random_faults(const char *description, unsigned rounds) {
    rtl_batch *batch = batch_new(description, BENCH_VERILATOR, 0);
    for (unsigned round = 0; round < rounds; round++) {
        const uint32_t until = batch_random(batch, 1, XGA_FRAME);
        add(batch, (xga_trial){.until = until,
                               .pause = batch_random(batch, 0, XGA_FRAME + XGA_FRAME / 4),
                               .reset_clock = round % 2 * batch_random(batch, 1, until)});
        add(batch, (xga_trial){.from = batch_random(batch, 1, XGA_FRAME - 1)});
        add_whole(batch, 2, batch_random(batch, 0, XGA_LINE - 1));
    }
    run(batch, 2 * rounds);
}

static void recovers_from_wrong_lines_and_syncs(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("xga-wvga", BENCH_VERILATOR, 0);
    const uint32_t line = batch_random(batch, 35, 800) * XGA_LINE;
    const uint32_t in_line = line + batch_random(batch, 300, 1300);
    const xga_trial faults[] = {
        /* A short line, a long line and a long frame. */
        {.stuck_low = XGA_PIN_DE, .stuck_from = in_line, .stuck_clocks = line + XGA_LINE - in_line},
        {.stuck_high = XGA_PIN_DE, .stuck_from = line, .stuck_clocks = XGA_LINE},
        {.stuck_high = XGA_PIN_DE,
         .stuck_from = 803 * XGA_LINE,
         .stuck_clocks = 40 * XGA_LINE,
         .until = 843 * XGA_LINE},
        /* Each sync missing, and doubled. */
        {.stuck_high = XGA_PIN_HSYNC_N, .stuck_from = line, .stuck_clocks = XGA_LINE},
        {.stuck_low = XGA_PIN_HSYNC_N, .stuck_from = in_line, .stuck_clocks = 1},
        {.stuck_high = XGA_PIN_VSYNC_N, .stuck_clocks = XGA_FRAME},
        {.stuck_low = XGA_PIN_VSYNC_N, .stuck_from = in_line, .stuck_clocks = 1},
    };
    for (size_t i = 0; i < COUNT(faults); i++) {
        add(batch, faults[i]);
        add_whole(batch, 2, 0);
    }
    run(batch, 2 * COUNT(faults));
}

static void recovers_with_the_usual_timing(void **state) {
    (void)state;
    recovers_from_random_faults("xga-wvga", 6);
}

static void recovers_with_the_shortest_syncs(void **state) {
    (void)state;
    recovers_from_random_faults("xga-wvga H_SYNC=1 H_START=1 V_SYNC=1 V_START=1", 2);
}

static void recovers_with_the_longest_syncs(void **state) {
    (void)state;
    recovers_from_random_faults("xga-wvga H_SYNC=200 H_START=200 V_SYNC=22 V_START=22", 2);
}

int main(void) {
    const struct CMUnitTest everyday[] = {
        cmocka_unit_test(locks_to_a_source_that_starts_in_mid_frame),
        cmocka_unit_test(relocks_after_the_source_stops_in_mid_frame),
        cmocka_unit_test(no_pin_is_unknown_in_icarus),
        cmocka_unit_test(the_model_samples_a_wave_at_the_right_places),
        cmocka_unit_test(the_command_says_what_the_chip_takes),
    };
    const struct CMUnitTest full[] = {
        cmocka_unit_test(ends_the_frame_and_shows_no_more_without_a_source),
        cmocka_unit_test(recovers_from_wrong_lines_and_syncs),
        cmocka_unit_test(recovers_with_the_usual_timing),
        cmocka_unit_test(recovers_with_the_shortest_syncs),
        cmocka_unit_test(recovers_with_the_longest_syncs),
    };
    const int failed = cmocka_run_group_tests(everyday, cli_enter_folder, cli_leave_folder);
    return failed + (suite_is_full() ? cmocka_run_group_tests(full, NULL, NULL) : 0);
}
