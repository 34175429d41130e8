/* A position is the sum of up to 65535 steps, and must still have the phase that exact division
 * gives it. These frames are the longest runs, with ratios that have no exact step, and with crops
 * and fields that put positions on the borders of their phases and before the origin. */
#include "tests/support/axis_batch.h"

#define LONGEST 65534
#define LINE 640 /* that the builds' RAMs hold */

typedef struct {
    uint32_t start, size; /* of the crop, in 256ths of a pixel */
    uint32_t out;
} run;

static const run long_runs[] = {
    {511, (LONGEST - 2) * SUBPIXEL_PARTS - 1, LONGEST - 4}, /* the largest divisor */
    {384, 49152 * SUBPIXEL_PARTS, 16384},                   /* a third, scattering */
    {264, 16384 * SUBPIXEL_PARTS, 49152},                   /* and gathering */
    {257, 1, LONGEST},                                      /* the smallest step */
    {255, (LONGEST - 1) * SUBPIXEL_PARTS, 2},               /* and the largest */
};

static uint32_t pixels_for(const run *r) {
    const uint32_t pair = 2 * SUBPIXEL_PARTS;
    return (r->start + r->size + pair - 1) / pair * 2;
}

static void add_across(rtl_batch *batch, const run *r) {
    vidscale_settings *settings = &batch_add(batch, pixels_for(r), 2, r->out, 2)->settings;
    settings->crop.x = r->start / SUBPIXEL_PARTS;
    settings->crop_fraction.x = r->start % SUBPIXEL_PARTS;
    settings->crop.width = r->size / SUBPIXEL_PARTS;
    settings->crop_fraction.width = r->size % SUBPIXEL_PARTS;
}

static void add_down(rtl_batch *batch, const run *r, vidscale_field field) {
    vidscale_settings *settings = &batch_add(batch, 2, pixels_for(r), 2, r->out)->settings;
    settings->crop.y = r->start / SUBPIXEL_PARTS;
    settings->crop_fraction.y = r->start % SUBPIXEL_PARTS;
    settings->crop.height = r->size / SUBPIXEL_PARTS;
    settings->crop_fraction.height = r->size % SUBPIXEL_PARTS;
    settings->field = field;
}

static void the_longest_runs_keep_their_phases(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, 0);
    const bool stores_input = batch->design.top->traits(&batch->design).filter.vertical_first;
    for (size_t n = 0; n < COUNT(long_runs); n++) {
        const run *r = &long_runs[n];
        add_down(batch, r, n % 2 == 0 ? VIDSCALE_TOP_FIELD : VIDSCALE_BOTTOM_FIELD);
        if ((stores_input ? pixels_for(r) : r->out) <= LINE) {
            add_across(batch, r);
        }
    }
    axis_passes(batch);
}

/* At 3 to 1, each third start of these puts the first edge on the border of a phase. */
static void edges_before_the_origin_round_as_any_other(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, 0);
    for (uint32_t start = SUBPIXEL_PARTS; start < 2 * SUBPIXEL_PARTS; start++) {
        const run third = {start, 12 * SUBPIXEL_PARTS, 4};
        add_across(batch, &third);
        add_down(batch, &third, VIDSCALE_TOP_FIELD);
    }
    axis_passes(batch);
}

/* Enlarged more than twice, the first outputs of a bottom field are nearest to a row above its
 * first. */
static void nearest_repeats_the_first_row_of_a_bottom_field(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axis, *state, BENCH_ICARUS, 20);
    for (uint32_t rows = 1; rows <= 3; rows++) {
        for (uint32_t out = 1; out <= 25; out += 3) {
            batch_add(batch, 2, rows, 2, out)->settings.field = VIDSCALE_BOTTOM_FIELD;
        }
    }
    axis_passes(batch);
}

int main(void) {
    static const char *const nearest[] = {
        "axi FORMAT=gray KERNEL=nearest TAPS=2 LINE_WIDTH=4 COEFF_SETS=0 INTERLACED=1"};
    static const char *const built[] = {STAGES_TO_RGB, STAGES_FROM_420};
    return suite_run_each(built, COUNT(built), the_longest_runs_keep_their_phases) +
           suite_run_each(built, COUNT(built), edges_before_the_origin_round_as_any_other) +
           suite_run_each(nearest, COUNT(nearest), nearest_repeats_the_first_row_of_a_bottom_field);
}
