/* What is said of clock rates: by `make synth`, `make timing`, the check of the longest path, and
 * `vidscale plan`. The scripts work on small designs in a copy of scripts/. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "small_project.h"
#include "tests/support/axis_batch.h"

static int set_up(void **state) {
    const int failed = small_project_enter(state, "test-sums sums\ntest-products products\n"
                                                  "test-lines lines\n");
    cli_write("rtl/top/sums.v",
              "module sums #(parameter ADDERS = 1)\n"
              "    (input wire clk, input wire [15:0] d, output reg [15:0] q);\n"
              "    reg [15:0] next;\n"
              "    integer n;\n"
              "    always @(posedge clk) begin\n"
              "        next = q;\n"
              "        for (n = 0; n < ADDERS; n = n + 1) next = {next[0], next[15:1]} + d;\n"
              "        q <= next;\n"
              "    end\n"
              "endmodule\n");
    cli_write("rtl/top/products.v",
              "module products (input wire clk, enable, rst, input wire [3:0] a, b, c, d, e,\n"
              "                 output reg [7:0] plain, enabled, cleared, twice,\n"
              "                 output wire [7:0] direct);\n"
              "    assign direct = a * e;\n"
              "    always @(posedge clk) begin\n"
              "        plain <= a * b;\n"
              "        if (enable) enabled <= a * c;\n"
              "        cleared <= rst ? 0 : a * d;\n"
              "        twice <= direct;\n"
              "    end\n"
              "endmodule\n");
    cli_write("rtl/top/lines.v",
              "module lines (input wire clk, enable, input wire [10:0] to, from,\n"
              "              input wire [8:0] d, output reg [8:0] plain, held, paused);\n"
              "    (* no_rw_check *) reg [8:0] a[0:2047], b[0:2047], c[0:2047];\n"
              "    reg [8:0] from_a, from_b, from_c;\n"
              "    always @(posedge clk) begin\n"
              "        {a[to], b[to], c[to]} <= {d, d + 9'd1, d + 9'd2};\n"
              "        {from_a, from_b} <= {a[from], b[from]};\n"
              "        {plain, paused} <= {from_a, from_c};\n"
              "        if (enable) {held, from_c} <= {from_b, c[from]};\n"
              "    end\n"
              "endmodule\n");
    return failed;
}

static const char *jq(const char *filter, const char *file) {
    return cli_succeeds("jq", WORDS("-cj", filter, file))->out;
}

static const char *rates_of(const char *reports, const char *seeds) {
    cli_write("reports.json", reports);
    cli_write(
        "rates.json",
        cli_succeeds("jq", WORDS("-s", "--arg", "target", "ecp5", "--arg", "part", "P", "--arg",
                                 "top", "top", "--argjson", "seeds", seeds, "--argjson", "netlist",
                                 "[{\"modules\": {\"top\": {\"cells\": []}}}]", "-f",
                                 "scripts/synth/clock_rate.jq", "reports.json"))
            ->out);
    return jq("[.worst_mhz, .median_mhz, .fmax_mhz]", "rates.json");
}

static void a_seed_has_the_rate_of_its_slowest_clock(void **state) {
    (void)state;
    static const char reports[] =
        "{\"fmax\": {\"a\": {\"achieved\": 300}, \"b\": {\"achieved\": 150}}}"
        "{\"fmax\": {\"a\": {\"achieved\": 99.999}, \"b\": {\"achieved\": 400}}}"
        "{\"fmax\": {\"a\": {\"achieved\": 160}, \"b\": {\"achieved\": 170}}}";
    assert_string_equal(rates_of(reports, "3"), "[99.99,150,160]");
    /* Seeds that could not be routed count too. */
    assert_string_equal(rates_of(reports, "5"), "[0,99.99,160]");
}

static void a_path_takes_its_cells_and_a_wire_before_each(void **state) {
    (void)state;
    cli_write("paths.blif", ".inputs clk\n"
                            ".names $false\n"
                            ".gate TRELLIS_FF CLK=clk DI=sum LSR=$false Q=count\n"
                            ".gate CCU2C A0=count CIN=$false COUT=carry\n"
                            ".gate CCU2C CIN=carry COUT=more\n"
                            ".gate CCU2C CIN=more S0=sum\n"
                            ".gate DP16KD CLKB=clk DOB0=word\n"
                            ".gate LUT4 A=word B=count Z=chosen\n"
                            ".gate TRELLIS_FF CE=chosen CLK=clk DI=$false Q=kept\n");
    const char *paths = SCRIPT("awk", "-f", "scripts/synth/longest_paths.awk", "paths.blif")->out;
    cli_assert_holds(paths, "2336\tcount\tcount\n"); /* 395 + 600 + 355 + 56 + 330 + 600 */
    cli_assert_holds(paths, "5640\tword\tkept\n");   /* 4260 + 600 + 180 + 600 */
    cli_write("paths.blif", ".gate ALU54B A0=a R0=r\n");
    assert_int_equal(SCRIPT("awk", "-f", "scripts/synth/longest_paths.awk", "paths.blif")->status,
                     2);
}

static void a_chain_of_adders_fails_the_check_of_depth(void **state) {
    (void)state;
    cli_write("scripts/budgets.txt", "test-sums ecp5 full path_ns=6\n"
                                     "test-sums+ADDERS=4 ecp5 full path_ns=6\n");
    assert_int_equal(SCRIPT("scripts/synth/check_budget.sh", "test-sums", "ecp5")->status, 0);
    const cli_result *result =
        SCRIPT("scripts/synth/check_budget.sh", "test-sums+ADDERS=4", "ecp5");
    cli_assert_holds(result->out, "[  FAILED  ] test-sums+ADDERS=4 on ecp5");
    cli_assert_holds(result->out, "paths.txt");
    assert_int_equal(result->status, 1);
}

/* Moves the preset's registers. For each block that takes one, it gives the ports that are on these
 * pins; and last the number of flip-flops that are left. */
static const char *after_moving(const char *preset, const char *pins) {
    char netlist[64];
    char filter[512];
    snprintf(netlist, sizeof netlist, "build/synth/%s-ecp5/netlist.json", preset);
    snprintf(filter, sizeof filter,
             ".modules[] | select(.attributes.top) | .ports as $ports"
             "| def port: .[0] as $net"
             "    | first(($ports | to_entries[] | select(.value.bits[0] == $net).key), $net);"
             "([.cells[] | select(any(.parameters[]; . == \"CLK0\" or . == \"OUTREG\")).connections"
             "    | [%s | port]] | sort), ([.cells[] | select(.type == \"TRELLIS_FF\")] | length)",
             pins);
    assert_int_equal(SCRIPT("scripts/synth/synth.sh", preset, "ecp5", "--no-place")->status, 0);
    cli_succeeds(
        "sh",
        WORDS("-c", "jq -f scripts/synth/ecp5_block_registers.jq \"$0\" > moved.json", netlist));
    return jq(filter, "moved.json");
}

static void only_a_plain_register_moves_into_its_block(void **state) {
    (void)state;
    assert_string_equal(after_moving("test-products", ".CLK0, .CE0, .P0"),
                        "[[\"clk\",\"1\",\"plain\"],[\"clk\",\"enable\",\"enabled\"]]16");
    assert_string_equal(after_moving("test-lines", ".CLKB, .DOB0"), "[[\"clk\",\"plain\"]]18");
}

static void make_timing_fails_for_a_row_that_falls_short(void **state) {
    (void)state;
    cli_write("sim/placed.txt", "test-sums  ice40  iCE40HX8K  worst  100  0  0\n");
    const cli_result *result = SCRIPT("scripts/synth/timing.sh");
    cli_assert_holds(result->out, "1 of 1 meet their clock\n");
    assert_int_equal(result->status, 0);
    cli_assert_holds(
        SCRIPT("PRESET=test-sums", "TARGET=ice40", "scripts/synth/synth_table.sh")->out,
        ", worst seed ");

    cli_write("sim/placed.txt", "test-sums  ice40  iCE40HX8K  median  100  0  0\n"
                                "test-sums  ice40  iCE40HX8K  median  900  0  0\n"
                                "test-sums  ice40  iCE40HX1K  median  100  0  0\n");
    result = SCRIPT("scripts/synth/timing.sh");
    cli_assert_holds(result->out, "FALLS SHORT\n1 of 3 meet their clock\n");
    assert_int_equal(result->status, 1);
    assert_int_equal(SCRIPT("PRESET=test-products", "scripts/synth/timing.sh")->status, 2);
}

static const char *placed_for(const char *const *words) {
    cli_write("plan.json", cli_succeeds(cli_sanitized, words)->out);
    return jq(".placed | if . then \"\\(.build) \\(.part) \\(.meets_clock)\" else . end",
              "plan.json");
}

#define PLACED(...) placed_for(WORDS("plan", "--json", __VA_ARGS__))

static void a_plan_says_whether_its_build_has_met_the_clock(void **state) {
    (void)state;
    assert_string_equal(PLACED("1920x1080", "1280x720"), "axi LFE5U-45F-8 true");
    assert_string_equal(PLACED("1920x1080", "1280x720", "--fps=120"), "axi LFE5U-45F-8 false");
    assert_string_equal(
        PLACED("1920x1080", "3840x2160", "--preset=axis", "--param=PPC=4", "--param=FORMAT=gray"),
        "axis+FORMAT=gray+PPC=4+LINE_WIDTH=3840 LFE5U-45F-8 true");
    assert_string_equal(
        PLACED("1920x1080", "3840x2160", "--preset=yuv422", "--param=PPC=4", "--param=LEAN=1"),
        "yuv422+PPC=4+LEAN=1+LINE_WIDTH=3840 LFE5U-85F-8 true");
    assert_string_equal(PLACED("720p", "1080p"),
                        "display+IN_LINE_WIDTH=1280+BUFFER_LINES=0 LFE5U-45F-8 true");
    assert_string_equal(PLACED("1280x720", "1920x1080", "--total=1650x750"),
                        "live LFE5U-45F-8 true");
    /* Shorter lines fit a build that was placed. Longer ones, or another filter, do not. */
    assert_string_equal(PLACED("1920x1080", "1280x720", "--param=LINE_WIDTH=1280"),
                        "axi LFE5U-45F-8 true");
    assert_string_equal(PLACED("1920x1080", "2560x1440"), "null");
    assert_string_equal(PLACED("1920x1080", "1280x720", "--param=TAPS=8"), "null");

    cli_assert_holds(VIDSCALE("plan", "1920x1080", "1280x720")->out,
                     "This job has been shown to meet its 126.91 MHz, on an LFE5U-45F-8.\n");
    cli_assert_holds(VIDSCALE("plan", "1920x1080", "1280x720", "--fps=120")->out,
                     "This job has not been shown to meet its 253.81 MHz, on an LFE5U-45F-8.\n");
    cli_assert_holds(VIDSCALE("plan", "1920x1080", "3840x2160", "--preset=uhd")->out,
                     "has not been shown to meet its 126.91 MHz: no such build");
}

/* In the real build folder, where the newer Yosys is installed once. */
static void a_xilinx_delay_is_called_a_ceiling(void **state) {
    (void)state;
    static const char real_build[] = "BUILD=" VIDSCALE_BUILD;
    cli_assert_holds(cli_succeeds("env", WORDS(real_build, "PRESET=test-sums", "TARGET=xc7",
                                               "scripts/synth/synth_table.sh"))
                         ->out,
                     " ns before routing\n");
    cli_succeeds("env", WORDS(real_build, "scripts/synth/synth.sh", "test-sums+ADDERS=4", "xc7"));
    const double one = strtod(jq(".ceiling_mhz", VIDSCALE_BUILD "/synth/test-sums-xc7.json"), NULL);
    const double four =
        strtod(jq(".ceiling_mhz", VIDSCALE_BUILD "/synth/test-sums+ADDERS=4-xc7.json"), NULL);
    assert_true(four > 0 && one > 2 * four);
}

static void the_counts_need_no_network(void **state) {
    (void)state;
    const cli_result *result =
        SCRIPT("PIP_NO_INDEX=1", "PRESET=test-sums", "TARGET=xc7", "scripts/synth/synth_table.sh");
    assert_int_equal(result->status, 0);
    assert_string_equal(jq(".ffs", "build/synth/test-sums-xc7.json"), "16");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_has_the_rate_of_its_slowest_clock),
        cmocka_unit_test(a_path_takes_its_cells_and_a_wire_before_each),
        cmocka_unit_test(a_plan_says_whether_its_build_has_met_the_clock),
    };
    const struct CMUnitTest slow_tests[] = {
        cmocka_unit_test(a_chain_of_adders_fails_the_check_of_depth),
        cmocka_unit_test(only_a_plain_register_moves_into_its_block),
        cmocka_unit_test(make_timing_fails_for_a_row_that_falls_short),
        cmocka_unit_test(a_xilinx_delay_is_called_a_ceiling),
        cmocka_unit_test(the_counts_need_no_network),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder) +
           (suite_is_full() ? cmocka_run_group_tests(slow_tests, set_up, cli_leave_folder) : 0);
}
