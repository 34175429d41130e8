/* The command with too little disk or memory. None of this needs root: the limits are the shell's,
 * and the full disk is /dev/full, or a small one in a namespace of the user's own. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/cli_run.h"

#define NO_SPACE "No space left on device"
#define TOO_LARGE "File too large"

#define SIM "sim", "in.ppm", "out.ppm", "--size=5x3", "--preset=bilinear"

/* Runs the command under `ulimit LIMIT`. A size of files is in blocks of 512 bytes. */
#define LIMITED(limit, ...)                                                                        \
    cli_run("sh", WORDS("-c", ("ulimit " limit " && exec \"$0\" \"$@\""), cli_command, __VA_ARGS__))

static int set_up(void **state) {
    const int failed = cli_enter_folder(state);
    cli_write_noise("in.ppm", 8, 4, 1);
    cli_write("out.ppm", "precious");
    return failed;
}

/* `name` is the file that was to be written. */
static void assert_unwritten(const cli_result *result, const char *cause, const char *name) {
    cli_assert_holds(result->err, cause);
    assert_int_equal(result->status, 2);
    assert_string_equal(result->err + strcspn(result->err, "\n"), "\n");
    assert_string_equal(cli_read("out.ppm"), "precious");
    assert_string_equal(cli_run("find", WORDS("-name", name, "-o", "-name", ".vidscale*"))->out,
                        "");
}

static void a_size_limit_is_an_error_and_leaves_no_file(void **state) {
    (void)state;
    static const char *const pictures[] = {"big.ppm", "big.png", "big.txt"};
    for (size_t i = 0; i < sizeof pictures / sizeof *pictures; i++) {
        assert_unwritten(LIMITED("-f 1", "model", "in.ppm", pictures[i], "--size=200x200"),
                         TOO_LARGE, pictures[i]);
    }
    assert_unwritten(LIMITED("-f 1", "coeffs", "make", "big.hex"), TOO_LARGE, "big.hex");
    const cli_result *plan = LIMITED("-f 1", "plan", "640x480", "320x240", "--tiles=4x4", "--json");
    cli_assert_holds(plan->err, "standard output: " TOO_LARGE);
    assert_int_equal(plan->status, 2);
}

static void a_full_disk_is_named_as_the_cause(void **state) {
    (void)state;
    assert_int_equal(symlink("/dev/full", "full.vcd"), 0);
    assert_unwritten(cli_run(cli_command, WORDS(SIM, "--simulator=icarus", "--waves=full.vcd")),
                     "full.vcd: cannot write: " NO_SPACE, "none");
    assert_unwritten(cli_run(cli_command, WORDS(SIM, "--simulator=icarus", "--report=/dev/full")),
                     "/dev/full: cannot write: " NO_SPACE, "none");
}

/* This vvp finds the disk full where it writes its waves. The limit on files is a guard: a command
 * that took no notice would copy /dev/full for ever. */
static void waves_that_the_simulator_cannot_write_are_an_error(void **state) {
    (void)state;
    assert_int_equal(mkdir("bin", 0755), 0);
    cli_write("bin/vvp",
              "#!/bin/sh\nln -sf /dev/full waves.vcd\nPATH=${PATH#*:} exec vvp \"$@\"\n");
    assert_int_equal(chmod("bin/vvp", 0755), 0);
    assert_unwritten(
        cli_run("sh", WORDS("-c", "ulimit -f 100000 && PATH=$PWD/bin:$PATH exec \"$0\" \"$@\"",
                            cli_command, SIM, "--simulator=icarus", "--waves=cut.vcd")),
        NO_SPACE, "cut.vcd");
}

/* Runs the command with 16 KiB left on the cache's disk. What is built already stays in reach. */
#define WITH_FULL_CACHE(...)                                                                       \
    cli_run("unshare", WORDS("-Urm", "sh", "-ec", full_cache, (VIDSCALE_BUILD "/cache"),           \
                             cli_command, __VA_ARGS__))
static const char full_cache[] = "mkdir -p built; mount --bind \"$0\" built\n"
                                 "mount -t tmpfs -o size=16k none \"$0\"\n"
                                 "ln -s \"$PWD\"/built/* \"$0\"; exec timeout 600 \"$@\"";

static void a_full_cache_cuts_no_waves(void **state) {
    (void)state;
    static const char *const simulators[] = {"--simulator=icarus", "--simulator=verilator"};
    static const char *const files[] = {"cut.vcd", "cut.fst"};
    for (size_t s = 0; s < sizeof simulators / sizeof *simulators; s++) {
        for (size_t f = 0; f < sizeof files / sizeof *files; f++) {
            VIDSCALE(SIM, "--size=99x77", simulators[s], "--waves", files[f]);
            assert_int_equal(remove(files[f]), 0);
            cli_write("out.ppm", "precious");
            assert_unwritten(
                WITH_FULL_CACHE(SIM, "--size=99x77", simulators[s], "--waves", files[f]), NO_SPACE,
                files[f]);
        }
    }
}

/* Output width times input height would take 128 MB, and the limit is 32. With anti-aliasing, each
 * output line spans every input line. */
static void the_model_needs_two_pictures_and_a_few_lines(void **state) {
    (void)state;
    FILE *file = fopen("tall.pgm", "wb");
    assert_non_null(file);
    fputs("P5 1 8000 255\n", file);
    for (unsigned row = 0; row < 8000; row++) {
        fputc('m', file);
    }
    assert_int_equal(fclose(file), 0);
    const cli_result *result =
        LIMITED("-v 32768", "model", "tall.pgm", "wide.pgm", "--size=4000x2", "--kernel=nearest");
    assert_string_equal(result->err, "");
    result = LIMITED("-v 32768", "model", "tall.pgm", "flat.pgm", "--size=4000x2");
    assert_string_equal(result->err, "");
    cli_assert_holds(cli_read("flat.pgm"), "P5\n4000 2\n255\nmmmm");
    assert_true(cli_same_files("wide.pgm", "flat.pgm"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_size_limit_is_an_error_and_leaves_no_file),
        cmocka_unit_test(a_full_disk_is_named_as_the_cause),
        cmocka_unit_test(waves_that_the_simulator_cannot_write_are_an_error),
        cmocka_unit_test(the_model_needs_two_pictures_and_a_few_lines),
        cmocka_unit_test(a_full_cache_cuts_no_waves),
    };
    /* The last builds two Verilator simulators, and not every system lets a user mount a disk. */
    size_t count = sizeof tests / sizeof *tests;
    if (!suite_is_full()) {
        count--;
    } else if (cli_run("unshare", WORDS("-Urm", "mount", "-t", "tmpfs", "none", "/tmp"))->status !=
               0) {
        puts("a_full_cache_cuts_no_waves is left out: this system allows no user namespace");
        count--;
    }
    return _cmocka_run_group_tests("tests", tests, count, set_up, cli_leave_folder);
}
