/* The models of vidscale_to_light, vidscale_from_light and vidscale_light_curve. */
#include "light.h"

#include "pixels.h"

enum {
    SEGMENT_BITS = 6,
    SEGMENTS = 1 << SEGMENT_BITS,
    MOST_DEPTH = 16 - VIDSCALE_LIGHT_EXTRA_BITS,
    NEWTON_STEPS = 4,
};

#define ONE (INT64_C(1) << 28)

typedef struct {
    uint32_t knots[SEGMENTS + 1]; /* the light at the ends of the segments */
    unsigned along_bits;          /* of a code, below those that name its segment */
    unsigned planes;
} light_curve;

/* sRGB's formula at the lower end of a segment, which is half a code below its first code.
 * base^2.4 is base^2 times the fifth root of that. */
static int64_t srgb(unsigned depth, int64_t knot) {
    const int64_t white = 2 * ((INT64_C(1) << depth) - 1); /* in half codes */
    const int64_t halves = knot * ((INT64_C(2) << depth) / SEGMENTS) - 1;
    if (100000 * halves <= 4045 * white) {
        return 100 * halves * ONE / (1292 * white);
    }
    const int64_t base = (1000 * halves + 55 * white) * ONE / (1055 * white);
    const int64_t power = base * base / ONE;
    int64_t root = (ONE + 2 * base) / 3;
    for (unsigned step = 0; step < NEWTON_STEPS; step++) {
        const int64_t square = root * root / ONE;
        root = (4 * root + power * ONE / (square * square / ONE)) / 5;
    }
    return power * root / ONE;
}

static light_curve curve_for(unsigned depth, vidscale_format format) {
    light_curve curve = {.along_bits = depth - SEGMENT_BITS,
                         .planes = vidscale_format_planes(format)};
    const int64_t lowest = srgb(depth, 0);
    const int64_t range = srgb(depth, SEGMENTS) - lowest;
    for (unsigned knot = 0; knot <= SEGMENTS; knot++) {
        const int64_t scaled = (srgb(depth, knot) - lowest) << (depth + VIDSCALE_LIGHT_EXTRA_BITS);
        curve.knots[knot] = (uint32_t)((scaled + range / 2) / range);
    }
    return curve;
}

static void decode(const void *context, uint16_t pixel[VIDSCALE_MAX_PLANES]) {
    const light_curve *curve = context;
    const uint32_t codes = 1U << curve->along_bits; /* in a segment */
    for (unsigned p = 0; p < curve->planes; p++) {
        const uint32_t *ends = &curve->knots[pixel[p] / codes % SEGMENTS];
        const uint32_t halves = 2 * (pixel[p] % codes) + 1;
        pixel[p] = (uint16_t)(ends[0] + (ends[1] - ends[0]) * halves / (2 * codes));
    }
}

static void encode(const void *context, uint16_t pixel[VIDSCALE_MAX_PLANES]) {
    const light_curve *curve = context;
    const uint32_t codes = 1U << curve->along_bits;
    for (unsigned p = 0; p < curve->planes; p++) {
        uint32_t segment = 0;
        for (uint32_t bit = SEGMENTS / 2; bit > 0; bit /= 2) {
            segment += pixel[p] >= curve->knots[segment + bit] ? bit : 0;
        }
        const uint32_t *ends = &curve->knots[segment];
        const uint32_t halves = 2 * (pixel[p] - ends[0]) + 1;
        pixel[p] = (uint16_t)(segment * codes + halves * codes / (2 * (ends[1] - ends[0])));
    }
}

bool vidscale_light_check_formats(bool adapts, vidscale_format in, vidscale_format out,
                                  vidscale_error *error) {
    const bool all_grey = in == VIDSCALE_GRAY && out == VIDSCALE_GRAY;
    const bool all_rgb =
        vidscale_format_is_rgb(in) && in != VIDSCALE_RGBA && vidscale_format_is_rgb(out);
    return all_grey || all_rgb ||
           vidscale_fail(error, "%s needs RGB without alpha in and out, or grey in and out",
                         adapts ? "an adaptive table" : "linear light");
}

bool vidscale_light_check(unsigned depth, vidscale_error *error) {
    return (depth >= SEGMENT_BITS && depth <= MOST_DEPTH) ||
           vidscale_fail(error, "linear light needs samples of %d to %d bits, not %u", SEGMENT_BITS,
                         MOST_DEPTH, depth);
}

bool vidscale_to_light(const vidscale_setup *setup, vidscale_frame *frame, vidscale_error *error) {
    if (!vidscale_light_check(setup->depth, error)) {
        return false;
    }
    const light_curve curve = curve_for(setup->depth, frame->format);
    return vidscale_change_pixels(frame, frame->format, setup->depth + VIDSCALE_LIGHT_EXTRA_BITS,
                                  decode, &curve, error);
}

bool vidscale_from_light(const vidscale_setup *setup, vidscale_frame *frame,
                         vidscale_error *error) {
    const light_curve curve = curve_for(setup->depth, frame->format);
    return vidscale_change_pixels(frame, frame->format, setup->depth, encode, &curve, error);
}
