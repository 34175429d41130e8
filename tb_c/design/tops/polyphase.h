/* The parameters and the model that the polyphase tops share. */
#ifndef DESIGN_TOPS_POLYPHASE_H
#define DESIGN_TOPS_POLYPHASE_H

#include "design/top.h"

/* The rows that are the same in the list of every top whose filter can be chosen. Each name must be
 * an index in that list. The top adds TAPS, PHASES, KERNEL, ANTIALIAS and USE_DSP, whose defaults
 * are its own. V_TAPS and V_PHASES follow TAPS and PHASES unless they are given. */
/* clang-format off */
#define FILTER_PARAMS                                                   \
    [V_TAPS] = {"V_TAPS", PARAM_NUMBER, 2, VIDSCALE_MAX_TAPS, 0},       \
    [V_PHASES] = {"V_PHASES", PARAM_NUMBER, 2, VIDSCALE_MAX_PHASES, 0}, \
    [COEFFS] = {"COEFFS", PARAM_TABLE_X, 0, 0, 0},                      \
    [V_COEFFS] = {"V_COEFFS", PARAM_TABLE_Y, 0, 0, 0},                  \
    [LEAN] = {"LEAN", PARAM_NUMBER, 0, 1, 0},                           \
    [VERTICAL_FIRST] = {"VERTICAL_FIRST", PARAM_NUMBER, 0, 1, 0},       \
    [ANTIRING] = {"ANTIRING", PARAM_NUMBER, 0, 1, 0},                   \
    [LINEAR_LIGHT] = {"LINEAR_LIGHT", PARAM_NUMBER, 0, 1, 0},           \
    [ADAPTIVE] = {"ADAPTIVE", PARAM_AXIS, 0, 0, AXIS_WORD_NONE}
/* clang-format on */

/* These two are for a top that has all of those parameters. */
vidscale_filter top_filter(const rtl_design *design);
bool top_follow_tables(rtl_design *design, vidscale_error *error);

/* Makes the parameter at `index` follow the depth of the input, or checks that it holds it. */
bool top_fit_depth(rtl_design *design, size_t index, unsigned depth, vidscale_error *error);

/* Grows the parameter at `index` to hold lines of `width`, on the "input" or "output" side. */
bool top_fit_lines(rtl_design *design, size_t index, const char *side, uint32_t width,
                   vidscale_error *error);

/* `in` as the pins carry it: at their depth, and as RGB565 if they are that. It shares the samples.
 */
vidscale_picture top_on_pins(const rtl_design *design, const vidscale_picture *in);

/* Asks the model whether a design whose formats and depth are fitted can do this job. */
bool top_check_job(const rtl_design *design, const vidscale_picture *in,
                   const vidscale_settings *settings, vidscale_error *error);

/* Asks it only whether LINEAR_LIGHT and ADAPTIVE suit pixels of this format, at the design's depth.
 * An adaptive axis must also have tables, or a way to load them. */
bool top_check_light(const rtl_design *design, vidscale_format format, vidscale_error *error);

bool top_polyphase_model(const rtl_design *design, const vidscale_settings *settings,
                         const vidscale_picture *in, vidscale_picture *out, vidscale_error *error);

#endif
