/* The model of vidscale_axis_settings. */
#include "axis_settings.h"

/* The whole pixels that so many parts touch, from the crop's start on. */
static uint32_t touched(const vidscale_axis_settings *axis, uint32_t parts) {
    const uint32_t grain = axis->grain_in * VIDSCALE_PIXEL_PARTS;
    return (axis->crop_offset + parts + grain - 1) / grain * axis->grain_in;
}

static vidscale_axis_settings complete(vidscale_axis_settings axis, bool bypass) {
    if (bypass) {
        axis = (vidscale_axis_settings){.frame_size = axis.frame_size,
                                        .canvas_size = axis.frame_size,
                                        .grain_in = axis.grain_in,
                                        .grain_out = axis.grain_in,
                                        .crop_grain = axis.grain_in};
    }
    if (axis.crop_size == 0 && axis.crop_size_fraction == 0) {
        axis.crop_size = axis.frame_size;
    }
    if (axis.size_out == 0) {
        axis.size_out = axis.canvas_size;
    }
    if (axis.tile.whole_out == 0) {
        axis.tile.whole_in = axis.crop_size;
        axis.tile.whole_in_fraction = axis.crop_size_fraction;
        axis.tile.whole_out = axis.size_out;
    }
    axis.crop_origin = axis.crop_start / axis.grain_in * axis.grain_in;
    axis.crop_offset =
        (axis.crop_start - axis.crop_origin) * VIDSCALE_PIXEL_PARTS + axis.crop_start_fraction;
    axis.size_in = touched(&axis, axis.crop_size * VIDSCALE_PIXEL_PARTS + axis.crop_size_fraction);
    return axis;
}

bool vidscale_has_fractions(const vidscale_settings *settings) {
    return (settings->crop_fraction.x | settings->crop_fraction.y | settings->crop_fraction.width |
            settings->crop_fraction.height | settings->tile_x.whole_in_fraction |
            settings->tile_y.whole_in_fraction) != 0;
}

vidscale_axis_settings vidscale_settings_across(const vidscale_settings *settings,
                                                const vidscale_picture *in,
                                                vidscale_format out_format, bool subpixel) {
    const uint32_t grain_in = vidscale_format_halves_width(in->format) ? 2 : 1;
    const vidscale_axis_settings axis = {
        .frame_size = in->width,
        .crop_start = settings->crop.x,
        .crop_start_fraction = settings->crop_fraction.x,
        .crop_size = settings->crop.width,
        .crop_size_fraction = settings->crop_fraction.width,
        .size_out = settings->window.width,
        .window_origin = settings->window.x,
        .canvas_size = settings->width,
        .pitch = settings->pitch_x,
        .tile = settings->tile_x,
        .grain_in = grain_in,
        .grain_out = vidscale_format_halves_width(out_format) ? 2 : 1,
        .crop_grain = subpixel || vidscale_has_fractions(settings) ? 1 : grain_in,
    };
    return complete(axis, settings->bypass);
}

vidscale_axis_settings vidscale_settings_down(const vidscale_settings *settings,
                                              const vidscale_picture *in,
                                              vidscale_format out_format, bool subpixel) {
    const uint32_t grain_in = vidscale_format_halves_height(in->format) ? 2 : 1;
    const vidscale_axis_settings axis = {
        .frame_size = in->height,
        .crop_start = settings->crop.y,
        .crop_start_fraction = settings->crop_fraction.y,
        .crop_size = settings->crop.height,
        .crop_size_fraction = settings->crop_fraction.height,
        .size_out = settings->window.height,
        .window_origin = settings->window.y,
        .canvas_size = settings->height,
        .pitch = settings->pitch_y,
        .tile = settings->tile_y,
        .grain_in = grain_in,
        .grain_out = vidscale_format_halves_height(out_format) ? 2 : 1,
        .crop_grain = subpixel || vidscale_has_fractions(settings) ? 1 : grain_in,
    };
    return complete(axis, settings->bypass);
}

uint32_t vidscale_axis_span(const vidscale_axis_settings *axis) {
    return axis->tile.whole_in * VIDSCALE_PIXEL_PARTS + axis->tile.whole_in_fraction;
}

static bool check_sizes(const vidscale_axis_settings *axis, const char *size,
                        vidscale_error *error) {
    const vidscale_tile_place *tile = &axis->tile;
    const struct {
        const char *what;
        uint32_t value, least, grain;
    } numbers[] = {
        {"the input", axis->frame_size, 1, axis->grain_in},
        {"the output", axis->canvas_size, 1, axis->grain_out},
        {"the crop's", axis->crop_size, 0, axis->crop_grain},
        {"the crop's offset along the", axis->crop_start, 0, axis->crop_grain},
        {"the window's", axis->size_out, 1, axis->grain_out},
        {"the window's offset along the", axis->window_origin, 0, axis->grain_out},
        {"the whole input's", tile->whole_in, tile->whole_in_fraction == 0, axis->crop_grain},
        {"the whole output's", tile->whole_out, 1, axis->grain_out},
        {"the tile's offset along the input", tile->in, 0, axis->grain_in},
        {"the tile's offset along the output", tile->out, 0, axis->grain_out},
    };
    for (size_t n = 0; n < sizeof numbers / sizeof *numbers; n++) {
        const uint32_t value = numbers[n].value;
        if (value < numbers[n].least || value > VIDSCALE_MAX_SIZE) {
            return vidscale_fail(error, "%s %s must be %u to 65535, not %u", numbers[n].what, size,
                                 numbers[n].least, value);
        }
        if (value % numbers[n].grain != 0) {
            return vidscale_fail(error, "%s %s must be even where chroma is subsampled, not %u",
                                 numbers[n].what, size, value);
        }
    }
    if ((axis->crop_start_fraction | axis->crop_size_fraction | tile->whole_in_fraction) >=
        VIDSCALE_PIXEL_PARTS) {
        return vidscale_fail(error, "a fraction along the %s counts 256ths, and is at most 255",
                             size);
    }
    return true;
}

bool vidscale_axis_check(const vidscale_axis_settings *axis, const char *size,
                         vidscale_error *error) {
    const vidscale_tile_place *tile = &axis->tile;
    if (!check_sizes(axis, size, error)) {
        return false;
    }
    if (axis->pitch >> 24 != 0) {
        return vidscale_fail(error, "a pitch has 24 bits: it is at most 16777215, not %u",
                             axis->pitch);
    }
    if (axis->crop_origin + axis->size_in > axis->frame_size) {
        return vidscale_fail(error, "the crop takes %u pixels from %u on, but the input %s is %u",
                             axis->size_in, axis->crop_origin, size, axis->frame_size);
    }
    if (axis->window_origin + axis->size_out > axis->canvas_size) {
        return vidscale_fail(error,
                             "the window takes %u pixels from %u on, but the output %s is %u",
                             axis->size_out, axis->window_origin, size, axis->canvas_size);
    }
    const uint32_t span = vidscale_axis_span(axis);
    if (tile->in + axis->size_in > touched(axis, span) ||
        tile->out + axis->size_out > tile->whole_out) {
        return vidscale_fail(error, "the tile reaches past the %s of the whole picture", size);
    }
    const uint64_t first_input = 2 * (uint64_t)tile->in * VIDSCALE_PIXEL_PARTS * tile->whole_out;
    if (first_input > (2 * (uint64_t)tile->out + 1) * span) {
        return vidscale_fail(
            error, "the tile's input starts at %u along the %s, past its first output pixel",
            tile->in, size);
    }
    return true;
}
