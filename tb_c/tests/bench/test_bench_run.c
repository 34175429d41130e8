/* What a run does besides checking pixels: totals, seeds, callbacks, waveforms and the cache. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "tests/support/axis_batch.h"
#include "tests/support/rtl_copy.h"

static rtl_batch *small_batch(bench_simulator simulator, unsigned stall_percent) {
    rtl_batch *batch = batch_new("lanczos2", simulator, stall_percent);
    batch_add(batch, 8, 6, 10, 5);
    return batch;
}

/* Frees the batch. */
static uint64_t clocks_of(rtl_batch *batch) {
    batch_passes(batch);
    const uint64_t clocks = batch->result.clocks;
    batch_free(batch);
    return clocks;
}

/* Frees the batch. */
static void assert_not_run(rtl_batch *batch, const char *cause) {
    assert_int_equal(batch_run(batch), BENCH_NOT_RUN);
    cli_assert_holds(batch->error.text, cause);
    batch_free(batch);
}

static void a_seed_gives_the_same_clocks_in_both_simulators(void **state) {
    (void)state;
    const uint64_t clocks = clocks_of(small_batch(BENCH_VERILATOR, 90));
    assert_int_equal(clocks_of(small_batch(BENCH_ICARUS, 90)), clocks);
    assert_true(clocks > 2 * clocks_of(small_batch(BENCH_VERILATOR, 0)));
    rtl_batch *other = small_batch(BENCH_VERILATOR, 90);
    other->job.seed++;
    assert_int_not_equal(clocks_of(other), clocks);
}

static void idle_counts_become_clocks(void **state) {
    (void)state;
    uint64_t clocks[2];
    for (uint32_t i = 0; i < 2; i++) {
        /* What comes before the first pixel does not count. */
        const uint32_t idle[8 * 6] = {[0] = 10 + 50 * i, [47] = 1000 + 234 * i};
        rtl_batch *batch = small_batch(BENCH_VERILATOR, 0);
        batch->frames[0].idle = idle;
        clocks[i] = clocks_of(batch);
    }
    assert_int_equal(clocks[1] - clocks[0], 234);
}

static void grey_and_one_bit_pictures_keep_their_kind(void **state) {
    (void)state;
    rtl_batch *batch = batch_new("lanczos2", BENCH_ICARUS, 0);
    batch->format = VIDSCALE_GRAY;
    batch->depth = 1;
    const bench_frame *frame = batch_add(batch, 7, 7, 12, 12);
    batch_passes(batch);
    vidscale_picture expected;
    assert_true(
        design_model(&batch->design, &frame->settings, frame->picture, &expected, &batch->error));
    assert_true(expected.format == VIDSCALE_GRAY && expected.depth == 1);
    io_assert_same(&batch->outputs[0], &expected);
    vidscale_picture_free(&expected);
    batch_free(batch);
}

static bench_source_status failing_source(void *context, bench_frame *frame,
                                          vidscale_error *error) {
    (void)context;
    (void)frame;
    vidscale_fail(error, "cannot read");
    return BENCH_SOURCE_FAILED;
}

static bool failing_sink(void *context, const vidscale_picture *picture, vidscale_error *error) {
    (void)context;
    (void)picture;
    return vidscale_fail(error, "cannot write");
}

static void bad_usage_is_not_blamed_on_the_rtl(void **state) {
    (void)state;
    rtl_batch *batch = small_batch(BENCH_VERILATOR, 0);
    batch->job.source = failing_source;
    assert_not_run(batch, "cannot read");

    batch = small_batch(BENCH_ICARUS, 0);
    batch->job.sink = failing_sink;
    assert_not_run(batch, "cannot write");

    batch = small_batch(BENCH_ICARUS, 0);
    batch->job.waves = "waves.txt";
    assert_not_run(batch, "waves.txt: a waveform file must end in .vcd or .fst");

    batch = small_batch(BENCH_ICARUS, 0);
    batch_trial(&batch->frames[0], 12);
    assert_not_run(batch, "a trial of 12 bytes, and those of xy_scaler have 0");

    assert_not_run(small_batch(BENCH_ICARUS, 100), "0 to 99");
}

static void a_missing_tool_is_named(void **state) {
    (void)state;
    char path[8192];
    snprintf(path, sizeof path, "%s", getenv("PATH"));
    rtl_batch *batch = small_batch(BENCH_ICARUS, 0);
    setenv("PATH", "/nonexistent", 1);
    const bench_outcome outcome = batch_run(batch);
    setenv("PATH", path, 1);
    assert_int_equal(outcome, BENCH_NOT_RUN);
    cli_assert_holds(batch->error.text, "cc failed: it is not installed; run 'make setup'");
    batch_free(batch);
}

/* A command that lies in PREFIX/bin takes its shells from PREFIX/share/vidscale. */
static void a_shell_and_a_bench_that_disagree_are_named(void **state) {
    (void)state;
    static const char install[] =
        "mkdir -p bin share/vidscale caches \"$1/cache\" && cp \"$2\" bin && "
        "ln -s \"$1/cache\" caches/vidscale && cd share/vidscale && "
        "ln -s \"$0/rtl\" \"$0/tb_c\" . && cp -r \"$0/sim\" . && "
        "sed -i 's/IN_WORDS = 7/IN_WORDS = 40/' sim/shells/xy_scaler_shell.sv";
    static const char simulate[] = "XDG_CACHE_HOME=$PWD/caches bin/vidscale sim in.ppm out.ppm "
                                   "--size 4x4 --preset lanczos2 --simulator icarus";
    cli_succeeds("sh", WORDS("-c", install, VIDSCALE_ROOT, VIDSCALE_BUILD, cli_command));
    cli_write_noise("in.ppm", 6, 6, 1);
    const cli_result *run = cli_run("sh", WORDS("-c", simulate));
    assert_int_equal(run->status, BENCH_NOT_RUN);
    cli_assert_holds(run->err, "xy_scaler_shell has 40 words of inputs and 4 of outputs, "
                               "but its bench has 7 and 4");
}

#define CORE_GROUPS "*\n-Input\n-Frame\n-Framer\n-X scaler\n-Y scaler\n-Output\n"

/* The layout keeps a group only if the dump has all its signals. A * sets the zoom. */
static void assert_groups(const char *vcd, const char *groups) {
    static const char list[] =
        "awk -f \"$0/scripts/fit_layout.awk\" \"$1\" \"$0/sim/stages.gtkw\" | "
        "grep -o -e '^-.*' -e '^[*]' | uniq";
    assert_string_equal(cli_succeeds("sh", WORDS("-c", list, VIDSCALE_ROOT, vcd))->out, groups);
}

static void waveforms_show_the_pins(void **state) {
    (void)state;
    static const struct {
        bench_simulator simulator;
        const char *file;
    } runs[] = {{BENCH_ICARUS, "my waves.vcd"},
                {BENCH_ICARUS, "icarus.fst"},
                {BENCH_VERILATOR, "verilator.fst"}};
    for (size_t i = 0; i < COUNT(runs); i++) {
        /* Tracing needs a run-time library of its own, which takes long to build. */
        if (runs[i].simulator == BENCH_VERILATOR && !suite_is_full()) {
            continue;
        }
        rtl_batch *batch = small_batch(runs[i].simulator, 0);
        batch->job.waves = runs[i].file;
        clocks_of(batch);
        const char *text = runs[i].file;
        if (strstr(text, ".fst") != NULL) {
            text = "converted.vcd";
            cli_succeeds("fst2vcd", WORDS("-f", runs[i].file, "-o", text));
        }
        cli_succeeds("grep", WORDS("-q", "pixout_val", text));
        cli_succeeds("grep", WORDS("-qx", "#1005", text));
        assert_groups(text, CORE_GROUPS);
    }
}

static void the_layout_fits_every_presets_top(void **state) {
    (void)state;
    static const char *const tops[][2] = {
        {"vidscale_axi", CORE_GROUPS},
        {"vidscale_live", CORE_GROUPS},
        {"streamScaler", "*\n-Input\n-Fill control\n-Read control\n-Blend control\n-Output\n"},
        {"xga_to_wvga", "*\n-Input\n-X scaler\n-Y scaler\n-Output\n"},
    };
    for (size_t i = 0; i < COUNT(tops); i++) {
        char shell[256];
        snprintf(shell, sizeof shell,
                 "module idle_shell; %s dut ();\n"
                 "initial begin $dumpfile(\"idle.vcd\"); $dumpvars; end endmodule\n",
                 tops[i][0]);
        cli_write("idle.v", shell);
        cli_succeeds("sh",
                     WORDS("-c", "iverilog -s idle_shell idle.v \"$0\"/rtl/*/*.v && vvp a.out",
                           VIDSCALE_ROOT));
        assert_groups("idle.vcd", tops[i][1]);
    }
}

static unsigned builds_needed(void) {
    rtl_batch *batch = small_batch(BENCH_ICARUS, 0);
    batch_passes(batch);
    const unsigned builds = batch->builds;
    batch_free(batch);
    return builds;
}

static void the_cache_goes_by_content(void **state) {
    (void)state;
    builds_needed();
    rtl_copy_use();
    assert_int_equal(builds_needed(), 0);

    char never_seen[96];
    snprintf(never_seen, sizeof never_seen, "endmodule // %ld %lld", (long)getpid(),
             (long long)time(NULL));
    rtl_copy_edit("top/xy_scaler.v", "endmodule", never_seen);
    assert_int_equal(builds_needed(), 1);
    assert_int_equal(builds_needed(), 0);

    rtl_copy_edit("top/xy_scaler.v", "endmodule", "wire; endmodule");
    assert_not_run(small_batch(BENCH_ICARUS, 0), "iverilog failed: top/xy_scaler.v:");
    assert_not_run(small_batch(BENCH_VERILATOR, 0), "verilator failed: %Error: top/xy_scaler.v:");
    unsetenv("VIDSCALE_RTL");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_same_clocks_in_both_simulators),
        cmocka_unit_test(idle_counts_become_clocks),
        cmocka_unit_test(grey_and_one_bit_pictures_keep_their_kind),
        cmocka_unit_test(bad_usage_is_not_blamed_on_the_rtl),
        cmocka_unit_test(a_missing_tool_is_named),
        cmocka_unit_test(a_shell_and_a_bench_that_disagree_are_named),
        cmocka_unit_test(waveforms_show_the_pins),
        cmocka_unit_test(the_layout_fits_every_presets_top),
        cmocka_unit_test(the_cache_goes_by_content),
    };
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
