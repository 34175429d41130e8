/* slack_plan against the RTL. A build has its BUFFER_LINES, so seeded sources are given the
 * blanking with which the plan just allows that many, and that with which it asks for clearly more.
 */
#include <math.h>
#include <stdio.h>

#include "design/slack.h"
#include "tests/support/display_run.h"
#include "tests/support/seeded.h"

#define SOURCES 3 /* for each build; the third is interlaced */
#define FRAMES 6
#define LEAST_BLANK 4U
#define SLOWER 0.9 /* a clock that is clearly too slow */
#define PPM (SLACK_TOLERANCE * 1e6)

typedef struct {
    const char *params;
    uint32_t width[2], height[2]; /* the range of the sources, or of their fields */
    bool is_after;                /* where their slack must stand */
} build;

static video_timing with_blank(video_timing source, uint32_t lines) {
    source.down.sync = source.down.front = 1;
    source.down.back = lines - 2;
    source.pixel_hz = TIMING_USUAL_RATE * timing_total(&source.across) * timing_lines(&source);
    return source;
}

/* The plan for a design that leaves BUFFER_LINES open. It has too many if the job cannot work. */
static slack_needs plan_of(const rtl_design *design, const video_timing *source) {
    rtl_design open = *design;
    open.params[top_index(&open, "BUFFER_LINES")].fixed = false;
    slack_needs needs;
    vidscale_error error;
    return slack_plan(&open, source, 0, 0, &needs, &error)
               ? needs
               : (slack_needs){.buffer_lines = UINT32_MAX};
}

static uint32_t lines_with(const rtl_design *design, const video_timing *source, uint32_t blank) {
    const video_timing blanked = with_blank(*source, blank);
    return plan_of(design, &blanked).buffer_lines;
}

/* The last blanking, on the way from `easy` to `hard`, for which the plan has at most `lines`. */
static uint32_t last_blank(const rtl_design *design, const video_timing *source, uint32_t easy,
                           uint32_t hard, uint32_t lines) {
    while (easy + 1 != hard && hard + 1 != easy) {
        const uint32_t middle = (easy + hard) / 2;
        *(lines_with(design, source, middle) <= lines ? &easy : &hard) = middle;
    }
    return easy;
}

/* The plan may be over by an eighth and two lines. */
static uint32_t most_planned(uint32_t lines) {
    return lines + lines / 8 + 2;
}

/* With more blanking than keeps step, the source gains on the window, and with less it lags. */
static bool draw_sources(const build *b, const rtl_design *design, bool interlaced,
                         video_timing *tight, video_timing *beyond) {
    const uint32_t lines = top_value_named(design, "BUFFER_LINES");
    const uint32_t width = seeded(b->width[0], b->width[1]);
    const uint32_t height = seeded(b->height[0], b->height[1]);
    const video_timing source = {
        .across = {width, seeded(2, width / 4), seeded(2, 12), seeded(2, width / 4), seeded(0, 1)},
        .down = {.active = height, .sync_high = seeded(0, 1)},
        .interlaced = interlaced};
    const vidscale_settings fitted = slack_settings(design, &source);
    const video_timing display = display_timing(design, TIMING_USUAL_RATE);
    const double in_step = timing_lines(&display) * fitted.crop.height / fitted.window.height;
    const uint32_t easy = (uint32_t)fmax(LEAST_BLANK + 2, in_step - height);
    const uint32_t hard = seeded(0, 1) ? LEAST_BLANK : easy + 2 * height;
    const uint32_t hardest = lines_with(design, &source, hard);
    if (slack_is_after(design, &source) != b->is_after || hardest == UINT32_MAX ||
        hardest <= most_planned(lines) || lines_with(design, &source, easy) > lines) {
        return false;
    }
    *tight = with_blank(source, last_blank(design, &source, easy, hard, lines));
    const uint32_t last = last_blank(design, &source, easy, hard, most_planned(lines));
    *beyond = with_blank(source, hard > easy ? last + 1 : last - 1);
    return plan_of(design, tight).buffer_lines == lines;
}

static void assert_works(const rtl_design *design, const video_timing *source, double clk_hz,
                         double ppm) {
    slack_needs needs;
    vidscale_error error;
    assert_true(slack_plan(design, source, 0, clk_hz, &needs, &error));
    const display_news seen = display_try(design, source, clk_hz, ppm, FRAMES);
    const double line_rate = source->pixel_hz / timing_total(&source->across);
    print_message("  shown %u, status %d, delay %.2f to %.2f lines, planned %.2f to %.2f\n",
                  seen.shown, seen.status, seen.least_delay, seen.most_delay,
                  needs.delay_least * line_rate, needs.delay_most * line_rate);
    assert_in_range(seen.shown, FRAMES, UINT32_MAX);
    assert_int_equal(seen.losses, 0);
    assert_true(seen.most_delay <= needs.delay_most * line_rate);
    /* Only the upper end is a bound. docs/command.md says how far below the lower it may be. */
    assert_true(seen.least_delay >= needs.delay_least * line_rate * 0.97 - 1);
}

static void assert_fails(const rtl_design *design, const video_timing *source, double clk_hz,
                         double ppm) {
    const display_news seen = display_try(design, source, clk_hz, ppm, FRAMES);
    assert_true(seen.shown < FRAMES);
    assert_true(seen.statuses & (1U << DISPLAY_OVERFLOW | 1U << DISPLAY_STARVED));
}

static void print_source(const video_timing *source, const slack_needs *needs) {
    print_message("%ux%u%s in %ux%g: %u lines at %.4f MHz\n", source->across.active,
                  timing_height(source), source->interlaced ? "i" : "",
                  timing_total(&source->across), timing_lines(source), needs->buffer_lines,
                  needs->lowest_hz / 1e6);
}

static void the_plan_is_safe_and_tight(void **state) {
    const build *b = *state;
    const rtl_design design = display_design(b->params);
    seeded_start();
    for (unsigned i = 0; i < SOURCES; i++) {
        video_timing tight;
        video_timing beyond;
        for (unsigned tries = 0; !draw_sources(b, &design, i % 3 == 2, &tight, &beyond); tries++) {
            assert_in_range(tries, 0, 200);
        }
        const slack_needs needs = plan_of(&design, &tight);
        print_source(&tight, &needs);
        assert_works(&design, &tight, needs.lowest_hz, PPM);
        assert_works(&design, &tight, needs.lowest_hz, -PPM);
        assert_works(&design, &tight, needs.lowest_hz * seeded(101, 300) / 100, PPM);
        assert_fails(&design, &tight, needs.lowest_hz * SLOWER, 0);

        const slack_needs more = plan_of(&design, &beyond);
        print_source(&beyond, &more);
        assert_fails(&design, &beyond, more.lowest_hz, 0);
    }
}

/* The window's first row needs seven of the source's, which the core can take only once the frame
 * before has left it. That is more than it does in three lines of blanking at its usual pace. */
static void a_short_blanking_needs_a_faster_clock(void **state) {
    (void)state;
    const rtl_design design =
        display_design("H_ACTIVE=500 H_FRONT=4 H_SYNC=4 H_BACK=4 V_ACTIVE=100 V_FRONT=1 V_SYNC=1 "
                       "V_BACK=1 IN_LINE_WIDTH=400 BUFFER_LINES=8 FIT=stretch");
    const video_timing source =
        with_blank((video_timing){.across = {400, 20, 20, 20, true}, .down.active = 200}, 4);
    slack_needs needs;
    vidscale_error error;
    assert_true(slack_plan(&design, &source, 0, 0, &needs, &error));
    print_source(&source, &needs);
    assert_true(needs.blanking_is_short);
    assert_works(&design, &source, needs.lowest_hz, PPM);
    assert_works(&design, &source, needs.lowest_hz, -PPM);

    /* The clock is for the frames that are a line short, which at 200 ppm are one in fifty. */
    const double often_short = 4000;
    assert_works(&design, &source, needs.lowest_hz * (1 + often_short / 1e6), often_short);
    assert_fails(&design, &source, needs.lowest_hz * SLOWER, often_short);
}

/* With lines to spare, the clock is still held up by the slack's own pace of a pixel a clock:
 * before the core by the source's lines, and after it by the window's. */
static void spare_lines_do_not_allow_any_clock(void **state) {
    (void)state;
    const rtl_design design = display_design(DISPLAY_SMALL " IN_LINE_WIDTH=80 BUFFER_LINES=100");
    const video_timing sources[] = {
        with_blank((video_timing){.across = {40, 4, 3, 1, true}, .down.active = 46}, 80),
        with_blank((video_timing){.across = {66, 6, 3, 6, true}, .down.active = 24}, 8)};
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        slack_needs needs;
        vidscale_error error;
        assert_true(slack_plan(&design, &sources[i], 0, 0, &needs, &error));
        assert_int_equal(slack_is_after(&design, &sources[i]), i == 1);
        print_source(&sources[i], &needs);
        assert_works(&design, &sources[i], needs.lowest_hz, PPM);
        assert_works(&design, &sources[i], needs.lowest_hz, -PPM);
        assert_fails(&design, &sources[i], needs.lowest_hz * SLOWER, 0);
    }
}

static void from_480p_to_1080p_two_lines_less_fail(void **state) {
    (void)state;
    video_timing source;
    vidscale_error error;
    assert_true(timing_parse("480p", &source, &error));
    rtl_design design = display_design("IN_LINE_WIDTH=720 ASPECT_X=4 ASPECT_Y=3");
    const slack_needs needs = plan_of(&design, &source);
    print_source(&source, &needs);
    top_give(&design, top_index(&design, "BUFFER_LINES"), needs.buffer_lines - 2);
    const display_news seen = display_try(&design, &source, needs.lowest_hz, 0, 1);
    assert_int_equal(seen.shown, 0);
    assert_int_equal(seen.status, DISPLAY_OVERFLOW);
}

#define SMALL "H_ACTIVE=160 H_FRONT=8 H_SYNC=8 H_BACK=16 V_ACTIVE=120 V_FRONT=4 V_SYNC=2 V_BACK=10 "
#define WIDE                                                                                       \
    "H_ACTIVE=480 H_FRONT=20 H_SYNC=12 H_BACK=38 V_ACTIVE=150 V_FRONT=3 V_SYNC=3 V_BACK=20 "

#define BUILD(title, ...)                                                                          \
    {                                                                                              \
        .name = (title), .test_func = the_plan_is_safe_and_tight, .initial_state = &(build) {      \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        BUILD("up, between bars", WIDE "IN_LINE_WIDTH=300 BUFFER_LINES=6", {180, 300}, {40, 110},
              false),
        BUILD("down, between bars", SMALL "IN_LINE_WIDTH=500 BUFFER_LINES=8", {200, 500},
              {100, 260}, true),
        BUILD("no slack", WIDE "IN_LINE_WIDTH=512 BUFFER_LINES=0 FIT=stretch KERNEL=bicubic",
              {300, 480}, {60, 200}, false),
        BUILD("whole multiples", SMALL "IN_LINE_WIDTH=80 BUFFER_LINES=3 FIT=integer KERNEL=nearest",
              {40, 80}, {24, 60}, false),
        BUILD("cropped, y first",
              SMALL "IN_LINE_WIDTH=160 BUFFER_LINES=20 FIT=cover VERTICAL_FIRST=1 KERNEL=bilinear",
              {90, 160}, {50, 130}, false),
        BUILD("down and cropped, without anti-aliasing",
              SMALL "IN_LINE_WIDTH=400 BUFFER_LINES=5 FIT=cover ANTIALIAS=0 KERNEL=lanczos2",
              {200, 400}, {125, 240}, true),
        BUILD("down, y first",
              SMALL "IN_LINE_WIDTH=400 BUFFER_LINES=4 FIT=stretch VERTICAL_FIRST=1 KERNEL=area",
              {170, 400}, {125, 300}, true),
        cmocka_unit_test(a_short_blanking_needs_a_faster_clock),
        cmocka_unit_test(spare_lines_do_not_allow_any_clock),
        cmocka_unit_test(from_480p_to_1080p_two_lines_less_fail),
    };
    batch_stop_counting_lines();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
