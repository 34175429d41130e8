/* `vidscale plan`: its tiles and registers, and its RAM and clocks against the RTL's own. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/axis_batch.h"
#include "tests/support/io_files.h"

/* What jq makes of the JSON that the last run printed. */
static const char *query(const cli_result *planned, const char *filter) {
    cli_write("plan.json", planned->out);
    return cli_succeeds("jq", WORDS("-cj", filter, "plan.json"))->out;
}

static long number(const cli_result *planned, const char *filter) {
    return strtol(query(planned, filter), NULL, 10);
}

static void a_wall_of_four(void **state) {
    (void)state;
    const char *table = SANITIZED("plan", "1920x1080", "3840x2160", "--tiles", "2x2")->out;
    cli_assert_holds(table, "4 of preset axi, with PPC=1 and LINE_WIDTH=1920\n");
    cli_assert_holds(table, "2091636 pixels, 1.009 x the frame\n");
    cli_assert_holds(table, "   3  963x543+957+537          1920x1080+1920+1080 ");
    cli_assert_holds(table,
                     "0x09C TILE_IN         0x00000000  0x000003BD  0x02190000  0x021903BD\n");
    assert_string_equal(
        query(SANITIZED("plan", "1920x1080", "3840x2160", "--tiles", "2x2", "--json"),
              "[.input_pixels, (.tiles | length), (.tiles[1] | .column, .row, .input, "
              ".registers.TILE_OUT)]"),
        "[2091636,4,1,0,{\"x\":957,\"y\":0,\"width\":963,\"height\":543},"
        "{\"offset\":160,\"value\":1920}]");
}

static void one_scaler_crops_and_tiles_are_sent_their_crop(void **state) {
    (void)state;
    assert_string_equal(query(SANITIZED("plan", "64x48", "20x10", "--crop", "40x30+3+5", "--json"),
                              "[.tiles[0].registers[].value]"),
                        "[0,3145792,655380,327683,1966120,0,0,0,0]");
    assert_string_equal(query(SANITIZED("plan", "64x48", "81x30", "--crop", "40x30+3+5", "--tiles",
                                        "2x1", "--json"),
                              "[.tiles[] | .input.x, .input.y, .output.x, .output.width]"),
                        "[3,5,0,40,20,5,40,41]");
}

/* The window lies across the two lower tiles, so the upper two show only the background. */
static void tiles_share_out_a_window(void **state) {
    (void)state;
#define WALL "plan", "64x48", "8000x480", "--tiles=2x2", "--window=3000x100+2600+300"
    assert_string_equal(
        query(SANITIZED(WALL, "--background=102030", "--param=LINE_WIDTH=1600", "--json"),
              "[.tiles[].registers | [.MODE, .WINDOW_ORIGIN, .WINDOW_SIZE, .BACKGROUND_Y] | "
              "map(.value % 65536)]"),
        "[[2,2600,1400,32],[2,0,1600,32],[0,2600,1400,32],[0,0,1600,32]]");
    REFUSES("LINE_WIDTH=1599 cannot hold output lines of 1600", WALL, "--param=LINE_WIDTH=1599");
}

static void uhd_needs_127_mhz(void **state) {
    (void)state;
    cli_assert_holds(VIDSCALE("plan", "1920x1080", "3840x2160", "--preset", "uhd")->out,
                     "126.91 MHz at 60 frames a second");
    cli_assert_holds(
        VIDSCALE("plan", "1920x1080", "3840x2160", "--preset", "uhd", "--fps", "29.97")->out,
        "63.39 MHz at 29.97 frames a second");
}

static void what_cannot_be_done_is_named(void **state) {
    (void)state;
    REFUSES("'1920': expected", "plan", "1920", "640x480");
    REFUSES("output pixel of its own", "plan", "64x48", "4x4", "--tiles", "5x1");
    REFUSES("or two where chroma", "plan", "64x48", "4x4", "--tiles", "3x1", "--preset", "yuv422");
    REFUSES("must be even", "plan", "64x48", "32x25", "--preset", "yuv420");
    REFUSES("the crop takes 64 pixels from 1", "plan", "64x48", "32x24", "--crop", "64x48+1+0");
    REFUSES("--crop '8x8+1': expected", "plan", "64x48", "32x24", "--crop", "8x8+1");
    REFUSES("--tiles '0x2': expected", "plan", "64x48", "32x24", "--tiles", "0x2");
    REFUSES("at most 4096 tiles", "plan", "64x48", "9000x9000", "--tiles", "9000x9000");
    REFUSES("LINE_WIDTH", "plan", "64x48", "400x24", "--tiles", "2x1", "--param", "LINE_WIDTH=199");
    REFUSES("PPC", "plan", "64x48", "32x24", "--param", "PPC=3");
    REFUSES("PPC", "plan", "64x48", "32x24", "--preset", "yuv422", "--param", "ENGINES=1",
            "--param", "PPC=2");
    REFUSES("no registers", "plan", "64x48", "32x24", "--preset", "lanczos2");
    REFUSES("--fps 'nan': expected", "plan", "64x48", "32x24", "--fps", "nan");
}

/* Two taps and two phases across keep the tables quick to elaborate. */
#define SMALL "TAPS=2", "PHASES=2", "LINE_WIDTH=100"

static const char *const builds[][10] = {
    {SMALL, "FORMAT=gray", "V_TAPS=3", "V_PHASES=2", "ANTIALIAS=1", "PPC=1"},
    {SMALL, "FORMAT=rgb", "V_TAPS=8", "V_PHASES=2", "ANTIALIAS=0", "PPC=4", "COEFF_SETS=0"},
    {SMALL, "FORMAT=yuv420", "V_TAPS=5", "V_PHASES=2", "ANTIALIAS=0", "ENGINES=1"},
    {SMALL, "FORMAT=gray", "V_TAPS=6", "V_PHASES=2", "LEAN=1"},
    /* The rest are for the full suite. */
    {SMALL, "FORMAT=rgb", "V_TAPS=8", "V_PHASES=2"},
    {SMALL, "FORMAT=yuv420", "V_TAPS=4", "V_PHASES=2", "VERTICAL_FIRST=1", "PPC=2"},
    {SMALL, "FORMAT=yuv422", "V_TAPS=7", "V_PHASES=2", "LEAN=1", "DATA_WIDTH=5", "COEFF_SETS=0"},
    {SMALL, "FORMAT=yuv420", "OUT_FORMAT=rgb", "V_TAPS=3", "V_PHASES=2", "PPC=2"},
    {SMALL, "FORMAT=rgb", "OUT_FORMAT=yuv420", "V_TAPS=3", "V_PHASES=2", "VERTICAL_FIRST=1"},
    {SMALL, "FORMAT=yuv420", "OUT_FORMAT=gray", "V_TAPS=3", "V_PHASES=2"},
    {SMALL, "FORMAT=rgba", "V_TAPS=3", "V_PHASES=2"},
};

#define EVERYDAY_BUILDS 4

static void line_ram_is_that_of_the_rtl(void **state) {
    (void)state;
    for (size_t b = 0; b < (suite_is_full() ? COUNT(builds) : EVERYDAY_BUILDS); b++) {
        const char *words[32] = {"plan", "64x48", "32x24", "--json"};
        char script[1024] = "chparam";
        size_t count = 4;
        for (const char *const *param = builds[b]; *param != NULL; param++) {
            words[count++] = "--param";
            words[count++] = *param;
            const int name = (int)strcspn(*param, "=");
            const char *quote = strstr(*param, "FORMAT") != NULL ? "\"" : "";
            const size_t used = strlen(script);
            snprintf(script + used, sizeof script - used, " -set %.*s %s%s%s", name, *param, quote,
                     *param + name + 1, quote);
        }
        const long planned = number(cli_succeeds(cli_command, words), ".line_ram_bits");
        /* The kernel's tables take long to work out and hold no line, so they are left out. */
        const char *count_bits =
            "(cd \"$0\"/rtl && ls */*.v | grep -v kernel_rom | xargs cat) > rtl.v && "
            "yosys -q -f 'verilog -defer' rtl.v -p \"$1 vidscale_axi\" "
            "-p 'hierarchy -top vidscale_axi; flatten; tee -o ram.txt stat m:*.rfifo.* "
            "m:*.skewed.*' "
            "&& sed -n 's/.*memory bits://p' ram.txt";
        const char *built = cli_succeeds("sh", WORDS("-c", count_bits, VIDSCALE_ROOT, script))->out;
        assert_int_equal(planned, strtol(built, NULL, 10));
    }
}

/* Icarus is quick with one channel and small tables. */
#define LIGHT "--preset=axi", "--param=FORMAT=gray", "--param=PHASES=2", "--param=ANTIALIAS=0"

/* `job` is an output's size and one more option. */
static void assert_planned_clocks(const char *order, uint32_t width, uint32_t height,
                                  const char *const *job) {
    const video_frame frame = io_noise(width, height, VIDSCALE_GRAY, 8);
    assert_string_equal(io_save("in.pgm", &frame, 1), "");
    char size[32];
    snprintf(size, sizeof size, "%ux%u", width, height);
    const long planned =
        number(VIDSCALE("plan", size, job[0], job[1], LIGHT, order, "--json"), ".clocks");
    VIDSCALE("sim", "in.pgm", "out.y4m", "--size", job[0], job[1], LIGHT, order, "--simulator",
             "icarus", "--report", "report.json");
    const char *taken = cli_succeeds("jq", WORDS(".clocks", "report.json"))->out;
    /* Only the upper bound is promised. The lower one catches a plan that is of no use. */
    assert_in_range(strtol(taken, NULL, 10), planned * 2 / 3, planned);
}

static void the_rtl_keeps_to_the_planned_clocks(void **state) {
    (void)state;
    static const char *const jobs[][2] = {
        {"50x40", "--crop=40x30+0+0"}, {"9x7", "--crop=40x30+0+0"}, {"60x9", "--crop=11x8+20+15"}};
    for (size_t j = 0; j < sizeof jobs / sizeof *jobs; j++) {
        assert_planned_clocks("--param=VERTICAL_FIRST=0", 40, 30, jobs[j]);
    }
}

/* With x first, the first job would take much longer and the second much less. The lines are
 * well over the 32 beats of the FIFO between the scalers, which the plan does not count on. */
static void it_does_so_with_y_first(void **state) {
    (void)state;
    static const char *const jobs[][2] = {{"200x3", "--crop=100x30+0+0"},
                                          {"6x50", "--crop=100x30+0+0"}};
    for (size_t j = 0; j < sizeof jobs / sizeof *jobs; j++) {
        assert_planned_clocks("--param=VERTICAL_FIRST=1", 100, 30, jobs[j]);
    }
}

/* The bars are wider than any FIFO, so the first job has none of them for nothing. */
static void it_does_so_on_a_canvas(void **state) {
    (void)state;
    static const char *const jobs[][2] = {{"400x40", "--window=120x30+140+5"},
                                          {"300x20", "--window=60x20+120+0"}};
    for (size_t j = 0; j < COUNT(jobs); j++) {
        assert_planned_clocks("--param=VERTICAL_FIRST=0", 100, 30, jobs[j]);
    }
}

/* The middle tile has overscan on both sides. */
static void with_y_first_the_line_rams_hold_the_widest_input(void **state) {
    (void)state;
    const cli_result *planned = SANITIZED("plan", "9000x48", "18000x24", "--tiles=3x1",
                                          "--param=VERTICAL_FIRST=1", "--json");
    assert_int_equal(number(planned, ".line_width"), 3000 + 2 * 3);
    REFUSES("LINE_WIDTH=3005 cannot hold input lines of 3006", "plan", "9000x48", "18000x24",
            "--tiles=3x1", "--param=VERTICAL_FIRST=1", "--param=LINE_WIDTH=3005");
}

/* Pastes the instance that a table ends with into a module, with the wires that its comments ask
 * for. Icarus warns of an input left out and of a wrong width. */
static void assert_instance_compiles(const char *const *words, const char *module) {
    const char *table = cli_succeeds(cli_sanitized, words)->out;
    cli_assert_holds(table, module);
    cli_write("instance.v", strstr(table, module));
    static const char paste[] =
        "{ echo '`default_nettype none'; echo 'module user;'\n"
        "  sed -n -e 's|.*(\\(.*\\)).*// .*, \\(.*\\) bits$|wire [\\2-1:0] \\1;|p' \\\n"
        "      -e 's|.*(\\(.*\\)).*// [a-z]*$|wire \\1;|p' instance.v\n"
        "  cat instance.v; echo endmodule; } > user.v\n"
        "iverilog -g2005 -Wportbind -s user -o user.vvp user.v \"$0\"/rtl/*/*.v &&\n"
        "sed -n '/^module/,/^);/p' \"$0/rtl/top/${1% #(}.v\" | grep -c ' wire ' && grep -c // "
        "user.v";
    const cli_result *pasted = cli_succeeds("sh", WORDS("-c", paste, VIDSCALE_ROOT, module));
    assert_string_equal(pasted->err, "");
    char *rest = NULL;
    const long ports = strtol(pasted->out, &rest, 10);
    assert_int_equal(strtol(rest, NULL, 10), ports);
}

static void the_printed_instance_compiles_with_every_port(void **state) {
    (void)state;
    assert_instance_compiles(WORDS("plan", "64x48", "4000x24", "--tiles=2x1", "--param=PPC=2",
                                   "--param=DATA_WIDTH=9", "--param=TAPS=2", "--kernel=nearest"),
                             "vidscale_axi #(");
    cli_assert_holds(cli_read("instance.v"), "    .LINE_WIDTH(2000),\n");
    assert_instance_compiles(WORDS("plan", "64x48", "96x72", "--preset=fixed", "--crop=32x24+2+0",
                                   "--param=FORMAT=yuv420", "--kernel=bilinear"),
                             "vidscale_fixed #(");
    cli_assert_holds(cli_read("instance.v"), "    .OUT_WIDTH  (96),\n");
    cli_assert_holds(cli_read("instance.v"), "    .CROP_X     (2),\n    .CROP_WIDTH (32),\n");
    assert_instance_compiles(WORDS("plan", "64x48", "32x24", "--total=90x60", "--param=PPC=1",
                                   "--param=DATA_WIDTH=5", "--kernel=nearest"),
                             "vidscale_live #(");
    assert_instance_compiles(WORDS("plan", "240p", "VGA", "--fit=integer", "--kernel=nearest",
                                   "--param=DATA_WIDTH=5", "--background=203040"),
                             "vidscale_display #(");
    cli_assert_holds(cli_read("instance.v"), "    .FIT          (\"integer\"),\n");
    REFUSES("COEFFS cannot be set", "plan", "64x48", "32x24", "--param", "COEFFS=\"), oops(\"");
}

static void an_instance_with_stages_compiles_too(void **state) {
    (void)state;
    assert_instance_compiles(WORDS("plan", "64x48", "40x40", "--preset=yuv420", "--format=rgb",
                                   "--range=full", "--clamp=sdi", "--fit=contain", "--crop=60.5x40",
                                   "--param=INTERLACED=1", "--kernel=nearest"),
                             "vidscale_axi #(");
    assert_instance_compiles(
        WORDS("plan", "64x48", "40x40", "--preset=axis", "--crop=60.5x40", "--kernel=nearest"),
        "vidscale_axis #(");
    assert_instance_compiles(WORDS("plan", "64x48", "40x40", "--format=rgb565", "--fit=contain",
                                   "--background=ff8001", "--param=INTERLACED=1",
                                   "--kernel=nearest"),
                             "vidscale_fixed #(");
}

static void json_has_the_same_instance(void **state) {
    (void)state;
    cli_write("instance.v", query(VIDSCALE("plan", "64x48", "32x24", "--json"), ".instantiation"));
    const char *table = VIDSCALE("plan", "64x48", "32x24")->out;
    cli_assert_holds(table, "vidscale_axi #(");
    assert_string_equal(strstr(table, "vidscale_axi #("), cli_read("instance.v"));
}

static void vidscale_fixed_is_offered_for_a_job_that_it_can_do(void **state) {
    (void)state;
    cli_write("fixed.json", query(VIDSCALE("plan", "1280x720", "1920x1080", "--kernel=bicubic",
                                           "--json", "--preset=fixed"),
                                  ".blocks"));
    const char *offer = query(
        SANITIZED("plan", "1280x720", "1920x1080", "--kernel=bicubic", "--json"), ".fixed_blocks");
    assert_string_equal(offer, cli_read("fixed.json"));
    cli_assert_holds(VIDSCALE("plan", "64x48", "32x24")->out, "(--preset fixed) takes about");
    static const char *const others[] = {"--preset=axi", "--tiles=2x1", "--param=COEFF_SETS=1"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        assert_null(strstr(VIDSCALE("plan", "64x48", "32x24", others[i])->out, "fixed"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wall_of_four),
        cmocka_unit_test(one_scaler_crops_and_tiles_are_sent_their_crop),
        cmocka_unit_test(tiles_share_out_a_window),
        cmocka_unit_test(uhd_needs_127_mhz),
        cmocka_unit_test(what_cannot_be_done_is_named),
        cmocka_unit_test(line_ram_is_that_of_the_rtl),
        cmocka_unit_test(the_rtl_keeps_to_the_planned_clocks),
        cmocka_unit_test(the_printed_instance_compiles_with_every_port),
        cmocka_unit_test(json_has_the_same_instance),
        cmocka_unit_test(vidscale_fixed_is_offered_for_a_job_that_it_can_do),
        cmocka_unit_test(it_does_so_with_y_first),
        cmocka_unit_test(with_y_first_the_line_rams_hold_the_widest_input),
    };
    const struct CMUnitTest slow[] = {cmocka_unit_test(it_does_so_on_a_canvas),
                                      cmocka_unit_test(an_instance_with_stages_compiles_too)};
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder) +
           (suite_is_full() ? cmocka_run_group_tests(slow, cli_enter_folder, cli_leave_folder) : 0);
}
