#include "polyphase.h"

#include <stdlib.h>
#include <string.h>

#include "extent.h"
#include "weights.h"

/* A rectangle of a plane. */
typedef struct {
    const uint16_t *samples;
    size_t stride;
    uint32_t width, height;
} view;

/* How a sum becomes a sample: rounded to nearest, halves upwards, and clipped. */
typedef struct {
    unsigned dropped_bits;
    int64_t lowest, highest;
} rounding;

static int32_t round_sum(int64_t sum, const rounding *r) {
    const int64_t lifted =
        sum + (((int64_t)1 << r->dropped_bits) >> 1) - r->lowest * ((int64_t)1 << r->dropped_bits);
    const int64_t value = (lifted < 0 ? 0 : lifted >> r->dropped_bits) + r->lowest;
    return (int32_t)(value > r->highest ? r->highest : value);
}

static void filter_across(const view *in, const vidscale_weights *w, unsigned extra_bits,
                          const rounding *r, uint32_t width, int32_t *out) {
    for (uint32_t y = 0; y < in->height; y++) {
        for (uint32_t x = 0; x < width; x++) {
            const vidscale_span *span = &w->spans[x];
            const uint16_t *samples = in->samples + y * in->stride + span->first;
            int64_t sum = 0;
            for (uint32_t i = 0; i < span->count; i++) {
                sum += (int64_t)samples[i] * w->values[span->offset + i];
            }
            *out++ = round_sum(sum * (1 << extra_bits), r);
        }
    }
}

static void filter_down(const int32_t *in, const vidscale_weights *w, const rounding *r,
                        int64_t *sums, vidscale_plane *out) {
    const size_t width = out->width;
    for (uint32_t y = 0; y < out->height; y++) {
        const vidscale_span *span = &w->spans[y];
        memset(sums, 0, width * sizeof *sums);
        for (uint32_t i = 0; i < span->count; i++) {
            const int32_t *line = in + (span->first + i) * width;
            const int64_t weight = w->values[span->offset + i];
            for (size_t x = 0; x < width; x++) {
                sums[x] += line[x] * weight;
            }
        }
        for (size_t x = 0; x < width; x++) {
            out->samples[y * width + x] = (uint16_t)round_sum(sums[x], r);
        }
    }
}

static bool scale_plane(const view *in, const vidscale_axis *x, const vidscale_axis *y,
                        unsigned depth, vidscale_plane *out, vidscale_error *error) {
    vidscale_weights across = {0};
    vidscale_weights down = {0};
    int32_t *middle = calloc((size_t)out->width * in->height, sizeof *middle);
    int64_t *sums = calloc(out->width, sizeof *sums);
    bool ok = middle != NULL && sums != NULL;
    if (!ok) {
        (void)vidscale_fail(error, "not enough memory to scale %u lines of %u pixels", in->height,
                            out->width);
    }
    ok = ok && vidscale_weights_create(&across, x, error) &&
         vidscale_weights_create(&down, y, error);
    if (ok) {
        /* With anti-aliasing the value between the axes has two fraction bits, and runs from
         * -2 to 2 times full scale. */
        const int64_t full = (int64_t)1 << depth;
        const unsigned extra_bits = x->antialias ? 2 : 0;
        const rounding clipped = {across.fraction_bits, 0, full - 1};
        const rounding wide = {across.fraction_bits, -8 * full, 8 * full - 1};
        const rounding last = {down.fraction_bits + extra_bits, 0, full - 1};
        filter_across(in, &across, extra_bits, x->antialias ? &wide : &clipped, out->width, middle);
        filter_down(middle, &down, &last, sums, out);
    }
    vidscale_weights_free(&across);
    vidscale_weights_free(&down);
    free(middle);
    free(sums);
    return ok;
}

/* One axis of one plane. `half` is 1 where the plane has half the samples of the picture. */
static vidscale_axis plane_axis(const vidscale_filter *filter, const vidscale_axis_filter *own,
                                const vidscale_extent *e, bool chroma, unsigned half) {
    vidscale_axis axis = {
        .filter = *own,
        .antialias = filter->antialias,
        .size_in = e->size_in >> half,
        .size_out = e->size_out >> half,
        .span_in = e->tile.whole_in,
        .span_out = e->tile.whole_out,
        .origin_in = e->tile.in >> half,
        .origin_out = e->tile.out >> half,
    };
    if (e->pitch != 0) {
        axis.span_in = e->pitch;
        axis.span_out = filter->fine_pitch ? 1U << 20 : 1U << 12;
    }
    if (chroma && own->chroma_table != NULL) {
        axis.filter.table = own->chroma_table;
    }
    return axis;
}

bool vidscale_scale(const vidscale_filter *filter, const vidscale_settings *settings,
                    const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    const vidscale_extent across = vidscale_extent_across(settings, in);
    const vidscale_extent down = vidscale_extent_down(settings, in);
    *out = (vidscale_picture){0};
    if (!vidscale_settings_check(settings, in, error) ||
        !vidscale_picture_create(out, across.size_out, down.size_out, in->format, in->depth,
                                 error)) {
        return false;
    }
    for (unsigned p = 0; p < vidscale_format_planes(in->format); p++) {
        const vidscale_plane *from = &in->planes[p];
        vidscale_plane *to = &out->planes[p];
        if (settings->bypass) {
            memcpy(to->samples, from->samples, sizeof *to->samples * to->width * to->height);
            continue;
        }
        const bool chroma = p > 0 && vidscale_format_halves_width(in->format);
        const unsigned half_x = chroma;
        const unsigned half_y = chroma && vidscale_format_halves_height(in->format);
        vidscale_axis x = plane_axis(filter, &filter->x, &across, chroma, half_x);
        vidscale_axis y = plane_axis(filter, &filter->y, &down, chroma, half_y);
        x.cosited = chroma && in->format != VIDSCALE_YUV420_JPEG;
        y.cosited = chroma && in->format == VIDSCALE_YUV420_BT2020;
        const size_t corner = (size_t)(down.crop >> half_y) * from->width + (across.crop >> half_x);
        const view source = {from->samples + corner, from->width, x.size_in, y.size_in};
        if (!scale_plane(&source, &x, &y, in->depth, to, error)) {
            vidscale_picture_free(out);
            return false;
        }
    }
    return true;
}
