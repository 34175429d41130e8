/* The golden model of the polyphase scaler: the RTL's pixels, bit for bit. */
#ifndef VIDSCALE_POLYPHASE_H
#define VIDSCALE_POLYPHASE_H

#include "picture.h"
#include "table.h"

/* What the RTL fixes when it is built. */
typedef struct {
    vidscale_kernel kernel;
    unsigned taps, phases;
    const vidscale_table *table; /* if not NULL, it replaces the three above */
} vidscale_axis_filter;

typedef struct {
    vidscale_axis_filter x, y;
    bool antialias;
} vidscale_filter;

/* What the RTL takes with each frame. */
typedef struct {
    uint32_t width, height;    /* of the output */
    uint32_t pitch_x, pitch_y; /* input pixels per output pixel, 12.12; 0 is the exact ratio */
    bool bypass;               /* return the input as it is */
    struct {
        uint32_t x, y, width, height; /* all 0 for the whole picture */
    } crop;
} vidscale_settings;

/* Creates `out`, in the format and depth of `in`. The caller frees it. */
bool vidscale_scale(const vidscale_filter *filter, const vidscale_settings *settings,
                    const vidscale_picture *in, vidscale_picture *out, vidscale_error *error);

#endif
