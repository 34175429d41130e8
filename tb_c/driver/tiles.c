#include "tiles.h"

#include "geometry.h"

/* A widened kernel rounds an input's edges to one of these parts of an output, or between. */
#define COARSEST 128
#define FINEST 1024

/* Samples `start` up to, but not including, `end`. */
typedef struct {
    int32_t start, end;
} span;

/* One plane along one axis: `in` samples span `out`, and each sits `site` quarters into its own. */
typedef struct {
    int64_t in, out, site;
    int64_t taps, phases;
    bool widens;
} plane;

static int64_t floor_divide(int64_t a, int64_t b) {
    return a / b - (a % b < 0);
}

/* The input under the leftmost tap of output j. */
static int32_t leftmost_tap(const plane *p, int64_t j) {
    const int64_t quarters = (4 * j + p->site) * p->in - p->site * p->out;
    const int64_t at = floor_divide(quarters * p->phases + 2 * p->out, 4 * p->out);
    const int64_t centre = floor_divide(at + (p->taps % 2 == 1 ? p->phases / 2 : 0), p->phases);
    return (int32_t)(centre - (p->taps - 1) / 2);
}

/* The last input whose near edge, once rounded, lies before `halves` / 2 outputs. */
static int32_t input_before(const plane *p, int64_t halves, int64_t parts) {
    const int64_t limit =
        (halves * parts - 1) * 2 * p->in + parts * (p->site - 2) * (p->in - p->out);
    return (int32_t)floor_divide(limit - 1, p->out * 4 * parts);
}

/* The inputs that the filter reads for these outputs, before the picture's edges cut them. */
static span reach(const plane *p, span outputs) {
    if (p->widens) {
        return (span){input_before(p, 2 * outputs.start + 1 - p->taps, COARSEST),
                      input_before(p, 2 * outputs.end - 1 + p->taps, FINEST) + 1};
    }
    return (span){leftmost_tap(p, outputs.start),
                  leftmost_tap(p, outputs.end - 1) + (int32_t)p->taps};
}

static int32_t lesser(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static int32_t greater(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static span inputs_for(plane *p, vidscale_grain grain, span outputs, bool before, bool after) {
    const span under = {(int32_t)(outputs.start * p->in / p->out),
                        (int32_t)((outputs.end * p->in + p->out - 1) / p->out)};
    span read = reach(p, outputs);
    if (grain.pixels == 2) {
        p->site = grain.cosited ? 1 : 2;
        const span chroma = reach(p, (span){outputs.start / 2, outputs.end / 2});
        read = (span){lesser(read.start, 2 * chroma.start), greater(read.end, 2 * chroma.end)};
    }
    const int32_t start = before ? greater(0, lesser(under.start, read.start)) : under.start;
    const int32_t end = after ? lesser((int32_t)p->in, greater(under.end, read.end)) : under.end;
    return grain.pixels == 2 ? (span){start - start % 2, end + end % 2} : (span){start, end};
}

/* Fills `tile`, and returns where its input starts in the source frame. */
static uint32_t plan_axis(const vidscale_build_axis *built, vidscale_grain grain,
                          const vidscale_mode_axis *whole, bool built_in, span outputs, bool before,
                          bool after, vidscale_mode_axis *tile) {
    const uint32_t in = vidscale_cropped_size(whole);
    const bool widens = built->widens && built_in && in > whole->out;
    plane luma = {in, whole->out, 2, built->taps, built->phases, widens};
    const span inputs = inputs_for(&luma, grain, outputs, before, after);
    tile->in = (uint32_t)(inputs.end - inputs.start);
    tile->out = (uint32_t)(outputs.end - outputs.start);
    tile->crop_start = 0;
    tile->crop_size = 0;
    tile->whole_in = in;
    tile->whole_out = whole->out;
    tile->tile_in = (uint32_t)inputs.start;
    tile->tile_out = (uint32_t)outputs.start;
    return whole->crop_start + tile->tile_in;
}

static vidscale_result check_whole(const vidscale_build *build, const vidscale_mode *whole) {
    return whole->bypass || whole->x.whole_out != 0 || whole->y.whole_out != 0
               ? VIDSCALE_ERR_TILE_MODE
               : vidscale_geometry_check(build, whole);
}

static vidscale_result check_window(uint32_t start, uint32_t size, uint32_t whole, uint32_t grain) {
    if (size == 0) {
        return VIDSCALE_ERR_SIZE;
    }
    if (start > whole || size > whole - start) {
        return VIDSCALE_ERR_TILE_OUTSIDE;
    }
    return ((start | size) & (grain - 1)) != 0 ? VIDSCALE_ERR_ODD : VIDSCALE_OK;
}

vidscale_result vidscale_tile_plan(const vidscale_build *build, const vidscale_mode *whole,
                                   const vidscale_rect *window, unsigned overscan,
                                   vidscale_tile *tile) {
    const vidscale_grain across = vidscale_grain_across(build);
    const vidscale_grain down = vidscale_grain_down(build);
    vidscale_result result = check_whole(build, whole);
    if (result == VIDSCALE_OK) {
        result = check_window(window->x, window->width, whole->x.out, across.pixels);
    }
    if (result == VIDSCALE_OK) {
        result = check_window(window->y, window->height, whole->y.out, down.pixels);
    }
    if (result != VIDSCALE_OK) {
        return result;
    }
    const bool built_in = whole->coeff_set == 0;
    const span columns = {(int32_t)window->x, (int32_t)(window->x + window->width)};
    const span rows = {(int32_t)window->y, (int32_t)(window->y + window->height)};
    tile->input.x = plan_axis(&build->x, across, &whole->x, built_in, columns,
                              (overscan & VIDSCALE_OVERSCAN_LEFT) != 0,
                              (overscan & VIDSCALE_OVERSCAN_RIGHT) != 0, &tile->mode.x);
    tile->input.y = plan_axis(&build->y, down, &whole->y, built_in, rows,
                              (overscan & VIDSCALE_OVERSCAN_TOP) != 0,
                              (overscan & VIDSCALE_OVERSCAN_BOTTOM) != 0, &tile->mode.y);
    tile->input.width = tile->mode.x.in;
    tile->input.height = tile->mode.y.in;
    tile->mode.coeff_set = whole->coeff_set;
    tile->mode.bypass = false;
    return vidscale_mode_check(build, &tile->mode);
}

/* Where part `index` of `parts` starts. */
static uint32_t cut(uint32_t size, uint32_t grain, uint32_t parts, uint32_t index) {
    return size / grain * index / parts * grain;
}

vidscale_result vidscale_tile_window(const vidscale_build *build, const vidscale_mode *whole,
                                     uint32_t columns, uint32_t rows, uint32_t index,
                                     vidscale_rect *window) {
    const vidscale_result result = check_whole(build, whole);
    if (result != VIDSCALE_OK) {
        return result;
    }
    const uint32_t across = vidscale_grain_across(build).pixels;
    const uint32_t down = vidscale_grain_down(build).pixels;
    if (columns == 0 || rows == 0 || columns > whole->x.out / across ||
        rows > whole->y.out / down) {
        return VIDSCALE_ERR_TILE_COUNT;
    }
    const uint32_t column = index % columns;
    const uint32_t row = index / columns;
    if (row >= rows) {
        return VIDSCALE_ERR_TILE_OUTSIDE;
    }
    window->x = cut(whole->x.out, across, columns, column);
    window->y = cut(whole->y.out, down, rows, row);
    window->width = cut(whole->x.out, across, columns, column + 1) - window->x;
    window->height = cut(whole->y.out, down, rows, row + 1) - window->y;
    return VIDSCALE_OK;
}
