/* Converted pictures against the floating-point ideal, and where chroma, fields and zooms land. */
#include <math.h>

#include "quality/measure.h"
#include "quality/patterns.h"
#include "quality/placement.h"
#include "tests/support/io_files.h"

static const vidscale_format formats[] = {
    VIDSCALE_GRAY,        VIDSCALE_RGB,          VIDSCALE_YUV444,       VIDSCALE_YUV422,
    VIDSCALE_YUV420_JPEG, VIDSCALE_YUV420_MPEG2, VIDSCALE_YUV420_BT2020};
static const char *const presets[] = {"axi", "lean"};

static vidscale_error error;

static scaler named(const char *name) {
    scaler found;
    assert_true(scaler_find(&found, name, &error));
    return found;
}

/* Calls `check` with each conversion and a count. A design has one SITING for both of its sides. */
static void for_each_pair(void (*check)(vidscale_format from, vidscale_format to, unsigned n)) {
    unsigned n = 0;
    for (size_t i = 0; i < COUNT(formats) * COUNT(formats); i++) {
        const vidscale_format from = formats[i / COUNT(formats)];
        const vidscale_format to = formats[i % COUNT(formats)];
        if (from != to &&
            !(vidscale_format_halves_height(from) && vidscale_format_halves_height(to))) {
            check(from, to, n++);
        }
    }
}

static double psnr(const char *name, vidscale_format from, ideal_conversion to, uint32_t width,
                   uint32_t height) {
    static vidscale_picture leaves;
    assert_true(leaves.width != 0 || pattern_coloured_leaves(&leaves, 96, 72, 1, &error));
    vidscale_picture in;
    assert_true(ideal_recode((ideal_conversion){from, to.coding}, &leaves, &in, &error));
    const scaler which = named(name);
    double result = 0;
    measure_conversion(&which, 1, &in, to, width, height, &result, &error);
    vidscale_picture_free(&in);
    return result;
}

static ideal_conversion with_coding_number(vidscale_format format, unsigned n) {
    return (ideal_conversion){format, {.matrix = (vidscale_matrix)(n % 3), .full_range = n % 2}};
}

static void expect_near_the_ideal(vidscale_format from, vidscale_format to, unsigned n) {
    static const uint32_t sizes[][2] = {{154, 116}, {96, 72}, {80, 60}, {32, 24}, {22, 94}};
    for (size_t i = 0; i < COUNT(sizes) * COUNT(presets); i++) {
        const uint32_t *size = sizes[i / COUNT(presets)];
        const char *preset = presets[i % COUNT(presets)];
        const double found = psnr(preset, from, with_coding_number(to, n++), size[0], size[1]);
        if (!(found >= 45)) {
            fail_msg("%s, format %d to %d at %ux%u: %g dB. %s", preset, from, to, size[0], size[1],
                     found, error.text);
        }
    }
}

IO_TEST(every_conversion_is_near_the_ideal) {
    for_each_pair(expect_near_the_ideal);
}

/* zscale has no grey. */
static void expect_zscale_to_agree(vidscale_format from, vidscale_format to, unsigned n) {
    if (from == VIDSCALE_GRAY || to == VIDSCALE_GRAY) {
        return;
    }
    const double found = psnr("zscale", from, with_coding_number(to, n), 154, 116);
    if (!(found >= 45)) {
        fail_msg("format %d to %d: %g dB. %s", from, to, found, error.text);
    }
}

IO_TEST(the_ideal_has_the_matrices_and_the_sites_of_zscale) {
    for_each_pair(expect_zscale_to_agree);
}

static void expect_within(double distance, double limit, const char *what) {
    if (!(distance <= limit)) {
        fail_msg("%s: %g from its place, and not within %g. %s", what, distance, limit, error.text);
    }
}

/* The least mistake in a site is half a pixel of the input or of the output. */
static void expect_true_sites(vidscale_format from, vidscale_format to, unsigned n) {
    static const uint32_t sizes[][2] = {{48, 78}, {48, 48}, {78, 48}, {130, 48}};
    const scaler which = named(presets[n % COUNT(presets)]);
    for (size_t i = 0; i < COUNT(sizes); i++) {
        char what[64];
        snprintf(what, sizeof what, "format %d to %d, %u to %u", from, to, sizes[i][0],
                 sizes[i][1]);
        expect_within(placement_converted(&which, from, sizes[i][0], to, sizes[i][1], &error), 0.1,
                      what);
    }
}

IO_TEST(chroma_lies_at_its_true_site) {
    for_each_pair(expect_true_sites);
}

IO_TEST(a_still_picture_keeps_its_place_in_both_fields) {
    static const uint32_t lines[][2] = {{480, 1080},  {480, 480},   {480, 240},  {480, 180},
                                        {1080, 2160}, {1080, 1080}, {1080, 720}, {1080, 480}};
    static const vidscale_format interlaced[] = {VIDSCALE_RGB, VIDSCALE_YUV422,
                                                 VIDSCALE_YUV420_MPEG2};
    for (size_t i = 0; i < COUNT(lines) * COUNT(interlaced); i++) {
        const scaler which = named(presets[i % COUNT(presets)]);
        const uint32_t *job = lines[i / COUNT(interlaced)];
        const vidscale_format format = interlaced[i % COUNT(interlaced)];
        char what[64];
        snprintf(what, sizeof what, "%s, format %d, %ui to %up", which.name, format, job[0],
                 job[1]);
        expect_within(placement_in_fields(&which, format, job[0], job[1], &error), 0.15, what);
    }
}

IO_TEST(a_slow_zoom_follows_its_true_path) {
    const scaler axi = named("axi");
    expect_within(placement_in_zoom(&axi, VIDSCALE_RGB, true, &error), 0.1, "RGB");
    expect_within(placement_in_zoom(&axi, VIDSCALE_YUV422, true, &error), 0.1, "4:2:2");
    expect_within(placement_in_zoom(&axi, VIDSCALE_YUV420_MPEG2, true, &error), 0.1, "4:2:0");
    assert_true(placement_in_zoom(&axi, VIDSCALE_GRAY, false, &error) > 1);
}

IO_MAIN(cmocka_unit_test(every_conversion_is_near_the_ideal),
        cmocka_unit_test(the_ideal_has_the_matrices_and_the_sites_of_zscale),
        cmocka_unit_test(chroma_lies_at_its_true_site),
        cmocka_unit_test(a_still_picture_keeps_its_place_in_both_fields),
        cmocka_unit_test(a_slow_zoom_follows_its_true_path))
