/* The `error` pin of vidscale_fixed: one clock for each bad line or frame, and for a time-out.
 * test_rtl_faults.c tries it on random faults and resets. */
#include "tests/support/fixed_batch.h"
#include "tests/support/raw_beats.h"

#define WIDTH 6
#define HEIGHT 4
#define SMALL FIXED(6, 4, 8, 3) " FORMAT=gray KERNEL=bilinear"

#define LINES(...) ((const size_t[]){__VA_ARGS__, 0})

static rtl_batch *new_batch(const char *description) {
    raw_forget();
    return axis_new(&top_vidscale_fixed, description, BENCH_ICARUS, 0);
}

/* Appends a frame with lines of these lengths, which end with 0. */
static void append_lines(rtl_batch *batch, const size_t *lengths) {
    for (size_t y = 0; lengths[y] != 0; y++) {
        vidscale_beat *line = raw_append(batch, fixed_mode(batch), lengths[y]);
        line->vsync = y == 0;
        for (size_t x = 1; x < lengths[y]; x++) {
            line[x].hsync = false;
        }
    }
}

static axis_trial *send(rtl_batch *batch, uint32_t errors, uint32_t pulses) {
    axis_trial *trial = axis_trial_of(raw_send(batch));
    *trial = (axis_trial){.errors = errors, .error_pulses = pulses};
    return trial;
}

static void each_bad_line_or_frame_is_one_pulse(void **state) {
    (void)state;
    rtl_batch *batch = new_batch(SMALL " TIMEOUT=40");
    append_lines(batch, LINES(WIDTH, 3, WIDTH, 1));
    send(batch, EVENT(EARLY_EOL), 2);
    append_lines(batch, LINES(WIDTH + 1, WIDTH + 9, WIDTH, WIDTH + 2));
    send(batch, EVENT(LATE_EOL), 3);
    append_lines(batch, LINES(WIDTH));
    append_lines(batch, LINES(WIDTH, WIDTH, WIDTH, WIDTH));
    send(batch, EVENT(EARLY_SOF), 1);
    append_lines(batch, LINES(WIDTH, WIDTH, WIDTH, WIDTH, WIDTH, 2));
    send(batch, EVENT(LATE_SOF), 2);

    /* The source dies halfway, so the end of the output is the last pixel that came. */
    const vidscale_beat *half = raw_append(batch, fixed_mode(batch), WIDTH * HEIGHT / 2);
    send(batch, EVENT(TIMEOUT), 1)->cut_off = true;
    fixed_add(batch);
    batch_passes(batch);
    assert_int_equal(batch->received, 7);
    const vidscale_plane *cut = &batch->outputs[5].planes[0];
    assert_int_equal(cut->samples[cut->width * cut->height - 1],
                     half[WIDTH * HEIGHT / 2 - 1].samples[0]);
    batch_free(batch);
}

static void the_bench_counts_the_pulses(void **state) {
    (void)state;
    static const struct {
        size_t second_line;
        uint32_t errors, pulses;
        const char *complaint;
    } wrong[] = {
        {3, 0, 0, "without a cause"},
        {WIDTH, EVENT(EARLY_EOL), 1, "were not raised"},
        {3, EVENT(EARLY_EOL), 2, "error was high for 1 clocks, not 2"},
    };
    for (size_t i = 0; i < COUNT(wrong); i++) {
        rtl_batch *batch = new_batch(SMALL " TIMEOUT=40");
        append_lines(batch, LINES(WIDTH, wrong[i].second_line, WIDTH, WIDTH));
        send(batch, wrong[i].errors, wrong[i].pulses);
        assert_int_equal(batch_run(batch), BENCH_RTL_FAILED);
        cli_assert_holds(batch->error.text, wrong[i].complaint);
        batch_free(batch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bad_line_or_frame_is_one_pulse),
        cmocka_unit_test(the_bench_counts_the_pulses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
