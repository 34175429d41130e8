/* Finds video text that cannot be played to the RTL, or whose result the model cannot know. */
#ifndef CLI_JOB_PLAYBACK_H
#define CLI_JOB_PLAYBACK_H

#include "job.h"

/* For --in-size, once the job has its design. */
bool playback_check_capture(const scaling_job *job, vidscale_error *error);

/* Whether a frame's idle clocks may let TIMEOUT end it. If so, `account` says where. */
bool playback_find_long_gap(const rtl_design *design, const vidscale_picture *picture,
                            const uint32_t *idle, vidscale_error *account);

/* The TIMEOUT of a design whose bench can leave gaps in the input, and otherwise 0. */
uint32_t playback_timeout(const rtl_design *design);

#endif
