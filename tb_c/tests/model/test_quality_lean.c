/* LEAN=1 and VERTICAL_FIRST=1 against the floating-point ideal, and lean against exact sums on the
 * pictures that strain it most. The RTL equals the model bit for bit. */
#include <math.h>
#include <stdlib.h>

#include "model/weights.h"
#include "quality/measure.h"
#include "quality/patterns.h"
#include "tests/support/io_files.h"

static vidscale_error error;

static const char *const forms[][3] = {
    {"LEAN=1"}, {"VERTICAL_FIRST=1"}, {"LEAN=1", "VERTICAL_FIRST=1"}};

static scaler form(size_t index) {
    scaler found;
    assert_true(scaler_with(&found, forms[index], &error));
    return found;
}

/* Lean clips the samples between the axes, and the ideal does not. Discs that reach black and white
 * would measure little but that, so these keep to the middle three quarters of the range. */
IO_TEST(every_ratio_is_near_the_ideal) {
    static const uint32_t sizes[][2] = {{512, 384}, {122, 91}, {107, 80}, {64, 48},
                                        {30, 22},   {8, 6},    {256, 32}, {23, 125}};
    vidscale_picture leaves;
    assert_true(pattern_leaves(&leaves, 128, 96, 1, &error));
    for (unsigned p = 0; p < vidscale_format_planes(leaves.format); p++) {
        for (size_t i = 0; i < (size_t)leaves.width * leaves.height; i++) {
            leaves.planes[p].samples[i] = (uint16_t)(32 + leaves.planes[p].samples[i] * 3 / 4);
        }
    }
    for (size_t i = 0; i < COUNT(sizes); i++) {
        const uint32_t width = sizes[i][0];
        const uint32_t height = sizes[i][1];
        double *ideal =
            ideal_scale((ideal_filter){VIDSCALE_LANCZOS3, true}, &leaves, width, height, &error);
        for (size_t f = 0; f < COUNT(forms); f++) {
            const scaler which = form(f);
            const double psnr =
                measure_distance(&which, &leaves, width, height, ideal, &error).psnr;
            if (!(psnr >= 51)) {
                fail_msg("form %zu to %ux%u: %g dB", f, width, height, psnr);
            }
        }
        free(ideal);
    }
    vidscale_picture_free(&leaves);
}

IO_TEST(fine_detail_does_not_alias) {
    static const double ratios[] = {1.6, 3, 4.3, 13.1, 15.5, 16};
    const scaler lean = form(0);
    for (size_t i = 0; i < COUNT(ratios); i++) {
        assert_true(measure_aliasing(&lean, ratios[i], 64, &error) <= -30);
    }
}

IO_TEST(flat_fields_are_exact) {
    static const uint32_t sizes[][2] = {{65535, 3}, {1600, 100}, {100, 37}, {257, 256}, {1, 99}};
    for (size_t f = 0; f < COUNT(forms); f++) {
        const scaler which = form(f);
        for (size_t i = 0; i < COUNT(sizes); i++) {
            assert_true(measure_flatness(&which, sizes[i][0], sizes[i][1], &error) == 0);
        }
    }
}

/* Each output has some 6000 shares. With even weights, their ties alone would add 4 LSB. */
IO_TEST(a_strong_shrink_keeps_its_brightness) {
    enum {
        WIDTH = 8000,
        LINES = 64,
        OUT_WIDTH = 8
    };
    static const vidscale_kernel kernels[] = {VIDSCALE_LANCZOS3, VIDSCALE_AREA};
    vidscale_picture noise;
    assert_true(vidscale_picture_create(&noise, WIDTH, LINES, VIDSCALE_GRAY, 8, &error));
    uint32_t dice = 1;
    for (size_t i = 0; i < (size_t)WIDTH * LINES; i++) {
        dice = dice * 1664525U + 1013904223U;
        noise.planes[0].samples[i] = (uint16_t)(64 + (dice >> 25));
    }
    for (size_t k = 0; k < COUNT(kernels); k++) {
        double mean[2] = {0};
        for (unsigned lean = 0; lean < 2; lean++) {
            const vidscale_axis_filter axis = {.kernel = kernels[k], .taps = 6, .phases = 2};
            const vidscale_filter filter = {
                .x = axis, .y = axis, .antialias = true, .lean = lean == 1};
            const vidscale_settings settings = {.width = OUT_WIDTH, .height = LINES};
            vidscale_picture out;
            assert_true(vidscale_scale(&filter, &settings, &noise, &out, &error));
            for (size_t i = 0; i < (size_t)OUT_WIDTH * LINES; i++) {
                mean[lean] += out.planes[0].samples[i] / (double)(OUT_WIDTH * LINES);
            }
            vidscale_picture_free(&out);
        }
        assert_true(fabs(mean[1] - mean[0]) < 0.5);
    }
    vidscale_picture_free(&noise);
}

enum {
    OUTPUTS = 15,
    PROBED = OUTPUTS / 2, /* the output whose sum is driven */
};

/* Line 2n is white where an input raises the probed output, up to input n of its span, and then
 * black or white as makes the sum so far largest. Line 2n + 1 is the other way round. */
static void draw_worst(vidscale_picture *picture, const vidscale_axis *axis, unsigned depth) {
    vidscale_weights weights;
    assert_true(vidscale_weights_create(&weights, axis, 8, &error));
    const vidscale_span *span = &weights.spans[PROBED];
    const uint16_t white = (uint16_t)((1U << depth) - 1);
    assert_true(vidscale_picture_create(picture, axis->size_in, 2 * span->count, VIDSCALE_GRAY,
                                        depth, &error));
    for (uint32_t line = 0; line < picture->height; line++) {
        const uint32_t n = line / 2;
        for (uint32_t x = 0; x < picture->width; x++) {
            const uint32_t i = x < span->first ? 0 : x - span->first;
            const bool raises = i <= n ? vidscale_weight(&weights, span, i) > 0
                                       : weights.levels[span->offset + n] < 0;
            picture->planes[0].samples[line * picture->width + x] =
                raises == (line % 2 == 0) ? white : 0;
        }
    }
    vidscale_weights_free(&weights);
}

/* A sum that wraps is out by 1/16 of full scale or more, and by 16 LSB at the least. Rounding the
 * shares and having half the phases come to far less. */
static void compare_with_exact(vidscale_axis_filter across, uint32_t width, unsigned depth) {
    const vidscale_axis axis = {.filter = across,
                                .antialias = true,
                                .lean = true,
                                .size_in = width,
                                .size_out = OUTPUTS,
                                .span_in = width,
                                .span_out = OUTPUTS};
    vidscale_picture in;
    vidscale_picture out[2];
    draw_worst(&in, &axis, depth);
    for (unsigned lean = 0; lean < 2; lean++) {
        const vidscale_filter filter = {.x = across,
                                        .y = {.kernel = VIDSCALE_NEAREST, .taps = 2, .phases = 2},
                                        .antialias = true,
                                        .lean = lean == 1};
        const vidscale_settings settings = {.width = OUTPUTS, .height = in.height};
        assert_true(vidscale_scale(&filter, &settings, &in, &out[lean], &error));
    }
    const int most = depth > 8 ? 4 << (depth - 8) : 4;
    for (size_t i = 0; i < (size_t)OUTPUTS * in.height; i++) {
        const int difference = out[1].planes[0].samples[i] - out[0].planes[0].samples[i];
        assert_in_range(abs(difference), 0, most);
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out[0]);
    vidscale_picture_free(&out[1]);
}

IO_TEST(nothing_wraps_on_the_worst_pictures) {
    static const uint32_t widths[] = {16, 17, 19, 23, 31, 61, 127, 16 * OUTPUTS};
    static const unsigned depths[] = {4, 8, 16};
    for (vidscale_kernel kernel = VIDSCALE_BILINEAR; kernel < VIDSCALE_KERNELS; kernel++) {
        for (unsigned taps = 4; taps <= 6; taps += 2) {
            const vidscale_axis_filter across = {.kernel = kernel, .taps = taps, .phases = 2};
            for (size_t w = 0; w < COUNT(widths); w++) {
                for (size_t d = 0; d < COUNT(depths); d++) {
                    compare_with_exact(across, widths[w], depths[d]);
                }
            }
        }
    }
}

IO_MAIN(cmocka_unit_test(every_ratio_is_near_the_ideal),
        cmocka_unit_test(fine_detail_does_not_alias), cmocka_unit_test(flat_fields_are_exact),
        cmocka_unit_test(a_strong_shrink_keeps_its_brightness),
        cmocka_unit_test(nothing_wraps_on_the_worst_pictures))
