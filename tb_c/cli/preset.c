/* Applies --param and the options of the filter to a preset, and notes those that come to nothing.
 */
#include "preset.h"

#include <stdio.h>
#include <string.h>

#include "design/stages.h"
#include "io/presets.h"
#include "remarks.h"

/* The flag `option`, if it is `given`, sets the parameter `name` to 1. */
static bool apply_flag(rtl_design *design, const design_request *changes, bool given,
                       const char *option, const char *name, vidscale_error *error) {
    if (!given) {
        return true;
    }
    if (!design_has(design, name)) {
        return vidscale_fail(error, "%s has no %s, which %s needs", design->top->name, name,
                             option);
    }
    const char *param = preset_param(changes, name);
    if (param != NULL && top_value_named(design, name) == 0) {
        return vidscale_fail(error, "--param %s contradicts %s; give only one of them", param,
                             option);
    }
    char assignment[32];
    snprintf(assignment, sizeof assignment, "%s=1", name);
    return design_set(design, assignment, error);
}

bool preset_with_changes(rtl_design *design, const char *name, const design_request *changes,
                         vidscale_error *error) {
    /* Shrinking by overlap is the anti-aliasing filter's work. --param, being later, wins. */
    if (!design_from_preset(design, name, error) ||
        (kernel_is_area(changes->kernel) && design_has(design, "ANTIALIAS") &&
         !design_set(design, "ANTIALIAS=1", error))) {
        return false;
    }
    for (unsigned i = 0; i < changes->param_count; i++) {
        if (!design_set(design, changes->params[i], error)) {
            return false;
        }
    }
    if (changes->kernel.given) {
        char assignment[32];
        snprintf(assignment, sizeof assignment, "KERNEL=%s",
                 vidscale_kernel_name(changes->kernel.which));
        if (!design_set(design, assignment, error)) {
            return false;
        }
    }
    return apply_flag(design, changes, changes->antiring, "--antiring", "ANTIRING", error) &&
           apply_flag(design, changes, changes->linear, "--linear", "LINEAR_LIGHT", error);
}

const design_top *preset_top(const design_request *request) {
    rtl_design design;
    vidscale_error unheard;
    const bool found =
        request->preset != NULL && design_from_preset(&design, request->preset, &unheard);
    return found ? design.top : NULL;
}

const char *preset_param(const design_request *changes, const char *name) {
    const size_t length = strcspn(name, "=");
    const char *last = NULL;
    for (unsigned i = 0; i < changes->param_count; i++) {
        const char *param = changes->params[i];
        if (strncmp(param, name, length) == 0 && param[length] == '=') {
            last = param;
        }
    }
    return last;
}

void preset_remark_overrides(const design_request *changes) {
    for (unsigned i = 0; i < changes->param_count; i++) {
        const char *last = preset_param(changes, changes->params[i]);
        if (strcmp(last, changes->params[i]) != 0) {
            remark("--param %s replaces --param %s", last, changes->params[i]);
        }
    }
    const char *param = preset_param(changes, "KERNEL");
    if (param != NULL && changes->kernel.given) {
        /* The value may be in quotes, and no kernel's name is part of another's. */
        const char *kernel = vidscale_kernel_name(changes->kernel.which);
        if (strstr(param, kernel) == NULL) {
            remark("--kernel %s replaces --param %s", kernel, param);
        }
    }
}

void preset_remark_siting(const design_request *changes, const rtl_design *design) {
    if (preset_param(changes, "SITING") != NULL &&
        !vidscale_format_halves_height(stages_in_format(design)) &&
        !vidscale_format_halves_height(stages_out_format(design))) {
        remark("--param SITING has no effect, since the format is not 4:2:0");
    }
}
