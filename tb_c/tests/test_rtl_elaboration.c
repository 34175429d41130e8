/* A bad parameter stops elaboration, in each tool, with a name that says what is wrong. */
#include <stdio.h>

#include "bench/cache.h"
#include "rtl_batch.h"

static const struct {
    const char *top, *name, *value;
} bad[] = {
    {"xy_scaler", "dw", "0"},
    {"xy_scaler", "dw", "1"},
    {"xy_scaler", "dw", "17"},
    {"xy_scaler", "TAPS", "1"},
    {"xy_scaler", "TAPS", "13"},
    {"xy_scaler", "V_TAPS", "1"},
    {"xy_scaler", "V_TAPS", "13"},
    {"xy_scaler", "PHASES", "1"},
    {"xy_scaler", "PHASES", "257"},
    {"xy_scaler", "V_PHASES", "1"},
    {"xy_scaler", "V_PHASES", "257"},
    {"xy_scaler", "line_width", "0"},
    {"xy_scaler", "line_width", "70000"},
    {"xy_scaler", "log2_line_width", "9"},
    {"xy_scaler", "KERNEL", "\"sinc\""},
    {"xy_scaler", "ANTIALIAS", "2"},
    {"xy_scaler", "USE_DSP", "2"},
    {"streamScaler", "DATA_WIDTH", "0"},
    {"streamScaler", "CHANNELS", "0"},
    {"streamScaler", "BUFFER_SIZE", "1"},
    {"streamScaler", "FRACTION_BITS", "0"},
    {"streamScaler", "FRACTION_BITS", "15"},
    {"streamScaler", "SCALE_INT_BITS", "0"},
    {"streamScaler", "USE_DSP", "2"},
    {"vidscale_axis", "FORMAT", "\"yuv\""},
    {"vidscale_axis", "SITING", "\"paldv\""},
    {"vidscale_axis", "PPC", "0"},
    {"vidscale_axis", "PPC", "3"},
    {"vidscale_axis", "ENGINES", "2"},
    {"vidscale_axis", "COEFF_SETS", "9"},
    {"vidscale_live", "IN_LINE_WIDTH", "0"},
    {"vidscale_live", "MEMORY_SOURCE", "2"},
    {"xga_to_wvga", "H_SYNC", "0"},
    {"xga_to_wvga", "H_START", "201"},
    {"xga_to_wvga", "V_SYNC", "0"},
    {"xga_to_wvga", "V_START", "23"},
};

static void refuses_each(const char *const *tool) {
    vidscale_error error;
    recipe rtl = {0};
    assert_true(recipe_add_tree(&rtl, places_find().rtl, "*.v", &error));
    const file_path here = {"."};
    assert_true(recipe_unpack(&rtl, &here, &error));
    command line = {0};
    command_add_list(&line, tool);
    COMMAND_ADD(&line, "user.v");
    recipe_list(&rtl, "*", &line);

    for (size_t i = 0; i < COUNT(bad); i++) {
        char text[128];
        snprintf(text, sizeof text, "module user; %s #(.%s(%s)) scaler (); endmodule\n", bad[i].top,
                 bad[i].name, bad[i].value);
        cli_write("user.v", text);
        assert_false(process_run(&line, &here, &error));
        /* The tops share one check of the depth, which has both of its names. */
        snprintf(text, sizeof text, "ERROR_(DATA_WIDTH_or_)?%s_must", bad[i].name);
        if (cli_run("grep", WORDS("-qE", text, PROCESS_LOG))->status != 0) {
            fail_msg("%s=%s gave no %s: %s", bad[i].name, bad[i].value, text, error.text);
        }
    }
    recipe_free(&rtl);
}

static void in_verilator(void **state) {
    (void)state;
    refuses_each(WORDS("verilator", "--lint-only", "-Wno-fatal", "--top-module", "user"));
}

static void in_icarus(void **state) {
    (void)state;
    refuses_each(WORDS("iverilog", "-g2005", "-t", "null", "-s", "user"));
}

static void in_yosys(void **state) {
    (void)state;
    refuses_each(WORDS("yosys", "-q", "-f", "verilog -defer", "-p", "hierarchy -check -top user"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_verilator),
        cmocka_unit_test(in_icarus),
        cmocka_unit_test(in_yosys),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
