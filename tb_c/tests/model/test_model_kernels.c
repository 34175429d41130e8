/* The built-in tables, and what the RTL's narrow arithmetic assumes of them. */
#include <math.h>
#include <stdlib.h>

#include "model/shape.h"
#include "model/table.h"
#include "quality/ideal.h"
#include "tests/support/io_files.h"

static vidscale_table table;
static vidscale_error error;

IO_TEST(polynomials_follow_the_formulas) {
    for (vidscale_kernel kernel = VIDSCALE_BILINEAR; kernel <= VIDSCALE_KAISER; kernel++) {
        for (uint32_t distance = 0; distance < 4 << 16; distance += 13) {
            const double value = ldexp((double)vidscale_shape_at(kernel, distance), -24);
            assert_true(fabs(value - ideal_kernel_at(kernel, ldexp(distance, -16))) < 1e-6);
        }
    }
}

/* FRACTION in vidscale_resampler. */
static unsigned fraction_bits(unsigned phases, unsigned least) {
    const unsigned bits = (unsigned)ceil(log2(phases)) + 3;
    return bits > least ? bits : least;
}

/* Both axes together must keep black and white within -2 to 2 times full scale, which is all that
 * GROWTH in vidscale_filter_bank leaves. `positive` is the sum of the positive weights. */
static void assert_within_headroom(double positive) {
    assert_true(positive * positive + (positive - 1) * (positive - 1) < 1.99);
}

/* The multipliers take running sums: from the left up to the centre, and from the right after it.
 * `outer` is OUTER_WIDTH's limit for all but the centre's. */
static void check_row(unsigned phase, int32_t outer) {
    const int32_t one = 1 << table.fraction_bits;
    const unsigned centre = (table.taps - 1) / 2;
    int32_t sum = 0;
    int32_t positive = 0;
    for (unsigned tap = 0; tap < table.taps; tap++) {
        const int32_t weight = table.weights[phase][tap];
        sum += weight;
        positive += weight > 0 ? weight : 0;
        const int32_t limit = tap == centre ? 2 * one : outer;
        const int32_t stored = tap > centre ? sum - one : sum;
        if (stored <= -limit || stored >= limit) {
            fail_msg("%u taps, row %u of %u: tap %u is too wide", table.taps, phase, table.phases,
                     tap);
        }
    }
    assert_int_equal(sum, one);
    assert_within_headroom((double)positive / one);
}

static void check_table(vidscale_kernel kernel, unsigned taps, unsigned phases, bool antialias) {
    const unsigned radius = vidscale_shape_radius(kernel);
    const unsigned bits = fraction_bits(phases, antialias ? VIDSCALE_EDGE_BITS : 7);
    assert_true(vidscale_table_from_kernel(&table, kernel, taps, phases, bits, &error));
    const bool narrow = taps == 2 * radius;
    for (unsigned phase = 0; phase < phases; phase++) {
        check_row(phase, narrow ? 1 << (bits + radius - 5) : 2 << bits);
    }
}

IO_TEST(every_row_sums_to_one_and_fits_the_multipliers) {
    for (vidscale_kernel kernel = 0; kernel < VIDSCALE_KERNELS; kernel++) {
        for (unsigned taps = 2; taps <= VIDSCALE_MAX_TAPS; taps++) {
            for (unsigned phases = 2; phases <= VIDSCALE_MAX_PHASES; phases++) {
                check_table(kernel, taps, phases, false);
                if (fraction_bits(phases, 7) != fraction_bits(phases, VIDSCALE_EDGE_BITS)) {
                    check_table(kernel, taps, phases, true);
                }
            }
        }
    }
}

/* At a ratio r an output's weights are the rises of the edge over steps of r. */
static double most_positive(const int32_t *edge, int length, int step) {
    int32_t most = 0;
    for (int start = 0; start < step; start++) {
        int32_t below = 0;
        int32_t positive = 0;
        for (int place = start; place < length + step; place += step) {
            const int32_t above = place < length ? edge[place] : 1 << VIDSCALE_EDGE_BITS;
            positive += above > below ? above - below : 0;
            below = above;
        }
        most = positive > most ? positive : most;
    }
    return (double)most / (1 << VIDSCALE_EDGE_BITS);
}

/* vidscale_edge_weights stores half of S, and fewer bits of it far from the centre. */
static void check_half_table(const int32_t *edge, int length, int phases) {
    const int32_t one = 1 << VIDSCALE_EDGE_BITS;
    for (int place = 1; place < length; place++) {
        const int before_centre = length / 2 - place;
        const int32_t limit = before_centre > 2 * phases ? one / 32
                              : before_centre > phases   ? one / 8
                              : before_centre > 0        ? one / 2
                                                         : 2 * one;
        assert_int_equal(edge[place] + edge[length - place], one);
        assert_true(abs(edge[place]) < limit);
    }
    assert_int_equal(edge[0], 0);
}

/* The most that a sum can reach before `end`, as a part of the inputs' range. Its weights are the
 * rises of S, and then the fall back to 0 that counting from the newest input adds. */
static double largest_sum(const int32_t *edge, int end) {
    int32_t travel = 0;
    int32_t most = 0;
    for (int place = 1; place < end; place++) {
        travel += abs(edge[place] - edge[place - 1]);
        const int32_t there_and_back = travel + abs(edge[place]);
        most = there_and_back > most ? there_and_back : most;
    }
    return most / 2.0 / (1 << VIDSCALE_EDGE_BITS);
}

/* FAR_WIDTH and NEAR_WIDTH in vidscale_filter_bank, also with all of lean's rounding errors at 8
 * bits and up to 16:1. Each input that passes through a slot adds at most 1/16 LSB. */
static void check_narrow_sums(const int32_t *edge, int length, int phases, unsigned sixteenths) {
    const double rounding = ceil(16.0 / fmax(sixteenths, 1)) / 16 / 256;
    assert_true(largest_sum(edge, length / 2 - 2 * phases) + rounding < 1.0 / 32);
    assert_true(largest_sum(edge, length / 2 - phases) + 2 * rounding < 1.0 / 4);
}

static void check_edge(vidscale_kernel kernel, unsigned taps, unsigned sixteenths, bool light) {
    int32_t edge[VIDSCALE_MAX_TAPS * VIDSCALE_FINE_PHASES];
    const int phases = vidscale_shape_edge_phases(kernel, sixteenths);
    const int length = (int)taps * phases;
    vidscale_shape_edge(kernel, taps, sixteenths, light, edge);
    for (int step = (int)sixteenths * phases / 16 + 1; step <= (int)(sixteenths + 1) * phases / 16;
         step++) {
        assert_within_headroom(most_positive(edge, length, step));
    }
    check_half_table(edge, length, phases);
    check_narrow_sums(edge, length, phases, sixteenths);
    if (kernel != VIDSCALE_AREA) {
        vidscale_shape_make_lean(kernel, taps, sixteenths, edge);
        check_half_table(edge, length, phases);
        check_narrow_sums(edge, length, phases, sixteenths);
    }
}

/* A build with loadable sets keeps all its taps, and a plan counts its table's bits. */
IO_TEST(taps_beyond_the_kernel_have_a_flat_edge) {
    enum {
        PHASES = VIDSCALE_FINE_PHASES,
        SPARE = (VIDSCALE_MAX_TAPS - 6) / 2 * PHASES
    };
    static int32_t narrow[6 * PHASES];
    static int32_t wide[VIDSCALE_MAX_TAPS * PHASES];
    vidscale_shape_edge(VIDSCALE_LANCZOS3, 6, 0, false, narrow);
    vidscale_shape_make_lean(VIDSCALE_LANCZOS3, 6, 0, narrow);
    vidscale_shape_edge(VIDSCALE_LANCZOS3, VIDSCALE_MAX_TAPS, 0, false, wide);
    vidscale_shape_make_lean(VIDSCALE_LANCZOS3, VIDSCALE_MAX_TAPS, 0, wide);
    assert_memory_equal(wide + SPARE, narrow, sizeof narrow);
    for (size_t i = 0; i < SPARE; i++) {
        assert_int_equal(wide[i], 0);
        assert_int_equal(wide[SPARE + 6 * PHASES + i], 1 << VIDSCALE_EDGE_BITS);
    }
}

IO_TEST(shrinking_stays_within_the_headroom) {
    for (vidscale_kernel kernel = VIDSCALE_BILINEAR; kernel < VIDSCALE_KERNELS; kernel++) {
        for (unsigned taps = 2; taps <= 2 * vidscale_shape_radius(kernel); taps++) {
            for (unsigned sixteenths = 0; sixteenths < 16; sixteenths++) {
                check_edge(kernel, taps, sixteenths, false);
                check_edge(kernel, taps, sixteenths, true);
            }
        }
    }
}

IO_TEST(the_ready_made_table_is_what_its_tool_prints) {
    cli_succeeds("/bin/sh", WORDS("-c", "\"$0\" | cmp - \"$1\"", VIDSCALE_BUILD "/tools/edge_table",
                                  VIDSCALE_ROOT "/rtl/coeff/vidscale_edge_table.v"));
}

IO_MAIN(cmocka_unit_test(the_ready_made_table_is_what_its_tool_prints),
        cmocka_unit_test(polynomials_follow_the_formulas),
        cmocka_unit_test(every_row_sums_to_one_and_fits_the_multipliers),
        cmocka_unit_test(taps_beyond_the_kernel_have_a_flat_edge),
        cmocka_unit_test(shrinking_stays_within_the_headroom))
