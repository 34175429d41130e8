/* A bad parameter stops elaboration, in each tool, with a name that says what is wrong. */
#include <stdio.h>

#include "bench/cache.h"
#include "rtl_batch.h"

static const char *const bad[][2] = {
    {"dw", "1"},
    {"dw", "17"},
    {"TAPS", "1"},
    {"TAPS", "13"},
    {"V_TAPS", "1"},
    {"V_TAPS", "13"},
    {"PHASES", "1"},
    {"PHASES", "257"},
    {"V_PHASES", "257"},
    {"line_width", "0"},
    {"line_width", "70000"},
    {"log2_line_width", "9"},
    {"KERNEL", "\"sinc\""},
    {"ANTIALIAS", "2"},
    {"USE_DSP", "2"},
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
        snprintf(text, sizeof text, "module user; xy_scaler #(.%s(%s)) scaler (); endmodule\n",
                 bad[i][0], bad[i][1]);
        cli_write("user.v", text);
        assert_false(process_run(&line, &here, &error));
        snprintf(text, sizeof text, "ERROR_%s_", bad[i][0]);
        if (cli_run("grep", WORDS("-q", text, PROCESS_LOG))->status != 0) {
            fail_msg("%s=%s gave no %s: %s", bad[i][0], bad[i][1], text, error.text);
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
