/* What the pictures of the bus tops must be, said without the model: siting, crops and tiles. */
#include "tests/support/axis_batch.h"

static rtl_batch *new_420(unsigned stall_percent) {
    return axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, stall_percent);
}

static void assert_ramps(const char *design, unsigned first_cb) {
    rtl_batch *batch = axis_new(&top_vidscale_axis, design, BENCH_ICARUS, 0);
    const vidscale_plane *in = batch_add_flat(batch, 128, 16, 16, 32, 32)->picture->planes;
    for (unsigned i = 0; i < 8 * 8; i++) {
        in[1].samples[i] = (uint16_t)(64 + 16 * (i % 8));
        in[2].samples[i] = (uint16_t)(64 + 16 * (i / 8));
    }
    batch_passes(batch);
    const vidscale_plane *out = batch->outputs[0].planes;
    for (unsigned j = 1; j < 15; j++) {
        for (unsigned other = 0; other < 16; other++) {
            assert_int_equal(out[1].samples[other * 16 + j], first_cb + 8 * j);
            assert_int_equal(out[2].samples[j * 16 + other], 60 + 8 * j);
        }
    }
    batch_free(batch);
}

static void chroma_stays_at_its_own_positions(void **state) {
    (void)state;
    assert_ramps("yuv420 SITING=jpeg KERNEL=bilinear TAPS=2 LINE_WIDTH=32", 60);
    assert_ramps("yuv420 SITING=mpeg2 KERNEL=bilinear TAPS=2 LINE_WIDTH=32", 62);
}

static void yuv420_is_flat_to_the_last_row_or_refused(void **state) {
    (void)state;
    rtl_batch *batch = new_420(0);
    batch_add_flat(batch, 200, 120, 120, 46, 46);
    batch_passes(batch);
    assert_flat(&batch->outputs[0], 200);
    batch_add_flat(batch, 200, 120, 120, 45, 45);
    assert_int_equal(batch_run(batch), BENCH_NOT_RUN);
    cli_assert_holds(batch->error.text, "must be even");
    batch_free(batch);
}

static void run_crops(rtl_batch *batch, size_t pairs, uint32_t largest) {
    for (size_t i = 0; i < pairs; i++) {
        const uint32_t width = axis_random_size(batch, false, largest);
        bench_frame *frame = batch_add(batch, largest, largest / 2, width,
                                       axis_random_size(batch, true, largest / 2));
        bench_frame *cut = batch_add_beats(batch, NULL, 0);
        cut->settings = frame->settings;
        cut->picture = &batch->inputs[batch->count - 1];
        axis_crop(batch, frame);
        const vidscale_rect crop = {frame->settings.crop.x, frame->settings.crop.y,
                                    frame->settings.crop.width, frame->settings.crop.height};
        assert_true(
            tiling_cut(frame->picture, &crop, &batch->inputs[batch->count - 1], &batch->error));
    }
    batch_passes(batch);
    for (size_t i = 0; i < pairs; i++) {
        io_assert_same(&batch->outputs[2 * i], &batch->outputs[2 * i + 1]);
    }
    batch_free(batch);
}

#define GRAY_4 "axi FORMAT=gray PPC=4 LINE_WIDTH=30 TAPS=4"

static void a_crop_equals_scaling_the_cropped_picture(void **state) {
    (void)state;
    run_crops(new_420(20), 50, 80);
    run_crops(axis_new(&top_vidscale_axis, GRAY_4, BENCH_ICARUS, 20), 3, 19);
}

static void uneven_tiles_join_to_the_untiled_frame(void **state) {
    (void)state;
    static const uint32_t jobs[][6] = {
        {64, 48, 202, 134, 3, 2}, {210, 150, 58, 46, 4, 3}, {300, 10, 14, 90, 7, 4},
        {50, 50, 50, 50, 2, 5},   {62, 64, 64, 62, 5, 1},   {2, 400, 40, 10, 1, 5},
    };
    for (size_t i = 0; i < COUNT(jobs); i++) {
        rtl_batch *batch = new_420(20);
        bench_frame *whole = batch_add(batch, jobs[i][0], jobs[i][1], jobs[i][2], jobs[i][3]);
        if (i == 1) {
            axis_crop(batch, whole);
        }
        axis_tiles_join(batch, jobs[i][4], jobs[i][5]);
    }
}

/* The lanes that pad a tile's last beat reach past its overscan, which is no error. */
static void tiles_join_with_short_last_beats(void **state) {
    (void)state;
    static const uint32_t widths[][2] = {{45, 29}, {26, 29}};
    for (size_t i = 0; i < COUNT(widths); i++) {
        rtl_batch *batch = axis_new(&top_vidscale_axis, GRAY_4, BENCH_ICARUS, 20);
        batch_add(batch, widths[i][0], 6, widths[i][1], 11);
        axis_tiles_join(batch, 3, 2);
    }
}

static void a_tile_may_move_with_every_frame(void **state) {
    (void)state;
    rtl_batch *batch = new_420(20);
    axis_add_random(batch, 400, 60, 40);
    axis_passes(batch);
}

/* The middle tile of nine, with each side's overscan left out in turn. The model says how that
 * edge repeats; only the right and the bottom are faults. */
static void run_overscan(rtl_batch *batch, uint32_t in, uint32_t out) {
    const bench_frame *whole = batch_add(batch, in, in, out, out);
    const design_tiling tiling = tiling_of(&batch->design, whole->picture, &whole->settings, 3, 3);
    axis_add_tile(batch, &tiling, whole->picture, 4, VIDSCALE_OVERSCAN_ALL);
    for (unsigned side = VIDSCALE_OVERSCAN_LEFT; side <= VIDSCALE_OVERSCAN_BOTTOM; side *= 2) {
        bench_frame *tile =
            axis_add_tile(batch, &tiling, whole->picture, 4, VIDSCALE_OVERSCAN_ALL & ~side);
        axis_trial_of(tile)->errors = side >= VIDSCALE_OVERSCAN_RIGHT ? EVENT(NO_OVERSCAN) : 0;
    }
    batch_passes(batch);
    const vidscale_plane *seamless = &batch->outputs[1].planes[0];
    for (size_t i = 2; i < batch->count; i++) {
        assert_memory_not_equal(seamless->samples, batch->outputs[i].planes[0].samples,
                                (size_t)seamless->width * seamless->height * sizeof(uint16_t));
    }
    batch_free(batch);
}

static void missing_overscan_repeats_the_edge_and_is_flagged(void **state) {
    (void)state;
    run_overscan(new_420(20), 48, 96);
    run_overscan(new_420(0), 96, 48);
    run_overscan(axis_new(&top_vidscale_axis, GRAY_4, BENCH_ICARUS, 0), 12, 21);
    run_overscan(axis_new(&top_vidscale_axis, GRAY_4, BENCH_ICARUS, 0), 21, 12);
}

/* The tile's outputs lie anywhere from just past its last input to far beyond it. */
static void run_short_tiles(rtl_batch *batch, unsigned count) {
    for (unsigned i = 0; i < count; i++) {
        uint32_t halves[4];
        for (size_t side = 0; side < COUNT(halves); side++) {
            halves[side] = batch_random(batch, 1, 6);
        }
        bench_frame *frame =
            batch_add(batch, 2 * halves[0], 2 * halves[1], 2 * halves[2], 2 * halves[3]);
        vidscale_tile_place *places[] = {&frame->settings.tile_x, &frame->settings.tile_y};
        for (size_t axis = 0; axis < 2; axis++) {
            places[axis]->whole_in = 2 * (halves[axis] + batch_random(batch, 0, 30));
            places[axis]->whole_out = 2 * (halves[axis + 2] + batch_random(batch, 0, 10));
        }
        axis_trial_of(frame)->errors_maybe = EVENT(NO_OVERSCAN);
    }
    axis_passes(batch);
}

static void any_lack_of_input_repeats_the_edge(void **state) {
    (void)state;
    static const char *const gathering[] = {
        "axi FORMAT=gray LINE_WIDTH=12 TAPS=5 V_TAPS=4 PHASES=8 ANTIALIAS=0 COEFF_SETS=0",
        "axi FORMAT=gray LINE_WIDTH=12 TAPS=5 V_TAPS=2 PHASES=8 ANTIALIAS=0 COEFF_SETS=0 PPC=4",
    };
    run_short_tiles(new_420(20), 300);
    run_short_tiles(axis_new(&top_vidscale_axis, GRAY_4, BENCH_ICARUS, 20), 10);
    for (size_t i = 0; i < COUNT(gathering); i++) {
        run_short_tiles(axis_new(&top_vidscale_axis, gathering[i], BENCH_ICARUS, 20), 20);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chroma_stays_at_its_own_positions),
        cmocka_unit_test(yuv420_is_flat_to_the_last_row_or_refused),
        cmocka_unit_test(a_crop_equals_scaling_the_cropped_picture),
        cmocka_unit_test(uneven_tiles_join_to_the_untiled_frame),
        cmocka_unit_test(tiles_join_with_short_last_beats),
        cmocka_unit_test(a_tile_may_move_with_every_frame),
        cmocka_unit_test(missing_overscan_repeats_the_edge_and_is_flagged),
        cmocka_unit_test(any_lack_of_input_repeats_the_edge),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
