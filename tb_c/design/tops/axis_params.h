/* The parameters of vidscale_axis, with which the list of vidscale_live also begins. */
#ifndef DESIGN_TOPS_AXIS_PARAMS_H
#define DESIGN_TOPS_AXIS_PARAMS_H

#include "axis.h"
#include "polyphase.h"

enum {
    FORMAT,
    SITING,
    DATA_WIDTH,
    LINE_WIDTH,
    PPC,
    ENGINES,
    TAPS,
    V_TAPS,
    PHASES,
    V_PHASES,
    KERNEL,
    ANTIALIAS,
    USE_DSP,
    COEFFS,
    V_COEFFS,
    COEFF_SETS,
    TIMEOUT,
    LEAN,
    VERTICAL_FIRST,
    ANTIRING,
    LINEAR_LIGHT,
    ADAPTIVE,
    PARAM_COUNT
};

/* SITING counts the 4:2:0 formats. A default of 0 stands for one that the module works out. */
#define PARAMS(format, sets)                                                                       \
    [FORMAT] = {"FORMAT", PARAM_FORMAT, 0, 0, (format)},                                           \
    [SITING] = {"SITING", PARAM_SITING, 0, 0, SITING_WORD_MPEG2},                                  \
    [DATA_WIDTH] = {"DATA_WIDTH", PARAM_NUMBER, 2, 16, 8},                                         \
    [LINE_WIDTH] = {"LINE_WIDTH", PARAM_NUMBER, 2, VIDSCALE_MAX_SIZE + 1, 1920},                   \
    [PPC] = {"PPC", PARAM_NUMBER, 1, 8, 1}, [ENGINES] = {"ENGINES", PARAM_NUMBER, 1, 4, 0},        \
    [TAPS] = {"TAPS", PARAM_NUMBER, 2, VIDSCALE_MAX_TAPS, 6},                                      \
    [PHASES] = {"PHASES", PARAM_NUMBER, 2, VIDSCALE_MAX_PHASES, 64},                               \
    [KERNEL] = {"KERNEL", PARAM_KERNEL, 0, 0, VIDSCALE_LANCZOS3},                                  \
    [ANTIALIAS] = {"ANTIALIAS", PARAM_NUMBER, 0, 1, 1},                                            \
    [USE_DSP] = {"USE_DSP", PARAM_NUMBER, 0, 1, 1},                                                \
    [COEFF_SETS] = {"COEFF_SETS", PARAM_NUMBER, 0, MAX_SETS, (sets)},                              \
    [TIMEOUT] = {"TIMEOUT", PARAM_NUMBER, 0, INT32_MAX, 0}, FILTER_PARAMS

/* The members of design_top that have these names. */
top_traits axis_traits(const rtl_design *design);
bool axis_use_tables(rtl_design *design, vidscale_error *error);

/* All of vidscale_axis's `fit` but the tiles and LINE_WIDTH. */
bool axis_fit_video(rtl_design *design, const vidscale_picture *in,
                    const vidscale_settings *settings, vidscale_error *error);

#endif
