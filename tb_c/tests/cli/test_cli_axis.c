/* The command with the bus tops: Y4M, --crop, --tiles and tables in loadable sets. */
#include <stdio.h>

#include "tests/support/cli_run.h"

/* With this, `sim` has the Verilator build of the other bus tests. */
#define SHARED "--param=LINE_WIDTH=640"

static void write_clip(const char *path, const char *tags, unsigned frame_bytes, unsigned frames) {
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    fprintf(file, "YUV4MPEG2 %s\n", tags);
    for (unsigned i = 0; i < frames * frame_bytes; i++) {
        fputs(i % frame_bytes == 0 ? "FRAME\n" : "", file);
        fputc((int)(i * i * 2654435761U >> 24), file);
    }
    assert_int_equal(fclose(file), 0);
}

static int set_up(void **state) {
    const int failed = cli_enter_folder(state);
    cli_write_noise("in.ppm", 24, 18, 2);
    write_clip("in.y4m", "W32 H24 F30000:1001 Ip C420mpeg2 XCOLORRANGE=FULL", 32 * 24 * 3 / 2, 3);
    return failed;
}

static void y4m_goes_through_a_pipe_with_its_tags(void **state) {
    (void)state;
    cli_succeeds("sh", WORDS("-c", "\"$0\" sim - - --size 50x36 \"$1\" < in.y4m > rtl.y4m",
                             cli_command, SHARED));
    SANITIZED("model", "in.y4m", "model.y4m", "--size=50x36");
    assert_true(cli_same_files("rtl.y4m", "model.y4m"));
    static const char *const tags[] = {"W50 H36 F30000:1001", "C420mpeg2", "XCOLORRANGE=FULL"};
    for (size_t i = 0; i < sizeof tags / sizeof *tags; i++) {
        cli_assert_holds(cli_read("rtl.y4m"), tags[i]);
    }
}

static void a_crop_equals_scaling_the_cropped_file(void **state) {
    (void)state;
    cli_succeeds("ffmpeg", WORDS("-v", "error", "-y", "-f", "ppm_pipe", "-i", "in.ppm", "-vf",
                                 "crop=13:7:5:9", "-f", "image2pipe", "-c:v", "ppm", "cut.ppm"));
    VIDSCALE("model", "cut.ppm", "from_file.ppm", "--size=9x20");
    SANITIZED("model", "in.ppm", "from_crop.ppm", "--size=9x20", "--crop=13x7+5+9");
    assert_true(cli_same_files("from_file.ppm", "from_crop.ppm"));
}

static void tiles_join_to_the_untiled_clip(void **state) {
    (void)state;
    VIDSCALE("model", "in.y4m", "whole.y4m", "--size=70x14", "--crop=28x20+2+4");
    SANITIZED("model", "in.y4m", "model.y4m", "--size=70x14", "--crop=28x20+2+4", "--tiles=3x2");
    SANITIZED("sim", "in.y4m", "rtl.y4m", "--size=70x14", "--crop=28x20+2+4", "--tiles=3x2", SHARED,
              "--stall=20", "--report=report.json");
    assert_true(cli_same_files("whole.y4m", "model.y4m"));
    assert_true(cli_same_files("whole.y4m", "rtl.y4m"));
    cli_succeeds("jq",
                 WORDS("-e", ".frames == 3 and .output_pixels == 3 * 70 * 14", "report.json"));
}

/* At 1:1, two taps reach one pixel to the right: the left tile is sent 4 + 1 columns. */
static void the_report_counts_what_all_tiles_were_sent(void **state) {
    (void)state;
    write_clip("grey.y4m", "W8 H3 F25:1 Cmono", 8 * 3, 1);
    VIDSCALE("sim", "grey.y4m", "rtl.y4m", "--size=8x3", "--tiles=2x1", "--kernel=bilinear",
             "--param=TAPS=2", "--simulator=icarus", "--report=report.json");
    cli_succeeds("jq", WORDS("-e", ".input_pixels == (5 + 4) * 3", "report.json"));
}

static void a_table_is_loaded_as_a_set(void **state) {
    (void)state;
    VIDSCALE("coeffs", "make", "table.hex", "--kernel=mitchell", "--taps=4", "--phases=4");
    cli_write_noise("small.ppm", 9, 4, 2);
    VIDSCALE("model", "small.ppm", "model.ppm", "--size=5x6", "--coeffs=table.hex");
    VIDSCALE("sim", "small.ppm", "rtl.ppm", "--size=5x6", "--coeffs=table.hex", "--preset=axi",
             "--tiles=1x2", "--simulator=icarus");
    assert_true(cli_same_files("rtl.ppm", "model.ppm"));
}

static void an_impossible_job_is_told_its_cause(void **state) {
    (void)state;
    write_clip("odd.y4m", "W5 H4 F25:1 C420jpeg", 5 * 4 + 2 * 3 * 2, 1);
    REFUSES("input width must be even", "model", "odd.y4m", "out.y4m", "--size=8x8");
    REFUSES("output height must be even", "model", "in.y4m", "out.y4m", "--size=8x45");
    REFUSES("must be even", "model", "in.y4m", "out.y4m", "--size=8x8", "--crop=8x8+1+0");
    REFUSES("the input width is 24", "model", "in.ppm", "out.ppm", "--size=8x8", "--crop=20x8+5+0");
    REFUSES("cannot make 9x1 tiles", "model", "in.ppm", "out.ppm", "--size=8x8", "--tiles=9x1");
    REFUSES("cannot make 2x1 tiles", "model", "in.ppm", "out.ppm", "--bypass", "--tiles=2x1");
    REFUSES("xy_scaler cannot make tiles", "model", "in.ppm", "out.ppm", "--size=8x8",
            "--tiles=2x1", "--preset=default");
    REFUSES("without tiles (TILES=0)", "model", "in.ppm", "out.ppm", "--size=8x8", "--tiles=2x1",
            "--preset=lean");
    REFUSES("without tiles (TILES=0)", "model", "in.ppm", "out.ppm", "--size=8x8", "--tiles=2x1",
            "--param=TILES=0");
    REFUSES("LINE_WIDTH=12 cannot hold input lines of 20", "model", "in.ppm", "out.ppm",
            "--size=8x8", "--tiles=2x1", "--param=VERTICAL_FIRST=1", "--param=LINE_WIDTH=12");
    REFUSES("PPC must be 1, 2, 4 or 8", "model", "in.ppm", "out.ppm", "--size=8x8",
            "--param=PPC=3");
    REFUSES("need 3", "model", "in.ppm", "out.ppm", "--size=8x8", "--param=ENGINES=1");
    REFUSES("needs PPC=1", "model", "in.y4m", "out.y4m", "--size=8x8", "--preset=uhd",
            "--param=ENGINES=1");
    REFUSES("has no pitch", "model", "in.y4m", "out.y4m", "--size=8x8", "--pitch=4096,4096",
            "--preset=yuv420");
    REFUSES("which is yuv420", "model", "in.y4m", "out.y4m", "--size=8x8", "--param=FORMAT=rgb");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(y4m_goes_through_a_pipe_with_its_tags),
        cmocka_unit_test(a_crop_equals_scaling_the_cropped_file),
        cmocka_unit_test(tiles_join_to_the_untiled_clip),
        cmocka_unit_test(the_report_counts_what_all_tiles_were_sent),
        cmocka_unit_test(a_table_is_loaded_as_a_set),
        cmocka_unit_test(an_impossible_job_is_told_its_cause),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder);
}
