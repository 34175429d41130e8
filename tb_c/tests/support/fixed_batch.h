/* Batches for vidscale_fixed, whose frames must all have the sizes of its parameters. */
#ifndef TESTS_FIXED_BATCH_H
#define TESTS_FIXED_BATCH_H

#include "axis_batch.h"

/* The start of a description, as batch_new takes it. */
#define FIXED(in_width, in_height, out_width, out_height)                                          \
    "fixed IN_WIDTH=" #in_width " IN_HEIGHT=" #in_height " OUT_WIDTH=" #out_width                  \
    " OUT_HEIGHT=" #out_height

#define CROP(width, height, x, y)                                                                  \
    " CROP_WIDTH=" #width " CROP_HEIGHT=" #height " CROP_X=" #x " CROP_Y=" #y

/* The design's sizes and crop, for raw beats. */
vidscale_beat fixed_mode(const rtl_batch *batch);

/* Adds a frame of noise with those. */
bench_frame *fixed_add(rtl_batch *batch);

#endif
