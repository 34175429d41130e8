#include "playback.h"

#include <inttypes.h>

#include "design/top.h"

uint32_t playback_timeout(const rtl_design *design) {
    return design->top->plays_captures ? top_value_named(design, "TIMEOUT") : 0;
}

bool playback_check_capture(const scaling_job *job, vidscale_error *error) {
    if (job->request->capture.width == 0) {
        return true;
    }
    if (job->tiles.columns != 0) {
        return vidscale_fail(error, "--in-size plays one stream, which --tiles would cut up");
    }
    if (!job->design.top->plays_captures) {
        return vidscale_fail(error,
                             "--in-size is for xy_scaler and the AXI4-Stream tops, and not for %s",
                             job->design.top->name);
    }
    return playback_timeout(&job->design) == 0 ||
           vidscale_fail(error,
                         "--in-size cannot check a build with TIMEOUT, since the model does not "
                         "know at which clock that ends a frame; leave the parameter out");
}

/* A beat waits for all of its pixels, so their idle clocks make one gap. `idle` is that of a line.
 */
static uint64_t gap_before_beat(const uint32_t *idle, uint32_t width, uint32_t x, uint32_t lanes) {
    uint64_t gap = 0;
    for (uint32_t i = x; i < x + lanes && i < width; i++) {
        gap += idle[i];
    }
    return gap;
}

/* The clocks in which the scaler is busy do not count, so a gap as long as TIMEOUT may do no harm.
 * But only the RTL knows those clocks. */
bool playback_find_long_gap(const rtl_design *design, const vidscale_picture *picture,
                            const uint32_t *idle, vidscale_error *account) {
    const uint32_t timeout = playback_timeout(design);
    if (idle == NULL || timeout == 0) {
        return false;
    }
    const uint32_t lanes = top_has(design, "PPC") ? top_value_named(design, "PPC") : 1;
    for (uint32_t y = 0; y < picture->height; y++) {
        const uint32_t *line = idle + (size_t)y * picture->width;
        /* The gap before a frame's first beat is outside the frame. */
        for (uint32_t x = y == 0 ? lanes : 0; x < picture->width; x += lanes) {
            const uint64_t gap = gap_before_beat(line, picture->width, x, lanes);
            if (gap >= timeout) {
                vidscale_fail(account,
                              "pixel %" PRIu32 ",%" PRIu32 " comes after %" PRIu64
                              " idle clocks, so TIMEOUT=%" PRIu32 " may end the frame in "
                              "the RTL, which the model does not follow",
                              x, y, gap, timeout);
                return true;
            }
        }
    }
    return false;
}
