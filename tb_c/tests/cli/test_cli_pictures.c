/* What the stages are for, seen in the pictures that the command writes. The model makes them. In
 * the full suite the RTL makes some of each kind too, which must be the same. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/axis_batch.h"
#include "tests/support/io_files.h"

#define MOST_WORDS 16

/* `job` is IN, OUT and the options. */
static void model(const char *const *job) {
    const char *words[MOST_WORDS] = {"model"};
    for (size_t i = 0; job[i] != NULL; i++) {
        words[1 + i] = job[i];
    }
    cli_succeeds(cli_command, words);
}

static void scale(const char *const *job) {
    model(job);
    if (!suite_is_full()) {
        return;
    }
    char out[32];
    snprintf(out, sizeof out, "rtl_%s", job[1]);
    const char *words[MOST_WORDS] = {"sim", "--simulator=icarus", "--stall=10", job[0], out};
    for (size_t i = 2; job[i] != NULL; i++) {
        words[3 + i] = job[i];
    }
    cli_succeeds(cli_command, words);
    assert_true(cli_same_files(job[1], out));
}

static const vidscale_picture *only_picture(const char *path) {
    return &io_load(path, 1)->frames[0].picture;
}

static unsigned count_between(const vidscale_plane *plane, unsigned least, unsigned most) {
    unsigned count = 0;
    for (size_t i = 0; i < (size_t)plane->width * plane->height; i++) {
        count += plane->samples[i] >= least && plane->samples[i] <= most;
    }
    return count;
}

static void assert_all_between(const vidscale_plane *plane, unsigned least, unsigned most) {
    assert_int_equal(count_between(plane, least, most), plane->width * plane->height);
}

/* The centre of the brightness, in pixels from the picture's left or top edge. */
static double centre_of(const vidscale_plane *plane, bool down, unsigned black) {
    double sum = 0;
    double moment = 0;
    for (uint32_t y = 0; y < plane->height; y++) {
        for (uint32_t x = 0; x < plane->width; x++) {
            const double light = (double)plane->samples[y * plane->width + x] - black;
            sum += light;
            moment += light * ((down ? y : x) + 0.5);
        }
    }
    return moment / sum;
}

static double bell(double distance, double spread) {
    return exp(-distance * distance / (2 * spread * spread));
}

IO_TEST(the_clamp_keeps_legal_bars_off_the_sync_codes) {
    const video_frame bars = io_noise(720, 1, VIDSCALE_YUV422, 8);
    for (unsigned p = 0; p < 3; p++) {
        for (uint32_t x = 0; x < bars.picture.planes[p].width; x++) {
            bars.picture.planes[p].samples[x] = x / 8 % 2 == 0 ? 16 : p == 0 ? 235 : 240;
        }
    }
    assert_string_equal(io_save("bars.y4m", &bars, 1), "");
    model(WORDS("bars.y4m", "out.y4m", "--size=1920x1"));
    assert_true(count_between(&only_picture("out.y4m")->planes[0], 1, 254) < 1920 * 0.9);

    scale(WORDS("bars.y4m", "out.y4m", "--size=1920x1", "--clamp=sdi"));
    const vidscale_plane *planes = only_picture("out.y4m")->planes;
    for (unsigned p = 0; p < 3; p++) {
        assert_all_between(&planes[p], 1, 254);
        assert_true(count_between(&planes[p], 1, 15) > 0);
    }
    model(WORDS("bars.y4m", "out.y4m", "--size=1920x1", "--clamp=legal"));
    planes = only_picture("out.y4m")->planes;
    assert_all_between(&planes[0], 16, 235);
    assert_all_between(&planes[1], 16, 240);
    assert_true(count_between(&planes[1], 240, 240) > 0);
}

/* The crop closes in on (20, 12), and the spot lies off that point, so it drifts outwards. */
IO_TEST(a_slow_zoom_keeps_a_spot_on_its_path) {
    const double spot_x = 26.3;
    const double spot_y = 9.6;
    const video_frame frame = io_noise(40, 24, VIDSCALE_GRAY, 8);
    for (unsigned y = 0; y < 24; y++) {
        for (unsigned x = 0; x < 40; x++) {
            const double light = bell(hypot(x + 0.5 - spot_x, y + 0.5 - spot_y), 1.2);
            frame.picture.planes[0].samples[y * 40 + x] = (uint16_t)lround(20 + 200 * light);
        }
    }
    assert_string_equal(io_save("spot.pgm", &frame, 1), "");
    double worst = 0;
    double before = 0;
    for (unsigned step = 0; step < 24; step++) {
        const double zoom = 4 * pow(1.002, step);
        const double left = 20 - 48 / zoom;
        const double top = 12 - 32 / zoom;
        char crop[80];
        snprintf(crop, sizeof crop, "--crop=%.4fx%.4f+%.4f+%.4f", 96 / zoom, 64 / zoom, left, top);
        (step == 7 ? scale : model)(WORDS("spot.pgm", "out.pgm", "--size=96x64", crop));
        const vidscale_plane *plane = &only_picture("out.pgm")->planes[0];
        const double x = centre_of(plane, false, 20);
        const double y = centre_of(plane, true, 20);
        worst = fmax(worst, hypot(x - (spot_x - left) * zoom, y - (spot_y - top) * zoom));
        assert_true(x > before);
        before = x;
    }
    print_message("the spot strays by at most %.3f pixel\n", worst);
    assert_true(worst <= 0.1);
}

static video_frame read_with_alpha(const char *path) {
    vidscale_error error;
    video_frame frame;
    video_reader *reader = video_reader_open(path, 0, &error);
    assert_non_null(reader);
    video_reader_keep_alpha(reader);
    assert_int_equal(video_read(reader, &frame, &error), VIDEO_FRAME);
    video_reader_close(reader);
    assert_int_equal(frame.picture.format, VIDSCALE_RGBA);
    return frame;
}

IO_TEST(a_white_square_on_clear_black_gets_no_dark_fringe) {
    const video_frame square = io_noise(32, 32, VIDSCALE_RGBA, 8);
    for (unsigned i = 0; i < 4 * 32 * 32; i++) {
        const unsigned x = i % 32;
        const unsigned y = i / 32 % 32;
        const bool inside = x >= 9 && x < 23 && y >= 9 && y < 23;
        square.picture.planes[i / (32 * 32)].samples[y * 32 + x] = inside ? 255 : 0;
    }
    assert_string_equal(io_save("square.png", &square, 1), "");
    scale(WORDS("square.png", "out.png", "--size=12x12", "--alpha"));
    video_frame out = read_with_alpha("out.png");
    const vidscale_plane *planes = out.picture.planes;
    assert_true(count_between(&planes[3], 0, 0) > 0 && count_between(&planes[3], 20, 235) > 0);
    for (unsigned i = 0; i < 12 * 12; i++) {
        const double alpha = planes[3].samples[i] / 255.0;
        for (unsigned p = 0; p < 3; p++) {
            assert_true(planes[p].samples[i] * alpha + 255 * (1 - alpha) >= 254);
        }
    }
    video_frame_free(&out);

    cli_assert_holds(VIDSCALE("model", "square.png", "out.png", "--size=12x12")->err, "--alpha");
    assert_true(count_between(&only_picture("out.png")->planes[0], 20, 235) > 0);
}

/* One frame of 4 x 32 in 4:2:2, with a soft bright line 14.8 rows down. In the rows of the top
 * field it is `top_light` high. */
static void write_interlaced(char order, double top_light) {
    FILE *file = fopen("fields.y4m", "wb");
    assert_non_null(file);
    fprintf(file, "YUV4MPEG2 W4 H32 F30000:1001 I%c A1:1 C422\nFRAME\n", order);
    for (unsigned i = 0; i < 2 * 4 * 32; i++) {
        const unsigned row = i / 4;
        const double light = (row % 2 == 0 ? top_light : 200) * bell(row + 0.5 - 14.8, 2.5);
        fputc(row < 32 ? (int)lround(20 + light) : 128, file);
    }
    assert_int_equal(fclose(file), 0);
}

static void assert_line_in_both_frames(double place) {
    const io_clip *clip = io_load("out.y4m", 2);
    for (unsigned f = 0; f < 2; f++) {
        const double found = centre_of(&clip->frames[f].picture.planes[0], true, 20);
        assert_true(fabs(found - place) <= 0.15);
    }
}

IO_TEST(a_still_picture_stays_in_its_place_in_both_fields) {
    write_interlaced('t', 200);
    scale(WORDS("fields.y4m", "out.y4m", "--size=x72"));
    cli_assert_holds(cli_read("out.y4m"), "W10 H72 F60000:1001 Ip A1:1 C422");
    assert_line_in_both_frames(14.8 * 72 / 32);

    /* The crop counts the rows of the frame, so this one starts halfway down a row of a field. */
    write_interlaced('b', 200);
    scale(WORDS("fields.y4m", "out.y4m", "--size=4x54", "--crop=4x27+0+3", "--tiles=1x2"));
    assert_line_in_both_frames((14.8 - 3) * 2);
}

IO_TEST(the_fields_come_in_the_order_of_the_file) {
    for (unsigned top_place = 0; top_place < 2; top_place++) {
        write_interlaced(top_place == 0 ? 't' : 'b', 0);
        model(WORDS("fields.y4m", "out.y4m", "--size=100%"));
        const video_frame *frames = io_load("out.y4m", 2)->frames;
        assert_all_between(&frames[top_place].picture.planes[0], 20, 20);
        assert_true(count_between(&frames[1 - top_place].picture.planes[0], 200, 255) > 0);
    }
}

/* Asserts that out.ppm is window.ppm at (x, y), on `colour`. */
static void assert_window(uint32_t x, uint32_t y, uint32_t colour) {
    vidscale_picture window = *only_picture("window.ppm");
    const size_t size = (size_t)window.width * window.height;
    uint16_t *kept = malloc(3 * size * sizeof *kept);
    assert_non_null(kept);
    for (unsigned p = 0; p < 3; p++) {
        memcpy(kept + p * size, window.planes[p].samples, size * sizeof *kept);
    }
    const vidscale_picture *out = only_picture("out.ppm");
    for (size_t i = 0; i < 3 * (size_t)out->width * out->height; i++) {
        const size_t p = i % 3;
        const size_t column = i / 3 % out->width - x;
        const size_t row = i / 3 / out->width - y;
        const bool inside = column < window.width && row < window.height;
        assert_int_equal(out->planes[p].samples[i / 3],
                         inside ? kept[p * size + row * window.width + column]
                                : colour >> (16 - 8 * p) & 0xFF);
    }
    free(kept);
}

IO_TEST(a_camera_frame_is_letterboxed_as_rgb) {
    const video_frame frame = io_noise(32, 24, VIDSCALE_YUV422, 8);
    assert_string_equal(io_save("camera.y4m", &frame, 1), "");
    static const char *const presets[] = {"--preset=fixed", "--preset=yuv422"};
    for (size_t i = 0; i < sizeof presets / sizeof *presets; i++) {
        model(WORDS("camera.y4m", "window.ppm", "--size=12x9", "--format=rgb", "--matrix=bt601",
                    presets[i]));
        scale(WORDS("camera.y4m", "out.ppm", "--size=12x12", "--format=rgb", "--matrix=bt601",
                    presets[i], "--fit=contain", "--background=72a0e1"));
        assert_window(0, 1, 0x72A0E1);
    }
}

IO_TEST(each_fit_and_window_equals_scaling_alone) {
    cli_write_noise("in.ppm", 8, 6, 1);
    model(WORDS("in.ppm", "window.ppm", "--size=16x12"));
    model(WORDS("in.ppm", "out.ppm", "--size=23x19", "--fit=integer"));
    assert_window(3, 3, 0);
    model(WORDS("in.ppm", "out.ppm", "--size=40x30", "--window=16x20+21+2", "--fit=contain"));
    assert_window(21, 6, 0);
    scale(WORDS("in.ppm", "out.ppm", "--size=36x14", "--window=16x12+1+2", "--background=#010203",
                "--tiles=2x2", "--param=PPC=2"));
    assert_window(1, 2, 0x010203);
    model(WORDS("in.ppm", "window.ppm", "--size=9x9", "--crop=6x6+1+0"));
    model(WORDS("in.ppm", "out.ppm", "--size=9x9", "--fit=cover"));
    assert_window(0, 0, 0);
}

/* The codes of red are those of the standards' own formulas. */
IO_TEST(the_matrix_and_the_range_are_used) {
    static const char *const reds[][3] = {
        {"--matrix=bt709", "--range=limited", "1x1 depth 8: 63 / 102 / 240"},
        {"--matrix=bt601", "--range=limited", "1x1 depth 8: 81 / 90 / 240"},
        {"--matrix=bt2020", "--range=full", "1x1 depth 8: 67 / 92 / 255"}};
    cli_write("red.ppm", "P3 1 1 255 255 0 0\n");
    for (size_t i = 0; i < sizeof reds / sizeof *reds; i++) {
        (i == 2 ? scale : model)(
            WORDS("red.ppm", "out.y4m", "--size=1x1", "--format=yuv444", reds[i][0], reds[i][1]));
        io_assert_picture(&io_load("out.y4m", 1)->frames[0], reds[i][2]);
        /* The file now states its range. A PNG is converted by the writer, and not by the scaler.
         */
        static const char *const ways[] = {"--format=rgb", "--format=yuv444"};
        for (size_t way = 0; way < sizeof ways / sizeof *ways; way++) {
            model(WORDS("out.y4m", "back.png", "--size=1x1", ways[way], reds[i][0]));
            const vidscale_plane *planes = only_picture("back.png")->planes;
            assert_all_between(&planes[0], 254, 255);
            assert_all_between(&planes[1], 0, 1);
            assert_all_between(&planes[2], 0, 1);
        }
    }
}

IO_MAIN(cmocka_unit_test(the_clamp_keeps_legal_bars_off_the_sync_codes),
        cmocka_unit_test(a_slow_zoom_keeps_a_spot_on_its_path),
        cmocka_unit_test(a_white_square_on_clear_black_gets_no_dark_fringe),
        cmocka_unit_test(a_still_picture_stays_in_its_place_in_both_fields),
        cmocka_unit_test(the_fields_come_in_the_order_of_the_file),
        cmocka_unit_test(a_camera_frame_is_letterboxed_as_rgb),
        cmocka_unit_test(each_fit_and_window_equals_scaling_alone),
        cmocka_unit_test(the_matrix_and_the_range_are_used))
