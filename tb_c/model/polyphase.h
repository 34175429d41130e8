/* The golden model of the polyphase scaler: the RTL's pixels, bit for bit. */
#ifndef VIDSCALE_POLYPHASE_H
#define VIDSCALE_POLYPHASE_H

#include "picture.h"
#include "table.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What the RTL fixes when it is built. */
typedef struct {
    vidscale_kernel kernel;
    unsigned taps, phases;
    const vidscale_table *table; /* if not NULL, it replaces the three above */
    const vidscale_table
        *chroma_table; /* if not NULL, it replaces them all for subsampled chroma */
} vidscale_axis_filter;

typedef struct {
    vidscale_axis_filter x, y;
    bool antialias;
    bool fine_pitch;     /* pitches are 4.20, as vidscale_live takes them */
    bool lean;           /* the parameter LEAN */
    bool vertical_first; /* the parameter VERTICAL_FIRST */
} vidscale_filter;

/* Where a tile lies along one axis of a larger picture. All 0 for an axis that is not tiled. */
typedef struct {
    uint32_t whole_in, whole_out; /* the sizes of the whole picture */
    uint32_t in, out;             /* where the tile's input, once cropped, and its output start */
} vidscale_tile_place;

/* What the RTL takes with each frame. */
typedef struct {
    uint32_t width, height;    /* of the output */
    uint32_t pitch_x, pitch_y; /* input pixels per output pixel, 12.12; 0 is the exact ratio */
    bool bypass;               /* return the input as it is */
    struct {
        uint32_t x, y, width, height; /* a size of 0 is that of the picture */
    } crop;
    vidscale_tile_place tile_x, tile_y;
} vidscale_settings;

/* Refuses the settings with which the RTL drops a frame, other than an output wider than its line
 * RAMs. The samples of `in` are not read. */
bool vidscale_settings_check(const vidscale_settings *settings, const vidscale_picture *in,
                             vidscale_error *error);

/* Creates `out`, in the format and depth of `in`. The caller frees it. */
bool vidscale_scale(const vidscale_filter *filter, const vidscale_settings *settings,
                    const vidscale_picture *in, vidscale_picture *out, vidscale_error *error);

#ifdef __cplusplus
}
#endif

#endif
