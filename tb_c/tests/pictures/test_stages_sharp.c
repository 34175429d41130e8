/* KERNEL="sharp" in the RTL: against the model, and against the exact overlap. */
#include <stdlib.h>

#include "quality/ideal.h"
#include "tests/support/fixed_batch.h"

#define AXI (&top_vidscale_axi)
#define SHARP "axi KERNEL=sharp TAPS=2 COEFF_SETS=0 "
#define WIDEST 22
#define SMALL SHARP "LINE_WIDTH=22 "
#define LARGEST (VIDSCALE_MAX_SIZE - 1) /* that is even */
#define MOST_ERROR 2.0                  /* LSB */

static const char *const grid[] = {
    SMALL "FORMAT=gray ANTIALIAS=0 USE_DSP=0 TILES=0",
    SMALL "PPC=2 DATA_WIDTH=16 VERTICAL_FIRST=1 SUBPIXEL=1 FORMAT=gray USE_DSP=0",
    SMALL "PPC=8 FORMAT=gray DATA_WIDTH=5 LEAN=1 INTERLACED=1 TAPS=5",
    SMALL "FORMAT=yuv420 SITING=bt2020 ENGINES=1 SUBPIXEL=1 INTERLACED=1",
    SMALL "FORMAT=yuv422 OUT_FORMAT=rgb DATA_WIDTH=10 PHASES=5",
    SMALL "FORMAT=rgba CANVAS=1 ANTIRING=1",
    SMALL "FORMAT=gray COEFF_SETS=1 TAPS=5 V_TAPS=4 PHASES=6 ANTIRING=1",
};

static void design_equals_the_model(void **state) {
    rtl_batch *batch = axis_new(AXI, *state, BENCH_ICARUS, 20);
    axis_add_staged(batch, 6, 10, WIDEST, 4);
    axis_add_staged(batch, WIDEST, 4, 10, 8);
    axis_add_staged(batch, 2, 2, 2, 2);
    axis_add_random(batch, 5, WIDEST, 8);
    axis_passes(batch);
}

/* A set is used where the kernel is not, so it has phases, a middle and, with ANTIRING, limits. */
static const char *const with_sets[] = {
    SMALL "COEFF_SETS=2 FORMAT=gray PHASES=5 TAPS=5 V_TAPS=4 ANTIRING=1 USE_DSP=0",
    SMALL "COEFF_SETS=2 FORMAT=gray PHASES=8 TAPS=3 V_TAPS=2 DATA_WIDTH=16 ADAPTIVE=y PPC=2",
    SMALL "COEFF_SETS=2 FORMAT=gray PHASES=8 TAPS=5 ANTIRING=1 KERNEL=nearest",
};

static void sets_and_the_kernel_take_turns(void **state) {
    rtl_batch *batch = axis_new(AXI, *state, BENCH_ICARUS, 20);
    for (unsigned i = 0; i < 8; i++) {
        const unsigned set = i % 2 == 0 ? 0 : 1 + i / 2 % 2;
        bench_frame *frame = batch_add(batch, 5, 7, 2 + i, 11 - i);
        *axis_trial_of(frame) = (axis_trial){.set = set, .load = set != 0 && i < 4};
    }
    axis_passes(batch);
}

/* Each axis of these enlarges, shrinks or copies for good, and so has less logic. */
static const char *const fixed_grid[] = {
    FIXED(7, 5, 23, 15) " KERNEL=sharp USE_DSP=0",
    FIXED(40, 21, 9, 4) " KERNEL=sharp PPC=2 FORMAT=gray DATA_WIDTH=16",
    FIXED(6, 20, 20, 6) " KERNEL=sharp PPC=4 FORMAT=yuv420 INTERLACED=1",
    FIXED(12, 8, 12, 8) " KERNEL=sharp OUT_FORMAT=yuv420",
};

static void fixed_design_equals_the_model(void **state) {
    const bool is_first = *state == fixed_grid[0];
    rtl_batch *batch = axis_new(NULL, *state, is_first ? BENCH_VERILATOR : BENCH_ICARUS, 20);
    fixed_add(batch);
    fixed_add(batch);
    axis_passes(batch);
}

#define PLAIN SHARP "FORMAT=gray LINE_WIDTH=65536"
#define FROM_420                                                                                   \
    SHARP "FORMAT=yuv420 OUT_FORMAT=yuv422 PPC=4 PHASES=2 SUBPIXEL=1 INTERLACED=1 LINE_WIDTH=640"

static const char *const built[] = {PLAIN, FROM_420};

static void sizes_may_change_with_every_frame(void **state) {
    for (unsigned stall_percent = 0; stall_percent <= 40; stall_percent += 40) {
        rtl_batch *batch = axis_new(AXI, *state, BENCH_VERILATOR, stall_percent);
        axis_add_random(batch, 200, 12, 10);
        axis_add_random(batch, 200, 70, 40);
        axis_passes(batch);
    }
}

static void chroma_keeps_up_at_any_vertical_ratio(void **state) {
    (void)state;
    axis_passes_extreme_ratios(axis_new(AXI, FROM_420, BENCH_VERILATOR, 0), 200);
}

/* Just above 1:1, an output may need an input that its position, once rounded, has passed. */
static void tiles_join_to_the_untiled_frame(void **state) {
    for (unsigned round = 0; round < 60; round++) {
        rtl_batch *batch = axis_new(AXI, *state, BENCH_VERILATOR, round % 20);
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            sizes[side] = side >= 2 && round % 2 == 0
                              ? sizes[side - 2] + 2 * batch_random(batch, 0, 6)
                              : 2 * batch_random(batch, 4, 30);
        }
        axis_add_staged(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
        const uint32_t columns = batch_random(batch, 1, 4);
        axis_tiles_join(batch, columns, batch_random(batch, 1, 4));
    }
}

static void assert_near_the_overlap(const vidscale_picture *in, const vidscale_picture *out) {
    vidscale_error error;
    double *ideal =
        ideal_scale((ideal_filter){.kernel = VIDSCALE_AREA}, in, out->width, out->height, &error);
    assert_non_null(ideal);
    assert_true(ideal_compare(out, ideal).largest <= MOST_ERROR);
    free(ideal);
}

static void every_ratio_is_near_the_exact_overlap(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(AXI, PLAIN, BENCH_VERILATOR, 0);
    batch_add(batch, LARGEST, 2, 1, 3);
    batch_add(batch, 2, 58254, 3, 1);
    batch_add(batch, 3, 2, LARGEST, 3);
    batch_add(batch, 2, 3, 1, LARGEST);
    batch_add(batch, LARGEST - 1, 1, LARGEST, 1);
    batch_add(batch, LARGEST, 1, LARGEST - 1, 1);
    while (batch->count < 100) {
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            sizes[side] = batch_random(batch, 1, 60);
        }
        batch_add(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
    }
    batch_passes(batch);
    for (size_t i = 0; i < batch->count; i++) {
        assert_near_the_overlap(&batch->inputs[i], &batch->outputs[i]);
    }
    batch_free(batch);
}

/* The limit is that of every other kernel: 2% more clocks than the larger frame has beats. */
static void it_keeps_full_throughput(void **state) {
    static const uint32_t sizes[][4] = {{640, 480, 400, 300}, {256, 224, 640, 480}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        rtl_batch *batch = axis_new(AXI, *state, BENCH_VERILATOR, 0);
        const uint32_t *size = sizes[i];
        batch_add(batch, size[0], size[1], size[2], size[3]);
        batch_passes(batch);
        const uint64_t beats = 640 * 480 / top_value_named(&batch->design, "PPC");
        assert_in_range(batch->result.clocks, beats, beats + beats / 50);
        batch_free(batch);
    }
}

static const char *const lanes[] = {PLAIN, SHARP "FORMAT=gray PPC=4 LINE_WIDTH=640"};

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_ratio_is_near_the_exact_overlap),
        cmocka_unit_test(chroma_keeps_up_at_any_vertical_ratio),
    };
    int failed = suite_run_each(grid, COUNT(grid), design_equals_the_model);
    failed += suite_run_each(with_sets, COUNT(with_sets), sets_and_the_kernel_take_turns);
    failed += suite_run_each(fixed_grid, COUNT(fixed_grid), fixed_design_equals_the_model);
    failed += suite_run_each(built, COUNT(built), sizes_may_change_with_every_frame);
    failed += suite_run_each(built, COUNT(built), tiles_join_to_the_untiled_frame);
    failed += suite_run_each(lanes, COUNT(lanes), it_keeps_full_throughput);
    return failed + cmocka_run_group_tests(tests, NULL, NULL);
}
