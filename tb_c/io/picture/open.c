/* Opens a reader or a writer of the format that goes with a file's name. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "format.h"
#include "os/path.h"

static const struct {
    const read_format *reading;
    const write_format *writing;
} formats[] = {
    [VIDEO_PNG] = {&png_reading, &png_writing},
    [VIDEO_PNM] = {&pnm_reading, &pnm_writing},
    [VIDEO_Y4M] = {&y4m_reading, &y4m_writing},
    [VIDEO_TEXT] = {&text_reading, &text_writing},
    [VIDEO_FFMPEG] = {&ffmpeg_reading, &ffmpeg_writing},
};

video_reader *video_reader_open_stream(FILE *file, const char *name, video_kind kind,
                                       unsigned text_depth, vidscale_error *error) {
    if (kind == VIDEO_TEXT && text_depth > 16) {
        vidscale_fail(error, "%s: a depth of %u bits is outside 1 to 16", name, text_depth);
        return NULL;
    }
    video_reader *reader = reader_open(formats[kind].reading, file, name, error);
    if (reader != NULL) {
        reader->text_depth = text_depth;
    }
    return reader;
}

video_reader *video_reader_open(const char *path, unsigned text_depth, vidscale_error *error) {
    if (strcmp(path, "-") == 0) {
        return video_reader_open_stream(stdin, "standard input", VIDEO_Y4M, 0, error);
    }
    struct stat status;
    const bool is_folder = stat(path, &status) == 0 && S_ISDIR(status.st_mode);
    FILE *file = is_folder ? NULL : fopen(path, "rbe");
    if (file == NULL) {
        vidscale_fail(error, "%s: cannot read: %s", path, strerror(is_folder ? EISDIR : errno));
        return NULL;
    }
    video_reader *reader =
        video_reader_open_stream(file, path, video_kind_of(path), text_depth, error);
    if (reader == NULL) {
        (void)fclose(file);
        return NULL;
    }
    reader->owns_file = true;
    return reader;
}

static bool accept_any(const video_writer *writer, const vidscale_picture *picture,
                       vidscale_error *error) {
    (void)writer, (void)picture, (void)error;
    return true;
}

static bool write_nothing(video_writer *writer, const video_frame *frame, vidscale_error *error) {
    (void)writer, (void)frame, (void)error;
    return true;
}

/* /dev/null has no extension to go by, and whoever names it wants only the run. */
static const write_format null_writing = {
    .accepts = accept_any, .write = write_nothing, .holds = HOLDS_ALL};

video_writer *video_writer_open(const char *path, vidscale_error *error) {
    const write_format *format =
        strcmp(path, "/dev/null") == 0 ? &null_writing : formats[video_kind_of(path)].writing;
    if (format == &ffmpeg_writing && path_extension(path)[0] == '\0') {
        vidscale_fail(error, "%s: the name needs an extension that gives the format, such as .png",
                      path);
        return NULL;
    }
    return writer_open(format, path, error);
}

bool video_save(const char *path, const video_frame *frame, vidscale_error *error) {
    video_writer *writer = video_writer_open(path, error);
    if (writer == NULL || !video_write(writer, frame, error)) {
        video_writer_discard(writer);
        return false;
    }
    return video_writer_commit(writer, error);
}
