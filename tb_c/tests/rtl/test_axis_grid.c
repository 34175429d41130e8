/* The bus tops against the model over formats, depths, engines, pixels per clock and filters. */
#include <stdio.h>

#include "tests/support/axis_batch.h"

#define AXIS (&top_vidscale_axis)
#define AXI (&top_vidscale_axi)
#define AVALON (&top_vidscale_avalon)

typedef struct {
    const design_top *top;
    unsigned stall_percent;
    const char *design; /* and the name of the row's test */
} grid_row;

/* Most line widths are no multiple of PPC. */
static const grid_row everyday[] = {
    {AXI, 15, "axi LINE_WIDTH=23"},
    {AVALON, 30, "axi FORMAT=yuv444 DATA_WIDTH=10 PPC=2 LINE_WIDTH=23 TAPS=4 V_TAPS=3 ANTIALIAS=0"},
    {AXIS, 30, "axi FORMAT=yuv422 DATA_WIDTH=10 ENGINES=1 LINE_WIDTH=24 TAPS=7 V_TAPS=4"},
    {AVALON, 0, "axi FORMAT=yuv422 PPC=4 LINE_WIDTH=22 TAPS=4 KERNEL=mitchell"},
    {AXIS, 15, "axi FORMAT=yuv420 SITING=jpeg ENGINES=1 LINE_WIDTH=24"},
    {AXI, 30,
     "axi FORMAT=yuv420 SITING=mpeg2 DATA_WIDTH=12 PPC=2 LINE_WIDTH=23 TAPS=4 V_TAPS=5 "
     "ANTIALIAS=0"},
};

/* With these, for the full suite, each value of each parameter comes up. */
static const grid_row slower[] = {
    {AXIS, 45, "axi DATA_WIDTH=16 PPC=8 LINE_WIDTH=27 TAPS=2 KERNEL=nearest"},
    {AXI, 0, "axi FORMAT=gray DATA_WIDTH=12 PPC=4 LINE_WIDTH=23 TAPS=12 V_TAPS=5 PHASES=17"},
    {AVALON, 15,
     "axi FORMAT=gray DATA_WIDTH=10 PPC=8 LINE_WIDTH=29 TAPS=5 V_TAPS=2 KERNEL=lanczos2 USE_DSP=0"},
    {AXI, 45, "axi FORMAT=yuv422 DATA_WIDTH=16 LINE_WIDTH=24 TAPS=3 V_TAPS=12 ANTIALIAS=0"},
    {AVALON, 45,
     "axi FORMAT=yuv420 SITING=bt2020 DATA_WIDTH=10 PPC=8 LINE_WIDTH=26 TAPS=2 KERNEL=bilinear"},
};

/* For the full suite: every format with every PPC and ENGINES, with and without anti-aliasing. */
static const struct {
    const design_top *top;
    const char *format, *lanes, *kernel;
    unsigned antialias, depth, line_width, taps, v_taps;
    unsigned stall_percent;
} wide_grid[] = {
    {AXIS, "gray", "PPC=1", "nearest", 0, 8, 17, 2, 2, 0},
    {AXI, "gray", "PPC=1", "bilinear", 1, 10, 18, 3, 5, 15},
    {AVALON, "gray", "PPC=2", "bicubic", 0, 12, 19, 4, 8, 30},
    {AXIS, "gray", "PPC=2", "mitchell", 1, 16, 20, 5, 11, 45},
    {AXI, "gray", "PPC=4", "lanczos2", 0, 8, 21, 6, 3, 0},
    {AVALON, "gray", "PPC=4", "lanczos3", 1, 10, 22, 7, 6, 15},
    {AXIS, "gray", "PPC=8", "hamming", 0, 12, 23, 8, 9, 30},
    {AXI, "gray", "PPC=8", "kaiser", 1, 16, 24, 9, 12, 45},
    {AVALON, "rgb", "PPC=1", "area", 0, 10, 25, 10, 4, 0},
    {AXIS, "rgb", "PPC=1", "nearest", 1, 12, 26, 11, 7, 15},
    {AXI, "rgb", "PPC=2", "bilinear", 0, 16, 27, 12, 10, 30},
    {AVALON, "rgb", "PPC=2", "bicubic", 1, 8, 28, 2, 2, 45},
    {AXIS, "rgb", "PPC=4", "mitchell", 0, 10, 29, 3, 5, 0},
    {AXI, "rgb", "PPC=4", "lanczos2", 1, 12, 17, 4, 8, 15},
    {AVALON, "rgb", "PPC=8", "lanczos3", 0, 16, 18, 5, 11, 30},
    {AXIS, "rgb", "PPC=8", "hamming", 1, 8, 19, 6, 3, 45},
    {AXI, "yuv444", "PPC=1", "kaiser", 0, 12, 20, 7, 6, 0},
    {AVALON, "yuv444", "PPC=1", "area", 1, 16, 21, 8, 9, 15},
    {AXIS, "yuv444", "PPC=2", "nearest", 0, 8, 22, 9, 12, 30},
    {AXI, "yuv444", "PPC=2", "bilinear", 1, 10, 23, 10, 4, 45},
    {AVALON, "yuv444", "PPC=4", "bicubic", 0, 12, 24, 11, 7, 0},
    {AXIS, "yuv444", "PPC=4", "mitchell", 1, 16, 25, 12, 10, 15},
    {AXI, "yuv444", "PPC=8", "lanczos2", 0, 8, 26, 2, 2, 30},
    {AVALON, "yuv444", "PPC=8", "lanczos3", 1, 10, 27, 3, 5, 45},
    {AXIS, "yuv422", "PPC=1", "hamming", 0, 16, 28, 4, 8, 0},
    {AXI, "yuv422", "PPC=1", "kaiser", 1, 8, 29, 5, 11, 15},
    {AVALON, "yuv422", "PPC=2", "area", 0, 10, 17, 6, 3, 30},
    {AXIS, "yuv422", "PPC=2", "nearest", 1, 12, 18, 7, 6, 45},
    {AXI, "yuv422", "PPC=4", "bilinear", 0, 16, 19, 8, 9, 0},
    {AVALON, "yuv422", "PPC=4", "bicubic", 1, 8, 20, 9, 12, 15},
    {AXIS, "yuv422", "PPC=8", "mitchell", 0, 10, 21, 10, 4, 30},
    {AXI, "yuv422", "PPC=8", "lanczos2", 1, 12, 22, 11, 7, 45},
    {AVALON, "yuv422", "ENGINES=1", "lanczos3", 0, 8, 23, 12, 10, 0},
    {AXIS, "yuv422", "ENGINES=1", "hamming", 1, 10, 24, 2, 2, 15},
    {AXI, "yuv420 SITING=jpeg", "PPC=1", "kaiser", 0, 12, 25, 3, 5, 30},
    {AVALON, "yuv420 SITING=jpeg", "PPC=1", "area", 1, 16, 26, 4, 8, 45},
    {AXIS, "yuv420 SITING=jpeg", "PPC=2", "nearest", 0, 8, 27, 5, 11, 0},
    {AXI, "yuv420 SITING=jpeg", "PPC=2", "bilinear", 1, 10, 28, 6, 3, 15},
    {AVALON, "yuv420 SITING=jpeg", "PPC=4", "bicubic", 0, 12, 29, 7, 6, 30},
    {AXIS, "yuv420 SITING=jpeg", "PPC=4", "mitchell", 1, 16, 17, 8, 9, 45},
    {AXI, "yuv420 SITING=jpeg", "PPC=8", "lanczos2", 0, 10, 18, 9, 12, 0},
    {AVALON, "yuv420 SITING=jpeg", "PPC=8", "lanczos3", 1, 12, 19, 10, 4, 15},
    {AXIS, "yuv420 SITING=jpeg", "ENGINES=1", "hamming", 0, 16, 20, 11, 7, 30},
    {AXI, "yuv420 SITING=jpeg", "ENGINES=1", "kaiser", 1, 8, 21, 12, 10, 45},
    {AVALON, "yuv420", "PPC=1", "area", 0, 10, 22, 2, 2, 0},
    {AXIS, "yuv420", "PPC=1", "nearest", 1, 12, 23, 3, 5, 15},
    {AXI, "yuv420", "PPC=2", "bilinear", 0, 16, 24, 4, 8, 30},
    {AVALON, "yuv420", "PPC=2", "bicubic", 1, 8, 25, 5, 11, 45},
    {AXIS, "yuv420", "PPC=4", "mitchell", 0, 12, 26, 6, 3, 0},
    {AXI, "yuv420", "PPC=4", "lanczos2", 1, 16, 27, 7, 6, 15},
    {AVALON, "yuv420", "PPC=8", "lanczos3", 0, 8, 28, 8, 9, 30},
    {AXIS, "yuv420", "PPC=8", "hamming", 1, 10, 29, 9, 12, 45},
    {AXI, "yuv420", "ENGINES=1", "kaiser", 0, 12, 17, 10, 4, 0},
    {AVALON, "yuv420", "ENGINES=1", "area", 1, 16, 18, 11, 7, 15},
    {AXIS, "yuv420 SITING=bt2020", "PPC=1", "nearest", 0, 8, 19, 12, 10, 30},
    {AXI, "yuv420 SITING=bt2020", "PPC=1", "bilinear", 1, 10, 20, 2, 2, 45},
    {AVALON, "yuv420 SITING=bt2020", "PPC=2", "bicubic", 0, 16, 21, 3, 5, 0},
    {AXIS, "yuv420 SITING=bt2020", "PPC=2", "mitchell", 1, 8, 22, 4, 8, 15},
    {AXI, "yuv420 SITING=bt2020", "PPC=4", "lanczos2", 0, 10, 23, 5, 11, 30},
    {AVALON, "yuv420 SITING=bt2020", "PPC=4", "lanczos3", 1, 12, 24, 6, 3, 45},
    {AXIS, "yuv420 SITING=bt2020", "PPC=8", "hamming", 0, 16, 25, 7, 6, 0},
    {AXI, "yuv420 SITING=bt2020", "PPC=8", "kaiser", 1, 8, 26, 8, 9, 15},
    {AVALON, "yuv420 SITING=bt2020", "ENGINES=1", "area", 0, 10, 27, 9, 12, 30},
    {AXIS, "yuv420 SITING=bt2020", "ENGINES=1", "nearest", 1, 12, 28, 10, 4, 45},
};

static void design_equals_the_model(void **state) {
    const grid_row *row = *state;
    rtl_batch *batch = axis_new(row->top, row->design, BENCH_ICARUS, row->stall_percent);
    const uint32_t longest = batch->design.top->traits(&batch->design).line_width;
    const uint32_t widest = longest - (vidscale_format_halves_width(batch->format) && longest % 2);
    batch_add(batch, 6, 10, widest, 4);
    batch_add(batch, 38, 4, 10, 8);
    axis_add_random(batch, 4, widest, 8);
    axis_passes(batch);
}

static int run_row(const grid_row *row) {
    const struct CMUnitTest test[] = {
        {.name = row->design, .test_func = design_equals_the_model, .initial_state = (void *)row}};
    return cmocka_run_group_tests(test, NULL, NULL);
}

static int run_wide_grid(void) {
    int failed = 0;
    for (size_t i = 0; i < COUNT(wide_grid); i++) {
        char design[200];
        snprintf(design, sizeof design,
                 "axi FORMAT=%s %s ANTIALIAS=%u DATA_WIDTH=%u LINE_WIDTH=%u TAPS=%u V_TAPS=%u "
                 "KERNEL=%s",
                 wide_grid[i].format, wide_grid[i].lanes, wide_grid[i].antialias,
                 wide_grid[i].depth, wide_grid[i].line_width, wide_grid[i].taps,
                 wide_grid[i].v_taps, wide_grid[i].kernel);
        failed += run_row(&(grid_row){wide_grid[i].top, wide_grid[i].stall_percent, design});
    }
    return failed;
}

static void a_line_of_1366_at_four_pixels_a_clock(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis,
                                "axi FORMAT=gray PPC=4 LINE_WIDTH=1366 V_TAPS=2", BENCH_ICARUS, 0);
    batch_add(batch, 683, 1, 1366, 2);
    bench_frame *frame = batch_add(batch, 1371, 2, 455, 1);
    frame->settings.crop.x = 3;
    frame->settings.crop.width = 1366;
    axis_passes(batch);
}

static void yuv420_has_no_limit_on_the_vertical_ratio(void **state) {
    (void)state;
    axis_passes_extreme_ratios(axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, 0), 400);
    axis_passes_extreme_ratios(axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, 40), 90);
}

static const char *const deep_420[] = {
    DEEP_ONE_ENGINE,
    DEEP_PPC_2,
    "yuv420 SITING=bt2020 LINE_WIDTH=256 TAPS=2 V_TAPS=11 ANTIALIAS=0",
    "yuv420 SITING=jpeg PPC=4 LINE_WIDTH=1022 TAPS=2 KERNEL=nearest",
};

static void design_has_no_limit_on_the_vertical_ratio(void **state) {
    axis_passes_extreme_ratios(axis_new(&top_vidscale_axis, *state, BENCH_VERILATOR, 0), 400);
    axis_passes_extreme_ratios(axis_new(&top_vidscale_axis, *state, BENCH_VERILATOR, 40), 90);
    rtl_batch *batch = axis_new(&top_vidscale_axis, *state, BENCH_VERILATOR, 20);
    axis_add_random(batch, 200, 256, 60);
    axis_passes(batch);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(yuv420_has_no_limit_on_the_vertical_ratio),
    };
    int failed = 0;
    for (size_t i = 0; i < COUNT(everyday); i++) {
        failed += run_row(&everyday[i]);
    }
    failed += cmocka_run_group_tests(tests, NULL, NULL);
    if (suite_is_full()) {
        const struct CMUnitTest long_line[] = {
            cmocka_unit_test(a_line_of_1366_at_four_pixels_a_clock)};
        failed += cmocka_run_group_tests(long_line, NULL, NULL);
        for (size_t i = 0; i < COUNT(slower); i++) {
            failed += run_row(&slower[i]);
        }
        failed += run_wide_grid();
        failed +=
            suite_run_each(deep_420, COUNT(deep_420), design_has_no_limit_on_the_vertical_ratio);
    }
    return failed;
}
