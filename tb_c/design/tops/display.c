/* vidscale_display: its parameters, its fit and its model. */
#include "display.h"

#include <inttypes.h>
#include <math.h>

#include "design/driven.h"
#include "design/fitting.h"
#include "model/shape.h"
#include "polyphase.h"

enum {
    H_ACTIVE, /* these four and the next four are in the order of a timing_axis */
    H_FRONT,
    H_SYNC,
    H_BACK,
    V_ACTIVE,
    V_FRONT,
    V_SYNC,
    V_BACK,
    SYNC_HIGH,
    IN_LINE_WIDTH,
    BUFFER_LINES,
    FIT,
    ASPECT_X,
    ASPECT_Y,
    BACKGROUND,
    TAPS,
    V_TAPS,
    PHASES,
    V_PHASES,
    KERNEL,
    ANTIALIAS,
    USE_DSP,
    COEFFS,
    V_COEFFS,
    LEAN,
    VERTICAL_FIRST,
    DATA_WIDTH,
    ANTIRING,
    LINEAR_LIGHT,
    ADAPTIVE,
    PARAM_COUNT
};

#define LARGEST_SIDE 8192
#define LONGEST_PORCH 4095

/* For TAPS, a default of 0 stands for one that the module works out. */
static const top_param params[PARAM_COUNT] = {
    [H_ACTIVE] = {"H_ACTIVE", PARAM_NUMBER, 8, LARGEST_SIDE, 1920},
    [H_FRONT] = {"H_FRONT", PARAM_NUMBER, 1, LONGEST_PORCH, 88},
    [H_SYNC] = {"H_SYNC", PARAM_NUMBER, 1, LONGEST_PORCH, 44},
    [H_BACK] = {"H_BACK", PARAM_NUMBER, 1, LONGEST_PORCH, 148},
    [V_ACTIVE] = {"V_ACTIVE", PARAM_NUMBER, 4, LARGEST_SIDE, 1080},
    [V_FRONT] = {"V_FRONT", PARAM_NUMBER, 1, LONGEST_PORCH, 4},
    [V_SYNC] = {"V_SYNC", PARAM_NUMBER, 1, LONGEST_PORCH, 5},
    [V_BACK] = {"V_BACK", PARAM_NUMBER, 1, LONGEST_PORCH, 36},
    [SYNC_HIGH] = {"SYNC_HIGH", PARAM_NUMBER, 0, 1, 1},
    [IN_LINE_WIDTH] = {"IN_LINE_WIDTH", PARAM_NUMBER, 2, LARGEST_SIDE, 1920},
    [BUFFER_LINES] = {"BUFFER_LINES", PARAM_NUMBER, 0, 1024, 4},
    [FIT] = {"FIT", PARAM_FIT, 0, 0, FIT_WORD_CONTAIN},
    [ASPECT_X] = {"ASPECT_X", PARAM_NUMBER, 0, DISPLAY_LARGEST_ASPECT, 0},
    [ASPECT_Y] = {"ASPECT_Y", PARAM_NUMBER, 0, DISPLAY_LARGEST_ASPECT, 0},
    [BACKGROUND] = {"BACKGROUND", PARAM_NUMBER, 0, WHITE_RRGGBB, 0},
    [TAPS] = {"TAPS", PARAM_NUMBER, 2, VIDSCALE_MAX_TAPS, 0},
    [PHASES] = {"PHASES", PARAM_NUMBER, 2, VIDSCALE_MAX_PHASES, 64},
    [KERNEL] = {"KERNEL", PARAM_KERNEL, 0, 0, VIDSCALE_LANCZOS3},
    [ANTIALIAS] = {"ANTIALIAS", PARAM_NUMBER, 0, 1, 1},
    [USE_DSP] = {"USE_DSP", PARAM_NUMBER, 0, 1, 1},
    [DATA_WIDTH] = {"DATA_WIDTH", PARAM_NUMBER, 2, 16, 8},
    FILTER_PARAMS,
};

const char *display_status_text(display_status status) {
    static const char *const texts[DISPLAY_STATUSES] = {
        [DISPLAY_LOCKED] = "it is locked",
        [DISPLAY_LOCKING] = "it is still locking",
        [DISPLAY_NO_SOURCE] = "it sees no source",
        [DISPLAY_UNSTEADY] = "the source's size or interlace keeps changing",
        [DISPLAY_TOO_LARGE] = "the source is wider than IN_LINE_WIDTH, or has over 4095 lines",
        [DISPLAY_TOO_FAST] = "the source's frames come too fast for the display's timing",
        [DISPLAY_TOO_SLOW] = "the source's frames come too slowly for the display's timing",
        [DISPLAY_OVERFLOW] = "its input overflows: BUFFER_LINES is too small, or clk too slow",
        [DISPLAY_STARVED] = "its output runs dry: clk is too slow, or the source has paused",
    };
    return status < DISPLAY_STATUSES ? texts[status] : "it has no meaning";
}

static timing_axis axis_at(const rtl_design *design, size_t first) {
    return (timing_axis){.active = top_value(design, first),
                         .front = top_value(design, first + 1),
                         .sync = top_value(design, first + 2),
                         .back = top_value(design, first + 3),
                         .sync_high = top_value(design, SYNC_HIGH) != 0};
}

video_timing display_timing(const rtl_design *design, double rate) {
    video_timing timing = {.across = axis_at(design, H_ACTIVE), .down = axis_at(design, V_ACTIVE)};
    timing.pixel_hz = rate * timing_total(&timing.across) * timing_total(&timing.down);
    return timing;
}

void display_use_timing(rtl_design *design, const video_timing *timing) {
    const timing_axis *x = &timing->across;
    const timing_axis *y = &timing->down;
    const uint32_t values[SYNC_HIGH + 1] = {x->active, x->front, x->sync, x->back,     y->active,
                                            y->front,  y->sync,  y->back, x->sync_high};
    for (size_t i = H_ACTIVE; i <= SYNC_HIGH; i++) {
        top_follow(design, i, values[i]);
    }
}

void display_use_shape(rtl_design *design, double shape) {
    double least_error = INFINITY;
    for (uint32_t y = 1; y <= DISPLAY_LARGEST_ASPECT; y++) {
        const double x = fmin(fmax(round(shape * y), 1), DISPLAY_LARGEST_ASPECT);
        if (fabs(x / y - shape) < least_error) {
            least_error = fabs(x / y - shape);
            top_give(design, ASPECT_X, (uint32_t)x);
            top_give(design, ASPECT_Y, y);
        }
    }
}

display_reach display_reach_of(const rtl_design *design) {
    const timing_axis down = axis_at(design, V_ACTIVE);
    const uint32_t least_front = down.front > 1 ? 1 : 0;
    const uint32_t spare = down.front - least_front;
    const uint32_t reach = timing_total(&down) / 64 + 1;
    return (display_reach){
        .least_front = least_front, .shorter = spare < reach ? spare : reach, .longer = reach};
}

/* The driver takes the aspect of a pixel, in 16 bits, and that of ASPECT_X:ASPECT_Y may need 25.
 * But only a side that is cropped bears on a fit by its number of pixels. So the other is given
 * the number that its term of the shape has, which cancels that term. */
static void fit_shape(const vidscale_build *build, fit_word fit, frame_size in, frame_size shape,
                      vidscale_settings *settings) {
    const bool wider = shape.width * settings->height >= shape.height * settings->width;
    const uint32_t aspect[2] = {wider ? shape.width : in.height, wider ? in.width : shape.height};
    const frame_size stand_in = {wider ? in.width : shape.width, wider ? shape.height : in.height};
    (void)fitting_apply(build, fit, aspect, stand_in, settings);
}

vidscale_settings display_settings(const rtl_design *design, uint32_t width, uint32_t height,
                                   bool interlaced) {
    static const uint32_t square[2] = {1, 1};
    vidscale_settings settings = {.width = top_value(design, H_ACTIVE),
                                  .height = top_value(design, V_ACTIVE),
                                  .background = top_value(design, BACKGROUND),
                                  .field = interlaced ? VIDSCALE_TOP_FIELD : VIDSCALE_PROGRESSIVE};
    vidscale_build build = driven_build_of(&(vidscale_filter){0}, VIDSCALE_RGB, VIDSCALE_MAX_SIZE);
    const fit_word fit = (fit_word)top_value(design, FIT);
    const frame_size in = {width, height};
    const frame_size shape = {top_value(design, ASPECT_X), top_value(design, ASPECT_Y)};
    const bool multiplies = fit == FIT_WORD_INTEGER && width <= settings.width &&
                            height * (interlaced ? 2 : 1) <= settings.height;
    if (shape.width == 0 || multiplies) {
        build.interlaced = interlaced;
        (void)fitting_apply(&build, fit, square, in, &settings);
    } else {
        fit_shape(&build, fit == FIT_WORD_INTEGER ? FIT_WORD_CONTAIN : fit, in, shape, &settings);
    }
    return settings;
}

static void give_taps(rtl_design *design) {
    if (!design->params[TAPS].given) {
        const vidscale_kernel kernel = (vidscale_kernel)top_value(design, KERNEL);
        top_give(design, TAPS, 2 * vidscale_shape_radius(kernel));
    }
}

static top_traits traits(const rtl_design *design) {
    rtl_design built = *design;
    give_taps(&built);
    const vidscale_filter filter = top_filter(&built);
    return (top_traits){
        .filter = filter,
        .depth = top_value(design, DATA_WIDTH),
        .line_width = top_value(design, filter.vertical_first ? IN_LINE_WIDTH : H_ACTIVE),
        .no_tiles = true,
    };
}

static bool use_tables(rtl_design *design, vidscale_error *error) {
    give_taps(design);
    return top_follow_tables(design, error);
}

/* stages_turn_on has refused a window, and a crop with fractions. */
static bool check_job(const vidscale_picture *in, const vidscale_settings *settings,
                      vidscale_error *error) {
    if (settings->bypass ||
        (settings->pitch_x | settings->pitch_y | settings->crop.x | settings->crop.y |
         settings->crop.width | settings->crop.height) != 0) {
        return vidscale_fail(error, "vidscale_display has no bypass, pitch or crop: it measures "
                                    "the source, and FIT places the picture");
    }
    if ((settings->tile_x.whole_out | settings->tile_y.whole_out) != 0) {
        return vidscale_fail(error, "vidscale_display makes no tiles; --preset axi does");
    }
    if (settings->field != VIDSCALE_PROGRESSIVE && in->height < 2) {
        return vidscale_fail(error, "vidscale_display needs two lines in a field, to time a line");
    }
    if (in->format != VIDSCALE_RGB && in->format != VIDSCALE_GRAY) {
        return vidscale_fail(error, "vidscale_display takes and gives RGB, not YCbCr");
    }
    return (in->width <= LARGEST_SIDE && in->height <= DISPLAY_MOST_SOURCE_LINES) ||
           vidscale_fail(error, "vidscale_display takes at most %ux%u, not %" PRIu32 "x%" PRIu32,
                         LARGEST_SIDE, DISPLAY_MOST_SOURCE_LINES, in->width, in->height);
}

/* A display of another size gets the usual timing for that size. */
static bool follow_size(rtl_design *design, const vidscale_settings *settings,
                        vidscale_error *error) {
    if (settings->width != top_value(design, H_ACTIVE) ||
        settings->height != top_value(design, V_ACTIVE)) {
        const video_timing usual =
            timing_for_size(settings->width, settings->height, false, TIMING_USUAL_RATE);
        display_use_timing(design, &usual);
    }
    return top_follow_job(design, H_ACTIVE, settings->width, error) &&
           top_follow_job(design, V_ACTIVE, settings->height, error);
}

bool display_check_ranges(const rtl_design *design, vidscale_error *error) {
    for (size_t i = H_ACTIVE; i <= BUFFER_LINES; i++) {
        const uint32_t value = top_value(design, i);
        if (value < params[i].min || value > params[i].max) {
            return vidscale_fail(
                error, "%s must be from %" PRIu32 " to %" PRIu32 ", but this job needs %" PRIu32,
                params[i].name, params[i].min, params[i].max, value);
        }
    }
    return (top_value(design, ASPECT_X) == 0) == (top_value(design, ASPECT_Y) == 0) ||
           vidscale_fail(error, "ASPECT_X and ASPECT_Y must both be 0, or neither");
}

static bool fit(rtl_design *design, const vidscale_picture *in, const vidscale_settings *settings,
                vidscale_error *error) {
    return check_job(in, settings, error) && top_fit_depth(design, DATA_WIDTH, in->depth, error) &&
           top_check_light(design, VIDSCALE_RGB, error) && follow_size(design, settings, error) &&
           top_follow_job(design, BACKGROUND, settings->background, error) &&
           top_fit_lines(design, IN_LINE_WIDTH, "input", in->width, error) &&
           display_check_ranges(design, error);
}

/* Grey goes on all three channels. */
static bool model(const rtl_design *design, const vidscale_settings *settings,
                  const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    vidscale_picture on_pins = top_on_pins(design, in);
    if (in->format == VIDSCALE_GRAY) {
        on_pins.format = VIDSCALE_RGB;
        on_pins.planes[1] = on_pins.planes[2] = in->planes[0];
    }
    vidscale_settings fitted =
        display_settings(design, in->width, in->height, settings->field != VIDSCALE_PROGRESSIVE);
    fitted.field = settings->field;
    const vidscale_filter filter = design_filter(design);
    return vidscale_scale(&filter, &fitted, &on_pins, out, error);
}

const design_top top_vidscale_display = {
    .name = "vidscale_display",
    .params = params,
    .param_count = PARAM_COUNT,
    .use_tables = use_tables,
    .fit = fit,
    .traits = traits,
    .model = model,
    .measures_source = true,
};
