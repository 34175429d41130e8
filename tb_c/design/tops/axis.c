/* vidscale_axis, vidscale_axi and vidscale_avalon: their parameters and their model. */
#include "axis.h"

#include <inttypes.h>

#include "axis_params.h"
#include "design/stages.h"
#include "polyphase.h"

enum {
    TILES = PARAM_COUNT,
    FIRST_STAGE,
    BUS_PARAM_COUNT = FIRST_STAGE + STAGE_PARAM_COUNT,
    FIRST_WINDOW = BUS_PARAM_COUNT,
    PORT_PARAM_COUNT = FIRST_WINDOW + WINDOW_PARAM_COUNT
};

#define RGB565_BITS 16U

#define AXIS_PARAMS(sets)                                                                          \
    PARAMS(VIDSCALE_RGB, sets), [TILES] = {"TILES", PARAM_NUMBER, 0, 1, 1},                        \
                                [FIRST_STAGE] = STAGE_PARAMS

static const top_param port_params[PORT_PARAM_COUNT] = {AXIS_PARAMS(0) WINDOW_PARAMS};
static const top_param bus_params[BUS_PARAM_COUNT] = {AXIS_PARAMS(2)};

static bool loads_tables(const rtl_design *design) {
    return design->table_x != NULL && design->table_y != NULL && top_value(design, COEFF_SETS) > 0;
}

top_traits axis_traits(const rtl_design *design) {
    const top_traits traits = {.filter = top_filter(design),
                               .depth = top_value(design, DATA_WIDTH),
                               .line_width = top_value(design, LINE_WIDTH),
                               .loads_tables = loads_tables(design)};
    return stages_added_to(traits, design);
}

static top_traits traits_with_tiles(const rtl_design *design) {
    top_traits traits = axis_traits(design);
    traits.no_tiles = top_value(design, TILES) == 0;
    return traits;
}

static axis_layout layout_for(const rtl_design *design, vidscale_format format) {
    return (axis_layout){.format = format,
                         .depth = top_value_named(design, "DATA_WIDTH"),
                         .lanes = top_value_named(design, "PPC"),
                         .channels =
                             vidscale_format_planes(format) - vidscale_format_halves_width(format)};
}

axis_layout axis_layout_of(const rtl_design *design) {
    return layout_for(design, stages_in_format(design));
}

axis_layout axis_out_layout_of(const rtl_design *design) {
    return layout_for(design, stages_out_format(design));
}

unsigned axis_pixel_bits(const axis_layout *layout) {
    return layout->format == VIDSCALE_RGB565 ? RGB565_BITS : layout->channels * layout->depth;
}

vidscale_build axis_build_of(const rtl_design *design) {
    const axis_layout layout = axis_layout_of(design);
    top_traits built = design->top->traits(design);
    if (built.loads_tables) {
        built.filter.x.table = built.filter.y.table = NULL;
        built.filter.x.bright_table = built.filter.y.bright_table = NULL;
    }
    vidscale_build build = driven_build_of(&built.filter, layout.format, built.line_width);
    build.data_width = layout.depth;
    build.ppc = layout.lanes;
    build.engines = layout.channels;
    if (design_has(design, "ENGINES") && design->params[ENGINES].given) {
        build.engines = top_value(design, ENGINES);
    }
    build.coeff_sets = design_has(design, "COEFF_SETS") ? top_value(design, COEFF_SETS) : 0;
    build.no_tiles = built.no_tiles;
    driven_add_stages(&build, &built);
    return build;
}

bool axis_use_tables(rtl_design *design, vidscale_error *error) {
    const bool done = top_follow_tables(design, error);
    if (loads_tables(design)) {
        design->params[COEFFS].given = design->params[V_COEFFS].given = false;
    }
    return done;
}

static bool follow_word(rtl_design *design, const char *name, uint32_t value,
                        vidscale_error *error) {
    const size_t index = top_index(design, name);
    const top_param *param = &design->top->params[index];
    return top_follow(design, index, value) ||
           vidscale_fail(error, "%s=%s cannot take this input, which is %s", param->name,
                         top_word(param->kind, top_value(design, index)),
                         top_word(param->kind, value));
}

static bool fit_format(rtl_design *design, vidscale_format format, vidscale_error *error) {
    if (format == VIDSCALE_RGBA) {
        return follow_word(design, "FORMAT", FORMAT_WORD_RGBA, error);
    }
    const bool set_to_565 = design->params[top_index(design, "FORMAT")].fixed &&
                            stages_in_format(design) == VIDSCALE_RGB565;
    if (format == VIDSCALE_RGB565 || (format == VIDSCALE_RGB && set_to_565)) {
        return follow_word(design, "FORMAT", FORMAT_WORD_RGB565, error);
    }
    if (!vidscale_format_halves_height(format)) {
        return follow_word(design, "FORMAT", format, error);
    }
    return follow_word(design, "FORMAT", FORMAT_WORD_YUV420, error) &&
           follow_word(design, "SITING", format - VIDSCALE_YUV420_JPEG, error);
}

bool axis_fit_layout(rtl_design *design, vidscale_format format, vidscale_error *error) {
    const unsigned lanes = axis_layout_of(design).lanes;
    return fit_format(design, format, error) &&
           ((lanes & (lanes - 1)) == 0 ||
            vidscale_fail(error, "PPC must be 1, 2, 4 or 8, not %u", lanes));
}

static bool check_engines(const rtl_design *design, vidscale_error *error) {
    static const char *const needs[] = {"grey needs 1", "subsampled chroma needs 1 or 2",
                                        "RGB and 4:4:4 need 3", "rgba needs 4"};
    const axis_layout layout = axis_layout_of(design);
    const unsigned engines = axis_build_of(design).engines;
    if (engines == layout.channels) {
        return true;
    }
    if (engines != 1 || layout.channels != 2) {
        return vidscale_fail(error, "ENGINES=%u cannot take this input: %s", engines,
                             needs[layout.channels - 1]);
    }
    if (design_filter(design).converts) {
        return vidscale_fail(error, "ENGINES=1 cannot convert: another OUT_FORMAT needs 2");
    }
    return layout.lanes == 1 ||
           vidscale_fail(error, "ENGINES=1 takes two clocks a pixel, so it needs PPC=1, not %u",
                         layout.lanes);
}

static bool check_not_565(const rtl_design *design, vidscale_error *error) {
    return (stages_in_format(design) != VIDSCALE_RGB565 &&
            stages_out_format(design) != VIDSCALE_RGB565) ||
           vidscale_fail(error, "%s has no rgb565; vidscale_fixed has", design->top->name);
}

bool axis_fit_video(rtl_design *design, const vidscale_picture *in,
                    const vidscale_settings *settings, vidscale_error *error) {
    if (settings->pitch_x != 0 || settings->pitch_y != 0) {
        return vidscale_fail(error, "%s has no pitch; it works out the steps from the sizes",
                             design->top->name);
    }
    return axis_fit_layout(design, in->format, error) && check_not_565(design, error) &&
           top_fit_depth(design, DATA_WIDTH, in->depth, error) &&
           top_check_job(design, in, settings, error) && check_engines(design, error);
}

static bool fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    const top_traits traits = traits_with_tiles(design);
    if (top_lacks_tiles_for(&traits, settings)) {
        return vidscale_fail(error, "cannot make a tile: %s",
                             vidscale_result_text(VIDSCALE_ERR_NO_TILES));
    }
    return axis_fit_video(design, in, settings, error) &&
           top_fit_lines(design, LINE_WIDTH, top_stored_side(&traits.filter),
                         top_stored_width(&traits.filter, in, settings), error);
}

#define TOP(module, list)                                                                          \
    {                                                                                              \
        .name = (module), .params = (list), .param_count = sizeof(list) / sizeof *(list),          \
        .use_tables = axis_use_tables, .fit = fit, .traits = traits_with_tiles,                    \
        .model = top_polyphase_model, .has_windows = true, .plays_captures = true                  \
    }

const design_top top_vidscale_axis = TOP("vidscale_axis", port_params);
const design_top top_vidscale_axi = TOP("vidscale_axi", bus_params);
const design_top top_vidscale_avalon = TOP("vidscale_avalon", bus_params);
