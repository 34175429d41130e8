/* `vidscale convert`: copies frames from one file format to another. */
#include "commands.h"
#include "progress.h"
#include "stream.h"

int command_convert(const options *given, vidscale_error *error) {
    stream frames;
    video_result result = stream_open(&frames, given, error) ? VIDEO_FRAME : VIDEO_FAILED;
    while (result == VIDEO_FRAME && stream_write(&frames, &frames.frame, error)) {
        if (progress_due()) {
            progress_show("converted %lu frames", frames.count);
        }
        result = stream_next(&frames, error);
    }
    return stream_close(&frames, result == VIDEO_END, error) ? STATUS_OK : STATUS_BAD_INPUT;
}
