/* With VIDSCALE_NO_INITIAL the built-in tables need no `initial`, and the pixels are the same. */
#include "tests/support/fixed_batch.h"
#include "tests/support/rtl_copy.h"

#define SMALL " dw=12 line_width=32"

static void only_readmemh_is_left(void **state) {
    (void)state;
    static const char list[] =
        "verilator -E -P -DSYNTHESIS -D\"$1\" \"$0\"/rtl/*/*.v | grep -w initial";
    static const char *const macros[] = {"VIDSCALE_NO_INITIAL", "synthesis"};
    for (size_t i = 0; i < COUNT(macros); i++) {
        assert_string_equal(cli_succeeds("sh", WORDS("-c", list, VIDSCALE_ROOT, macros[i]))->out,
                            "    initial if (FILE != \"\") $readmemh(FILE, rom);\n");
    }
}

/* Points the bench at a copy of the RTL in which every table's file defines the macro. */
static void use_no_initial(void) {
    static const char *const files[] = {"coeff/vidscale_case_rom.v", "coeff/vidscale_edge_rom.v",
                                        "coeff/vidscale_edge_table.v",
                                        "coeff/vidscale_kernel_rom.v"};
    rtl_copy_use();
    for (size_t i = 0; i < COUNT(files); i++) {
        rtl_copy_edit(files[i], "`ifdef synthesis", "`define synthesis\n`ifdef synthesis");
    }
}

/* Each axis gathers, scatters with the fine table, and scatters with each bank of the coarse. */
static void run_every_table(const char *design, bench_simulator simulator) {
    enum {
        LONG = 31,
        SHORT = 2
    };
    static const uint32_t outputs[] = {5, 12, 19, 24, 29};
    use_no_initial();
    rtl_batch *batch = batch_new(design, simulator, 0);
    batch_add(batch, 5, 4, 9, 7);
    for (size_t i = 0; i < COUNT(outputs); i++) {
        batch_add(batch, LONG, SHORT, outputs[i], SHORT);
        batch_add(batch, SHORT, LONG, SHORT, outputs[i]);
    }
    if (simulator == BENCH_VERILATOR) {
        batch_add_random(batch, 300, LONG);
    }
    batch_passes(batch);
    batch_free(batch);
}

static void pixels_are_exact(void **state) {
    run_every_table(*state, BENCH_ICARUS);
}

static void pixels_in_verilator(void **state) {
    run_every_table(*state, BENCH_VERILATOR);
}

/* A fixed axis builds only the table of its ratio, in a ROM of that table's size. */
static void pixels_with_fixed_sizes(void **state) {
    use_no_initial();
    rtl_batch *batch = batch_new(*state, BENCH_ICARUS, 0);
    fixed_add(batch);
    batch_passes(batch);
    batch_free(batch);
}

#define IN_ICARUS(design)                                                                          \
    { "pixels of " design, pixels_are_exact, NULL, NULL, design SMALL }

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_readmemh_is_left),
        /* The ready-made table across, and a worked-out one down. */
        IN_ICARUS("default V_TAPS=2"),
        IN_ICARUS("default KERNEL=nearest TAPS=2"),
        IN_ICARUS("default KERNEL=bilinear TAPS=2 V_TAPS=3 PHASES=256"),
        IN_ICARUS("default KERNEL=bicubic TAPS=4 V_TAPS=5 PHASES=17"),
        IN_ICARUS("default KERNEL=mitchell TAPS=4 V_TAPS=3"),
        IN_ICARUS("default KERNEL=lanczos2 TAPS=4 V_TAPS=7"),
        IN_ICARUS("default KERNEL=lanczos3 TAPS=8 V_TAPS=6"),
        IN_ICARUS("default KERNEL=hamming TAPS=6 V_TAPS=9"),
        IN_ICARUS("default KERNEL=kaiser TAPS=12 V_TAPS=6"),
        IN_ICARUS("default KERNEL=area TAPS=2 V_TAPS=3"),
        IN_ICARUS("default LEAN=1 V_TAPS=4"),
        IN_ICARUS("lanczos2"),
        /* A fine table across, of 512 and of 1024 rows, and a coarse one down. */
        cmocka_unit_test_prestate(pixels_with_fixed_sizes, FIXED(31, 13, 5, 9)),
        cmocka_unit_test_prestate(pixels_with_fixed_sizes, FIXED(31, 13, 5, 4) " LEAN=0"),
        cmocka_unit_test_prestate(pixels_in_verilator, "default V_TAPS=4" SMALL),
    };
    if (!suite_is_full()) {
        cmocka_set_skip_filter("pixels*");
    }
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
