/* Seeded faults of every kind. Each spoilt frame is repaired as the model says, and the good frame
 * after it is exact. A round is one run of a simulator, from a random or unknown power-up state. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/any_batch.h"
#include "tests/support/faults.h"
#include "tests/support/fixed_batch.h"

#define TINY " LINE_WIDTH=16 TAPS=3 V_TAPS=2 PHASES=4 KERNEL=bilinear"

typedef struct {
    const char *name;
    const design_top *top;
    const char *design;
    bench_simulator simulator;
    bool everyday; /* for one round */
    unsigned full_rounds;
} subject;

/* Other programs build these in Verilator anyway, all but the last two. */
static const subject subjects[] = {
    {"icarus_xy_scaler", &top_xy_scaler, "lanczos2 TAPS=3 USE_DSP=1", BENCH_ICARUS, true, 1},
    {"icarus_streamScaler", &top_stream_scaler, "bilinear-gray10", BENCH_ICARUS, true, 1},
    {"icarus_axis", &top_vidscale_axis, "axi FORMAT=gray PPC=2" TINY, BENCH_ICARUS, true, 1},
    {"icarus_avalon", &top_vidscale_avalon, "axi FORMAT=gray" TINY, BENCH_ICARUS, true, 1},
    {"icarus_axi", &top_vidscale_axi, "yuv420 ENGINES=1" TINY, BENCH_ICARUS, false, 1},
    {"icarus_fixed", &top_vidscale_fixed, FIXED(5, 4, 7, 3) " FORMAT=gray KERNEL=bilinear",
     BENCH_ICARUS, true, 2},
    {"icarus_fixed_ppc4", &top_vidscale_fixed,
     FIXED(10, 6, 4, 8) " FORMAT=yuv420 KERNEL=area PPC=4", BENCH_ICARUS, false, 1},
    {"icarus_fixed_letterbox", &top_vidscale_fixed,
     FIXED(10, 4, 6, 7) " FORMAT=yuv422 OUT_FORMAT=rgb565 KERNEL=area FIT=contain", BENCH_ICARUS,
     false, 1},
    {"icarus_stages", &top_vidscale_axis,
     "axi FORMAT=yuv420 OUT_FORMAT=rgb SUBPIXEL=1 INTERLACED=1 CANVAS=1 WINDOW_X=1 WINDOW_Y=2 "
     "WINDOW_WIDTH=5 WINDOW_HEIGHT=3 BACKGROUND=24'h3060C0" TINY,
     BENCH_ICARUS, false, 1},
    {"icarus_to_gray", &top_vidscale_avalon, "axi OUT_FORMAT=gray CLAMP=legal CANVAS=1 PPC=2" TINY,
     BENCH_ICARUS, false, 1},
    {"icarus_xy_clamp", &top_xy_scaler, "lanczos2 TAPS=3 USE_DSP=1 CLAMP=sdi", BENCH_ICARUS, false,
     1},
    {"default", &top_xy_scaler, "default", BENCH_VERILATOR, true, 15},
    {"lanczos2", &top_xy_scaler, "lanczos2", BENCH_VERILATOR, true, 15},
    {"bilinear", &top_stream_scaler, "bilinear", BENCH_VERILATOR, true, 10},
    {"bilinear_no_dsp", &top_stream_scaler, "bilinear-gray10 USE_DSP=0", BENCH_VERILATOR, false,
     10},
    {"axi_yuv420", &top_vidscale_axi, SHARED_420, BENCH_VERILATOR, true, 8},
    {"axi_gray_ppc2", &top_vidscale_axi, "axi FORMAT=gray PPC=2", BENCH_VERILATOR, false, 4},
    {"axi_gray_ppc4", &top_vidscale_axi, "axi FORMAT=gray PPC=4", BENCH_VERILATOR, false, 4},
    {"axi_gray_ppc8", &top_vidscale_axi, "axi FORMAT=gray PPC=8", BENCH_VERILATOR, false, 4},
    {"axis_one_engine", &top_vidscale_axis, DEEP_ONE_ENGINE, BENCH_VERILATOR, false, 8},
    {"axis_ppc2", &top_vidscale_axis, DEEP_PPC_2, BENCH_VERILATOR, false, 8},
    {"stages_to_rgb", &top_vidscale_axi, STAGES_TO_RGB, BENCH_VERILATOR, false, 8},
    {"stages_to_420", &top_vidscale_axi, STAGES_TO_420, BENCH_VERILATOR, false, 4},
    {"stages_from_420", &top_vidscale_axi, STAGES_FROM_420, BENCH_VERILATOR, false, 4},
    {"stages_with_alpha", &top_vidscale_axi, STAGES_WITH_ALPHA, BENCH_VERILATOR, false, 4},
    {"avalon", &top_vidscale_avalon, "axi FORMAT=gray" TINY, BENCH_VERILATOR, false, 14},
    {"fixed", &top_vidscale_fixed, FIXED(10, 8, 12, 4) CROP(6, 6, 2, 1) " FORMAT=yuv422",
     BENCH_VERILATOR, false, 8},
};

static const char *program;
static uint64_t first_seed;

/* All of a round follows from its seed, so any round can be replayed as the first. */
static unsigned run_round(const subject *under_test, uint64_t seed) {
    static const unsigned stalls[] = {0, 20, 50, 5};
    const unsigned stall_percent = stalls[seed % COUNT(stalls)];
    const unsigned faults = under_test->simulator == BENCH_ICARUS ? 13 : 100;
    rtl_batch *batch =
        any_new(under_test->top, under_test->design, under_test->simulator, stall_percent);
    batch->random_state += seed - batch->job.seed;
    batch->job.seed = seed;
    char replay[512];
    snprintf(replay, sizeof replay, "TEST_SEED=%" PRIu64 " TEST_ONLY=%s %s", seed, under_test->name,
             program);
    batch->replay = replay;
    faults_add(batch, faults);
    batch_passes(batch);
    assert_true(batch->received >= faults);
    batch_free(batch);
    return faults;
}

static void recovers_from_every_fault(void **state) {
    const subject *under_test = *state;
    const unsigned rounds = suite_is_full() ? under_test->full_rounds : 1;
    unsigned faults = 0;
    for (unsigned round = 0; round < rounds; round++) {
        faults += run_round(under_test, first_seed + round);
    }
    print_message("%s: %u faults\n", under_test->name, faults);
}

int main(int count, char **words) {
    (void)count;
    program = words[0];
    first_seed = suite_seed();
    int failed = 0;
    for (size_t i = 0; i < COUNT(subjects); i++) {
        const struct CMUnitTest one[] = {{.name = subjects[i].name,
                                          .test_func = recovers_from_every_fault,
                                          .initial_state = (void *)&subjects[i]}};
        if (subjects[i].everyday || suite_is_full() || getenv("TEST_ONLY") != NULL) {
            failed += cmocka_run_group_tests(one, NULL, NULL);
        }
    }
    return failed;
}
