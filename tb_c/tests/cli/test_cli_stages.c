/* The options of the stages: the sizes and tags that they give, their notes, and their refusals. */
#include <stdio.h>
#include <string.h>

#include "tests/support/axis_batch.h"
#include "tests/support/io_files.h"

#define RGB_JOB "model", "in.ppm", "out.ppm", "--size=8x8"
#define NOTES(text, ...) cli_assert_holds(VIDSCALE(__VA_ARGS__)->err, "vidscale: note: " text)
#define SILENT(...) assert_string_equal(VIDSCALE(__VA_ARGS__)->err, "")

/* One frame of 24 x 16 in 4:2:0. */
static void write_clip(const char *path, const char *tags) {
    char text[1024];
    const int start =
        snprintf(text, sizeof text, "YUV4MPEG2 W24 H16 F25:1 %s C420mpeg2\nFRAME\n", tags);
    const int samples = 24 * 16 * 3 / 2;
    for (int i = 0; i < samples; i++) {
        text[start + i] = (char)('A' + i * i % 53);
    }
    text[start + samples] = '\0';
    cli_write(path, text);
}

static int set_up(void **state) {
    const int failed = cli_enter_folder(state);
    cli_write_noise("in.ppm", 16, 12, 1);
    write_clip("square.y4m", "Ip A1:1 XCOLORRANGE=FULL");
    write_clip("wide.y4m", "Ip A4:3");
    write_clip("fields.y4m", "It A4:3");
    return failed;
}

IO_TEST(the_size_and_the_pixel_aspect_keep_the_shape) {
    static const struct {
        const char *in, *size, *option, *header;
    } jobs[] = {
        {"square.y4m", "60x", "--", "W60 H40 F25:1 Ip A1:1 "},
        {"square.y4m", "x10", "--", "W16 H10 F25:1 Ip A1:1 "},
        {"square.y4m", "x10", "--format=yuv444", "W15 H10 F25:1 Ip A1:1 "},
        {"square.y4m", "x10", "--crop=8x16+2+0", "W6 H10 "},
        {"square.y4m", "200%", "--crop=10.75x8", "W22 H16 "},
        {"square.y4m", "0.1%", "--", "W2 H2 "},
        {"square.y4m", "20x20", "--window=12x16", "W20 H20 F25:1 Ip A2:1 "},
        {"wide.y4m", "60x", "--", "W60 H30 F25:1 Ip A1:1 "},
        {"wide.y4m", "62.5%", "--", "W16 H10 F25:1 Ip A4:3 "},
        {"wide.y4m", "20x20", "--", "W20 H20 F25:1 Ip A2:1 "},
        {"wide.y4m", "22x22", "--fit=contain", "W22 H22 F25:1 Ip A1:1 "},
        {"wide.y4m", "22x22", "--fit=cover", "W22 H22 F25:1 Ip A1:1 "},
        {"wide.y4m", "22x22", "--fit=integer", "W22 H22 F25:1 Ip A1:1 "},
        {"wide.y4m", "50x50", "--fit=integer", "W50 H50 F25:1 Ip A4:3 "},
        {"wide.y4m", "22x22", "--param=FIT=contain", "W22 H22 F25:1 Ip A4:3 "},
        {"fields.y4m", "60x", "--", "W60 H30 F50:1 Ip A1:1 "},
        {"fields.y4m", "50%", "--crop=24x12+0+2", "W12 H6 F50:1 Ip A4:3 "},
        {"fields.y4m", "20x20", "--", "W20 H20 F50:1 Ip A2:1 "},
    };
    for (size_t i = 0; i < COUNT(jobs); i++) {
        SANITIZED("model", jobs[i].in, "out.y4m", "--size", jobs[i].size, jobs[i].option);
        cli_assert_holds(cli_read("out.y4m"), jobs[i].header);
    }
    cli_assert_holds(VIDSCALE("plan", "720p", "1080P", "--preset=axi")->out,
                     " 1280x720+0+0             1920x1080+0+0 ");
}

/* vidscale_fixed's FIT cannot do that, so it is given the window. */
IO_TEST(a_fit_minds_the_pixel_aspect_and_the_fields) {
    static const char *const clips[] = {"wide.y4m", "fields.y4m"};
    static const char *const presets[] = {"--preset=yuv420", "--preset=fixed"};
    for (size_t i = 0; i < 4; i++) {
        VIDSCALE("model", clips[i / 2], "a.y4m", "--size=24x24", presets[i % 2], "--fit=contain");
        VIDSCALE("model", clips[i / 2], "b.y4m", "--size=24x24", presets[i % 2],
                 "--window=24x12+0+6");
        assert_true(cli_same_files("a.y4m", "b.y4m"));
    }
}

IO_TEST(each_frame_of_a_pnm_gets_its_own_size) {
    cli_write("two.pgm", "P2 2 1 255 1 2\nP2 1 2 255 3 4\n");
    SANITIZED("model", "two.pgm", "out.pgm", "--size=4x");
    const video_frame *frames = io_load("out.pgm", 2)->frames;
    assert_int_equal(frames[0].picture.height, 2);
    assert_int_equal(frames[1].picture.height, 8);
    REFUSES("frame 1: --tiles are built for one output size", "model", "two.pgm", "out.ppm",
            "--size=4x", "--tiles=2x1");
    cli_write("mixed.pnm", "P3 1 1 255 1 2 3\nP2 1 1 255 4\n");
    REFUSES("frame 1: --format is built for one input format", "model", "mixed.pnm", "out.ppm",
            "--size=2x2", "--format=rgb");
}

IO_TEST(a_parameter_does_what_its_option_does) {
    static const char *const twins[][2] = {
        {"--format=gray", "--param=OUT_FORMAT=gray"},
        {"--matrix=bt601", "--param=MATRIX=\"bt601\""},
        {"--range=full", "--param=FULL_RANGE=1"},
        {"--clamp=legal", "--param=CLAMP=legal"},
        {"--background=ff0080", "--param=BACKGROUND=24'hFF0080"}};
#define TWIN_JOB(out)                                                                              \
    "model", "edge.ppm", out, "--size=9x9", "--preset=fixed", "--param=FIT=contain"
    cli_write("edge.ppm", "P3 3 1 255 0 0 0 255 255 255 255 0 0\n");
    VIDSCALE(TWIN_JOB("plain.y4m"), "--format=yuv444");
    for (size_t i = 0; i < COUNT(twins); i++) {
        const char *format = i == 0 ? "--" : "--format=yuv444";
        VIDSCALE(TWIN_JOB("a.y4m"), twins[i][0], format);
        VIDSCALE(TWIN_JOB("b.y4m"), twins[i][1], format);
        assert_true(cli_same_files("a.y4m", "b.y4m"));
        assert_false(cli_same_files("a.y4m", "plain.y4m"));
    }
    REFUSES("--param MATRIX=bt601 contradicts --matrix", RGB_JOB, "--param=MATRIX=bt601",
            "--matrix=bt709");
}

IO_TEST(a_guess_and_an_idle_option_get_a_note) {
#define TO_RGB(in) "model", in, "out.ppm", "--size=12x", "--format=rgb"
    NOTES("wide.y4m states no matrix, so bt709 is used", TO_RGB("wide.y4m"));
    NOTES("wide.y4m states no range, so limited is used", TO_RGB("wide.y4m"));
    NOTES("square.y4m has full range, but --range has it taken as limited", TO_RGB("square.y4m"),
          "--range=limited");
    SILENT(TO_RGB("square.y4m"), "--matrix=bt601");
    SILENT("model", "wide.y4m", "out.y4m", "--size=8x8", "--clamp=sdi");
    NOTES("--matrix has no effect", RGB_JOB, "--matrix=bt601");
    NOTES("--range has no effect", RGB_JOB, "--range=full");
    NOTES("--alpha has no effect, since in.ppm has no alpha", RGB_JOB, "--alpha");
    NOTES("the background does not show", RGB_JOB, "--background=112233", "--preset=lanczos2");
    NOTES("--crop is rounded to 256ths", RGB_JOB, "--crop=8.1x8");
    SILENT(RGB_JOB, "--crop=8.00390625x8", "--fit=contain", "--preset=axi", "--format=gray");
    NOTES("only vidscale_fixed can do this job", RGB_JOB, "--format=rgb565");
    NOTES("--bypass passes the input as it is, whatever is asked by --size, --fit, --window, "
          "--background, --clamp\n",
          RGB_JOB, "--bypass", "--fit=cover", "--window=4x4", "--background=112233",
          "--clamp=legal");
    assert_true(cli_same_files("in.ppm", "out.ppm"));
}

IO_TEST(what_cannot_work_is_refused_with_its_cause) {
    static const char *const refusals[][3] = {
        {"--format 'yuv': expected gray, rgb", "--format=yuv"},
        {"--matrix '601': expected", "--matrix=601"},
        {"--range 'tv': expected", "--range=tv"},
        {"--clamp 'on': expected", "--clamp=on"},
        {"--fit 'fill': expected", "--fit=fill"},
        {"--background 'fff': expected", "--background=fff"},
        {"--window '4.5x4': expected", "--window=4.5x4"},
        {"--crop '0.001x4': expected", "--crop=0.001x4"},
        {"the crop takes 17 pixels from 0", "--crop=16.5x4"},
        {"the window takes 8 pixels from 1", "--window=8x8+1+0"},
        {"the window takes 8 pixels from 1", "--window=8x8+1+0", "--fit=cover"},
        {"the crop takes 17 pixels from 0", "--crop=17x4", "--fit=contain"},
        {"must be even", "--format=yuv422", "--window=3x4"},
        {"width would be 80000", "--size=500000%"},
        {"needs an input that has alpha", "--format=rgba"},
        {"--bypass goes round the stage", "--format=gray", "--bypass"},
        {"xy_scaler has no OUT_FORMAT", "--format=gray", "--preset=default"},
        {"xy_scaler has no CANVAS", "--fit=contain", "--preset=default"},
        {"streamScaler has no CLAMP", "--clamp=sdi", "--preset=bilinear"},
        {"vidscale_axi has no pitch", "--fit=contain", "--pitch=1,1"},
        {"vidscale_fixed cannot make tiles", "--format=rgb565", "--tiles=2x1"},
        {"needs SUBPIXEL=1", "--crop=4.5x4", "--param=SUBPIXEL=0"},
        {"the file is not interlaced", "--param=INTERLACED=1"},
        {"cannot hold YCbCr", "--format=yuv444"},
    };
    for (size_t i = 0; i < COUNT(refusals); i++) {
        REFUSES(refusals[i][0], RGB_JOB, refusals[i][1], refusals[i][2]);
    }
    REFUSES("the output height must be even", "model", "wide.y4m", "out.y4m", "--size=8x7",
            "--fit=contain", "--crop=8x7+1+1");
    REFUSES("a picture for each field, but out.png holds only one", "model", "fields.y4m",
            "out.png", "--size=8x8");
    REFUSES("'vidscale model --size 100%' makes frames", "convert", "fields.y4m", "out.y4m");
    REFUSES("--bypass cannot make frames of fields", "model", "fields.y4m", "out.y4m", "--bypass");
    REFUSES("the last of the frame's 16 rows", "model", "fields.y4m", "out.y4m", "--size=8x8",
            "--crop=8x16+0+2");
}

IO_TEST(a_plan_follows_the_stages) {
    const char *table =
        SANITIZED("plan", "640x480", "224x224", "--preset=fixed", "--fit=contain",
                  "--param=FORMAT=yuv422", "--format=rgb", "--matrix=bt601", "--background=727272")
            ->out;
    static const char *const lines[] = {"with PPC=1 and stored lines of 224\n",
                                        "(\"contain\")",
                                        "(\"bt601\")",
                                        "(24'h727272)",
                                        "// in, 16 bits",
                                        "// out, 24 bits"};
    for (size_t i = 0; i < COUNT(lines); i++) {
        cli_assert_holds(table, lines[i]);
    }
    assert_null(strstr(table, "LINE_WIDTH"));
    table = SANITIZED("plan", "720x480", "1080p", "--param=INTERLACED=1", "--fit=contain")->out;
    cli_assert_holds(table, "   0  720x240+0+0 ");
    cli_assert_holds(table, "WINDOW_SIZE     0x04380654\n");
    cli_assert_holds(table, "// in, 2 bits");
    cli_assert_holds(VIDSCALE("plan", "64x48", "50%", "--format=rgb565")->out, "vidscale_fixed #(");
    cli_assert_holds(VIDSCALE("plan", "64x48", "50%", "--alpha")->out, "// out, 32 bits");
    NOTES("--format rgb converts nothing", "plan", "64x48", "50%", "--format=rgb");
    REFUSES("two equal fields", "plan", "64x47", "50%", "--param=INTERLACED=1");
    REFUSES("'50%': expected", "plan", "50%", "64x48");
}

/* ffmpeg takes a while to start, so this is for the full suite. */
IO_TEST(the_matrix_of_a_clip_is_used_and_written) {
    SANITIZED("model", "in.ppm", "tagged.mkv", "--size=32x24", "--format=yuv444", "--matrix=bt601");
    SANITIZED("model", "tagged.mkv", "a.ppm", "--size=8x", "--format=rgb");
    NOTES("tagged.mkv states the matrix smpte170m, but --matrix has it taken as bt709", "model",
          "tagged.mkv", "b.ppm", "--size=8x", "--format=rgb", "--matrix=bt709");
    assert_false(cli_same_files("a.ppm", "b.ppm"));
    VIDSCALE("model", "tagged.mkv", "b.ppm", "--size=8x", "--format=rgb", "--matrix=bt601");
    assert_true(cli_same_files("a.ppm", "b.ppm"));
    VIDSCALE("model", "tagged.mkv", "out.mkv", "--size=16x", "--format=yuv420");
    const cli_result *probed =
        cli_succeeds("ffprobe", WORDS("-v", "error", "-of", "csv=p=0", "-show_entries",
                                      "stream=pix_fmt,color_range,color_space", "out.mkv"));
    assert_string_equal(probed->out, "yuv420p,tv,smpte170m\n");
}

IO_TEST(a_clip_that_marks_only_its_frames_is_scaled_whole_where_fields_cannot_be) {
    cli_succeeds("ffmpeg", WORDS("-v", "error", "-f", "lavfi", "-i",
                                 "testsrc=s=720x576:d=0.04,format=yuv420p", "pal.dv"));
    VIDSCALE("model", "pal.dv", "out.ppm", "--size=8x6");
    io_load("out.ppm", 2);
    NOTES("pal.dv: xy_scaler has no INTERLACED, which interlaced video needs; so the clip is not "
          "split into fields",
          "model", "pal.dv", "out.ppm", "--size=8x6", "--preset=default");
    io_load("out.ppm", 1);
    NOTES("pal.dv: it is interlaced and gives a picture for each field", "model", "pal.dv",
          "out.jpg", "--size=8x6");
}

IO_TEST(a_jpeg_of_odd_size_is_converted) {
    IO_FFMPEG("-f", "lavfi", "-i", "color=c=0xC08040:s=16x16", "-frames:v", "1", "-s", "15x11",
              "-pix_fmt", "yuvj420p", "-q:v", "1", "odd.jpg");
    NOTES("odd.jpg: the input width must be even where chroma is subsampled, not 15; so it is read "
          "as YCbCr 4:4:4",
          "model", "odd.jpg", "out.ppm", "--size=8x8", "--format=rgb", "--fit=cover");
    const vidscale_picture *out = &io_load("out.ppm", 1)->frames[0].picture;
    static const unsigned colour[] = {0xC0, 0x80, 0x40};
    for (unsigned p = 0; p < COUNT(colour); p++) {
        /* The JPEG's YCbCr was rounded in limited range and again in full range. */
        assert_in_range(out->planes[p].samples[8 * 8 - 1], colour[p] - 3, colour[p] + 3);
    }
    IO_FFMPEG("-i", "in.ppm", "-pix_fmt", "yuvj420p", "even.jpg");
    SILENT("model", "even.jpg", "out.ppm", "--size=8x8", "--format=gray");
    NOTES("even.jpg: the crop's offset along the height must be even", "model", "even.jpg",
          "out.ppm", "--size=8x8", "--format=gray", "--crop=8x8+0+1");
    REFUSES("xy_scaler has no OUT_FORMAT", "model", "even.jpg", "out.y4m", "--size=8x8",
            "--format=yuv444", "--preset=default");
}

/* Runs the script of `make sim` with this folder as its build folder, and gives what it printed. */
static const char *make_sim(const char *in, const char *args) {
    static const char script[] =
        "ln -sf \"$1\"/bin \"$1\"/tools . && exec env -C \"$0\" BUILD=\"$PWD\" IN=\"$PWD/$2\" "
        "ARGS=\"$3 --simulator icarus --kernel bilinear\" scripts/sim.sh";
    return cli_succeeds("sh", WORDS("-c", script, VIDSCALE_ROOT, VIDSCALE_BUILD, in, args))->out;
}

IO_TEST(make_sim_goes_round_video_text_where_that_cannot_hold_the_job) {
    const video_frame clear = io_noise(4, 4, VIDSCALE_RGBA, 8);
    assert_string_equal(io_save("clear.png", &clear, 1), "");
    cli_assert_holds(make_sim("clear.png", "--size=50% --alpha"), "sim/video_out.png\n");
    VIDSCALE("model", "clear.png", "a.png", "--size=2x2", "--alpha", "--kernel=bilinear");
    assert_true(cli_same_files("a.png", "sim/video_out.png"));
    cli_assert_holds(make_sim("in.ppm", "--size x6 --format yuv420"), "sim/video_out.png\n");
    cli_assert_holds(make_sim("wide.y4m", "--size 8x --format=rgb"), "sim/video_out.ppm\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_size_and_the_pixel_aspect_keep_the_shape),
        cmocka_unit_test(a_fit_minds_the_pixel_aspect_and_the_fields),
        cmocka_unit_test(each_frame_of_a_pnm_gets_its_own_size),
        cmocka_unit_test(a_parameter_does_what_its_option_does),
        cmocka_unit_test(a_guess_and_an_idle_option_get_a_note),
        cmocka_unit_test(what_cannot_work_is_refused_with_its_cause),
        cmocka_unit_test(a_plan_follows_the_stages),
    };
    const struct CMUnitTest slow[] = {
        cmocka_unit_test(the_matrix_of_a_clip_is_used_and_written),
        cmocka_unit_test(a_clip_that_marks_only_its_frames_is_scaled_whole_where_fields_cannot_be),
        cmocka_unit_test(a_jpeg_of_odd_size_is_converted),
        cmocka_unit_test(make_sim_goes_round_video_text_where_that_cannot_hold_the_job),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder) +
           (suite_is_full() ? cmocka_run_group_tests(slow, set_up, cli_leave_folder) : 0);
}
