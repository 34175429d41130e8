/* Sets and checks parameters, and asks the top to fit and model a job. */
#include "design.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "name_list.h"
#include "stages.h"

static bool parse_number(const top_param *param, const char *text, uint32_t *value,
                         vidscale_error *error) {
    const bool digits = text[0] != '\0' && text[strspn(text, "0123456789")] == '\0';
    const unsigned long long number = strtoull(text, NULL, 10);
    *value = (uint32_t)number;
    return (digits && number >= param->min && number <= param->max) ||
           vidscale_fail(error, "%s must be a number from %" PRIu32 " to %" PRIu32 ", not '%s'",
                         param->name, param->min, param->max, text);
}

/* In decimal, or as Verilog's 24'hRRGGBB. */
static bool parse_colour(const top_param *param, const char *text, uint32_t *value,
                         vidscale_error *error) {
    static const char prefix[] = "24'h";
    const size_t hex_digits = 6;
    if (strncmp(text, prefix, strlen(prefix)) == 0) {
        const char *digits = text + strlen(prefix);
        if (strlen(digits) == hex_digits &&
            strspn(digits, "0123456789abcdefABCDEF") == hex_digits) {
            *value = (uint32_t)strtoul(digits, NULL, 16);
            return true;
        }
    }
    return parse_number(param, text, value, error) ||
           vidscale_fail(error, "%s must be 24'hRRGGBB or a number up to %" PRIu32 ", not '%s'",
                         param->name, param->max, text);
}

/* The name may be in double quotes, as it is in Verilog. */
static bool parse_word(const top_param *param, const char *text, uint32_t *value,
                       vidscale_error *error) {
    name_list known = {""};
    const char *name = NULL;
    for (*value = 0; (name = top_word(param->kind, *value)) != NULL; ++*value) {
        char quoted[32];
        snprintf(quoted, sizeof quoted, "\"%s\"", name);
        if (strcmp(text, name) == 0 || strcmp(text, quoted) == 0) {
            return true;
        }
        list_name(&known, name);
    }
    return vidscale_fail(error, "%s must be one of %s, not '%s'", param->name, known.text, text);
}

static bool parse_value(const top_param *param, const char *text, uint32_t *value,
                        vidscale_error *error) {
    if (top_is_colour(param)) {
        return parse_colour(param, text, value, error);
    }
    if (param->kind == PARAM_NUMBER) {
        return parse_number(param, text, value, error);
    }
    if (param->kind != PARAM_TABLE_X && param->kind != PARAM_TABLE_Y) {
        return parse_word(param, text, value, error);
    }
    return vidscale_fail(error, "%s cannot be set by name: the bench writes that file from a table",
                         param->name);
}

bool design_has(const rtl_design *design, const char *assignment) {
    return top_has(design, assignment);
}

static bool assign(rtl_design *design, const char *assignment, bool fixed, vidscale_error *error) {
    const size_t length = strcspn(assignment, "=");
    if (assignment[length] == '\0') {
        return vidscale_fail(error, "a parameter is given as NAME=VALUE, not '%s'", assignment);
    }
    name_list known = {""};
    for (size_t i = 0; i < design->top->param_count; i++) {
        const top_param *param = &design->top->params[i];
        if (top_is_named_in(param, assignment)) {
            uint32_t value = 0;
            if (!parse_value(param, assignment + length + 1, &value, error)) {
                return false;
            }
            design->params[i] = (design_param){.value = value, .given = true, .fixed = fixed};
            return true;
        }
        list_name(&known, param->name);
    }
    return vidscale_fail(error, "%s has no parameter '%.*s'; it has %s", design->top->name,
                         (int)length, assignment, known.text);
}

bool design_set(rtl_design *design, const char *assignment, vidscale_error *error) {
    return assign(design, assignment, true, error);
}

bool design_suggest(rtl_design *design, const char *assignment, vidscale_error *error) {
    return assign(design, assignment, false, error);
}

bool design_use_tables(rtl_design *design, const vidscale_table *x, const vidscale_table *y,
                       vidscale_error *error) {
    if ((x != NULL && !vidscale_table_check(x, error)) ||
        (y != NULL && !vidscale_table_check(y, error))) {
        return false;
    }
    design->table_x = x != NULL ? x : design->table_x;
    design->table_y = y != NULL ? y : design->table_y;
    return (x == NULL && y == NULL) || design->top->use_tables(design, error);
}

bool design_use_bright_table(rtl_design *design, bool down, const vidscale_table *bright,
                             vidscale_error *error) {
    if (!top_has(design, "ADAPTIVE")) {
        return vidscale_fail(error, "%s takes no adaptive table", design->top->name);
    }
    const size_t index = top_index(design, "ADAPTIVE");
    const axis_word axis = down ? AXIS_WORD_Y : AXIS_WORD_X;
    if (!top_follow(design, index, axis)) {
        return vidscale_fail(error, "ADAPTIVE=%s disagrees with the table %s, which is adaptive",
                             top_word(PARAM_AXIS, top_value(design, index)),
                             down ? "down" : "across");
    }
    design->bright_table = bright;
    return vidscale_table_check(bright, error);
}

static bool check_size(const char *what, uint32_t width, uint32_t height, vidscale_error *error) {
    return (width > 0 && height > 0 && width <= VIDSCALE_MAX_SIZE && height <= VIDSCALE_MAX_SIZE) ||
           vidscale_fail(error, "the %s is %" PRIu32 "x%" PRIu32 "; each side must be 1 to %u",
                         what, width, height, VIDSCALE_MAX_SIZE);
}

bool design_fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    return check_size("input", in->width, in->height, error) &&
           (settings->bypass || check_size("output", settings->width, settings->height, error)) &&
           stages_turn_on(design, in, settings, error) &&
           design->top->fit(design, in, settings, error) && stages_follow(design, settings, error);
}

bool design_accepts(const rtl_design *design, const vidscale_picture *in,
                    const vidscale_settings *settings, vidscale_error *error) {
    rtl_design built = *design;
    for (size_t i = 0; i < DESIGN_MAX_PARAMS; i++) {
        built.params[i].fixed = true;
    }
    return design_fit(&built, in, settings, error);
}

vidscale_filter design_filter(const rtl_design *design) {
    return design->top->traits(design).filter;
}

void design_restore_depth(const rtl_design *design, vidscale_picture *picture) {
    if (design->depth == 0 || design->depth >= picture->depth) {
        return;
    }
    picture->depth = design->depth;
    const uint16_t white = (uint16_t)((1U << design->depth) - 1);
    for (unsigned channel = 0; channel < vidscale_format_planes(picture->format); channel++) {
        const vidscale_plane *plane = &picture->planes[channel];
        for (size_t i = 0; i < (size_t)plane->width * plane->height; i++) {
            plane->samples[i] = plane->samples[i] < white ? plane->samples[i] : white;
        }
    }
}

bool design_model(const rtl_design *design, const vidscale_settings *settings,
                  const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    if (!design_accepts(design, in, settings, error) ||
        !design->top->model(design, settings, in, out, error)) {
        return false;
    }
    design_restore_depth(design, out);
    return true;
}
