/* vidscale_display at small sizes: its frames' lengths at awkward rates, its fit, and Icarus. */
#include <math.h>

#include "design/driven.h"
#include "design/slack.h"
#include "driver/fit.h"
#include "tests/support/axis_batch.h"
#include "tests/support/display_run.h"
#include "tests/support/seeded.h"

#define LINE 80U /* clocks and lines of DISPLAY_SMALL */
#define LINES 58U

/* Of so many frames of a source, all but those that the lock may take and the one that is cut off.
 */
#define SHOWN_OF(frames) ((frames)-DISPLAY_LOCK_FRAMES - 1)

/* 10 MHz and its half have whole numbers of femtoseconds, so their ratio is exact. */
#define OUT_HZ 10e6

/* Its frames last just as long as the display's. */
static const video_timing half_size = {
    .pixel_hz = OUT_HZ / 2, .across = {32, 2, 3, 3, true}, .down = {48, 4, 2, 4, true}};

/* The bench itself fails a scene whose locked frames differ by more than a line. */
static void frames_stay_within_a_line_at_any_period(void **state) {
    (void)state;
    /* In clocks. A whole line is the limit of its reach. */
    static const double offsets[] = {0, 0.01, -0.01, 0.3, -0.3, 1,   -1,  2,   -2, 3,  -3,  5,  -5,
                                     9, -9,   39,    40,  41,   -39, -40, -41, 77, 78, -77, -78};
    display_scene scenes[2 * COUNT(offsets)];
    for (size_t i = 0; i < COUNT(scenes); i++) {
        const double period = LINE * LINES + offsets[i / 2];
        scenes[i] = (display_scene){.source = half_size,
                                    .ppm = 1e6 * (LINE * LINES / period - 1),
                                    .clk_hz = i % 2 ? 1.37 * OUT_HZ : 0,
                                    .jumps = true,
                                    .from = 1000 + 17 * (uint32_t)i,
                                    .frames = 120};
    }
    display_passes(&(display_run){.design = display_design(DISPLAY_SMALL_QUICK),
                                  .out_hz = OUT_HZ,
                                  .scenes = scenes,
                                  .scene_count = COUNT(scenes)});
    for (size_t i = 0; i < COUNT(scenes); i++) {
        const display_news *seen = &scenes[i].seen;
        const double lines = LINES + offsets[i / 2] / LINE;
        if (seen->shown < SHOWN_OF(120) || seen->losses > 1 || seen->shortest < floor(lines) ||
            seen->longest > ceil(lines)) {
            fail_msg("a period of %.4f lines gave %u frames of %u to %u, and %u losses", lines,
                     seen->shown, seen->shortest, seen->longest, seen->losses);
        }
    }
}

static void a_source_that_jitters_by_a_few_clocks_stays_locked(void **state) {
    (void)state;
    const rtl_design design = display_design(DISPLAY_SMALL_QUICK);
    for (uint32_t jitter = 1; jitter <= 3; jitter++) {
        display_scene scene = {.source = half_size, .jitter = jitter, .frames = 200};
        display_passes(
            &(display_run){.design = design, .out_hz = OUT_HZ, .scenes = &scene, .scene_count = 1});
        assert_true(scene.seen.locks == 1 && scene.seen.losses == 0 &&
                    scene.seen.shown >= SHOWN_OF(200));
    }
}

/* By a fifth of a line, which is three times the jitter that the period may have. */
static void a_vsync_that_wanders_within_its_line_stays_locked(void **state) {
    (void)state;
    const video_timing fields = {.pixel_hz = OUT_HZ / (LINE * LINES) * 40 * 29.5,
                                 .across = {32, 2, 3, 3, true},
                                 .down = {24, 2, 1, 2, true},
                                 .interlaced = true};
    const video_timing sources[] = {half_size, fields};
    for (size_t i = 0; i < COUNT(sources); i++) {
        display_scene scene = {.source = sources[i], .wander = 8, .ppm = 200, .frames = 200};
        display_passes(&(display_run){.design = display_design(DISPLAY_SMALL_QUICK),
                                      .out_hz = OUT_HZ,
                                      .scenes = &scene,
                                      .scene_count = 1});
        assert_true(scene.seen.locks == 1 && scene.seen.losses == 0);
        /* The lock may take as many whole frames, which are two fields each. */
        assert_true(scene.seen.shown >=
                    SHOWN_OF(200) - (sources[i].interlaced ? DISPLAY_LOCK_FRAMES : 0));
    }
}

/* Its period is measured now inside a limit and now outside. The bench fails any front porch that
 * is out of the ordinary and leads to no lock. */
static void a_source_at_the_limit_of_its_reach_does_not_flicker(void **state) {
    (void)state;
    /* In clocks: a line, for a new source, and 10 more for one that is followed already. */
    static const double offsets[] = {80.05, 80.15, 90.05, 90.15, -80.05, -80.15, -90.05, -90.15};
    for (size_t i = 0; i < COUNT(offsets); i++) {
        const double period = LINE * LINES + offsets[i];
        display_scene scene = {
            .source = half_size, .ppm = 1e6 * (LINE * LINES / period - 1), .frames = 200};
        display_passes(&(display_run){.design = display_design(DISPLAY_SMALL_QUICK),
                                      .out_hz = OUT_HZ,
                                      .scenes = &scene,
                                      .scene_count = 1});
        const display_status beyond = offsets[i] < 0 ? DISPLAY_TOO_FAST : DISPLAY_TOO_SLOW;
        assert_int_equal(scene.seen.losses, 0);
        assert_int_equal(scene.seen.status, fabs(offsets[i]) < 90 ? DISPLAY_LOCKED : beyond);
    }
}

static uint32_t or_whole(uint32_t size, uint32_t whole) {
    return size != 0 ? size : whole;
}

/* display_settings has a way round the driver's limit on a pixel's aspect. Here is the plain way.
 */
static void assert_fits_as_the_driver(const rtl_design *design, const video_timing *source) {
    static const vidscale_fit_kind kinds[] = {[FIT_WORD_STRETCH] = VIDSCALE_FIT_STRETCH,
                                              [FIT_WORD_CONTAIN] = VIDSCALE_FIT_CONTAIN,
                                              [FIT_WORD_COVER] = VIDSCALE_FIT_COVER,
                                              [FIT_WORD_INTEGER] = VIDSCALE_FIT_INTEGER};
    const uint32_t width = source->across.active;
    const uint32_t height = source->down.active;
    const vidscale_settings own = slack_settings(design, source);
    vidscale_build build = driven_build_of(&(vidscale_filter){0}, VIDSCALE_RGB, VIDSCALE_MAX_SIZE);
    build.interlaced = source->interlaced;
    vidscale_mode mode = {.x = {.in = width, .out = own.width},
                          .y = {.in = height, .out = own.height}};
    assert_int_equal(vidscale_fit(&build, kinds[top_value_named(design, "FIT")],
                                  top_value_named(design, "ASPECT_X") * timing_height(source),
                                  top_value_named(design, "ASPECT_Y") * width, &mode),
                     VIDSCALE_OK);
    const uint32_t driver[] = {mode.x.window_start, or_whole(mode.x.window_size, own.width),
                               mode.y.window_start, or_whole(mode.y.window_size, own.height),
                               mode.x.crop_start,   or_whole(mode.x.crop_size, width),
                               mode.y.crop_start,   or_whole(mode.y.crop_size, height)};
    const uint32_t model[] = {own.window.x, own.window.width, own.window.y, own.window.height,
                              own.crop.x,   own.crop.width,   own.crop.y,   own.crop.height};
    assert_memory_equal(driver, model, sizeof driver);
}

#define SIZES 200

/* A window or a crop that is a pixel off gives other pixels than the model's, which fails the
 * bench. */
static void the_fit_is_the_drivers(void **state) {
    display_scene scenes[SIZES];
    display_run run = {
        .design = display_design(*state), .out_hz = OUT_HZ, .scenes = scenes, .scene_count = SIZES};
    seeded_start();
    for (size_t i = 0, tries = 0; i < SIZES; tries++) {
        assert_true(tries < (size_t)2 * SIZES);
        const uint32_t largest = seeded(0, 2) == 0 ? 12 : 80;
        const uint32_t height = seeded(1, largest);
        video_timing source = {.pixel_hz = 1,
                               .across = {2 * seeded(1, largest / 2), 4, 4, 4, true},
                               .down = {height, 3 + height / 4, 1, 2, true},
                               .interlaced = seeded(0, 3) == 0 && height > 1};
        const uint32_t odd = seeded(0, 1);
        source.across.active -= odd;
        source.across.front += odd;
        source.pixel_hz = OUT_HZ / (LINE * LINES) / timing_rate(&source);
        const double clk_hz = 1.5 * fmax(OUT_HZ, source.pixel_hz);
        slack_needs needs;
        if (slack_plan(&run.design, &source, OUT_HZ, clk_hz, &needs, &run.error)) {
            assert_fits_as_the_driver(&run.design, &source);
            scenes[i++] =
                (display_scene){.source = source, .clk_hz = clk_hz, .frames = 16, .until_shown = 3};
        }
    }
    display_passes(&run);
    for (size_t i = 0; i < SIZES; i++) {
        if (scenes[i].seen.shown < 3) {
            display_print_scene(&scenes[i]);
            fail_msg("it was not shown: status %u", scenes[i].seen.status);
        }
    }
}

#define FITTING                                                                                    \
    DISPLAY_SMALL " IN_LINE_WIDTH=80 BUFFER_LINES=64 BACKGROUND=24'hFFFFFF KERNEL=bilinear "       \
                  "PHASES=16 ANTIALIAS=0 FIT="

static const char *const fits[] = {
    FITTING "contain",
    FITTING "cover",
    FITTING "integer",
    FITTING "contain ASPECT_X=35 ASPECT_Y=19",
    FITTING "cover ASPECT_X=21 ASPECT_Y=23",
    FITTING "integer ASPECT_X=3 ASPECT_Y=4",
};

/* The bench fails any output that is X or Z, from the end of the first reset on. */
static void no_output_is_unknown_in_icarus(void **state) {
    (void)state;
    const video_timing frames = {
        .pixel_hz = 168e3, .across = {8, 2, 2, 2, false}, .down = {7, 2, 1, 2, false}};
    const video_timing fields = {.pixel_hz = 152e3,
                                 .across = {12, 1, 2, 1, true},
                                 .down = {4, 2, 1, 2, true},
                                 .interlaced = true};
    display_scene scenes[] = {
        {.source = frames, .frames = 2, .faults = DISPLAY_NO_IN_CLK | DISPLAY_NO_CLK},
        {.source = frames, .clk_hz = 900e3, .frames = 9, .until_shown = 2},
        {.source = fields, .clk_hz = 900e3, .frames = 16, .until_shown = 4},
    };
    display_passes(&(display_run){.design = display_design(DISPLAY_TINY),
                                  .out_hz = 480e3,
                                  .simulator = BENCH_ICARUS,
                                  .scenes = scenes,
                                  .scene_count = COUNT(scenes)});
    assert_int_equal(scenes[0].seen.statuses, 1U << DISPLAY_NO_SOURCE);
    assert_int_equal(scenes[1].seen.shown, 2);
    assert_true(scenes[2].seen.shown == 4 && scenes[2].seen.locks == 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_stay_within_a_line_at_any_period),
        cmocka_unit_test(a_source_that_jitters_by_a_few_clocks_stays_locked),
        cmocka_unit_test(a_vsync_that_wanders_within_its_line_stays_locked),
        cmocka_unit_test(a_source_at_the_limit_of_its_reach_does_not_flicker),
        cmocka_unit_test(no_output_is_unknown_in_icarus),
    };
    batch_stop_counting_lines();
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder) +
           suite_run_each(fits, COUNT(fits), the_fit_is_the_drivers);
}
