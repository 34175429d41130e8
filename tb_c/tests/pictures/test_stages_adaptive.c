/* Adaptive tables in the RTL, against the model: built in and loaded, on every top that has them.
 */
#include "design/tops/axis.h"
#include "tests/support/display_run.h"
#include "tests/support/io_files.h"
#include "tests/support/live_batch.h"
#include "tests/support/random_table.h"

#define SMALL " LINE_WIDTH=24 PHASES=8"
#define BUILT_IN SMALL " COEFF_SETS=0"
#define LOADED SMALL " COEFF_SETS=2"

/* A simulator in Verilator takes long to build, so there is one for each axis. */
#define WIDE " LINE_WIDTH=640 TAPS=4 PHASES=16 KERNEL=bicubic"
#define BUILT_IN_ACROSS "axi ADAPTIVE=x COEFF_SETS=0 PPC=2 VERTICAL_FIRST=1 V_TAPS=2" WIDE
#define LOADED_DOWN "axi ADAPTIVE=y COEFF_SETS=2" WIDE

/* Those of the test that is running. */
static vidscale_table dark, bright, plain;

static bool adapts_down(const rtl_design *design) {
    return top_adaptive_axis(design) == AXIS_WORD_Y;
}

static void use_dark_and_bright(rtl_design *design, const vidscale_table *other) {
    const bool down = adapts_down(design);
    vidscale_error error;
    assert_true(design_use_tables(design, down ? other : &dark, down ? &dark : other, &error));
    assert_true(design_use_bright_table(design, down, &bright, &error));
}

/* Draws tables of the design's own shape. With one for the other axis too, they are loaded as a
 * set; without, they are built in, and that axis keeps its kernel. */
static void give_tables(rtl_design *design, bool both_axes) {
    const vidscale_filter filter = design_filter(design);
    const vidscale_axis_filter *own = adapts_down(design) ? &filter.y : &filter.x;
    const vidscale_axis_filter *other = adapts_down(design) ? &filter.x : &filter.y;
    const unsigned fraction_bits = seeded(7, VIDSCALE_MAX_FRACTION_BITS);
    random_table_draw(&dark, own->taps, own->phases, fraction_bits);
    random_table_draw(&bright, own->taps, own->phases, fraction_bits);
    random_table_draw(&plain, other->taps, other->phases, fraction_bits);
    use_dark_and_bright(design, both_axes ? &plain : NULL);
}

static void built_in_tables_are_exact(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axis, *state, BENCH_ICARUS, 25);
    give_tables(&batch->design, false);
    axis_add_random(batch, 8, 20, 8);
    axis_passes(batch);
}

/* The frames take turns: the built-in kernel, a set that is loaded anew, and one that was. */
static void add_frames_with_sets(rtl_batch *batch, unsigned count, uint32_t widest,
                                 uint32_t tallest) {
    for (unsigned i = 0; i < count; i++) {
        bench_frame *frame =
            batch_add(batch, batch_random(batch, 1, widest), batch_random(batch, 1, tallest),
                      batch_random(batch, 1, widest), batch_random(batch, 1, tallest));
        const unsigned set = i % 3;
        const bool load = set != 0 && i % 6 < 3;
        if (batch->design.top == &top_vidscale_live) {
            *live_trial_of(frame) = (live_trial){.set = set, .load = load};
        } else {
            *axis_trial_of(frame) = (axis_trial){.set = set, .load = load};
        }
    }
}

static void random_sets_are_exact(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axis, *state, BENCH_ICARUS, 25);
    add_frames_with_sets(batch, 9, 20, 8);
    axis_passes(batch);
}

/* The largest differences that two tables can have, at every level of brightness. */
IO_TEST(weights_at_their_limits_do_not_wrap) {
    const int32_t most = (8 << VIDSCALE_MAX_FRACTION_BITS) - 1;
    dark = bright =
        (vidscale_table){.taps = 2, .phases = 2, .fraction_bits = VIDSCALE_MAX_FRACTION_BITS};
    for (unsigned phase = 0; phase < 2; phase++) {
        const int32_t first = phase == 0 ? most : -most;
        dark.weights[phase][0] = first;
        dark.weights[phase][1] = -2 * first;
        bright.weights[phase][0] = -first;
        bright.weights[phase][1] = 2 * first;
    }
    rtl_batch *batch =
        axis_new(&top_vidscale_axis, "axi ADAPTIVE=x FORMAT=gray COEFF_SETS=0 V_TAPS=2 ANTIALIAS=0",
                 BENCH_ICARUS, 0);
    use_dark_and_bright(&batch->design, NULL);
    uint16_t *ramp = batch_add_flat(batch, 0, 256, 1, 640, 1)->picture->planes[0].samples;
    for (uint16_t level = 0; level < 256; level++) {
        ramp[level] = level;
    }
    axis_passes(batch);
}

static rtl_batch *new_in_verilator(const char *description, unsigned stall_percent) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, description, BENCH_VERILATOR, stall_percent);
    give_tables(&batch->design, axis_build_of(&batch->design).coeff_sets > 0);
    return batch;
}

static void frames_and_tiles_are_exact_at_full_pace(void **state) {
    for (unsigned stalls = 0; stalls <= 50; stalls += 50) {
        rtl_batch *batch = new_in_verilator(*state, stalls);
        axis_add_random(batch, 60, 60, 24);
        axis_passes(batch);
    }
    rtl_batch *batch = new_in_verilator(*state, 10);
    batch_add(batch, 37, 23, 100, 61);
    axis_tiles_join(batch, 3, 2);

    batch = new_in_verilator(*state, 0);
    const uint64_t beats = 640 * 480 / axis_build_of(&batch->design).ppc;
    batch_add(batch, 320, 200, 640, 480);
    batch_passes(batch);
    assert_in_range(batch->result.clocks, beats, beats * 102 / 100);
    batch_free(batch);
}

IO_TEST(the_driver_loads_random_sets_beside_the_kernel) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, LOADED_DOWN, BENCH_VERILATOR, 20);
    add_frames_with_sets(batch, 36, 60, 24);
    axis_passes(batch);
}

static void xy_scaler_is_exact(void **state) {
    rtl_batch *batch = batch_new(*state, BENCH_ICARUS, 25);
    give_tables(&batch->design, false);
    batch_add_random(batch, 8, 12);
    batch_passes(batch);
    batch_free(batch);
}

IO_TEST(live_loads_random_sets) {
    rtl_batch *batch =
        axis_new(&top_vidscale_live,
                 "live FORMAT=rgb ADAPTIVE=y TAPS=2 V_TAPS=4 ANTIALIAS=0 IN_LINE_WIDTH=24" LOADED,
                 BENCH_ICARUS, 10);
    add_frames_with_sets(batch, 6, 12, 6);
    batch_finds_no_fault(batch);
    assert_int_equal(batch->result.frames, batch->count);
    batch_free(batch);
}

IO_TEST(display_shows_them) {
    display_scene scene = {
        .source = {.pixel_hz = 168e3, .across = {8, 2, 2, 2, false}, .down = {7, 2, 1, 2, false}},
        .clk_hz = 900e3,
        .frames = 9,
        .until_shown = 2};
    display_run run = {.design = display_design(DISPLAY_TINY " ADAPTIVE=y V_TAPS=4"),
                       .out_hz = 480e3,
                       .simulator = BENCH_ICARUS,
                       .scenes = &scene,
                       .scene_count = 1};
    give_tables(&run.design, false);
    display_passes(&run);
    assert_int_equal(scene.seen.shown, 2);
}

#define SIM "sim", "in.pgm", "o.pgm", "--size=3x1", "--simulator=icarus"

/* The gain is 1/2 + L/512, and the other axis passes its pixels. */
IO_TEST(the_command_runs_a_file_of_mister) {
    cli_write("a.txt", "adaptive\n0,64,0,0\n0,128,0,0\n");
    cli_write("plain.txt", "0,128,0,0\n");
    cli_write("in.pgm", "P2 3 1 255 2 128 255\n");
    VIDSCALE(SIM, "--coeffs-y=a.txt", "--preset=lanczos2");
    io_assert_picture(io_load("o.pgm", 1)->frames, "3x1 depth 8: 1 96 255");
    VIDSCALE(SIM, "--coeffs-x=a.txt", "--coeffs-y=plain.txt", "--preset=axi");
    io_assert_picture(io_load("o.pgm", 1)->frames, "3x1 depth 8: 1 96 255");
    VIDSCALE(SIM, "--coeffs-y=plain.txt", "--preset=lanczos2", "--param=ADAPTIVE=y");
    io_assert_picture(io_load("o.pgm", 1)->frames, "3x1 depth 8: 2 128 255");
}

int main(void) {
    static const char *const built_in[] = {
        "axi ADAPTIVE=x TAPS=4 KERNEL=bicubic" BUILT_IN,
        "axi ADAPTIVE=y TAPS=4 V_TAPS=3 KERNEL=bicubic DATA_WIDTH=10" BUILT_IN,
        "axi ADAPTIVE=x TAPS=5 V_TAPS=4 VERTICAL_FIRST=1 KERNEL=bicubic ANTIRING=1" BUILT_IN,
        "axi ADAPTIVE=y TAPS=2 V_TAPS=5 VERTICAL_FIRST=1 ANTIALIAS=0 PPC=2" BUILT_IN,
        "axi ADAPTIVE=x TAPS=3 V_TAPS=2 ANTIALIAS=0 PPC=4 DATA_WIDTH=5" BUILT_IN,
        "axi ADAPTIVE=y TAPS=2 V_TAPS=4 KERNEL=sharp ANTIRING=1" BUILT_IN,
        "axi ADAPTIVE=x TAPS=2 FORMAT=gray PPC=8 KERNEL=bilinear LEAN=1" BUILT_IN,
        "axi ADAPTIVE=y TAPS=2 FORMAT=gray PPC=8 ANTIALIAS=0 USE_DSP=0" BUILT_IN,
        "axi ADAPTIVE=y TAPS=2 V_TAPS=4 KERNEL=bilinear LINEAR_LIGHT=1" BUILT_IN,
    };
    static const char *const loaded[] = {
        "axi ADAPTIVE=x TAPS=4 V_TAPS=2 KERNEL=bicubic PPC=2 FORMAT=gray" LOADED,
        "axi ADAPTIVE=x TAPS=3 V_TAPS=2 KERNEL=bilinear VERTICAL_FIRST=1 LEAN=1" LOADED,
        "axi ADAPTIVE=x TAPS=2 KERNEL=sharp DATA_WIDTH=10" LOADED,
        "axi ADAPTIVE=y TAPS=2 V_TAPS=5 KERNEL=bicubic ANTIRING=1" LOADED,
        "axi ADAPTIVE=y TAPS=2 V_TAPS=4 KERNEL=sharp VERTICAL_FIRST=1 FORMAT=gray" LOADED,
        "axi ADAPTIVE=y TAPS=2 ANTIALIAS=0 PPC=4 FORMAT=gray DATA_WIDTH=16" LOADED,
    };
    static const char *const xy_scalers[] = {"lanczos2 ADAPTIVE=x V_TAPS=2",
                                             "lanczos2 ADAPTIVE=y TAPS=2 V_TAPS=4 dw=10"};
    static const char *const in_verilator[] = {BUILT_IN_ACROSS, LOADED_DOWN};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(weights_at_their_limits_do_not_wrap),
        cmocka_unit_test(live_loads_random_sets),
        cmocka_unit_test(display_shows_them),
        cmocka_unit_test(the_command_runs_a_file_of_mister),
        cmocka_unit_test(the_driver_loads_random_sets_beside_the_kernel),
    };
    seeded_start();
    int failed = suite_run_each(built_in, COUNT(built_in), built_in_tables_are_exact);
    failed += suite_run_each(loaded, COUNT(loaded), random_sets_are_exact);
    failed += suite_run_each(xy_scalers, COUNT(xy_scalers), xy_scaler_is_exact);
    failed += cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
    return failed + suite_run_each(in_verilator, COUNT(in_verilator),
                                   frames_and_tiles_are_exact_at_full_pace);
}
