/* `vidscale plan` with timings: its answers and its errors. test_display_full_plan_slack.c holds
 * the figures to the RTL. */
#include <stdio.h>
#include <string.h>

#include "tests/support/cli_run.h"

#define TINY "0.3 64 68 72 80 48 51 54 62"

/* Asserts that jq finds `claim` true of the plan in plan.json. */
static void assert_plan(const char *claim) {
    if (cli_run("jq", WORDS("-e", claim, "plan.json"))->status != 0) {
        fail_msg("%s\nis not true of\n%s", claim, cli_read("plan.json"));
    }
}

#define PLAN(...) cli_write("plan.json", VIDSCALE("plan", "--json", __VA_ARGS__)->out)

/* The source gains 480 - 1080 * 525 / 1125 = 24 of its lines, of which the two FIFOs hold about 2.
 * The core makes 1440 pixels in each of the display's lines, at 67.4 kHz. */
static void from_480p_to_1080p(void **state) {
    (void)state;
    PLAN("480p", "1080p");
    assert_plan(".works and .source.fps == 59.94 and .display.fps == 59.94");
    assert_plan(".window == {x: 240, y: 0, width: 1440, height: 1080}");
    assert_plan(".buffer_lines | . >= 21 and . <= 24");
    assert_plan(".slack_side == \"before\" and .slack_bits == .buffer_lines * 720 * 27");
    assert_plan(".lowest_clock_mhz | . > 97.1 and . < 99");
    /* Half of the six taps, and less than a line more. */
    assert_plan(".delay_lines[0] > 3 and .delay_lines[1] < 4");
    assert_plan(".least_slack | .buffer_lines == 0 and .display.v_back == 36");
    assert_plan("(.instantiation | capture(\"BUFFER_LINES *\\\\((?<n>[0-9]+)\").n | tonumber) == "
                ".buffer_lines");
}

static void the_offered_modeline_gives_the_offered_lines(void **state) {
    (void)state;
    PLAN("VGA", "1.2 160 176 184 200 96 106 108 112 -hsync -vsync", "--fit=stretch", "--fps=60");
    assert_plan(".needs_frame_buffer and .least_slack.buffer_lines <= 1");
    char line[256];
    snprintf(line, sizeof line, "%.200s",
             cli_succeeds("jq", WORDS("-j", ".least_slack.display.modeline", "plan.json"))->out);
    PLAN("VGA", line, "--fit=stretch");
    assert_plan(".works and .buffer_lines == .least_slack.buffer_lines");
    assert_plan(".display == .least_slack.display and .slack_side == \"after\"");
}

static void where_the_rates_differ_a_frame_buffer_is_needed(void **state) {
    (void)state;
    const char *table = SANITIZED("plan", "288p", TINY)->out;
    cli_assert_holds(table, "works         no: a frame buffer is needed: the source runs at 50.08");
    cli_assert_holds(table, "frame buffer  needed");
    assert_null(strstr(table, "vidscale_display #("));
    PLAN("0.248 64 68 72 80 48 51 54 62", "720p60");
    assert_plan(".needs_frame_buffer and .mode_that_follows == \"720p50\"");
    PLAN("0.248 64 68 72 80 48 51 54 62", "720p");
    assert_plan(".works and .display.fps == 50");
    PLAN("720p", "0.248 64 68 72 80 48 51 54 62");
    assert_plan(".source.fps == 50");
}

static void fps_gives_the_rate_or_must_agree_with_it(void **state) {
    (void)state;
    PLAN("240p", "1080p", "--fps=60.5");
    assert_plan(".source.fps == 60.5 and .needs_frame_buffer");
    PLAN("SVGA60", TINY, "--fps=60");
    assert_plan(".source.fps == 60.317");
    PLAN(TINY, TINY, "--fps=60.48");
    REFUSES("--fps 60.5 contradicts", "plan", "240p60.1", "1080p", "--fps=60.5");
    REFUSES("timing: it has 60.48", "plan", TINY, TINY, "--fps=60");
}

static void a_plan_from_sizes_says_that_it_is_not_for_a_display(void **state) {
    (void)state;
    cli_assert_holds(VIDSCALE("plan", "1080p", "800x480")->out, "does not hold for a display");
    cli_assert_holds(VIDSCALE("plan", "64x48", "80x60", "--total=80x62", "--max-clock=0.01")->out,
                     "does not hold for a display");
    PLAN("720x480", "1440x1080", "--preset=fixed");
    assert_plan(".holds_for_a_display == false");
}

static void a_size_and_its_blanking_can_be_planned_for_a_display(void **state) {
    (void)state;
    cli_assert_holds(VIDSCALE("plan", "720x480", "1440x1080", "--total=858x525")->out,
                     "This does not hold for a display");
    PLAN("72x48", "640x480", "--total=86x53", "--display-timing=VGA");
    assert_plan(".works and .window.height == 427");
    PLAN("72x48", "480x480", "--total=86x53", "--display-timing=VGA");
    assert_plan(".works and .window == {x: 80, y: 0, width: 480, height: 480}");
    cli_assert_holds(SANITIZED("plan", "64x48", "80x60", "--source-timing", TINY)->err,
                     "does not hold for a display with another");
    cli_assert_holds(VIDSCALE("plan", "720p", "720p")->out, "vidscale_display #(");
    cli_assert_holds(VIDSCALE("plan", "720p", "720p", "--param=PPC=2")->out, "vidscale_axi #(");
    cli_assert_holds(VIDSCALE("plan", "720p", "1920x1080")->out, "vidscale_axi #(");
}

static void a_job_that_cannot_work_says_why(void **state) {
    (void)state;
    cli_assert_holds(SANITIZED("plan", TINY, TINY, "--param=IN_LINE_WIDTH=63")->out,
                     "no: the source is 64 pixels wide, and IN_LINE_WIDTH is 63");
    cli_assert_holds(VIDSCALE("plan", "20.1 64 68 72 80 4096 4100 4104 4150", TINY)->out,
                     "no: the source has 4096 lines");
    cli_assert_holds(VIDSCALE("plan", "240p", "VGA", "--param=BUFFER_LINES=0", "--fit=cover",
                              "--param=ASPECT_X=1", "--param=ASPECT_Y=1")
                         ->out,
                     "no: BUFFER_LINES=0 overflows at any clk");
    cli_assert_holds(SANITIZED("plan", TINY, TINY, "--max-clock=0.1")->out,
                     "no: the lowest clock is over the 0.1 MHz of --max-clock");
    cli_assert_holds(VIDSCALE("plan", "2.87 400 420 440 460 100 101 102 104",
                              "3.164 500 504 508 512 100 101 102 103", "--fit=stretch")
                         ->out,
                     "The vertical blanking is too short");
}

static void what_cannot_be_planned_is_refused(void **state) {
    (void)state;
    REFUSES("or a timing, such as 480p", "plan", "481p", "1080p");
    REFUSES("no common mode has that size, so give a modeline", "plan", "480p", "1024x600@60");
    REFUSES("DoubleScan", "plan", TINY " doublescan", "1080p");
    REFUSES("only whole frames", "plan", "480p", "1080i");
    REFUSES("modeline has an empty porch, but H_FRONT", "plan", TINY,
            "0.3 64 64 72 80 48 51 54 62");
    REFUSES("IN_LINE_WIDTH must be from 2 to 8192", "plan", "9000x48", "VGA");
    REFUSES("--crop: vidscale_display has no such", "plan", "480p", "720p", "--crop=8x8");
    REFUSES("--param V_BACK: the display's timing", "plan", "480p", "720p", "--param=V_BACK=9");
    REFUSES("has no display timing", "plan", "480p", "720p", "--preset=live");
    REFUSES("--fps 50 contradicts", "plan", "480p", "720p", "--fps=50");
    REFUSES("--total: the source's timing gives", "plan", "480p", "720p", "--total=900x600");
    REFUSES("--source-timing is for 720x480", "plan", "640x480", "720p", "--source-timing=480p");
    REFUSES("neither that nor a window", "plan", "480p", "100x100", "--display-timing=720p");
    REFUSES("since --source-timing is given", "plan", "480p", "720p", "--source-timing=480p");
    REFUSES("must both be 0", "plan", "480p", "720p", "--param=ASPECT_X=16");
}

static void what_the_module_does_otherwise_is_noted(void **state) {
    (void)state;
    cli_assert_holds(SANITIZED("plan", TINY, TINY " -hsync +vsync")->err, "invert out_vsync");
    cli_assert_holds(VIDSCALE("plan", "240p", "240p", "--param=SYNC_HIGH=1")->out,
                     ".SYNC_HIGH    (1)");
    cli_assert_holds(VIDSCALE("plan", TINY, "288p")->err, "takes the display's pixels as square");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_480p_to_1080p),
        cmocka_unit_test(the_offered_modeline_gives_the_offered_lines),
        cmocka_unit_test(where_the_rates_differ_a_frame_buffer_is_needed),
        cmocka_unit_test(fps_gives_the_rate_or_must_agree_with_it),
        cmocka_unit_test(a_plan_from_sizes_says_that_it_is_not_for_a_display),
        cmocka_unit_test(a_size_and_its_blanking_can_be_planned_for_a_display),
        cmocka_unit_test(a_job_that_cannot_work_says_why),
        cmocka_unit_test(what_cannot_be_planned_is_refused),
        cmocka_unit_test(what_the_module_does_otherwise_is_noted),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
