#include "bilinear.h"

/* Fraction bits that a value keeps between the two axes. */
#define GUARD_BITS 2U

/* Wider than any port, and small enough that no position overflows. */
#define MAX_REGISTER ((uint64_t)1 << 47)

/* Two neighbours, and the share of the second. */
typedef struct {
    size_t first, second;
    uint64_t weight;
} span;

vidscale_bilinear_axis vidscale_bilinear_plan(uint32_t size_in, uint32_t size_out,
                                              unsigned scale_frac_bits) {
    const uint64_t one = (uint64_t)1 << scale_frac_bits;
    if (size_in % size_out == 0) {
        const uint64_t ratio = size_in / size_out;
        return (vidscale_bilinear_axis){size_out, one * ratio, ratio > 1 ? one / 2 - 1 : 0};
    }
    const uint64_t end_to_end = one * (size_in - 1) / (size_out - 1);
    return (vidscale_bilinear_axis){size_out, end_to_end > 0 ? end_to_end - 1 : 0, 0};
}

static span locate(const vidscale_bilinear *settings, const vidscale_bilinear_axis *axis,
                   uint32_t index, uint32_t size_in) {
    const uint64_t position = index * axis->scale + axis->offset;
    const uint64_t whole = position >> settings->scale_frac_bits;
    if (whole >= size_in - 1) {
        return (span){size_in - 1, size_in - 1, 0};
    }
    const uint64_t one = (uint64_t)1 << settings->fraction_bits;
    uint64_t weight = position >> (settings->scale_frac_bits - settings->fraction_bits) & (one - 1);
    if (settings->nearest) {
        weight = 2 * weight >= one ? one : 0;
    }
    return (span){whole, whole + 1, weight};
}

static uint64_t blend(uint64_t first, uint64_t second, uint64_t weight, unsigned bits) {
    return first * (((uint64_t)1 << bits) - weight) + second * weight;
}

static uint64_t round_half_up(uint64_t value, unsigned bits) {
    return (value + ((uint64_t)1 << bits >> 1)) >> bits;
}

static uint64_t round_half_even(uint64_t value, unsigned bits) {
    const uint64_t one = (uint64_t)1 << bits;
    const bool tie = (value & (one - 1)) == one / 2;
    return round_half_up(value, bits) & ~(uint64_t)tie;
}

static void scale_plane(const vidscale_bilinear *settings, const vidscale_plane *in,
                        const vidscale_plane *out) {
    const unsigned bits = settings->fraction_bits;
    const unsigned guard = bits < GUARD_BITS ? bits : GUARD_BITS;
    for (uint32_t y = 0; y < out->height; y++) {
        const span rows = locate(settings, &settings->y, y, in->height);
        const uint16_t *upper = &in->samples[rows.first * in->width];
        const uint16_t *lower = &in->samples[rows.second * in->width];
        for (uint32_t x = 0; x < out->width; x++) {
            const span at = locate(settings, &settings->x, x, in->width);
            const uint64_t left = blend(upper[at.first], lower[at.first], rows.weight, bits);
            const uint64_t right = blend(upper[at.second], lower[at.second], rows.weight, bits);
            const uint64_t both = blend(round_half_up(left, bits - guard),
                                        round_half_up(right, bits - guard), at.weight, bits);
            out->samples[(size_t)y * out->width + x] =
                (uint16_t)round_half_even(both, bits + guard);
        }
    }
}

bool vidscale_bilinear_scale(const vidscale_bilinear *settings, const vidscale_picture *in,
                             vidscale_picture *out, vidscale_error *error) {
    if (settings->fraction_bits < 1 || settings->fraction_bits > settings->scale_frac_bits ||
        settings->scale_frac_bits > VIDSCALE_MAX_SCALE_FRAC_BITS) {
        return vidscale_fail(
            error, "need 1 <= fraction_bits <= scale_frac_bits <= %u, not %u and %u",
            VIDSCALE_MAX_SCALE_FRAC_BITS, settings->fraction_bits, settings->scale_frac_bits);
    }
    if ((settings->x.scale | settings->x.offset | settings->y.scale | settings->y.offset) >=
        MAX_REGISTER) {
        return vidscale_fail(error, "a scale or an offset has more than 47 bits");
    }
    if (vidscale_format_halves_width(in->format)) {
        return vidscale_fail(error, "the bilinear scaler cannot take subsampled chroma");
    }
    if (!vidscale_picture_create(out, settings->x.size, settings->y.size, in->format, in->depth,
                                 error)) {
        return false;
    }
    for (unsigned plane = 0; plane < vidscale_format_planes(in->format); plane++) {
        scale_plane(settings, &in->planes[plane], &out->planes[plane]);
    }
    return true;
}
