/* Follows a spot, enlarged four times, through the slow zoom of docs/examples/zoom.c. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/axis_batch.h"

#define WIDTH 64
#define HEIGHT 36
#define TIMES 4
#define FRAMES 24
#define ZOOM_A_FRAME 1.002

#define QUOTED(text) #text
#define TEXT_OF(number) QUOTED(number)

/* From the picture's top left corner, so the first pixel's centre is (0.5, 0.5). */
typedef struct {
    double x, y;
} place;

static const place spot = {44.3, 25.1};

/* The example includes the driver by its installed name. */
static int compile_the_example(void **state) {
    const int failed = cli_enter_folder(state);
    const char *script = "ln -s \"$0/tb_c/driver\" vidscale && cc -I. -I\"$0/tb_c\" -o zoom_crop "
                         "\"$0/docs/examples/zoom.c\" \"$0/tb_c/tests/examples/zoom_crop.c\" "
                         "vidscale/driver.c vidscale/mode.c && rm vidscale";
    cli_succeeds("sh", WORDS("-c", script, VIDSCALE_ROOT));
    return failed;
}

/* Reads 256ths of a pixel, and moves `text` past them. */
static void read_length(const char **text, uint32_t *pixels, uint32_t *fraction) {
    char *end = NULL;
    const uint32_t length = (uint32_t)strtoul(*text, &end, 10);
    *text = end;
    *pixels = length / 256;
    *fraction = length % 256;
}

static void crop_as_the_example_does(vidscale_settings *s, unsigned step) {
    char number[16];
    snprintf(number, sizeof number, "%u", step);
    const char *text =
        cli_succeeds("./zoom_crop", WORDS(TEXT_OF(WIDTH), TEXT_OF(HEIGHT), number))->out;
    read_length(&text, &s->crop.x, &s->crop_fraction.x);
    read_length(&text, &s->crop.width, &s->crop_fraction.width);
    read_length(&text, &s->crop.y, &s->crop_fraction.y);
    read_length(&text, &s->crop.height, &s->crop_fraction.height);
}

static rtl_batch *new_zoom(void) {
    rtl_batch *batch = axis_new(&top_vidscale_axi, "axi FORMAT=gray LINE_WIDTH=256 SUBPIXEL=1",
                                BENCH_VERILATOR, 10);
    for (unsigned step = 0; step < FRAMES; step++) {
        bench_frame *frame = batch_add_flat(batch, 0, WIDTH, HEIGHT, TIMES * WIDTH, TIMES * HEIGHT);
        crop_as_the_example_does(&frame->settings, step);
        for (unsigned y = 0; y < HEIGHT; y++) {
            for (unsigned x = 0; x < WIDTH; x++) {
                const double distance = hypot(x + 0.5 - spot.x, y + 0.5 - spot.y);
                frame->picture->planes[0].samples[y * WIDTH + x] =
                    (uint16_t)lround(240 * exp(-distance * distance / 4));
            }
        }
    }
    return batch;
}

/* The centre of the light. */
static place find_spot(const vidscale_picture *picture) {
    place sum = {0, 0};
    double light = 0;
    for (unsigned y = 0; y < picture->height; y++) {
        for (unsigned x = 0; x < picture->width; x++) {
            const double sample = picture->planes[0].samples[y * picture->width + x];
            sum.x += sample * (x + 0.5);
            sum.y += sample * (y + 0.5);
            light += sample;
        }
    }
    assert_true(light > 0);
    return (place){sum.x / light, sum.y / light};
}

typedef struct {
    double worst;       /* distance from the true path, in output pixels */
    unsigned backwards; /* steps that did not move outwards on both axes */
} shake;

/* Frees the batch. */
static shake shake_of(rtl_batch *batch) {
    shake found = {0, 0};
    place last = {0, 0};
    for (unsigned step = 0; step < FRAMES; step++) {
        const place now = find_spot(&batch->outputs[step]);
        const double zoom = pow(ZOOM_A_FRAME, step);
        const place truth = {TIMES * (WIDTH / 2.0 + (spot.x - WIDTH / 2.0) * zoom),
                             TIMES * (HEIGHT / 2.0 + (spot.y - HEIGHT / 2.0) * zoom)};
        found.worst = fmax(found.worst, hypot(now.x - truth.x, now.y - truth.y));
        found.backwards += now.x <= last.x || now.y <= last.y;
        last = now;
    }
    print_message("off its path by up to %.3f pixels\n", found.worst);
    batch_free(batch);
    return found;
}

static rtl_batch *modelled(rtl_batch *batch) {
    for (unsigned step = 0; step < FRAMES; step++) {
        const bench_frame *frame = &batch->frames[step];
        assert_true(design_model(&batch->design, &frame->settings, frame->picture,
                                 &batch->outputs[step], &batch->error));
    }
    return batch;
}

static void assert_smooth(shake found) {
    assert_true(found.worst <= 0.1);
    assert_int_equal(found.backwards, 0);
}

static void it_does_not_shake_in_the_model(void **state) {
    (void)state;
    assert_smooth(shake_of(modelled(new_zoom())));
}

static void it_would_with_a_crop_of_whole_pixels(void **state) {
    (void)state;
    rtl_batch *batch = new_zoom();
    for (unsigned step = 0; step < FRAMES; step++) {
        vidscale_settings *s = &batch->frames[step].settings;
        s->crop.x += s->crop_fraction.x >= 128;
        s->crop.y += s->crop_fraction.y >= 128;
        s->crop.width += s->crop_fraction.width >= 128;
        s->crop.height += s->crop_fraction.height >= 128;
        s->crop_fraction = (vidscale_settings){0}.crop_fraction;
    }
    const shake found = shake_of(modelled(batch));
    assert_true(found.worst > 1 && found.backwards > 0);
}

/* Each frame has a commit of its own, through the driver. */
static void it_does_not_shake_in_the_rtl(void **state) {
    (void)state;
    rtl_batch *batch = new_zoom();
    batch_passes(batch);
    assert_smooth(shake_of(batch));
}

int main(void) {
    const struct CMUnitTest everyday[] = {
        cmocka_unit_test(it_does_not_shake_in_the_model),
        cmocka_unit_test(it_would_with_a_crop_of_whole_pixels),
    };
    const struct CMUnitTest full[] = {cmocka_unit_test(it_does_not_shake_in_the_rtl)};
    int failed = cmocka_run_group_tests(everyday, compile_the_example, cli_leave_folder);
    if (suite_is_full()) {
        failed += cmocka_run_group_tests(full, compile_the_example, cli_leave_folder);
    }
    return failed;
}
