/* A bad parameter stops elaboration, in each tool, with a name that says what is wrong. Good ones
 * do not, however they are written. */
#include <stdio.h>
#include <string.h>

#include "bench/build/recipe.h"
#include "os/places.h"
#include "tests/support/axis_batch.h"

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
    {"xy_scaler", "log2_line_width", "11"},
    {"xy_scaler", "KERNEL", "\"sinc\""},
    {"xy_scaler", "ANTIALIAS", "2"},
    {"xy_scaler", "USE_DSP", "2"},
    {"xy_scaler", "LEAN", "2"},
    {"xy_scaler", "VERTICAL_FIRST", "2"},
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
    {"vidscale_axis", "TIMEOUT", "32'hffffffff"},
    {"vidscale_axis", "TILES", "2"},
    {"vidscale_fixed", "IN_WIDTH", "0"},
    {"vidscale_live", "IN_LINE_WIDTH", "0"},
    {"vidscale_live", "MEMORY_SOURCE", "2"},
    {"xga_to_wvga", "H_SYNC", "0"},
    {"xga_to_wvga", "H_START", "201"},
    {"xga_to_wvga", "V_SYNC", "0"},
    {"xga_to_wvga", "V_START", "23"},
};

/* More for vidscale_fixed, most of them values that do not go together. Its input is 1280x720
 * unless they say. */
static const struct {
    const char *values, *name;
} bad_sizes[] = {
    {".IN_WIDTH(65536)", "IN_WIDTH"},
    {".IN_HEIGHT(0)", "IN_HEIGHT"},
    {".IN_HEIGHT(65536)", "IN_HEIGHT"},
    {".OUT_WIDTH(-1)", "OUT_WIDTH"},
    {".OUT_WIDTH(65536)", "OUT_WIDTH"},
    {".OUT_HEIGHT(0)", "OUT_HEIGHT"},
    {".OUT_HEIGHT(65536)", "OUT_HEIGHT"},
    {".CROP_X(1)", "CROP_X_and_CROP_WIDTH"},
    {".CROP_X(1), .CROP_WIDTH(1280)", "CROP_X_and_CROP_WIDTH"},
    {".CROP_X(2147483647), .CROP_WIDTH(8)", "CROP_X_and_CROP_WIDTH"},
    {".CROP_WIDTH(-8)", "CROP_X_and_CROP_WIDTH"},
    {".CROP_HEIGHT(721)", "CROP_Y_and_CROP_HEIGHT"},
    {".CROP_Y(-1), .CROP_HEIGHT(8)", "CROP_Y_and_CROP_HEIGHT"},
    {".FORMAT(\"yuv422\"), .IN_WIDTH(9)", "every_WIDTH_and_CROP_X"},
    {".FORMAT(\"yuv422\"), .OUT_WIDTH(9)", "every_WIDTH_and_CROP_X"},
    {".FORMAT(\"yuv420\"), .CROP_WIDTH(9)", "every_WIDTH_and_CROP_X"},
    {".FORMAT(\"yuv420\"), .CROP_X(1), .CROP_WIDTH(8)", "every_WIDTH_and_CROP_X"},
    {".FORMAT(\"yuv420\"), .IN_HEIGHT(1)", "every_HEIGHT_and_CROP_Y"},
    {".FORMAT(\"yuv420\"), .OUT_HEIGHT(9)", "every_HEIGHT_and_CROP_Y"},
    {".FORMAT(\"yuv420\"), .CROP_HEIGHT(9)", "every_HEIGHT_and_CROP_Y"},
    {".FORMAT(\"yuv420\"), .CROP_Y(1), .CROP_HEIGHT(8)", "every_HEIGHT_and_CROP_Y"},
    {".OUT_FORMAT(\"yuv422\"), .OUT_WIDTH(9)", "every_WIDTH_and_CROP_X"},
    {".OUT_FORMAT(\"yuv420\"), .CANVAS(1), .WINDOW_WIDTH(9)", "every_WIDTH_and_CROP_X"},
    {".OUT_FORMAT(\"yuv420\"), .CANVAS(1), .WINDOW_HEIGHT(9)", "every_HEIGHT_and_CROP_Y"},
    {".FORMAT(\"yuv422\"), .CANVAS(1), .WINDOW_X(1), .WINDOW_WIDTH(8)", "WINDOW_X"},
    {".FORMAT(\"yuv420\"), .CANVAS(1), .WINDOW_Y(1), .WINDOW_HEIGHT(8)", "WINDOW_Y"},
    {".CANVAS(1), .WINDOW_X(1), .FIT(\"contain\")", "WINDOW_X_and_WINDOW_WIDTH"},
    {".CANVAS(1), .WINDOW_HEIGHT(1081)", "WINDOW_Y_and_WINDOW_HEIGHT"},
    {".SUBPIXEL(1), .CROP_X(1), .CROP_WIDTH(327680)", "CROP_X_and_CROP_WIDTH"},
    {".FIT(\"cover\"), .OUT_HEIGHT(0)", "OUT_HEIGHT"},
    {".FIT(\"integer\"), .IN_WIDTH(0)", "IN_WIDTH"},
    {".FIT(\"fill\")", "FIT"},
    {".BACKGROUND(-1)", "BACKGROUND"},
    {".CANVAS(2)", "CANVAS"},
    {".VERTICAL_FIRST(2)", "VERTICAL_FIRST"},
};

/* Stages that cannot be built. test_bench_design.c has the design refuse them too. */
static const struct {
    const char *top, *values, *name;
} bad_stages[] = {
    {"vidscale_axis", ".OUT_FORMAT(\"yuv\")", "OUT_FORMAT_must"},
    {"vidscale_axi", ".MATRIX(\"bt470\")", "MATRIX_must"},
    {"vidscale_avalon", ".FULL_RANGE(2)", "FULL_RANGE_must"},
    {"vidscale_axis", ".CLAMP(\"tv\")", "CLAMP_must"},
    {"xy_scaler", ".CLAMP(\"tv\")", "CLAMP_must"},
    {"vidscale_live", ".CLAMP(\"tv\")", "CLAMP_must"},
    {"vidscale_axi", ".CANVAS(2)", "CANVAS_must"},
    {"vidscale_axis", ".SUBPIXEL(2)", "SUBPIXEL_must"},
    {"vidscale_avalon", ".INTERLACED(2)", "INTERLACED_must"},
    {"vidscale_axi", ".FORMAT(\"rgb565\")", "only_vidscale_fixed_has_rgb565"},
    {"vidscale_axis", ".OUT_FORMAT(\"rgb565\")", "only_vidscale_fixed_has_rgb565"},
    {"vidscale_axi", ".OUT_FORMAT(\"rgba\")", "rgba_must_be_both"},
    {"vidscale_axis", ".FORMAT(\"rgba\"), .OUT_FORMAT(\"rgb\")", "rgba_must_be_both"},
    {"vidscale_live", ".FORMAT(\"rgba\")", "FORMAT_must"},
    {"vidscale_axis", ".FORMAT(\"rgba\"), .ENGINES(3)", "ENGINES_must_be_4"},
    {"vidscale_axi", ".FORMAT(\"yuv422\"), .OUT_FORMAT(\"yuv420\"), .ENGINES(1)",
     "ENGINES_1_needs_OUT_FORMAT"},
    {"vidscale_axis", ".CLAMP(\"sdi\"), .DATA_WIDTH(7)", "CLAMP_needs"},
    {"xy_scaler", ".CLAMP(\"legal\"), .dw(4)", "CLAMP_needs"},
    {"vidscale_axi", ".OUT_FORMAT(\"gray\"), .DATA_WIDTH(7)", "converting_to_or_from_rgb_needs"},
    {"vidscale_axis", ".FORMAT(\"yuv420\"), .OUT_FORMAT(\"rgb\"), .DATA_WIDTH(4)",
     "converting_to_or_from_rgb_needs"},
    {"vidscale_axis", ".WINDOW_WIDTH(8)", "a_WINDOW_or_BACKGROUND_needs_CANVAS"},
    {"vidscale_axis", ".BACKGROUND(1)", "a_WINDOW_or_BACKGROUND_needs_CANVAS"},
    {"xy_scaler", ".ANTIRING(2)", "ANTIRING_must"},
    {"vidscale_fixed", ".LINEAR_LIGHT(2)", "LINEAR_LIGHT_must"},
    {"vidscale_live", ".LINEAR_LIGHT(1)", "LINEAR_LIGHT_needs_rgb"},
    {"vidscale_axis", ".LINEAR_LIGHT(1), .OUT_FORMAT(\"gray\")", "LINEAR_LIGHT_needs_rgb"},
    {"vidscale_axis", ".LINEAR_LIGHT(1), .FORMAT(\"rgba\")", "LINEAR_LIGHT_needs_rgb"},
    {"xy_scaler", ".LINEAR_LIGHT(1), .dw(5)", "LINEAR_LIGHT_needs_a_DATA_WIDTH"},
    {"xy_scaler", ".LINEAR_LIGHT(1), .dw(13)", "LINEAR_LIGHT_needs_a_DATA_WIDTH"},
    {"vidscale_axi", ".ADAPTIVE(\"both\")", "ADAPTIVE_must"},
    {"vidscale_axi", ".ADAPTIVE(\"x\"), .FORMAT(\"yuv444\")", "ADAPTIVE_needs_rgb"},
    {"xy_scaler", ".ADAPTIVE(\"x\")", "ADAPTIVE_x_needs_COEFFS"},
    {"vidscale_axis", ".ADAPTIVE(\"y\")", "ADAPTIVE_y_needs_V_COEFFS"},
    {"vidscale_display", ".H_ACTIVE(8193)", "H_ACTIVE_must"},
    {"vidscale_display", ".V_ACTIVE(3)", "V_ACTIVE_must"},
    {"vidscale_display", ".H_FRONT(0)", "H_FRONT_H_SYNC_and_H_BACK_must"},
    {"vidscale_display", ".H_SYNC(4096)", "H_FRONT_H_SYNC_and_H_BACK_must"},
    {"vidscale_display", ".H_BACK(-1)", "H_FRONT_H_SYNC_and_H_BACK_must"},
    {"vidscale_display", ".V_FRONT(0)", "V_FRONT_V_SYNC_and_V_BACK_must"},
    {"vidscale_display", ".V_SYNC(0)", "V_FRONT_V_SYNC_and_V_BACK_must"},
    {"vidscale_display", ".V_BACK(4096)", "V_FRONT_V_SYNC_and_V_BACK_must"},
    {"vidscale_display", ".SYNC_HIGH(2)", "SYNC_HIGH_must"},
    {"vidscale_display", ".IN_LINE_WIDTH(1)", "IN_LINE_WIDTH_must"},
    {"vidscale_display", ".BUFFER_LINES(-1)", "BUFFER_LINES_must"},
    {"vidscale_display", ".BUFFER_LINES(1025)", "BUFFER_LINES_must"},
    {"vidscale_display", ".FIT(\"fill\")", "FIT_must"},
    {"vidscale_display", ".ASPECT_X(4)", "ASPECT_X_and_ASPECT_Y_must"},
    {"vidscale_display", ".ASPECT_X(4), .ASPECT_Y(4096)", "ASPECT_X_and_ASPECT_Y_must"},
    {"vidscale_display", ".BACKGROUND(25'h1000000)", "BACKGROUND_must"},
    {"vidscale_display", ".KERNEL(\"sinc\")", "KERNEL_must"},
    {"vidscale_display", ".TAPS(13)", "TAPS_must"},
    {"vidscale_display", ".DATA_WIDTH(17)", "(DATA_WIDTH|dw)_must"},
    {"vidscale_display", ".DATA_WIDTH(0)", "(DATA_WIDTH|dw)_must"},
    {"vidscale_display", ".H_ACTIVE(0)", "H_ACTIVE_must"},
    {"vidscale_axis", ".CANVAS(1), .WINDOW_Y(-1)", "every_WINDOW_number_must"},
    {"vidscale_axis", ".CANVAS(1), .BACKGROUND(25'h1000000)", "BACKGROUND_must"},
};

static const file_path here = {"."};
static vidscale_error error;

/* Unpacks the RTL here, and makes the command that gives it and user.v to the tool. */
static void prepare(const char *const *tool, recipe *rtl, command *line) {
    assert_true(recipe_add_tree(rtl, places_find().rtl, "*.v", &error));
    assert_true(recipe_unpack(rtl, &here, &error));
    command_add_list(line, tool);
    COMMAND_ADD(line, "user.v");
    recipe_list(rtl, "*", line);
}

static void write_user(const char *instance) {
    char text[512];
    snprintf(text, sizeof text, "module user; %s scaler (); endmodule\n", instance);
    cli_write("user.v", text);
}

/* The missing module's name must begin with `name` and `verb`. */
static void assert_refused(command *line, const char *top, const char *values, const char *name,
                           const char *verb) {
    char text[128];
    snprintf(text, sizeof text, "%s #(%s)", top, values);
    write_user(text);
    assert_false(process_run(line, &here, &error));
    /* The tops share one check of the depth, which has both of its names. */
    snprintf(text, sizeof text, "ERROR_(DATA_WIDTH_or_)?%s%s", name, verb);
    if (cli_run("grep", WORDS("-qE", text, PROCESS_LOG))->status != 0) {
        fail_msg("%s gave no %s: %s", values, text, error.text);
    }
}

/* Tries every bad value, or else the first of each top. The full suite adds the bad sizes and
 * stages. */
static void refuses(const char *const *tool, bool every_value) {
    recipe rtl = {0};
    command line = {0};
    prepare(tool, &rtl, &line);
    for (size_t i = 0; i < COUNT(bad); i++) {
        if (!every_value && i > 0 && strcmp(bad[i].top, bad[i - 1].top) == 0) {
            continue;
        }
        char value[64];
        snprintf(value, sizeof value, ".%s(%s)", bad[i].name, bad[i].value);
        assert_refused(&line, bad[i].top, value, bad[i].name, "_must");
    }
    for (size_t i = 0; suite_is_full() && i < COUNT(bad_sizes); i++) {
        assert_refused(&line, "vidscale_fixed", bad_sizes[i].values, bad_sizes[i].name, "_must");
    }
    for (size_t i = 0; suite_is_full() && i < COUNT(bad_stages); i++) {
        assert_refused(&line, bad_stages[i].top, bad_stages[i].values, bad_stages[i].name, "");
    }
    recipe_free(&rtl);
}

static void in_verilator(void **state) {
    (void)state;
    refuses(WORDS("verilator", "--lint-only", "-Wno-fatal", "--top-module", "user"),
            suite_is_full());
}

static void in_icarus(void **state) {
    (void)state;
    refuses(WORDS("iverilog", "-g2005", "-t", "null", "-s", "user"), true);
}

static void in_yosys(void **state) {
    (void)state;
    refuses(WORDS("yosys", "-q", "-f", "verilog -defer", "-p", "hierarchy -check -top user"), true);
}

/* The last value inside each limit that no simulation uses. */
static void the_limits_themselves_are_allowed(void **state) {
    (void)state;
    static const char *const instances[] = {
        "xy_scaler #(.line_width(1023), .log2_line_width(9))",
        "xy_scaler #(.line_width(1024), .log2_line_width(10))",
        "xy_scaler #(.line_width(1025), .log2_line_width(11))",
        "xga_to_wvga #(.H_SYNC(200), .H_START(200), .V_SYNC(22), .V_START(22))",
        "vidscale_display #(.KERNEL(\"area\"), .H_ACTIVE(8), .V_ACTIVE(4), .IN_LINE_WIDTH(2), "
        ".H_FRONT(1), .H_SYNC(1), .H_BACK(1), .V_FRONT(1), .V_SYNC(1), .V_BACK(1))",
        "vidscale_display #(.KERNEL(\"area\"), .H_ACTIVE(8192), .V_ACTIVE(8192), "
        ".IN_LINE_WIDTH(8192), .H_SYNC(4095), .V_BACK(4095), .ASPECT_X(4095), .ASPECT_Y(4095))",
    };
    recipe rtl = {0};
    command line = {0};
    prepare(WORDS("iverilog", "-g2005", "-t", "null", "-s", "user"), &rtl, &line);
    for (size_t i = 0; i < COUNT(instances); i++) {
        write_user(instances[i]);
        if (!process_run(&line, &here, &error)) {
            fail_msg("%s is refused: %s", instances[i], error.text);
        }
    }
    recipe_free(&rtl);
}

#define SIZED_CORE                                                                                 \
    "#(.FORMAT(\"yuv422\"), .DATA_WIDTH(2'd3), .LINE_WIDTH(4'd14), .ENGINES(2'd2), .TAPS(2'd3),"   \
    " .V_TAPS(2'd2), .PHASES(3'd7), .V_PHASES(2'd3), .ANTIALIAS(1'd0), .USE_DSP(1'd1),"            \
    " .COEFF_SETS(2'd3), "

/* Every number is as narrow as it can be, as when it comes from a user's own sized parameter. */
static const struct {
    bool everyday;
    const char *instance;
} sized[] = {
    {false, "xga_to_wvga #(.H_SYNC(5'd20), .H_START(6'd46), .V_SYNC(2'd3), .V_START(5'd20))"},
    {true, "streamScaler #(3'd7, 2'd3, 3'd7, 3'd7, 3'd7, 3'd7, 3'd7, 3'd7, 2'd3, 4'd15, 2'd3, "
           "4'd8, 5'd18, 2'd2, 1'd1)"},
    {false, "xy_scaler #(.dw(2'd3), .line_width(4'd15), .log2_line_width(3'd4), .TAPS(3'd7), "
            ".V_TAPS(2'd3), .PHASES(3'd7), .V_PHASES(2'd3), .ANTIALIAS(1'd0), .USE_DSP(1'd1))"},
    {false, "vidscale_axis " SIZED_CORE ".PPC(2'd2))"},
    {false, "vidscale_fixed #(4'd14, 3'd6, 4'd15, 2'd3, \"gray\", 2'd3, 2'd2, \"bicubic\", 1'd1, "
            "1'd1, \"jpeg\", 2'd3, 1'd1, 3'd7, 2'd3, 6'd63)"},
    {false,
     "vidscale_axis " SIZED_CORE ".OUT_FORMAT(\"yuv420\"), .FULL_RANGE(1'd1), .CANVAS(1'd1), "
     ".SUBPIXEL(1'd1), .INTERLACED(1'd1), .WINDOW_X(2'd2), .WINDOW_WIDTH(3'd6), "
     ".BACKGROUND(8'd255))"},
    {false, "vidscale_axi " SIZED_CORE ".OUT_FORMAT(\"gray\"), .FULL_RANGE(1'd1), .CANVAS(1'd1), "
            ".SUBPIXEL(1'd1), .INTERLACED(1'd1))"},
    {true, "vidscale_axi " SIZED_CORE ".PPC(1'd1))"},
    {true, "vidscale_avalon " SIZED_CORE ".PPC(1'd1))"},
    {false, "vidscale_live " SIZED_CORE ".MEMORY_SOURCE(1'd1), .IN_LINE_WIDTH(4'd14))"},
};

/* Writes the totals for user.v to `path`: bits of RAM, and cells by kind and width. */
static void list_cells(const char *path) {
    static const char list[] =
        "yosys -q -f 'verilog -defer' -p 'hierarchy -check -top user; proc; opt_expr;"
        " tee -q -o stat.txt stat -width' user.v \"$0\"/*/*.v &&"
        " tac stat.txt | sed '/memory bits/q' | grep -E '[$]|memory bits' > \"$1\"";
    assert_string_equal(cli_succeeds("sh", WORDS("-c", list, places_find().rtl, path))->err, "");
}

static void a_sized_value_is_as_good_as_a_plain_one(void **state) {
    (void)state;
    static const char lint[] =
        "iverilog -g2005 -t null -s user user.v \"$0\"/*/*.v && verilator --lint-only"
        " -Wno-PINMISSING --top-module user user.v \"$0\"/*/*.v";
    for (size_t i = 0; i < COUNT(sized); i++) {
        if (!sized[i].everyday && !suite_is_full()) {
            continue;
        }
        write_user(sized[i].instance);
        cli_succeeds("sh", WORDS("-c", lint, places_find().rtl));
        list_cells("sized.txt");
        cli_succeeds("sed", WORDS("-i", "s/[0-9]'d//g", "user.v"));
        list_cells("plain.txt");
        cli_succeeds("diff", WORDS("sized.txt", "plain.txt"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_verilator),
        cmocka_unit_test(in_icarus),
        cmocka_unit_test(in_yosys),
        cmocka_unit_test(the_limits_themselves_are_allowed),
        cmocka_unit_test(a_sized_value_is_as_good_as_a_plain_one),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
