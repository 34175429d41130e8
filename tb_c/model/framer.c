#include "framer.h"

static bool is_possible(const vidscale_beat *first, uint32_t line_width) {
    const vidscale_settings *settings = &first->settings;
    if (first->width == 0 || first->height == 0) {
        return false;
    }
    return settings->bypass ||
           (settings->width != 0 && settings->height != 0 && settings->width <= line_width);
}

size_t vidscale_framer_find(const vidscale_beat *beats, size_t count, size_t start,
                            uint32_t line_width) {
    for (size_t i = start; i < count; i++) {
        if (beats[i].vsync && is_possible(&beats[i], line_width)) {
            return i;
        }
    }
    return count;
}

static void fill(vidscale_picture *frame, size_t from, size_t to, const vidscale_beat *beat) {
    for (unsigned channel = 0; channel < 3; channel++) {
        for (size_t i = from; i < to; i++) {
            frame->planes[channel].samples[i] = beat->samples[channel];
        }
    }
}

bool vidscale_framer_repair(const vidscale_beat *beats, size_t count, unsigned depth,
                            vidscale_picture *frame, vidscale_error *error) {
    if (count == 0 || !beats[0].vsync) {
        return vidscale_fail(error, "a frame must begin with vsync");
    }
    if (!vidscale_picture_create(frame, beats[0].width, beats[0].height, VIDSCALE_RGB, depth,
                                 error)) {
        return false;
    }
    const size_t frame_end = (size_t)frame->width * frame->height;
    size_t line_end = frame->width;
    size_t filled = 0;
    const vidscale_beat *kept = &beats[0];
    for (size_t i = 0; i < count && (i == 0 || !beats[i].vsync); i++) {
        if (i > 0 && beats[i].hsync) {
            if (line_end == frame_end) {
                break;
            }
            fill(frame, filled, line_end, kept);
            filled = line_end;
            line_end += frame->width;
        }
        if (filled < line_end) {
            kept = &beats[i];
            fill(frame, filled, filled + 1, kept);
            filled++;
        }
    }
    fill(frame, filled, frame_end, kept);
    return true;
}
