/* A frame whose source dies is ended by ABORT or TIMEOUT, and a fill keeps the last real colour. */
#include "model/repair.h"
#include "os/places.h"
#include "tests/support/axis_batch.h"
#include "tests/support/raw_beats.h"

#define TINY "axi LINE_WIDTH=16 TAPS=3 PHASES=4 KERNEL=bilinear"
#define PATIENCE "TIMEOUT=60"

/* Clocks by which a small frame's input has long since been used up. */
#define DRAINED 600

/* Where the bench cannot know the moment of the cut, any of these may follow it. */
#define AFTERMATH (EVENT(LATE_SOF) | EVENT(EARLY_SOF) | EVENT(EARLY_EOL))

static vidscale_beat mode_of(uint32_t in_width, uint32_t in_height, uint32_t width,
                             uint32_t height) {
    return (vidscale_beat){
        .width = in_width, .height = in_height, .settings = {.width = width, .height = height}};
}

static axis_trial *send_cut_off(rtl_batch *batch, uint32_t errors, uint32_t errors_maybe) {
    axis_trial *trial = axis_trial_of(raw_send(batch));
    *trial = (axis_trial){.cut_off = true, .errors = errors, .errors_maybe = errors_maybe};
    return trial;
}

static uint16_t last_of(const vidscale_plane *plane) {
    return plane->samples[(size_t)plane->width * plane->height - 1];
}

/* A build that makes colours of its own fills with the background, which a blank frame shows. */
static void create_fill(const rtl_batch *batch, const vidscale_settings *settings,
                        vidscale_picture *fill) {
    const vidscale_filter filter = design_filter(&batch->design);
    const vidscale_settings blank = {.width = 2,
                                     .height = 2,
                                     .blank = true,
                                     .background = settings->background,
                                     .matrix = settings->matrix,
                                     .full_range = settings->full_range};
    vidscale_picture in;
    vidscale_error error;
    assert_true(vidscale_picture_create(&in, 2, 2, batch->format, batch->depth, &error));
    assert_true(vidscale_scale(&filter, &blank, &in, fill, &error));
    vidscale_picture_free(&in);
}

/* The output must be the model's up to some sample, and flat from there on. Returns how many of the
 * first plane's samples are the model's. */
static size_t assert_cut_off(const rtl_batch *batch, const bench_frame *frame,
                             const vidscale_picture *out) {
    const top_traits built = batch->design.top->traits(&batch->design);
    vidscale_picture in;
    vidscale_picture expected;
    vidscale_picture fill = {0};
    vidscale_error error;
    assert_true(
        vidscale_repair(frame->beats, frame->beat_count, batch->format, out->depth, &in, &error));
    assert_true(vidscale_scale(&built.filter, &frame->beats->settings, &in, &expected, &error));
    if (top_makes_colours(&built)) {
        create_fill(batch, &frame->beats->settings, &fill);
    }
    size_t real[COUNT(out->planes)] = {0};
    for (unsigned p = 0; p < vidscale_format_planes(out->format); p++) {
        const vidscale_plane *plane = &out->planes[p];
        const size_t count = (size_t)plane->width * plane->height;
        while (real[p] < count && plane->samples[real[p]] == expected.planes[p].samples[real[p]]) {
            real[p]++;
        }
        for (size_t i = real[p]; i < count; i++) {
            assert_int_equal(plane->samples[i], last_of(fill.width != 0 ? &fill.planes[p] : plane));
        }
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&expected);
    vidscale_picture_free(&fill);
    return real[0];
}

static void half_a_frame_is_finished(rtl_batch *batch, bool by_abort) {
    raw_forget();
    const vidscale_beat *beats = raw_append(batch, mode_of(16, 16, 14, 16), (size_t)8 * 16);
    axis_trial *trial = send_cut_off(batch, by_abort ? 0 : EVENT(TIMEOUT), 0);
    trial->abort_clock = by_abort ? DRAINED : 0;
    trial->timeout = by_abort ? 0 : 200;
    batch_add(batch, 6, 4, 10, 6);
    batch_passes(batch);
    assert_int_equal(batch->received, 2);

    /* The lines that could be made are there, and the rest is the last pixel that came. */
    const vidscale_picture *out = &batch->outputs[0];
    assert_true(assert_cut_off(batch, &batch->frames[0], out) >= (size_t)4 * 14);
    const vidscale_beat *last = &beats[8 * 16 - 1];
    assert_int_equal(last_of(&out->planes[0]), last->samples[0]);
    if (vidscale_format_halves_width(out->format)) {
        const vidscale_beat *cr = last - (vidscale_format_halves_height(out->format) ? 16 : 0);
        assert_int_equal(last_of(&out->planes[1]), cr[-1].samples[1]);
        assert_int_equal(last_of(&out->planes[2]), cr->samples[1]);
    } else {
        assert_int_equal(last_of(&out->planes[1]), last->samples[1]);
        assert_int_equal(last_of(&out->planes[2]), last->samples[2]);
    }
    batch_free(batch);
}

static void a_dead_source_is_ended_either_way(void **state) {
    (void)state;
    for (int by_abort = 0; by_abort < 2; by_abort++) {
        half_a_frame_is_finished(axis_new(&top_vidscale_axi, TINY, BENCH_ICARUS, 0), by_abort);
        half_a_frame_is_finished(
            axis_new(&top_vidscale_avalon, TINY " FORMAT=yuv420 PPC=4", BENCH_ICARUS, 30),
            by_abort);
    }
}

/* The driver's load waits until no frame uses the set, so this hangs if the set stays locked. */
static void an_aborted_frame_lets_go_of_its_set(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axi, TINY " FORMAT=gray", BENCH_ICARUS, 0);
    raw_forget();
    raw_append(batch, mode_of(16, 16, 16, 16), 32);
    axis_trial *trial = send_cut_off(batch, 0, 0);
    trial->abort_clock = 200;
    trial->set = 1;
    trial->load = true;
    batch_add(batch, 4, 4, 4, 4);
    *axis_trial_of(batch_add(batch, 4, 4, 6, 6)) = (axis_trial){.set = 1, .load = true};
    batch_passes(batch);
    assert_int_equal(batch->received, 3);
    batch_free(batch);
}

/* The clocks that docs/vidscale_axis.md allows a frame whose larger sides are these. */
static uint64_t frame_clocks(uint64_t width, uint64_t height) {
    return (width + 3) * (height + 3) + 130;
}

/* Left alone, the framer would fill for four thousand million clocks. */
static void the_inputs_size_does_not_matter(void **state) {
    (void)state;
    for (int by_abort = 0; by_abort < 2; by_abort++) {
        rtl_batch *batch = by_abort
                               ? axis_new(&top_vidscale_axi, TINY, BENCH_ICARUS, 0)
                               : axis_new(&top_vidscale_axis, TINY " " PATIENCE, BENCH_ICARUS, 0);
        raw_forget();
        vidscale_beat *beats = raw_append(batch, mode_of(65535, 65535, 16, 16), 64);
        beats[16].hsync = beats[32].hsync = beats[48].hsync = true;
        send_cut_off(batch, EVENT(EARLY_EOL) | (by_abort ? 0 : EVENT(EARLY_SOF)), AFTERMATH)
            ->abort_clock = by_abort ? 200 : 0;
        batch_add(batch, 4, 4, 4, 4);
        batch_passes(batch);
        assert_int_equal(batch->received, 2);
        assert_in_range(batch->result.clocks, 16 * 16,
                        200 + frame_clocks(16, 16) + frame_clocks(4, 4));
        batch_free(batch);
    }
}

/* The frame behind has been taken in already, and must not be ended too. */
static void a_waiting_frame_survives_an_abort(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axi, TINY " FORMAT=gray", BENCH_ICARUS, 0);
    raw_forget();
    raw_append(batch, mode_of(40, 30, 4, 4), 40);
    raw_append(batch, mode_of(40, 30, 4, 4), (size_t)40 * 30);
    send_cut_off(batch, EVENT(EARLY_SOF), 0)->abort_clock = 200;
    batch_passes(batch);
    assert_int_equal(batch->received, 2);
    assert_in_range(batch->result.clocks, 40 * 30, 200 + frame_clocks(4, 4) + frame_clocks(40, 30));
    batch_free(batch);
}

/* The first has all its input, and is slow to leave. */
static void a_frame_behind_a_complete_one_survives_an_abort(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axi, TINY " FORMAT=gray", BENCH_ICARUS, 0);
    raw_forget();
    raw_append(batch, mode_of(2, 1, 16, 30), 2);
    raw_append(batch, mode_of(2, 1, 16, 30), 2);
    axis_trial_of(raw_send(batch))->abort_clock = 250;
    batch_passes(batch);
    assert_int_equal(batch->received, 2);
    batch_free(batch);
}

static void an_abort_with_no_frame_coming_in_does_nothing(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axi, TINY " FORMAT=gray", BENCH_ICARUS, 0);
    /* The first comes while a frame that has all its input is leaving, and the second after it. */
    for (uint32_t clock = 200; clock <= DRAINED; clock += 400) {
        axis_trial_of(batch_add(batch, 2, 1, 16, 16))->abort_clock = clock;
        batch_add(batch, 4, 4, 6, 6);
    }
    axis_passes(batch);
}

/* The gap comes late in the frame, when the pixels before it have long been taken. */
static void the_time_out_is_exact(void **state) {
    (void)state;
    static uint32_t shorter[8 * 4] = {[20] = 59};
    static uint32_t longer[8 * 4] = {[20] = 60};
    rtl_batch *batch = axis_new(&top_vidscale_axis, TINY " " PATIENCE, BENCH_ICARUS, 0);
    batch_add(batch, 8, 4, 4, 2)->idle = shorter;
    bench_frame *frame = batch_add(batch, 8, 4, 4, 2);
    frame->idle = longer;
    *axis_trial_of(frame) =
        (axis_trial){.cut_off = true, .errors = EVENT(EARLY_SOF) | EVENT(LATE_SOF)};
    batch_add(batch, 8, 4, 4, 2);
    axis_passes(batch);
}

static void the_parameter_is_the_registers_reset_value(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axi, TINY " FORMAT=gray " PATIENCE, BENCH_ICARUS, 0);
    raw_forget();
    raw_append(batch, mode_of(8, 4, 4, 4), 16);
    send_cut_off(batch, EVENT(TIMEOUT), 0);
    batch_add(batch, 4, 4, 4, 4);
    axis_passes(batch);
}

static void a_slow_sink_is_no_time_out(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, TINY " " PATIENCE, BENCH_ICARUS, 0);
    batch_add(batch, 16, 12, 16, 60)->upset = (bench_upset){.sink_delay = 150, .sink_pause = 400};
    axis_passes(batch);
}

/* One round in `time_outs`, if that is not 0, is left to time out. */
static void cut_at_any_clock(rtl_batch *batch, unsigned rounds, unsigned time_outs) {
    raw_forget();
    for (unsigned round = 0; round < rounds; round++) {
        vidscale_beat mode = raw_random_mode(batch);
        const bool times_out = time_outs != 0 && round % time_outs == 0;
        /* With a crop the output can be over before the input is. The bench would then send the
         * next frame before a time-out. */
        vidscale_settings *settings = &mode.settings;
        if (times_out || (!settings->bypass && batch_random(batch, 0, 2) == 0)) {
            settings->crop.y = settings->crop_fraction.y = settings->crop_fraction.height = 0;
            settings->crop.height = times_out ? 0 : axis_random_size(batch, true, mode.height);
        }
        /* Whole lines, since the bench would pad a part of one with pixels that the test lacks. */
        const uint32_t lines = batch_random(batch, 1, mode.height);
        raw_append(batch, mode, (size_t)mode.width * lines);
        if (times_out) {
            send_cut_off(batch, lines < mode.height ? EVENT(TIMEOUT) : 0, 0)->timeout = DRAINED;
        } else {
            send_cut_off(batch, 0, AFTERMATH)->abort_clock = batch_random(batch, 1, 260);
        }
        axis_add_random(batch, 1, 12, 6);
    }
    batch_passes(batch);
    assert_int_equal(batch->received, 2 * rounds);
    for (size_t i = 0; i < batch->count; i += 2) {
        assert_cut_off(batch, &batch->frames[i], &batch->outputs[i]);
    }
    batch_free(batch);
}

static void abort_at_any_clock(rtl_batch *batch, unsigned rounds) {
    cut_at_any_clock(batch, rounds, 0);
}

static void an_abort_may_come_at_any_clock(void **state) {
    (void)state;
    abort_at_any_clock(axis_new(&top_vidscale_avalon, TINY " FORMAT=yuv422", BENCH_ICARUS, 20), 6);
    if (suite_is_full()) {
        abort_at_any_clock(axis_new(&top_vidscale_axi, TINY " PPC=4", BENCH_ICARUS, 50), 60);
        abort_at_any_clock(
            axis_new(&top_vidscale_axi, TINY " FORMAT=yuv422 ENGINES=1", BENCH_ICARUS, 0), 60);
        abort_at_any_clock(
            axis_new(&top_vidscale_axi, TINY " FORMAT=yuv420 VERTICAL_FIRST=1", BENCH_ICARUS, 20),
            60);
    }
}

static void aborts_at_many_clocks_in_verilator(void **state) {
    (void)state;
    const unsigned rounds = suite_is_full() ? 250 : 30;
    for (unsigned stall_percent = 0; stall_percent <= 80; stall_percent += 20) {
        abort_at_any_clock(axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, stall_percent),
                           rounds);
    }
}

static void stages_are_cut_and_filled_with_the_background(void **state) {
    for (unsigned stall_percent = 0; stall_percent <= 60; stall_percent += 30) {
        cut_at_any_clock(axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, stall_percent), 200,
                         4);
    }
}

/* With no canvas the background is black, in the range of the moment. */
static const char *const staged_without_canvas[] = {
    TINY " OUT_FORMAT=yuv422",
    TINY " FORMAT=gray CLAMP=sdi FULL_RANGE=1 PPC=2",
};

static void stages_are_cut_and_filled_with_black(void **state) {
    cut_at_any_clock(axis_new(&top_vidscale_avalon, *state, BENCH_ICARUS, 20), 8, 8);
}

/* The fill is a single beat and the next frame waits, so that starts as soon as it can. At one of
 * these clocks the cut frame's own beat is just then reaching the canvas. */
static void no_beat_of_a_cut_frame_reaches_the_next(void **state) {
    enum {
        WIDTH = 4,
        HEIGHT = 20,
        BLACK = 16,
        GREY = 200
    };
    rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_ICARUS, 0);
    vidscale_beat mode = mode_of(WIDTH, HEIGHT, 1, 1);
    mode.settings.crop.height = 1;
    raw_forget();
    for (uint32_t clock = 85; clock <= 125; clock++) {
        vidscale_beat *line = raw_append(batch, mode, WIDTH);
        for (size_t x = 0; x < WIDTH; x++) {
            line[x].samples[0] = GREY;
        }
        raw_append(batch, mode, (size_t)WIDTH * HEIGHT);
        send_cut_off(batch, 0, AFTERMATH)->abort_clock = clock;
    }
    batch_passes(batch);

    /* The first cut came before that beat and the last after it, so no clock between was missed. */
    assert_flat(&batch->outputs[0], BLACK);
    assert_flat(&batch->outputs[batch->received - 2], GREY);
    batch_free(batch);
}

static const char *const last_stages[] = {
    TINY " FORMAT=gray CANVAS=1",
    TINY " FORMAT=gray CLAMP=sdi",
};

/* One colour, with zeros in the chroma that 4:2:0 ignores. Those would be green. */
static void a_cut_frame_of_one_colour_stays_that_colour(void **state) {
    (void)state;
    static const char *const designs[] = {TINY " FORMAT=yuv420", TINY " FORMAT=yuv422",
                                          TINY " FORMAT=yuv420 PPC=4"};
    static const uint16_t colour[] = {81, 90, 240};
    for (size_t d = 0; d < COUNT(designs); d++) {
        rtl_batch *batch = axis_new(&top_vidscale_axis, designs[d], BENCH_ICARUS, 10);
        const bool half_height = vidscale_format_halves_height(batch->format);
        static const size_t lengths[] = {10 + 10, 10 + 4, 10 + 10 + 4};
        raw_forget();
        for (size_t n = 0; n < COUNT(lengths); n++) {
            vidscale_beat *beats = raw_append(batch, mode_of(10, 6, 6, 8), lengths[n]);
            for (size_t i = 0; i < lengths[n]; i++) {
                beats[i].samples[0] = colour[0];
                beats[i].samples[1] = half_height && i / 10 % 2 != 0 ? 0 : colour[1 + i % 2];
            }
        }
        raw_append(batch, mode_of(10, 6, 6, 8), 60);
        axis_trial_of(raw_send(batch))->errors = EVENT(EARLY_SOF) | EVENT(EARLY_EOL);
        batch_passes(batch);
        for (size_t n = 0; n < COUNT(lengths); n++) {
            for (unsigned p = 0; p < 3; p++) {
                const vidscale_plane *plane = &batch->outputs[n].planes[p];
                for (size_t i = 0; i < (size_t)plane->width * plane->height; i++) {
                    assert_int_equal(plane->samples[i], colour[p]);
                }
            }
        }
        batch_free(batch);
    }
}

/* xy_scaler and vidscale_live, whose benches cannot let a frame end early. */
static void the_other_tops_time_out_too(void **state) {
    (void)state;
    static const char run[] = "iverilog -g2005 -s dead_source \"$0\"/sim/fixtures/dead_source.v "
                              "\"$1\"/*/*.v && vvp -n a.out";
    assert_string_equal(cli_succeeds("sh", WORDS("-c", run, VIDSCALE_ROOT, places_find().rtl))->out,
                        "after half a frame: xy_scaler 256, vidscale_live 256 with 1 errors\n"
                        "they end with 127 and 16\n"
                        "after a good frame: xy_scaler 512, vidscale_live 512 with 1 errors\n"
                        "they end with 255 and 254\n"
                        "0 of its pixels are wrong\n");
}

/* Each of these has a pipeline of its own to empty. */
static const char *const filter_options[] = {
    "axi LINE_WIDTH=16 FORMAT=gray KERNEL=bicubic TAPS=4 COEFF_SETS=0 LINEAR_LIGHT=1 ANTIRING=1",
    "axi LINE_WIDTH=16 FORMAT=gray KERNEL=sharp TAPS=3 PHASES=5 ADAPTIVE=y PPC=2",
};

static void the_filters_options_may_be_cut_at_any_clock(void **state) {
    cut_at_any_clock(axis_new(&top_vidscale_axi, *state, BENCH_ICARUS, 20), 16, 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dead_source_is_ended_either_way),
        cmocka_unit_test(an_aborted_frame_lets_go_of_its_set),
        cmocka_unit_test(the_inputs_size_does_not_matter),
        cmocka_unit_test(a_waiting_frame_survives_an_abort),
        cmocka_unit_test(a_frame_behind_a_complete_one_survives_an_abort),
        cmocka_unit_test(an_abort_with_no_frame_coming_in_does_nothing),
        cmocka_unit_test(the_time_out_is_exact),
        cmocka_unit_test(the_parameter_is_the_registers_reset_value),
        cmocka_unit_test(a_slow_sink_is_no_time_out),
        cmocka_unit_test(an_abort_may_come_at_any_clock),
        cmocka_unit_test(a_cut_frame_of_one_colour_stays_that_colour),
        cmocka_unit_test(the_other_tops_time_out_too),
        cmocka_unit_test(aborts_at_many_clocks_in_verilator),
    };
    int failed = cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
    if (suite_is_full()) {
        failed += axis_run_staged(stages_are_cut_and_filled_with_the_background);
        failed += suite_run_each(staged_without_canvas, COUNT(staged_without_canvas),
                                 stages_are_cut_and_filled_with_black);
        failed += suite_run_each(last_stages, COUNT(last_stages),
                                 no_beat_of_a_cut_frame_reaches_the_next);
        failed += suite_run_each(filter_options, COUNT(filter_options),
                                 the_filters_options_may_be_cut_at_any_clock);
    }
    return failed;
}
