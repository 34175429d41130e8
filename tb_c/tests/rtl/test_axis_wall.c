/* Four scalers side by side, in sim/fixtures/video_wall.v, paint the picture that one would have
 * made. */
#include <stdio.h>

#include "bench/build/recipe.h"
#include "tests/support/axis_batch.h"

#define SCALERS 4

static void write_frame(const vidscale_plane *plane) {
    FILE *file = fopen("frame.hex", "w");
    assert_non_null(file);
    for (size_t i = 0; i < (size_t)plane->width * plane->height; i++) {
        fprintf(file, "%x\n", plane->samples[i]);
    }
    assert_int_equal(fclose(file), 0);
}

static void write_modes(const design_tiling *tiling) {
    FILE *file = fopen("modes.hex", "w");
    assert_non_null(file);
    for (uint32_t n = 0; n < SCALERS; n++) {
        vidscale_tile tile;
        vidscale_error error;
        assert_true(tiling_plan(tiling, n, VIDSCALE_OVERSCAN_ALL, &tile, &error));
        tile.mode.x.crop_start = tile.input.x;
        tile.mode.y.crop_start = tile.input.y;
        tile.mode.x.crop_size = tile.input.width;
        tile.mode.y.crop_size = tile.input.height;
        vidscale_write writes[VIDSCALE_MODE_WRITES];
        vidscale_mode_writes(&tile.mode, writes);
        for (size_t i = 0; i < COUNT(writes); i++) {
            fprintf(file, "%x\n", writes[i].value);
        }
    }
    assert_int_equal(fclose(file), 0);
}

static void simulate(void) {
    vidscale_error error;
    recipe sources = {0};
    command build = {0};
    const file_path here = {"."};
    assert_true(recipe_add_tree(&sources, places_find().rtl, "*.v", &error));
    assert_true(
        recipe_add_matches(&sources, places_find().root, "sim/fixtures", "video_wall.v", &error));
    assert_true(recipe_unpack(&sources, &here, &error));
    COMMAND_ADD(&build, "iverilog", "-g2005", "-o", "wall.vvp", "-s", "video_wall",
                "-Pvideo_wall.IN_WIDTH=18", "-Pvideo_wall.IN_HEIGHT=25",
                "-Pvideo_wall.OUT_WIDTH=31", "-Pvideo_wall.OUT_HEIGHT=15");
    recipe_list(&sources, "*.v", &build);
    if (!process_run(&build, &here, &error)) {
        fail_msg("%s", error.text);
    }
    recipe_free(&sources);
    cli_succeeds("vvp", WORDS("-n", "wall.vvp"));
}

static void the_wall_shows_the_untiled_picture(void **state) {
    (void)state;
    rtl_batch *batch = axis_new(&top_vidscale_axis, "axi FORMAT=gray", BENCH_ICARUS, 0);
    const bench_frame *frame = batch_add(batch, 18, 25, 31, 15);
    const design_tiling tiling = tiling_of(&batch->design, frame->picture, &frame->settings, 2, 2);
    write_frame(&frame->picture->planes[0]);
    write_modes(&tiling);
    simulate();

    vidscale_picture *untiled = &batch->outputs[0];
    assert_true(
        design_model(&batch->design, &frame->settings, frame->picture, untiled, &batch->error));
    const char *text = cli_succeeds("grep", WORDS("-v", "//", "wall.hex"))->out;
    for (size_t i = 0; i < (size_t)untiled->width * untiled->height; i++) {
        char expected[8];
        snprintf(expected, sizeof expected, "%02x\n", untiled->planes[0].samples[i]);
        assert_memory_equal(&text[3 * i], expected, 3);
    }
    batch_free(batch);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_wall_shows_the_untiled_picture)};
    return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);
}
