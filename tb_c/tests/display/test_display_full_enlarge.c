/* vidscale_display enlarges real modes. The bench compares every pixel with the model, and what is
 * asserted here of the pictures is known without it. */
#include <math.h>

#include "full_size.h"

#define BLUE_BARS " BACKGROUND=24'h0000FF"

static bool is_blue_column(const vidscale_picture *picture, uint32_t x) {
    bool blue = true;
    for (size_t i = x; i < (size_t)picture->width * picture->height; i += picture->width) {
        blue = blue && picture->planes[0].samples[i] == 0 && picture->planes[1].samples[i] == 0 &&
               picture->planes[2].samples[i] == 255;
    }
    return blue;
}

/* `context` is the width of each bar. */
static void has_bars(const vidscale_picture *shown, vidscale_field field, void *context) {
    (void)field;
    const uint32_t bar = *(const uint32_t *)context;
    for (uint32_t x = 0; x < shown->width; x++) {
        assert_int_equal(is_blue_column(shown, x), x < bar || x >= shown->width - bar);
    }
}

static void from_720p_to_1080p_within_six_lines(void **state) {
    (void)state;
    const full_size_job job = {
        .source = "720p", .display = "1080p", .params = "IN_LINE_WIDTH=1280"};
    assert_true(full_size_passes(&job) <= 6);
}

static void from_480p_to_1080p_with_bars(void **state) {
    (void)state;
    full_size_passes(&(full_size_job){.source = "480p",
                                      .display = "1080p",
                                      .params = "IN_LINE_WIDTH=720 ASPECT_X=4 ASPECT_Y=3" BLUE_BARS,
                                      .look = has_bars,
                                      .context = &(uint32_t){(1920 - 1440) / 2}});
}

static void from_240p_to_720p_by_a_whole_number(void **state) {
    (void)state;
    full_size_passes(&(full_size_job){.source = "240p",
                                      .display = "720p",
                                      .params = "IN_LINE_WIDTH=320 FIT=integer" BLUE_BARS,
                                      .look = has_bars,
                                      .context = &(uint32_t){(1280 - 3 * 320) / 2}});
}

#define BAND_ROW 201.0 /* of the interlaced frame */

/* The right half is a still picture: a soft band across black. */
static void draw_band(vidscale_picture *picture, vidscale_field field) {
    for (uint32_t y = 0; y < picture->height; y++) {
        const double distance = (2.0 * y + (field == VIDSCALE_BOTTOM_FIELD) - BAND_ROW) / 8;
        for (uint32_t x = picture->width / 2; x < picture->width; x++) {
            picture->planes[1].samples[y * picture->width + x] =
                (uint16_t)lround(240 * exp(-distance * distance));
        }
    }
}

/* A field that was put in the other's place would be a row of the source off, which is 1.5 here.
 * `context` counts the fields of each kind. */
static void has_the_band_in_its_place(const vidscale_picture *shown, vidscale_field field,
                                      void *context) {
    double sum = 0;
    double moment = 0;
    for (uint32_t y = 0; y < shown->height; y++) {
        const uint16_t level = shown->planes[1].samples[y * shown->width + shown->width * 2 / 3];
        sum += level;
        moment += (double)level * y;
    }
    assert_float_equal(moment / sum, (BAND_ROW + 0.5) * 720 / 480 - 0.5, 0.15);
    ((unsigned *)context)[field]++;
}

static void from_480i_to_720p_and_steady(void **state) {
    (void)state;
    unsigned fields[3] = {0};
    full_size_passes(&(full_size_job){.source = "480i",
                                      .display = "720p",
                                      .params = "IN_LINE_WIDTH=720 ASPECT_X=4 ASPECT_Y=3",
                                      .draw = draw_band,
                                      .look = has_the_band_in_its_place,
                                      .context = fields});
    assert_int_equal(fields[VIDSCALE_TOP_FIELD], FULL_SIZE_FRAMES);
    assert_int_equal(fields[VIDSCALE_BOTTOM_FIELD], FULL_SIZE_FRAMES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_720p_to_1080p_within_six_lines),
        cmocka_unit_test(from_480p_to_1080p_with_bars),
        cmocka_unit_test(from_240p_to_720p_by_a_whole_number),
        cmocka_unit_test(from_480i_to_720p_and_steady),
    };
    batch_stop_counting_lines();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
