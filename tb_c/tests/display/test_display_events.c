/* Seeded events at random moments, on small builds of vidscale_display. The bench holds the timing
 * and every pixel all through. Here, each event must end in a lock within six frames, and a cause
 * that lasts must show in `status` with the timing nominal. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "story.h"
#include "tests/support/axis_batch.h"

#define SMALL DISPLAY_SMALL " BACKGROUND=24'h2060A0 "

/* The first is for `make test` too. */
static const char *const builds[] = {
    DISPLAY_SMALL_QUICK,
    SMALL "IN_LINE_WIDTH=96 BUFFER_LINES=12",
    SMALL "IN_LINE_WIDTH=64 BUFFER_LINES=12 FIT=stretch KERNEL=bicubic SYNC_HIGH=0",
    SMALL "IN_LINE_WIDTH=96 BUFFER_LINES=0 FIT=cover KERNEL=lanczos2 V_FRONT=1",
    SMALL "IN_LINE_WIDTH=80 BUFFER_LINES=3 FIT=integer KERNEL=nearest DATA_WIDTH=5",
    SMALL "IN_LINE_WIDTH=96 BUFFER_LINES=8 ASPECT_X=5 ASPECT_Y=4 VERTICAL_FIRST=1 LEAN=1",
    SMALL "IN_LINE_WIDTH=90 BUFFER_LINES=1 FIT=cover ASPECT_X=16 ASPECT_Y=9 KERNEL=bilinear "
          "DATA_WIDTH=12",
};

/* The builds together must have at least a thousand events. */
#define ROUNDS_OF_EVERY_KIND 12
#define MOST_SCENES 16 /* of one event */

static void stops(story *s) {
    const unsigned syncs = seeded(0, 3) != 0 ? DISPLAY_NO_HSYNC | DISPLAY_NO_VSYNC : 0;
    fail_for_a_while(s, DISPLAY_NO_DE | syncs, BIT(DISPLAY_NO_SOURCE));
}

static void its_clock_stops(story *s) {
    fail_for_a_while(s, DISPLAY_NO_IN_CLK, BIT(DISPLAY_NO_SOURCE));
}

static void starts_in_mid_frame(story *s) {
    if (seeded(0, 1)) {
        stops(s);
    }
    start_anywhere(s);
}

/* The hardest to notice is a pixel or a line more or less, from one frame to the next. */
static video_timing nudged(video_timing source) {
    timing_axis *axis = seeded(0, 1) ? &source.across : &source.down;
    const uint32_t step = axis->front > 1 && (axis->active < 5 || seeded(0, 1)) ? 1 : UINT32_MAX;
    axis->active += step;
    axis->front -= step;
    return source;
}

static void change_to(story *s, video_timing source) {
    if (!adopt(s, source)) {
        adopt_any(s);
    }
}

static void changes_size(story *s) {
    if (seeded(0, 1)) {
        finish_frame(s);
        change_to(s, nudged(s->good.source));
    } else {
        adopt_any(s);
        start_anywhere(s);
    }
}

static void keeps_changing_size(story *s) {
    video_timing other = s->good.source;
    other.across.active--;
    other.across.front++;
    finish_frame(s);
    for (unsigned frame = 0; frame <= LASTING; frame++) {
        display_scene *scene = add(s, 0.5, frame == LASTING ? BIT(DISPLAY_UNSTEADY) : 0);
        scene->ends_frame = true;
        scene->source = frame % 2 ? s->good.source : other;
    }
}

/* A line either way is a little over 1.7% of a frame. */
static void changes_rate(story *s) {
    video_timing source = s->good.source;
    set_rate(&source, RATE * between(0.985, 1.015));
    const display_scene before = s->good;
    if (!adopt(s, source)) {
        adopt_any(s);
        return;
    }
    /* The lock may outlast a small change, so `clk` does not slow down, nor does vsync move. */
    s->good.clk_hz = fmax(core_hz(s, &before), core_hz(s, &s->good));
    s->good.vsync_delay = before.vsync_delay;
}

/* As a console's does, when it drops a dot from every other frame. */
static void jitters_a_little(story *s) {
    const double in_per_out = s->good.source.pixel_hz / s->run.out_hz;
    s->good.jitter = (uint32_t)fmin(in_per_out * between(2, 5), s->good.source.across.front);
}

/* Its frames differ by a line, and both lengths are within reach. */
static void jitters_by_lines(story *s) {
    display_scene *scene = add(s, LASTING, BIT(DISPLAY_UNSTEADY));
    scene->vsync_delay = 0;
    scene->source = display_timing(&s->run.design, RATE * 0.995);
    scene->source.down.active -= 2;
    scene->source.down.front += 2;
    scene->clk_hz = 2 * s->run.out_hz;
    scene->jitter = timing_total(&scene->source.across);
}

static void changes_polarity(story *s) {
    const unsigned which = seeded(1, 3);
    s->good.source.across.sync_high ^= (which & 1) != 0;
    s->good.source.down.sync_high ^= (which & 2) != 0;
}

static void changes_interlace(story *s) {
    video_timing source = s->good.source;
    source.interlaced = !source.interlaced;
    set_rate(&source, RATE);
    if (seeded(0, 1)) {
        finish_frame(s);
    }
    change_to(s, source);
}

/* Half of the time, it is one by which the field is told. */
static void drops_an_hsync(story *s) {
    if (seeded(0, 1)) {
        finish_frame(s);
        add(s, 1 - lines(s, between(0, 2)), 0);
    }
    add(s, lines(s, 1), 0)->faults = DISPLAY_NO_HSYNC;
}

static void drops_a_vsync(story *s) {
    finish_frame(s);
    add(s, seeded(0, 3) == 0 ? LASTING : 0.9, 0)->faults = DISPLAY_NO_VSYNC;
    if (s->run.scenes[s->run.scene_count - 1].frames == LASTING) {
        s->demands[s->run.scene_count - 1].causes = BIT(DISPLAY_NO_SOURCE);
    }
}

static void is_too_wide(story *s) {
    video_timing *source = &add(s, LASTING, BIT(DISPLAY_TOO_LARGE))->source;
    source->across.active = widest(s) + (seeded(0, 1) ? 1 : seeded(2, 200));
    set_rate(source, RATE);
}

static void is_too_tall(story *s) {
    video_timing *source = &add(s, LASTING, BIT(DISPLAY_TOO_LARGE))->source;
    source->across = (timing_axis){2, 1, 1, 1, true};
    source->down.active = DISPLAY_MOST_SOURCE_LINES + seeded(1, 3);
    s->run.scenes[s->run.scene_count - 1].vsync_delay = 0;
    set_rate(source, RATE);
}

static void is_too_fast(story *s) {
    const double times = seeded(0, 1) ? between(1.02, 1.03) : between(1.03, 3);
    set_rate(&add(s, LASTING * times, BIT(DISPLAY_TOO_FAST))->source, RATE * times);
}

static void is_too_slow(story *s) {
    const double times = seeded(0, 1) ? between(0.97, 0.98) : between(0.4, 0.97);
    set_rate(&add(s, LASTING, BIT(DISPLAY_TOO_SLOW))->source, RATE * times);
}

static void is_reset(story *s) {
    add(s, pow(10, between(-4, 0)), 0)->faults = DISPLAY_IN_RESET;
}

static void clk_stops(story *s) {
    fail_for_a_while(s, DISPLAY_NO_CLK, BIT(DISPLAY_STARVED));
}

/* It has too few edges in a frame for the pixels of the window. */
static void clk_is_too_slow(story *s) {
    const vidscale_settings job = slack_settings(&s->run.design, &s->good.source);
    add(s, LASTING, BIT(DISPLAY_OVERFLOW) | BIT(DISPLAY_STARVED))->clk_hz =
        RATE * job.window.width * job.window.height * between(0.3, 0.9);
}

/* A large picture comes in a quarter of the frame, on a `clk` that keeps up with it. */
static void has_too_little_slack(story *s) {
    display_scene *scene = add(s, LASTING, BIT(DISPLAY_OVERFLOW));
    const uint32_t height = seeded(48, 52);
    scene->source = (video_timing){
        .pixel_hz = 1, .across = {64, 2, 2, 2, true}, .down = {height, 4 * height, 1, 1, true}};
    scene->vsync_delay = 0;
    set_rate(&scene->source, RATE);
    scene->clk_hz = scene->source.pixel_hz * between(1.3, 1.5);
}

#define KIND(name)                                                                                 \
    { #name, name }

static const struct {
    const char *name;
    void (*happen)(story *s);
} kinds[] = {
    KIND(stops),
    KIND(jitters_a_little),
    KIND(jitters_by_lines),
    KIND(its_clock_stops),
    KIND(starts_in_mid_frame),
    KIND(changes_size),
    KIND(keeps_changing_size),
    KIND(changes_rate),
    KIND(changes_polarity),
    KIND(changes_interlace),
    KIND(drops_an_hsync),
    KIND(drops_a_vsync),
    KIND(is_too_wide),
    KIND(is_too_tall),
    KIND(is_too_fast),
    KIND(is_too_slow),
    KIND(is_reset),
    KIND(clk_stops),
    KIND(clk_is_too_slow),
    KIND(has_too_little_slack),
};

/* One in four comes while the last lock is still being found. The scene that follows it has time
 * for two whole frames after the lock, and ends at a random moment. */
static void add_event(story *s, size_t kind) {
    s->kind = kinds[kind].name;
    if (seeded(0, 3) == 0) {
        start_anywhere(s);
        add(s, between(0.01, DISPLAY_LOCK_FRAMES), 0);
    }
    kinds[kind].happen(s);
    const double to_lock = DISPLAY_LOCK_FRAMES * (s->good.source.interlaced ? 2 : 1);
    add(s, to_lock + between(2, 3), BIT(DISPLAY_LOCKED));
}

static bool check_scene(const story *s, size_t index, double worst[2]) {
    const display_scene *scene = &s->run.scenes[index];
    const display_news *seen = &scene->seen;
    const demand *due = &s->demands[index];
    const bool interlaced = scene->source.interlaced;
    const char *fault = NULL;
    if (!(due->causes & BIT(seen->status))) {
        fault = "it ends with the wrong status";
    } else if (seen->status != DISPLAY_LOCKED) {
        fault = seen->locked_at > 2 ? "it locks to a source that it cannot show" : NULL;
    } else if (seen->locked_at > DISPLAY_LOCK_FRAMES * (interlaced ? 2 : 1) || seen->shown == 0) {
        fault = "it locks too late";
    } else {
        worst[interlaced] = fmax(worst[interlaced], seen->locked_at);
    }
    if (fault != NULL) {
        print_error("scene %zu, %s: %s: status %u, %u locks, the last at %.2f\n", index, due->kind,
                    fault, seen->status, seen->locks, seen->locked_at);
        display_print_scene(scene);
    }
    return fault == NULL;
}

static void outlasts_every_event(void **state) {
    const size_t events = COUNT(kinds) * (suite_is_full() ? ROUNDS_OF_EVERY_KIND : 1);
    story s = {.run = {.design = display_design(*state),
                       .scenes = calloc(events * MOST_SCENES, sizeof(display_scene))},
               .demands = calloc(events * MOST_SCENES, sizeof(demand)),
               .kind = "power-up"};
    if (s.run.scenes == NULL || s.demands == NULL) {
        abort();
    }
    s.run.out_hz = display_timing(&s.run.design, RATE).pixel_hz;
    seeded_start();
    for (size_t i = 0; i < 1000 * strlen(*state); i++) {
        seeded(0, 1); /* so that the builds have different events */
    }
    adopt_any(&s);
    add(&s, 2 * DISPLAY_LOCK_FRAMES + 2, BIT(DISPLAY_LOCKED));
    for (size_t event = 0; event < events; event++) {
        add_event(&s, event % COUNT(kinds));
        if (seeded(0, 1)) {
            s.kind = "a new source";
            adopt_any(&s);
            add(&s, 2 * DISPLAY_LOCK_FRAMES + between(2, 3), BIT(DISPLAY_LOCKED))->until_shown = 4;
        }
    }
    if (display_play(&s.run) != BENCH_PASSED) {
        display_print_scene(&s.run.scenes[s.run.stopped_in]);
        fail_msg("scene %zu, %s: %s", s.run.stopped_in, s.demands[s.run.stopped_in].kind,
                 s.run.error.text);
    }
    double worst[2] = {0, 0};
    unsigned failures = 0;
    for (size_t i = 0; i < s.run.scene_count; i++) {
        failures += s.demands[i].causes != 0 && !check_scene(&s, i, worst);
    }
    print_message("%zu events; the slowest lock took %.2f frames, or %.2f fields; %u sources used "
                  "the slack before the core, and %u after\n",
                  events, worst[0], worst[1], s.use_slack[0], s.use_slack[1]);
    free(s.run.scenes);
    free(s.demands);
    assert_int_equal(failures, 0);
}

int main(void) {
    const int failed = suite_run_each(builds, 1, outlasts_every_event);
    batch_stop_counting_lines();
    return failed + (suite_is_full()
                         ? suite_run_each(builds + 1, COUNT(builds) - 1, outlasts_every_event)
                         : 0);
}
