/* Reads and sets a design's parameters by their place in the top's list. */
#include "top.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

bool top_is_named_in(const top_param *param, const char *assignment) {
    const size_t length = strcspn(assignment, "=");
    return strlen(param->name) == length && strncmp(param->name, assignment, length) == 0;
}

bool top_has(const rtl_design *design, const char *assignment) {
    bool found = false;
    for (size_t i = 0; i < design->top->param_count; i++) {
        found = found || top_is_named_in(&design->top->params[i], assignment);
    }
    return found;
}

size_t top_index(const rtl_design *design, const char *name) {
    size_t index = 0;
    while (!top_is_named_in(&design->top->params[index], name)) {
        index++;
        assert(index < design->top->param_count);
    }
    return index;
}

uint32_t top_value(const rtl_design *design, size_t index) {
    const design_param *param = &design->params[index];
    return param->given ? param->value : design->top->params[index].module_default;
}

uint32_t top_value_named(const rtl_design *design, const char *name) {
    return top_value(design, top_index(design, name));
}

axis_word top_adaptive_axis(const rtl_design *design) {
    return top_has(design, "ADAPTIVE") ? (axis_word)top_value_named(design, "ADAPTIVE")
                                       : AXIS_WORD_NONE;
}

void top_give(rtl_design *design, size_t index, uint32_t value) {
    design->params[index].value = value;
    design->params[index].given = true;
}

bool top_follow(rtl_design *design, size_t index, uint32_t value) {
    if (!design->params[index].fixed) {
        top_give(design, index, value);
    }
    return top_value(design, index) == value;
}

bool top_follow_job(rtl_design *design, size_t index, uint32_t value, vidscale_error *error) {
    const top_param *param = &design->top->params[index];
    return top_follow(design, index, value) ||
           vidscale_fail(error, "%s=%s is built into %s, but this job needs %s", param->name,
                         top_value_text(param, top_value(design, index)).text, design->top->name,
                         top_value_text(param, value).text);
}

bool top_lacks_tiles_for(const top_traits *traits, const vidscale_settings *settings) {
    const bool is_tile = settings->tile_x.whole_out != 0 || settings->tile_y.whole_out != 0;
    return traits->no_tiles && is_tile && !settings->bypass;
}

/* A crop with fractions takes every pixel that it touches, and subsampled ones in pairs. */
static uint32_t taken_width(const vidscale_picture *in, const vidscale_settings *settings) {
    const uint64_t start = (uint64_t)settings->crop.x * SUBPIXEL_PARTS + settings->crop_fraction.x;
    const uint64_t size =
        (uint64_t)settings->crop.width * SUBPIXEL_PARTS + settings->crop_fraction.width;
    if (size == 0) {
        return in->width;
    }
    const uint64_t pixels = vidscale_format_halves_width(in->format) ? 2 : 1;
    const uint64_t grain = pixels * SUBPIXEL_PARTS;
    return (uint32_t)(((start + size + grain - 1) / grain - start / grain) * pixels);
}

uint32_t top_stored_width(const vidscale_filter *filter, const vidscale_picture *in,
                          const vidscale_settings *settings) {
    if (settings->bypass) {
        return 0;
    }
    if (filter->vertical_first) {
        return taken_width(in, settings);
    }
    return settings->window.width != 0 ? settings->window.width : settings->width;
}

const char *top_stored_side(const vidscale_filter *filter) {
    return filter->vertical_first ? "input" : "output";
}

bool top_makes_colours(const top_traits *traits) {
    return traits->filter.converts || traits->filter.clamp != VIDSCALE_CLAMP_NONE || traits->canvas;
}

vidscale_settings top_settings(const rtl_design *design, const vidscale_settings *asked) {
    vidscale_settings settings = *asked;
    if (settings.field == VIDSCALE_PROGRESSIVE && design->top->traits(design).interlaced) {
        settings.field = VIDSCALE_TOP_FIELD;
    }
    if (design->top->settle != NULL) {
        design->top->settle(design, &settings);
    }
    return settings;
}

const char *top_word(param_kind kind, uint32_t value) {
    static const vidscale_word_list lists[] = {
        [PARAM_NUMBER] = VIDSCALE_NO_WORDS,         [PARAM_KERNEL] = VIDSCALE_KERNEL_WORDS,
        [PARAM_KERNEL_PIN] = VIDSCALE_KERNEL_WORDS, [PARAM_FORMAT] = VIDSCALE_FORMAT_WORDS,
        [PARAM_SITING] = VIDSCALE_SITING_WORDS,     [PARAM_MATRIX] = VIDSCALE_MATRIX_WORDS,
        [PARAM_CLAMP] = VIDSCALE_CLAMP_WORDS,       [PARAM_FIT] = VIDSCALE_FIT_WORDS,
        [PARAM_AXIS] = VIDSCALE_AXIS_WORDS,         [PARAM_TABLE_X] = VIDSCALE_NO_WORDS,
        [PARAM_TABLE_Y] = VIDSCALE_NO_WORDS,
    };
    return vidscale_word(lists[kind], value);
}

value_text top_value_text(const top_param *param, uint32_t value) {
    value_text written;
    const char *word = top_word(param->kind, value);
    if (word != NULL) {
        snprintf(written.text, sizeof written.text, "%s", word);
    } else if (top_is_colour(param)) {
        snprintf(written.text, sizeof written.text, "24'h%06" PRIX32, value);
    } else {
        snprintf(written.text, sizeof written.text, "%" PRIu32, value);
    }
    return written;
}
