/* The model of vidscale_filter. An exact output is a plain weighted sum. A lean one is its last
 * input plus a rounded share of each difference before that, as docs/arithmetic.md defines it. */
#include "filter.h"

#include <string.h>

enum {
    LEAN_FRACTION_BITS = 3,
    LEAN_LEAST_RANGE_BITS = 8,
    /* So many whole bits fewer than an input has hold a lean sum that is far from its centre, or
     * near it. See vidscale_filter_bank. */
    FAR_SAVING = 4,
    NEAR_SAVING = 1,
};

/* value / 2^bits, to nearest with halves upwards. */
static int64_t round_off(int64_t value, unsigned bits) {
    const int64_t unit = (int64_t)1 << bits;
    const int64_t lifted = value + unit / 2;
    return lifted >= 0 ? lifted >> bits : -((unit - 1 - lifted) >> bits);
}

/* What a register of `bits` keeps of `value`, when it is read as counting from `lowest`. */
static int64_t wrap(int64_t value, unsigned bits, int64_t lowest) {
    return (int64_t)((uint64_t)(value - lowest) & ((UINT64_C(1) << bits) - 1)) + lowest;
}

static int64_t wrap_signed(int64_t value, unsigned bits) {
    return wrap(value, bits, -((int64_t)1 << (bits - 1)));
}

static int32_t to_sample(const vidscale_pass *pass, int64_t sum) {
    const int64_t value = round_off(sum, pass->dropped_bits);
    const int64_t raised = value < pass->lowest ? pass->lowest : value;
    return (int32_t)(raised > pass->highest ? pass->highest : raised);
}

/* Adds the share of the difference across edge number `edge` of a span, where S is `level`. */
static int64_t lean_add(const vidscale_pass *pass, const vidscale_span *span, uint32_t edge,
                        int64_t level, int64_t difference, int64_t sum) {
    const unsigned bits = pass->range_bits + LEAN_FRACTION_BITS;
    sum += round_off(difference * level, pass->weights.fraction_bits - LEAN_FRACTION_BITS);
    if (edge < span->far_edges) {
        return wrap_signed(sum, bits - FAR_SAVING);
    }
    return edge < span->near_edges ? wrap_signed(sum, bits - NEAR_SAVING) : sum;
}

/* The one spare whole bit holds from -1/2 to 3/2 of full scale. */
static int32_t lean_close(const vidscale_pass *pass, int64_t sum, int32_t last) {
    const int64_t value = round_off(sum, LEAN_FRACTION_BITS) + last;
    const int64_t lowest = -((int64_t)1 << (pass->range_bits - 1));
    return to_sample(pass, wrap(value, pass->range_bits + 1, lowest));
}

bool vidscale_pass_create(vidscale_pass *pass, const vidscale_axis *axis,
                          const vidscale_sample_format *in, const vidscale_sample_format *out,
                          vidscale_error *error) {
    *pass = (vidscale_pass){0};
    if (!vidscale_weights_create(&pass->weights, axis, error)) {
        return false;
    }
    const int64_t values = (int64_t)1 << (out->int_bits + out->frac_bits);
    pass->lean = axis->lean && pass->weights.scatters;
    pass->range_bits = in->int_bits < LEAN_LEAST_RANGE_BITS ? LEAN_LEAST_RANGE_BITS : in->int_bits;
    pass->dropped_bits =
        pass->lean ? 0 : pass->weights.fraction_bits + in->frac_bits - out->frac_bits;
    pass->lowest = out->is_signed ? -values / 2 : 0;
    pass->highest = pass->lowest + values - 1;
    return true;
}

void vidscale_pass_free(vidscale_pass *pass) {
    vidscale_weights_free(&pass->weights);
}

static int32_t lean_output(const vidscale_pass *pass, const vidscale_span *span,
                           const int32_t *samples) {
    const int32_t *levels = pass->weights.levels + span->offset;
    int64_t sum = 0;
    for (uint32_t i = 0; i + 1 < span->count; i++) {
        sum = lean_add(pass, span, i, levels[i], samples[i] - samples[i + 1], sum);
    }
    return lean_close(pass, sum, samples[span->count - 1]);
}

static int32_t exact_output(const vidscale_pass *pass, const vidscale_span *span,
                            const int32_t *samples) {
    const int32_t *weights = pass->weights.values + span->offset;
    int64_t sum = 0;
    for (uint32_t i = 0; i < span->count; i++) {
        sum += (int64_t)samples[i] * weights[i];
    }
    return to_sample(pass, sum);
}

void vidscale_pass_across(const vidscale_pass *pass, const int32_t *in, int32_t *out,
                          size_t width) {
    for (size_t x = 0; x < width; x++) {
        const vidscale_span *span = &pass->weights.spans[x];
        const int32_t *samples = in + span->first;
        out[x] = pass->lean ? lean_output(pass, span, samples) : exact_output(pass, span, samples);
    }
}

void vidscale_pass_add_line(const vidscale_pass *pass, uint32_t y, uint32_t row,
                            const int32_t *above, const int32_t *line, int64_t *sums,
                            size_t width) {
    const vidscale_span *span = &pass->weights.spans[y];
    const uint32_t i = row - span->first;
    if (i == 0) {
        memset(sums, 0, width * sizeof *sums);
    }
    if (!pass->lean) {
        const int64_t weight = pass->weights.values[span->offset + i];
        for (size_t x = 0; x < width; x++) {
            sums[x] += line[x] * weight;
        }
    } else if (i > 0) {
        const int64_t level = pass->weights.levels[span->offset + i - 1];
        for (size_t x = 0; x < width; x++) {
            sums[x] = lean_add(pass, span, i - 1, level, above[x] - line[x], sums[x]);
        }
    }
}

void vidscale_pass_close_line(const vidscale_pass *pass, const int64_t *sums, const int32_t *last,
                              int32_t *out, size_t width) {
    for (size_t x = 0; x < width; x++) {
        out[x] = pass->lean ? lean_close(pass, sums[x], last[x]) : to_sample(pass, sums[x]);
    }
}
