/* Help, and the refusal of bad options and bad files. No simulator runs here. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/cli_run.h"

#define SIM "sim", "in.ppm", "out.ppm"

static int set_up(void **state) {
    const int failed = cli_enter_folder(state);
    cli_write_noise("in.ppm", 16, 12, 1);
    return failed;
}

static void help_and_version(void **state) {
    (void)state;
    assert_string_equal(VIDSCALE("--version")->out, "vidscale 0.1.0\n");
    assert_string_equal(VIDSCALE("sim", "--version")->out, "vidscale 0.1.0\n");
    assert_string_equal(VIDSCALE("coeffs", "--version")->out, "vidscale 0.1.0\n");
    cli_assert_holds(VIDSCALE("--help")->out, "convert");
    cli_assert_holds(SANITIZED("sim", "--help")->out, "--stall PERCENT");
    cli_assert_holds(VIDSCALE("convert", "-h")->out, "usage: vidscale convert IN OUT");
    const char *model = VIDSCALE("model", "in.ppm", "--help")->out;
    cli_assert_holds(model, "--size WxH");
    assert_null(strstr(model, "--stall"));
}

static void bad_commands(void **state) {
    (void)state;
    cli_refuses("no command", (const char *const[]){NULL});
    REFUSES("'scale': unknown command", "scale", "in.ppm", "out.ppm");
    REFUSES("'two?lines': unknown command", "two\nlines");
    REFUSES("an argument is missing", "sim", "in.ppm", "--size", "8x8");
    REFUSES("'8x8': one argument too many", SIM, "8x8");
    REFUSES("the name of IN is empty", "convert", "", "out.ppm");
    REFUSES("the name of OUT is empty", "convert", "in.ppm", "");
}

static void bad_sizes(void **state) {
    (void)state;
    static const char *const sizes[] = {"0x8",
                                        "8x0",
                                        "65536x8",
                                        "8x65536",
                                        "8",
                                        "0x",
                                        "x0",
                                        "x",
                                        "x65536",
                                        "0%",
                                        "%",
                                        "-5%",
                                        "5.%",
                                        "1e2%",
                                        "480p",
                                        "-8x8",
                                        "8x-8",
                                        "8x8x8",
                                        "8.5x8",
                                        "8,8",
                                        "4294967304x8",
                                        "18446744073709551624x8"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        REFUSES("from 1 to 65535", SIM, "--size", sizes[i]);
    }
    REFUSES("--size is missing", SIM);
    REFUSES("--size is missing", "model", "in.ppm", "out.ppm");
    REFUSES("--size: needs a value", SIM, "--size");
}

static void bad_options(void **state) {
    (void)state;
    static const struct {
        const char *option, *cause;
    } cases[] = {
        {"--sise=8x8", "--sise: unknown option"},
        {"-x", "-x: unknown option"},
        {"--bypass=1", "--bypass: takes no value"},
        {"--preset=", "--preset: needs a value"},
        {"--preset=best", "best"},
        {"--param=TAPS", "expected NAME=VALUE"},
        {"--param=TAPS=13", "TAPS"},
        {"--param=TAPS=$(id)", "TAPS"},
        {"--param=TIPS=4", "TIPS"},
        {"--param=line_width=4", "line_width"},
        {"--param=LINE_WIDTH=4", "LINE_WIDTH=4"},
        {"--param=COEFF_SETS=9", "COEFF_SETS must be"},
        {"--param=BUFFER_SIZE=1", "BUFFER_SIZE must be"},
        {"--param=DATA_WIDTH=4", "DATA_WIDTH=4 cannot hold"},
        {"--kernel=sinc", "--kernel 'sinc': expected nearest"},
        {"--pitch=4096", "--pitch '4096'"},
        {"--pitch=1.5,1.5", "4096 is 1:1"},
        {"--pitch=16777216,0", "0 to 16777215"},
        {"--stall=100", "0 to 99"},
        {"--stall=-1", "0 to 99"},
        {"--seed=18446744073709551616", "64 bits"},
        {"--simulator=xsim", "verilator or icarus"},
        {"--waves=waves.wlf", "waves.wlf"},
        {"--waves=in.ppm", "the same file as IN"},
        {"--report=./out.ppm", "the same file as OUT"},
        {"--report=absent/report.json", "absent/report.json"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        REFUSES(cases[i].cause, SIM, "--size=8x8", cases[i].option);
    }
    REFUSES("the same file as --waves", SIM, "--size=8x8", "--report=a.vcd", "--waves=a.vcd");
    cli_write("table.csv", "128,0\n64,64\n");
    REFUSES("the same file as --coeffs", SIM, "--size=8x8", "--coeffs=table.csv",
            "--report=./table.csv");
    REFUSES("the same file as --coeffs-y", SIM, "--size=8x8", "--coeffs-y=table.csv",
            "--waves=table.csv");
    REFUSES("--report: needs a value", SIM, "--report", "--size", "8x8");
    REFUSES("--stall: not an option of 'vidscale model'", "model", "in.ppm", "out.ppm",
            "--stall=5");
    REFUSES("--size: not an option", "convert", "in.ppm", "out.ppm", "--size=8x8");
}

static void bad_files(void **state) {
    (void)state;
    VIDSCALE("convert", "in.ppm", "cut.png");
    VIDSCALE("convert", "in.ppm", "cut.ppm");
    assert_int_equal(truncate("cut.png", 100), 0);
    assert_int_equal(truncate("cut.ppm", 100), 0);
    assert_int_equal(mkdir("folder.png", 0777), 0);
    cli_write("empty.png", "");
    cli_write("empty.txt", "");
    cli_write("prose.png", "This is no picture.\n");
    cli_write("prose.txt", "This is no picture.\n");
    cli_write("huge.ppm", "P6\n70000 70000\n255\n");

    static const char *const files[] = {"absent.png", "cut.png",   "cut.ppm",
                                        "folder.png", "empty.png", "empty.txt",
                                        "prose.png",  "prose.txt", "huge.ppm"};
    for (size_t i = 0; i < COUNT(files); i++) {
        REFUSES(files[i], "sim", files[i], "out.ppm", "--size", "8x8");
        REFUSES(files[i], "model", files[i], "out.ppm", "--size", "8x8");
        REFUSES(files[i], "convert", files[i], "out.ppm");
    }
    REFUSES("absent/out.png", "sim", "in.ppm", "absent/out.png", "--size", "8x8");
    REFUSES("folder.png", "convert", "in.ppm", "folder.png");
}

static void a_bad_later_frame_leaves_out_alone(void **state) {
    (void)state;
    cli_write_noise("clip.ppm", 16, 12, 3);
    assert_int_equal(truncate("clip.ppm", 1500), 0);
    REFUSES("clip.ppm", "convert", "clip.ppm", "out.ppm");
    REFUSES("clip.ppm", "model", "clip.ppm", "out.ppm", "--size", "8x8");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_and_version), cmocka_unit_test(bad_commands),
        cmocka_unit_test(bad_sizes),        cmocka_unit_test(bad_options),
        cmocka_unit_test(bad_files),        cmocka_unit_test(a_bad_later_frame_leaves_out_alone),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder);
}
