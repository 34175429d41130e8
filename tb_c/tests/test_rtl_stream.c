/* streamScaler against its model, with any values on its control pins. */
#include "bench/top_stream_scaler.h"
#include "rtl_batch.h"

static uint32_t random_below_bits(rtl_batch *batch, uint32_t bits, uint32_t most) {
    const uint64_t largest = ((uint64_t)1 << bits) - 1;
    return batch_random(batch, 0, largest < most ? (uint32_t)largest : most);
}

static uint32_t random_size(rtl_batch *batch, size_t param, uint32_t largest) {
    const uint32_t most = batch_random(batch, 0, 3) == 0 ? 2 : largest;
    return 1 + random_below_bits(batch, top_value(&batch->design, param), most - 1);
}

/* Mostly within the picture, and sometimes anything that the pins can carry. */
static uint64_t random_position(rtl_batch *batch, uint32_t whole_bits, uint32_t usual) {
    const uint32_t bits = top_value(&batch->design, SCALE_FRAC_BITS);
    const uint32_t most = batch_random(batch, 0, 5) == 0 ? UINT32_MAX : usual;
    const uint64_t whole = random_below_bits(batch, whole_bits, most);
    const uint32_t fractions[] = {0, 1U << (bits - 1), (1U << bits) - 1};
    const uint32_t choice = batch_random(batch, 0, 9);
    return whole << bits |
           (choice < COUNT(fractions) ? fractions[choice] : random_below_bits(batch, bits, ~0U));
}

static void add_trial(rtl_batch *batch, uint32_t largest) {
    const bench_design *design = &batch->design;
    uint32_t sizes[4];
    for (size_t i = 0; i < COUNT(sizes); i++) {
        sizes[i] = random_size(batch, INPUT_X_RES_WIDTH + i, largest);
    }
    bench_frame *frame = batch_add(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
    frame->settings.pitch_x = frame->settings.pitch_y = 4096; /* so that no port is widened */

    stream_trial *trial = &frame->trial;
    vidscale_bilinear *controls = &trial->controls;
    const uint32_t int_bits = top_value(design, SCALE_INT_BITS);
    controls->scale_frac_bits = top_value(design, SCALE_FRAC_BITS);
    controls->fraction_bits = top_value(design, FRACTION_BITS);
    controls->nearest = batch_random(batch, 0, 3) == 0;
    controls->x.size = sizes[2];
    controls->y.size = sizes[3];
    controls->x.scale = random_position(batch, int_bits, sizes[0] / sizes[2]);
    controls->y.scale = random_position(batch, int_bits, sizes[1] / sizes[3]);
    controls->x.offset =
        random_position(batch, top_value(design, OUTPUT_X_RES_WIDTH), sizes[0] / 3);
    controls->y.offset = random_position(batch, 0, 0);
    if (batch_random(batch, 0, 1)) {
        const uint32_t most = batch_random(batch, 0, 7) == 0 ? 300 : 3;
        trial->discard = random_below_bits(batch, top_value(design, DISCARD_CNT_WIDTH), most);
    }
    trial->false_start = batch_random(batch, 0, 2) == 0 ? batch_random(batch, 1, 90) : 0;
    trial->by_reset = batch_random(batch, 0, 4) == 0;
}

static void run_trials(const char *description, bench_simulator simulator, unsigned stall_percent,
                       unsigned frames, uint32_t largest) {
    rtl_batch *batch = batch_new(description, simulator, stall_percent);
    batch->format = top_value(&batch->design, CHANNELS) == 3 ? VIDSCALE_RGB : VIDSCALE_GRAY;
    for (unsigned i = 0; i < frames; i++) {
        add_trial(batch, largest);
    }
    batch_passes(batch);
    batch_free(batch);
}

static void any_controls_in_verilator(void **state) {
    (void)state;
    static const char *const designs[] = {"bilinear", "bilinear-gray10 USE_DSP=0",
                                          "bilinear-gray10 BUFFER_SIZE=8"};
    for (size_t i = 0; i < COUNT(designs); i++) {
        run_trials(designs[i], BENCH_VERILATOR, 0, 300, 70);
        run_trials(designs[i], BENCH_VERILATOR, 10, 300, 12);
        run_trials(designs[i], BENCH_VERILATOR, 60, 150, 50);
    }
}

static void any_controls_in_icarus(void **state) {
    (void)state;
    run_trials("bilinear", BENCH_ICARUS, 30, 25, 9);
    run_trials("bilinear-gray10 USE_DSP=0", BENCH_ICARUS, 0, 25, 9);
    run_trials("bilinear-gray10 BUFFER_SIZE=8", BENCH_ICARUS, 20, 25, 12);
}

static void any_widths(void **state) {
    (void)state;
    static const char *const designs[] = {
        "bilinear DATA_WIDTH=1 DISCARD_CNT_WIDTH=1 INPUT_X_RES_WIDTH=1 INPUT_Y_RES_WIDTH=1 "
        "OUTPUT_X_RES_WIDTH=1 OUTPUT_Y_RES_WIDTH=1 FRACTION_BITS=1 SCALE_INT_BITS=1 "
        "SCALE_FRAC_BITS=1 BUFFER_SIZE=2 USE_DSP=0",
        "bilinear-gray10 CHANNELS=2 INPUT_X_RES_WIDTH=3 INPUT_Y_RES_WIDTH=3 OUTPUT_X_RES_WIDTH=2 "
        "OUTPUT_Y_RES_WIDTH=3 FRACTION_BITS=2 SCALE_INT_BITS=6 SCALE_FRAC_BITS=9 BUFFER_SIZE=2",
        "bilinear-gray10 DATA_WIDTH=5 INPUT_X_RES_WIDTH=2 OUTPUT_X_RES_WIDTH=3 FRACTION_BITS=3 "
        "SCALE_INT_BITS=2 SCALE_FRAC_BITS=3 BUFFER_SIZE=5 USE_DSP=0 SCALE_BITS=5 COEFF_WIDTH=4 "
        "BUFFER_SIZE_WIDTH=3",
        "bilinear-gray10 DATA_WIDTH=16 DISCARD_CNT_WIDTH=20 INPUT_X_RES_WIDTH=13 "
        "INPUT_Y_RES_WIDTH=16 OUTPUT_X_RES_WIDTH=16 FRACTION_BITS=18 SCALE_FRAC_BITS=24",
    };
    for (size_t i = 0; i < COUNT(designs); i++) {
        run_trials(designs[i], BENCH_ICARUS, 15, 30, 8);
    }
}

static void a_frame_takes_little_more_than_its_pixels(void **state) {
    (void)state;
    static const char *const designs[] = {"bilinear", "bilinear-gray10 USE_DSP=0"};
    for (uint32_t i = 0; i < 2 * COUNT(designs); i++) {
        rtl_batch *batch = batch_new(designs[i / 2], BENCH_VERILATOR, 0);
        batch->format = i / 2 == 0 ? VIDSCALE_RGB : VIDSCALE_GRAY;
        const uint32_t in = 1 + i % 2;
        batch_add(batch, 640 * in, 512 * in, 1280 / in, 1024 / in);
        batch_passes(batch);
        print_message("%s, from %u lines: %lu clocks\n", designs[i / 2], 512 * in,
                      (unsigned long)batch->result.clocks);
        assert_in_range(batch->result.clocks, 1280 * 1024, 1280 * 1024 * 1003 / 1000);
        batch_free(batch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_controls_in_icarus),
        cmocka_unit_test(any_widths),
        cmocka_unit_test(any_controls_in_verilator),
        cmocka_unit_test(a_frame_takes_little_more_than_its_pixels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
