/* What the pixels of the matrix, the clamp, alpha and RGB565 must be, by the standards and by what
 * other scalers got wrong. No expected value comes from the model. */
#include <math.h>

#include "model/matrix.h"
#include "model/pixels.h"
#include "quality/colour.h"
#include "tests/support/io_files.h"

enum {
    CODINGS = 6,
    STEPS = 18, /* along each side of the colour cube */
};

static const vidscale_filter lanczos3 = {
    .x = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64},
    .y = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64},
    .antialias = true};

static vidscale_error error;

static colour_coding coding_number(unsigned n) {
    return (colour_coding){.matrix = (vidscale_matrix)(n / 2 % 3), .full_range = n % 2 != 0};
}

static vidscale_picture blank(uint32_t width, uint32_t height, vidscale_format format,
                              unsigned depth) {
    vidscale_picture picture;
    assert_true(vidscale_picture_create(&picture, width, height, format, depth, &error));
    return picture;
}

static size_t samples_of(const vidscale_picture *picture, unsigned plane) {
    return (size_t)picture->planes[plane].width * picture->planes[plane].height;
}

static void fill(const vidscale_picture *picture, unsigned plane, unsigned value) {
    for (size_t i = 0; i < samples_of(picture, plane); i++) {
        picture->planes[plane].samples[i] = (uint16_t)value;
    }
}

static vidscale_picture scaled(vidscale_filter filter, vidscale_settings settings,
                               const vidscale_picture *in) {
    vidscale_picture out;
    if (!vidscale_scale(&filter, &settings, in, &out, &error)) {
        fail_msg("%s", error.text);
    }
    return out;
}

static vidscale_filter converting_to(vidscale_format format) {
    vidscale_filter filter = lanczos3;
    filter.converts = true;
    filter.out_format = format;
    return filter;
}

/* RGB becomes 4:4:4, and the reverse. */
static vidscale_picture through_matrix(const vidscale_picture *in, colour_coding coding) {
    const vidscale_settings settings = {.matrix = coding.matrix, .full_range = coding.full_range};
    const vidscale_setup setup = {.settings = &settings};
    vidscale_frame frame = vidscale_frame_of(in);
    assert_true(
        (in->format == VIDSCALE_RGB ? vidscale_to_ycbcr : vidscale_to_rgb)(&setup, &frame, &error));
    return frame.made;
}

static double clipped(double value, unsigned depth) {
    return fmin(fmax(value, 0), (1U << depth) - 1);
}

/* The coefficients' errors grow towards the corners of the cube, which are among its points. */
static double largest_matrix_error(vidscale_format from, unsigned depth, colour_coding coding) {
    vidscale_picture cube = blank(STEPS * STEPS * STEPS, 1, from, depth);
    for (unsigned i = 0; i < cube.width; i++) {
        for (unsigned p = 0, rest = i; p < 3; p++, rest /= STEPS) {
            cube.planes[p].samples[i] =
                (uint16_t)(rest % STEPS * ((1U << depth) - 1) / (STEPS - 1));
        }
    }
    vidscale_picture out = through_matrix(&cube, coding);
    double largest = 0;
    for (unsigned i = 0; i < cube.width; i++) {
        double exact[3];
        for (unsigned p = 0; p < 3; p++) {
            exact[p] = cube.planes[p].samples[i];
        }
        (from == VIDSCALE_RGB ? colour_to_ycbcr : colour_to_rgb)(coding, depth, exact);
        for (unsigned p = 0; p < 3; p++) {
            largest = fmax(largest, fabs(out.planes[p].samples[i] - clipped(exact[p], depth)));
        }
    }
    vidscale_picture_free(&cube);
    vidscale_picture_free(&out);
    return largest;
}

/* Each of three products is within an eighth of a code, and rounding adds a half. */
IO_TEST(the_matrix_is_within_a_code_of_floating_point) {
    for (unsigned depth = 8; depth <= 16; depth++) {
        for (unsigned n = 0; n < CODINGS; n++) {
            assert_true(largest_matrix_error(VIDSCALE_RGB, depth, coding_number(n)) <= 0.875);
            assert_true(largest_matrix_error(VIDSCALE_YUV444, depth, coding_number(n)) <= 0.875);
        }
    }
}

/* The codes of colour bars are well known, so they check the floating point itself. */
IO_TEST(the_ideal_gives_red_green_and_blue_their_usual_codes) {
    static const struct {
        colour_coding coding;
        unsigned codes[3][3];
    } bars[] = {
        {{VIDSCALE_BT601, false}, {{81, 90, 240}, {145, 54, 34}, {41, 240, 110}}},
        {{VIDSCALE_BT709, false}, {{63, 102, 240}, {173, 42, 26}, {32, 240, 118}}},
        {{VIDSCALE_BT2020, false}, {{74, 97, 240}, {164, 47, 25}, {29, 240, 119}}},
        {{VIDSCALE_BT601, true}, {{76, 85, 255}, {150, 44, 21}, {29, 255, 107}}},
    };
    for (size_t i = 0; i < COUNT(bars); i++) {
        for (unsigned primary = 0; primary < 3; primary++) {
            double pixel[3] = {0};
            pixel[primary] = 255;
            colour_to_ycbcr(bars[i].coding, 8, pixel);
            for (unsigned p = 0; p < 3; p++) {
                assert_int_equal(lround(clipped(pixel[p], 8)), bars[i].codes[primary][p]);
            }
            colour_to_rgb(bars[i].coding, 8, pixel);
            for (unsigned p = 0; p < 3; p++) {
                assert_true(fabs(pixel[p] - (p == primary ? 255 : 0)) < 1e-9);
            }
        }
    }
}

static void expect_greys(unsigned depth, colour_coding coding) {
    const unsigned codes = 1U << depth;
    const unsigned black = coding.full_range ? 0 : 16 * codes / 256;
    const unsigned white = coding.full_range ? codes - 1 : 235 * codes / 256;
    vidscale_picture rgb = blank(16, codes / 16, VIDSCALE_RGB, depth);
    vidscale_picture ycbcr = blank(16, codes / 16, VIDSCALE_YUV444, depth);
    for (unsigned p = 0; p < 3; p++) {
        for (unsigned i = 0; i < codes; i++) {
            rgb.planes[p].samples[i] = (uint16_t)i;
            ycbcr.planes[p].samples[i] = (uint16_t)(p == VIDSCALE_Y ? i : codes / 2);
        }
    }
    vidscale_picture from_rgb = through_matrix(&rgb, coding);
    vidscale_picture to_rgb = through_matrix(&ycbcr, coding);
    const size_t bytes = codes * sizeof(uint16_t);
    for (unsigned p = 1; p < 3; p++) {
        assert_memory_equal(from_rgb.planes[p].samples, ycbcr.planes[p].samples, bytes);
        assert_memory_equal(to_rgb.planes[p].samples, to_rgb.planes[0].samples, bytes);
    }
    assert_int_equal(from_rgb.planes[VIDSCALE_Y].samples[0], black);
    assert_int_equal(from_rgb.planes[VIDSCALE_Y].samples[codes - 1], white);
    assert_int_equal(to_rgb.planes[VIDSCALE_R].samples[black], 0);
    assert_int_equal(to_rgb.planes[VIDSCALE_R].samples[white], codes - 1);
    vidscale_picture_free(&rgb);
    vidscale_picture_free(&ycbcr);
    vidscale_picture_free(&from_rgb);
    vidscale_picture_free(&to_rgb);
}

IO_TEST(greys_stay_grey_and_black_and_white_are_exact) {
    static const unsigned depths[] = {8, 10, 12, 16};
    for (size_t i = 0; i < COUNT(depths) * CODINGS; i++) {
        expect_greys(depths[i / CODINGS], coding_number(i % CODINGS));
    }
}

static void expect_flat(vidscale_format from, vidscale_format to, unsigned depth, unsigned trial) {
    /* Each is a level of RGB565 too. As YCbCr, the last is a colour that RGB does not have. */
    static const unsigned colours[][VIDSCALE_MAX_PLANES] = {
        {165, 97, 148}, {82, 170, 99}, {231, 20, 222}};
    const colour_coding coding = coding_number(trial);
    vidscale_picture in = blank(6, 4, from, depth);
    double exact[VIDSCALE_MAX_PLANES] = {0, 128U << (depth - 8), 128U << (depth - 8)};
    for (unsigned p = 0; p < vidscale_format_planes(from); p++) {
        exact[p] = colours[trial % COUNT(colours)][p] << (depth - 8);
        fill(&in, p, (unsigned)exact[p]);
    }
    const bool mixes = vidscale_format_is_rgb(from) != vidscale_format_is_rgb(to);
    if (mixes) {
        (vidscale_format_is_rgb(from) ? colour_to_ycbcr : colour_to_rgb)(coding, depth, exact);
    }
    vidscale_filter filter = converting_to(to);
    filter.x = filter.y =
        (vidscale_axis_filter){.kernel = VIDSCALE_BILINEAR, .taps = 2, .phases = 8};
    vidscale_picture out = scaled(
        filter,
        (vidscale_settings){
            .width = 4, .height = 10, .matrix = coding.matrix, .full_range = coding.full_range},
        &in);
    assert_int_equal(out.format, to);
    for (unsigned p = 0; p < vidscale_format_planes(to); p++) {
        const unsigned steps = p == VIDSCALE_G ? 63 : 31;
        const double allowed = to == VIDSCALE_RGB565 ? 255.0 / steps / 2 + 1 : mixes;
        for (size_t i = 0; i < samples_of(&out, p); i++) {
            if (fabs(out.planes[p].samples[i] - clipped(exact[p], depth)) > allowed) {
                fail_msg("format %d to %d, trial %u: plane %u has %u for %g", from, to, trial, p,
                         out.planes[p].samples[i], exact[p]);
            }
        }
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out);
}

IO_TEST(every_pair_of_formats_keeps_a_flat_colour) {
    static const vidscale_format formats[] = {VIDSCALE_GRAY,         VIDSCALE_RGB,
                                              VIDSCALE_YUV444,       VIDSCALE_YUV422,
                                              VIDSCALE_YUV420_MPEG2, VIDSCALE_RGB565};
    for (size_t i = 0; i < COUNT(formats) * COUNT(formats); i++) {
        const vidscale_format from = formats[i / COUNT(formats)];
        const vidscale_format to = formats[i % COUNT(formats)];
        const bool packed = from == VIDSCALE_RGB565 || to == VIDSCALE_RGB565;
        for (unsigned trial = 0; trial < CODINGS; trial++) {
            expect_flat(from, to, packed || trial < 3 ? 8 : 10, trial);
        }
    }
}

IO_TEST(rgb565_is_the_nearest_level_and_survives_a_round_trip) {
    vidscale_picture ramp = blank(256, 1, VIDSCALE_RGB, 8);
    for (unsigned i = 0; i < 3 * 256; i++) {
        ramp.planes[i / 256].samples[i % 256] = (uint16_t)(i % 256);
    }
    const vidscale_settings same_size = {.width = 256, .height = 1};
    vidscale_picture packed = scaled(converting_to(VIDSCALE_RGB565), same_size, &ramp);
    vidscale_picture widened = scaled(converting_to(VIDSCALE_RGB), same_size, &packed);
    vidscale_picture again = scaled(converting_to(VIDSCALE_RGB565), same_size, &widened);
    for (unsigned p = 0; p < 3; p++) {
        const unsigned bits = p == VIDSCALE_G ? 6 : 5;
        const double step = 255.0 / ((1U << bits) - 1);
        for (unsigned i = 0; i < 256; i++) {
            const unsigned level = packed.planes[p].samples[i] >> (8 - bits);
            assert_int_equal(level, lround(i / step));
            assert_true(fabs(widened.planes[p].samples[i] - level * step) < 1);
        }
    }
    io_assert_same(&packed, &again);
    vidscale_picture_free(&ramp);
    vidscale_picture_free(&packed);
    vidscale_picture_free(&widened);
    vidscale_picture_free(&again);
}

/* Bars of legal black and white ring into BT.656's sync codes. `limits` are the lowest sample, and
 * the highest of luma and of chroma. */
static void expect_clamped_bars(vidscale_format to, unsigned depth, vidscale_levels levels,
                                const unsigned limits[3]) {
    vidscale_picture bars = blank(720, 2, VIDSCALE_YUV422, depth);
    for (unsigned p = 0; p < 3; p++) {
        for (size_t i = 0; i < samples_of(&bars, p); i++) {
            const unsigned bright = p == VIDSCALE_Y ? 235 : 240;
            bars.planes[p].samples[i] = (uint16_t)((i / 8 % 2 == 0 ? 16 : bright) << (depth - 8));
        }
    }
    const vidscale_settings settings = {.width = 1920, .height = 2};
    vidscale_filter filter = converting_to(to);
    vidscale_picture free_to_ring = scaled(filter, settings, &bars);
    filter.clamp = levels;
    vidscale_picture out = scaled(filter, settings, &bars);
    for (unsigned p = 0; p < 3; p++) {
        const unsigned highest = limits[p == VIDSCALE_Y || to == VIDSCALE_RGB ? 1 : 2];
        size_t below = 0;
        size_t above = 0;
        for (size_t i = 0; i < samples_of(&out, p); i++) {
            const unsigned sample = free_to_ring.planes[p].samples[i];
            below += sample < limits[0];
            above += sample > highest;
            assert_int_equal(out.planes[p].samples[i], fmin(fmax(sample, limits[0]), highest));
        }
        assert_true(below > 0 && above > 0);
    }
    vidscale_picture_free(&bars);
    vidscale_picture_free(&free_to_ring);
    vidscale_picture_free(&out);
}

IO_TEST(the_clamp_keeps_ringing_off_the_sync_codes_and_changes_nothing_else) {
    static const vidscale_format formats[] = {VIDSCALE_YUV422, VIDSCALE_RGB};
    for (const vidscale_format *to = formats; to < formats + COUNT(formats); to++) {
        expect_clamped_bars(*to, 8, VIDSCALE_CLAMP_SDI, (const unsigned[]){1, 254, 254});
        expect_clamped_bars(*to, 10, VIDSCALE_CLAMP_SDI, (const unsigned[]){4, 1019, 1019});
        expect_clamped_bars(*to, 8, VIDSCALE_CLAMP_LEGAL, (const unsigned[]){16, 235, 240});
        expect_clamped_bars(*to, 10, VIDSCALE_CLAMP_LEGAL, (const unsigned[]){64, 940, 960});
    }
}

/* Lanczos3 in its four forms, each enlarging, shrinking and doing both. */
enum {
    FORMS = 4,
    JOBS = 3 * FORMS
};

static vidscale_picture do_job(unsigned job, const vidscale_picture *in) {
    static const uint32_t sizes[JOBS / FORMS][2] = {{12, 12}, {45, 45}, {45, 13}};
    vidscale_filter filter = lanczos3;
    filter.lean = job % 2 != 0;
    filter.vertical_first = job / 2 % 2 != 0;
    const uint32_t *size = sizes[job / FORMS];
    return scaled(filter, (vidscale_settings){.width = size[0], .height = size[1]}, in);
}

/* An opaque square on transparent black. */
static vidscale_picture square(const unsigned colour[3]) {
    vidscale_picture picture = blank(32, 32, VIDSCALE_RGBA, 8);
    for (unsigned i = 0; i < 16 * 16; i++) {
        for (unsigned p = 0; p < 4; p++) {
            picture.planes[p].samples[(8 + i / 16) * 32 + 8 + i % 16] =
                (uint16_t)(p == VIDSCALE_ALPHA ? 255 : colour[p]);
        }
    }
    return picture;
}

/* Laid on its own colour, the square must vanish, to within the two limits. */
static void expect_no_fringe(const unsigned colour[3], unsigned job, double most) {
    vidscale_picture in = square(colour);
    vidscale_picture out = do_job(job, &in);
    const uint16_t *alpha = out.planes[VIDSCALE_ALPHA].samples;
    assert_int_equal(alpha[0], 0);
    assert_in_range(alpha[out.height / 2 * out.width + out.width / 2], 240, 255);
    for (unsigned p = 0; p < 3; p++) {
        for (size_t i = 0; i < samples_of(&out, p); i++) {
            const double shown = (out.planes[p].samples[i] - (double)colour[p]) * alpha[i] / 255;
            if (fabs(shown) > most) {
                fail_msg("job %u: plane %u is off by %g at %zu", job, p, shown, i);
            }
        }
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out);
}

IO_TEST(a_transparent_surround_leaves_no_fringe) {
    for (unsigned job = 0; job < JOBS; job++) {
        expect_no_fringe((const unsigned[]){255, 255, 255}, job, 0);
        /* Colour, alpha and their quotient are each rounded, by up to 1/2. Lean rounds the first
         * two between the axes too. */
        const bool lean = job % 2 != 0;
        expect_no_fringe((const unsigned[]){200, 128, 40}, job, lean ? 2.5 : 1.5);
    }
}

IO_TEST(an_opaque_picture_gives_the_rgb_pixels) {
    static const unsigned depths[] = {8, 10, 15, 16};
    for (size_t d = 0; d < COUNT(depths); d++) {
        const unsigned white = (1U << depths[d]) - 1;
        const vidscale_picture rgba = io_noise(32, 32, VIDSCALE_RGBA, depths[d]).picture;
        fill(&rgba, VIDSCALE_ALPHA, white);
        vidscale_picture rgb = rgba;
        rgb.format = VIDSCALE_RGB;
        for (unsigned job = 0; job < JOBS; job++) {
            vidscale_picture expected = do_job(job, &rgb);
            vidscale_picture out = do_job(job, &rgba);
            for (size_t i = 0; i < samples_of(&out, VIDSCALE_ALPHA); i++) {
                assert_int_equal(out.planes[VIDSCALE_ALPHA].samples[i], white);
            }
            vidscale_picture colours = out;
            colours.format = VIDSCALE_RGB;
            io_assert_same(&colours, &expected);
            vidscale_picture_free(&expected);
            vidscale_picture_free(&out);
        }
    }
}

IO_TEST(what_lies_under_no_alpha_has_no_effect) {
    const vidscale_picture in = io_noise(32, 32, VIDSCALE_RGBA, 8).picture;
    uint16_t *alpha = in.planes[VIDSCALE_ALPHA].samples;
    for (size_t i = 0; i < samples_of(&in, 0); i++) {
        alpha[i] = alpha[i] < 100 ? 0 : alpha[i];
    }
    for (unsigned job = 0; job < JOBS; job++) {
        vidscale_picture before = do_job(job, &in);
        for (size_t i = 0; i < 3 * samples_of(&in, 0); i++) {
            in.planes[i % 3].samples[i / 3] ^= alpha[i / 3] == 0 ? 255 : 0;
        }
        vidscale_picture after = do_job(job, &in);
        io_assert_same(&before, &after);
        vidscale_picture_free(&before);
        vidscale_picture_free(&after);
    }
}

IO_TEST(the_clamp_leaves_alpha_alone) {
    vidscale_picture in = square((const unsigned[]){255, 255, 255});
    vidscale_filter filter = lanczos3;
    filter.clamp = VIDSCALE_CLAMP_LEGAL;
    vidscale_picture out = scaled(filter, (vidscale_settings){.width = 32, .height = 32}, &in);
    assert_memory_equal(out.planes[VIDSCALE_ALPHA].samples, in.planes[VIDSCALE_ALPHA].samples,
                        samples_of(&in, VIDSCALE_ALPHA) * sizeof(uint16_t));
    assert_int_equal(out.planes[VIDSCALE_B].samples[16 * 32 + 16], 235);
    vidscale_picture_free(&in);
    vidscale_picture_free(&out);
}

IO_MAIN(cmocka_unit_test(the_matrix_is_within_a_code_of_floating_point),
        cmocka_unit_test(the_ideal_gives_red_green_and_blue_their_usual_codes),
        cmocka_unit_test(greys_stay_grey_and_black_and_white_are_exact),
        cmocka_unit_test(every_pair_of_formats_keeps_a_flat_colour),
        cmocka_unit_test(rgb565_is_the_nearest_level_and_survives_a_round_trip),
        cmocka_unit_test(the_clamp_keeps_ringing_off_the_sync_codes_and_changes_nothing_else),
        cmocka_unit_test(a_transparent_surround_leaves_no_fringe),
        cmocka_unit_test(an_opaque_picture_gives_the_rgb_pixels),
        cmocka_unit_test(what_lies_under_no_alpha_has_no_effect),
        cmocka_unit_test(the_clamp_leaves_alpha_alone))
