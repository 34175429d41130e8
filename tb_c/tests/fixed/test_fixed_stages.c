/* vidscale_fixed gives the model's pixels with every stage that it can have. It is for the full
 * suite. */
#include <inttypes.h>
#include <stdio.h>

#include "design/stages.h"
#include "tests/support/fixed_batch.h"
#include "tests/support/io_files.h"
#include "tests/support/seeded.h"

#define STALL_PERCENT 30

/* Two frames, since the second finds what the first has left in the RAMs. */
static rtl_batch *run(const char *description, bench_simulator simulator, unsigned stall_percent) {
    rtl_batch *batch = axis_new(&top_vidscale_fixed, description, simulator, stall_percent);
    const bool interlaced = top_value_named(&batch->design, "INTERLACED") != 0;
    fixed_add(batch)->settings.field = interlaced ? VIDSCALE_BOTTOM_FIELD : VIDSCALE_PROGRESSIVE;
    fixed_add(batch)->settings.field = interlaced ? VIDSCALE_TOP_FIELD : VIDSCALE_PROGRESSIVE;
    batch_passes(batch);
    return batch;
}

static void in_icarus(void **state) {
    batch_free(run(*state, BENCH_ICARUS, STALL_PERCENT));
}

static const char *pick(const char *const *words, size_t count) {
    return words[seeded(0, (uint32_t)count - 1)];
}

/* Each pair gets a random size, fit, matrix and PPC. The sizes are even, to suit any format. */
IO_TEST(every_format_goes_to_every_other) {
    static const char *const formats[] = {"gray", "rgb", "yuv444", "yuv422", "yuv420", "rgb565"};
    static const char *const fits[] = {"stretch", "contain", "cover", "integer"};
    static const char *const matrices[] = {"bt709", "bt601", "bt2020"};
    static const char *const kernels[] = {"nearest", "bilinear", "area", "area"};
    seeded_start();
    for (size_t pair = 0; pair < COUNT(formats) * COUNT(formats); pair++) {
        uint32_t sizes[4];
        for (size_t i = 0; i < COUNT(sizes); i++) {
            sizes[i] = 2 * seeded(1, 8);
        }
        const char *fit = pick(fits, COUNT(fits));
        const char *matrix = pick(matrices, COUNT(matrices));
        const char *kernel = pick(kernels, COUNT(kernels));
        const uint32_t full_range = seeded(0, 1);
        const uint32_t interlaced = seeded(0, 3) == 0;
        const uint32_t ppc = 1U << seeded(0, 4) / 2;
        char description[320];
        snprintf(description, sizeof description,
                 "fixed FORMAT=%s OUT_FORMAT=%s IN_WIDTH=%" PRIu32 " IN_HEIGHT=%" PRIu32
                 " OUT_WIDTH=%" PRIu32 " OUT_HEIGHT=%" PRIu32 " FIT=%s MATRIX=%s KERNEL=%s"
                 " FULL_RANGE=%" PRIu32 " INTERLACED=%" PRIu32 " PPC=%" PRIu32
                 " CANVAS=1 BACKGROUND=24'hC04020",
                 formats[pair / COUNT(formats)], formats[pair % COUNT(formats)], sizes[0], sizes[1],
                 sizes[2], sizes[3], fit, matrix, kernel, full_range, interlaced, ppc);
        batch_free(run(description, BENCH_ICARUS, STALL_PERCENT));
    }
}

/* A white picture on black shows where FIT has put it, by no help of the driver or the model. */
IO_TEST(a_fit_lies_where_the_manual_says) {
    static const struct {
        const char *description;
        uint32_t width, height, x, y;
    } cases[] = {
        {FIXED(8, 6, 12, 12) " FIT=contain", 12, 9, 0, 1},
        {FIXED(4, 8, 11, 8) " FIT=contain", 4, 8, 3, 0},
        {FIXED(8, 3, 12, 12) " FIT=contain INTERLACED=1", 12, 9, 0, 1},
        {FIXED(4, 3, 14, 8) " FIT=integer", 8, 6, 3, 1},
        {FIXED(16, 4, 8, 8) " FIT=integer", 8, 2, 0, 3},
        {FIXED(8, 6, 12, 12) " FIT=cover", 12, 12, 0, 0},
        {FIXED(8, 4, 12, 12) " FIT=contain CANVAS=1 WINDOW_X=5 WINDOW_WIDTH=6", 6, 3, 5, 4},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char description[256];
        snprintf(description, sizeof description, "%s FORMAT=gray FULL_RANGE=1 KERNEL=bilinear",
                 cases[i].description);
        rtl_batch *batch = axis_new(&top_vidscale_fixed, description, BENCH_ICARUS, 0);
        const vidscale_plane *in = &fixed_add(batch)->picture->planes[0];
        for (uint32_t n = 0; n < in->width * in->height; n++) {
            in->samples[n] = 255;
        }
        batch_passes(batch);
        const vidscale_plane *out = &batch->outputs[0].planes[0];
        for (uint32_t n = 0; n < out->width * out->height; n++) {
            const bool inside = n % out->width - cases[i].x < cases[i].width &&
                                n / out->width - cases[i].y < cases[i].height;
            assert_int_equal(out->samples[n], inside ? 255 : 0);
        }
        batch_free(batch);
    }
}

#define WINDOW(width, height, x, y)                                                                \
    " CANVAS=1 WINDOW_WIDTH=" #width " WINDOW_HEIGHT=" #height " WINDOW_X=" #x " WINDOW_Y=" #y

static const char *const builds[] = {
    FIXED(16, 12, 7, 7) " FORMAT=yuv422 OUT_FORMAT=rgb KERNEL=area FIT=contain",
    FIXED(9, 7, 13, 9) " FORMAT=gray PPC=4 KERNEL=bilinear" WINDOW(7, 3, 5, 2),
    FIXED(9, 7, 19, 5) " FORMAT=gray PPC=8 KERNEL=nearest" WINDOW(10, 5, 9, 0),
    FIXED(8, 6, 14, 10) " FORMAT=yuv420 CLAMP=legal KERNEL=bicubic" WINDOW(10, 4, 2, 6),
    FIXED(8, 6, 14, 6) " FORMAT=yuv422 CLAMP=sdi DATA_WIDTH=10 KERNEL=lanczos2",
    FIXED(8, 4, 7, 9) " FORMAT=yuv420 SITING=jpeg OUT_FORMAT=rgb DATA_WIDTH=10 KERNEL=bicubic",
    FIXED(7, 9, 8, 4) " OUT_FORMAT=yuv420 SITING=bt2020 KERNEL=area LEAN=0 USE_DSP=0",
    FIXED(10, 8, 8, 8) " FORMAT=yuv422 OUT_FORMAT=yuv444 KERNEL=area VERTICAL_FIRST=1",
    FIXED(9, 6, 5, 8) " FORMAT=rgba KERNEL=bicubic FIT=contain BACKGROUND=24'h2080FF",
    FIXED(5, 4, 8, 6) " FORMAT=rgba KERNEL=bilinear PPC=2 DATA_WIDTH=16",
    FIXED(9, 6, 6, 6) " FORMAT=rgb565 KERNEL=area CLAMP=legal FIT=contain BACKGROUND=24'hFF8000",
    FIXED(9, 4, 6, 13) " FORMAT=gray INTERLACED=1",
    FIXED(8, 12, 8, 5) " FORMAT=gray INTERLACED=1 KERNEL=area",
    FIXED(8, 6, 8, 8) " FORMAT=yuv420 INTERLACED=1 KERNEL=bilinear FIT=cover",
    FIXED(9, 7, 11, 4) " FORMAT=gray KERNEL=bicubic SUBPIXEL=1" CROP(1400, 1500, 333, 77),
    FIXED(9, 7, 5, 9) " FORMAT=gray KERNEL=area SUBPIXEL=1" CROP(2100, 1600, 100, 100),
    FIXED(12, 6, 6, 6) " FORMAT=yuv422 KERNEL=bilinear SUBPIXEL=1 FIT=cover" CROP(2304, 0, 300, 0),
};

int main(void) {
    const struct CMUnitTest full[] = {
        cmocka_unit_test(a_fit_lies_where_the_manual_says),
        cmocka_unit_test(every_format_goes_to_every_other),
    };
    const int failed = suite_run_each(builds, COUNT(builds), in_icarus);
    return failed + cmocka_run_group_tests(full, NULL, NULL);
}
