/* The weights of the kernel "sharp" on an axis that does not shrink: how much of an output each
 * input covers. Not public. */
#ifndef VIDSCALE_OVERLAP_H
#define VIDSCALE_OVERLAP_H

#include "weights.h"

/* Fills in `fraction_bits`, and the spans and levels that vidscale_weights_create has made room
 * for. */
void vidscale_overlap(vidscale_weights *weights, const vidscale_axis *axis, unsigned range_bits);

#endif
