/* Works out whether ANTIRING has anything to limit, and names what the sharp kernel ignores. */
#include "filter_notes.h"

#include "design/fitting.h"
#include "design/top.h"
#include "io/table/table_file.h"
#include "model/weights.h"
#include "preset.h"
#include "remarks.h"
#include "stages/fine.h"

/* Whether some row can give a result that is not between the two inputs on either side. */
static bool can_overshoot(const vidscale_table *table) {
    for (unsigned phase = 0; phase < table->phases; phase++) {
        const unsigned before = table_tap_before(table, phase);
        for (unsigned tap = 0; tap < table->taps; tap++) {
            const int32_t weight = table->weights[phase][tap];
            if (weight < 0 || (weight > 0 && tap != before && tap != before + 1)) {
                return true;
            }
        }
    }
    return table_uneven_rows(table) > 0;
}

static bool axis_can_overshoot(const vidscale_axis_filter *axis) {
    if (axis->table != NULL) {
        return can_overshoot(axis->table) ||
               (axis->bright_table != NULL && can_overshoot(axis->bright_table));
    }
    vidscale_table built_in;
    vidscale_error unheard;
    return vidscale_table_from_kernel(&built_in, axis->kernel, axis->taps, axis->phases,
                                      VIDSCALE_MAX_FRACTION_BITS, &unheard) &&
           can_overshoot(&built_in);
}

static bool has_gain(const vidscale_table *table) {
    return table != NULL && table_uneven_rows(table) > 0;
}

static bool shrinks(uint32_t pitch, uint32_t fine_in, uint32_t out) {
    return pitch != 0 ? pitch > PITCH_ONE : fine_in > out * SUBPIXEL_PARTS;
}

static void note_antiring(const char *option, const vidscale_filter *filter,
                          const vidscale_settings *settings, const vidscale_picture *in) {
    const fine_rectangle source = fine_scaled_part(settings, in);
    const frame_size window = fitting_window_size(settings);
    const struct {
        const vidscale_axis_filter *filter;
        const char *way;
        bool shrinks;
    } axes[] = {{&filter->x, "across", shrinks(settings->pitch_x, source.width, window.width)},
                {&filter->y, "down", shrinks(settings->pitch_y, source.height, window.height)}};
    /* Chroma that is converted may grow where luma shrinks. */
    const bool has_one_ratio = !filter->converts || !vidscale_format_halves_width(in->format);
    bool overshoots = false;
    bool limits = false;
    const char *unlimited = NULL;
    for (size_t i = 0; i < sizeof axes / sizeof *axes; i++) {
        const vidscale_axis_filter *axis = axes[i].filter;
        const bool scatters =
            vidscale_widens(axis, filter->antialias) && axes[i].shrinks && has_one_ratio;
        if (axis_can_overshoot(axis)) {
            overshoots = true;
            limits = limits || !scatters;
            unlimited = scatters ? axes[i].way : unlimited;
        }
        if (has_gain(axis->table) || has_gain(axis->bright_table)) {
            remark("%s keeps each result between the two inputs on either side, so it undoes the "
                   "gain of the table %s: flat areas stay flat, and lose any scanlines",
                   option, axes[i].way);
        }
    }
    if (!overshoots) {
        remark("%s has no effect, since this filter never overshoots", option);
    } else if (!limits) {
        remark("%s has no effect at these sizes: it does not limit an axis that shrinks with "
               "anti-aliasing",
               option);
    } else if (unlimited != NULL) {
        remark("%s leaves the halos %s, where the picture shrinks with anti-aliasing", option,
               unlimited);
    }
    if (limits && in->format == VIDSCALE_RGBA) {
        remark("%s limits alpha, and colour times alpha, so colour may still overshoot where alpha "
               "changes",
               option);
    }
}

void filter_notes(const design_request *request, const rtl_design *design,
                  const vidscale_settings *settings, const vidscale_picture *in) {
    const vidscale_filter filter = design_filter(design);
    if (filter.antiring) {
        note_antiring(request->antiring ? "--antiring" : "ANTIRING=1", &filter, settings, in);
    }
    if (filter.x.kernel != VIDSCALE_SHARP || (filter.x.table != NULL && filter.y.table != NULL)) {
        return;
    }
    if (preset_param(request, "ANTIALIAS") != NULL) {
        remark("--param ANTIALIAS has no effect on the sharp kernel, which always shrinks by "
               "overlap");
    }
    if (preset_param(request, "LEAN") != NULL) {
        remark("--param LEAN has no effect on the sharp kernel");
    }
    /* They are also the shape of a loaded set. */
    const bool has_sets =
        top_has(design, "COEFF_SETS") && top_value_named(design, "COEFF_SETS") != 0;
    const struct {
        const char *name;
        const vidscale_axis_filter *axis;
        bool is_idle;
    } shapes[] = {{"TAPS", &filter.x, filter.x.taps > 2},
                  {"V_TAPS", &filter.y, filter.y.taps > 2},
                  {"PHASES", &filter.x, true},
                  {"V_PHASES", &filter.y, true}};
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes && !has_sets; i++) {
        if (shapes[i].is_idle && shapes[i].axis->table == NULL &&
            preset_param(request, shapes[i].name) != NULL) {
            remark("--param %s has no effect on the sharp kernel", shapes[i].name);
        }
    }
}
