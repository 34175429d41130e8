/* Reads and sets a design's parameters by their place in the top's list. */
#include "top.h"

#include <assert.h>
#include <string.h>

bool top_is_named_in(const top_param *param, const char *assignment) {
    const size_t length = strcspn(assignment, "=");
    return strlen(param->name) == length && strncmp(param->name, assignment, length) == 0;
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

void top_give(rtl_design *design, size_t index, uint32_t value) {
    design->params[index].value = value;
    design->params[index].given = true;
}

bool top_lacks_tiles_for(const top_traits *traits, const vidscale_settings *settings) {
    const bool is_tile = settings->tile_x.whole_out != 0 || settings->tile_y.whole_out != 0;
    return traits->no_tiles && is_tile && !settings->bypass;
}

uint32_t top_stored_width(const vidscale_filter *filter, uint32_t in_width,
                          const vidscale_settings *settings) {
    if (settings->bypass) {
        return 0;
    }
    if (!filter->vertical_first) {
        return settings->width;
    }
    return settings->crop.width != 0 ? settings->crop.width : in_width;
}

const char *top_stored_side(const vidscale_filter *filter) {
    return filter->vertical_first ? "input" : "output";
}

const char *top_word(param_kind kind, uint32_t value) {
    static const char *const formats[] = {"gray", "rgb", "yuv444", "yuv422", "yuv420"};
    static const char *const sitings[] = {"jpeg", "mpeg2", "bt2020"};
    if (kind == PARAM_FORMAT) {
        return value < sizeof formats / sizeof *formats ? formats[value] : NULL;
    }
    if (kind == PARAM_SITING) {
        return value < sizeof sitings / sizeof *sitings ? sitings[value] : NULL;
    }
    return value < VIDSCALE_KERNELS ? vidscale_kernel_name((vidscale_kernel)value) : NULL;
}
