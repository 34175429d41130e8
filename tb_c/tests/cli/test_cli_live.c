/* `vidscale plan --total` against the RTL, and preset live on the command line. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/live_batch.h"

#define FRAMES 4
#define FPS 10000 /* so that small frames have clocks of tens of MHz */

typedef struct {
    uint32_t in[2], out[2], total[2];
    uint32_t aperture[2]; /* in the top left corner, or 0 */
} timing;

/* The build of test_live.c, and those that are only for the full suite. */
static const char *const builds[][2] = {{"FORMAT=yuv422", "ENGINES=2"},
                                        {"FORMAT=yuv420", "ENGINES=1"},
                                        {"FORMAT=yuv422", "VERTICAL_FIRST=1"},
                                        {"FORMAT=yuv420", "VERTICAL_FIRST=1"}};

static size_t builds_in_suite(void) {
    return suite_is_full() ? COUNT(builds) : 1;
}

static double planned_mhz(const char *const *build, const timing *t) {
    const uint32_t *sizes[] = {t->in, t->out, t->total, t->aperture[0] != 0 ? t->aperture : t->in};
    char words[4][32];
    for (size_t i = 0; i < COUNT(words); i++) {
        snprintf(words[i], sizeof words[i], "%ux%u", sizes[i][0], sizes[i][1]);
    }
    const char *table = SANITIZED("plan", words[0], words[1], "--total", words[2], "--crop",
                                  words[3], "--fps=10000", "--param=IN_LINE_WIDTH=256", "--param",
                                  build[0], "--param", build[1])
                            ->out;
    cli_assert_holds(table, "lowest clock");
    return strtod(strstr(table, "lowest clock") + strlen("lowest clock"), NULL);
}

static void run_at(const char *const *build, const timing *t, double mhz, unsigned frames,
                   bool overflows) {
    char description[128];
    snprintf(description, sizeof description,
             "live IN_LINE_WIDTH=256 LINE_WIDTH=256 COEFF_SETS=2 %s %s", build[0],
             build == builds[0] ? "" : build[1]);
    rtl_batch *batch = axis_new(&top_vidscale_live, description, BENCH_VERILATOR, 0);
    const uint32_t period = (uint32_t)lround(1e6 / mhz);
    const uint32_t source_period = (uint32_t)lround(1e12 / FPS / t->total[0] / t->total[1]);
    for (unsigned i = 0; i < frames; i++) {
        bench_frame *frame = batch_add(batch, t->in[0], t->in[1], t->out[0], t->out[1]);
        frame->settings.crop.width = t->aperture[0];
        frame->settings.crop.height = t->aperture[1];
        *live_trial_of(frame) = (live_trial){.periods = {source_period, period, period},
                                             .hblank = t->total[0] - t->in[0],
                                             .vblank = t->total[1] - t->in[1],
                                             .heedless = true};
    }
    const bool passed = batch_run(batch) == BENCH_PASSED;
    if (overflows ? passed || strncmp(batch->error.text, "overflow ", 9) != 0 : !passed) {
        fail_msg("%s: %ux%u to %ux%u at %.2f MHz: %s", description, t->in[0], t->in[1], t->out[0],
                 t->out[1], mhz, passed ? "no overflow" : batch->error.text);
    }
    batch_free(batch);
}

static bool is_y_first(const char *const *build) {
    return strcmp(build[1], "VERTICAL_FIRST=1") == 0;
}

/* The plan leaves out the lines that 4:2:0 stores. A small aperture fits in them, and with y first
 * they even out the work on a picture that gets wider and lower. */
static bool stored_lines_help(const char *const *build, const timing *t) {
    const bool wider_and_lower = t->out[0] > t->in[0] && t->out[1] < t->in[1];
    return strcmp(build[0], "FORMAT=yuv420") == 0 &&
           (t->aperture[0] != 0 || (is_y_first(build) && wider_and_lower));
}

static void the_lowest_clock_works_and_a_tenth_less_overflows(void **state) {
    (void)state;
    static const timing timings[] = {
        {{200, 80}, {240, 100}, {240, 84}, {120, 40}}, {{240, 60}, {240, 60}, {256, 63}, {0}},
        {{240, 90}, {100, 40}, {300, 95}, {0}},        {{128, 30}, {256, 120}, {160, 33}, {0}},
        {{250, 80}, {60, 200}, {266, 86}, {0}},        {{60, 80}, {200, 30}, {80, 90}, {0}},
        {{256, 50}, {256, 52}, {400, 80}, {0}},        {{210, 60}, {216, 126}, {260, 64}, {0}},
    };
    for (size_t b = 0; b < builds_in_suite(); b++) {
        /* With y first, the FIFO between the scalers holds input too, so a shortfall shows later.
         */
        const unsigned frames = is_y_first(builds[b]) ? 3 * FRAMES : FRAMES;
        for (size_t i = 0; i < (suite_is_full() ? COUNT(timings) : 2); i++) {
            const double mhz = planned_mhz(builds[b], &timings[i]);
            run_at(builds[b], &timings[i], mhz, frames, false);
            if (!stored_lines_help(builds[b], &timings[i])) {
                run_at(builds[b], &timings[i], 0.9 * mhz, frames, true);
            }
        }
    }
}

/* The FIFO can hide a shortfall for some frames, so this takes many. */
static void the_lowest_clock_works_for_a_few_lines(void **state) {
    (void)state;
    static const timing timings[] = {{{64, 2}, {250, 2}, {80, 3}, {0}},
                                     {{240, 20}, {240, 2}, {256, 21}, {0}},
                                     {{240, 6}, {6, 60}, {256, 7}, {0}}};
    for (size_t b = 0; b < builds_in_suite(); b++) {
        for (size_t i = 0; i < COUNT(timings); i++) {
            run_at(builds[b], &timings[i], planned_mhz(builds[b], &timings[i]), 10 * FRAMES, false);
        }
    }
}

static void the_plan_says_when_a_frame_buffer_is_needed(void **state) {
    (void)state;
    cli_assert_holds(SANITIZED("plan", "1280x720", "1920x1080", "--total=1650x750")->out,
                     "frame buffer  not needed\n");
    cli_assert_holds(
        SANITIZED("plan", "1280x720", "1920x1080", "--total=1650x750", "--crop=640x360+320+180")
            ->out,
        "The work comes in 360 of the frame's 750 lines");
    cli_assert_holds(
        SANITIZED("plan", "1280x720", "1920x1080", "--total=1650x750", "--max-clock=100")->out,
        "needed, and a lower frame rate");
    cli_write("plan.json",
              SANITIZED("plan", "1920x1080", "3840x2160", "--total=2200x1125", "--json")->out);
    assert_string_equal(
        cli_succeeds("jq", WORDS("-cj", "[.pixel_clock_mhz, .needs_frame_buffer]", "plan.json"))
            ->out,
        "[148.5,true]");
}

static void the_plan_refuses_what_cannot_be(void **state) {
    (void)state;
    REFUSES("--total is missing", "plan", "64x48", "32x24", "--preset=live");
    REFUSES("at least 80x49", "plan", "64x48", "32x24", "--total=79x60");
    REFUSES("at least 80x49", "plan", "64x48", "32x24", "--total=90x48");
    REFUSES("only vidscale_live", "plan", "64x48", "32x24", "--total=90x60", "--preset=axi");
    REFUSES("makes no tiles", "plan", "64x48", "32x24", "--total=90x60", "--tiles=2x1");
    REFUSES("one pixel a clock", "plan", "64x48", "32x24", "--total=90x60", "--param=PPC=2");
    REFUSES("--max-clock 'nan'", "plan", "64x48", "32x24", "--total=90x60", "--max-clock=nan");
}

static void the_command_simulates_preset_live(void **state) {
    (void)state;
    cli_write("in.y4m", "YUV4MPEG2 W4 H2 F30:1 C422\nFRAME\n0zAk9~ !Pq3dE}7x");
    VIDSCALE("sim", "in.y4m", "live.y4m", "--size=10x5", "--preset=live", "--kernel=bilinear",
             "--param=TAPS=2", "--param=PHASES=4", "--simulator=icarus");
    VIDSCALE("model", "in.y4m", "bus.y4m", "--size=10x5", "--preset=yuv422", "--kernel=bilinear",
             "--param=TAPS=2", "--param=PHASES=4");
    assert_true(cli_same_files("live.y4m", "bus.y4m"));
    REFUSES("has no bypass", "sim", "in.y4m", "out.y4m", "--bypass", "--preset=live");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lowest_clock_works_and_a_tenth_less_overflows),
        cmocka_unit_test(the_lowest_clock_works_for_a_few_lines),
        cmocka_unit_test(the_plan_says_when_a_frame_buffer_is_needed),
        cmocka_unit_test(the_plan_refuses_what_cannot_be),
        cmocka_unit_test(the_command_simulates_preset_live),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
