/* The preset `default` against the floating-point ideal. The RTL equals the model bit for bit. */
#include <math.h>
#include <stdlib.h>

#include "quality/measure.h"
#include "quality/patterns.h"
#include "tests/support/io_files.h"

static vidscale_error error;

static scaler preset(const char *name) {
    scaler found;
    assert_true(scaler_find(&found, name, &error));
    return found;
}

static double psnr(scaler which, ideal_filter filter, uint32_t width, uint32_t height) {
    static vidscale_picture leaves;
    assert_true(leaves.width != 0 || pattern_leaves(&leaves, 192, 144, 1, &error));
    double *ideal = ideal_scale(filter, &leaves, width, height, &error);
    const double result = measure_distance(&which, &leaves, width, height, ideal, &error).psnr;
    free(ideal);
    return result;
}

#define ASSERT_AT_MOST(a, b) assert_at_most(a, b, __LINE__)

static void assert_at_most(double a, double b, int line) {
    if (!(a <= b)) {
        fail_msg("line %d: %g is above %g", line, a, b);
    }
}

IO_TEST(every_ratio_is_near_the_ideal) {
    static const uint32_t sizes[][2] = {{768, 576}, {307, 230}, {183, 137}, {160, 120}, {128, 96},
                                        {96, 72},   {45, 33},   {12, 9},    {384, 48},  {35, 187}};
    const ideal_filter ideal = {VIDSCALE_LANCZOS3, true};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        ASSERT_AT_MOST(52, psnr(preset("default"), ideal, sizes[i][0], sizes[i][1]));
    }
    ASSERT_AT_MOST(psnr(preset("lanczos2"), ideal, 45, 33), 35);
    ASSERT_AT_MOST(48, psnr(preset("lanczos2"), (ideal_filter){VIDSCALE_LANCZOS2, false}, 45, 33));
}

IO_TEST(every_kernel_is_near_its_ideal) {
    scaler with;
    for (vidscale_kernel kernel = VIDSCALE_BILINEAR; kernel <= VIDSCALE_KAISER; kernel++) {
        assert_true(scaler_with_kernel(&with, kernel, &error));
        ASSERT_AT_MOST(48, psnr(with, (ideal_filter){kernel, true}, 307, 230));
        /* Bilinear misses that here, as docs/quality.md says: the triangle's corners cost it most,
         * and these discs are harder on it than photos. */
        const double least = kernel == VIDSCALE_BILINEAR ? 47 : 48;
        ASSERT_AT_MOST(least, psnr(with, (ideal_filter){kernel, true}, 64, 48));
    }
    assert_true(scaler_with_kernel(&with, VIDSCALE_AREA, &error));
    ASSERT_AT_MOST(48, psnr(with, (ideal_filter){VIDSCALE_AREA, true}, 71, 53));
}

/* The target is -30 dB up to 16:1, and -24 dB beyond. The figures are those of docs/quality.md. */
IO_TEST(fine_detail_does_not_alias) {
    static const struct {
        double ratio, decibels;
    } published[] = {{1.6, -37.2},  {2, -36.5},  {3, -34.3},  {4.3, -38.2}, {7.7, -38.1},
                     {15.5, -38.4}, {16, -37.8}, {30, -37.8}, {64, -36.1}};
    const scaler ours = preset("default");
    for (size_t i = 0; i < sizeof published / sizeof *published; i++) {
        const double ratio = published[i].ratio;
        const double left = measure_aliasing(&ours, ratio, measure_sine_count(ratio), &error);
        ASSERT_AT_MOST(left, ratio <= 16 ? -30 : -24);
        /* The page rounds to a tenth of a dB. */
        assert_float_equal(left, published[i].decibels, 0.05);
    }
    /* For other ratios up to 16:1, the page gives one bound, with 128 sines. */
    static const double others[] = {2.5, 13.1, 14.6};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        ASSERT_AT_MOST(measure_aliasing(&ours, others[i], 128, &error), -34);
    }
    const scaler plain = preset("lanczos2");
    ASSERT_AT_MOST(-1, measure_aliasing(&plain, 4.3, 8, &error));
}

IO_TEST(extreme_ratios_keep_their_levels) {
    const scaler ours = preset("default");
    static const uint32_t sizes[][2] = {{65535, 1}, {65535, 64}, {4000, 7}, {257, 256}, {1, 999}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        ASSERT_AT_MOST(measure_flatness(&ours, sizes[i][0], sizes[i][1], &error), 0);
    }
    vidscale_picture photo;
    assert_true(pattern_leaves(&photo, 768, 128, 2, &error));
    ASSERT_AT_MOST(measure_long_shrink(&ours, &photo, 4, &error), 3);
    vidscale_picture_free(&photo);
}

IO_TEST(a_channel_has_six_multipliers_an_axis) {
    const cli_result *counted =
        cli_succeeds("/usr/bin/env",
                     WORDS("-C", VIDSCALE_ROOT, "scripts/synth/count_multipliers.sh", "default"));
    assert_string_equal(counted->out, "36\n"); /* three channels, two axes */
}

IO_MAIN(cmocka_unit_test(every_ratio_is_near_the_ideal),
        cmocka_unit_test(every_kernel_is_near_its_ideal),
        cmocka_unit_test(fine_detail_does_not_alias),
        cmocka_unit_test(extreme_ratios_keep_their_levels),
        cmocka_unit_test(a_channel_has_six_multipliers_an_axis))
