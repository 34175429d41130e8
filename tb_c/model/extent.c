#include "extent.h"

static vidscale_extent complete(vidscale_extent e, bool bypass) {
    if (bypass) {
        e = (vidscale_extent){.frame = e.frame, .size_out = e.frame};
    }
    if (e.size_in == 0) {
        e.size_in = e.frame;
    }
    if (e.tile.whole_out == 0) {
        e.tile.whole_in = e.size_in;
        e.tile.whole_out = e.size_out;
    }
    return e;
}

vidscale_extent vidscale_extent_across(const vidscale_settings *settings,
                                       const vidscale_picture *in) {
    const vidscale_extent e = {in->width,       settings->crop.x,  settings->crop.width,
                               settings->width, settings->pitch_x, settings->tile_x};
    return complete(e, settings->bypass);
}

vidscale_extent vidscale_extent_down(const vidscale_settings *settings,
                                     const vidscale_picture *in) {
    const vidscale_extent e = {in->height,       settings->crop.y,  settings->crop.height,
                               settings->height, settings->pitch_y, settings->tile_y};
    return complete(e, settings->bypass);
}

static bool check_sizes(const vidscale_extent *e, const char *size, bool halved,
                        vidscale_error *error) {
    const struct {
        const char *what;
        uint32_t value, least;
    } numbers[] = {
        {"the input", e->frame, 1},
        {"the output", e->size_out, 1},
        {"the crop's", e->size_in, 1},
        {"the crop's offset along the", e->crop, 0},
        {"the whole input's", e->tile.whole_in, 1},
        {"the whole output's", e->tile.whole_out, 1},
        {"the tile's offset along the input", e->tile.in, 0},
        {"the tile's offset along the output", e->tile.out, 0},
    };
    for (size_t n = 0; n < sizeof numbers / sizeof *numbers; n++) {
        const uint32_t value = numbers[n].value;
        if (value < numbers[n].least || value > VIDSCALE_MAX_SIZE) {
            return vidscale_fail(error, "%s %s must be %u to 65535, not %u", numbers[n].what, size,
                                 numbers[n].least, value);
        }
        if (halved && value % 2 != 0) {
            return vidscale_fail(error, "%s %s must be even where chroma is subsampled, not %u",
                                 numbers[n].what, size, value);
        }
    }
    return true;
}

static bool check(const vidscale_extent *e, const char *size, bool halved, vidscale_error *error) {
    const vidscale_tile_place *tile = &e->tile;
    if (!check_sizes(e, size, halved, error)) {
        return false;
    }
    if (e->pitch >> 24 != 0) {
        return vidscale_fail(error, "a pitch has 24 bits: it is at most 16777215, not %u",
                             e->pitch);
    }
    if (e->crop + e->size_in > e->frame) {
        return vidscale_fail(error, "the crop takes %u pixels from %u on, but the input %s is %u",
                             e->size_in, e->crop, size, e->frame);
    }
    if (tile->in + e->size_in > tile->whole_in || tile->out + e->size_out > tile->whole_out) {
        return vidscale_fail(error, "the tile reaches past the %s of the whole picture", size);
    }
    if (2 * (uint64_t)tile->in * tile->whole_out > (2 * (uint64_t)tile->out + 1) * tile->whole_in) {
        return vidscale_fail(
            error, "the tile's input starts at %u along the %s, past its first output pixel",
            tile->in, size);
    }
    return true;
}

bool vidscale_settings_check(const vidscale_settings *settings, const vidscale_picture *in,
                             vidscale_error *error) {
    const vidscale_extent across = vidscale_extent_across(settings, in);
    const vidscale_extent down = vidscale_extent_down(settings, in);
    return check(&across, "width", vidscale_format_halves_width(in->format), error) &&
           check(&down, "height", vidscale_format_halves_height(in->format), error);
}
