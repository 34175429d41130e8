#include "weights.h"

#include <stdlib.h>

#include "overlap.h"
#include "positions.h"
#include "shape.h"

/* The fraction bits of a box's weights beyond those of a sample. vidscale_resampler derives them.
 */
#define BOX_GUARD 16U

static void pick_nearest(vidscale_weights *w, const vidscale_geometry *g, uint32_t outputs) {
    w->levels[0] = (int64_t)1 << w->fraction_bits;
    for (uint32_t j = 0; j < outputs; j++) {
        const int64_t nearest = nearest_phase(output_place(g, j), 1);
        w->spans[j] = (vidscale_span){.first = clamp_input(g, nearest), .count = 1};
    }
}

/* Fills the spans, and `levels` from the table. */
static void gather(vidscale_weights *w, const vidscale_geometry *g, uint32_t outputs,
                   const vidscale_table *table, int64_t *levels) {
    const int64_t phases = table->phases;
    const int64_t taps = table->taps;
    const int64_t finer = (int64_t)1 << (w->fraction_bits - table->fraction_bits);
    for (uint32_t j = 0; j < outputs; j++) {
        const int64_t at = nearest_phase(output_place(g, j), phases);
        const int64_t before = floor_divide(at, phases);
        const int64_t phase = at - before * phases;
        const int64_t nearest = before + (2 * phase >= phases);
        const int64_t leftmost = (taps % 2 == 1 ? nearest : before) - (taps - 1) / 2;
        vidscale_span *span = &w->spans[j];
        span->first = clamp_input(g, leftmost);
        span->count = clamp_input(g, leftmost + taps - 1) - span->first + 1;
        span->offset = (size_t)j * table->taps;
        span->before = clamp_input(g, before);
        span->after = clamp_input(g, before + 1);
        span->nearest = clamp_input(g, nearest);
        /* Taps beyond an edge share an input, which keeps the level of the last of them. */
        int64_t level = 0;
        for (int64_t t = 0; t < taps; t++) {
            level += table->weights[phase][t] * finer;
            levels[span->offset + clamp_input(g, leftmost + t) - span->first] = level;
        }
    }
}

/* S, the running integral of a widened kernel, as it rises from 0 to 1 across one output. */
typedef struct {
    int64_t steps;         /* into which an output is divided */
    int64_t length;        /* of the rise, in steps */
    const int32_t *levels; /* S at each step, `stride` apart; NULL for a box, which rises evenly */
    int64_t stride;
    bool narrowed; /* the accumulators that are far from the centre have fewer bits */
} rise;

/* The near edge of input i, in steps. The RTL rounds it for a table, and cuts it for a box. */
static int64_t input_edge(const vidscale_weights *w, const vidscale_geometry *g, const rise *s,
                          int64_t i) {
    const vidscale_place place = input_edge_place(g, i);
    return s->levels != NULL ? nearest_phase(place, s->steps)
                             : cut_to_bits(place, w->fraction_bits);
}

static int64_t level_at(const rise *s, int64_t place) {
    return s->levels != NULL ? s->levels[place * s->stride] : place;
}

/* An input's weight is the rise of S from its near edge to its far one. The first and the last
 * input reach out for ever. */
static void scatter(vidscale_weights *w, const vidscale_geometry *g, uint32_t outputs,
                    const rise *s) {
    size_t used = 0;
    uint32_t first = 0;
    for (uint32_t j = 0; j < outputs; j++) {
        const int64_t from = j * s->steps + (s->steps - s->length) / 2;
        while (first < g->last_input && input_edge(w, g, s, first + 1) < from) {
            first++;
        }
        vidscale_span *span = &w->spans[j];
        *span = (vidscale_span){.first = first, .offset = used};
        for (bool ends = false; !ends; span->count++) {
            const int64_t i = first + span->count;
            const int64_t place = input_edge(w, g, s, i + 1) - from;
            ends = i == g->last_input || place >= s->length;
            span->far_edges += s->narrowed && !ends && place < s->length / 2 - 2 * s->steps;
            span->near_edges += s->narrowed && !ends && place < s->length / 2 - s->steps;
            w->levels[used++] = ends ? (int64_t)1 << w->fraction_bits : level_at(s, place);
        }
    }
}

static void scatter_kernel(vidscale_weights *w, const vidscale_geometry *g,
                           const vidscale_axis *axis) {
    const vidscale_kernel kernel = axis->filter.kernel;
    const unsigned whole = 2 * vidscale_shape_radius(kernel);
    const unsigned taps = axis->filter.taps < whole ? axis->filter.taps : whole;
    const unsigned sixteenths = (unsigned)(16 * g->out / g->in);
    int32_t edge[VIDSCALE_MAX_TAPS / 2 * VIDSCALE_FINE_PHASES]; /* no kernel is wider */
    vidscale_shape_edge(kernel, taps, sixteenths, axis->linear_light, edge);
    if (axis->lean) {
        vidscale_shape_make_lean(kernel, taps, sixteenths, edge);
    }

    const int64_t stride = vidscale_shape_edge_stride(kernel, sixteenths, axis->lean);
    const int64_t phases = vidscale_shape_edge_phases(kernel, sixteenths) / stride;
    /* With an odd TAPS no accumulator is narrower than the others. */
    const rise s = {.steps = phases,
                    .length = taps * phases,
                    .levels = edge,
                    .stride = stride,
                    .narrowed = axis->filter.taps % 2 == 0};
    scatter(w, g, axis->size_out, &s);
}

/* "sharp" shrinks with a box that is one output wide. */
static void scatter_box(vidscale_weights *w, const vidscale_geometry *g, uint32_t outputs,
                        unsigned range_bits) {
    w->fraction_bits = range_bits + BOX_GUARD;
    const int64_t one = (int64_t)1 << w->fraction_bits;
    scatter(w, g, outputs, &(rise){.steps = one, .length = one});
}

/* Built-in weights have three bits more than the phase has. */
static unsigned built_in_fraction_bits(const vidscale_axis *axis) {
    unsigned bits = axis->antialias ? VIDSCALE_EDGE_BITS : 7;
    while (8 * axis->filter.phases > 1U << bits) {
        bits++;
    }
    return bits;
}

static const vidscale_table *find_table(const vidscale_axis *axis, vidscale_table *built_in,
                                        vidscale_error *error) {
    const vidscale_axis_filter *f = &axis->filter;
    if (f->table != NULL) {
        return vidscale_table_check(f->table, error) ? f->table : NULL;
    }
    if ((unsigned)f->kernel >= VIDSCALE_KERNELS) {
        (void)vidscale_fail(error, "there is no kernel number %d", (int)f->kernel);
        return NULL;
    }
    const unsigned bits = f->phases <= VIDSCALE_MAX_PHASES ? built_in_fraction_bits(axis) : 0;
    return vidscale_table_from_kernel(built_in, f->kernel, f->taps, f->phases, bits, error)
               ? built_in
               : NULL;
}

static vidscale_method method_of(const vidscale_axis *axis) {
    const vidscale_axis_filter *filter = &axis->filter;
    const bool shrinks = axis->span_in > axis->span_out;
    if (shrinks && vidscale_widens(filter, axis->antialias)) {
        return filter->kernel == VIDSCALE_SHARP ? VIDSCALE_SCATTER_BOX : VIDSCALE_SCATTER_KERNEL;
    }
    if (filter->table != NULL) {
        return VIDSCALE_BY_TABLE;
    }
    if (filter->kernel == VIDSCALE_NEAREST) {
        return VIDSCALE_BY_NEAREST;
    }
    return filter->kernel == VIDSCALE_SHARP ? VIDSCALE_BY_OVERLAP : VIDSCALE_BY_TABLE;
}

bool vidscale_weights_create(vidscale_weights *weights, const vidscale_axis *axis,
                             unsigned range_bits, vidscale_error *error) {
    *weights = (vidscale_weights){.method = method_of(axis)};
    vidscale_table built_in;
    const vidscale_table *table = find_table(axis, &built_in, error);
    if (table == NULL) {
        return false;
    }
    const vidscale_table *bright = axis->filter.bright_table;
    /* Two tables are blended with all the bits that the RTL has for them. */
    weights->fraction_bits = bright != NULL ? VIDSCALE_MAX_FRACTION_BITS : table->fraction_bits;
    weights->spans = calloc(axis->size_out, sizeof *weights->spans);
    /* An output has `taps` inputs, or else an edge is within reach of `taps` outputs. */
    const size_t most = ((size_t)axis->size_in + axis->size_out) * table->taps;
    weights->levels = calloc(most, sizeof *weights->levels);
    weights->bright_levels = bright != NULL ? calloc(most, sizeof *weights->bright_levels) : NULL;
    if (weights->spans == NULL || weights->levels == NULL ||
        (bright != NULL && weights->bright_levels == NULL)) {
        vidscale_weights_free(weights);
        return vidscale_fail(error, "not enough memory for the filter's weights");
    }

    const vidscale_geometry g = geometry_of(axis);
    switch (weights->method) {
    case VIDSCALE_BY_TABLE:
        gather(weights, &g, axis->size_out, table, weights->levels);
        if (bright != NULL) {
            gather(weights, &g, axis->size_out, bright, weights->bright_levels);
        }
        break;
    case VIDSCALE_BY_NEAREST:
        pick_nearest(weights, &g, axis->size_out);
        break;
    case VIDSCALE_BY_OVERLAP:
        vidscale_overlap(weights, axis, range_bits);
        break;
    case VIDSCALE_SCATTER_KERNEL:
        scatter_kernel(weights, &g, axis);
        break;
    case VIDSCALE_SCATTER_BOX:
        scatter_box(weights, &g, axis->size_out, range_bits);
        break;
    }
    return true;
}

void vidscale_weights_free(vidscale_weights *weights) {
    free(weights->spans);
    free(weights->levels);
    free(weights->bright_levels);
    *weights = (vidscale_weights){0};
}
