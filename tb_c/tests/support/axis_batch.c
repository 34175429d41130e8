/* Makes random frames, crops and tiles that suit the formats and the stages of a bus top. */
#include "axis_batch.h"

#include <stdlib.h>
#include <string.h>

#include "cli/stages/fine.h"
#include "design/stages.h"
#include "design/tops/axis.h"

rtl_batch *axis_new(const design_top *top, const char *description, bench_simulator simulator,
                    unsigned stall_percent) {
    rtl_batch *batch = batch_new_as(top, description, simulator, stall_percent);
    batch->format = axis_layout_of(&batch->design).format;
    return batch;
}

void axis_passes(rtl_batch *batch) {
    batch_passes(batch);
    batch_free(batch);
}

static top_traits traits_of(const rtl_batch *batch) {
    return batch->design.top->traits(&batch->design);
}

static vidscale_format out_format_of(const rtl_batch *batch) {
    const vidscale_filter filter = traits_of(batch).filter;
    return filter.converts ? filter.out_format : batch->format;
}

static uint32_t grain_of(vidscale_format format, bool down) {
    return 1U +
           (down ? vidscale_format_halves_height(format) : vidscale_format_halves_width(format));
}

static uint32_t random_size(rtl_batch *batch, uint32_t grain, uint32_t largest) {
    return grain * batch_random(batch, 1, largest / grain);
}

uint32_t axis_random_size(rtl_batch *batch, bool down, uint32_t largest) {
    return random_size(batch, grain_of(batch->format, down), largest);
}

uint32_t axis_random_out_size(rtl_batch *batch, bool down, uint32_t largest) {
    return random_size(batch, grain_of(out_format_of(batch), down), largest);
}

/* Some part of a picture with this format and size. */
static vidscale_rect random_part(rtl_batch *batch, vidscale_format format, uint32_t width,
                                 uint32_t height) {
    const uint32_t across = grain_of(format, false);
    const uint32_t down = grain_of(format, true);
    vidscale_rect part;
    part.width = random_size(batch, across, width);
    part.height = random_size(batch, down, height);
    part.x = across * batch_random(batch, 0, (width - part.width) / across);
    part.y = down * batch_random(batch, 0, (height - part.height) / down);
    return part;
}

/* Its edges lie on a grid with `steps` to a pixel, and are even where `format` needs it. */
static void crop_in_steps(rtl_batch *batch, vidscale_settings *settings, vidscale_format format,
                          uint32_t width, uint32_t height, uint32_t steps) {
    const vidscale_rect part = random_part(batch, format, width * steps, height * steps);
    const uint32_t step = SUBPIXEL_PARTS / steps;
    fine_crop_put(settings, (fine_rectangle){part.x * step, part.y * step, part.width * step,
                                             part.height * step});
}

void axis_crop(rtl_batch *batch, bench_frame *frame) {
    crop_in_steps(batch, &frame->settings, batch->format, frame->picture->width,
                  frame->picture->height, 1);
}

static void vary_field(rtl_batch *batch, vidscale_settings *settings) {
    if (traits_of(batch).interlaced) {
        settings->field = batch_random(batch, 0, 1) ? VIDSCALE_BOTTOM_FIELD : VIDSCALE_TOP_FIELD;
    }
}

static void vary_canvas(rtl_batch *batch, vidscale_settings *settings) {
    settings->background = batch_random(batch, 0, WHITE_RRGGBB);
    settings->blank = batch_random(batch, 0, 15) == 0;
    if (batch_random(batch, 0, 4) != 0) {
        const vidscale_rect window =
            random_part(batch, out_format_of(batch), settings->width, settings->height);
        settings->window.x = window.x;
        settings->window.y = window.y;
        settings->window.width = window.width;
        settings->window.height = window.height;
    }
}

static uint32_t at_least(uint32_t value, uint32_t least) {
    return value > least ? value : least;
}

static bool is_rgb(vidscale_format format) {
    return format == VIDSCALE_RGB || format == VIDSCALE_RGBA;
}

static void vary_colours(rtl_batch *batch, vidscale_settings *settings) {
    const top_traits built = traits_of(batch);
    settings->matrix = built.matrix;
    settings->full_range = built.full_range;
    if (stages_are_built_in(&batch->design)) {
        stages_read_built_in(&batch->design, settings);
        settings->width = at_least(settings->width, settings->window.x + settings->window.width);
        settings->height = at_least(settings->height, settings->window.y + settings->window.height);
        return;
    }
    if (built.canvas || is_rgb(batch->format) != is_rgb(out_format_of(batch))) {
        settings->matrix = (vidscale_matrix)batch_random(batch, VIDSCALE_BT709, VIDSCALE_BT2020);
        settings->full_range = batch_random(batch, 0, 1) != 0;
    }
    if (built.canvas) {
        vary_canvas(batch, settings);
    }
}

void axis_vary_stages(rtl_batch *batch, vidscale_settings *settings, uint32_t width,
                      uint32_t height) {
    /* Whole pixels, halves and quarters put outputs exactly on inputs and on ties. */
    static const uint32_t steps[] = {1, 2, 4, SUBPIXEL_PARTS, SUBPIXEL_PARTS};
    vary_colours(batch, settings);
    vary_field(batch, settings);
    if (traits_of(batch).filter.subpixel && batch_random(batch, 0, 3) != 0) {
        crop_in_steps(batch, settings, VIDSCALE_GRAY, width, height,
                      steps[batch_random(batch, 0, COUNT(steps) - 1)]);
    }
}

bench_frame *axis_add_staged(rtl_batch *batch, uint32_t in_width, uint32_t in_height,
                             uint32_t out_width, uint32_t out_height) {
    bench_frame *frame = batch_add(batch, in_width, in_height, out_width, out_height);
    axis_vary_stages(batch, &frame->settings, in_width, in_height);
    return frame;
}

/* The tile is cropped from the whole frame, as where one stream feeds all scalers. */
static void make_tile(rtl_batch *batch, bench_frame *frame) {
    vidscale_settings *settings = &frame->settings;
    const design_tiling tiling = tiling_of(&batch->design, frame->picture, settings, 1, 1);
    const vidscale_rect window =
        random_part(batch, out_format_of(batch), settings->width, settings->height);
    const unsigned overscan = VIDSCALE_OVERSCAN_RIGHT | VIDSCALE_OVERSCAN_BOTTOM |
                              batch_random(batch, 0, VIDSCALE_OVERSCAN_ALL);
    vidscale_tile tile;
    assert_int_equal(vidscale_tile_plan(&tiling.build, &tiling.whole, &window, overscan, &tile),
                     VIDSCALE_OK);
    *settings = tiling_settings(&tiling, &tile);
    settings->crop.x += tile.input.x;
    settings->crop.y += tile.input.y;
    if (settings->crop.width == 0 && settings->crop_fraction.width == 0) {
        settings->crop.width = tile.input.width;
    }
    if (settings->crop.height == 0 && settings->crop_fraction.height == 0) {
        settings->crop.height = tile.input.height;
    }
}

void axis_add_random(rtl_batch *batch, unsigned count, uint32_t widest, uint32_t tallest) {
    const top_traits built = traits_of(batch);
    const bool has_tiles =
        !built.no_tiles && !(built.canvas && stages_are_built_in(&batch->design));
    for (unsigned i = 0; i < count; i++) {
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            const uint32_t largest = side % 2 == 0 ? widest : tallest;
            sizes[side] = (side < 2 ? axis_random_size : axis_random_out_size)(
                batch, side % 2 != 0, batch_random(batch, 0, 7) == 0 ? 4 : largest);
        }
        bench_frame *frame = axis_add_staged(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
        if (i % 4 == 1) {
            axis_crop(batch, frame);
        } else if (i % 4 == 2 && has_tiles) {
            make_tile(batch, frame);
        }
        frame->settings.bypass = i % 8 == 3 && !built.filter.converts;
    }
}

bench_frame *axis_add_tile(rtl_batch *batch, const design_tiling *tiling,
                           const vidscale_picture *whole, uint32_t index, unsigned overscan) {
    bench_frame *frame = batch_add_beats(batch, NULL, 0);
    vidscale_picture *part = &batch->inputs[batch->count - 1];
    vidscale_tile tile;
    assert_true(tiling_plan(tiling, index, overscan, &tile, &batch->error));
    assert_true(tiling_cut(whole, &tile.input, part, &batch->error));
    frame->picture = part;
    frame->settings = tiling_settings(tiling, &tile);
    return frame;
}

void axis_tiles_join(rtl_batch *batch, uint32_t columns, uint32_t rows) {
    const bench_frame *whole = &batch->frames[0];
    const design_tiling tiling =
        tiling_of(&batch->design, whole->picture, &whole->settings, columns, rows);
    for (uint32_t i = 0; i < columns * rows; i++) {
        axis_add_tile(batch, &tiling, whole->picture, i, VIDSCALE_OVERSCAN_ALL);
    }
    batch_passes(batch);
    vidscale_picture joined = {0};
    for (uint32_t i = 0; i < columns * rows; i++) {
        assert_true(tiling_join(&tiling, i, &batch->outputs[1 + i], &joined, &batch->error));
    }
    io_assert_same(&joined, &batch->outputs[0]);
    vidscale_picture_free(&joined);
    batch_free(batch);
}

void axis_passes_extreme_ratios(rtl_batch *batch, uint32_t tallest) {
    static const uint32_t few[] = {2, 4, 6, 10};
    const top_traits built = traits_of(batch);
    const uint32_t width = built.line_width;
    const uint32_t wider = built.filter.vertical_first ? width : width + 6;
    for (size_t i = 0; i < COUNT(few); i++) {
        batch_add(batch, width, few[i], width, tallest);
        batch_add(batch, width, tallest, width, few[i]);
    }
    for (uint32_t height = 14; height <= 30; height += 4) {
        batch_add(batch, width / 4 * 2, height, width, 20);
        batch_add(batch, wider, 20, width, height);
    }
    /* A field and a fraction move luma and chroma against each other. */
    for (size_t i = 0; i < batch->count; i++) {
        bench_frame *frame = &batch->frames[i];
        vary_field(batch, &frame->settings);
        if (built.filter.subpixel) {
            frame->settings.crop.y = batch_random(batch, 0, 1);
            frame->settings.crop_fraction.y = batch_random(batch, 0, SUBPIXEL_PARTS - 1);
            frame->settings.crop.height = frame->picture->height - frame->settings.crop.y - 1;
            frame->settings.crop_fraction.height = 1;
        }
    }
    axis_passes(batch);
}

int axis_run_staged(CMUnitTestFunction test) {
    static const char *const builds[] = {STAGES_TO_RGB, STAGES_TO_420, STAGES_FROM_420,
                                         STAGES_WITH_ALPHA};
    return suite_run_each(builds, COUNT(builds), test);
}
