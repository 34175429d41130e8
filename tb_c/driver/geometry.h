/* What checking a mode and planning a tile share. Not public. */
#ifndef VIDSCALE_GEOMETRY_H
#define VIDSCALE_GEOMETRY_H

#include "mode.h"

typedef struct {
    uint32_t pixels; /* to a chroma sample: every size and offset is a multiple of it */
    bool cosited;    /* subsampled chroma lies on the even luma samples */
} vidscale_grain;

/* What the scaler takes of the input along one axis. */
static inline uint32_t vidscale_cropped_size(const vidscale_mode_axis *axis) {
    return axis->crop_size != 0 ? axis->crop_size : axis->in;
}

static inline vidscale_grain vidscale_grain_across(const vidscale_build *build) {
    return (vidscale_grain){build->format >= VIDSCALE_BUILD_YUV422 ? 2 : 1,
                            build->format != VIDSCALE_BUILD_YUV420_JPEG};
}

static inline vidscale_grain vidscale_grain_down(const vidscale_build *build) {
    return (vidscale_grain){build->format >= VIDSCALE_BUILD_YUV420_JPEG ? 2 : 1,
                            build->format == VIDSCALE_BUILD_YUV420_BT2020};
}

/* vidscale_mode_check for a scaler with line RAMs of any length. */
vidscale_result vidscale_geometry_check(const vidscale_build *build, const vidscale_mode *mode);

#endif
