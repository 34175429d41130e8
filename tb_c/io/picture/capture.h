/* Private to this folder: makes a frame of video text whose lines may have any length. */
#ifndef VIDSCALE_IO_CAPTURE_H
#define VIDSCALE_IO_CAPTURE_H

#include "format.h"

/* The pixels from one sync up to the next. */
typedef struct {
    size_t pixels;
    unsigned long row; /* of the file, at which it starts */
    bool vsync, hsync; /* of its first pixel */
} capture_line;

/* Just one of the lines has vsync. Only the file's first frame has lines before that one. */
typedef struct {
    const capture_line *lines;
    size_t line_count;
    const uint16_t *samples; /* three for each pixel */
    unsigned long end_row;   /* of the next vsync, or the file's last */
    bool is_last;
} capture_frame;

/* Whether it is just what a source sends for a picture of this size. */
bool capture_is_well_formed(const capture_frame *capture, const vidscale_picture *shape);

/* Fills in frame->ragged, and creates frame->picture with the shape that it already names.
 * On failure the caller frees `frame`. */
bool capture_repair(const video_reader *reader, const capture_frame *capture, video_frame *frame,
                    vidscale_error *error);

#endif
