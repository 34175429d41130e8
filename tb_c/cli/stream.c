#include "stream.h"

#include <string.h>

#include "numbers.h"
#include "progress.h"

void stream_note(stream *frames, const char *note) {
    const size_t used = strlen(frames->notes);
    if (!strstr(frames->notes, note)) {
        snprintf(frames->notes + used, sizeof frames->notes - used, "vidscale: note: %s\n", note);
    }
}

/* Three hex digits may hold 9 to 12 bits, so video text is read at the depth that --param sets. */
static unsigned text_depth(const options *given) {
    unsigned depth = 0;
    for (unsigned i = 0; i < given->param_count; i++) {
        uint64_t value = 0;
        const char *param = given->params[i];
        if ((strncmp(param, "dw=", 3) == 0 || strncmp(param, "DATA_WIDTH=", 11) == 0) &&
            number_parse(strchr(param, '=') + 1, 16, &value)) {
            depth = (unsigned)value;
        }
    }
    return depth;
}

bool stream_open(stream *frames, const options *given, vidscale_error *error) {
    const char *out = given->operands[1];
    *frames = (stream){.in = given->operands[0]};
    if (!*frames->in || !*out) {
        return vidscale_fail(error, "the name of %s is empty", *out ? "IN" : "OUT");
    }
    frames->reader = video_reader_open(frames->in, text_depth(given), error);
    if (frames->reader && video_kind_of(out) == VIDEO_Y4M) {
        video_reader_prefer_ycbcr(frames->reader);
    }
    if (!frames->reader || stream_next(frames, error) != VIDEO_FRAME ||
        !tables_prepare(&frames->tables, given, &frames->frame.picture, error)) {
        return false;
    }
    for (unsigned axis = 0; axis < TABLE_AXES; axis++) {
        stream_note(frames, frames->tables.notes[axis]);
    }
    frames->writer = video_writer_open(out, error);
    return frames->writer != NULL;
}

video_result stream_next(stream *frames, vidscale_error *error) {
    video_frame_free(&frames->frame);
    const video_result result = video_read(frames->reader, &frames->frame, error);
    if (result == VIDEO_FRAME) {
        frames->count++;
        frames->tags = frames->frame.tags;
        if (!tables_accept(&frames->tables, &frames->frame.picture, error)) {
            stream_blame(frames, error);
            return VIDEO_FAILED;
        }
    }
    for (const char *note; (note = video_reader_note(frames->reader));) {
        stream_note(frames, note);
    }
    return result;
}

bool stream_accepts(const stream *frames, const vidscale_settings *settings,
                    vidscale_error *error) {
    const vidscale_picture *in = &frames->frame.picture;
    const vidscale_picture shape = {.width = settings->bypass ? in->width : settings->width,
                                    .height = settings->bypass ? in->height : settings->height,
                                    .format = in->format,
                                    .depth = in->depth};
    return video_writer_accepts(frames->writer, &shape, error);
}

bool stream_write(stream *frames, const video_frame *frame, vidscale_error *error) {
    if (!video_write(frames->writer, frame, error)) {
        return false;
    }
    for (const char *note; (note = video_writer_note(frames->writer));) {
        stream_note(frames, note);
    }
    return true;
}

bool stream_blame(const stream *frames, vidscale_error *error) {
    const vidscale_error cause = *error;
    if (frames->count > 1) {
        return vidscale_fail(error, "%s: frame %lu: %s", frames->in, frames->count - 1, cause.text);
    }
    return vidscale_fail(error, "%s: %s", frames->in, cause.text);
}

bool stream_close(stream *frames, bool keep, vidscale_error *error) {
    video_frame_free(&frames->frame);
    video_reader_close(frames->reader);
    progress_clear();
    if (!keep) {
        video_writer_discard(frames->writer);
        return false;
    }
    if (!video_writer_commit(frames->writer, error)) {
        return false;
    }
    fputs(frames->notes, stderr);
    return true;
}
