/* A frame's settings along one axis, with what they leave to the picture filled in. Not public. */
#ifndef VIDSCALE_EXTENT_H
#define VIDSCALE_EXTENT_H

#include "polyphase.h"

typedef struct {
    uint32_t frame; /* the input's size before the crop */
    uint32_t crop;  /* where the crop starts */
    uint32_t size_in, size_out, pitch;
    vidscale_tile_place tile;
} vidscale_extent;

vidscale_extent vidscale_extent_across(const vidscale_settings *settings,
                                       const vidscale_picture *in);
vidscale_extent vidscale_extent_down(const vidscale_settings *settings, const vidscale_picture *in);

#endif
