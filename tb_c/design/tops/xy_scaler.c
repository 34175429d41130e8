/* xy_scaler: its parameters and its model. */
#include <inttypes.h>

#include "design/stages.h"
#include "polyphase.h"

enum {
    DW,
    LINE_WIDTH,
    LOG2_LINE_WIDTH,
    TAPS,
    V_TAPS,
    PHASES,
    V_PHASES,
    KERNEL,
    ANTIALIAS,
    USE_DSP,
    COEFFS,
    V_COEFFS,
    TIMEOUT,
    LEAN,
    VERTICAL_FIRST,
    CLAMP,
    ANTIRING,
    LINEAR_LIGHT,
    ADAPTIVE,
    PARAM_COUNT
};

#define MAX_PITCH 0xFFFFFFU

/* A default of 0 stands for one that the module works out from another parameter. */
static const top_param params[PARAM_COUNT] = {
    [DW] = {"dw", PARAM_NUMBER, 2, 16, 8},
    [LINE_WIDTH] = {"line_width", PARAM_NUMBER, 2, VIDSCALE_MAX_SIZE + 1, 1024},
    [LOG2_LINE_WIDTH] = {"log2_line_width", PARAM_NUMBER, 1, 16, 0},
    [TAPS] = {"TAPS", PARAM_NUMBER, 2, VIDSCALE_MAX_TAPS, 5},
    [PHASES] = {"PHASES", PARAM_NUMBER, 2, VIDSCALE_MAX_PHASES, 16},
    [KERNEL] = {"KERNEL", PARAM_KERNEL, 0, 0, VIDSCALE_LANCZOS2},
    [ANTIALIAS] = {"ANTIALIAS", PARAM_NUMBER, 0, 1, 0},
    [USE_DSP] = {"USE_DSP", PARAM_NUMBER, 0, 1, 0},
    [TIMEOUT] = {"TIMEOUT", PARAM_NUMBER, 0, INT32_MAX, 0},
    [CLAMP] = CLAMP_PARAM,
    FILTER_PARAMS,
};

static top_traits traits(const rtl_design *design) {
    const top_traits built = {.filter = top_filter(design),
                              .depth = top_value(design, DW),
                              .line_width = top_value(design, LINE_WIDTH)};
    return stages_added_to(built, design);
}

/* Rounded up or down. */
static bool is_log2_of(uint32_t log2, uint32_t value) {
    return 2 * value > 1U << log2 && value < 2U << log2;
}

static bool fit_lines(rtl_design *design, const char *side, uint32_t width, vidscale_error *error) {
    const uint32_t log2 = top_value(design, LOG2_LINE_WIDTH);
    uint32_t line_width = top_value(design, LINE_WIDTH);
    if (!design->params[LINE_WIDTH].fixed &&
        (width > line_width || (log2 != 0 && !is_log2_of(log2, line_width)))) {
        /* A power of two, so that jobs of much the same size share a simulator. */
        line_width = 1U << log2;
        while (log2 == 0 && line_width < width) {
            line_width *= 2;
        }
        top_give(design, LINE_WIDTH, line_width);
    }
    if (log2 != 0 && !is_log2_of(log2, line_width)) {
        return vidscale_fail(error,
                             "log2_line_width=%" PRIu32 " does not match line_width=%" PRIu32, log2,
                             line_width);
    }
    return width <= line_width ||
           vidscale_fail(error, "line_width=%" PRIu32 " cannot hold %s lines of %" PRIu32,
                         line_width, side, width);
}

static bool fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    if (vidscale_format_halves_width(in->format)) {
        return vidscale_fail(error, "xy_scaler cannot take subsampled chroma");
    }
    if (settings->crop.x || settings->crop.y || settings->crop.width || settings->crop.height) {
        return vidscale_fail(error, "xy_scaler cannot crop");
    }
    if (settings->pitch_x > MAX_PITCH || settings->pitch_y > MAX_PITCH) {
        return vidscale_fail(error, "a pitch must be at most %u", MAX_PITCH);
    }
    const vidscale_filter filter = traits(design).filter;
    if (filter.clamp == VIDSCALE_CLAMP_LEGAL && in->format == VIDSCALE_YUV444) {
        return vidscale_fail(error, "xy_scaler clamps all three channels as RGB, so CLAMP=legal "
                                    "would cut chroma at 235");
    }
    return top_fit_depth(design, DW, in->depth, error) &&
           top_check_light(design, in->format, error) &&
           fit_lines(design, top_stored_side(&filter), top_stored_width(&filter, in, settings),
                     error);
}

const design_top top_xy_scaler = {
    .name = "xy_scaler",
    .params = params,
    .param_count = PARAM_COUNT,
    .use_tables = top_follow_tables,
    .fit = fit,
    .traits = traits,
    .model = top_polyphase_model,
    .plays_captures = true,
};
