/* The scripts that judge the rest can fail. They run here on a small project of their own. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "small_project.h"
#include "tests/support/axis_batch.h"

static int set_up(void **state) {
    const int failed =
        small_project_enter(state, "# name top\r\nwide\tturn WIDTH=120 MODE=invert\r\n");
    cli_write("rtl/top/turn.v",
              "module turn #(parameter WIDTH = 2, parameter [47:0] MODE = \"copy\")\n"
              "    (input wire clk, input wire [WIDTH-1:0] d, output reg [WIDTH-1:0] q);\n"
              "    always @(posedge clk) q <= MODE == \"invert\" ? q ^ d : d;\n"
              "endmodule\n");
    cli_write("rtl/top/product.v",
              "module product #(parameter USE_DSP = 1, parameter WIDTH = 12, parameter BITS = 8)\n"
              "    (input wire clk, input wire [15:0] at, input wire [WIDTH-1:0] a, b,\n"
              "     output reg [2*WIDTH-1:0] q);\n"
              "    (* no_rw_check *) reg [WIDTH-1:0] words[0:(1<<BITS)-1];\n"
              "    reg [WIDTH-1:0] x, y;\n"
              "    reg [2*WIDTH-1:0] p;\n"
              "    always @(posedge clk) begin\n"
              "        words[at[BITS-1:0]] <= a;\n"
              "        x <= words[~at[BITS-1:0]];\n"
              "        y <= b;\n"
              "        p <= x * y;\n"
              "        q <= q ^ p;\n"
              "    end\n"
              "endmodule\n");
    return failed;
}

static void write_program(const char *path, const char *body) {
    char text[256];
    snprintf(text, sizeof text, "#!/bin/sh\nrun='[ RUN      ]' ok='[       OK ]'\n%s\n", body);
    cli_write(path, text);
    assert_int_equal(chmod(path, 0755), 0);
}

static void assert_last_line(const cli_result *result, int status, const char *line) {
    const size_t length = strlen(result->out);
    cli_assert_holds(result->out, line);
    assert_string_equal(result->out + length - strlen(line), line);
    assert_int_equal(result->status, status);
}

static void the_runner_counts_every_kind_of_failure(void **state) {
    (void)state;
    cli_write("scripts/budgets.txt", "");
    write_program("good", "echo \"$run\"; echo \"$ok\"; echo \"$run\"; echo \"$ok\"");
    write_program("crashes", "echo \"$run\"; kill -KILL $$");
    write_program("hangs", "echo \"$run\"; exec sleep 60");
    write_program("leaks", "echo \"$run\"; echo \"$ok\"; exit 1");
    write_program("idle", "exit 0");
    assert_last_line(SCRIPT("scripts/test/test.sh", "everyday", "./good"), 0,
                     "\n2 passed, 0 failed\n");
    assert_last_line(SCRIPT("TEST_TIMEOUT=2", "scripts/test/test.sh", "everyday", "./hangs",
                            "./good", "./crashes", "./leaks", "./idle", "./absent"),
                     1, "\n3 passed, 5 failed\n");
    assert_last_line(
        SCRIPT("TEST_SEED=7", "BUILD=b", "scripts/test/test.sh", "everyday", "./leaks"), 1,
        "to replay: TEST_SUITE=everyday TEST_SEED=7 BUILD=b ./leaks\n"
        "1 passed, 1 failed\n");
}

static void the_runner_runs_as_many_at_once_as_jobs_says(void **state) {
    (void)state;
    cli_write("scripts/budgets.txt", "");
    cli_succeeds("mkdir", WORDS("arrived"));
    static const char waits_for_three[] =
        "echo \"$run\"; touch arrived/$$\n"
        "until [ $(ls arrived | wc -l) = 3 ]; do sleep 0.1; done; echo \"$ok\"";
    static const char wants_no_company[] =
        "echo \"$run\"; mkdir taken && sleep 0.3 && rmdir taken && echo \"$ok\"";
    static const char *const runs[][2] = {{"JOBS=3", waits_for_three},
                                          {"JOBS=1", wants_no_company}};
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        write_program("one", runs[i][1]);
        write_program("two", runs[i][1]);
        write_program("three", runs[i][1]);
        assert_last_line(SCRIPT(runs[i][0], "TEST_TIMEOUT=30", "scripts/test/test.sh", "everyday",
                                "./one", "./two", "./three"),
                         0, "\n3 passed, 0 failed\n");
    }
}

static void a_budget_fails_one_cell_over(void **state) {
    (void)state;
    cli_write("scripts/budgets.txt",
              "wide ice40 full luts=120 ffs=119 no_such_field=5 luts>=120 ffs>=121 no_such_truth\n"
              "wide xc7 manual luts=0\n");
    assert_last_line(SCRIPT("scripts/test/test.sh", "full"), 1, "\n2 passed, 4 failed\n");
}

static void a_top_with_too_many_pins_is_placed_but_counted_bare(void **state) {
    (void)state;
    const cli_result *result =
        SCRIPT("PRESET=wide", "TARGET=ice40", "scripts/synth/synth_table.sh");
    assert_string_equal(result->err, "");
    cli_succeeds("jq", WORDS("-e", ".luts == 120 and .ffs == 120 and .fmax_mhz > 50",
                             "build/synth/wide-ice40.json"));
}

static void what_the_rtl_refuses_is_not_synthesised(void **state) {
    (void)state;
    cli_write("sim/presets.txt", "refused refused\n");
    cli_write("rtl/top/refused.v", "module limits; ERROR_it_cannot_be bad (); endmodule\n"
                                   "module refused (input wire d, output wire q);\n"
                                   "    limits limits ();\n"
                                   "    assign q = d;\n"
                                   "endmodule\n");
    static const char *const flows[][2] = {{"ecp5", "--no-place"},
                                           {"ice40", "--no-place"},
                                           {"xc7", "--no-place"},
                                           {"xc7", "--blocks"}};
    for (size_t i = 0; i < sizeof flows / sizeof *flows; i++) {
        const cli_result *result =
            SCRIPT("scripts/synth/synth.sh", "refused", flows[i][0], flows[i][1]);
        assert_int_equal(result->status, 2);
        cli_assert_holds(result->err, "ERROR_it_cannot_be");
    }
}

static void synthesis_takes_parameters_and_keeps_the_results_apart(void **state) {
    (void)state;
    cli_succeeds("mkdir", WORDS("-p", "build/tools"));
    cli_succeeds("cp", WORDS(VIDSCALE_BUILD "/tools/synth_params", "build/tools"));
    /* The tool knows the real presets, so this top has the names of one of them. */
    cli_write("sim/presets.txt", "default xy_scaler TAPS=6 KERNEL=lanczos3\n");
    cli_write("rtl/top/xy_scaler.v",
              "module xy_scaler #(parameter TAPS = 2, parameter [63:0] KERNEL = \"nearest\")\n"
              "    (input wire clk, input wire [15:0] d, output reg [15:0] q);\n"
              "    always @(posedge clk) q <= KERNEL == \"kaiser\" ? q[TAPS:0] ^ d[TAPS:0] : 0;\n"
              "endmodule\n");
    assert_string_equal(SCRIPT("ARGS=--param=KERNEL=kaiser --param 'TAPS=08'", "TARGET=ice40",
                               "scripts/synth/synth_table.sh")
                            ->err,
                        "");
    cli_succeeds("jq",
                 WORDS("-e", ".ffs == 9", "build/synth/default+TAPS=8+KERNEL=kaiser-ice40.json"));
    assert_int_not_equal(access("build/synth/default-ice40", F_OK), 0);

    static const char *const refusals[][2] = {
        {"ARGS=--kernel bicubic", "only --param NAME=VALUE, not '--kernel'"},
        {"ARGS=--param", "only --param NAME=VALUE"},
        {"ARGS=--param TAP=8", "no parameter 'TAP'"},
        {"ARGS=--param TAPS=13", "from 2 to 12"},
        {"ARGS=--param 'KERNEL=area; stat'", "KERNEL must be one of"},
        {"ARGS=--param TAPS=4 --param TAPS=6", "TAPS is set twice"},
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        const cli_result *result = SCRIPT(refusals[i][0], "scripts/synth/synth_table.sh");
        cli_assert_holds(result->err, refusals[i][1]);
        assert_int_equal(result->status, 2);
    }
}

static void luts_include_rams_shifters_and_inverters(void **state) {
    (void)state;
    cli_write("stat.txt", " Number of cells: 9\n LUT6 1\n INV 2\n SRL16E 4\n RAM32M 2\n CARRY4 7\n"
                          " FDRE 3\n RAMB18E1 3\n RAMB36E1 1\n DSP48E1 5\n");
    assert_string_equal(SCRIPT("awk", "-f", "scripts/synth/count_cells.awk", "stat.txt")->out,
                        "{\"luts\": 15, \"ffs\": 3, \"brams\": 2.5, \"dsps\": 5}\n");
    cli_write("stat.txt", " 19 ports\n 12 cells\n 5 $scopeinfo\n 4 LUT2\n 2 FDRE\n 1 RAMB18E1\n");
    assert_string_equal(SCRIPT("awk", "-f", "scripts/synth/count_cells.awk", "stat.txt")->out,
                        "{\"luts\": 4, \"ffs\": 2, \"brams\": 0.5, \"dsps\": 0}\n");
    cli_write("stat.txt", " 20 cells\n 1 LUT4\n 2 ALU\n 1 RAM16SDP4\n 3 MUX2_LUT5\n 4 DFFRE\n"
                          " 1 DPX9B\n 2 SDPB\n 1 SPX9\n 3 MULT9X9\n 1 MULT18X18\n 1 MULT36X36\n");
    assert_string_equal(SCRIPT("awk", "-f", "scripts/synth/count_cells.awk", "stat.txt")->out,
                        "{\"luts\": 9, \"ffs\": 4, \"brams\": 4, \"dsps\": 6.5}\n");
    cli_write("stat.txt", " Number of cells: 1\n $mul 1\n");
    assert_int_equal(SCRIPT("awk", "-f", "scripts/synth/count_cells.awk", "stat.txt")->status, 2);
}

/* What is made of a report of 100 MHz, for a netlist of one cell. */
static const char *trusted_rate(const char *target, const char *cell) {
    char netlist[256];
    snprintf(netlist, sizeof netlist, "[{\"modules\": {\"top\": {\"cells\": [%s]}}}]", cell);
    cli_write("report.json", "{\"fmax\": {\"clk\": {\"achieved\": 100}}}");
    return cli_succeeds("jq",
                        WORDS("-cs", "--arg", "target", target, "--arg", "top", "top", "--arg",
                              "part", "P", "--argjson", "seeds", "1", "--argjson", "netlist",
                              netlist, "-f", "scripts/synth/clock_rate.jq", "report.json"))
        ->out;
}

static void a_clock_rate_that_leaves_out_the_dsps_is_not_passed_on(void **state) {
    (void)state;
    static const char *const rows[][3] = {
        {"gowin", "{\"type\": \"LUT4\"}", "\"fmax_mhz\":100,"},
        {"gowin", "{\"type\": \"MULT9X9\"}", "\"P\",\"note\":\"placed; no rate"},
        {"ecp5", "{\"type\": \"MULT18X18D\"}", "\"fmax_mhz\":100,"},
        {"up5k", "{\"type\": \"SB_MAC16\", \"connections\": {\"CLK\": [2]}}",
         "\"fmax_mhz\":47.39,"},
        {"up5k", "{\"type\": \"SB_MAC16\", \"connections\": {\"CLK\": [\"0\"]}}",
         "\"P\",\"note\":\"placed; no rate"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        cli_assert_holds(trusted_rate(rows[i][0], rows[i][1]), rows[i][2]);
    }
}

/* In the real build folder, where Gowin's tools are installed once. */
static const char *product_row(const char *preset, const char *target) {
    static const char real_build[] = "BUILD=" VIDSCALE_BUILD;
    cli_write("sim/presets.txt", "test-dsp product\n"
                                 "test-logic product USE_DSP=0 BITS=3\n"
                                 "test-no-dsp product USE_DSP=0 WIDTH=6\n"
                                 "test-too-big product WIDTH=16 BITS=16\n");
    return cli_succeeds("env", WORDS(real_build, preset, target, "scripts/synth/synth_table.sh"))
        ->out;
}

static void an_up5k_is_placed_or_says_what_is_over(void **state) {
    (void)state;
    cli_assert_holds(product_row("PRESET=test-dsp", "TARGET=up5k"), "ns added for the DSPs");
    cli_assert_holds(product_row("PRESET=test-too-big", "TARGET=up5k"),
                     " 256     1  does not fit: needs 256 of 30 RAMs\n");
    cli_write("scripts/budgets.txt", "test-dsp+WIDTH=8 up5k full dsps=1 fits fmax_mhz>=27\n"
                                     "test-dsp+BITS=14 up5k full dsps=1 fits fmax_mhz>=27\n");
    assert_last_line(SCRIPT("scripts/test/test.sh", "full"), 1, "\n4 passed, 2 failed\n");
}

static void a_gowin_is_placed_or_says_what_is_over(void **state) {
    (void)state;
    cli_assert_holds(product_row("PRESET=test-dsp", "TARGET=gowin"), " 1     1  placed; no rate");
    cli_assert_holds(product_row("PRESET=test-too-big", "TARGET=gowin"),
                     " 64     1  does not fit: needs 64 of 46 RAMs\n");
    cli_assert_holds(product_row("PRESET=test-no-dsp", "TARGET=gowin"),
                     "no rate, as nextpnr has no delays for the second port");
    product_row("PRESET=test-logic", "TARGET=gowin");
    static const char results[] = VIDSCALE_BUILD "/synth/test-logic-gowin.json";
    cli_succeeds("jq", WORDS("-e", ".dsps == 0 and .fmax_mhz > 50", results));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_runner_counts_every_kind_of_failure),
        cmocka_unit_test(the_runner_runs_as_many_at_once_as_jobs_says),
        cmocka_unit_test(a_budget_fails_one_cell_over),
        cmocka_unit_test(a_top_with_too_many_pins_is_placed_but_counted_bare),
        cmocka_unit_test(what_the_rtl_refuses_is_not_synthesised),
        cmocka_unit_test(synthesis_takes_parameters_and_keeps_the_results_apart),
        cmocka_unit_test(luts_include_rams_shifters_and_inverters),
        cmocka_unit_test(a_clock_rate_that_leaves_out_the_dsps_is_not_passed_on),
    };
    const struct CMUnitTest slow_tests[] = {
        cmocka_unit_test(an_up5k_is_placed_or_says_what_is_over),
        cmocka_unit_test(a_gowin_is_placed_or_says_what_is_over),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder) +
           (suite_is_full() ? cmocka_run_group_tests(slow_tests, set_up, cli_leave_folder) : 0);
}
