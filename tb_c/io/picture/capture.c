/* The model repairs the picture. This file gives it the beats, and lists what it has to mend. */
#include "capture.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "model/repair.h"
#include "os/memory.h"

#define MEGABYTE 1000000U

bool capture_is_well_formed(const capture_frame *capture, const vidscale_picture *shape) {
    const capture_line *lines = capture->lines;
    bool is_well = capture->line_count == shape->height && lines[0].vsync && lines[0].hsync;
    for (size_t y = 0; is_well && y < capture->line_count; y++) {
        is_well = lines[y].pixels == shape->width;
    }
    return is_well;
}

static size_t pixels_in(const capture_line *lines, size_t count) {
    size_t pixels = 0;
    for (size_t i = 0; i < count; i++) {
        pixels += lines[i].pixels;
    }
    return pixels;
}

/* Lines that follow each other, and are wrong by as many pixels, make one repair. */
static void add_repair(video_ragged *ragged, video_repair repair) {
    video_repair *last =
        ragged->repair_count > 0 ? &ragged->repairs[ragged->repair_count - 1] : NULL;
    if (last != NULL && last->kind == repair.kind && last->line + last->lines == repair.line &&
        last->pixels == repair.pixels * last->lines) {
        last->lines++;
        last->pixels += repair.pixels;
    } else {
        ragged->repairs[ragged->repair_count++] = repair;
    }
}

/* `frame` starts at its vsync. Returns the pixels that it lacks because the capture ends. */
static size_t list_repairs(const capture_frame *frame, const vidscale_picture *shape,
                           video_ragged *ragged) {
    const size_t width = shape->width;
    const size_t seen = frame->line_count < shape->height ? frame->line_count : shape->height;
    size_t cut_off = 0; /* from the capture's last line */
    for (size_t y = 0; y < seen; y++) {
        const size_t pixels = frame->lines[y].pixels;
        if (pixels < width && frame->is_last && y + 1 == frame->line_count) {
            cut_off = width - pixels;
        } else if (pixels != width) {
            add_repair(ragged,
                       (video_repair){.kind = pixels < width ? VIDEO_SHORT_LINE : VIDEO_LONG_LINE,
                                      .line = y,
                                      .lines = 1,
                                      .pixels = pixels < width ? width - pixels : pixels - width,
                                      .row = frame->lines[y].row});
        }
    }
    const size_t extra = frame->line_count - seen;
    const size_t missing = shape->height - seen;
    const size_t lacking = cut_off + missing * width;
    if (extra > 0) {
        add_repair(ragged, (video_repair){.kind = VIDEO_EXTRA_LINES,
                                          .line = seen,
                                          .lines = extra,
                                          .pixels = pixels_in(&frame->lines[seen], extra),
                                          .row = frame->lines[seen].row});
    } else if (lacking > 0) {
        add_repair(ragged,
                   (video_repair){.kind = frame->is_last ? VIDEO_CAPTURE_ENDS : VIDEO_MISSING_LINES,
                                  .line = seen - (cut_off > 0),
                                  .lines = missing + (cut_off > 0),
                                  .pixels = lacking,
                                  .row = frame->end_row});
    }
    return frame->is_last ? lacking : 0;
}

/* A scaler of three channels gets grey in its first alone, as it does with a picture. */
static void add_beats(video_ragged *ragged, const capture_frame *capture,
                      const vidscale_picture *shape) {
    for (const capture_line *line = capture->lines; line < capture->lines + capture->line_count;
         line++) {
        for (size_t x = 0; x < line->pixels; x++) {
            vidscale_beat *beat = &ragged->beats[ragged->beat_count];
            *beat = (vidscale_beat){.vsync = x == 0 && line->vsync,
                                    .hsync = x == 0 && line->hsync,
                                    .width = shape->width,
                                    .height = shape->height};
            memcpy(beat->samples, &capture->samples[3 * ragged->beat_count++],
                   vidscale_format_planes(shape->format) * sizeof *beat->samples);
        }
    }
}

static bool make_room_for_beats(video_frame *frame, size_t count) {
    vidscale_beat *beats = realloc(frame->ragged.beats, count * sizeof *beats);
    frame->ragged.beats = beats != NULL ? beats : frame->ragged.beats;
    if (beats == NULL || frame->idle == NULL) {
        return beats != NULL;
    }
    uint32_t *idle = realloc(frame->idle, count * sizeof *idle);
    frame->idle = idle != NULL ? idle : frame->idle;
    return idle != NULL;
}

/* The ending has no idle clock. The scaler fills any line that an hsync cuts short, so only the
 * last line is sent whole. */
bool video_frame_add_ending(video_frame *frame, vidscale_error *error) {
    const vidscale_picture *picture = &frame->picture;
    video_ragged *ragged = &frame->ragged;
    if (ragged->lacking == 0) {
        return true;
    }
    if (!make_room_for_beats(frame, ragged->beat_count + picture->width + picture->height)) {
        return vidscale_fail(error, "not enough memory");
    }
    const size_t end = (size_t)picture->width * picture->height;
    for (size_t i = end - ragged->lacking; i < end; i++) {
        const bool starts_line = i % picture->width == 0;
        if (!starts_line && i < end - picture->width) {
            continue;
        }
        if (frame->idle != NULL) {
            frame->idle[ragged->beat_count] = 0;
        }
        vidscale_beat *beat = &ragged->beats[ragged->beat_count++];
        *beat = (vidscale_beat){
            .hsync = starts_line, .width = picture->width, .height = picture->height};
        for (unsigned p = 0; p < vidscale_format_planes(picture->format); p++) {
            beat->samples[p] = picture->planes[p].samples[i];
        }
    }
    ragged->lacking = 0;
    return true;
}

/* One row is repaired to a whole frame, so the size of the file is no bound on the memory. A
 * system may promise more than it has, and then kills the program that touches it. */
static bool fits_in_memory(const video_reader *reader, const vidscale_picture *shape,
                           vidscale_error *error) {
    const uint64_t samples =
        (uint64_t)shape->width * shape->height * vidscale_format_planes(shape->format);
    const uint64_t needed = samples * sizeof *shape->planes[0].samples;
    const uint64_t memory = memory_bytes();
    return needed <= memory ||
           FAIL(reader, error,
                "--in-size %" PRIu32 "x%" PRIu32 " is too large: each frame is repaired in "
                "memory, which takes %" PRIu64 " MB, and there are %" PRIu64 " MB",
                shape->width, shape->height, (needed + MEGABYTE - 1) / MEGABYTE, memory / MEGABYTE);
}

bool capture_repair(const video_reader *reader, const capture_frame *capture, video_frame *frame,
                    vidscale_error *error) {
    const vidscale_picture shape = frame->picture;
    if (!fits_in_memory(reader, &shape, error)) {
        return false;
    }
    video_ragged *ragged = &frame->ragged;
    capture_frame from_vsync = *capture;
    while (!from_vsync.lines->vsync) {
        from_vsync.lines++;
        from_vsync.line_count--;
    }
    const size_t early_lines = capture->line_count - from_vsync.line_count;
    const size_t early = pixels_in(capture->lines, early_lines);
    const size_t pixels = pixels_in(from_vsync.lines, from_vsync.line_count);
    assert(pixels > 0); /* one of them has the vsync */

    /* At most one for each line, and one for the frame's end. */
    ragged->repairs = calloc(capture->line_count + 1, sizeof *ragged->repairs);
    if (ragged->repairs == NULL) {
        return FAIL(reader, error, "not enough memory");
    }
    if (early > 0) {
        add_repair(ragged, (video_repair){.kind = VIDEO_EARLY_PIXELS,
                                          .lines = early_lines,
                                          .pixels = early,
                                          .row = capture->lines->row});
    }
    ragged->lacking = list_repairs(&from_vsync, &shape, ragged);
    for (size_t i = 0; i < ragged->repair_count; i++) {
        ragged->repairs[i].frame = reader->frames;
    }

    ragged->beats = calloc(early + pixels, sizeof *ragged->beats);
    if (ragged->beats == NULL) {
        return FAIL(reader, error, "not enough memory");
    }
    add_beats(ragged, capture, &shape);
    return vidscale_repair(&ragged->beats[early], pixels, shape.format, shape.depth,
                           &frame->picture, error);
}
