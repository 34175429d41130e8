/* What a perfect scaler would make, in floating point and from the kernels' formulas. It shares no
 * arithmetic with the model. */
#ifndef QUALITY_IDEAL_H
#define QUALITY_IDEAL_H

#include "model/kernel.h"
#include "model/picture.h"

typedef struct {
    vidscale_kernel kernel; /* any but nearest */
    bool antialias;         /* the kernel widens as the picture shrinks */
} ideal_filter;

/* For any kernel but nearest and area, which have no shape of their own. */
double ideal_kernel_at(vidscale_kernel kernel, double distance);

/* Returns the planes one after another, for the caller to free, or NULL. Pixel centres are aligned
 * and edges repeat. The result is clipped to the depth but not rounded. */
double *ideal_scale(ideal_filter filter, const vidscale_picture *in, uint32_t width,
                    uint32_t height, vidscale_error *error);

typedef struct {
    double psnr;    /* in dB */
    double largest; /* in LSB */
} ideal_distance;

ideal_distance ideal_compare(const vidscale_picture *picture, const double *ideal);

#endif
