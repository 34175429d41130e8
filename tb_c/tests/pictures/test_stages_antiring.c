/* ANTIRING in the RTL: against the model, and on strokes that must have no halo. */
#include "tests/support/fixed_batch.h"

#define AXI (&top_vidscale_axi)
#define WIDEST 22
#define SMALL "axi ANTIRING=1 LINE_WIDTH=22 PHASES=8 COEFF_SETS=0 "

/* Between them: odd and even windows, each way to multiply, and each format between the axes. */
static const char *const grid[] = {
    SMALL "FORMAT=gray",
    SMALL "FORMAT=gray KERNEL=lanczos2 TAPS=4 V_TAPS=3 ANTIALIAS=0 USE_DSP=0 PPC=8",
    SMALL "FORMAT=gray TAPS=5 PHASES=7 VERTICAL_FIRST=1 PPC=2 DATA_WIDTH=16 USE_DSP=0",
    SMALL "FORMAT=gray COEFF_SETS=2 TAPS=12 V_TAPS=7 DATA_WIDTH=3",
    SMALL "FORMAT=gray COEFF_SETS=1 KERNEL=nearest TAPS=6 V_TAPS=2 ANTIALIAS=0",
    SMALL "FORMAT=yuv420 ENGINES=1 KERNEL=mitchell V_TAPS=3 LEAN=1 INTERLACED=1 SUBPIXEL=1",
    SMALL "FORMAT=rgba KERNEL=bicubic ANTIALIAS=0",
    SMALL "FORMAT=yuv422 OUT_FORMAT=rgb KERNEL=bicubic PPC=4 TAPS=3",
};

static void design_equals_the_model(void **state) {
    rtl_batch *batch = axis_new(AXI, *state, BENCH_ICARUS, 20);
    axis_add_staged(batch, 6, 4, WIDEST, 10);
    axis_add_staged(batch, WIDEST, 4, 10, 8);
    axis_add_staged(batch, 8, 10, 14, 4);
    axis_add_random(batch, 5, WIDEST, 8);
    axis_passes(batch);
}

enum {
    INK = 40,
    PAPER = 200,
    SIDE = 20,
    ENLARGED = 32
};

/* Gives the darkest and the brightest sample that a design makes of a cross of strokes. */
static void enlarge_strokes(const char *description, uint16_t *darkest, uint16_t *brightest) {
    rtl_batch *batch = batch_new(description, BENCH_ICARUS, 0);
    batch_add_flat(batch, PAPER, SIDE, SIDE, ENLARGED, ENLARGED);
    for (unsigned p = 0; p < vidscale_format_planes(batch->inputs[0].format); p++) {
        for (unsigned i = 0; i < SIDE * SIDE; i++) {
            if (i % SIDE / 2 == 3 || i / SIDE == 12) {
                batch->inputs[0].planes[p].samples[i] = INK;
            }
        }
    }
    batch_passes(batch);
    *darkest = UINT16_MAX;
    *brightest = 0;
    for (unsigned i = 0; i < ENLARGED * ENLARGED; i++) {
        const uint16_t sample = batch->outputs[0].planes[0].samples[i];
        *darkest = sample < *darkest ? sample : *darkest;
        *brightest = sample > *brightest ? sample : *brightest;
    }
    batch_free(batch);
}

static const char *const limited[] = {"default ANTIRING=1", "lanczos2 ANTIRING=1",
                                      FIXED(20, 20, 32, 32) " ANTIRING=1"};

static void strokes_have_no_halo(void **state) {
    uint16_t darkest = 0;
    uint16_t brightest = 0;
    enlarge_strokes(*state, &darkest, &brightest);
    assert_int_equal(darkest, INK);
    assert_int_equal(brightest, PAPER);
}

static void without_it_they_have(void **state) {
    (void)state;
    uint16_t darkest = 0;
    uint16_t brightest = 0;
    enlarge_strokes("default", &darkest, &brightest);
    assert_true(darkest < INK - 20 && brightest > PAPER + 20);
}

static const char *const built[] = {"axi ANTIRING=1 FORMAT=gray PPC=2 V_TAPS=5 LINE_WIDTH=640"};

static void random_frames_and_full_throughput(void **state) {
    rtl_batch *batch = axis_new(AXI, *state, BENCH_VERILATOR, 30);
    axis_add_random(batch, 300, 50, 30);
    axis_passes(batch);

    batch = axis_new(AXI, *state, BENCH_VERILATOR, 0);
    batch_add(batch, 400, 300, 640, 480);
    batch_passes(batch);
    const uint64_t beats = 640 * 480 / 2;
    assert_in_range(batch->result.clocks, beats, beats + beats / 50);
    batch_free(batch);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(without_it_they_have)};
    int failed = suite_run_each(grid, COUNT(grid), design_equals_the_model);
    failed += suite_run_each(limited, COUNT(limited), strokes_have_no_halo);
    failed += suite_run_each(built, COUNT(built), random_frames_and_full_throughput);
    return failed + cmocka_run_group_tests(tests, NULL, NULL);
}
