/* Video text is played as it is: with its idle clocks, and with --in-size its ragged lines, of
 * which each repair is named. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "os/memory.h"
#include "tests/support/axis_batch.h"
#include "tests/support/seeded.h"

#define GRAY "# vidscale depth=8 format=gray\n"

/* Writes grey video text from a word for each row: a hex value, after V for both syncs, v for vsync
 * alone, or H for hsync. A dot is an idle clock. The first word is on row 2. */
static void write_text(const char *path, const char *words) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(GRAY, file);
    for (const char *word = words; *word != '\0'; word += strspn(word, " ")) {
        const char *value = word + strspn(word, "VvH");
        if (*word == '.') {
            fputs("0 0 0 xx xx xx\n", file);
        } else {
            fprintf(file, "1 %d %d %.2s %.2s %.2s\n", *word == 'V' || *word == 'v',
                    *word == 'V' || *word == 'H', value, value, value);
        }
        word += strcspn(word, " ");
    }
    assert_int_equal(fclose(file), 0);
}

/* Frames of 3x2, with each kind of fault once. */
static const char capture[] = "01 H02 03 "                          /* rows 2 to 4 */
                              "V10 11 . H13 14 15 16 17 "           /* 5 to 12 */
                              "v20 21 22 "                          /* 13 to 15 */
                              "V30 31 32 H33 34 35 H36 H37 38 . . " /* 16 to 26 */
                              "V40 41 42 H43 44 45 "                /* 27 to 32 */
                              "V50 51";
static const char repaired[] = "V10 11 11 H13 14 15 V20 21 22 H22 22 22 V30 31 32 H33 34 35 "
                               "V40 41 42 H43 44 45 V50 51 51 H51 51 51";
static const char repairs[] =
    "repair at row 2: before the first vsync; 3 pixels dropped\n"
    "repair at row 5: frame 0, line 0: short; 1 pixel filled\n"
    "repair at row 8: frame 0, line 1: long; 2 pixels dropped\n"
    "repair at row 16: frame 1, line 1: missing, since vsync came early; 3 pixels filled\n"
    "repair at row 22: frame 2, lines 2 to 3: past the frame's end; 3 pixels dropped\n"
    "repair at row 34: frame 4, lines 0 to 1: cut off where the capture ends; 4 pixels filled by "
    "the bench\n";

static int set_up(void **state) {
    const int failed = cli_enter_folder(state);
    write_text("capture.txt", capture);
    write_text("repaired.txt", repaired);
    return failed;
}

static void the_model_repairs_it_and_says_how(void **state) {
    (void)state;
    assert_string_equal(
        SANITIZED("model", "capture.txt", "out.txt", "--in-size=3x2", "--bypass")->err, repairs);
    assert_true(cli_same_files("out.txt", "repaired.txt"));
}

/* The RTL gets all 30 pixels, and the 3 that end the last frame. */
static void plays_as_it_is(const char *preset, const char *param, const char *simulator) {
    VIDSCALE("model", "repaired.txt", "model.txt", "--size=5x3", preset, param);
    const char *said = SANITIZED("sim", "capture.txt", "rtl.txt", "--in-size=3x2", "--size=5x3",
                                 "--stall=30", "--report=report.json", preset, param, simulator)
                           ->out;
    cli_assert_holds(said, "5 frames: 75 pixels checked, 0 mismatches");
    assert_string_equal(strchr(said, '\n') + 1, repairs);
    assert_true(cli_same_files("rtl.txt", "model.txt"));
    cli_succeeds("jq", WORDS("-e",
                             ".input_pixels == 33 and (.repairs | length == 6 and .[2] == {kind: "
                             "\"long_line\", row: 8, frame: 0, line: 1, lines: 1, pixels: 2})",
                             "report.json"));
}

static void xy_scaler_plays_it(void **state) {
    (void)state;
    plays_as_it_is("--preset=lanczos2", "--param=TAPS=2", "--simulator=icarus");
}

static void the_bus_tops_play_it(void **state) {
    (void)state;
    plays_as_it_is("--preset=axi", "--param=TAPS=2", "--simulator=icarus");
    plays_as_it_is("--preset=axis", "--param=PPC=2", "--simulator=icarus");
    plays_as_it_is("--preset=fixed", "--kernel=bilinear", "--simulator=icarus");
}

static void lines_that_are_wrong_alike_are_one_repair(void **state) {
    (void)state;
    write_text("wide.txt", "V01 02 03 H04 05 06 H07 08 09 0A");
    assert_string_equal(VIDSCALE("model", "wide.txt", "out.txt", "--in-size=2x3", "--bypass")->err,
                        "repair at row 2: frame 0, lines 0 to 1: long; 1 pixel dropped in each\n"
                        "repair at row 8: frame 0, line 2: long; 2 pixels dropped\n");
    assert_string_equal(
        VIDSCALE("model", "repaired.txt", "out.txt", "--in-size=3x2", "--bypass")->err,
        "the capture needed no repair\n");
}

/* The bench holds the RTL to the model, so it is enough that each passes. */
static void any_stream_of_syncs_is_played(void **state) {
    (void)state;
    static const char *const presets[] = {"--preset=lanczos2", "--preset=axi", "--preset=fixed"};
    seeded_start();
    for (size_t i = 0; i < sizeof presets / sizeof *presets; i++) {
        FILE *file = fopen("random.txt", "w");
        assert_non_null(file);
        for (unsigned row = 0; row < 400; row++) {
            fprintf(file, "%d %d %d %02X %02X %02X\n", row == 9 || seeded(0, 9) != 0,
                    row == 9 || seeded(0, 15) == 0, seeded(0, 3) == 0, seeded(0, 255),
                    seeded(0, 255), seeded(0, 255));
        }
        assert_int_equal(fclose(file), 0);
        SANITIZED("sim", "random.txt", "rtl.txt", "--in-size=4x3", "--size=5x2", "--stall=20",
                  "--simulator=icarus", presets[i]);
        VIDSCALE("model", "random.txt", "model.txt", "--in-size=4x3", "--size=5x2", presets[i]);
        assert_true(cli_same_files("rtl.txt", "model.txt"));
    }
}

/* An analyser's memory holds far less than a frame. */
static void a_few_pixels_of_a_large_frame_are_played(void **state) {
    (void)state;
    write_text("brief.txt", "V01 02 03");
    VIDSCALE("sim", "brief.txt", "rtl.txt", "--in-size=40x30", "--size=1x1", "--kernel=nearest",
             "--preset=lanczos2", "--simulator=icarus", "--report=report.json");
    assert_string_equal(cli_read("rtl.txt"), GRAY "1 1 1 03 03 03\n");
    cli_succeeds("jq", WORDS("-e", ".input_pixels == 3 + 28 + 40", "report.json"));
}

static void what_cannot_be_played_is_refused(void **state) {
    (void)state;
    cli_write_noise("in.ppm", 4, 4, 1);
    write_text("no_frame.txt", "01 H02");
    REFUSES("give 'vidscale sim' --in-size WxH", "sim", "capture.txt", "out.txt", "--size=4x4");
    REFUSES("is for video text", "sim", "in.ppm", "out.ppm", "--in-size=4x4", "--size=4x4");
    REFUSES("no frame starts", "sim", "no_frame.txt", "out.txt", "--in-size=3x2", "--size=4x4");
    REFUSES("not for streamScaler", "sim", "capture.txt", "out.txt", "--in-size=3x2", "--size=4x4",
            "--preset=bilinear-gray10");
    REFUSES("--tiles would cut up", "sim", "capture.txt", "out.txt", "--in-size=3x2", "--size=4x4",
            "--tiles=2x1");
    REFUSES("cannot check a build with TIMEOUT", "sim", "capture.txt", "out.txt", "--in-size=3x2",
            "--size=4x4", "--param=TIMEOUT=100");
    REFUSES("from 1 to 65535", "sim", "capture.txt", "out.txt", "--in-size=0x2", "--size=4x4");
}

#define IN_100_MB(...)                                                                             \
    cli_run("sh", WORDS("-c", "ulimit -v 100000 && exec \"$0\" \"$@\"", cli_command, __VA_ARGS__))

/* The limit on memory is a guard: a command that took no notice would fill 8 GB. */
static void an_absurd_size_is_refused_before_it_takes_memory(void **state) {
    (void)state;
    static const char *const commands[] = {"model", "sim"};
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        const cli_result *result =
            IN_100_MB(commands[i], "capture.txt", "out.txt", "--in-size=65535x65535", "--size=4x4");
        cli_assert_holds(result->err, "--in-size 65535x65535 is too large");
        cli_assert_holds(result->err, "takes 8590 MB, and there are 102 MB");
        assert_int_equal(result->status, 2);
    }
}

static void with_no_limit_the_memory_is_the_machines(void **state) {
    (void)state;
    const uint64_t pages = strtoull(cli_succeeds("getconf", WORDS("_PHYS_PAGES"))->out, NULL, 10);
    const uint64_t page = strtoull(cli_succeeds("getconf", WORDS("PAGESIZE"))->out, NULL, 10);
    assert_int_equal(memory_bytes(), pages * page);
}

static void a_size_that_memory_holds_is_played(void **state) {
    (void)state;
    VIDSCALE("model", "capture.txt", "out.txt", "--in-size=65535x2", "--size=4x4");
    VIDSCALE("model", "capture.txt", "out.txt", "--in-size=8200x8200", "--size=4x4",
             "--kernel=nearest");
    /* In RGB this would take 150 MB. */
    write_text("grey.txt", "V80");
    const cli_result *grey = IN_100_MB("model", "grey.txt", "out.txt", "--in-size=5000x5000",
                                       "--size=4x4", "--kernel=nearest");
    assert_int_equal(grey->status, 0);
}

#define TIMED(preset)                                                                              \
    "gaps.txt", "out.txt", "--size=4x2", (preset), "--param=TAPS=2", "--param=TIMEOUT=4"

static void a_gap_that_may_time_out_is_named(void **state) {
    (void)state;
    write_text("gaps.txt", "V01 02 03 04 H05 06 07 08 V11 12 13 14 H15 . . . . 16 17 18");
    cli_assert_holds(
        VIDSCALE("model", TIMED("--preset=lanczos2"))->err,
        "note: gaps.txt: frame 1: pixel 1,1 comes after 4 idle clocks, so TIMEOUT=4 may end");
    const cli_result *result =
        cli_run(cli_command, WORDS("sim", TIMED("--preset=lanczos2"), "--simulator=icarus"));
    cli_assert_holds(result->err, "pixel 1,1 comes after 4 idle clocks");
    assert_int_equal(result->status, 1);

    /* The gaps before the pixels of one beat add up. */
    write_text("gaps.txt", "V01 02 . . 03 . . 04 H05 06 07 08");
    assert_null(strstr(VIDSCALE("model", TIMED("--preset=axis"))->err, "idle clocks"));
    cli_assert_holds(VIDSCALE("model", TIMED("--preset=axis"), "--param=PPC=2")->err,
                     "pixel 2,0 comes after 4 idle clocks");
}

/* The scaler sets a frame up after its first pixel, and those clocks do not count. */
static void a_long_gap_while_the_scaler_is_busy_is_played(void **state) {
    (void)state;
    write_text("gaps.txt", "V01 . . . . . 02 03 04 H05 06 07 08");
    cli_assert_holds(SANITIZED("sim", TIMED("--preset=lanczos2"), "--simulator=icarus")->out,
                     "1 frame: 8 pixels checked, 0 mismatches");
}

static void shorter_gaps_and_those_between_frames_are_played(void **state) {
    (void)state;
    write_text("gaps.txt",
               ". . . . . V01 . . . 02 . . . 03 . . . 04 . . . H05 . . . 06 . . . 07 . . . 08 "
               ". . . . . V11 12 13 14 H15 16 17 18");
    cli_assert_holds(SANITIZED("sim", TIMED("--preset=lanczos2"), "--simulator=icarus")->out,
                     "2 frames: 16 pixels checked, 0 mismatches");
}

static void stalls_that_time_out_are_named(void **state) {
    (void)state;
    write_text("gaps.txt", "V01 22 43 64 H85 A6 C7 E8");
    const cli_result *result = cli_run(
        cli_command, WORDS("sim", TIMED("--preset=lanczos2"), "--simulator=icarus", "--stall=95"));
    cli_assert_holds(result->err,
                     "--stall may have held the input back for the 4 clocks of TIMEOUT");
    assert_int_equal(result->status, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_model_repairs_it_and_says_how),
        cmocka_unit_test(xy_scaler_plays_it),
        cmocka_unit_test(lines_that_are_wrong_alike_are_one_repair),
        cmocka_unit_test(what_cannot_be_played_is_refused),
        cmocka_unit_test(an_absurd_size_is_refused_before_it_takes_memory),
        cmocka_unit_test(with_no_limit_the_memory_is_the_machines),
        cmocka_unit_test(a_size_that_memory_holds_is_played),
        cmocka_unit_test(a_gap_that_may_time_out_is_named),
        cmocka_unit_test(a_long_gap_while_the_scaler_is_busy_is_played),
        cmocka_unit_test(shorter_gaps_and_those_between_frames_are_played),
        cmocka_unit_test(stalls_that_time_out_are_named),

    };
    const struct CMUnitTest slow_tests[] = {
        cmocka_unit_test(a_few_pixels_of_a_large_frame_are_played),
        cmocka_unit_test(the_bus_tops_play_it),
        cmocka_unit_test(any_stream_of_syncs_is_played),
    };
    return cmocka_run_group_tests(tests, set_up, cli_leave_folder) +
           (suite_is_full() ? cmocka_run_group_tests(slow_tests, set_up, cli_leave_folder) : 0);
}
