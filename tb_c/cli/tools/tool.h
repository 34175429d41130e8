/* What the small programs behind `make sim` share. They are not installed. */
#ifndef CLI_TOOLS_TOOL_H
#define CLI_TOOLS_TOOL_H

#include "io/picture/video.h"

/* Writes `frame` to `path` if it was `made`, and frees it. Returns the exit status. */
static inline int tool_finish(bool made, video_frame *frame, const char *path,
                              vidscale_error *error) {
    const bool written = made && video_save(path, frame, error);
    video_frame_free(frame);
    if (!written) {
        fprintf(stderr, "vidscale: %s\n", error->text);
    }
    return written ? 0 : 2;
}

#endif
