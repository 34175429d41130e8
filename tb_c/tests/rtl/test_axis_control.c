/* Settings and tables that change while video runs. */
#include "tests/support/axis_batch.h"
#include "tests/support/raw_beats.h"

#define SMALL "axi FORMAT=yuv422 LINE_WIDTH=16 TAPS=3 V_TAPS=2 PHASES=4 V_PHASES=3 COEFF_SETS=2"

/* Every other frame races its commit. No two frames in a row have the same output size, so that
 * tells which settings a frame had; the bench has then checked each of its pixels against them. */
static void run_commits(rtl_batch *batch, unsigned frames, uint32_t largest, unsigned *old) {
    uint32_t width = 0;
    uint32_t height = 0;
    for (unsigned i = 0; i < frames; i++) {
        const bool races = i % 2 == 1;
        width = races ? width : axis_random_size(batch, false, largest);
        height = races ? height : axis_random_size(batch, true, largest);
        const uint32_t across = 4 * batch_random(batch, 1, largest / 4) - (races ? 2 : 0);
        bench_frame *frame =
            batch_add(batch, width, height, across, axis_random_size(batch, true, largest));
        axis_crop(batch, frame);
        *axis_trial_of(frame) =
            (axis_trial){.set = i % 3,
                         .load = i % 3 != 0,
                         .delay = batch_random(batch, 0, width * height),
                         .race = races ? batch_random(batch, 5, VIDSCALE_MODE_WRITES + 1) : 0};
    }
    batch_passes(batch);
    for (unsigned i = 0; i < frames; i++) {
        const bool is_new = batch->outputs[i].width == batch->frames[i].settings.width;
        assert_true(is_new || axis_trial_of(&batch->frames[i])->race != 0);
        const vidscale_settings *had = &batch->frames[is_new ? i : i - 1].settings;
        assert_int_equal(batch->outputs[i].width, had->width);
        assert_int_equal(batch->outputs[i].height, had->height);
        *old += !is_new;
    }
    batch_free(batch);
}

static void each_frame_is_wholly_old_or_wholly_new(void **state) {
    (void)state;
    unsigned old = 0;
    run_commits(axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, 30), 200, 48, &old);
    print_message("of 100 frames that raced a commit, %u had the old settings\n", old);
    assert_in_range(old, 5, 95);
}

static void settings_change_over_avalon_and_on_ports(void **state) {
    (void)state;
    unsigned old = 0;
    run_commits(axis_new(&top_vidscale_avalon, SMALL, BENCH_ICARUS, 20), 8, 8, &old);
    old = 0;
    run_commits(axis_new(&top_vidscale_axis, SMALL, BENCH_ICARUS, 20), 6, 8, &old);
    assert_int_equal(old, 0);
}

/* A first beat comes one clock later each time, from just before the commit to just after it. */
static void sweep_across_the_commit(const design_top *top) {
    static const uint32_t idle[][4] = {{0}, {1}, {2}, {3}, {4}, {5}};
    rtl_batch *batch = axis_new(top, SMALL, BENCH_ICARUS, 0);
    batch_add(batch, 4, 1, 2, 1);
    for (uint32_t i = 0; i < COUNT(idle); i++) {
        bench_frame *frame = batch_add(batch, 4, 1, 4 + 2 * i, 1);
        frame->idle = idle[i];
        *axis_trial_of(frame) = (axis_trial){.delay = 300, .race = VIDSCALE_MODE_WRITES};
    }
    batch_passes(batch);
    assert_int_equal(batch->outputs[1].width, batch->frames[0].settings.width);
    assert_int_equal(batch->outputs[COUNT(idle)].width, batch->frames[COUNT(idle)].settings.width);
    batch_free(batch);
}

static void a_commit_at_the_edge_of_a_first_beat_is_for_the_next_frame(void **state) {
    (void)state;
    sweep_across_the_commit(&top_vidscale_axi);
    sweep_across_the_commit(&top_vidscale_avalon);
}

/* Adds the first frame's picture again, so that outputs can be compared. */
static void add_again(rtl_batch *batch, axis_trial trial) {
    bench_frame *frame = batch_add_beats(batch, NULL, 0);
    frame->picture = batch->frames[0].picture;
    frame->settings = batch->frames[0].settings;
    *axis_trial_of(frame) = trial;
}

static void assert_luma_differs(const vidscale_picture *a, const vidscale_picture *b) {
    assert_memory_not_equal(a->planes[0].samples, b->planes[0].samples,
                            (size_t)a->width * a->height * sizeof(uint16_t));
}

static void on_ports_a_half_loaded_set_gives_the_built_in_table(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, SMALL, BENCH_ICARUS, 10);
    const uint32_t flag = EVENT(BAD_COEFFS);
    batch_add(batch, 6, 4, 10, 5);
    add_again(batch, (axis_trial){.set = 2, .errors = flag});
    add_again(batch, (axis_trial){.set = 3, .errors = flag});
    add_again(batch, (axis_trial){.set = 1, .load = true, .words_missing = 1, .errors = flag});
    add_again(batch, (axis_trial){.set = 1, .load = true});
    add_again(batch, (axis_trial){.set = 1, .load = true, .words_missing = 35, .errors = flag});
    batch_passes(batch);
    for (size_t i = 1; i < batch->count; i++) {
        (i == 4 ? assert_luma_differs : io_assert_same)(&batch->outputs[0], &batch->outputs[i]);
    }
    batch_free(batch);
}

static void on_ports_a_reset_forgets_the_sets(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, SMALL, BENCH_ICARUS, 0);
    *axis_trial_of(batch_add(batch, 6, 4, 10, 5)) = (axis_trial){.set = 1, .load = true};
    raw_append(batch, raw_random_mode(batch), 1);
    bench_frame *abandoned = raw_send(batch);
    abandoned->reset_clock = 3;
    axis_trial_of(abandoned)->errors_maybe = EVENT(LATE_SOF); /* so that it runs by itself */
    add_again(batch, (axis_trial){.set = 1, .errors = EVENT(BAD_COEFFS)});
    batch_passes(batch);
    assert_int_equal(batch->received, 2);
    assert_luma_differs(&batch->outputs[0], &batch->outputs[1]);
    batch_free(batch);
}

static void over_a_bus_the_commit_of_a_half_loaded_set_is_refused(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_avalon, SMALL, BENCH_ICARUS, 10);
    *axis_trial_of(batch_add(batch, 6, 4, 10, 5)) = (axis_trial){.set = 1, .load = true};
    add_again(
        batch,
        (axis_trial){.set = 2, .load = true, .words_missing = 1, .errors = EVENT(COMMIT_REFUSED)});
    add_again(batch, (axis_trial){.set = 2, .load = true});
    batch_passes(batch);
    io_assert_same(&batch->outputs[0], &batch->outputs[1]);
    assert_luma_differs(&batch->outputs[0], &batch->outputs[2]);
    batch_free(batch);
}

static void sets_serve_pixels_in_parallel_and_one_engine(void **state) {
    (void)state;
    static const char *const designs[] = {SMALL " PPC=4", SMALL " FORMAT=yuv420 ENGINES=1",
                                          SMALL " FORMAT=rgb PPC=2 COEFF_SETS=8"};
    for (size_t i = 0; i < COUNT(designs); i++) {
        rtl_batch *batch = axis_new(&top_vidscale_axis, designs[i], BENCH_ICARUS, 10);
        *axis_trial_of(batch_add(batch, 6, 8, 14, 4)) =
            (axis_trial){.set = i < 2 ? 2 : 8, .load = true};
        *axis_trial_of(batch_add(batch, 18, 4, 6, 6)) = (axis_trial){.set = 1, .load = true};
        axis_passes(batch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(settings_change_over_avalon_and_on_ports),
        cmocka_unit_test(a_commit_at_the_edge_of_a_first_beat_is_for_the_next_frame),
        cmocka_unit_test(on_ports_a_half_loaded_set_gives_the_built_in_table),
        cmocka_unit_test(on_ports_a_reset_forgets_the_sets),
        cmocka_unit_test(over_a_bus_the_commit_of_a_half_loaded_set_is_refused),
        cmocka_unit_test(sets_serve_pixels_in_parallel_and_one_engine),
        cmocka_unit_test(each_frame_is_wholly_old_or_wholly_new),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
