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

/* And those of the stages. Between them they have each stage, alone in a beat and in lanes. */
#define FOUR_TAPS " LINE_WIDTH=644 TAPS=4 PHASES=16 KERNEL=bicubic"
#define STAGES_TO_RGB                                                                              \
    "axi FORMAT=yuv422 OUT_FORMAT=rgb CLAMP=sdi CANVAS=1 SUBPIXEL=1 INTERLACED=1 "                 \
    "COEFF_SETS=1" FOUR_TAPS
#define STAGES_TO_420                                                                              \
    "axi OUT_FORMAT=yuv420 DATA_WIDTH=10 PPC=4 CLAMP=legal CANVAS=1 INTERLACED=1 LEAN=1 "          \
    "COEFF_SETS=0" FOUR_TAPS
#define STAGES_FROM_420                                                                            \
    "axi FORMAT=yuv420 OUT_FORMAT=yuv422 SUBPIXEL=1 INTERLACED=1 VERTICAL_FIRST=1 COEFF_SETS=0 "   \
    "LINE_WIDTH=800"
#define STAGES_WITH_ALPHA "axi FORMAT=rgba PPC=2 CANVAS=1 SUBPIXEL=1 COEFF_SETS=0" FOUR_TAPS

/* As batch_new_as. Pictures get the design's format. */
rtl_batch *axis_new(const design_top *top, const char *description, bench_simulator simulator,
                    unsigned stall_percent);

static inline axis_trial *axis_trial_of(bench_frame *frame) {
    return batch_trial(frame, sizeof(axis_trial));
}

/* Asserts that the batch passes, and frees it. */
void axis_passes(rtl_batch *batch);

/* From 1 to `largest`, and even where the format of the input, or of the output, halves that axis.
 */
uint32_t axis_random_size(rtl_batch *batch, bool down, uint32_t largest);
uint32_t axis_random_out_size(rtl_batch *batch, bool down, uint32_t largest);

/* Gives a frame a random crop. */
void axis_crop(rtl_batch *batch, bench_frame *frame);

/* Draws settings for the stages that the design has, for an input of this size: matrix, range,
 * window, background, field and a crop with fractions. What is built in is taken as it is, and the
 * output grows to hold such a window. A design with no stages draws nothing. */
void axis_vary_stages(rtl_batch *batch, vidscale_settings *settings, uint32_t width,
                      uint32_t height);

/* batch_add, with such settings. */
bench_frame *axis_add_staged(rtl_batch *batch, uint32_t in_width, uint32_t in_height,
                             uint32_t out_width, uint32_t out_height);

/* Adds frames of random sizes: plain, cropped, tiles and in bypass, with such settings. */
void axis_add_random(rtl_batch *batch, unsigned count, uint32_t widest, uint32_t tallest);

/* Adds the tile that makes part `index` of `whole`. */
bench_frame *axis_add_tile(rtl_batch *batch, const design_tiling *tiling,
                           const vidscale_picture *whole, uint32_t index, unsigned overscan);

/* The batch holds one whole frame. Adds its tiles, asserts that they join to its output, and frees
 * the batch. */
void axis_tiles_join(rtl_batch *batch, uint32_t columns, uint32_t rows);

/* Runs the widest lines at vertical ratios up to `tallest` to 2, both ways, and frees the batch.
 * Where the buffers between luma and chroma are too small, this hangs. */
void axis_passes_extreme_ratios(rtl_batch *batch, uint32_t tallest);

/* suite_run_each, for each Verilator build of the stages. */
int axis_run_staged(CMUnitTestFunction test);

#endif
