/* A list of frames for one run of the bench, and what came of it. */
#ifndef TESTS_RTL_BATCH_H
#define TESTS_RTL_BATCH_H

#include "bench/bench.h"
#include "io_files.h"

#define BATCH_MAX_FRAMES 512

typedef struct {
    const char *description;
    const char *replay; /* NULL, or the command that a failure is to print */
    rtl_design design;
    bench_job job;
    vidscale_format format; /* of the pictures that batch_add makes */
    unsigned depth;
    uint64_t random_state;

    size_t count, sent;
    bench_frame frames[BATCH_MAX_FRAMES];
    vidscale_picture inputs[BATCH_MAX_FRAMES];

    size_t received;
    vidscale_picture outputs[BATCH_MAX_FRAMES]; /* the first ones */
    unsigned builds;
    bench_result result;
    vidscale_error error;
} rtl_batch;

/* `description` is a preset and its overrides, as in "default TAPS=4 dw=10". The seed is fixed,
 * unless the environment variable TEST_SEED gives another. */
rtl_batch *batch_new(const char *description, bench_simulator simulator, unsigned stall_percent);

/* With a top in the preset's place, unless that is NULL. Their parameters must begin alike. */
rtl_batch *batch_new_as(const design_top *top, const char *description, bench_simulator simulator,
                        unsigned stall_percent);

void batch_free(rtl_batch *batch);

/* From `low` to `high`, both included. */
uint32_t batch_random(rtl_batch *batch, uint32_t low, uint32_t high);

/* Adds a frame of noise that is rich in black and white, to provoke overshoot. */
bench_frame *batch_add(rtl_batch *batch, uint32_t in_width, uint32_t in_height, uint32_t out_width,
                       uint32_t out_height);
bench_frame *batch_add_flat(rtl_batch *batch, uint16_t level, uint32_t in_width, uint32_t in_height,
                            uint32_t out_width, uint32_t out_height);

/* Adds frames of random sizes up to `largest`, some with pitches and some in bypass. */
void batch_add_random(rtl_batch *batch, unsigned count, uint32_t largest);

/* Adds raw beats, which the batch borrows. */
bench_frame *batch_add_beats(rtl_batch *batch, const vidscale_beat *beats, size_t count);

/* The frame's trial, which starts as zeros and is freed with the batch. */
void *batch_trial(bench_frame *frame, size_t size);

/* Grows the design to fit the pictures, and runs them. */
bench_outcome batch_run(rtl_batch *batch);

/* Asserts that the run passes. If not, prints how to replay it. */
void batch_finds_no_fault(rtl_batch *batch);

/* The same, and that its totals add up. */
void batch_passes(rtl_batch *batch);

void assert_flat(const vidscale_picture *picture, uint16_t level);

/* From here on, this program's simulators count no lines for the coverage. Counting makes them
 * several times slower, so the long runs leave it to the short ones. */
void batch_stop_counting_lines(void);

#endif
