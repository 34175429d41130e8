/* The preset `fixed` takes its sizes from the job, and refuses what vidscale_fixed cannot do. */
#include "tests/support/cli_run.h"

static void the_job_gives_the_sizes(void **state) {
    (void)state;
    cli_write_noise("in.ppm", 12, 8, 2);
    const cli_result *result =
        VIDSCALE("sim", "in.ppm", "rtl.ppm", "--preset=fixed", "--size=9x3", "--crop=6x5+4+1",
                 "--kernel=bilinear", "--simulator=icarus");
    cli_assert_holds(result->out, "2 frames: 54 pixels checked, 0 mismatches");
    assert_string_equal(result->err, "");
    SANITIZED("model", "in.ppm", "fixed.ppm", "--preset=fixed", "--size=9x3", "--crop=6x5+4+1",
              "--kernel=bilinear");
    VIDSCALE("model", "in.ppm", "axi.ppm", "--preset=axi", "--size=9x3", "--crop=6x5+4+1",
             "--kernel=bilinear", "--param=LEAN=1", "--param=VERTICAL_FIRST=1");
    assert_true(cli_same_files("rtl.ppm", "fixed.ppm"));
    assert_true(cli_same_files("rtl.ppm", "axi.ppm"));
}

static void a_plan_has_the_shorter_lines_and_no_registers(void **state) {
    (void)state;
    const char *json = SANITIZED("plan", "1280x720", "1920x1080", "--preset=fixed", "--json")->out;
    cli_assert_holds(json, "\"line_width\": 1280,");
    cli_assert_holds(json, "\"registers\": {\n      }");
    json = VIDSCALE("plan", "3840x2160", "2560x1440", "--preset=fixed", "--json")->out;
    cli_assert_holds(json, "\"line_width\": 2560,");
}

#define JOB "model", "in.ppm", "out.ppm", "--preset=fixed", "--size=16x4"

static void what_it_cannot_do_is_named(void **state) {
    (void)state;
    cli_write_noise("in.ppm", 12, 8, 1);
    VIDSCALE("coeffs", "make", "table.hex");
    REFUSES("vidscale_fixed cannot make tiles", JOB, "--tiles=2x1");
    REFUSES("vidscale_fixed has no pitch", JOB, "--pitch=4096,4096");
    REFUSES("vidscale_fixed has no bypass", JOB, "--bypass");
    REFUSES("vidscale_fixed takes no table", JOB, "--coeffs=table.hex");
    REFUSES("a table of its own: vidscale_fixed takes no table; --preset axi does", JOB,
            "--kernel=area");
    REFUSES("the crop takes 8 pixels from 6 on", JOB, "--crop=8x8+6+0");
    REFUSES("OUT_WIDTH=20 is built into vidscale_fixed", JOB, "--param=OUT_WIDTH=20");
    REFUSES("PPC must be 1, 2, 4 or 8", JOB, "--param=PPC=3");
    REFUSES("vidscale_fixed cannot make tiles", "plan", "12x8", "16x4", "--preset=fixed",
            "--tiles=2x1");

    cli_write("two.pgm", "P2 2 1 255 1 2\nP2 1 1 255 3\n");
    REFUSES("IN_WIDTH=2 is built into vidscale_fixed", "model", "two.pgm", "out.ppm",
            "--preset=fixed", "--size=4x4");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plan_has_the_shorter_lines_and_no_registers),
        cmocka_unit_test(what_it_cannot_do_is_named),
        cmocka_unit_test(the_job_gives_the_sizes),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
