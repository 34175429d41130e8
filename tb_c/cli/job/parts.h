/* What one scaler is sent at a time: a whole frame, or with --tiles each of its tiles in turn. */
#ifndef CLI_JOB_PARTS_H
#define CLI_JOB_PARTS_H

#include "design/tiling.h"
#include "job.h"
#include "repairs.h"

/* Set `job`, which is fresh from job_open, and `repairs`. Leave the rest zeroed. */
typedef struct {
    scaling_job *job;
    repair_list *repairs; /* gets those of each frame that is dealt out */

    uint64_t sent, taken;
    design_tiling tiling;
    vidscale_picture cut, joined;
    bool has_long_gap;
    vidscale_error long_gap; /* tells of the first that may have let TIMEOUT end a frame */
} parts;

typedef struct {
    const vidscale_picture *picture;
    vidscale_settings settings;
    const uint32_t *idle; /* NULL, or the idle clocks before each pixel */
} job_part;

uint32_t parts_per_frame(const scaling_job *job);

/* `part` lasts until the next call. */
video_result parts_next(parts *split, job_part *part, vidscale_error *error);

/* Takes the scaled parts in the same order, and writes each frame when it is whole. */
bool parts_take(parts *split, const vidscale_picture *scaled, vidscale_error *error);

void parts_free(parts *split);

#endif
