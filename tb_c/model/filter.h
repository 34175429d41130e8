/* The arithmetic of one axis, as vidscale_filter does it. Not public. */
#ifndef VIDSCALE_FILTER_H
#define VIDSCALE_FILTER_H

#include "weights.h"

/* A sample's bits above and below its binary point. A sign is one of those above. */
typedef struct {
    unsigned int_bits, frac_bits;
    bool is_signed;
} vidscale_sample_format;

/* One axis's weights, and how its sums become samples: rounded to nearest, halves upwards, and
 * clipped. */
typedef struct {
    vidscale_weights weights;
    bool lean;           /* each share is rounded, and the sums are narrow */
    unsigned range_bits; /* the whole bits that those sums are sized for */
    unsigned dropped_bits;
    int64_t lowest, highest;
} vidscale_pass;

bool vidscale_pass_create(vidscale_pass *pass, const vidscale_axis *axis,
                          const vidscale_sample_format *in, const vidscale_sample_format *out,
                          vidscale_error *error);
void vidscale_pass_free(vidscale_pass *pass);

/* Filters a line across, to `width` outputs. */
void vidscale_pass_across(const vidscale_pass *pass, const int32_t *in, int32_t *out, size_t width);

/* Adds the share that input line `row` has in output line `y`. The first share clears `sums`.
 * `above` is the input line before, which only a lean pass reads. */
void vidscale_pass_add_line(const vidscale_pass *pass, uint32_t y, uint32_t row,
                            const int32_t *above, const int32_t *line, int64_t *sums, size_t width);

/* Makes an output line of its sums, and of `last`, the input line that was added last. */
void vidscale_pass_close_line(const vidscale_pass *pass, const int64_t *sums, const int32_t *last,
                              int32_t *out, size_t width);

#endif
