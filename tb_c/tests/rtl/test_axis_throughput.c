/* Clocks for a frame without stalls, most at the smallest size for which they are promised. */
#include "design/tops/axis.h"
#include "driver/geometry.h"
#include "tests/support/axis_batch.h"

/* A top field is the slower, as its rows lie higher. A window is timed by itself, and the other
 * stages work on every frame. */
static void use_the_stages(const rtl_batch *batch, bench_frame *frame) {
    const top_traits built = batch->design.top->traits(&batch->design);
    vidscale_settings *settings = &frame->settings;
    settings->field = built.interlaced ? VIDSCALE_TOP_FIELD : VIDSCALE_PROGRESSIVE;
    if (built.filter.subpixel) {
        settings->crop.width = frame->picture->width - 1;
        settings->crop.height = frame->picture->height - 1;
        settings->crop_fraction.x = settings->crop_fraction.y = SUBPIXEL_PARTS / 3;
    }
}

/* The most clocks that a frame takes, at ratios whose larger sides are `width` and `height`. */
static uint64_t slowest(const char *design, uint32_t width, uint32_t height) {
    const uint32_t half = width / 4 * 2;
    const uint32_t sizes[][4] = {
        {width, height, width, height},         {half, height / 2, width, height},
        {width, height, half, height / 2},      {width - 4, height - 2, width, height},
        {width, height, width - 4, height - 2}, {width, height / 2, half, height},
        {half, height, width, height / 2},      {width, height, 40, 30},
    };
    uint64_t most = 0;
    uint64_t ppc = 0;
    for (size_t i = 0; i < COUNT(sizes); i++) {
        rtl_batch *batch = axis_new(&top_vidscale_axi, design, BENCH_VERILATOR, 0);
        ppc = axis_build_of(&batch->design).ppc;
        use_the_stages(
            batch, batch_add_flat(batch, 100, sizes[i][0], sizes[i][1], sizes[i][2], sizes[i][3]));
        batch_passes(batch);
        most = batch->result.clocks > most ? batch->result.clocks : most;
        batch_free(batch);
    }
    print_message("%ux%u: at most %.4f clocks a beat\n", width, height,
                  (double)(most * ppc) / width / height);
    return most;
}

static void assert_pace(const char *design, uint32_t ppc, uint32_t width, uint32_t height,
                        unsigned thousandths) {
    const uint64_t beats = (uint64_t)width * height / ppc;
    assert_in_range(slowest(design, width, height), beats, beats * thousandths / 1000);
}

/* The sum in docs/vidscale_axis.md, which passes 2% where a line is few beats. */
static void assert_edges_and_latency(const char *design, const vidscale_build *build,
                                     uint32_t width, uint32_t height) {
    enum {
        REACH = 3,
        SET_UP = 130
    };
    const uint64_t line = (width + build->ppc - 1) / build->ppc;
    const uint64_t edge = (REACH + build->ppc - 1) / build->ppc;
    const bool has_420 = vidscale_is_420(build->format) || vidscale_is_420(build->out_format);
    const uint64_t latency = has_420 ? 2 * REACH : REACH;
    assert_in_range(slowest(design, width, height), line * height,
                    (line + edge) * (height + latency) + SET_UP);
}

static void keeps_the_pace(void **state) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, 0);
    const vidscale_build build = axis_build_of(&batch->design);
    const bool shared = build.engines < axis_layout_of(&batch->design).channels;
    batch_free(batch);
    if (build.ppc < 8) {
        assert_pace(*state, build.ppc, 640, 480, shared ? 2100 : 1020);
    } else {
        /* VGA misses the 2%, as the manual says: a line is only 80 beats, and its edge is one more.
         */
        assert_edges_and_latency(*state, &build, 640, 480);
        assert_pace(*state, build.ppc, 1024, 768, 1020);
    }
    if (build.ppc >= 4) {
        assert_edges_and_latency(*state, &build, 642, 480);
    }
}

/* Between 4:2:2 and 4:2:0, a frame can have the longer edge of the one and the latency of the
 * other. Cb and Cr each run past the edge, and a field or a fraction may add a line. At VGA
 * that misses the 2%, as the manual says. */
static void chroma_on_every_line_and_420_both_cost(void **state) {
    (void)state;
    enum {
        EDGE = 2 * 3,
        LATENCY_LINES = 2 * 3 + 1,
        SET_UP = 130
    };
    assert_in_range(slowest(STAGES_FROM_420, 640, 480), 640 * 480,
                    (640 + EDGE) * (480 + LATENCY_LINES) + SET_UP);
    assert_pace(STAGES_FROM_420, 1, 800, 600, 1020);
}

/* Shrinking, a line's positions run out before its last outputs have closed. */
static void lanes_spend_few_clocks_on_the_right_edge(void **state) {
    (void)state;
    enum {
        BEATS = 48,
        LINES = 8,
        SET_UP = 130,
        LATENCY_LINES = 1,
        EDGE = 2
    };
    rtl_batch *batch = axis_new(&top_vidscale_axis, "axi FORMAT=gray PPC=4 LINE_WIDTH=96 V_TAPS=2",
                                BENCH_ICARUS, 0);
    batch_add_flat(batch, 100, 4 * BEATS, LINES, 2 * BEATS, LINES);
    batch_passes(batch);
    assert_in_range(batch->result.clocks, BEATS * LINES,
                    SET_UP + (BEATS + EDGE) * (LINES + LATENCY_LINES));
    batch_free(batch);
}

/* At 250:1 the tile's outputs lie thousands of pixels past the few that it is sent. */
static void lanes_do_not_walk_through_missing_input(void **state) {
    (void)state;
    enum {
        WIDEST = 14,
        LINES = 3,
        MOST_A_FRAME = 250 /* walking to them would take about 1400 */
    };
    rtl_batch *batch =
        axis_new(&top_vidscale_axis, "axi FORMAT=gray PPC=4 LINE_WIDTH=14 TAPS=4 ANTIALIAS=0",
                 BENCH_ICARUS, 0);
    for (uint32_t width = 1; width <= WIDEST; width++) {
        bench_frame *frame = batch_add(batch, 9, LINES, width, LINES);
        frame->settings.tile_x =
            (vidscale_tile_place){.whole_in = 5000, .whole_out = 20, .in = 120};
        axis_trial_of(frame)->errors = width > 1 ? EVENT(NO_OVERSCAN) : 0;
    }
    batch_passes(batch);
    assert_in_range(batch->result.clocks, WIDEST * LINES, WIDEST * MOST_A_FRAME);
    batch_free(batch);
}

/* With no frame buffer, nothing can come out while the lines above a crop go by. */
static void a_zoom_pays_for_the_dropped_lines(void **state) {
    (void)state;
    enum {
        WIDTH = 640,
        HEIGHT = 480,
        DROPPED = HEIGHT / 2
    };
    rtl_batch *batch = axis_new(&top_vidscale_axi, SHARED_420, BENCH_VERILATOR, 0);
    vidscale_settings *zoom = &batch_add_flat(batch, 100, WIDTH, HEIGHT, WIDTH, HEIGHT)->settings;
    zoom->crop.y = DROPPED;
    zoom->crop.width = WIDTH / 2;
    zoom->crop.height = HEIGHT - DROPPED;
    batch_passes(batch);
    assert_in_range(batch->result.clocks, WIDTH * (HEIGHT + DROPPED),
                    WIDTH * HEIGHT * 102 / 100 + WIDTH * DROPPED);
    batch_free(batch);
}

/* The filters wait while a bar goes out. So bars are free where the output is the busier side, and
 * otherwise cost their own beats. */
static void a_window_keeps_the_pace(void **state) {
    static const struct {
        uint32_t in_width, in_height, width, height;
        vidscale_rect window;
    } jobs[] = {
        {320, 180, 640, 480, {0, 60, 640, 360}},  {160, 240, 640, 480, {162, 0, 318, 480}},
        {100, 100, 640, 480, {70, 38, 402, 300}}, {640, 480, 224, 224, {0, 28, 224, 168}},
        {640, 480, 640, 240, {162, 0, 318, 240}},
    };
    for (size_t i = 0; i < COUNT(jobs); i++) {
        rtl_batch *batch = axis_new(&top_vidscale_axi, *state, BENCH_VERILATOR, 0);
        vidscale_settings *settings =
            &batch_add_flat(batch, 100, jobs[i].in_width, jobs[i].in_height, jobs[i].width,
                            jobs[i].height)
                 ->settings;
        settings->window.x = jobs[i].window.x;
        settings->window.y = jobs[i].window.y;
        settings->window.width = jobs[i].window.width;
        settings->window.height = jobs[i].window.height;
        batch_passes(batch);
        const uint64_t ppc = axis_build_of(&batch->design).ppc;
        const uint64_t in = batch->result.input_pixels / ppc;
        const uint64_t out = batch->result.output_pixels / ppc;
        const uint64_t bars =
            out - (uint64_t)settings->window.width * settings->window.height / ppc;
        const uint64_t busier = in > out ? in : out;
        print_message("window %zu: %.4f clocks a beat\n", i,
                      (double)batch->result.clocks / (double)busier);
        assert_in_range(batch->result.clocks, busier, busier * 102 / 100 + (in > out ? bars : 0));
        batch_free(batch);
    }
}

static const char *const everyday[] = {SHARED_420};

/* RGB and 4:4:4 have the timing of grey, and cost three times as much to build. */
static const char *const full[] = {
    "axi FORMAT=yuv422 ENGINES=1",
    "axi FORMAT=rgb",
    "axi FORMAT=yuv422",
    "axi FORMAT=yuv420",
    "axi FORMAT=yuv420 PPC=2",
    "axi FORMAT=yuv420 PPC=4",
    "axi FORMAT=yuv420 PPC=8",
    "axi FORMAT=gray PPC=8",
    "axi FORMAT=gray VERTICAL_FIRST=1",
    "axi FORMAT=yuv422 VERTICAL_FIRST=1",
    "axi FORMAT=yuv420 ENGINES=1 VERTICAL_FIRST=1",
    "axi FORMAT=yuv420 PPC=4 VERTICAL_FIRST=1",
};

static const char *const canvases[] = {STAGES_TO_RGB, STAGES_TO_420, STAGES_WITH_ALPHA};

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lanes_spend_few_clocks_on_the_right_edge),
        cmocka_unit_test(lanes_do_not_walk_through_missing_input),
        cmocka_unit_test(a_zoom_pays_for_the_dropped_lines),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    failed += suite_run_each(everyday, COUNT(everyday), keeps_the_pace);
    if (suite_is_full()) {
        batch_stop_counting_lines();
        failed += suite_run_each(full, COUNT(full), keeps_the_pace);
        const struct CMUnitTest both[] = {cmocka_unit_test(chroma_on_every_line_and_420_both_cost)};
        failed += cmocka_run_group_tests(both, NULL, NULL);
        failed += suite_run_each(canvases, COUNT(canvases), keeps_the_pace);
        failed += suite_run_each(canvases, COUNT(canvases), a_window_keeps_the_pace);
    }
    return failed;
}
