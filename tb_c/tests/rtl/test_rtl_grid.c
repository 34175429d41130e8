/* The RTL against the model over parameters, sizes, pitches and stalls. A Verilator build is dear
 * and its clocks are cheap; in Icarus it is the other way round. */
#include "tests/support/axis_batch.h"

static const char *const presets[] = {"default", "lanczos2"};

/* Each axis up and down, the smallest frame, and then whatever comes. */
static void run_mixed_frames(rtl_batch *batch, unsigned random_frames, uint32_t largest) {
    batch_add(batch, 14, 4, 5, 9);
    batch_add(batch, 4, 14, 9, 5);
    batch_add(batch, 1, 1, 1, 1);
    batch_add_random(batch, random_frames, largest);
    batch_passes(batch);
    batch_free(batch);
}

static void presets_under_every_kind_of_stall(void **state) {
    (void)state;
    static const unsigned stalls[] = {0, 10, 50, 90};
    for (size_t i = 0; i < COUNT(presets); i++) {
        for (size_t j = 0; j < COUNT(stalls); j++) {
            run_mixed_frames(batch_new(presets[i], BENCH_VERILATOR, stalls[j]), 250, 40);
        }
        run_mixed_frames(batch_new(presets[i], BENCH_ICARUS, 30), 10, 12);
    }
}

static void pitches_far_from_the_ratio(void **state) {
    (void)state;
    static const uint32_t pitches[] = {1, 2, 100, 2048, 4095, 4096, 4097, 8192, 70000, 0xFFFFFF};
    for (size_t i = 0; i < COUNT(presets); i++) {
        rtl_batch *batch = batch_new(presets[i], BENCH_VERILATOR, 20);
        for (size_t x = 0; x < COUNT(pitches); x++) {
            for (size_t y = 0; y < COUNT(pitches); y++) {
                bench_frame *frames[] = {batch_add(batch, 30, 7, 9, 20),
                                         batch_add(batch, 7, 30, 20, 9)};
                frames[0]->settings.pitch_x = frames[1]->settings.pitch_x = pitches[x];
                frames[0]->settings.pitch_y = frames[1]->settings.pitch_y = pitches[y];
            }
        }
        batch_passes(batch);
        batch_free(batch);
    }
}

typedef struct {
    unsigned stall_percent;
    const char *design; /* and the name of the row's test; its preset gives the top */
} grid_row;

static const grid_row icarus_rows[] = {
    {0, "lanczos2 KERNEL=nearest TAPS=2 PHASES=2 dw=2"},
    {20, "default KERNEL=nearest TAPS=3 V_TAPS=4 dw=5"},
    {0, "default KERNEL=bilinear TAPS=2 V_TAPS=3 PHASES=4 dw=3 USE_DSP=0"},
    {20, "lanczos2 KERNEL=bicubic TAPS=4 PHASES=32 V_PHASES=5 dw=10 USE_DSP=1"},
    {0, "lanczos2 KERNEL=mitchell TAPS=3 V_TAPS=7 PHASES=24 dw=7 line_width=14"},
    {20, "default KERNEL=mitchell TAPS=4 PHASES=8 dw=16 line_width=16 log2_line_width=4"},
    {40, "default KERNEL=lanczos2 TAPS=7 V_TAPS=2 PHASES=3 dw=4"},
    {20, "default KERNEL=kaiser TAPS=11 V_TAPS=12 PHASES=256 dw=14"},
    {40, "lanczos2 KERNEL=area TAPS=2 V_TAPS=5 PHASES=64 dw=15"},
    {0, "default KERNEL=area TAPS=3 V_TAPS=2 dw=2"},
    /* Five terms make chains of DSP adders that differ in length. */
    {20, "lanczos2 KERNEL=lanczos3 TAPS=5 V_TAPS=5 PHASES=8 dw=6 USE_DSP=1"},
};

/* For the full suite. */
static const grid_row slower_rows[] = {
    {40, "lanczos2 KERNEL=bilinear TAPS=2 PHASES=256 dw=16"},
    {40, "default KERNEL=bicubic TAPS=5 V_TAPS=4 PHASES=17 dw=12"},
    {0, "lanczos2 KERNEL=lanczos3 TAPS=12 V_TAPS=11 PHASES=128 dw=9 USE_DSP=1"},
    {20, "lanczos2 KERNEL=hamming TAPS=9 V_TAPS=8 PHASES=100 dw=6"},
    {40, "default KERNEL=hamming TAPS=8 V_TAPS=9 PHASES=2 dw=11"},
    {0, "lanczos2 KERNEL=kaiser TAPS=10 V_TAPS=6 dw=13 USE_DSP=1"},
};

static void design_in_icarus(void **state) {
    const grid_row *row = *state;
    run_mixed_frames(batch_new(row->design, BENCH_ICARUS, row->stall_percent), 4, 10);
}

static void parameters_in_verilator(void **state) {
    (void)state;
    const char *const smallest =
        "default KERNEL=area TAPS=2 V_TAPS=3 PHASES=2 dw=2 USE_DSP=0 line_width=64";
    const char *const largest =
        "default KERNEL=kaiser TAPS=12 V_TAPS=7 PHASES=256 V_PHASES=11 dw=16 line_width=50";
    run_mixed_frames(batch_new(smallest, BENCH_VERILATOR, 20), 200, 50);
    run_mixed_frames(batch_new(largest, BENCH_VERILATOR, 20), 200, 50);
}

/* Its rows sum to anything from about 1/2 to 3/2. */
static void make_table(rtl_batch *batch, vidscale_table *table, unsigned taps, unsigned phases,
                       unsigned fraction_bits) {
    *table = (vidscale_table){.taps = taps, .phases = phases, .fraction_bits = fraction_bits};
    const uint32_t one = 1U << fraction_bits;
    for (unsigned phase = 0; phase < phases; phase++) {
        for (unsigned tap = 0; tap < taps; tap++) {
            table->weights[phase][tap] =
                (int32_t)batch_random(batch, 0, one / 2) - (int32_t)(one / 4);
        }
        table->weights[phase][batch_random(batch, 0, taps - 1)] += (int32_t)one;
    }
}

static void own_tables_are_used_as_given(void **state) {
    (void)state;
    static const struct {
        const char *design;
        bench_simulator simulator;
        bool across, down;
    } runs[] = {
        {"lanczos2", BENCH_ICARUS, true, false},
        {"default", BENCH_ICARUS, false, true},
        {"lanczos2 dw=10", BENCH_ICARUS, true, true},
        {"default", BENCH_VERILATOR, true, true},
    };
    static vidscale_table x;
    static vidscale_table y;
    for (size_t i = 0; i < COUNT(runs); i++) {
        if (runs[i].simulator == BENCH_VERILATOR && !suite_is_full()) {
            continue;
        }
        rtl_batch *batch = batch_new(runs[i].design, runs[i].simulator, 20);
        make_table(batch, &x, 4, 16, 7);
        make_table(batch, &y, 3, 6, 14);
        assert_true(design_use_tables(&batch->design, runs[i].across ? &x : NULL,
                                      runs[i].down ? &y : NULL, &batch->error));
        run_mixed_frames(batch, runs[i].simulator == BENCH_ICARUS ? 3 : 200, 12);
    }
}

static int run_rows(const grid_row *rows, size_t count) {
    int failed = 0;
    for (size_t i = 0; i < count; i++) {
        const struct CMUnitTest test[] = {{.name = rows[i].design,
                                           .test_func = design_in_icarus,
                                           .initial_state = (void *)&rows[i]}};
        failed += cmocka_run_group_tests(test, NULL, NULL);
    }
    return failed;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presets_under_every_kind_of_stall),
        cmocka_unit_test(pitches_far_from_the_ratio),
        cmocka_unit_test(own_tables_are_used_as_given),
    };
    const struct CMUnitTest more_builds[] = {cmocka_unit_test(parameters_in_verilator)};
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    failed += run_rows(icarus_rows, COUNT(icarus_rows));
    if (suite_is_full()) {
        failed += cmocka_run_group_tests(more_builds, NULL, NULL);
        failed += run_rows(slower_rows, COUNT(slower_rows));
    }
    return failed;
}
