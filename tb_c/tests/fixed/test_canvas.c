/* The canvas: its background is exact wherever it is worked out, and its window holds the pixels of
 * scaling alone. The full suite adds the RTL's stage by itself. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "driver/background.h"
#include "model/canvas.h"
#include "model/pixels.h"
#include "os/places.h"
#include "tests/support/axis_batch.h"
#include "tests/support/io_files.h"
#include "tests/support/seeded.h"

typedef struct {
    vidscale_settings settings;
    bool rgb;
    unsigned depth;
} background_case;

/* Each primary is as often at an end of its range as not, since rounding clips only there. */
static background_case random_background(void) {
    background_case made = {.rgb = seeded(0, 3) == 0, .depth = seeded(2, 16)};
    for (unsigned primary = 0; primary < 3; primary++) {
        const uint32_t level = seeded(0, 1) == 0 ? seeded(0, 255) : 255 * seeded(0, 1);
        made.settings.background = made.settings.background << 8 | level;
    }
    made.settings.matrix = (vidscale_matrix)seeded(VIDSCALE_BT709, VIDSCALE_BT2020);
    made.settings.full_range = seeded(0, 1) != 0;
    return made;
}

/* In the order of the registers and the pins. */
static background_samples from_model(const background_case *c) {
    uint16_t samples[VIDSCALE_MAX_PLANES];
    vidscale_background(&c->settings, VIDSCALE_CLAMP_NONE, c->rgb ? VIDSCALE_RGB : VIDSCALE_YUV444,
                        c->depth, samples);
    if (c->rgb) {
        return (background_samples){samples[VIDSCALE_G], samples[VIDSCALE_B], samples[VIDSCALE_R]};
    }
    return (background_samples){samples[VIDSCALE_Y], samples[VIDSCALE_CB], samples[VIDSCALE_CR]};
}

/* The nudge settles ties. It is far above a double's error, and below the least by which a fraction
 * with these denominators can miss one. */
static uint32_t rounded(double code, unsigned depth) {
    return (uint32_t)fmin(floor(code + 0.5 + 1e-10), ldexp(1, (int)depth) - 1);
}

/* By the equations of BT.601, BT.709 and BT.2020, and for full range those of BT.2100. */
static background_samples in_floating_point(const background_case *c) {
    static const double shares[][2] = {[VIDSCALE_BT709] = {0.2126, 0.0722},
                                       [VIDSCALE_BT601] = {0.299, 0.114},
                                       [VIDSCALE_BT2020] = {0.2627, 0.0593}};
    const double red = (uint8_t)(c->settings.background >> 16) / 255.0;
    const double green = (uint8_t)(c->settings.background >> 8) / 255.0;
    const double blue = (uint8_t)c->settings.background / 255.0;
    const unsigned depth = c->depth;
    const double top = ldexp(1, (int)depth) - 1;
    if (c->rgb) {
        return (background_samples){rounded(top * green, depth), rounded(top * blue, depth),
                                    rounded(top * red, depth)};
    }
    const double kr = shares[c->settings.matrix][0];
    const double kb = shares[c->settings.matrix][1];
    const double y = kr * red + (1 - kr - kb) * green + kb * blue;
    const double cb = (blue - y) / (2 * (1 - kb));
    const double cr = (red - y) / (2 * (1 - kr));
    const double code = ldexp(1, (int)depth - 8);
    const bool full = c->settings.full_range;
    const double chroma_span = full ? top : 224 * code;
    return (background_samples){rounded(full ? top * y : (219 * y + 16) * code, depth),
                                rounded(chroma_span * cb + 128 * code, depth),
                                rounded(chroma_span * cr + 128 * code, depth)};
}

static background_samples from_driver(const background_case *c) {
    background_samples samples;
    if (c->rgb) {
        background_in_rgb(c->settings.background, c->depth, &samples);
    } else {
        background_in_ycbcr(c->settings.background, c->depth, c->settings.matrix,
                            c->settings.full_range, &samples);
    }
    return samples;
}

static void assert_as_model(const background_case *c, const char *source, background_samples got) {
    const background_samples model = from_model(c);
    if (got.y != model.y || got.cb != model.cb || got.cr != model.cr) {
        fail_msg("%06" PRIX32 " at %u bits, rgb %d, matrix %d, full %d: %s has %u %u %u, and the "
                 "model %u %u %u",
                 c->settings.background, c->depth, c->rgb, c->settings.matrix,
                 c->settings.full_range, source, got.y, got.cb, got.cr, model.y, model.cb,
                 model.cr);
    }
}

IO_TEST(the_background_is_exact_in_the_model_and_the_driver) {
    seeded_start();
    for (unsigned n = 0; n < 100000; n++) {
        const background_case c = random_background();
        assert_as_model(&c, "floating point", in_floating_point(&c));
        assert_as_model(&c, "the driver", from_driver(&c));
    }
}

IO_TEST(the_background_is_clamped_packed_and_opaque) {
    static const struct {
        uint32_t colour;
        vidscale_levels clamp;
        vidscale_format format;
        uint16_t samples[VIDSCALE_MAX_PLANES];
    } cases[] = {
        {0xFF0000, VIDSCALE_CLAMP_SDI, VIDSCALE_RGBA, {254, 1, 1, 255}},
        {0xFF0000, VIDSCALE_CLAMP_LEGAL, VIDSCALE_RGB, {235, 16, 16}},
        {0x0000FF, VIDSCALE_CLAMP_LEGAL, VIDSCALE_YUV422, {18, 240, 116}},
        {0xFFFFFF, VIDSCALE_CLAMP_LEGAL, VIDSCALE_GRAY, {235}},
        {0x84FF00, VIDSCALE_CLAMP_NONE, VIDSCALE_RGB565, {0x84, 0xFF, 0}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const vidscale_settings settings = {.background = cases[i].colour, .full_range = true};
        uint16_t samples[VIDSCALE_MAX_PLANES];
        vidscale_background(&settings, cases[i].clamp, cases[i].format, 8, samples);
        assert_memory_equal(samples, cases[i].samples,
                            vidscale_format_planes(cases[i].format) * sizeof *samples);
    }
}

static void assert_window(const vidscale_picture *canvas, const vidscale_picture *alone,
                          const vidscale_filter *filter, const vidscale_settings *settings) {
    uint16_t background[VIDSCALE_MAX_PLANES];
    vidscale_background(settings, filter->clamp, canvas->format, canvas->depth, background);
    assert_int_equal(canvas->width, settings->width);
    assert_int_equal(canvas->height, settings->height);
    for (unsigned p = 0; p < vidscale_format_planes(canvas->format); p++) {
        const vidscale_plane *all = &canvas->planes[p];
        const vidscale_plane *part = &alone->planes[p];
        const uint32_t left = settings->window.x * all->width / canvas->width;
        const uint32_t top = settings->window.y * all->height / canvas->height;
        for (uint32_t y = 0; y < all->height; y++) {
            for (uint32_t x = 0; x < all->width; x++) {
                const bool shown = !settings->blank && x >= left && x < left + part->width &&
                                   y >= top && y < top + part->height;
                assert_int_equal(all->samples[y * all->width + x],
                                 shown ? part->samples[(y - top) * part->width + x - left]
                                       : background[p]);
            }
        }
    }
}

static void try_a_window(vidscale_format in_format, vidscale_format out_format) {
    const vidscale_axis_filter axis = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64};
    const vidscale_filter filter = {.x = axis,
                                    .y = axis,
                                    .antialias = true,
                                    .vertical_first = seeded(0, 1) != 0,
                                    .converts = out_format != in_format,
                                    .out_format = out_format,
                                    .clamp = (vidscale_levels)seeded(0, VIDSCALE_CLAMP_LEGAL)};
    const uint32_t across = vidscale_format_halves_width(out_format) ? 2 : 1;
    const uint32_t down = vidscale_format_halves_height(out_format) ? 2 : 1;
    vidscale_settings small = random_background().settings;
    small.width = across * seeded(1, 9);
    small.height = down * seeded(1, 7);

    vidscale_settings large = small;
    large.window.width = small.width;
    large.window.height = small.height;
    large.window.x = across * seeded(0, 3);
    large.window.y = down * seeded(0, 3);
    large.width += large.window.x + across * seeded(0, 3);
    large.height += large.window.y + down * seeded(0, 3);
    large.blank = seeded(0, 5) == 0;

    const video_frame in = io_noise(10, 8, in_format, 8);
    vidscale_picture alone;
    vidscale_picture canvas;
    vidscale_error error;
    if (!vidscale_scale(&filter, &small, &in.picture, &alone, &error) ||
        !vidscale_scale(&filter, &large, &in.picture, &canvas, &error)) {
        fail_msg("format %d to %d: %s", in_format, out_format, error.text);
        return;
    }
    assert_window(&canvas, &alone, &filter, &large);
    vidscale_picture_free(&alone);
    vidscale_picture_free(&canvas);
}

IO_TEST(the_window_equals_scaling_alone) {
    seeded_start();
    for (vidscale_format in = VIDSCALE_GRAY; in <= VIDSCALE_RGB565; in++) {
        for (vidscale_format out = VIDSCALE_GRAY; out <= VIDSCALE_RGB565; out++) {
            if ((in == VIDSCALE_RGBA) == (out == VIDSCALE_RGBA)) {
                try_a_window(in, out);
            }
        }
    }
}

/* Compiles a file with the modules that the canvas has, and returns what it prints. */
static const char *simulate(const char *file, const char *options) {
    static const char script[] =
        "iverilog -g2005 -o run.vvp -y \"$0\"/stages -y \"$0\"/frame -y \"$0\"/common $2 \"$1\" &&"
        " vvp -n run.vvp";
    return cli_succeeds("sh", WORDS("-c", script, places_find().rtl, file, options))->out;
}

static void assert_printed(const background_case *cases, size_t count, const char *tool,
                           const char *printed) {
    for (size_t i = 0; i < count; i++) {
        char *end = NULL;
        background_samples got;
        got.y = (uint32_t)strtoul(printed, &end, 10);
        got.cb = (uint32_t)strtoul(end, &end, 10);
        got.cr = (uint32_t)strtoul(end, &end, 10);
        assert_int_equal(*end, '\n');
        assert_as_model(&cases[i], tool, got);
        printed = end;
    }
}

/* Each tool works out the constants by itself. */
IO_TEST(a_parameter_gives_the_same_background) {
    background_case cases[300];
    seeded_start();
    FILE *file = fopen("colours.v", "w");
    assert_non_null(file);
    fputs("module colours;\n", file);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const background_case *c = &cases[i];
        cases[i] = random_background();
        fprintf(file,
                "wire [47:0] s%zu; shown #(%zu) show%zu (s%zu);\n"
                "vidscale_background_colour #(.COLOUR(%" PRIu32 "), .RGB(%d), .DATA_WIDTH(%u),"
                " .MATRIX(%d), .FULL_RANGE(%d))\n"
                "c%zu (.y(s%zu[47:32]), .cb(s%zu[31:16]), .cr(s%zu[15:0]));\n",
                i, i + 1, i, i, c->settings.background, c->rgb, c->depth, c->settings.matrix,
                c->settings.full_range, i, i, i, i);
    }
    fputs("endmodule\n", file);
    assert_int_equal(fclose(file), 0);
    cli_write("shown.v", "(* keep *) module shown #(parameter TURN = 0) (input [47:0] s);\n"
                         "`ifndef YOSYS\n"
                         "initial #TURN $display(\"%0d %0d %0d\", s[47:32], s[31:16], s[15:0]);\n"
                         "`endif\n"
                         "endmodule\n");
    assert_printed(cases, COUNT(cases), "Icarus", simulate("colours.v", "shown.v"));

    static const char script[] =
        "yosys -q -p 'read_verilog -lib shown.v; hierarchy -top colours; proc; flatten;"
        " write_verilog flat.v' colours.v \"$0\"/stages/vidscale_background_colour.v";
    cli_succeeds("sh", WORDS("-c", script, places_find().rtl));
    assert_printed(cases, COUNT(cases), "Yosys", simulate("flat.v", "shown.v"));
}

IO_TEST(the_stage_paints_every_window_at_a_beat_a_clock) {
    seeded_start();
    for (unsigned ppc = 1; ppc <= 8; ppc *= 2) {
        char options[128];
        snprintf(options, sizeof options,
                 "-Pcanvas_windows.PPC=%u -Pcanvas_windows.WIDEST=%u -Pcanvas_windows.SEED=%u", ppc,
                 ppc == 8 ? 31 : 15, seeded(1, INT32_MAX));
        const char *verdict = simulate(VIDSCALE_ROOT "/sim/fixtures/canvas_windows.v", options);
        assert_string_equal(verdict, "passed\n");
    }
}

int main(void) {
    const struct CMUnitTest everyday[] = {
        cmocka_unit_test(the_background_is_exact_in_the_model_and_the_driver),
        cmocka_unit_test(the_background_is_clamped_packed_and_opaque),
        cmocka_unit_test(the_window_equals_scaling_alone),
    };
    const struct CMUnitTest full[] = {
        cmocka_unit_test(a_parameter_gives_the_same_background),
        cmocka_unit_test(the_stage_paints_every_window_at_a_beat_a_clock),
    };
    int failed = cmocka_run_group_tests(everyday, NULL, NULL);
    if (suite_is_full()) {
        failed += cmocka_run_group_tests(full, cli_enter_folder, cli_leave_folder);
    }
    return failed;
}
