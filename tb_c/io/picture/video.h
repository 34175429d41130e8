/* Reads and writes pictures and video, frame by frame. docs/files.md describes the formats.
 * Every error and note is one line that starts with the file's name. */
#ifndef VIDSCALE_IO_VIDEO_H
#define VIDSCALE_IO_VIDEO_H

#include <stdio.h>

#include "model/framer.h"

typedef enum {
    VIDEO_PNG,
    VIDEO_PNM,
    VIDEO_Y4M,
    VIDEO_TEXT,
    VIDEO_FFMPEG, /* any other extension */
} video_kind;

typedef enum {
    VIDEO_RANGE_UNKNOWN,
    VIDEO_RANGE_LIMITED,
    VIDEO_RANGE_FULL,
} video_range;

/* ffmpeg's names for the entries of ITU-T H.273, such as "bt709", or "". */
typedef struct {
    char primaries[24], transfer[24];
    char matrix[24]; /* of YCbCr only */
} video_colour;

/* What a file says beside its samples. Zero means that it does not say. */
typedef struct {
    uint32_t rate[2];   /* frames a second, as numerator and denominator */
    uint32_t aspect[2]; /* of one pixel, likewise */
    video_range range;
    video_colour colour;
} video_tags;

/* Multiplies a rate or an aspect by `times` / `over`, into lowest terms. Unknown stays unknown. */
void video_ratio_multiply(uint32_t ratio[2], uint32_t times, uint32_t over);

typedef enum {
    VIDEO_MATRIX_UNSTATED, /* as in all RGB, grey, Y4M and video text */
    VIDEO_MATRIX_KNOWN,
    VIDEO_MATRIX_OTHER, /* one that the scaler does not have; colour.matrix names it */
} video_matrix_tag;

/* Sets `matrix` only if the result is VIDEO_MATRIX_KNOWN. */
video_matrix_tag video_tags_matrix(const video_tags *tags, vidscale_matrix *matrix);

/* The stated range, or else what the format passes for: limited for YCbCr, and full for grey and
 * RGB. tags->range tells whether it was stated. */
bool video_tags_full_range(const video_tags *tags, vidscale_format format);

/* Makes the tags of a picture in format `from` those of its conversion to `to`. `matrix` and
 * `full_range` are of the side that is YCbCr or grey. With `from` equal to `to` it only states
 * those two, which is for when the user has named them: writers act on a stated matrix. */
void video_tags_convert(video_tags *tags, vidscale_format from, vidscale_format to,
                        vidscale_matrix matrix, bool full_range);

/* Makes a new picture of RGB, at any size, from one of YCbCr or RGB565. The caller frees it. */
bool video_picture_as_rgb(const vidscale_picture *in, vidscale_matrix matrix, bool full_range,
                          vidscale_picture *out, vidscale_error *error);

/* What the scaler makes good in a capture. */
typedef enum {
    VIDEO_EARLY_PIXELS, /* they come before the first vsync, and are dropped */
    VIDEO_SHORT_LINE,
    VIDEO_LONG_LINE,
    VIDEO_MISSING_LINES,
    VIDEO_EXTRA_LINES,
    VIDEO_CAPTURE_ENDS, /* inside a frame. A scaler would wait: see video_frame_add_ending */
} video_repair_kind;

typedef struct {
    video_repair_kind kind;
    unsigned long frame; /* from 0 */
    size_t line, lines;  /* the first one, from 0, and how many in a row are alike */
    size_t pixels;       /* that are filled or dropped, in all those lines */
    unsigned long row;   /* of the file, from 1: where the first line starts, or what cuts it off */
} video_repair;

/* A frame of a capture as it came, where that is not as a well-formed source would send it. */
typedef struct {
    vidscale_beat *beats; /* with no settings yet */
    size_t beat_count;
    size_t lacking; /* the pixels at the frame's end that the capture stops short of */
    video_repair *repairs;
    size_t repair_count;
} video_ragged;

typedef struct {
    vidscale_picture picture;
    /* NULL, or the number of idle clocks before each pixel in raster order, or each ragged beat. */
    uint32_t *idle;
    /* See video_reader_take_capture. If this has beats, `picture` is their repair. */
    video_ragged ragged;
    video_tags tags;
    vidscale_field field; /* see video_reader_split_fields; writers take no account of it */
} video_frame;

typedef enum {
    VIDEO_FAILED,
    VIDEO_FRAME,
    VIDEO_END, /* never the first result: a file with no frame is an error */
} video_result;

typedef struct video_reader video_reader;
typedef struct video_writer video_writer;

/* Goes by the extension, in any letter case. "-" is Y4M on standard input or output. */
video_kind video_kind_of(const char *path);

/* Whether `path` names a format of ffmpeg's that holds many frames of YCbCr, such as MP4. */
bool video_is_ycbcr_clip(const char *path);

/* Whether it names a format that takes no second frame, such as PNG or JPEG. */
bool video_holds_one_picture(const char *path);

/* `text_depth` is the depth of video text that does not state its own; 0 counts its hex digits.
 * Other formats ignore it. Returns NULL on failure. */
video_reader *video_reader_open(const char *path, unsigned text_depth, vidscale_error *error);

/* The same for an open stream of a native kind. The stream stays the caller's. */
video_reader *video_reader_open_stream(FILE *file, const char *name, video_kind kind,
                                       unsigned text_depth, vidscale_error *error);

/* Asks ffmpeg for YCbCr in place of RGB, as a Y4M output needs. Call it before the first read.
 * Native formats ignore it. */
void video_reader_prefer_ycbcr(video_reader *reader);

/* The same, but only if the file is a clip that holds YCbCr or grey already. With `as_444`, ffmpeg
 * brings subsampled chroma to full size. */
void video_reader_keep_ycbcr(video_reader *reader, bool as_444);

/* As video_reader_keep_ycbcr, but for a still picture such as a JPEG too. It is for a job that
 * converts the colours itself: whatever the output is, YCbCr comes as YCbCr with its matrix and
 * range in the tags, and RGB as RGB. Do not also call video_reader_prefer_ycbcr. */
void video_reader_own_colours(video_reader *reader, bool as_444);

/* A file that has alpha then comes as VIDSCALE_RGBA, whatever else was asked for, and one that has
 * none as it would have. Without this, alpha is dropped with a note. Call it before the first read.
 */
void video_reader_keep_alpha(video_reader *reader);

/* An interlaced file is refused unless this is called before the first read. Each read then gives
 * one field, in the order of time: a picture of half the height, with `field` set, twice the frame
 * rate, and the pixel aspect of the whole frame. A progressive file is read as ever. No file gives
 * both fields and frames, so the first read's `field` tells whether the file is interlaced. */
void video_reader_split_fields(video_reader *reader);

/* Video text is then a capture of frames that should have this size. Its lines and frames may have
 * any length. Call it before the first read. */
void video_reader_take_capture(video_reader *reader, uint32_t width, uint32_t height);

/* For a frame that is to be sent to a scaler: if the capture stops inside it, adds the beats that
 * end it. frame->ragged.beats and frame->idle may move. */
bool video_frame_add_ending(video_frame *frame, vidscale_error *error);

/* Overwrites `frame`. After VIDEO_FRAME the caller frees it; otherwise it is left zeroed.
 * Frames of one PNM or text file may differ in size, depth and format. */
video_result video_read(video_reader *reader, video_frame *frame, vidscale_error *error);

/* Takes the next remark for the user (such as "alpha is ignored"), or NULL. Ask after each read. */
const char *video_reader_note(video_reader *reader);

void video_reader_close(video_reader *reader); /* NULL is allowed */
void video_frame_free(video_frame *frame);     /* leaves it zeroed; may be repeated */

/* Nothing at `path` changes until video_writer_commit succeeds. Returns NULL on failure. */
video_writer *video_writer_open(const char *path, vidscale_error *error);

/* Whether video_write would take such a picture next, so that a long job can fail before it
 * starts. Looks at the size, format and depth only: the planes may be missing. */
bool video_writer_accepts(const video_writer *writer, const vidscale_picture *picture,
                          vidscale_error *error);

/* Video text keeps the frame's idle clocks; other formats keep what they can of the first
 * frame's tags, and say that the video is progressive. Each tag that is lost gets a note.
 * PNG takes YCbCr, and converts it by its tags, with a note. VIDSCALE_RGB565 is written as the RGB
 * that it holds. VIDSCALE_RGBA is refused by a format that has no alpha. */
bool video_write(video_writer *writer, const video_frame *frame, vidscale_error *error);

/* As video_reader_note. Ask after each write. */
const char *video_writer_note(video_writer *writer);

/* Both free the writer. Commit puts the file in place; discard (NULL is allowed) drops it. */
bool video_writer_commit(video_writer *writer, vidscale_error *error);
void video_writer_discard(video_writer *writer);

/* All of that for a file of one frame. The writer's notes are lost. */
bool video_save(const char *path, const video_frame *frame, vidscale_error *error);

#endif
