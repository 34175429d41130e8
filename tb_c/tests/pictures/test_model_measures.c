/* The measures of quality/options.h, on scalers whose answers are known. Each must see the fault
 * that it looks for, and none where there is none. */
#include <math.h>
#include <stdlib.h>

#include "quality/ideal.h"
#include "quality/options.h"
#include "quality/patterns.h"
#include "tests/support/io_files.h"

static vidscale_error error;

static scaler with_kernel(vidscale_kernel kernel) {
    scaler found;
    assert_true(scaler_with_kernel(&found, kernel, &error));
    return found;
}

IO_TEST(the_curve_has_srgbs_known_points) {
    assert_float_equal(colour_to_light(0.5), 0.214041, 1e-6);
    assert_float_equal(colour_to_light(10 / 255.0), 0.003035, 1e-6);
    assert_float_equal(colour_from_light(0.5), 0.735357, 1e-6);
    assert_float_equal(colour_from_light(0.001), 0.01292, 1e-6);
}

IO_TEST(the_ideal_in_light_averages_light) {
    vidscale_picture in;
    assert_true(vidscale_picture_create(&in, 2, 1, VIDSCALE_RGB, 8, &error));
    in.planes[0].samples[1] = 255;
    in.planes[1].samples[1] = 10; /* where the curve is straight */
    in.planes[2].samples[0] = in.planes[2].samples[1] = 99;
    double *mean = ideal_scale_light((ideal_filter){VIDSCALE_AREA, true}, &in, 1, 1, &error);
    assert_float_equal(mean[0], 187.516, 1e-3);
    assert_float_equal(mean[1], 5, 1e-3);
    assert_float_equal(mean[2], 99, 1e-3);
    free(mean);
    vidscale_picture_free(&in);
}

IO_TEST(strokes_show_overshoot_only_where_there_is_some) {
    const scaler nearest = with_kernel(VIDSCALE_NEAREST);
    const scaler lanczos3 = with_kernel(VIDSCALE_LANCZOS3);
    const level_range exact = options_strokes(&nearest, 1.6, &error);
    const level_range ringing = options_strokes(&lanczos3, 1.6, &error);
    assert_true(exact.lowest == 40 && exact.highest == 200);
    assert_true(ringing.lowest < 30 && ringing.highest > 210);
}

/* `nearest` keeps one column of each two, so half of the samples are then wrong by 51. */
IO_TEST(a_round_trip_is_measured_against_the_original) {
    const scaler nearest = with_kernel(VIDSCALE_NEAREST);
    vidscale_picture stripes;
    assert_true(pattern_lines(&stripes, 8, 8, false, &error));
    for (uint32_t i = 0; i < 64; i++) {
        stripes.planes[0].samples[i] = i % 2 * 51;
    }
    assert_float_equal(options_round_trip(&nearest, &stripes, &error), 10 * log10(2 * 5 * 5), 1e-4);
    vidscale_picture_free(&stripes);
}

IO_TEST(antiringing_costs_a_round_trip_at_most_a_quarter_of_a_decibel) {
    const scaler plain = with_kernel(VIDSCALE_LANCZOS3);
    scaler limited;
    assert_true(scaler_with(&limited, (const char *const[]){"ANTIRING=1", NULL}, &error));
    for (unsigned seed = 1; seed <= 4; seed++) {
        vidscale_picture discs;
        assert_true(pattern_leaves(&discs, 192, 144, seed, &error));
        const double lost = options_round_trip(&plain, &discs, &error) -
                            options_round_trip(&limited, &discs, &error);
        print_message("it loses %.2f dB\n", lost);
        assert_true(lost <= 0.25);
        vidscale_picture_free(&discs);
    }
}

IO_TEST(a_chequer_of_codes_comes_out_dark) {
    const scaler lanczos3 = with_kernel(VIDSCALE_LANCZOS3);
    const level_range range = options_chequer(&lanczos3, &error);
    assert_true(range.lowest >= 127 && range.highest <= 128);
}

IO_TEST(codes_are_lost_to_a_kernel_that_blurs) {
    const scaler nearest = with_kernel(VIDSCALE_NEAREST);
    const scaler mitchell = with_kernel(VIDSCALE_MITCHELL);
    assert_true(options_codes_kept(&nearest, 10, &error) == 1024);
    assert_true(options_codes_kept(&mitchell, 8, &error) < 256);
}

IO_TEST(nearest_is_the_overlap_only_at_whole_multiples) {
    const scaler nearest = with_kernel(VIDSCALE_NEAREST);
    const scaler bilinear = with_kernel(VIDSCALE_BILINEAR);
    assert_true(options_overlap_error(&nearest, 12, 36, 24, &error) < 1e-6);
    /* At 1.5 times, every third output lies half on each of two inputs. */
    assert_float_equal(options_overlap_error(&nearest, 12, 18, 12, &error), 127.5, 1e-3);
    assert_true(options_not_nearest(&nearest, 12, 3, 2, &error) == 0);
    assert_true(options_not_nearest(&bilinear, 12, 3, 2, &error) > 0);
}

IO_TEST(a_scaler_that_fails_gives_no_figure) {
    scaler light;
    assert_true(scaler_with(&light, (const char *const[]){"LINEAR_LIGHT=1", NULL}, &error));
    assert_true(isnan(options_codes_kept(&light, 13, &error)));
    assert_true(isnan(options_strokes(&light, 0, &error).lowest));
    assert_true(isnan(options_not_nearest(&light, 4, 0, 1, &error)));
}

IO_MAIN(cmocka_unit_test(the_curve_has_srgbs_known_points),
        cmocka_unit_test(the_ideal_in_light_averages_light),
        cmocka_unit_test(strokes_show_overshoot_only_where_there_is_some),
        cmocka_unit_test(a_round_trip_is_measured_against_the_original),
        cmocka_unit_test(antiringing_costs_a_round_trip_at_most_a_quarter_of_a_decibel),
        cmocka_unit_test(a_chequer_of_codes_comes_out_dark),
        cmocka_unit_test(codes_are_lost_to_a_kernel_that_blurs),
        cmocka_unit_test(nearest_is_the_overlap_only_at_whole_multiples),
        cmocka_unit_test(a_scaler_that_fails_gives_no_figure))
