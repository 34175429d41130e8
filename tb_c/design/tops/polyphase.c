/* Filters, tables and depth, from the parameters that the polyphase tops share. */
#include "polyphase.h"

#include <inttypes.h>

#include "design/stages.h"
#include "model/light.h"

/* The value of V_TAPS or V_PHASES, which is that of the parameter `across` unless it is given. */
static uint32_t value_down(const rtl_design *design, const char *down, const char *across) {
    return top_value_named(design, design->params[top_index(design, down)].given ? down : across);
}

/* On an adaptive axis a plain table serves as both. */
static const vidscale_table *bright_table_of(const rtl_design *design, axis_word axis,
                                             const vidscale_table *dark) {
    if (top_adaptive_axis(design) != axis) {
        return NULL;
    }
    return design->bright_table != NULL ? design->bright_table : dark;
}

vidscale_filter top_filter(const rtl_design *design) {
    const vidscale_kernel kernel = (vidscale_kernel)top_value_named(design, "KERNEL");
    return (vidscale_filter){
        .x = {.kernel = kernel,
              .taps = top_value_named(design, "TAPS"),
              .phases = top_value_named(design, "PHASES"),
              .table = design->table_x,
              .bright_table = bright_table_of(design, AXIS_WORD_X, design->table_x)},
        .y = {.kernel = kernel,
              .taps = value_down(design, "V_TAPS", "TAPS"),
              .phases = value_down(design, "V_PHASES", "PHASES"),
              .table = design->table_y,
              .bright_table = bright_table_of(design, AXIS_WORD_Y, design->table_y)},
        .antialias = top_value_named(design, "ANTIALIAS") != 0,
        .lean = top_value_named(design, "LEAN") != 0,
        .vertical_first = top_value_named(design, "VERTICAL_FIRST") != 0,
        .antiring = top_value_named(design, "ANTIRING") != 0,
        .linear_light = top_value_named(design, "LINEAR_LIGHT") != 0,
    };
}

static bool follow_table(rtl_design *design, const char *name, uint32_t value,
                         vidscale_error *error) {
    return top_follow(design, top_index(design, name), value) ||
           vidscale_fail(error, "%s=%" PRIu32 " disagrees with the table, which has %" PRIu32, name,
                         top_value_named(design, name), value);
}

bool top_follow_tables(rtl_design *design, vidscale_error *error) {
    /* Left to their defaults, V_TAPS and V_PHASES would follow a table meant for x alone. */
    top_give(design, top_index(design, "V_TAPS"), value_down(design, "V_TAPS", "TAPS"));
    top_give(design, top_index(design, "V_PHASES"), value_down(design, "V_PHASES", "PHASES"));

    const vidscale_table *x = design->table_x;
    const vidscale_table *y = design->table_y;
    design->params[top_index(design, "COEFFS")].given = x != NULL;
    design->params[top_index(design, "V_COEFFS")].given = y != NULL;
    return (x == NULL || (follow_table(design, "TAPS", x->taps, error) &&
                          follow_table(design, "PHASES", x->phases, error))) &&
           (y == NULL || (follow_table(design, "V_TAPS", y->taps, error) &&
                          follow_table(design, "V_PHASES", y->phases, error)));
}

bool top_fit_depth(rtl_design *design, size_t index, unsigned depth, vidscale_error *error) {
    const top_param *param = &design->top->params[index];
    if (!design->params[index].fixed) {
        top_give(design, index, depth < param->min ? param->min : depth);
        design->depth = depth;
        return true;
    }
    design->depth = top_value(design, index);
    return depth <= design->depth || vidscale_fail(error, "%s=%u cannot hold %u-bit samples",
                                                   param->name, design->depth, depth);
}

bool top_fit_lines(rtl_design *design, size_t index, const char *side, uint32_t width,
                   vidscale_error *error) {
    if (width <= top_value(design, index)) {
        return true;
    }
    if (design->params[index].fixed) {
        return vidscale_fail(error, "%s=%" PRIu32 " cannot hold %s lines of %" PRIu32,
                             design->top->params[index].name, top_value(design, index), side,
                             width);
    }
    /* A power of two, so that jobs of much the same size share a simulator. */
    uint32_t line_width = 2;
    while (line_width < width) {
        line_width *= 2;
    }
    top_give(design, index, line_width);
    return true;
}

vidscale_picture top_on_pins(const rtl_design *design, const vidscale_picture *in) {
    vidscale_picture on_pins = *in;
    on_pins.depth = design->top->traits(design).depth;
    if (design_has(design, "FORMAT")) {
        on_pins.format = stages_in_format(design);
    }
    return on_pins;
}

static bool check_adaptive_has_tables(const rtl_design *design, vidscale_error *error) {
    const axis_word axis = top_adaptive_axis(design);
    const bool can_load = top_has(design, "COEFF_SETS");
    if (axis == AXIS_WORD_NONE ||
        (axis == AXIS_WORD_X ? design->table_x : design->table_y) != NULL ||
        (can_load && top_value_named(design, "COEFF_SETS") > 0)) {
        return true;
    }
    return vidscale_fail(error, "ADAPTIVE=%s needs a table for that axis%s",
                         top_word(PARAM_AXIS, axis), can_load ? ", or COEFF_SETS" : "");
}

bool top_check_light(const rtl_design *design, vidscale_format format, vidscale_error *error) {
    const top_traits built = design->top->traits(design);
    const vidscale_format out = built.filter.converts ? built.filter.out_format : format;
    /* The tables of an adaptive axis may be loaded later, so the filter need not have them yet. */
    const bool adapts = top_adaptive_axis(design) != AXIS_WORD_NONE;
    if (!adapts && !built.filter.linear_light) {
        return true;
    }
    return vidscale_light_check_formats(adapts, format, out, error) &&
           (!built.filter.linear_light || vidscale_light_check(built.depth, error)) &&
           check_adaptive_has_tables(design, error);
}

bool top_check_job(const rtl_design *design, const vidscale_picture *in,
                   const vidscale_settings *settings, vidscale_error *error) {
    const vidscale_filter filter = design_filter(design);
    const vidscale_settings taken = top_settings(design, settings);
    const vidscale_picture on_pins = top_on_pins(design, in);
    return vidscale_job_check(&filter, &taken, &on_pins, error) &&
           top_check_light(design, on_pins.format, error);
}

bool top_polyphase_model(const rtl_design *design, const vidscale_settings *settings,
                         const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    const vidscale_filter filter = design_filter(design);
    const vidscale_settings taken = top_settings(design, settings);
    const vidscale_picture on_pins = top_on_pins(design, in);
    return vidscale_scale(&filter, &taken, &on_pins, out, error);
}
