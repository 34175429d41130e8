/* Fills a batch with frames, runs it in the bench, and asserts on the outcome. */
#include "rtl_batch.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "design/top.h"
#include "io/presets.h"
#include "seeded.h"

/* The environment variable TEST_ONLY picks tests by name, with * and ? as in the shell. */
__attribute__((constructor)) static void pick_tests(void) {
    cmocka_set_test_filter(getenv("TEST_ONLY"));
}

static bench_source_status give(void *context, bench_frame *frame, vidscale_error *error) {
    (void)error;
    rtl_batch *batch = context;
    if (batch->sent == batch->count) {
        return BENCH_SOURCE_END;
    }
    *frame = batch->frames[batch->sent++];
    return BENCH_SOURCE_READY;
}

static size_t pixels(const vidscale_picture *picture) {
    return (size_t)picture->width * picture->height;
}

static size_t samples(const vidscale_plane *plane) {
    return (size_t)plane->width * plane->height;
}

static bool keep(void *context, const vidscale_picture *picture, vidscale_error *error) {
    rtl_batch *batch = context;
    if (batch->received++ >= BATCH_MAX_FRAMES) {
        return true;
    }
    vidscale_picture *copy = &batch->outputs[batch->received - 1];
    assert_true(vidscale_picture_create(copy, picture->width, picture->height, picture->format,
                                        picture->depth, error));
    for (unsigned i = 0; i < vidscale_format_planes(picture->format); i++) {
        memcpy(copy->planes[i].samples, picture->planes[i].samples,
               samples(&picture->planes[i]) * sizeof(uint16_t));
    }
    return true;
}

static void count_build(void *context) {
    ((rtl_batch *)context)->builds++;
}

rtl_batch *batch_new(const char *description, bench_simulator simulator, unsigned stall_percent) {
    return batch_new_as(NULL, description, simulator, stall_percent);
}

rtl_batch *batch_new_as(const design_top *top, const char *description, bench_simulator simulator,
                        unsigned stall_percent) {
    rtl_batch *batch = calloc(1, sizeof *batch);
    assert_non_null(batch);
    char words[256];
    snprintf(words, sizeof words, "%s", description);
    char *rest = NULL;
    bool done = design_from_preset(&batch->design, strtok_r(words, " ", &rest), &batch->error);
    batch->design.top = top != NULL ? top : batch->design.top;
    for (const char *word = NULL; done && (word = strtok_r(NULL, " ", &rest)) != NULL;) {
        done = design_set(&batch->design, word, &batch->error);
    }
    if (!done) {
        fail_msg("%s", batch->error.text);
    }
    batch->job = (bench_job){.simulator = simulator,
                             .stall_percent = stall_percent,
                             .seed = suite_seed(),
                             .context = batch,
                             .source = give,
                             .sink = keep,
                             .building = count_build};
    batch->description = description;
    batch->format = VIDSCALE_RGB;
    batch->depth = batch->design.top->traits(&batch->design).depth;
    batch->random_state = batch->job.seed + stall_percent;
    for (const char *letter = description; *letter != '\0'; letter++) {
        batch->random_state = batch->random_state * 31 + (unsigned char)*letter;
    }
    return batch;
}

void batch_free(rtl_batch *batch) {
    for (size_t i = 0; i < BATCH_MAX_FRAMES; i++) {
        free((void *)batch->frames[i].trial);
        vidscale_picture_free(&batch->inputs[i]);
        vidscale_picture_free(&batch->outputs[i]);
    }
    free(batch);
}

uint32_t batch_random(rtl_batch *batch, uint32_t low, uint32_t high) {
    return seeded_from(&batch->random_state, low, high);
}

bench_frame *batch_add_beats(rtl_batch *batch, const vidscale_beat *beats, size_t count) {
    assert_true(batch->count < BATCH_MAX_FRAMES);
    bench_frame *frame = &batch->frames[batch->count++];
    *frame = (bench_frame){.beats = beats, .beat_count = count};
    return frame;
}

void *batch_trial(bench_frame *frame, size_t size) {
    if (frame->trial == NULL) {
        frame->trial = calloc(1, size);
        frame->trial_size = size;
    }
    assert_non_null(frame->trial);
    assert_int_equal(frame->trial_size, size);
    return (void *)frame->trial;
}

bench_frame *batch_add_flat(rtl_batch *batch, uint16_t level, uint32_t in_width, uint32_t in_height,
                            uint32_t out_width, uint32_t out_height) {
    bench_frame *frame = batch_add_beats(batch, NULL, 0);
    vidscale_picture *picture = &batch->inputs[batch->count - 1];
    assert_true(vidscale_picture_create(picture, in_width, in_height, batch->format, batch->depth,
                                        &batch->error));
    for (unsigned plane = 0; level != 0 && plane < vidscale_format_planes(batch->format); plane++) {
        for (size_t i = 0; i < samples(&picture->planes[plane]); i++) {
            picture->planes[plane].samples[i] = level;
        }
    }
    frame->picture = picture;
    frame->settings = (vidscale_settings){.width = out_width, .height = out_height};
    return frame;
}

bench_frame *batch_add(rtl_batch *batch, uint32_t in_width, uint32_t in_height, uint32_t out_width,
                       uint32_t out_height) {
    bench_frame *frame = batch_add_flat(batch, 0, in_width, in_height, out_width, out_height);
    const uint32_t white = (1U << batch->depth) - 1;
    for (unsigned plane = 0; plane < vidscale_format_planes(batch->format); plane++) {
        for (size_t i = 0; i < samples(&frame->picture->planes[plane]); i++) {
            const uint32_t dice = batch_random(batch, 0, 2 * white + 1);
            frame->picture->planes[plane].samples[i] =
                (uint16_t)(dice <= white ? dice : dice % 2 * white);
        }
    }
    return frame;
}

static uint32_t random_pitch(rtl_batch *batch, uint32_t in, uint32_t out) {
    switch (batch_random(batch, 0, 9)) {
    case 0:
        return (in * 4096 + out / 2) / out;
    case 1:
        return batch_random(batch, 1, 3 * 4096);
    case 2:
        return batch_random(batch, 1, (1U << batch_random(batch, 1, 24)) - 1);
    default:
        return 0;
    }
}

void batch_add_random(rtl_batch *batch, unsigned count, uint32_t largest) {
    for (unsigned i = 0; i < count; i++) {
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            sizes[side] = batch_random(batch, 1, batch_random(batch, 0, 4) == 0 ? 3 : largest);
        }
        bench_frame *frame = batch_add(batch, sizes[0], sizes[1], sizes[2], sizes[3]);
        frame->settings.pitch_x = random_pitch(batch, sizes[0], sizes[2]);
        frame->settings.pitch_y = random_pitch(batch, sizes[1], sizes[3]);
        frame->settings.bypass = batch_random(batch, 0, 9) == 0;
    }
}

bench_outcome batch_run(rtl_batch *batch) {
    for (size_t i = 0; i < batch->count; i++) {
        const bench_frame *frame = &batch->frames[i];
        if (frame->picture != NULL &&
            !design_fit(&batch->design, frame->picture, &frame->settings, &batch->error)) {
            return BENCH_NOT_RUN;
        }
    }
    return bench_run(&batch->design, &batch->job, &batch->result, &batch->error);
}

static void print_frame(const rtl_batch *batch, uint64_t index) {
    const bench_frame *frame = &batch->frames[index % BATCH_MAX_FRAMES];
    if (frame->picture != NULL) {
        print_error("frame %" PRIu64 " is %" PRIu32 "x%" PRIu32 " with --size %" PRIu32 "x%" PRIu32
                    " --pitch %" PRIu32 ",%" PRIu32 "%s\n",
                    index, frame->picture->width, frame->picture->height, frame->settings.width,
                    frame->settings.height, frame->settings.pitch_x, frame->settings.pitch_y,
                    frame->settings.bypass ? " --bypass" : "");
        const vidscale_settings *s = &frame->settings;
        print_error("crop %ux%u+%u+%u; tile of %ux%u to %ux%u, from %u,%u to %u,%u\n",
                    s->crop.width, s->crop.height, s->crop.x, s->crop.y, s->tile_x.whole_in,
                    s->tile_y.whole_in, s->tile_x.whole_out, s->tile_y.whole_out, s->tile_x.in,
                    s->tile_y.in, s->tile_x.out, s->tile_y.out);
        print_error("256ths of the crop %ux%u+%u+%u and of the whole %ux%u; field %d\n",
                    s->crop_fraction.width, s->crop_fraction.height, s->crop_fraction.x,
                    s->crop_fraction.y, s->tile_x.whole_in_fraction, s->tile_y.whole_in_fraction,
                    s->field);
        print_error("window %ux%u+%u+%u%s on %06X; matrix %d, %s range\n", s->window.width,
                    s->window.height, s->window.x, s->window.y, s->blank ? ", blank," : "",
                    s->background, s->matrix, s->full_range ? "full" : "limited");
    }
}

static void print_replay(const rtl_batch *batch) {
    if (batch->replay != NULL) {
        print_error("to replay: %s\n", batch->replay);
        return;
    }
    const char *named = strstr(batch->error.text, "frame ");
    if (named != NULL) {
        print_frame(batch, strtoull(named + strlen("frame "), NULL, 10));
    }
    char *program = realpath("/proc/self/exe", NULL);
    print_error("to replay: TEST_SUITE=%s TEST_SEED=%" PRIu64 " %s\n",
                suite_is_full() ? "full" : "everyday", batch->job.seed,
                program != NULL ? program : "this program");
    free(program);
}

void batch_finds_no_fault(rtl_batch *batch) {
    if (batch_run(batch) != BENCH_PASSED) {
        print_replay(batch);
        fail_msg("%s, in %s with %u%% stalls and TEST_SEED=%" PRIu64 ": %s", batch->description,
                 batch->job.simulator == BENCH_ICARUS ? "Icarus" : "Verilator",
                 batch->job.stall_percent, batch->job.seed, batch->error.text);
    }
}

void batch_passes(rtl_batch *batch) {
    batch_finds_no_fault(batch);
    uint64_t input_pixels = 0;
    uint64_t output_pixels = 0;
    bool pictures_only = true;
    for (size_t i = 0; i < batch->count; i++) {
        const bench_frame *frame = &batch->frames[i];
        pictures_only = pictures_only && frame->picture != NULL;
        input_pixels += frame->picture != NULL ? pixels(frame->picture) : frame->beat_count;
        output_pixels += pixels(&batch->outputs[i]);
    }
    assert_int_equal(batch->result.mismatches, 0);
    assert_int_equal(batch->result.input_pixels, input_pixels);
    assert_int_equal(batch->result.frames, batch->received);
    if (pictures_only) {
        assert_int_equal(batch->received, batch->count);
        assert_int_equal(batch->result.output_pixels, output_pixels);
    }
}

void assert_flat(const vidscale_picture *picture, uint16_t level) {
    assert_true(pixels(picture) > 0);
    for (unsigned plane = 0; plane < vidscale_format_planes(picture->format); plane++) {
        for (size_t i = 0; i < samples(&picture->planes[plane]); i++) {
            assert_int_equal(picture->planes[plane].samples[i], level);
        }
    }
}

void batch_stop_counting_lines(void) {
    assert_int_equal(unsetenv("TEST_COVERAGE"), 0);
}
