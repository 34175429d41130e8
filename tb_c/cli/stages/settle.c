/* Takes the steps of this folder in their order. */
#include "settle.h"

#include <stdio.h>

#include "colours.h"
#include "design/tiling.h"
#include "design/top.h"
#include "design/tops/display.h"
#include "formats.h"
#include "framing.h"
#include "size.h"

/* explain.c names the options that bypass leaves idle. */
static bool settle_bypass(const frame_task *task, vidscale_settings *settings,
                          vidscale_error *error) {
    if (task_is_field(task)) {
        return vidscale_fail(error, "it is interlaced, and --bypass cannot make frames of fields; "
                                    "--size 100%% does");
    }
    if (formats_out(task) != task->in->picture.format) {
        return vidscale_fail(error, "--bypass goes round the stage that --format needs; --size "
                                    "100%% converts without scaling");
    }
    const vidscale_settings none = {0};
    settings->crop_fraction = none.crop_fraction;
    settings->window = none.window;
    settings->background = 0;
    return true;
}

static bool settle_scaling(const frame_task *task, settled_frame *frame, vidscale_error *error) {
    if (!size_settle(task, &frame->unfitted, error) ||
        !framing_crop_field(task, &frame->unfitted, error)) {
        return false;
    }
    frame->settings = frame->unfitted;
    return framing_fit(task, &frame->settings, error);
}

bool settle_frame(const frame_task *task, settled_frame *frame, vidscale_error *error) {
    vidscale_settings *settings = &frame->settings;
    *settings = *task->given;
    settings->field = task->in->field;
    frame->unfitted = *settings;
    if (!formats_check(task, error) ||
        !(settings->bypass ? settle_bypass(task, settings, error)
                           : settle_scaling(task, frame, error)) ||
        !colours_settle(task, settings, error)) {
        return false;
    }
    /* A colour that cannot show must not call for a canvas. */
    if (!framing_has_window(settings) && !task->asked->background_is_param) {
        settings->background = 0;
    }
    frame->unfitted.background = settings->background;
    frame->unfitted.matrix = settings->matrix;
    frame->unfitted.full_range = settings->full_range;
    return true;
}

/* Sets the parameter if the top has it. If not, that matters only for an option that is `needed`.
 */
static bool set_word(rtl_design *design, const char *name, const char *word, const char *option,
                     bool needed, vidscale_error *error) {
    if (!design_has(design, name)) {
        return !needed || vidscale_fail(error, "%s has no %s, which %s %s needs", design->top->name,
                                        name, option, word);
    }
    char assignment[64];
    snprintf(assignment, sizeof assignment, "%s=%s", name, word);
    return design_set(design, assignment, error);
}

static bool set_format_and_clamp(const frame_task *task, rtl_design *design,
                                 vidscale_error *error) {
    const word_request format = task->asked->format;
    const word_request clamp = task->asked->clamp;
    const bool converts = formats_out(task) != task->in->picture.format;
    const bool clamps = clamp.which != VIDSCALE_CLAMP_NONE && !task->given->bypass;
    return (!format.given || set_word(design, "OUT_FORMAT", top_word(PARAM_FORMAT, format.which),
                                      "--format", converts, error)) &&
           (!clamp.given || set_word(design, "CLAMP", top_word(PARAM_CLAMP, clamp.which), "--clamp",
                                     clamps, error));
}

/* On vidscale_display, pixels that are not square give ASPECT_X and ASPECT_Y. */
static void give_aspect(const frame_task *task, rtl_design *design) {
    const vidscale_picture *in = &task->in->picture;
    const uint32_t *pixel = task->in->tags.aspect;
    if (!task_has_square_pixels(task) && !task->asked->shape_is_param) {
        display_use_shape(design,
                          (double)in->width * pixel[0] /
                              ((double)in->height * (task_is_field(task) ? 2 : 1) * pixel[1]));
    }
}

/* Any other FIT takes pixels as square. For others, the window or the crop is built in instead. */
static bool set_fit(const frame_task *task, rtl_design *design, vidscale_error *error) {
    const stage_request *asked = task->asked;
    if (!asked->fit.given || asked->fit_is_param) {
        return true;
    }
    if (design->top->measures_source) {
        give_aspect(task, design);
    }
    const bool can_fit = task_has_square_pixels(task) || design->top->measures_source;
    const uint32_t fit = can_fit ? asked->fit.which : FIT_WORD_STRETCH;
    return set_word(design, "FIT", top_word(PARAM_FIT, fit), "--fit", false, error);
}

/* Whole pairs of a 4:2:0 frame's rows may be half a pair of a field's. */
static bool splits_chroma_of_field(const frame_task *task, const vidscale_settings *settings) {
    return task_is_field(task) && vidscale_format_halves_height(task->in->picture.format) &&
           ((settings->crop.y | settings->crop.height) & 1) != 0;
}

bool settle_design(const frame_task *task, const settled_frame *frame, tile_grid tiles,
                   rtl_design *design, vidscale_error *error) {
    if (!set_format_and_clamp(task, design, error) || !set_fit(task, design, error)) {
        return false;
    }
    if (!task_is_field(task) && design->top->traits(design).interlaced) {
        return vidscale_fail(error, "INTERLACED=1 takes fields, but the file is not interlaced");
    }
    if (splits_chroma_of_field(task, &frame->settings) && design_has(design, "SUBPIXEL")) {
        top_follow(design, top_index(design, "SUBPIXEL"), 1);
    }
    const vidscale_picture *in = &task->in->picture;
    const vidscale_settings *sent = settle_for(frame, design);
    return tiles.columns != 0 ? tiling_fit(design, in, sent, tiles.columns, tiles.rows, error)
                              : design_fit(design, in, sent, error);
}

const vidscale_settings *settle_for(const settled_frame *frame, const rtl_design *design) {
    const bool fits_itself =
        design_has(design, "FIT") && top_value_named(design, "FIT") != FIT_WORD_STRETCH;
    return fits_itself ? &frame->unfitted : &frame->settings;
}

video_tags settle_tags(const frame_task *task, const settled_frame *frame) {
    video_tags tags = task->in->tags;
    if (!frame->settings.bypass) {
        framing_tag(task, &frame->settings, &tags);
    }
    colours_tag(task, &frame->settings, &tags);
    return tags;
}

void settle_explain(const frame_task *task, const settled_frame *frame) {
    if (!frame->settings.bypass) {
        framing_explain(task, &frame->settings);
    }
    colours_explain(task, &frame->settings);
}
