/* The model of vidscale_overlap. */
#include "overlap.h"

#include "positions.h"

/* The fraction bits beyond those of a sample. vidscale_resampler derives them. */
enum {
    QUOTIENT_GUARD = 2,
    POSITION_GUARD = 17,
};

void vidscale_overlap(vidscale_weights *weights, const vidscale_axis *axis, unsigned range_bits) {
    weights->fraction_bits = range_bits + QUOTIENT_GUARD;
    const int64_t one = (int64_t)1 << weights->fraction_bits;
    const vidscale_geometry g = geometry_of(axis);
    const unsigned position_bits = range_bits + POSITION_GUARD;
    const int64_t pixel = (int64_t)1 << position_bits;
    const int64_t step = cut_to_bits((vidscale_place){g.in, g.out}, position_bits);
    for (uint32_t j = 0; j < axis->size_out; j++) {
        const int64_t at = cut_to_bits(output_place(&g, j), position_bits);
        const int64_t before = floor_divide(at, pixel);
        /* From the output's near edge to the border between the two inputs. */
        const int64_t covered = (before * pixel + pixel / 2) - (at - step / 2);
        const int64_t share = covered < 0 ? 0 : covered < step ? covered * one / step : one - 1;

        vidscale_span *span = &weights->spans[j];
        span->first = clamp_input(&g, before);
        span->count = clamp_input(&g, before + 1) - span->first + 1;
        span->offset = 2 * (size_t)j;
        weights->levels[span->offset] = share;
        weights->levels[span->offset + span->count - 1] = one;
    }
}
