/* A frame's settings along one axis, with what they leave to the picture filled in. Not public. */
#ifndef VIDSCALE_AXIS_SETTINGS_H
#define VIDSCALE_AXIS_SETTINGS_H

#include "polyphase.h"

#define VIDSCALE_PIXEL_PARTS 256U /* that a fraction counts */

typedef struct {
    /* As they are given. */
    uint32_t frame_size; /* of the input, before the crop */
    uint32_t crop_start, crop_start_fraction;
    uint32_t crop_size, crop_size_fraction;
    uint32_t size_out; /* what the scaler gives, which is the window */
    uint32_t window_origin, canvas_size;
    uint32_t pitch;
    vidscale_tile_place tile;
    uint32_t grain_in, grain_out; /* pixels to a chroma sample: 1 or 2 */
    uint32_t crop_grain;          /* a crop's numbers are multiples of this */
    /* The scaler takes every pixel that the crop touches, and both of two that share chroma. */
    uint32_t crop_origin, size_in;
    uint32_t crop_offset; /* from the first of them to the crop's start, in parts of a pixel */
} vidscale_axis_settings;

vidscale_axis_settings vidscale_settings_across(const vidscale_settings *settings,
                                                const vidscale_picture *in,
                                                vidscale_format out_format, bool subpixel);
vidscale_axis_settings vidscale_settings_down(const vidscale_settings *settings,
                                              const vidscale_picture *in,
                                              vidscale_format out_format, bool subpixel);

/* Whether the crop, or the whole picture of a tile, has a fraction of a pixel on either axis. */
bool vidscale_has_fractions(const vidscale_settings *settings);

/* The whole picture's input size, in parts of a pixel. */
uint32_t vidscale_axis_span(const vidscale_axis_settings *axis);

/* `size` is "width" or "height", for the message. */
bool vidscale_axis_check(const vidscale_axis_settings *axis, const char *size,
                         vidscale_error *error);

#endif
