/* The model's linear light against sRGB's formula, with no value taken from the model. */
#include <math.h>
#include <stdlib.h>

#include "model/light.h"
#include "quality/measure.h"
#include "quality/options.h"
#include "quality/patterns.h"
#include "tests/support/io_files.h"
#include "tests/support/rtl_batch.h"

enum {
    LEAST_DEPTH = 6,
    MOST_DEPTH = 12,
    LINE = 64,
};

static vidscale_error error;

static const vidscale_filter lanczos3 = {
    .x = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64},
    .y = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64},
    .antialias = true,
    .linear_light = true};

static scaler in_light(const char *more) {
    scaler found;
    assert_true(scaler_with(&found, (const char *const[]){"LINEAR_LIGHT=1", more, NULL}, &error));
    return found;
}

/* What `stage` makes of each value of `bits` bits, in order. The caller frees it. */
static vidscale_picture each_value_through(vidscale_stage *stage, unsigned depth, unsigned bits) {
    vidscale_picture values;
    assert_true(
        vidscale_picture_create(&values, LINE, (1U << bits) / LINE, VIDSCALE_GRAY, bits, &error));
    for (uint32_t value = 0; value < 1U << bits; value++) {
        values.planes[0].samples[value] = (uint16_t)value;
    }
    vidscale_frame frame = vidscale_frame_of(&values);
    assert_true(stage(&(vidscale_setup){.depth = depth}, &frame, &error));
    vidscale_picture_free(&values);
    return frame.made;
}

/* The code, not rounded, that sRGB gives the middle of a light. The lights span all the codes, from
 * half a code below black to half a code above white. */
static double true_code(unsigned depth, uint32_t light) {
    const double white = (1U << depth) - 1;
    const double lowest = colour_to_light(-0.5 / white);
    const double highest = colour_to_light(1 + 0.5 / white);
    const double part = ldexp(light + 0.5, -(int)(depth + VIDSCALE_LIGHT_EXTRA_BITS));
    return white * colour_from_light(lowest + part * (highest - lowest));
}

/* In codes. A chord of 1/64 is at most 1.4 / 0.095 / (8 * 64^2) of white from the curve, and the
 * rounding of its ends adds half a light, which is at most 12.92 / 32 of a code. */
static double chord_error(unsigned depth) {
    return ldexp(1.4 / 0.095 / (8 * 64 * 64), (int)depth) + 12.92 / 32;
}

IO_TEST(each_code_has_the_light_of_srgb_and_comes_back) {
    for (unsigned depth = LEAST_DEPTH; depth <= MOST_DEPTH; depth++) {
        const unsigned light_bits = depth + VIDSCALE_LIGHT_EXTRA_BITS;
        vidscale_picture lights = each_value_through(vidscale_to_light, depth, depth);
        vidscale_picture codes = each_value_through(vidscale_from_light, depth, light_bits);
        assert_true(lights.depth == light_bits && codes.depth == depth);
        assert_int_equal(lights.planes[0].samples[0], 0);
        for (uint32_t code = 0; code < 1U << depth; code++) {
            const uint16_t light = lights.planes[0].samples[code];
            assert_true(fabs(true_code(depth, light) - code) <= chord_error(depth) + 12.92 / 32);
            assert_int_equal(codes.planes[0].samples[light], code);
        }
        vidscale_picture_free(&lights);
        vidscale_picture_free(&codes);
    }
}

IO_TEST(each_light_has_the_code_of_srgb_and_none_falls) {
    for (unsigned depth = LEAST_DEPTH; depth <= MOST_DEPTH; depth++) {
        const unsigned light_bits = depth + VIDSCALE_LIGHT_EXTRA_BITS;
        vidscale_picture codes = each_value_through(vidscale_from_light, depth, light_bits);
        uint16_t last = 0;
        for (uint32_t light = 0; light < 1U << light_bits; light++) {
            const uint16_t code = codes.planes[0].samples[light];
            assert_true(fabs(true_code(depth, light) - code) <= chord_error(depth) + 0.5);
            assert_in_range(code, last, last + 1);
            last = code;
        }
        assert_int_equal(last, (1U << depth) - 1);
        vidscale_picture_free(&codes);
    }
}

static const char *const forms[] = {NULL, "LEAN=1", "ANTIALIAS=0", "VERTICAL_FIRST=1"};

IO_TEST(every_code_survives_at_one_to_one) {
    for (unsigned depth = LEAST_DEPTH; depth <= MOST_DEPTH; depth++) {
        const scaler which = in_light(forms[depth % COUNT(forms)]);
        assert_true(options_codes_kept(&which, depth, &error) == 1U << depth);
    }
}

IO_TEST(flat_fields_stay_flat) {
    for (size_t f = 0; f < COUNT(forms); f++) {
        const scaler which = in_light(forms[f]);
        assert_true(measure_flatness(&which, 10, 33, &error) == 0);
        assert_true(measure_flatness(&which, 100, 7, &error) == 0);
    }
}

/* Half of white's light is code 187.5. */
IO_TEST(a_fine_chequer_keeps_its_brightness) {
    for (size_t f = 0; f < COUNT(forms); f++) {
        const scaler which = in_light(forms[f]);
        const level_range range = options_chequer(&which, &error);
        assert_true(range.lowest >= 187 && range.highest <= 189);
    }
}

/* The target for a photo is 48 dB. docs/quality.md gives the cases that miss it, which are these
 * discs at 4:1, and LEAN=1. */
IO_TEST(a_picture_is_near_the_ideal_in_light) {
    /* From 1.2:1 to 16:1, with the ends of the two tables that light has of its own. */
    static const uint32_t sizes[] = {160, 132, 131, 96, 45, 12};
    const scaler which = in_light(NULL);
    vidscale_picture in;
    assert_true(pattern_leaves(&in, 192, 192, 1, &error));
    for (size_t i = 0; i < COUNT(sizes); i++) {
        double *ideal = ideal_scale_light((ideal_filter){VIDSCALE_LANCZOS3, true}, &in, sizes[i],
                                          sizes[i], &error);
        assert_true(measure_distance(&which, &in, sizes[i], sizes[i], ideal, &error).psnr >= 48);
        free(ideal);
    }
    vidscale_picture_free(&in);
}

static void expect_refusal(vidscale_format format, unsigned depth, const char *reason) {
    vidscale_picture in;
    vidscale_picture out;
    assert_true(vidscale_picture_create(&in, 4, 4, format, depth, &error));
    assert_false(vidscale_scale(&lanczos3, &(vidscale_settings){.width = 2, .height = 2}, &in, &out,
                                &error));
    cli_assert_holds(error.text, reason);
    vidscale_picture_free(&in);
}

IO_TEST(other_depths_and_formats_are_refused) {
    expect_refusal(VIDSCALE_GRAY, LEAST_DEPTH - 1, "needs samples of 6 to 12 bits, not 5");
    expect_refusal(VIDSCALE_RGB, MOST_DEPTH + 1, "needs samples of 6 to 12 bits, not 13");
    expect_refusal(VIDSCALE_RGBA, 8, "linear light needs RGB without alpha");
    expect_refusal(VIDSCALE_YUV444, 8, "linear light needs RGB without alpha");
}

IO_MAIN(cmocka_unit_test(each_code_has_the_light_of_srgb_and_comes_back),
        cmocka_unit_test(each_light_has_the_code_of_srgb_and_none_falls),
        cmocka_unit_test(every_code_survives_at_one_to_one),
        cmocka_unit_test(flat_fields_stay_flat),
        cmocka_unit_test(a_fine_chequer_keeps_its_brightness),
        cmocka_unit_test(a_picture_is_near_the_ideal_in_light),
        cmocka_unit_test(other_depths_and_formats_are_refused))
