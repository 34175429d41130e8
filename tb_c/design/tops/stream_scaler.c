/* streamScaler: its parameters and its model. */
#include "stream_scaler.h"

#include <inttypes.h>

#define PITCH_BITS 12U

/* A default of 0 stands for one that the module works out from other parameters. */
static const top_param params[PARAM_COUNT] = {
    [DATA_WIDTH] = {"DATA_WIDTH", PARAM_NUMBER, 1, 16, 8},
    [CHANNELS] = {"CHANNELS", PARAM_NUMBER, 1, 3, 1},
    [DISCARD_CNT_WIDTH] = {"DISCARD_CNT_WIDTH", PARAM_NUMBER, 1, 32, 8},
    [INPUT_X_RES_WIDTH] = {"INPUT_X_RES_WIDTH", PARAM_NUMBER, 1, 16, 11},
    [INPUT_Y_RES_WIDTH] = {"INPUT_Y_RES_WIDTH", PARAM_NUMBER, 1, 16, 11},
    [OUTPUT_X_RES_WIDTH] = {"OUTPUT_X_RES_WIDTH", PARAM_NUMBER, 1, 16, 11},
    [OUTPUT_Y_RES_WIDTH] = {"OUTPUT_Y_RES_WIDTH", PARAM_NUMBER, 1, 16, 11},
    [FRACTION_BITS] = {"FRACTION_BITS", PARAM_NUMBER, 1, VIDSCALE_MAX_SCALE_FRAC_BITS, 8},
    [SCALE_INT_BITS] = {"SCALE_INT_BITS", PARAM_NUMBER, 1, 16, 4},
    [SCALE_FRAC_BITS] = {"SCALE_FRAC_BITS", PARAM_NUMBER, 1, VIDSCALE_MAX_SCALE_FRAC_BITS, 14},
    [BUFFER_SIZE] = {"BUFFER_SIZE", PARAM_NUMBER, 2, 64, 4},
    [COEFF_WIDTH] = {"COEFF_WIDTH", PARAM_NUMBER, 1, 32, 0},
    [SCALE_BITS] = {"SCALE_BITS", PARAM_NUMBER, 2, 40, 0},
    [BUFFER_SIZE_WIDTH] = {"BUFFER_SIZE_WIDTH", PARAM_NUMBER, 1, 32, 0},
    [USE_DSP] = {"USE_DSP", PARAM_NUMBER, 0, 1, 1},
    [KERNEL] = {"KERNEL", PARAM_KERNEL_PIN, 0, 0, VIDSCALE_BILINEAR},
};

static top_traits traits(const rtl_design *design) {
    const vidscale_axis_filter axis = {.kernel = (vidscale_kernel)top_value(design, KERNEL),
                                       .taps = 2,
                                       .phases = 1U << top_value(design, FRACTION_BITS)};
    return (top_traits){.filter = {.x = axis, .y = axis},
                        .depth = top_value(design, DATA_WIDTH),
                        .line_width = 1U << top_value(design, OUTPUT_X_RES_WIDTH)};
}

static bool use_tables(rtl_design *design, vidscale_error *error) {
    (void)design;
    return vidscale_fail(error, "streamScaler cannot take a filter table");
}

static vidscale_bilinear_axis plan(uint32_t size_in, uint32_t size_out, uint32_t pitch,
                                   unsigned bits) {
    if (pitch != 0) {
        return (vidscale_bilinear_axis){size_out, (uint64_t)pitch << bits >> PITCH_BITS, 0};
    }
    return vidscale_bilinear_plan(size_in, size_out, bits);
}

vidscale_bilinear stream_controls(const rtl_design *design, const vidscale_settings *settings,
                                  const vidscale_picture *in) {
    const unsigned bits = top_value(design, SCALE_FRAC_BITS);
    return (vidscale_bilinear){.scale_frac_bits = bits,
                               .fraction_bits = top_value(design, FRACTION_BITS),
                               .nearest = top_value(design, KERNEL) == VIDSCALE_NEAREST,
                               .x = plan(in->width, settings->width, settings->pitch_x, bits),
                               .y = plan(in->height, settings->height, settings->pitch_y, bits)};
}

static uint32_t bits_of(uint64_t value) {
    uint32_t bits = 0;
    while (value >> bits != 0) {
        bits++;
    }
    return bits;
}

/* Raises a parameter to `needed`, unless the user has fixed it. */
static bool widen(rtl_design *design, size_t index, uint32_t needed, const char *what,
                  uint64_t amount, vidscale_error *error) {
    if (needed <= top_value(design, index)) {
        return true;
    }
    if (design->params[index].fixed || needed > params[index].max) {
        return vidscale_fail(error,
                             "%s=%" PRIu32 " cannot hold %s %" PRIu64 "; that needs %" PRIu32,
                             params[index].name, top_value(design, index), what, amount, needed);
    }
    top_give(design, index, needed);
    return true;
}

static bool fit_size(rtl_design *design, size_t index, const char *what, uint32_t size,
                     vidscale_error *error) {
    return widen(design, index, bits_of(size - 1), what, size, error);
}

static bool fit_pixel(rtl_design *design, const vidscale_picture *in, vidscale_error *error) {
    const unsigned planes = vidscale_format_planes(in->format);
    top_follow(design, DATA_WIDTH, in->depth);
    top_follow(design, CHANNELS, planes);
    design->depth = top_value(design, DATA_WIDTH);
    return widen(design, DATA_WIDTH, in->depth, "a depth of", in->depth, error) &&
           widen(design, CHANNELS, planes, "a channel count of", planes, error);
}

static bool fit_scales(rtl_design *design, const vidscale_picture *in,
                       const vidscale_settings *settings, vidscale_error *error) {
    const uint32_t weight_bits = top_value(design, FRACTION_BITS);
    if (!widen(design, SCALE_FRAC_BITS, weight_bits, "FRACTION_BITS of", weight_bits, error)) {
        return false;
    }
    const vidscale_bilinear controls = stream_controls(design, settings, in);
    const uint64_t larger =
        controls.x.scale > controls.y.scale ? controls.x.scale : controls.y.scale;
    const uint64_t ratio = larger >> controls.scale_frac_bits;
    if (!widen(design, SCALE_INT_BITS, bits_of(ratio), "a reduction by", ratio, error)) {
        return false;
    }
    const uint32_t sum = top_value(design, SCALE_INT_BITS) + controls.scale_frac_bits;
    return !design->params[SCALE_BITS].given || top_value(design, SCALE_BITS) == sum ||
           vidscale_fail(error,
                         "SCALE_BITS must be SCALE_INT_BITS + SCALE_FRAC_BITS, here %" PRIu32, sum);
}

static bool fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    const vidscale_kernel kernel = (vidscale_kernel)top_value(design, KERNEL);
    if (kernel != VIDSCALE_BILINEAR && kernel != VIDSCALE_NEAREST) {
        return vidscale_fail(error, "streamScaler has the kernels bilinear and nearest, not %s",
                             vidscale_kernel_name(kernel));
    }
    if (vidscale_format_halves_width(in->format)) {
        return vidscale_fail(error, "streamScaler cannot take subsampled chroma");
    }
    if (settings->bypass) {
        return vidscale_fail(error, "streamScaler has no bypass");
    }
    if (settings->crop.x || settings->crop.y || settings->crop.width || settings->crop.height) {
        return vidscale_fail(error, "streamScaler cannot crop");
    }
    if (settings->tile_x.whole_in || settings->tile_y.whole_in) {
        return vidscale_fail(error, "streamScaler cannot make tiles");
    }
    return fit_pixel(design, in, error) &&
           fit_size(design, INPUT_X_RES_WIDTH, "an input width of", in->width, error) &&
           fit_size(design, INPUT_Y_RES_WIDTH, "an input height of", in->height, error) &&
           fit_size(design, OUTPUT_X_RES_WIDTH, "an output width of", settings->width, error) &&
           fit_size(design, OUTPUT_Y_RES_WIDTH, "an output height of", settings->height, error) &&
           fit_scales(design, in, settings, error);
}

bool stream_model(const rtl_design *design, const vidscale_bilinear *controls,
                  const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    vidscale_picture on_pins = *in;
    on_pins.depth = top_value(design, DATA_WIDTH);
    return vidscale_bilinear_scale(controls, &on_pins, out, error);
}

static bool model(const rtl_design *design, const vidscale_settings *settings,
                  const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    const vidscale_bilinear controls = stream_controls(design, settings, in);
    return stream_model(design, &controls, in, out, error);
}

const design_top top_stream_scaler = {
    .name = "streamScaler",
    .params = params,
    .param_count = PARAM_COUNT,
    .use_tables = use_tables,
    .fit = fit,
    .traits = traits,
    .model = model,
    .choice_note = "--param has chosen streamScaler, which does not anti-alias; "
                   "--preset names another scaler",
};
