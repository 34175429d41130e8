/* vidscale_display shrinks 1080p. The bench compares every pixel with the model, and a grating that
 * comes out flat shows, without the model, that it is anti-aliased. */
#include "full_size.h"

/* The right half has stripes one pixel wide: upright ones in red, and level ones in green. */
static void draw_gratings(vidscale_picture *picture, vidscale_field field) {
    (void)field;
    for (uint32_t y = 0; y < picture->height; y++) {
        for (uint32_t x = picture->width / 2; x < picture->width; x++) {
            picture->planes[0].samples[y * picture->width + x] = x % 2 * 255;
            picture->planes[1].samples[y * picture->width + x] = y % 2 * 255;
        }
    }
}

/* Aliasing would leave most of their contrast. The target of -30 dB is 4 codes about 127.5,
 * and rounding adds a half. */
static void is_flat(const vidscale_picture *shown, vidscale_field field, void *context) {
    (void)field;
    (void)context;
    for (uint32_t y = shown->height / 8; y < shown->height * 7 / 8; y++) {
        for (uint32_t x = shown->width * 5 / 8; x < shown->width * 7 / 8; x++) {
            assert_in_range(shown->planes[0].samples[y * shown->width + x], 123, 132);
            assert_in_range(shown->planes[1].samples[y * shown->width + x], 123, 132);
        }
    }
}

static void shrinks_to(const char *display, bool matched) {
    full_size_passes(&(full_size_job){.source = "1080p",
                                      .display = display,
                                      .matched = matched,
                                      .params = "",
                                      .draw = draw_gratings,
                                      .look = is_flat});
}

static void from_1080p_to_720p(void **state) {
    (void)state;
    shrinks_to("720p", false);
}

static void from_1080p_to_a_panel_on_the_offered_timing(void **state) {
    (void)state;
    shrinks_to("WVGA", true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_1080p_to_720p),
        cmocka_unit_test(from_1080p_to_a_panel_on_the_offered_timing),
    };
    batch_stop_counting_lines();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
