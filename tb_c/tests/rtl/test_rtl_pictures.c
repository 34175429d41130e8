/* Whole pictures at real sizes, and results that are known without the model. */
#include <stdio.h>

#include "tests/support/axis_batch.h"

static const char *const presets[] = {"default", "lanczos2"};

static void video_modes_take_one_clock_a_pixel(void **state) {
    (void)state;
    static const struct {
        uint32_t in_width, in_height, width, height, pitch_x, pitch_y;
        bool everyday;
    } modes[] = {
        {640, 480, 800, 600, 3277, 3277, true},     {800, 600, 1024, 768, 3200, 3200, false},
        {1024, 768, 1920, 1080, 2184, 2913, false}, {1280, 1024, 2048, 1080, 2560, 3884, false},
        {800, 600, 640, 480, 5120, 5120, true},     {1024, 768, 800, 600, 5243, 5243, false},
        {1920, 1080, 1024, 768, 7680, 5760, false}, {2048, 1080, 1280, 1024, 6554, 4320, false},
    };
    for (size_t i = 0; i < COUNT(presets) * COUNT(modes); i++) {
        const size_t m = i % COUNT(modes);
        if (!modes[m].everyday && !suite_is_full()) {
            continue;
        }
        rtl_batch *batch = batch_new(presets[i / COUNT(modes)], BENCH_VERILATOR, 0);
        bench_frame *frame = batch_add(batch, modes[m].in_width, modes[m].in_height, modes[m].width,
                                       modes[m].height);
        frame->settings.pitch_x = modes[m].pitch_x;
        frame->settings.pitch_y = modes[m].pitch_y;
        batch_passes(batch);
        const bench_result result = batch->result;
        batch_free(batch);
        const uint64_t larger =
            result.input_pixels > result.output_pixels ? result.input_pixels : result.output_pixels;
        assert_in_range(result.clocks, larger, larger * 102 / 100);
    }
}

static void extreme_sizes(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT(presets); i++) {
        rtl_batch *batch = batch_new(presets[i], BENCH_VERILATOR, 0);
        batch_add(batch, 65535, 2, 64, 2);
        batch_add(batch, 4, 65535, 4, 64);
        if (suite_is_full()) {
            batch_add(batch, 65535, 16, 64, 16);
            batch_add(batch, 16, 65535, 16, 64);
            batch_add(batch, 16, 16, 1024, 4096);
        }
        batch_add(batch, 65535, 1, 1, 1);
        batch_add(batch, 1, 1, 1, 65535);
        batch_passes(batch);
        batch_free(batch);
    }
}

static void one_to_one_and_bypass_return_the_input(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT(presets); i++) {
        rtl_batch *batch = batch_new(presets[i], BENCH_VERILATOR, 25);
        batch_add(batch, 67, 41, 67, 41);
        batch_add(batch, 67, 41, 20, 90)->settings.bypass = true;
        bench_frame *pitched = batch_add(batch, 30, 20, 30, 20);
        pitched->settings.pitch_x = pitched->settings.pitch_y = 4096;
        batch_add(batch, 3000, 3, 0, 0)->settings.bypass = true; /* wider than the line RAMs */
        batch_add(batch, 1, 1, 1, 1);
        batch_passes(batch);
        for (size_t frame = 0; frame < batch->count; frame++) {
            io_assert_same(&batch->outputs[frame], &batch->inputs[frame]);
        }
        batch_free(batch);
    }
}

/* The model scales each frame alone. */
static void a_change_of_mode_leaves_no_trace(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("default", BENCH_VERILATOR, 0);
    const uint32_t divisor = suite_is_full() ? 1 : 4;
    batch_add(batch, 640 / divisor, 512 / divisor, 1280 / divisor, 720 / divisor);
    batch_add(batch, 320 / divisor, 256 / divisor, 1280 / divisor, 720 / divisor);
    batch_add(batch, 640 / divisor, 512 / divisor, 1280 / divisor, 720 / divisor);
    batch_passes(batch);
    batch_free(batch);
}

static void old_pixels_never_show(void **state) {
    (void)state;
    static const uint32_t sizes[][4] = {
        {20, 15, 30, 25}, {20, 15, 9, 7}, {90, 70, 120, 80}, {90, 70, 50, 40}, {1, 1, 60, 60}};
    for (size_t i = 0; i < COUNT(presets); i++) {
        rtl_batch *batch = batch_new(presets[i], BENCH_VERILATOR, 10);
        for (size_t j = 0; j < 2 * COUNT(sizes); j++) {
            const uint32_t *size = sizes[j / 2];
            batch_add_flat(batch, 255, 48, 36, j % 2 ? 64 : 32, j % 2 ? 48 : 24);
            batch_add_flat(batch, 0, size[0], size[1], size[2], size[3]);
        }
        batch_passes(batch);
        for (size_t frame = 0; frame < batch->count; frame++) {
            assert_flat(&batch->outputs[frame], frame % 2 ? 0 : 255);
        }
        batch_free(batch);
    }
}

/* Each kernel is a build of its own, and other programs need these three anyway. */
static bool is_everyday_kernel(unsigned kernel) {
    return kernel == VIDSCALE_NEAREST || kernel == VIDSCALE_BICUBIC || kernel == VIDSCALE_LANCZOS3;
}

static void flat_stays_flat_with_every_kernel(void **state) {
    (void)state;
    static const uint16_t levels[] = {0, 1, 128, 254, 255};
    for (unsigned kernel = 0; kernel < VIDSCALE_KERNELS; kernel++) {
        if (!is_everyday_kernel(kernel) && !suite_is_full()) {
            continue;
        }
        char design[64];
        snprintf(design, sizeof design, "default KERNEL=%s",
                 vidscale_kernel_name((vidscale_kernel)kernel));
        rtl_batch *batch = batch_new(design, BENCH_VERILATOR, 0);
        for (size_t i = 0; i < COUNT(levels); i++) {
            batch_add_flat(batch, levels[i], 100, 100, 37, 41);
            batch_add_flat(batch, levels[i], 100, 100, 333, 257);
        }
        /* While there is a build for this kernel, reach every row of its tables. */
        batch_add_random(batch, 60, 60);
        batch_passes(batch);
        for (size_t frame = 0; frame < 2 * COUNT(levels); frame++) {
            assert_flat(&batch->outputs[frame], levels[frame / 2]);
        }
        batch_free(batch);
    }
}

static void no_size_near_two_to_one_fails(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT(presets); i++) {
        rtl_batch *batch = batch_new(presets[i], BENCH_VERILATOR, 0);
        for (uint32_t size = 330; size <= 350; size++) {
            batch_add_flat(batch, 201, size, 4, 170, 4);
            batch_add_flat(batch, 201, 4, size, 4, 170);
        }
        batch_passes(batch);
        for (size_t frame = 0; frame < batch->count; frame++) {
            assert_flat(&batch->outputs[frame], 201);
        }
        batch_free(batch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(video_modes_take_one_clock_a_pixel),
        cmocka_unit_test(extreme_sizes),
        cmocka_unit_test(one_to_one_and_bypass_return_the_input),
        cmocka_unit_test(a_change_of_mode_leaves_no_trace),
        cmocka_unit_test(old_pixels_never_show),
        cmocka_unit_test(flat_stays_flat_with_every_kernel),
        cmocka_unit_test(no_size_near_two_to_one_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
