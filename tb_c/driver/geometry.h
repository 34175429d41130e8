/* What checking a mode, fitting a picture and planning a tile share. Not public.
 * A "fine" number counts 256ths of a pixel. */
#ifndef VIDSCALE_GEOMETRY_H
#define VIDSCALE_GEOMETRY_H

#include "mode.h"

#define VIDSCALE_PIXEL 256U /* as a fine number */

/* How chroma is sampled along one axis. */
typedef struct {
    uint32_t in, out;             /* pixels to a chroma sample, on each side: 1 or 2 */
    bool in_cosited, out_cosited; /* it is subsampled, and lies on the even luma samples */
} vidscale_grain;

static inline vidscale_build_format vidscale_out_format(const vidscale_build *build) {
    return build->converts ? build->out_format : build->format;
}

static inline bool vidscale_is_rgb(vidscale_build_format format) {
    return format == VIDSCALE_BUILD_RGB || format == VIDSCALE_BUILD_RGBA;
}

static inline bool vidscale_is_420(vidscale_build_format format) {
    return format >= VIDSCALE_BUILD_YUV420_JPEG && format <= VIDSCALE_BUILD_YUV420_BT2020;
}

static inline vidscale_grain vidscale_grain_across(const vidscale_build *build) {
    const vidscale_build_format in = build->format;
    const vidscale_build_format out = vidscale_out_format(build);
    const bool in_halved = in == VIDSCALE_BUILD_YUV422 || vidscale_is_420(in);
    const bool out_halved = out == VIDSCALE_BUILD_YUV422 || vidscale_is_420(out);
    return (vidscale_grain){.in = in_halved ? 2 : 1,
                            .out = out_halved ? 2 : 1,
                            .in_cosited = in_halved && in != VIDSCALE_BUILD_YUV420_JPEG,
                            .out_cosited = out_halved && out != VIDSCALE_BUILD_YUV420_JPEG};
}

static inline vidscale_grain vidscale_grain_down(const vidscale_build *build) {
    const vidscale_build_format in = build->format;
    const vidscale_build_format out = vidscale_out_format(build);
    return (vidscale_grain){.in = vidscale_is_420(in) ? 2 : 1,
                            .out = vidscale_is_420(out) ? 2 : 1,
                            .in_cosited = in == VIDSCALE_BUILD_YUV420_BT2020,
                            .out_cosited = out == VIDSCALE_BUILD_YUV420_BT2020};
}

static inline bool vidscale_crop_has_fractions(const vidscale_mode_axis *axis) {
    return axis->crop_start_fraction != 0 || axis->crop_size_fraction != 0;
}

static inline uint32_t vidscale_fine_crop_size(const vidscale_mode_axis *axis) {
    const uint32_t size = axis->crop_size * VIDSCALE_PIXEL + axis->crop_size_fraction;
    return size != 0 ? size : axis->in * VIDSCALE_PIXEL;
}

static inline void vidscale_set_fine_crop(vidscale_mode_axis *axis, uint32_t start, uint32_t size) {
    axis->crop_start = start / VIDSCALE_PIXEL;
    axis->crop_start_fraction = start % VIDSCALE_PIXEL;
    axis->crop_size = size / VIDSCALE_PIXEL;
    axis->crop_size_fraction = size % VIDSCALE_PIXEL;
}

/* The scaler takes every input pixel that the crop touches, and both of a pair that share their
 * chroma. This is the first of them. */
static inline uint32_t vidscale_taken_start(const vidscale_mode_axis *axis, vidscale_grain grain) {
    return axis->crop_start & ~(grain.in - 1);
}

/* How far past that pixel's edge the crop starts. */
static inline uint32_t vidscale_fine_lead(const vidscale_mode_axis *axis, vidscale_grain grain) {
    return (axis->crop_start - vidscale_taken_start(axis, grain)) * VIDSCALE_PIXEL +
           axis->crop_start_fraction;
}

/* Rounds a fine length up to whole grains of the input, and gives it in pixels. */
static inline uint32_t vidscale_pixels_touched(uint32_t fine, vidscale_grain grain) {
    return (fine + grain.in * VIDSCALE_PIXEL - 1) / VIDSCALE_PIXEL & ~(grain.in - 1);
}

static inline uint32_t vidscale_taken_size(const vidscale_mode_axis *axis, vidscale_grain grain) {
    return vidscale_pixels_touched(vidscale_fine_lead(axis, grain) + vidscale_fine_crop_size(axis),
                                   grain);
}

/* What the filters make: the window, or else all of the output. */
static inline uint32_t vidscale_scaled_size(const vidscale_mode_axis *axis) {
    return axis->window_size != 0 ? axis->window_size : axis->out;
}

/* The pixels in a line that the line RAMs must hold. */
static inline uint32_t vidscale_stored_width(const vidscale_build *build,
                                             const vidscale_mode *mode) {
    return build->vertical_first ? vidscale_taken_size(&mode->x, vidscale_grain_across(build))
                                 : vidscale_scaled_size(&mode->x);
}

/* The sizes and places of vidscale_mode_check, for a scaler with tiles, a canvas and line RAMs of
 * any length. */
vidscale_result vidscale_geometry_check(const vidscale_build *build, const vidscale_mode *mode);

#endif
