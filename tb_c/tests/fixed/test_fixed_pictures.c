/* vidscale_fixed gives the model's pixels, which are those of vidscale_axis, at the promised pace.
 * Each set of sizes is a build of its own, so most run in Icarus, on small pictures. */
#include <inttypes.h>
#include <stdio.h>

#include "design/tops/axis.h"
#include "tests/support/fixed_batch.h"

#define STALL_PERCENT 30

/* vidscale_axis is told only what a user would copy over. It keeps its six taps. */
static void assert_as_vidscale_axis(const rtl_batch *batch) {
    const vidscale_filter filter = design_filter(&batch->design);
    char description[128];
    snprintf(description, sizeof description, "axi KERNEL=%s LEAN=%d VERTICAL_FIRST=%d",
             vidscale_kernel_name(filter.x.kernel), filter.lean, filter.vertical_first);
    rtl_batch *axis = axis_new(&top_vidscale_axis, description, BENCH_ICARUS, 0);
    const bench_frame *frame = &batch->frames[0];
    assert_true(design_fit(&axis->design, frame->picture, &frame->settings, &axis->error));
    assert_true(design_model(&axis->design, &frame->settings, frame->picture, &axis->outputs[0],
                             &axis->error));
    io_assert_same(&batch->outputs[0], &axis->outputs[0]);
    batch_free(axis);
}

/* Two frames, since the second finds what the first has left in the RAMs. */
static void check(const char *description, bench_simulator simulator, unsigned stall_percent) {
    rtl_batch *batch = axis_new(&top_vidscale_fixed, description, simulator, stall_percent);
    fixed_add(batch);
    fixed_add(batch);
    batch_passes(batch);
    assert_as_vidscale_axis(batch);
    batch_free(batch);
}

static void in_icarus(void **state) {
    check(*state, BENCH_ICARUS, STALL_PERCENT);
}

static void in_verilator(void **state) {
    check(*state, BENCH_VERILATOR, STALL_PERCENT);
}

/* Each way along each axis. Twice and three times the size have steps with no remainder. */
static void every_kernel_goes_every_way(void **state) {
    (void)state;
    static const char *const sizes[] = {FIXED(7, 5, 16, 15), FIXED(22, 15, 7, 5),
                                        FIXED(8, 13, 11, 6), FIXED(14, 6, 7, 7)};
    for (int kernel = 0; kernel < VIDSCALE_KERNELS; kernel++) {
        for (size_t i = 0; i < COUNT(sizes); i++) {
            char description[256];
            snprintf(description, sizeof description, "%s FORMAT=gray KERNEL=%s", sizes[i],
                     vidscale_kernel_name((vidscale_kernel)kernel));
            check(description, BENCH_ICARUS, STALL_PERCENT);
        }
    }
}

/* Adds random sizes to the design, small ones often, and to every third a crop. */
static void check_random_sizes(rtl_batch *dice, const char *design) {
    enum {
        LARGEST = 24,
        TINY = 4
    };
    uint32_t sizes[4];
    for (size_t i = 0; i < COUNT(sizes); i++) {
        sizes[i] = axis_random_size(dice, i % 2 != 0, batch_random(dice, 0, 4) ? LARGEST : TINY);
    }
    const vidscale_picture shape = {.width = sizes[0], .height = sizes[1]};
    bench_frame frame = {.picture = &shape};
    if (batch_random(dice, 0, 2) == 0) {
        axis_crop(dice, &frame);
    }
    char description[256];
    snprintf(description, sizeof description,
             "%s IN_WIDTH=%" PRIu32 " IN_HEIGHT=%" PRIu32 " OUT_WIDTH=%" PRIu32
             " OUT_HEIGHT=%" PRIu32 " CROP_WIDTH=%" PRIu32 " CROP_HEIGHT=%" PRIu32
             " CROP_X=%" PRIu32 " CROP_Y=%" PRIu32,
             design, sizes[0], sizes[1], sizes[2], sizes[3], frame.settings.crop.width,
             frame.settings.crop.height, frame.settings.crop.x, frame.settings.crop.y);
    check(description, BENCH_ICARUS, batch_random(dice, 0, 1) * STALL_PERCENT);
}

/* From 7 columns on, or 8 without DSPs, a box has one line RAM, and a column takes that many clocks
 * to come round. With nothing to stall them, these lines follow each other with no gap. */
static void a_box_may_have_short_lines(void **state) {
    (void)state;
    static const char *const sizes[] = {FIXED(6, 12, 6, 5), FIXED(7, 12, 7, 5),
                                        FIXED(7, 12, 7, 5) " USE_DSP=0",
                                        FIXED(8, 12, 8, 5) " USE_DSP=0"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        char description[256];
        snprintf(description, sizeof description, "%s FORMAT=gray KERNEL=area", sizes[i]);
        check(description, BENCH_ICARUS, 0);
    }
}

static void every_format_at_every_ppc(void **state) {
    (void)state;
    static const char *const formats[] = {
        "gray", "rgb", "yuv444", "yuv422", "yuv420", "yuv420 SITING=jpeg", "yuv420 SITING=bt2020"};
    for (size_t format = 0; format < COUNT(formats); format++) {
        for (unsigned ppc = 1; ppc <= 8; ppc *= 2) {
            /* A kernel of two taps for the widest builds, which are slow to simulate. */
            char design[128];
            snprintf(design, sizeof design, "fixed FORMAT=%s PPC=%u KERNEL=%s", formats[format],
                     ppc, ppc > 2 ? "bilinear" : "bicubic");
            rtl_batch *dice = axis_new(&top_vidscale_fixed, design, BENCH_ICARUS, 0);
            check_random_sizes(dice, design);
            batch_free(dice);
        }
    }
}

static void the_shorter_lines_are_stored(void **state) {
    (void)state;
    static const struct {
        const char *description;
        bool vertical_first;
        uint32_t line_width;
    } cases[] = {
        {FIXED(1280, 720, 1920, 1080), true, 1280},
        {FIXED(1920, 1080, 224, 126), false, 224},
        {FIXED(720, 480, 720, 576), false, 720},
        {FIXED(1920, 1080, 1280, 720) CROP(640, 360, 8, 8), true, 640},
        {FIXED(1280, 720, 1920, 1080) " VERTICAL_FIRST=0", false, 1920},
        {FIXED(1920, 1080, 224, 126) " VERTICAL_FIRST=1", true, 1920},
    };
    /* Prints the depth of the deepest RAM, and then whether there is a crop's logic. */
    static const char script[] =
        "yosys -q -f 'verilog -defer' -p \"hierarchy -check -top vidscale_fixed $1;"
        " tee -q -o list.txt dump m:*; tee -q -a list.txt ls\" \"$0\"/rtl/*/*.v &&"
        " sed -n '/vidscale_ram$/,/^end/ s/.*memory.* size \\([0-9]*\\).*/\\1/p' list.txt |"
        " sort -n | tail -n 1 && sed -n '/vidscale_crop$/ {s/.*/crop/p; q}' list.txt";
    for (size_t i = 0; i < COUNT(cases); i++) {
        rtl_batch *batch = batch_new(cases[i].description, BENCH_ICARUS, 0);
        const rtl_design *design = &batch->design;
        assert_int_equal(design_filter(design).vertical_first, cases[i].vertical_first);
        assert_int_equal(axis_build_of(design).line_width, cases[i].line_width);

        char params[512] = "";
        size_t length = 0;
        for (size_t n = 0; n < design->top->param_count; n++) {
            if (design->params[n].given) {
                length += (size_t)snprintf(params + length, sizeof params - length,
                                           " -chparam %s %" PRIu32, design->top->params[n].name,
                                           top_value(design, n));
            }
        }
        char expected[32];
        snprintf(expected, sizeof expected, "%" PRIu32 "\n%s", cases[i].line_width,
                 top_value_named(design, "CROP_WIDTH") != 0 ? "crop\n" : "");
        assert_string_equal(cli_succeeds("sh", WORDS("-c", script, VIDSCALE_ROOT, params))->out,
                            expected);
        batch_free(batch);
    }
}

/* The larger sides are those of VGA, the smallest size for which 2% is promised. A frame that is
 * widened and made lower takes less than that, but no less than either of its streams. */
static void keeps_the_pace(void **state) {
    enum {
        PIXELS = 640 * 480
    };
    rtl_batch *batch = axis_new(&top_vidscale_fixed, *state, BENCH_VERILATOR, 0);
    const unsigned lanes = axis_layout_of(&batch->design).lanes;
    fixed_add(batch);
    batch_passes(batch);
    const bench_result *result = &batch->result;
    const uint64_t streamed =
        result->input_pixels > result->output_pixels ? result->input_pixels : result->output_pixels;
    print_message("%.4f clocks a beat\n", (double)(result->clocks * lanes) / PIXELS);
    assert_in_range(result->clocks * lanes, streamed, PIXELS * 102 / 100);
    batch_free(batch);
}

static const char *const everyday[] = {
    FIXED(6, 4, 9, 6) " FORMAT=gray",
    FIXED(12, 10, 6, 4) " FORMAT=yuv420 KERNEL=area PPC=2" CROP(10, 6, 2, 2),
    FIXED(1, 9, 3, 1) " FORMAT=gray KERNEL=bicubic DATA_WIDTH=10",
};

static const char *const full_in_icarus[] = {
    FIXED(1, 1, 1, 1),
    FIXED(1, 1, 9, 7) " FORMAT=gray",
    FIXED(9, 7, 1, 1) " FORMAT=gray",
    FIXED(2, 2, 2, 2) " FORMAT=yuv420",
    FIXED(9, 7, 9, 7) " FORMAT=gray KERNEL=mitchell",
    FIXED(9, 7, 9, 7) " FORMAT=gray" CROP(9, 7, 0, 0),
    FIXED(9, 7, 5, 4) " FORMAT=gray" CROP(1, 1, 8, 6),
    FIXED(9, 7, 12, 9) " FORMAT=gray" CROP(0, 3, 0, 2),
    FIXED(9, 7, 6, 9) " FORMAT=gray" CROP(4, 0, 5, 0),
    FIXED(70, 66, 2, 2) " FORMAT=gray",
    FIXED(12, 9, 7, 13) " FORMAT=gray LEAN=0 VERTICAL_FIRST=1",
    FIXED(7, 13, 12, 9) " FORMAT=gray LEAN=0 VERTICAL_FIRST=0",
    FIXED(12, 9, 7, 5) " FORMAT=gray VERTICAL_FIRST=1 DATA_WIDTH=16",
    FIXED(7, 13, 12, 9) " FORMAT=gray VERTICAL_FIRST=0 DATA_WIDTH=2 KERNEL=lanczos2 USE_DSP=0",
};

static const char *const full_in_verilator[] = {
    FIXED(65535, 2, 3, 65535) " FORMAT=gray KERNEL=bilinear",
    FIXED(2, 65535, 65535, 3) " FORMAT=gray KERNEL=bilinear",
};

static const char *const paced[] = {
    FIXED(320, 240, 640, 480) " FORMAT=gray",
    FIXED(640, 480, 224, 168) " KERNEL=area",
    FIXED(426, 480, 640, 360) " FORMAT=yuv422 PPC=2 KERNEL=bicubic",
};

int main(void) {
    const struct CMUnitTest full[] = {
        cmocka_unit_test(every_kernel_goes_every_way),
        cmocka_unit_test(a_box_may_have_short_lines),
        cmocka_unit_test(every_format_at_every_ppc),
        cmocka_unit_test(the_shorter_lines_are_stored),
    };
    int failed = suite_run_each(everyday, COUNT(everyday), in_icarus);
    if (suite_is_full()) {
        failed += suite_run_each(full_in_icarus, COUNT(full_in_icarus), in_icarus);
        failed += cmocka_run_group_tests(full, cli_enter_folder, cli_leave_folder);
        failed += suite_run_each(full_in_verilator, COUNT(full_in_verilator), in_verilator);
        failed += suite_run_each(paced, COUNT(paced), keeps_the_pace);
    }
    return failed;
}
