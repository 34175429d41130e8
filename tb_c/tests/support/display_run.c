/* Cuts scenes into the stretches that vidscale_display's bench takes, and draws their pictures. */
#include "display_run.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* A scene that waits for the monitor looks at the news so often in a frame. */
#define LOOKS_PER_FRAME 4

typedef struct {
    display_run *run;
    size_t scene;
    bool scene_begun;
    uint64_t clocks_left; /* of the scene */
    uint32_t place;       /* in the frame */
    bool odd_frame;
    vidscale_field field;
    vidscale_picture picture; /* empty between frames */
    uint64_t noise;
    display_trial trial;
    display_news news;
} player;

rtl_design display_design(const char *overrides) {
    char description[256];
    assert_true(snprintf(description, sizeof description, "display %s", overrides) <
                (int)sizeof description);
    rtl_batch *batch = batch_new(description, BENCH_VERILATOR, 0);
    const rtl_design design = batch->design;
    batch_free(batch);
    return design;
}

static uint32_t smaller(uint64_t a, uint32_t b) {
    return a < b ? (uint32_t)a : b;
}

/* The bench takes no picture that is too large for the design, but it repeats a smaller one. */
static void draw(player *play, const display_scene *scene) {
    const rtl_design *design = &play->run->design;
    const unsigned depth = top_value_named(design, "DATA_WIDTH");
    vidscale_picture *picture = &play->picture;
    assert_true(vidscale_picture_create(
        picture, smaller(scene->source.across.active, top_value_named(design, "IN_LINE_WIDTH")),
        smaller(scene->source.down.active, DISPLAY_MOST_SOURCE_LINES), VIDSCALE_RGB, depth,
        &play->run->error));
    for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
        play->noise = play->noise * 6364136223846793005U + 1442695040888963407U;
        for (unsigned c = 0; c < 3; c++) {
            picture->planes[c].samples[i] = (uint16_t)(play->noise >> 16 * (c + 1)) >> (16 - depth);
        }
    }
    if (scene->draw != NULL) {
        scene->draw(picture, play->field);
    }
}

static void next_frame(player *play, const video_timing *source) {
    vidscale_picture_free(&play->picture);
    play->place = 0;
    play->odd_frame = !play->odd_frame;
    if (!source->interlaced) {
        play->field = VIDSCALE_PROGRESSIVE;
    } else {
        play->field =
            play->field == VIDSCALE_TOP_FIELD ? VIDSCALE_BOTTOM_FIELD : VIDSCALE_TOP_FIELD;
    }
}

/* A frame that is past the point at which jitter would end it ends at once. */
static uint32_t frame_clocks(const player *play, const display_scene *scene) {
    const uint32_t clocks =
        display_stretch_clocks(&scene->source, play->field) - (play->odd_frame ? scene->jitter : 0);
    return clocks > play->place ? clocks : play->place;
}

static bool same_axis(const timing_axis *a, const timing_axis *b) {
    return a->active == b->active && a->front == b->front && a->sync == b->sync &&
           a->back == b->back;
}

static void begin_scene(player *play, const display_scene *scene) {
    const video_timing *source = &scene->source;
    const video_timing *before = &play->trial.source;
    if (scene->jumps || !same_axis(&source->across, &before->across) ||
        !same_axis(&source->down, &before->down) || source->interlaced != before->interlaced) {
        next_frame(play, source);
        play->place = scene->from % display_stretch_clocks(source, play->field);
    }
    play->clocks_left =
        (uint64_t)ceil(scene->frames * timing_lines(source) * timing_total(&source->across));
    assert_true(play->clocks_left > 0);
}

static bench_source_status give(void *context, bench_frame *frame, vidscale_error *error) {
    (void)error;
    player *play = context;
    display_run *run = play->run;
    display_scene *scene = &run->scenes[play->scene];
    const bool has_shown = scene->until_shown != 0 && play->news.shown >= scene->until_shown;
    if (play->scene_begun && play->clocks_left == 0 && scene->ends_frame) {
        play->clocks_left = frame_clocks(play, scene) - play->place;
    }
    if (play->scene_begun && (play->clocks_left == 0 || has_shown)) {
        scene++->seen = play->news;
        play->scene_begun = false;
        if (++play->scene == run->scene_count) {
            return BENCH_SOURCE_END;
        }
    }
    if (!play->scene_begun) {
        begin_scene(play, scene);
    }
    if (play->place == frame_clocks(play, scene)) {
        next_frame(play, &scene->source);
    }
    if (play->picture.width == 0) {
        draw(play, scene);
    }
    const uint32_t whole = frame_clocks(play, scene);
    const uint32_t most = scene->until_shown != 0 ? whole / LOOKS_PER_FRAME + 1 : whole;
    const uint32_t clocks = smaller(play->clocks_left, smaller(most, whole - play->place));
    play->trial =
        (display_trial){.source = scene->source,
                        .clk_hz = scene->clk_hz,
                        .out_hz = run->out_hz,
                        .vsync_delay = scene->vsync_delay + (play->odd_frame ? scene->wander : 0),
                        .from = play->place,
                        .until = play->place + clocks,
                        .faults = scene->faults,
                        .begins_scene = !play->scene_begun,
                        .tag = play->field};
    play->trial.source.pixel_hz *= 1 + scene->ppm * 1e-6;
    play->scene_begun = true;
    play->place += clocks;
    play->clocks_left -= clocks;
    const rtl_design *design = &run->design;
    *frame = (bench_frame){.picture = &play->picture,
                           .settings = {.width = top_value_named(design, "H_ACTIVE"),
                                        .height = top_value_named(design, "V_ACTIVE"),
                                        .background = top_value_named(design, "BACKGROUND"),
                                        .field = play->field},
                           .trial = &play->trial,
                           .trial_size = sizeof play->trial};
    return BENCH_SOURCE_READY;
}

static bool take(void *context, const vidscale_picture *picture, vidscale_error *error) {
    (void)error;
    const player *play = context;
    if (play->run->look != NULL) {
        play->run->look(picture, (vidscale_field)play->news.tag, play->run->context);
    }
    return true;
}

bench_outcome display_play(display_run *run) {
    const uint64_t seed = suite_seed();
    player play = {.run = run, .noise = seed};
    const bench_job job = {.simulator = run->simulator,
                           .seed = seed,
                           .waves = getenv("TEST_WAVES"),
                           .context = &play,
                           .source = give,
                           .sink = take,
                           .news = &play.news,
                           .news_size = sizeof play.news};
    bench_result result;
    const bench_outcome outcome = bench_run(&run->design, &job, &result, &run->error);
    vidscale_picture_free(&play.picture);
    run->stopped_in = play.scene;
    return outcome;
}

void display_print_scene(const display_scene *scene) {
    const timing_axis *x = &scene->source.across;
    const timing_axis *y = &scene->source.down;
    print_error("    %u+%u+%u+%u by %u+%u+%u+%u%s at %.0f Hz %+.0f ppm, jitter %u, clk %.0f Hz\n",
                x->active, x->front, x->sync, x->back, y->active, y->front, y->sync, y->back,
                scene->source.interlaced ? " interlaced" : "", scene->source.pixel_hz, scene->ppm,
                scene->jitter, scene->clk_hz);
}

void display_passes(display_run *run) {
    if (display_play(run) != BENCH_PASSED) {
        fail_msg("scene %zu: %s", run->stopped_in, run->error.text);
    }
}

display_news display_try(const rtl_design *design, const video_timing *source, double clk_hz,
                         double ppm, uint32_t frames) {
    display_scene scene = {.source = *source,
                           .ppm = ppm,
                           .clk_hz = clk_hz,
                           .frames = DISPLAY_LOCK_FRAMES + 1 + frames,
                           .until_shown = frames};
    display_run run = {.design = *design,
                       .out_hz = display_timing(design, timing_rate(source)).pixel_hz,
                       .scenes = &scene,
                       .scene_count = 1};
    display_passes(&run);
    return scene.seen;
}
