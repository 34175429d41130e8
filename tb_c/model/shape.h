/* The kernels as numbers, for the rest of the model. Not part of the public interface. */
#ifndef VIDSCALE_SHAPE_H
#define VIDSCALE_SHAPE_H

#include <stdint.h>

#include "kernel.h"

#define VIDSCALE_EDGE_PHASES 256

/* How far the kernel reaches, in whole pixels. */
unsigned vidscale_shape_radius(vidscale_kernel kernel);

/* The kernel at a distance of `distance` / 2^16 pixels, in units of 2^-24. */
int64_t vidscale_shape_at(vidscale_kernel kernel, uint32_t distance);

/* part / whole to the nearest multiple of 2^-fraction_bits, for a part above -whole. */
int32_t vidscale_shape_share(int64_t part, int64_t whole, unsigned fraction_bits);

/* Fills edge[i], for i below 256 * taps, with S((i - 128 * taps) / 256): the kernel's running
 * integral, sharpened for a ratio of `sixteenths` / 16 outputs per input. */
void vidscale_shape_edge(vidscale_kernel kernel, unsigned taps, unsigned sixteenths,
                         unsigned fraction_bits, int32_t *edge);

#endif
