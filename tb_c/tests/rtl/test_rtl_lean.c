/* LEAN=1: the RTL against the model, where the narrow sums are strained. test_quality_lean.c holds
 * the model to the ideal. */
#include <stdio.h>

#include "tests/support/axis_batch.h"

/* Ratios from each of the five tables, and an enlargement, on either axis. */
static void every_table_is_exact(void **state) {
    static const uint32_t sizes[][4] = {
        {34, 6, 4, 2}, {4, 34, 2, 4}, {16, 8, 10, 6}, {14, 18, 10, 16}, {18, 4, 16, 10}};
    rtl_batch *batch = batch_new(*state, BENCH_ICARUS, 20);
    for (size_t i = 0; i < COUNT(sizes); i++) {
        batch_add(batch, sizes[i][0], sizes[i][1], sizes[i][2], sizes[i][3]);
    }
    batch_passes(batch);
    batch_free(batch);
}

/* A slow climb is rounded away and a sudden fall is not, so a sawtooth makes the sums drift. */
static void add_sawtooth(rtl_batch *batch, uint32_t width, uint32_t height, uint32_t out_width,
                         uint32_t out_height) {
    const vidscale_picture *picture =
        batch_add_flat(batch, 0, width, height, out_width, out_height)->picture;
    for (unsigned p = 0; p < vidscale_format_planes(picture->format); p++) {
        for (size_t i = 0; i < (size_t)width * height; i++) {
            picture->planes[p].samples[i] = (uint16_t)(i * (p + 1) % 16);
        }
    }
}

/* At thousands to one the sums drift until they wrap, and the model must wrap alike. */
static void extreme_ratios_are_exact(void **state) {
    rtl_batch *batch = batch_new(*state, BENCH_VERILATOR, 0);
    add_sawtooth(batch, 60000, 1, 7, 1);
    add_sawtooth(batch, 1, 60000, 1, 7);
    batch_add(batch, 65535, 2, 5, 1);
    batch_add(batch, 2, 65535, 1, 5);
    for (int i = 0; i < 60; i++) {
        batch_add(batch, batch_random(batch, 1, 90), batch_random(batch, 1, 90),
                  batch_random(batch, 1, 40), batch_random(batch, 1, 40));
    }
    batch_passes(batch);
    batch_free(batch);
}

/* The drift of noise takes some of these many sums to the end of a narrow slot's range, just in the
 * clock in which they leave that slot. */
static void sums_wrap_alike_in_lanes(void **state) {
    enum {
        WIDTH = 65535,
        HEIGHT = 12
    };
    rtl_batch *batch = batch_new(*state, BENCH_VERILATOR, 0);
    const vidscale_picture *picture = batch_add_flat(batch, 0, WIDTH, HEIGHT, 7, HEIGHT)->picture;
    for (unsigned p = 0; p < vidscale_format_planes(picture->format); p++) {
        for (size_t i = 0; i < (size_t)WIDTH * HEIGHT; i++) {
            picture->planes[p].samples[i] = (uint16_t)batch_random(batch, 0, 255);
        }
    }
    batch_passes(batch);
    batch_free(batch);
}

static const char *const designs[] = {
    "lean LINE_WIDTH=34",
    "default LEAN=1 line_width=34 TAPS=5 dw=10 USE_DSP=0",
    "default LEAN=1 line_width=34 TAPS=4 dw=2",
    "default LEAN=1 line_width=34 dw=16",
    "lean LINE_WIDTH=34 TAPS=7",
    "lean LINE_WIDTH=34 TAPS=12 PHASES=256",
    "lean LINE_WIDTH=34 PPC=2",
    "lean LINE_WIDTH=34 PPC=8 COEFF_SETS=0",
    "lean LINE_WIDTH=34 ANTIALIAS=0",
};

static const char *const strained[] = {
    "lean",
    "default LEAN=1 TAPS=7",
    "default LEAN=1 TAPS=4 KERNEL=bicubic dw=5",
};

int main(void) {
    if (!suite_is_full()) {
        return suite_run_each(designs, 1, every_table_is_exact);
    }
    int failed = suite_run_each(designs, COUNT(designs), every_table_is_exact);
    failed += suite_run_each(strained, COUNT(strained), extreme_ratios_are_exact);
    static const char *const lanes = "lean PPC=4";
    failed += suite_run_each(&lanes, 1, sums_wrap_alike_in_lanes);
    for (vidscale_kernel kernel = 0; kernel < VIDSCALE_KERNELS; kernel++) {
        char text[64];
        const char *description = text;
        snprintf(text, sizeof text, "default LEAN=1 line_width=34 KERNEL=%s",
                 vidscale_kernel_name(kernel));
        failed += suite_run_each(&description, 1, every_table_is_exact);
    }
    return failed;
}
