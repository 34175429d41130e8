/* The pictures that drive a table's sums highest and lowest. The model sums in 64 bits, so RTL that
 * overflows differs from it. */
#include <stdio.h>
#include <stdlib.h>

#include "model/weights.h"
#include "tests/support/axis_batch.h"

#define LARGEST 18 /* size that is searched */

/* One output of one axis. */
typedef struct {
    uint32_t size_in, size_out, place;
    int32_t weights[LARGEST]; /* of each input */
    int64_t gain;             /* the sum of their sizes */
} output;

static void keep_the_worst(const vidscale_axis *axis, output *worst) {
    vidscale_weights weights = {0};
    vidscale_error error;
    assert_true(vidscale_weights_create(&weights, axis, 8, &error));
    for (uint32_t place = 0; place < axis->size_out; place++) {
        const vidscale_span *span = &weights.spans[place];
        output this = {.size_in = axis->size_in, .size_out = axis->size_out, .place = place};
        for (uint32_t i = 0; i < span->count; i++) {
            this.weights[span->first + i] = (int32_t)vidscale_weight(&weights, span, i);
            this.gain += abs((int32_t)vidscale_weight(&weights, span, i));
        }
        if (this.gain > worst->gain) {
            *worst = this;
        }
    }
    vidscale_weights_free(&weights);
}

static output worst_output(const vidscale_axis_filter *filter, bool antialias, bool shrinks) {
    output worst = {0};
    for (uint32_t small = 1; small < LARGEST; small++) {
        for (uint32_t large = small + 1; large <= LARGEST; large++) {
            vidscale_axis axis = {.filter = *filter, .antialias = antialias};
            axis.size_in = axis.span_in = shrinks ? large : small;
            axis.size_out = axis.span_out = shrinks ? small : large;
            keep_the_worst(&axis, &worst);
        }
    }
    return worst;
}

/* White where a pixel raises the output and black elsewhere. Green is the other way round. */
static void add_pattern(rtl_batch *batch, const output *x, const output *y) {
    const vidscale_picture *picture =
        batch_add_flat(batch, 0, x->size_in, y->size_in, x->size_out, y->size_out)->picture;
    const uint16_t white = (uint16_t)((1U << batch->depth) - 1);
    for (size_t i = 0; i < (size_t)x->size_in * y->size_in; i++) {
        const bool raises = (int64_t)x->weights[i % x->size_in] * y->weights[i / x->size_in] > 0;
        for (unsigned plane = 0; plane < 3; plane++) {
            picture->planes[plane].samples[i] = raises == (plane != 1) ? white : 0;
        }
    }
}

/* Both axes grow, both shrink, and one of each. */
static void run_patterns(rtl_batch *batch) {
    const vidscale_filter filter = design_filter(&batch->design);
    const unsigned frames = batch->job.simulator == BENCH_ICARUS && !filter.antialias ? 1 : 4;
    output x[2];
    output y[2];
    for (unsigned shrinks = 0; shrinks < 2; shrinks++) {
        x[shrinks] = worst_output(&filter.x, filter.antialias, shrinks);
        y[shrinks] = worst_output(&filter.y, filter.antialias, shrinks);
    }
    for (unsigned i = 0; i < frames; i++) {
        add_pattern(batch, &x[i % 2], &y[i / 2]);
    }
    batch_passes(batch);
    for (unsigned i = 0; i < frames; i++) {
        const size_t place = (size_t)y[i / 2].place * x[i % 2].size_out + x[i % 2].place;
        assert_int_equal(batch->outputs[i].planes[0].samples[place], (1U << batch->depth) - 1);
        assert_int_equal(batch->outputs[i].planes[1].samples[place], 0);
    }
    batch_free(batch);
}

static void the_presets_saturate(void **state) {
    (void)state;
    run_patterns(batch_new("default", BENCH_VERILATOR, 0));
    run_patterns(batch_new("lanczos2", BENCH_VERILATOR, 0));
}

static void kernel_saturates(void **state) {
    run_patterns(batch_new(*state, BENCH_ICARUS, 0));
}

/* The running sums of a row swing between the least and the most that a table may hold. */
static void run_steepest_table(const char *design, bool both_axes) {
    static vidscale_table table = {.phases = 2, .fraction_bits = VIDSCALE_MAX_FRACTION_BITS};
    const int32_t limit = 8 << table.fraction_bits;
    rtl_batch *batch = batch_new(design, BENCH_ICARUS, 0);
    table.taps = design_filter(&batch->design).x.taps;
    for (unsigned phase = 0; phase < table.phases; phase++) {
        int32_t sum = 0;
        for (unsigned tap = 0; tap < table.taps; tap++) {
            table.weights[phase][tap] = ((tap + phase) % 2 == 0 ? limit - 1 : -limit) - sum;
            sum += table.weights[phase][tap];
        }
    }
    const bool y_first = design_filter(&batch->design).vertical_first;
    const vidscale_table *across = both_axes || !y_first ? &table : NULL;
    const vidscale_table *down = both_axes || y_first ? &table : NULL;
    assert_true(design_use_tables(&batch->design, across, down, &batch->error));
    run_patterns(batch);
}

/* A built-in kernel on the second axis gets larger values from such a table than from its own kind.
 */
static void steepest_table_saturates(void **state) {
    run_steepest_table(*state, true);
    run_steepest_table(*state, false);
}

static const char *const table_designs[] = {
    "lanczos2 TAPS=4 dw=4",
    "default TAPS=3 dw=5 USE_DSP=0",
    "default TAPS=3 dw=5 VERTICAL_FIRST=1",
    "default TAPS=12 dw=16",
    "axi TAPS=5 LINE_WIDTH=18",
};

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_presets_saturate)};
    const bool full = suite_is_full();
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    failed +=
        suite_run_each(table_designs, full ? COUNT(table_designs) : 2, steepest_table_saturates);
    for (unsigned i = 0; full && i < 2 * VIDSCALE_KERNELS; i++) {
        char text[64];
        const char *description = text;
        snprintf(text, sizeof text, "default KERNEL=%s ANTIALIAS=%u",
                 vidscale_kernel_name((vidscale_kernel)(i / 2)), i % 2);
        failed += suite_run_each(&description, 1, kernel_saturates);
    }
    return failed;
}
