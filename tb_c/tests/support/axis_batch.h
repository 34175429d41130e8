/* Batches for the tops with AXI4-Stream video. */
#ifndef TESTS_AXIS_BATCH_H
#define TESTS_AXIS_BATCH_H

#include "bench/tops/axis/trial.h"
#include "design/tiling.h"
#include "design/tops/list.h"
#include "driver/registers.h"
#include "rtl_batch.h"

#define EVENT(name) VIDSCALE_MASK(EVENTS, name)

/* The one Verilator build that several programs share. */
#define SHARED_420 "axi FORMAT=yuv420 LINE_WIDTH=640"

/* Two more, of vidscale_axis, under `make test-full`. */
#define DEEP_ONE_ENGINE "yuv420 SITING=jpeg ENGINES=1 LINE_WIDTH=256 TAPS=2 V_TAPS=12"
#define DEEP_PPC_2 "yuv420 SITING=bt2020 PPC=2 LINE_WIDTH=510 TAPS=2 V_TAPS=7"

/* As batch_new, with another top in the preset's place. Pictures get the design's format. */
rtl_batch *axis_new(const design_top *top, const char *description, bench_simulator simulator,
                    unsigned stall_percent);

static inline axis_trial *axis_trial_of(bench_frame *frame) {
    return batch_trial(frame, sizeof(axis_trial));
}

/* Asserts that the batch passes, and frees it. */
void axis_passes(rtl_batch *batch);

/* From 1 to `largest`, and even where the format halves that axis. */
uint32_t axis_random_size(rtl_batch *batch, bool down, uint32_t largest);

/* Gives a frame a random crop. */
void axis_crop(rtl_batch *batch, bench_frame *frame);

/* Adds frames of random sizes: plain, cropped, tiles and in bypass. */
void axis_add_random(rtl_batch *batch, unsigned count, uint32_t widest, uint32_t tallest);

/* Adds the tile that makes part `index` of `whole`. */
bench_frame *axis_add_tile(rtl_batch *batch, const design_tiling *tiling,
                           const vidscale_picture *whole, uint32_t index, unsigned overscan);

/* True under `make test-full`. */
bool axis_full_suite(void);

/* Runs `test` as one test for each description, which is its state. */
int axis_run_each(const char *const *descriptions, size_t count, CMUnitTestFunction test);

#endif
