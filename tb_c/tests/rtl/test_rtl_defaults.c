/* The parameters whose defaults follow from others have the values that the datasheets give. No
 * simulation would notice a wrong one: the bench sets some of them itself, and its own ports are
 * wide enough for any design. */
#include <stdio.h>
#include <stdlib.h>

#include "os/places.h"
#include "tests/support/rtl_batch.h"

/* Only the top's own file is read, which makes this quick. */
static void assert_default(const char *top, const char *values, const char *name,
                           unsigned expected) {
    static const char print[] =
        "iverilog -g2005 -i -o user.vvp -s user user.v \"$0/top/$1.v\" && vvp user.vvp";
    char text[256];
    snprintf(text, sizeof text,
             "module user; %s #(%s) scaler (); initial $display(scaler.%s); endmodule\n", top,
             values, name);
    cli_write("user.v", text);
    const char *found = cli_succeeds("sh", WORDS("-c", print, places_find().rtl, top))->out;
    if (strtoul(found, NULL, 10) != expected) {
        fail_msg("%s #(%s) should have a %s of %u, not %s", top, values, name, expected, found);
    }
}

/* The bits are those of a beat of two pixels with 10-bit samples, in whole bytes. */
static const struct {
    const char *name;
    unsigned channels, beat_bits;
} formats[] = {
    {"gray", 1, 24}, {"yuv420", 2, 40}, {"yuv422", 2, 40}, {"yuv444", 3, 64}, {"rgb", 3, 64},
};

static void the_format_gives_engines_and_widths(void **state) {
    (void)state;
    static const char *const tops[] = {"vidscale_axis", "vidscale_axi", "vidscale_avalon",
                                       "vidscale_fixed"};
    for (size_t t = 0; t < COUNT(tops); t++) {
        for (size_t f = 0; f < COUNT(formats); f++) {
            const char *other = formats[(f + 1) % COUNT(formats)].name;
            char from[128];
            char to[128];
            snprintf(from, sizeof from, ".DATA_WIDTH(10), .PPC(2), .FORMAT(\"%s\")",
                     formats[f].name);
            snprintf(to, sizeof to,
                     ".DATA_WIDTH(10), .PPC(2), .FORMAT(\"%s\"), .OUT_FORMAT(\"%s\")", other,
                     formats[f].name);
            assert_default(tops[t], from, "ENGINES", formats[f].channels);
            assert_default(tops[t], from, "TDATA_WIDTH", formats[f].beat_bits);
            assert_default(tops[t], from, "OUT_TDATA_WIDTH", formats[f].beat_bits);
            assert_default(tops[t], to, "OUT_TDATA_WIDTH", formats[f].beat_bits);
        }
        const char *alpha = ".DATA_WIDTH(10), .PPC(2), .FORMAT(\"rgba\")";
        assert_default(tops[t], alpha, "ENGINES", 4);
        assert_default(tops[t], alpha, "TDATA_WIDTH", 80);
    }
    assert_default("vidscale_fixed", ".PPC(2), .FORMAT(\"rgb565\")", "TDATA_WIDTH", 32);
    assert_default("vidscale_fixed", ".PPC(2), .OUT_FORMAT(\"rgb565\")", "OUT_TDATA_WIDTH", 32);
}

static void a_live_pixel_is_not_padded(void **state) {
    (void)state;
    for (size_t f = 0; f < COUNT(formats); f++) {
        char values[128];
        snprintf(values, sizeof values, ".DATA_WIDTH(10), .FORMAT(\"%s\")", formats[f].name);
        assert_default("vidscale_live", values, "ENGINES", formats[f].channels);
        assert_default("vidscale_live", values, "PIXEL_WIDTH", 10 * formats[f].channels);
    }
}

static void the_taps_are_as_many_as_the_kernel_is_wide(void **state) {
    (void)state;
    static const struct {
        const char *name;
        unsigned taps;
    } kernels[VIDSCALE_KERNELS] = {
        {"nearest", 2},  {"bilinear", 2}, {"area", 2},     {"sharp", 2},   {"bicubic", 4},
        {"mitchell", 4}, {"lanczos2", 4}, {"lanczos3", 6}, {"hamming", 6}, {"kaiser", 6},
    };
    for (size_t k = 0; k < COUNT(kernels); k++) {
        char values[128];
        snprintf(values, sizeof values, ".KERNEL(\"%s\")", kernels[k].name);
        assert_default("vidscale_fixed", values, "TAPS", kernels[k].taps);
        assert_default("vidscale_display", values, "V_TAPS", kernels[k].taps);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_format_gives_engines_and_widths),
        cmocka_unit_test(a_live_pixel_is_not_padded),
        cmocka_unit_test(the_taps_are_as_many_as_the_kernel_is_wide),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
