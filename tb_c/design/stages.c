/* Reads the parameters of the stages, and fits them to a frame's settings. */
#include "stages.h"

#include "model/axis_settings.h"

#define LEAST_CLAMPED_DEPTH 8U

/* A stage that a top does not have is off. */
static uint32_t value_or_0(const rtl_design *design, const char *name) {
    return top_has(design, name) ? top_value_named(design, name) : 0;
}

static vidscale_format format_of_word(const rtl_design *design, uint32_t word) {
    return vidscale_format_of_words(word, top_value_named(design, "SITING"));
}

vidscale_format stages_in_format(const rtl_design *design) {
    return format_of_word(design, top_value_named(design, "FORMAT"));
}

vidscale_format stages_out_format(const rtl_design *design) {
    const uint32_t word = top_has(design, "OUT_FORMAT") ? top_value_named(design, "OUT_FORMAT")
                                                        : FORMAT_WORD_AS_INPUT;
    return word == FORMAT_WORD_AS_INPUT ? stages_in_format(design) : format_of_word(design, word);
}

top_traits stages_added_to(top_traits traits, const rtl_design *design) {
    if (top_has(design, "OUT_FORMAT") && stages_out_format(design) != stages_in_format(design)) {
        traits.filter.converts = true;
        traits.filter.out_format = stages_out_format(design);
    }
    traits.filter.clamp = (vidscale_levels)value_or_0(design, "CLAMP");
    traits.canvas = value_or_0(design, "CANVAS") != 0 || value_or_0(design, "FIT") != 0;
    traits.filter.subpixel = value_or_0(design, "SUBPIXEL") != 0;
    traits.interlaced = value_or_0(design, "INTERLACED") != 0;
    traits.matrix = (vidscale_matrix)value_or_0(design, "MATRIX");
    traits.full_range = value_or_0(design, "FULL_RANGE") != 0;
    return traits;
}

bool stages_are_built_in(const rtl_design *design) {
    return top_has(design, "WINDOW_X");
}

void stages_read_built_in(const rtl_design *design, vidscale_settings *settings) {
    if (!stages_are_built_in(design)) {
        return;
    }
    settings->matrix = (vidscale_matrix)top_value_named(design, "MATRIX");
    settings->full_range = top_value_named(design, "FULL_RANGE") != 0;
    settings->window.x = top_value_named(design, "WINDOW_X");
    settings->window.y = top_value_named(design, "WINDOW_Y");
    settings->window.width = top_value_named(design, "WINDOW_WIDTH");
    settings->window.height = top_value_named(design, "WINDOW_HEIGHT");
    settings->background = top_value_named(design, "BACKGROUND");
}

static bool turn_on(rtl_design *design, const char *name, const char *purpose,
                    vidscale_error *error) {
    if (!top_has(design, name)) {
        return vidscale_fail(error, "%s has no %s, which %s needs", design->top->name, name,
                             purpose);
    }
    return top_follow(design, top_index(design, name), 1) ||
           vidscale_fail(error, "%s needs %s=1", purpose, name);
}

static bool has_window(const vidscale_settings *settings) {
    return (settings->window.x | settings->window.y | settings->window.width |
            settings->window.height) != 0 ||
           settings->blank;
}

bool stages_turn_on(rtl_design *design, const vidscale_picture *in,
                    const vidscale_settings *settings, vidscale_error *error) {
    if ((in->format == VIDSCALE_RGBA || in->format == VIDSCALE_RGB565) &&
        !top_has(design, "OUT_FORMAT")) {
        return vidscale_fail(error, "%s cannot take %s", design->top->name,
                             in->format == VIDSCALE_RGBA ? "alpha" : "rgb565");
    }
    if (settings->bypass) {
        return true; /* it goes round every stage */
    }
    /* FIT brings a background of its own. */
    const bool measures = design->top->measures_source;
    const bool lacks_background =
        settings->background != 0 && value_or_0(design, "FIT") == 0 && !measures;
    return (!has_window(settings) || turn_on(design, "CANVAS", "a window", error)) &&
           (!lacks_background || turn_on(design, "CANVAS", "a background", error)) &&
           (!vidscale_has_fractions(settings) ||
            turn_on(design, "SUBPIXEL", "a crop with a fraction", error)) &&
           (settings->field == VIDSCALE_PROGRESSIVE || measures ||
            turn_on(design, "INTERLACED", "interlaced video", error));
}

/* A default that suits the job is left as one that is not given. */
static bool follow(rtl_design *design, const char *name, uint32_t value, vidscale_error *error) {
    const size_t index = top_index(design, name);
    return top_value(design, index) == value || top_follow_job(design, index, value, error);
}

static bool follow_canvas(rtl_design *design, const vidscale_settings *settings,
                          vidscale_error *error) {
    if (settings->blank) {
        return vidscale_fail(error, "%s has no registers, so it cannot blank its window",
                             design->top->name);
    }
    return follow(design, "WINDOW_X", settings->window.x, error) &&
           follow(design, "WINDOW_Y", settings->window.y, error) &&
           follow(design, "WINDOW_WIDTH", settings->window.width, error) &&
           follow(design, "WINDOW_HEIGHT", settings->window.height, error) &&
           follow(design, "BACKGROUND", settings->background, error);
}

/* The module stops on such parameters, even if every frame is bypassed. */
static bool check_window_has_canvas(const rtl_design *design, vidscale_error *error) {
    vidscale_settings built_in = {0};
    stages_read_built_in(design, &built_in);
    return design->top->traits(design).canvas ||
           (!has_window(&built_in) && built_in.background == 0) ||
           vidscale_fail(error, "a WINDOW or BACKGROUND parameter needs CANVAS=1");
}

bool stages_follow(rtl_design *design, const vidscale_settings *settings, vidscale_error *error) {
    const top_traits traits = design->top->traits(design);
    if (traits.filter.clamp != VIDSCALE_CLAMP_NONE && design->depth < LEAST_CLAMPED_DEPTH) {
        return vidscale_fail(error, "CLAMP needs samples of %u bits or more, not %u",
                             LEAST_CLAMPED_DEPTH, design->depth);
    }
    if (!stages_are_built_in(design) || settings->bypass) {
        return check_window_has_canvas(design, error);
    }
    if (!follow_canvas(design, settings, error)) {
        return false;
    }
    /* A build that only scales has no use for a matrix, so one build serves video of any. */
    const top_traits followed = design->top->traits(design);
    return !top_makes_colours(&followed) ||
           (follow(design, "MATRIX", settings->matrix, error) &&
            follow(design, "FULL_RANGE", settings->full_range, error));
}
