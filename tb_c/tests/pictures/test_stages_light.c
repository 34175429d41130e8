/* LINEAR_LIGHT in the RTL of each top: against the model, and against answers that are known. */
#include "tests/support/display_run.h"
#include "tests/support/fixed_batch.h"

#define LINEAR " LINEAR_LIGHT=1"
#define SMALL " TAPS=4 V_TAPS=3 PHASES=8 KERNEL=bicubic" LINEAR
#define AXI "axi LINE_WIDTH=24 COEFF_SETS=0" SMALL
#define WIDEST 24

/* The Verilator builds: each PPC, and each of the usual depths. */
#define BUILT "axi LINE_WIDTH=72 COEFF_SETS=0" LINEAR
#define FULL_RGB BUILT
#define LEAN_RGB BUILT SMALL " PPC=2 TAPS=2 DATA_WIDTH=10 LEAN=1 CANVAS=1 CLAMP=sdi"
#define DEEP_GREY BUILT SMALL " PPC=4 TAPS=2 DATA_WIDTH=12 FORMAT=gray VERTICAL_FIRST=1"
#define WIDE_GREY BUILT " PPC=8 FORMAT=gray TAPS=2 PHASES=8 KERNEL=bilinear ANTIALIAS=0"

static rtl_batch *axi_new(void **state, bench_simulator simulator, unsigned stall_percent) {
    return axis_new(&top_vidscale_axi, *state, simulator, stall_percent);
}

static void axi_equals_the_model_in_icarus(void **state) {
    rtl_batch *batch = axi_new(state, BENCH_ICARUS, 30);
    axis_add_staged(batch, 6, 8, 15, 3);
    axis_add_staged(batch, WIDEST, 3, 9, 5);
    axis_add_random(batch, 3, 12, 5);
    axis_passes(batch);
}

static void axi_equals_the_model_in_verilator(void **state) {
    for (unsigned stall_percent = 0; stall_percent <= 50; stall_percent += 50) {
        rtl_batch *batch = axi_new(state, BENCH_VERILATOR, stall_percent);
        axis_add_random(batch, 100, 40, 16);
        axis_passes(batch);
    }
}

static void tiles_join_to_the_untiled_frame(void **state) {
    rtl_batch *batch = axi_new(state, BENCH_VERILATOR, 10);
    axis_add_staged(batch, 50, 21, 33, 40);
    axis_tiles_join(batch, 3, 2);
}

/* Its planes run through all the codes, each from another start. */
static void add_every_code(rtl_batch *batch) {
    const uint32_t codes = 1U << batch->depth;
    const vidscale_picture *in = batch_add(batch, 64, codes / 64, 64, codes / 64)->picture;
    for (unsigned p = 0; p < vidscale_format_planes(in->format); p++) {
        for (uint32_t i = 0; i < codes; i++) {
            in->planes[p].samples[i] = (uint16_t)((i + 85 * p) % codes);
        }
    }
}

static void every_code_survives_at_one_to_one(void **state) {
    rtl_batch *batch = axi_new(state, BENCH_VERILATOR, 20);
    add_every_code(batch);
    batch_passes(batch);
    io_assert_same(&batch->outputs[0], &batch->inputs[0]);
    batch_free(batch);
}

static void every_flat_field_survives(void **state) {
    rtl_batch *batch = axi_new(state, BENCH_VERILATOR, 0);
    for (uint16_t level = 0; level < 256; level++) {
        batch_add_flat(batch, level, 5, 11, 13, 3);
    }
    batch_passes(batch);
    for (uint16_t level = 0; level < 256; level++) {
        assert_flat(&batch->outputs[level], level);
    }
    batch_free(batch);
}

/* Half of white's light is code 187.5. The repeated edge reaches three outputs. */
static void a_fine_chequer_keeps_its_brightness(void **state) {
    rtl_batch *batch = axi_new(state, BENCH_VERILATOR, 0);
    const vidscale_picture *in = batch_add(batch, 32, 32, 16, 16)->picture;
    const unsigned planes = vidscale_format_planes(in->format);
    for (uint32_t i = 0; i < planes * 32 * 32; i++) {
        const uint32_t place = i / planes;
        in->planes[i % planes].samples[place] = (place + place / 32) % 2 * 255;
    }
    batch_passes(batch);
    for (unsigned p = 0; p < planes; p++) {
        for (uint32_t i = 0; i < 10 * 10; i++) {
            assert_in_range(batch->outputs[0].planes[p].samples[(3 + i / 10) * 16 + 3 + i % 10],
                            187, 189);
        }
    }
    batch_free(batch);
}

static void xy_scaler_equals_the_model(void **state) {
    rtl_batch *batch = batch_new(*state, BENCH_ICARUS, 20);
    batch_add(batch, 13, 4, 5, 9);
    batch_add_random(batch, 4, 10);
    axis_passes(batch);
}

static void fixed_equals_the_model(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_fixed, *state, BENCH_ICARUS, 20);
    fixed_add(batch);
    fixed_add(batch);
    axis_passes(batch);
}

static void live_equals_the_model(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_live, *state, BENCH_ICARUS, 20);
    batch_add(batch, 12, 4, 6, 7);
    batch_add(batch, 6, 8, 14, 3);
    batch_finds_no_fault(batch);
    assert_int_equal(batch->result.frames, 2);
    batch_free(batch);
}

static void display_equals_the_model(void **state) {
    display_scene scene = {
        .source = {.pixel_hz = 168e3, .across = {8, 2, 2, 2, false}, .down = {7, 2, 1, 2, false}},
        .clk_hz = 900e3,
        .frames = 9,
        .until_shown = 2};
    display_passes(&(display_run){.design = display_design(*state),
                                  .out_hz = 480e3,
                                  .simulator = BENCH_ICARUS,
                                  .scenes = &scene,
                                  .scene_count = 1});
    assert_int_equal(scene.seen.shown, 2);
}

#define ON(test, design)                                                                           \
    { .name = #test ": " design, .test_func = (test), .initial_state = (design) }

int main(void) {
    const struct CMUnitTest tests[] = {
        ON(axi_equals_the_model_in_icarus, AXI " DATA_WIDTH=12 CANVAS=1 CLAMP=legal"),
        ON(axi_equals_the_model_in_icarus, AXI " PPC=2 DATA_WIDTH=6 SUBPIXEL=1 INTERLACED=1"),
        ON(axi_equals_the_model_in_icarus, AXI " PPC=4 ANTIALIAS=0 TAPS=2"),
        ON(axi_equals_the_model_in_icarus, AXI " PPC=8 FORMAT=gray DATA_WIDTH=10 LEAN=1"),
        ON(xy_scaler_equals_the_model, "default line_width=24 ANTIRING=1" SMALL),
        ON(xy_scaler_equals_the_model, "default line_width=24 KERNEL=sharp TAPS=2" LINEAR),
        ON(fixed_equals_the_model, FIXED(14, 6, 9, 8) " FORMAT=rgb565" LINEAR),
        ON(fixed_equals_the_model,
           FIXED(12, 6, 8, 8) " OUT_FORMAT=rgb565 FIT=contain KERNEL=area" LINEAR),
        ON(live_equals_the_model, "live FORMAT=rgb IN_LINE_WIDTH=16 LINE_WIDTH=16" SMALL),
        ON(display_equals_the_model, DISPLAY_TINY LINEAR),
        ON(axi_equals_the_model_in_verilator, FULL_RGB),
        ON(axi_equals_the_model_in_verilator, LEAN_RGB),
        ON(axi_equals_the_model_in_verilator, DEEP_GREY),
        ON(axi_equals_the_model_in_verilator, WIDE_GREY),
        ON(tiles_join_to_the_untiled_frame, FULL_RGB),
        ON(tiles_join_to_the_untiled_frame, DEEP_GREY),
        ON(every_code_survives_at_one_to_one, FULL_RGB),
        ON(every_code_survives_at_one_to_one, DEEP_GREY),
        ON(every_code_survives_at_one_to_one, WIDE_GREY),
        ON(every_flat_field_survives, FULL_RGB),
        ON(a_fine_chequer_keeps_its_brightness, FULL_RGB),
        ON(a_fine_chequer_keeps_its_brightness, WIDE_GREY),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
