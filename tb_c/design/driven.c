/* Converts settings, tables and builds between the model's types and the driver's. */
#include "driven.h"

#include "model/weights.h"

static vidscale_mode_matrix named_matrix(vidscale_matrix matrix) {
    return (vidscale_mode_matrix)(VIDSCALE_MATRIX_BT709 + matrix);
}

vidscale_mode driven_mode_of(const vidscale_settings *settings, uint32_t width, uint32_t height,
                             unsigned coeff_set) {
    const vidscale_tile_place *x = &settings->tile_x;
    const vidscale_tile_place *y = &settings->tile_y;
    return (vidscale_mode){
        .x = {.in = width,
              .out = settings->width,
              .crop_start = settings->crop.x,
              .crop_size = settings->crop.width,
              .whole_in = x->whole_in,
              .whole_out = x->whole_out,
              .tile_in = x->in,
              .tile_out = x->out,
              .crop_start_fraction = settings->crop_fraction.x,
              .crop_size_fraction = settings->crop_fraction.width,
              .whole_in_fraction = x->whole_in_fraction,
              .window_start = settings->window.x,
              .window_size = settings->window.width},
        .y = {.in = height,
              .out = settings->height,
              .crop_start = settings->crop.y,
              .crop_size = settings->crop.height,
              .whole_in = y->whole_in,
              .whole_out = y->whole_out,
              .tile_in = y->in,
              .tile_out = y->out,
              .crop_start_fraction = settings->crop_fraction.y,
              .crop_size_fraction = settings->crop_fraction.height,
              .whole_in_fraction = y->whole_in_fraction,
              .window_start = settings->window.y,
              .window_size = settings->window.height},
        .coeff_set = coeff_set,
        .bypass = settings->bypass,
        .matrix = settings->matrix != VIDSCALE_BT709 ? named_matrix(settings->matrix)
                                                     : VIDSCALE_MATRIX_AS_BUILT,
        .range = settings->full_range ? VIDSCALE_RANGE_FULL : VIDSCALE_RANGE_AS_BUILT,
        .background = settings->background,
        .blank = settings->blank,
    };
}

vidscale_mode driven_mode_for(const top_traits *built, const vidscale_settings *settings,
                              uint32_t width, uint32_t height, unsigned coeff_set) {
    vidscale_mode mode = driven_mode_of(settings, width, height, coeff_set);
    mode.matrix = VIDSCALE_MATRIX_AS_BUILT;
    mode.range = VIDSCALE_RANGE_AS_BUILT;
    if (top_makes_colours(built) && settings->matrix != built->matrix) {
        mode.matrix = named_matrix(settings->matrix);
    }
    if (top_makes_colours(built) && settings->full_range != built->full_range) {
        mode.range = settings->full_range ? VIDSCALE_RANGE_FULL : VIDSCALE_RANGE_LIMITED;
    }
    return mode;
}

static vidscale_tile_place place_of(const vidscale_mode_axis *axis) {
    return (vidscale_tile_place){axis->whole_in, axis->whole_out, axis->tile_in, axis->tile_out,
                                 axis->whole_in_fraction};
}

vidscale_settings driven_settings_of(const vidscale_mode *mode) {
    return (vidscale_settings){
        .width = mode->x.out,
        .height = mode->y.out,
        .bypass = mode->bypass,
        .crop = {mode->x.crop_start, mode->y.crop_start, mode->x.crop_size, mode->y.crop_size},
        .tile_x = place_of(&mode->x),
        .tile_y = place_of(&mode->y),
        .crop_fraction = {mode->x.crop_start_fraction, mode->y.crop_start_fraction,
                          mode->x.crop_size_fraction, mode->y.crop_size_fraction},
        .window = {mode->x.window_start, mode->y.window_start, mode->x.window_size,
                   mode->y.window_size},
        .background = mode->background,
        .blank = mode->blank,
        .matrix = mode->matrix != VIDSCALE_MATRIX_AS_BUILT
                      ? (vidscale_matrix)(mode->matrix - VIDSCALE_MATRIX_BT709)
                      : VIDSCALE_BT709,
        .full_range = mode->range == VIDSCALE_RANGE_FULL,
    };
}

vidscale_bank driven_bank_of(const vidscale_table *table) {
    return (vidscale_bank){.weights = (const int32_t *)table->weights,
                           .taps = table->taps,
                           .phases = table->phases,
                           .stride = VIDSCALE_MAX_TAPS,
                           .fraction_bits = table->fraction_bits};
}

static vidscale_build_axis axis_of(const vidscale_axis_filter *axis, bool antialias) {
    if (axis->table != NULL) {
        return (vidscale_build_axis){axis->table->taps, axis->table->phases, false};
    }
    return (vidscale_build_axis){axis->taps, axis->phases, vidscale_widens(axis, antialias)};
}

vidscale_build driven_build_of(const vidscale_filter *filter, vidscale_format format,
                               uint32_t line_width) {
    static const vidscale_build_format formats[] = {
        [VIDSCALE_GRAY] = VIDSCALE_BUILD_GRAY,
        [VIDSCALE_RGB] = VIDSCALE_BUILD_RGB,
        [VIDSCALE_YUV444] = VIDSCALE_BUILD_YUV444,
        [VIDSCALE_YUV422] = VIDSCALE_BUILD_YUV422,
        [VIDSCALE_YUV420_JPEG] = VIDSCALE_BUILD_YUV420_JPEG,
        [VIDSCALE_YUV420_MPEG2] = VIDSCALE_BUILD_YUV420_MPEG2,
        [VIDSCALE_YUV420_BT2020] = VIDSCALE_BUILD_YUV420_BT2020,
        [VIDSCALE_RGBA] = VIDSCALE_BUILD_RGBA,
        [VIDSCALE_RGB565] = VIDSCALE_BUILD_RGB, /* it is scaled as that, and has no registers */
    };
    return (vidscale_build){.format = formats[format],
                            .line_width = line_width,
                            .antialias = filter->antialias,
                            .x = axis_of(&filter->x, filter->antialias),
                            .y = axis_of(&filter->y, filter->antialias),
                            .lean = filter->lean,
                            .vertical_first = filter->vertical_first,
                            .converts = filter->converts,
                            .out_format = formats[filter->converts ? filter->out_format : format]};
}

void driven_add_stages(vidscale_build *build, const top_traits *built) {
    build->canvas = built->canvas;
    build->subpixel = built->filter.subpixel;
    build->interlaced = built->interlaced;
    build->matrix = named_matrix(built->matrix);
    build->full_range = built->full_range;
}
