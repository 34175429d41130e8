/* Clocks for a frame without stalls, at the smallest size for which they are promised. */
#include "axis_batch.h"
#include "bench/top_axis.h"

static void keeps_the_pace(void **state) {
    static const uint32_t sizes[][4] = {
        {640, 480, 640, 480}, {320, 240, 640, 480}, {640, 480, 320, 240}, {636, 478, 640, 480},
        {640, 480, 636, 478}, {640, 240, 320, 480}, {320, 480, 640, 240}, {640, 480, 40, 30},
    };
    unsigned too_slow = 0;
    for (size_t i = 0; i < COUNT(sizes); i++) {
        rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, 0);
        const vidscale_build build = axis_build_of(&batch->design);
        const bool shared = build.engines < axis_layout_of(&batch->design).channels;
        batch_add_flat(batch, 100, sizes[i][0], sizes[i][1], sizes[i][2], sizes[i][3]);
        batch_passes(batch);
        const uint64_t beats = 640 * 480 / build.ppc;
        const uint64_t clocks = batch->result.clocks;
        batch_free(batch);
        print_message("%ux%u to %ux%u: %.4f clocks a beat\n", sizes[i][0], sizes[i][1], sizes[i][2],
                      sizes[i][3], (double)clocks / (double)beats);
        too_slow += clocks > beats * (shared ? 210 : 102) / 100;
    }
    assert_int_equal(too_slow, 0);
}

static const char *const everyday[] = {SHARED_420};

static const char *const full[] = {
    "axi FORMAT=yuv420 ENGINES=1",
    "axi FORMAT=yuv422 ENGINES=1",
    "axi FORMAT=gray PPC=8",
    "axi FORMAT=yuv420 PPC=8",
    "axi FORMAT=yuv422 PPC=4",
    "axi FORMAT=rgb PPC=2",
    "axi FORMAT=rgb",
    "axi FORMAT=yuv422",
    "axi FORMAT=gray",
    "axi FORMAT=gray PPC=2",
    "axi FORMAT=gray PPC=4",
    "axi FORMAT=yuv420 PPC=2",
    "axi FORMAT=yuv420 PPC=4",
    "axi FORMAT=yuv422 PPC=2",
    "axi FORMAT=yuv422 PPC=8",
    "axi FORMAT=yuv444 PPC=4",
    "axi FORMAT=rgb PPC=8",
};

int main(void) {
    const int failed = axis_run_each(everyday, COUNT(everyday), keeps_the_pace);
    return failed + (axis_full_suite() ? axis_run_each(full, COUNT(full), keeps_the_pace) : 0);
}
