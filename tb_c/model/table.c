#include "table.h"

#include <stdlib.h>

#include "shape.h"

static bool check_sizes(unsigned taps, unsigned phases, unsigned fraction_bits,
                        vidscale_error *error) {
    if (taps < 2 || taps > VIDSCALE_MAX_TAPS) {
        return vidscale_fail(error, "a table has 2 to 12 taps, not %u", taps);
    }
    if (phases < 2 || phases > VIDSCALE_MAX_PHASES) {
        return vidscale_fail(error, "a table has 2 to 256 phases, not %u", phases);
    }
    if (fraction_bits > VIDSCALE_MAX_FRACTION_BITS) {
        return vidscale_fail(error, "a weight has at most 14 fraction bits, not %u", fraction_bits);
    }
    return true;
}

static bool begin(vidscale_table *table, unsigned taps, unsigned phases, unsigned fraction_bits,
                  vidscale_error *error) {
    *table = (vidscale_table){.taps = taps, .phases = phases, .fraction_bits = fraction_bits};
    return check_sizes(taps, phases, fraction_bits, error);
}

/* Rounds the running sums and not the weights, so that the row sums to exactly 1. */
static void set_row(vidscale_table *table, unsigned phase, const int64_t *samples) {
    int64_t total = 0;
    for (unsigned t = 0; t < table->taps; t++) {
        total += samples[t];
    }
    int64_t sum = 0;
    int32_t rounded = 0;
    for (unsigned t = 0; t < table->taps; t++) {
        sum += samples[t];
        table->weights[phase][t] = vidscale_shape_share(sum, total, table->fraction_bits) - rounded;
        rounded += table->weights[phase][t];
    }
}

bool vidscale_table_from_kernel(vidscale_table *table, vidscale_kernel kernel, unsigned taps,
                                unsigned phases, unsigned fraction_bits, vidscale_error *error) {
    if (!begin(table, taps, phases, fraction_bits, error)) {
        return false;
    }
    const int unit = (int)phases;
    for (int phase = 0; phase < unit; phase++) {
        const int leftmost = (taps % 2 == 1 && 2 * phase >= unit) - ((int)taps - 1) / 2;
        int64_t samples[VIDSCALE_MAX_TAPS] = {0};
        for (int t = 0; t < (int)taps; t++) {
            const int offset = (leftmost + t) * unit - phase;
            samples[t] = kernel == VIDSCALE_NEAREST
                             ? -unit < 2 * offset && 2 * offset <= unit
                             : vidscale_shape_at(kernel, (uint32_t)(abs(offset) * 65536 / unit));
        }
        set_row(table, (unsigned)phase, samples);
    }
    return true;
}

/* The mean position of the outputs that round to each phase, or the phase's own where none does,
 * in units of 1 / (2 * phases * size_out) input pixels. */
static void find_served_positions(int64_t *positions, int64_t phases, int64_t size_in,
                                  int64_t size_out) {
    int64_t offsets[VIDSCALE_MAX_PHASES] = {0};
    int64_t counts[VIDSCALE_MAX_PHASES] = {0};
    for (int64_t j = 0; j < size_out; j++) {
        const int64_t at = ((2 * j + 1) * size_in + size_out) * phases; /* a pixel on, so not < 0 */
        const int64_t nearest = (at + size_out) / (2 * size_out);
        offsets[nearest % phases] += at - nearest * 2 * size_out;
        counts[nearest % phases]++;
    }
    for (int64_t phase = 0; phase < phases; phase++) {
        positions[phase] =
            phase * 2 * size_out + (counts[phase] != 0 ? offsets[phase] / counts[phase] : 0);
    }
}

bool vidscale_table_for_area(vidscale_table *table, uint32_t size_in, uint32_t size_out,
                             unsigned phases, unsigned fraction_bits, vidscale_error *error) {
    if (!begin(table, 2, phases, fraction_bits, error)) {
        return false;
    }
    if (size_in < 1 || size_in > size_out) {
        return vidscale_fail(error, "an area table is for enlarging, not for %u pixels to %u",
                             size_in, size_out);
    }
    /* The ramp is as steep as the ratio, so at a phase's own position it would blur an edge. */
    int64_t positions[VIDSCALE_MAX_PHASES];
    find_served_positions(positions, phases, size_in, size_out);
    const int64_t width = 2 * (int64_t)phases * size_in;
    for (unsigned phase = 0; phase < phases; phase++) {
        int64_t beyond = positions[phase] - (int64_t)phases * size_out + width / 2;
        beyond = beyond < 0 ? 0 : beyond;
        beyond = beyond > width ? width : beyond;
        const int64_t overlaps[VIDSCALE_MAX_TAPS] = {width - beyond, beyond};
        set_row(table, phase, overlaps);
    }
    return true;
}

bool vidscale_table_check(const vidscale_table *table, vidscale_error *error) {
    if (!check_sizes(table->taps, table->phases, table->fraction_bits, error)) {
        return false;
    }
    const int64_t limit = (int64_t)8 << table->fraction_bits;
    for (unsigned phase = 0; phase < table->phases; phase++) {
        int64_t sum = 0;
        for (unsigned t = 0; t < table->taps; t++) {
            sum += table->weights[phase][t];
            if (sum < -limit || sum >= limit) {
                return vidscale_fail(error,
                                     "row %u: the weights up to tap %u sum to %g, outside -8 to 8",
                                     phase, t, (double)sum / (double)(1 << table->fraction_bits));
            }
        }
    }
    return true;
}
