/* A simulation of a user's own design stops if COEFFS or V_COEFFS names a table of another shape,
 * and goes on with any table that fits. */
#include <stdio.h>
#include <string.h>

#include "os/places.h"
#include "tests/support/axis_batch.h"

#define SOURCES "user.v \"$0\"/*/*.v"
#define ROW "00000_04000_04000\n"
#define ACROSS_FITS ROW ROW
#define DOWN_FITS "04000_04000\n03000_04000\n01000_04000\n"
#define ACROSS_HAS(shape)                                                                          \
    "ERROR: COEFFS names across.hex, which has " shape ", but TAPS is 3 and PHASES is 2\n"
#define DOWN_HAS(shape)                                                                            \
    "ERROR: V_COEFFS names down.hex, which has " shape ", but V_TAPS is 2 and V_PHASES is 3\n"

static const char user[] =
    "module user;\n"
    "    xy_scaler #(.dw(2), .line_width(4), .TAPS(3), .PHASES(2), .V_TAPS(2), .V_PHASES(3),\n"
    "        .COEFFS(\"across.hex\"), .V_COEFFS(\"down.hex\")) scaler ();\n"
    "    initial begin #1 $display(\"went on\"); $finish; end\n"
    "endmodule\n";

static const char *const fitting[] = {
    ACROSS_FITS,
    "// vidscale-table version=1 taps=3 phases=2 scale=16384\r\n00000_04000_04000\r\n"
    "fff00_02000_04000\r\n\r\n",
    "000000400004000 FFF000200004000",
    "/* a / face\n * bad **/ 00000_04000_04000// add\n\t00000_04000_04000/**/ // end",
    "4000_04000\n100_02000_04000\n",
    "0000_0000_0400_04000\n0000_0000_0400_04000\n",
    "@1 " ROW "@0 " ROW,
    "09afA_F4000_04000\nF0000_a4000_f9000\n",
};

/* NULL stands for no file. */
static const struct {
    const char *across, *down, *message;
} misfits[] = {
    {"04000_04000\n02000_04000\n", DOWN_FITS, ACROSS_HAS("2 taps and 2 phases")},
    {"00000_" ROW "00000_" ROW, DOWN_FITS, ACROSS_HAS("4 taps and 2 phases")},
    {ROW "100_" ROW, DOWN_FITS, ACROSS_HAS("4 taps and 2 phases")},
    {ROW "1" ROW, DOWN_FITS, ACROSS_HAS("4 taps and 2 phases")},
    {ROW "@9 " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 10 phases")},
    {ROW "@a " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 11 phases")},
    {ROW "@fA " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 251 phases")},
    {ROW "@1F " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 32 phases")},
    {ROW "// " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 1 phases")},
    {"@1 " ROW, DOWN_FITS, ACROSS_HAS("3 taps and 1 phases")},
    {ROW ROW ROW, DOWN_FITS, ACROSS_HAS("3 taps and 3 phases")},
    {"", DOWN_FITS, ACROSS_HAS("0 taps and 0 phases")},
    {NULL, DOWN_FITS, "ERROR: COEFFS names across.hex, which cannot be opened\n"},
    {ACROSS_FITS, ROW ROW ROW, DOWN_HAS("3 taps and 3 phases")},
    {ACROSS_FITS, "04000_04000\n02000_04000\n", DOWN_HAS("2 taps and 2 phases")},
    {ACROSS_FITS, DOWN_FITS DOWN_FITS, DOWN_HAS("2 taps and 6 phases")},
    {ACROSS_FITS, NULL, "ERROR: V_COEFFS names down.hex, which cannot be opened\n"},
};

static void put_table(const char *path, const char *text) {
    if (text == NULL) {
        assert_int_equal(remove(path), 0);
    } else {
        cli_write(path, text);
    }
}

/* Both are shell commands. The files are read when the simulation runs, so one build serves all. */
static void try_tables(const char *build, const char *run) {
    const size_t stride = suite_is_full() ? 1 : 3;
    cli_write("user.v", user);
    cli_succeeds("sh", WORDS("-c", build, places_find().rtl));
    put_table("down.hex", DOWN_FITS);
    for (size_t i = 0; i < COUNT(fitting); i += stride) {
        put_table("across.hex", fitting[i]);
        cli_assert_holds(cli_succeeds("sh", WORDS("-c", run))->out, "went on");
    }
    for (size_t i = 0; i < COUNT(misfits); i += stride) {
        put_table("across.hex", misfits[i].across);
        put_table("down.hex", misfits[i].down);
        const cli_result *result = cli_run("sh", WORDS("-c", run));
        cli_assert_holds(result->out, misfits[i].message);
        assert_null(strstr(result->out, "went on"));
        assert_int_not_equal(result->status, 0);
    }
}

static void in_icarus(void **state) {
    (void)state;
    try_tables("iverilog -g2005 -s user -o user.vvp " SOURCES, "vvp user.vvp");
}

static void in_verilator(void **state) {
    (void)state;
    try_tables("verilator --binary -Wno-PINMISSING --top-module user " SOURCES " > build.log",
               "ulimit -c 0; obj_dir/Vuser");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_icarus),
        cmocka_unit_test(in_verilator),
    };
    if (!suite_is_full()) {
        cmocka_set_skip_filter("in_verilator");
    }
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
