/* What the user asks for, in parts, so that each file is given only the part that it needs.
 *
 * options.c fills the parts in. A member is 0 or NULL where its option is not given, and all text
 * points into the command line. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "model/polyphase.h"

#define REQUEST_MAX_PARAMS 64

/* The --pitch of 1:1. */
#define PITCH_ONE 4096U

/* --kernel */
typedef struct {
    bool given;
    vidscale_kernel which;
} kernel_request;

static inline bool kernel_is_area(kernel_request kernel) {
    return kernel.given && kernel.which == VIDSCALE_AREA;
}

/* An option that takes one of a few words. `which` is the value of the word, as in model/words.h.
 */
typedef struct {
    bool given;
    uint32_t which;
} word_request;

/* What is asked of the picture and has no place in a vidscale_settings, or none until the input is
 * known. stages/ works out the rest of the settings from it. */
typedef struct {
    double percent;    /* of --size 50% */
    bool crop_rounded; /* --crop had a value that is no multiple of 1/256 */
    bool background_given;
    bool alpha;
    word_request format, matrix, full_range, clamp, fit;
    bool fit_is_param, background_is_param; /* --param gives them, so they are built in as given */

    /* For vidscale_display: 0, or the whole picture's shape. That of --param overrules the file's
     * pixel aspect, and that of --source-timing serves if the file states none. */
    uint32_t shape[2];
    bool shape_is_param;
    bool on_monitor; /* the job is for that top */
} stage_request;

/* Which build of the RTL: --preset, and what changes it. */
typedef struct {
    const char *preset;
    kernel_request kernel;
    bool antiring, linear;
    const char *params[REQUEST_MAX_PARAMS]; /* each is NAME=VALUE */
    unsigned param_count;
} design_request;

/* --in-size */
typedef struct {
    uint32_t width, height;
} capture_size;

/* --tiles */
typedef struct {
    uint32_t columns, rows;
} tile_grid;

/* The user's own tables. */
typedef struct {
    const char *both, *x, *y; /* the files of --coeffs, --coeffs-x and --coeffs-y */
    uint32_t scale;
    const char *array;
} tables_request;

/* The rates that a plan is for. `sim` takes the two timings too. */
typedef struct {
    double fps;
    uint32_t total_width, total_height; /* of a live source, with its blanking */
    double max_clock;                   /* MHz */
    const char *source, *display;       /* each a mode's name or a modeline, not yet read */
} timing_request;

/* All that `sim` and `model` have in common. */
typedef struct {
    const char *in, *out;
    capture_size capture;
    vidscale_settings settings; /* a side of the output is 0 if --size leaves it out */
    stage_request stages;
    tile_grid tiles;
    design_request design;
    tables_request tables;
    timing_request timing;
} job_request;

typedef struct {
    uint32_t in_width, in_height; /* plan_run reads these, and the output's size */
    vidscale_settings settings;
    stage_request stages;
    tile_grid tiles;
    design_request design;
    timing_request timing;
    bool json;
} plan_request;

#endif
