/* `vidscale model`: scales frames with the C model alone. */
#include "choose.h"
#include "commands.h"
#include "progress.h"

static bool scale_frame(const bench_design *design, const vidscale_settings *settings,
                        stream *frames, vidscale_error *error) {
    video_frame scaled = {.tags = frames->tags};
    if (!design_model(design, settings, &frames->frame.picture, &scaled.picture, error)) {
        return stream_blame(frames, error);
    }
    const bool written = stream_write(frames, &scaled, error);
    video_frame_free(&scaled);
    return written;
}

int command_model(const options *given, vidscale_error *error) {
    stream frames;
    bench_design design;
    video_result result =
        choose_design(&design, &frames, given, error) ? VIDEO_FRAME : VIDEO_FAILED;
    while (result == VIDEO_FRAME && scale_frame(&design, &given->settings, &frames, error)) {
        if (progress_due()) {
            progress_show("scaled %lu frames", frames.count);
        }
        result = stream_next(&frames, error);
    }
    return stream_close(&frames, result == VIDEO_END, error) ? STATUS_OK : STATUS_BAD_INPUT;
}
