/* The kernel "sharp" in the model, against the exact overlap and against "nearest". */
#include <stdlib.h>

#include "quality/ideal.h"
#include "tests/support/rtl_batch.h"
#include "tests/support/seeded.h"

#define MOST_ERROR 2.0 /* LSB */

static vidscale_picture black_and_white(uint32_t width, uint32_t height, unsigned depth) {
    vidscale_picture picture;
    vidscale_error error;
    assert_true(vidscale_picture_create(&picture, width, height, VIDSCALE_GRAY, depth, &error));
    for (size_t i = 0; i < (size_t)width * height; i++) {
        picture.planes[0].samples[i] = (uint16_t)(seeded(0, 1) * ((1U << depth) - 1));
    }
    return picture;
}

static vidscale_picture scaled(vidscale_kernel kernel, const vidscale_picture *in, uint32_t width,
                               uint32_t height) {
    const vidscale_axis_filter axis = {.kernel = kernel, .taps = 2, .phases = 16};
    /* None of these may matter. */
    vidscale_filter filter = {.x = axis, .y = axis, .antialias = seeded(0, 1) != 0};
    filter.lean = seeded(0, 1) != 0;
    filter.vertical_first = seeded(0, 1) != 0;
    const vidscale_settings settings = {.width = width, .height = height};
    vidscale_picture out;
    vidscale_error error;
    assert_true(vidscale_scale(&filter, &settings, in, &out, &error));
    return out;
}

/* Frees `in`. */
static void assert_near_the_overlap(vidscale_picture *in, uint32_t width, uint32_t height) {
    vidscale_picture out = scaled(VIDSCALE_SHARP, in, width, height);
    vidscale_error error;
    double *ideal = ideal_scale((ideal_filter){.kernel = VIDSCALE_AREA}, in, width, height, &error);
    assert_non_null(ideal);
    assert_true(ideal_compare(&out, ideal).largest <= MOST_ERROR);
    free(ideal);
    vidscale_picture_free(&out);
    vidscale_picture_free(in);
}

static void any_sizes_at_any_depth_are_near_the_overlap(void **state) {
    (void)state;
    seeded_start();
    for (unsigned round = 0; round < 300; round++) {
        uint32_t sizes[4];
        for (size_t side = 0; side < COUNT(sizes); side++) {
            sizes[side] = seeded(1, 50);
        }
        vidscale_picture in = black_and_white(sizes[0], sizes[1], seeded(2, 16));
        assert_near_the_overlap(&in, sizes[2], sizes[3]);
    }
}

/* Shrinking, the weights of the inputs take two values. With `bits` of fraction, white on just the
 * larger ones is the picture that adds up their errors. */
static void the_worst_stripes_are_near_the_overlap(void **state) {
    (void)state;
    seeded_start();
    for (unsigned bits = 10; bits <= 24; bits++) {
        const uint32_t width = seeded(50000, VIDSCALE_MAX_SIZE);
        vidscale_picture in = black_and_white(width, 1, 8);
        const uint64_t one = UINT64_C(1) << bits;
        for (uint32_t x = 0; x < width; x++) {
            const bool larger = (x + 1) * one / width - x * one / width > one / width;
            in.planes[0].samples[x] = larger ? UINT8_MAX : 0;
        }
        assert_near_the_overlap(&in, 1, 1);
    }
}

static void the_strongest_enlargements_are_near_the_overlap(void **state) {
    (void)state;
    seeded_start();
    for (uint32_t width = 2; width < 10; width++) {
        vidscale_picture in = black_and_white(width, 1, width % 2 == 0 ? 8 : 16);
        assert_near_the_overlap(&in, VIDSCALE_MAX_SIZE - seeded(0, 99), 1);
    }
}

static void whole_multiples_equal_nearest(void **state) {
    (void)state;
    seeded_start();
    for (uint32_t across = 1; across <= VIDSCALE_MAX_SIZE / 7; across += 1 + across / 8) {
        const uint32_t down = 1 + across % 7;
        vidscale_picture in = black_and_white(7, 2, seeded(2, 16));
        vidscale_picture sharp = scaled(VIDSCALE_SHARP, &in, 7 * across, 2 * down);
        vidscale_picture nearest = scaled(VIDSCALE_NEAREST, &in, 7 * across, 2 * down);
        io_assert_same(&sharp, &nearest);
        vidscale_picture_free(&nearest);
        vidscale_picture_free(&sharp);
        vidscale_picture_free(&in);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_sizes_at_any_depth_are_near_the_overlap),
        cmocka_unit_test(the_worst_stripes_are_near_the_overlap),
        cmocka_unit_test(the_strongest_enlargements_are_near_the_overlap),
        cmocka_unit_test(whole_multiples_equal_nearest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
