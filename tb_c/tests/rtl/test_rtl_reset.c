/* No top shows its power-up state after a reset that ends before the clocks begin. The checks are
 * in sim/fixtures/brief_reset.v. */
#include <stdio.h>

#include "os/places.h"
#include "tests/support/axis_batch.h"

#define SOURCES "\"$0\"/sim/fixtures/brief_reset.v \"$1\"/*/*.v"

static const char *const clock_orders[] = {"+first=0", "+first=1", "+first=2"};

/* The fixture's last line is also its first if it found nothing. */
static void assert_all_was_idle(const cli_result *result) {
    static const char last_line[] = "ready: 111\n";
    char start[sizeof last_line];
    snprintf(start, sizeof start, "%.*s", (int)sizeof start - 1, result->out);
    assert_string_equal(start, last_line);
}

/* In SystemVerilog a variable's start value makes no edge, and in Verilog it does. */
static void no_output_is_unknown_in_icarus(void **state) {
    (void)state;
    static const char build[] = "iverilog \"$2\" -s brief_reset -o reset.vvp " SOURCES;
    static const char *const languages[] = {"-g2005", "-g2012"};
    for (size_t i = 0; i < COUNT(languages); i++) {
        cli_succeeds("sh", WORDS("-c", build, VIDSCALE_ROOT, places_find().rtl, languages[i]));
        for (size_t j = 0; j < COUNT(clock_orders); j++) {
            assert_all_was_idle(cli_succeeds("vvp", WORDS("-n", "reset.vvp", clock_orders[j])));
        }
    }
}

static void no_output_is_random_in_verilator(void **state) {
    (void)state;
    enum {
        SEEDS = 60
    };
    static const char build[] = "verilator --binary -MAKEFLAGS OPT_FAST=-O0 --x-initial unique "
                                "-Wno-lint --top-module brief_reset " SOURCES " > build.log";
    cli_succeeds("sh", WORDS("-c", build, VIDSCALE_ROOT, places_find().rtl));
    for (unsigned seed = 1; seed <= SEEDS; seed++) {
        char option[32];
        snprintf(option, sizeof option, "+verilator+seed+%u", seed);
        assert_all_was_idle(
            cli_succeeds("obj_dir/Vbrief_reset", WORDS("+verilator+rand+reset+2", option,
                                                       clock_orders[seed % COUNT(clock_orders)])));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_output_is_unknown_in_icarus),
        cmocka_unit_test(no_output_is_random_in_verilator),
    };
    if (!suite_is_full()) {
        cmocka_set_skip_filter("*in_verilator");
    }
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
