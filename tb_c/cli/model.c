/* `vidscale model`: scales frames with the C model alone. */
#include "choose.h"
#include "commands.h"
#include "parts.h"
#include "progress.h"

static video_result scale_part(parts *split, vidscale_error *error) {
    bench_frame part;
    const video_result result = parts_next(split, &part, error);
    if (result != VIDEO_FRAME) {
        return result;
    }
    vidscale_picture scaled = {0};
    const bool done = (design_model(split->design, &part.settings, part.picture, &scaled, error) ||
                       stream_blame(split->frames, error)) &&
                      parts_take(split, &scaled, error);
    vidscale_picture_free(&scaled);
    return done ? VIDEO_FRAME : VIDEO_FAILED;
}

int command_model(const options *given, vidscale_error *error) {
    stream frames;
    bench_design design;
    parts split = {.given = given, .design = &design, .frames = &frames};
    video_result result =
        choose_design(&design, &frames, given, error) ? VIDEO_FRAME : VIDEO_FAILED;
    while (result == VIDEO_FRAME) {
        result = scale_part(&split, error);
        if (progress_due()) {
            progress_show("scaled %lu frames", frames.count);
        }
    }
    parts_free(&split);
    return stream_close(&frames, result == VIDEO_END, error) ? STATUS_OK : STATUS_BAD_INPUT;
}
