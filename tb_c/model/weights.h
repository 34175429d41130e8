/* Which inputs make each output of one axis, and with what weights. Not public. */
#ifndef VIDSCALE_WEIGHTS_H
#define VIDSCALE_WEIGHTS_H

#include <stddef.h>

#include "polyphase.h"

/* The parts of a sample's cell. Subsampled chroma needs twice as many as a crop's fraction has. */
#define VIDSCALE_CELL_PARTS 512

/* Whether the axis widens its kernel when it shrinks, and so scatters its inputs in place of
 * gathering them. "sharp" always does. A table and "nearest" never do. */
static inline bool vidscale_widens(const vidscale_axis_filter *filter, bool antialias) {
    return filter->table == NULL &&
           (filter->kernel == VIDSCALE_SHARP || (antialias && filter->kernel != VIDSCALE_NEAREST));
}

typedef struct {
    vidscale_axis_filter filter;
    bool antialias, lean, antiring, linear_light;
    uint32_t size_in, size_out;
    uint32_t span_in, span_out;     /* so many input pixels make so many output pixels */
    uint32_t origin_in, origin_out; /* of a tile */
    int32_t shift_in, shift_out; /* how far samples lie past the middles of their cells, in parts */
} vidscale_axis;

typedef struct {
    uint32_t first, count; /* the inputs, all inside the picture */
    size_t offset;         /* of their weights in `levels` */
    /* Scattering, how many of the edges between those inputs fall in the accumulators that are
     * narrowest, and in those or the next narrowest. Only lean sums depend on that. */
    uint32_t far_edges, near_edges;
    /* With a table, the inputs on either side of the output's position, and the nearer of them. */
    uint32_t before, after, nearest;
} vidscale_span;

typedef enum {
    VIDSCALE_BY_TABLE, /* gathering, with a user's table or a kernel's */
    VIDSCALE_BY_NEAREST,
    VIDSCALE_BY_OVERLAP,     /* the kernel "sharp", enlarging */
    VIDSCALE_SCATTER_KERNEL, /* shrinking with ANTIALIAS */
    VIDSCALE_SCATTER_BOX,    /* the kernel "sharp", shrinking */
} vidscale_method;

typedef struct {
    vidscale_method method;
    unsigned fraction_bits;
    vidscale_span *spans; /* one for each output */
    /* For each input of a span, the sum of its weight and those before it, as the RTL has them. */
    int64_t *levels;
    int64_t *bright_levels; /* NULL, or the same from the bright table */
} vidscale_weights;

static inline bool vidscale_scatters(const vidscale_weights *weights) {
    return weights->method == VIDSCALE_SCATTER_KERNEL || weights->method == VIDSCALE_SCATTER_BOX;
}

/* The weight of input number i of a span. */
static inline int64_t vidscale_weight(const vidscale_weights *weights, const vidscale_span *span,
                                      uint32_t i) {
    const int64_t *levels = weights->levels + span->offset;
    return levels[i] - (i > 0 ? levels[i - 1] : 0);
}

/* `range_bits` are those of an input, and at least 8. They set the precision of "sharp". */
bool vidscale_weights_create(vidscale_weights *weights, const vidscale_axis *axis,
                             unsigned range_bits, vidscale_error *error);
void vidscale_weights_free(vidscale_weights *weights);

#endif
