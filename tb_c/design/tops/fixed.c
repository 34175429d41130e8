/* vidscale_fixed: its parameters, which follow the job, and the fit and filters that it chooses. */
#include "fixed.h"

#include <inttypes.h>

#include "axis.h"
#include "design/fitting.h"
#include "design/stages.h"
#include "model/shape.h"
#include "polyphase.h"

enum {
    IN_WIDTH,
    IN_HEIGHT,
    OUT_WIDTH,
    OUT_HEIGHT,
    FORMAT,
    DATA_WIDTH,
    PPC,
    KERNEL,
    USE_DSP,
    LEAN,
    SITING,
    CROP_X,
    CROP_Y,
    CROP_WIDTH,
    CROP_HEIGHT,
    TIMEOUT,
    VERTICAL_FIRST,
    FIRST_STAGE,
    FIRST_WINDOW = FIRST_STAGE + STAGE_PARAM_COUNT,
    FIT = FIRST_WINDOW + WINDOW_PARAM_COUNT,
    ANTIRING,
    LINEAR_LIGHT,
    PARAM_COUNT
};

#define PHASES 64
#define SHORTEST_LINE_RAM 2
#define BY_THE_WIDTHS 2 /* stands for the VERTICAL_FIRST that the module works out */
#define LARGEST_CROP (VIDSCALE_MAX_SIZE * SUBPIXEL_PARTS)

static const top_param params[PARAM_COUNT] = {
    [IN_WIDTH] = {"IN_WIDTH", PARAM_NUMBER, 1, VIDSCALE_MAX_SIZE, 1280},
    [IN_HEIGHT] = {"IN_HEIGHT", PARAM_NUMBER, 1, VIDSCALE_MAX_SIZE, 720},
    [OUT_WIDTH] = {"OUT_WIDTH", PARAM_NUMBER, 1, VIDSCALE_MAX_SIZE, 1920},
    [OUT_HEIGHT] = {"OUT_HEIGHT", PARAM_NUMBER, 1, VIDSCALE_MAX_SIZE, 1080},
    [FORMAT] = {"FORMAT", PARAM_FORMAT, 0, 0, VIDSCALE_RGB},
    [DATA_WIDTH] = {"DATA_WIDTH", PARAM_NUMBER, 2, 16, 8},
    [PPC] = {"PPC", PARAM_NUMBER, 1, 8, 1},
    [KERNEL] = {"KERNEL", PARAM_KERNEL, 0, 0, VIDSCALE_LANCZOS3},
    [USE_DSP] = {"USE_DSP", PARAM_NUMBER, 0, 1, 1},
    [LEAN] = {"LEAN", PARAM_NUMBER, 0, 1, 1},
    [SITING] = {"SITING", PARAM_SITING, 0, 0, SITING_WORD_MPEG2},
    [CROP_X] = {"CROP_X", PARAM_NUMBER, 0, LARGEST_CROP - 1, 0},
    [CROP_Y] = {"CROP_Y", PARAM_NUMBER, 0, LARGEST_CROP - 1, 0},
    [CROP_WIDTH] = {"CROP_WIDTH", PARAM_NUMBER, 0, LARGEST_CROP, 0},
    [CROP_HEIGHT] = {"CROP_HEIGHT", PARAM_NUMBER, 0, LARGEST_CROP, 0},
    [TIMEOUT] = {"TIMEOUT", PARAM_NUMBER, 0, INT32_MAX, 0},
    [VERTICAL_FIRST] = {"VERTICAL_FIRST", PARAM_NUMBER, 0, 1, BY_THE_WIDTHS},
    [FIT] = FIT_PARAM,
    [ANTIRING] = {"ANTIRING", PARAM_NUMBER, 0, 1, 0},
    [LINEAR_LIGHT] = {"LINEAR_LIGHT", PARAM_NUMBER, 0, 1, 0},
    [FIRST_STAGE] = STAGE_PARAMS WINDOW_PARAMS};

/* What the parameters of the crop count, as parts of a pixel. */
static uint32_t crop_parts(const rtl_design *design) {
    return top_value_named(design, "SUBPIXEL") != 0 ? SUBPIXEL_PARTS : 1;
}

vidscale_settings fixed_settings(const rtl_design *design) {
    const uint32_t parts = crop_parts(design);
    const uint32_t x = top_value(design, CROP_X);
    const uint32_t y = top_value(design, CROP_Y);
    const uint32_t width = top_value(design, CROP_WIDTH);
    const uint32_t height = top_value(design, CROP_HEIGHT);
    vidscale_settings settings = {
        .width = top_value(design, OUT_WIDTH),
        .height = top_value(design, OUT_HEIGHT),
        .crop = {x / parts, y / parts, width / parts, height / parts},
        .crop_fraction = {x % parts, y % parts, width % parts, height % parts},
    };
    stages_read_built_in(design, &settings);
    return settings;
}

/* Sizes that the driver refuses are left as they are, for the model to say why. */
vidscale_settings fixed_fitted_settings(const rtl_design *design) {
    static const uint32_t square[2] = {1, 1};
    const top_traits stages = stages_added_to((top_traits){0}, design);
    vidscale_build build =
        driven_build_of(&stages.filter, stages_in_format(design), VIDSCALE_MAX_SIZE);
    driven_add_stages(&build, &stages);

    vidscale_settings fitted = fixed_settings(design);
    const frame_size in = {top_value(design, IN_WIDTH), top_value(design, IN_HEIGHT)};
    (void)fitting_apply(&build, (fit_word)top_value(design, FIT), square, in, &fitted);
    return fitted;
}

static void settle(const rtl_design *design, vidscale_settings *settings) {
    if (top_value(design, FIT) != FIT_WORD_STRETCH) {
        const vidscale_settings fitted = fixed_fitted_settings(design);
        settings->crop = fitted.crop;
        settings->crop_fraction = fitted.crop_fraction;
        settings->window = fitted.window;
    }
}

static top_traits traits(const rtl_design *design) {
    const vidscale_settings job = fixed_fitted_settings(design);
    const frame_size window = fitting_window_size(&job);
    const vidscale_picture in = {.width = top_value(design, IN_WIDTH),
                                 .format = stages_in_format(design)};
    const uint32_t taken_width =
        top_stored_width(&(vidscale_filter){.vertical_first = true}, &in, &job);
    const uint32_t order = top_value(design, VERTICAL_FIRST);
    const bool vertical_first = order == BY_THE_WIDTHS ? taken_width < window.width : order != 0;
    const uint32_t stored_width = vertical_first ? taken_width : window.width;

    const vidscale_kernel kernel = (vidscale_kernel)top_value(design, KERNEL);
    const vidscale_axis_filter axis = {
        .kernel = kernel, .taps = 2 * vidscale_shape_radius(kernel), .phases = PHASES};
    const top_traits scalers = {
        .filter = {.x = axis,
                   .y = axis,
                   .antialias = true,
                   .lean = top_value(design, LEAN) != 0,
                   .vertical_first = vertical_first,
                   .antiring = top_value(design, ANTIRING) != 0,
                   .linear_light = top_value(design, LINEAR_LIGHT) != 0},
        .depth = top_value(design, DATA_WIDTH),
        .line_width = stored_width < SHORTEST_LINE_RAM ? SHORTEST_LINE_RAM : stored_width,
        .no_tiles = true,
    };
    top_traits built = stages_added_to(scalers, design);
    /* A fit that leaves no bars builds no canvas. */
    built.canvas = top_value_named(design, "CANVAS") != 0 || job.background != 0 ||
                   window.width != job.width || window.height != job.height;
    return built;
}

static bool use_tables(rtl_design *design, vidscale_error *error) {
    (void)design;
    return vidscale_fail(error, "vidscale_fixed takes no table; --preset axi does");
}

static bool check_settings(const vidscale_settings *settings, vidscale_error *error) {
    if (settings->bypass) {
        return vidscale_fail(error, "vidscale_fixed has no bypass");
    }
    if (settings->pitch_x != 0 || settings->pitch_y != 0) {
        return vidscale_fail(error,
                             "vidscale_fixed has no pitch; it works out the steps from the sizes");
    }
    const vidscale_tile_place *x = &settings->tile_x;
    const vidscale_tile_place *y = &settings->tile_y;
    return (x->whole_out | x->in | x->out | y->whole_out | y->in | y->out) == 0 ||
           vidscale_fail(error, "vidscale_fixed makes no tiles; --preset axi does");
}

static bool follow_sizes(rtl_design *design, const vidscale_picture *in,
                         const vidscale_settings *settings, vidscale_error *error) {
    const uint32_t parts = crop_parts(design);
    const struct {
        size_t index;
        uint32_t value;
    } sizes[] = {{IN_WIDTH, in->width},
                 {IN_HEIGHT, in->height},
                 {OUT_WIDTH, settings->width},
                 {OUT_HEIGHT, settings->height},
                 {CROP_X, settings->crop.x * parts + settings->crop_fraction.x},
                 {CROP_Y, settings->crop.y * parts + settings->crop_fraction.y},
                 {CROP_WIDTH, settings->crop.width * parts + settings->crop_fraction.width},
                 {CROP_HEIGHT, settings->crop.height * parts + settings->crop_fraction.height}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        const size_t index = sizes[i].index;
        if (!top_follow(design, index, sizes[i].value)) {
            return vidscale_fail(
                error,
                "%s=%" PRIu32
                " is built into vidscale_fixed, but the frame, --size and --crop need %" PRIu32,
                params[index].name, top_value(design, index), sizes[i].value);
        }
    }
    return true;
}

/* The job is checked as it was asked for, before FIT, as the module checks its parameters. */
static bool check_job(const rtl_design *design, const vidscale_picture *in,
                      const vidscale_settings *settings, vidscale_error *error) {
    rtl_design stretched = *design;
    top_give(&stretched, FIT, FIT_WORD_STRETCH);
    return top_check_job(&stretched, in, settings, error);
}

static bool fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    return check_settings(settings, error) && axis_fit_layout(design, in->format, error) &&
           top_fit_depth(design, DATA_WIDTH, in->depth, error) &&
           check_job(design, in, settings, error) && follow_sizes(design, in, settings, error);
}

const design_top top_vidscale_fixed = {
    .name = "vidscale_fixed",
    .params = params,
    .param_count = PARAM_COUNT,
    .use_tables = use_tables,
    .fit = fit,
    .traits = traits,
    .model = top_polyphase_model,
    .settle = settle,
    .plays_captures = true,
    .made_for_the_job = true,
};
