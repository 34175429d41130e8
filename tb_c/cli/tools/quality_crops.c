/* Draws the picture of docs/quality.md: a zone plate and text, shrunk by each scaler. */
#include "io/font.h"
#include "quality/patterns.h"
#include "quality/scaler.h"
#include "tool.h"

enum {
    COLUMNS = 4,
    SIZE_IN = 516,
    SIZE_OUT = 120, /* 4.3:1 */
    ZOOM = 2,
    GAP = 4,
    CELL = SIZE_OUT + GAP,
    TOP = FONT_HEIGHT + 2 * GAP,
};

static void put_dot(const vidscale_picture *sheet, uint32_t x, uint32_t y, uint16_t level) {
    for (uint32_t i = 0; i < ZOOM * ZOOM; i++) {
        *pattern_sample(sheet, ZOOM * y + i / ZOOM, ZOOM * x + i % ZOOM, false) = level;
    }
}

static bool draw_column(const vidscale_picture *sheet, uint32_t left, const char *name,
                        const vidscale_picture inputs[2], vidscale_error *error) {
    scaler which;
    if (!scaler_find(&which, name, error)) {
        return false;
    }
    for (uint32_t row = 0; row < 2; row++) {
        vidscale_picture out;
        if (!scaler_run(&which, &inputs[row], SIZE_OUT, SIZE_OUT, &out, error)) {
            return false;
        }
        for (uint32_t i = 0; i < SIZE_OUT * SIZE_OUT; i++) {
            put_dot(sheet, left + i % SIZE_OUT, TOP + row * CELL + i / SIZE_OUT,
                    out.planes[0].samples[i]);
        }
        vidscale_picture_free(&out);
    }
    return true;
}

static bool draw(vidscale_picture *sheet, vidscale_picture inputs[2], vidscale_error *error) {
    static const char *const columns[COLUMNS][2] = {{"bilinear", "BILINEAR"},
                                                    {"lanczos2", "LANCZOS2"},
                                                    {"default", "DEFAULT"},
                                                    {"zscale", "FFMPEG ZSCALE"}};
    bool done =
        pattern_zone_plate(&inputs[0], SIZE_IN, error) &&
        pattern_text(&inputs[1], SIZE_IN, error) &&
        pattern_lines(sheet, ZOOM * (GAP + COLUMNS * CELL), ZOOM * (TOP + 2 * CELL), false, error);
    for (uint32_t column = 0; done && column < COLUMNS; column++) {
        const uint32_t left = GAP + column * CELL;
        for (uint32_t i = 0; i < SIZE_OUT * FONT_HEIGHT; i++) {
            const bool ink = font_inks(columns[column][1], (int)i % SIZE_OUT, (int)i / SIZE_OUT);
            put_dot(sheet, left + i % SIZE_OUT, GAP + i / SIZE_OUT, ink ? 255 : 0);
        }
        done = draw_column(sheet, left, columns[column][0], inputs, error);
    }
    return done;
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: quality_crops OUT\n", stderr);
        return 2;
    }
    vidscale_error error;
    vidscale_picture inputs[2] = {{0}};
    video_frame frame = {0};
    const bool drawn = draw(&frame.picture, inputs, &error);
    vidscale_picture_free(&inputs[0]);
    vidscale_picture_free(&inputs[1]);
    return tool_finish(drawn, &frame, argv[1], &error);
}
