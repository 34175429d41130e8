/* The C model as a checker: writes a frame to in.hex, and to expected.hex what the scalers in
 * bench.v must make of it. */
#include <stdio.h>

#include <vidscale/polyphase.h>

static void draw(const vidscale_picture *picture) {
    for (unsigned channel = 0; channel < 3; channel++) {
        for (uint32_t i = 0; i < picture->width * picture->height; i++) {
            picture->planes[channel].samples[i] = (uint16_t)((i + channel * 40) * i % 256);
        }
    }
}

static bool write_hex(const char *path, const vidscale_picture *picture, vidscale_error *error) {
    FILE *file = fopen(path, "w");
    const vidscale_plane *planes = picture->planes;
    for (uint32_t i = 0; file != NULL && i < picture->width * picture->height; i++) {
        fprintf(file, "%02x%02x%02x\n", planes[0].samples[i], planes[1].samples[i],
                planes[2].samples[i]);
    }
    return (file != NULL && fclose(file) == 0) || vidscale_fail(error, "cannot write %s", path);
}

int main(void) {
    /* The filter mirrors the RTL's parameters, and the settings its ports. */
    const vidscale_axis_filter axis = {.kernel = VIDSCALE_LANCZOS2, .taps = 5, .phases = 16};
    const vidscale_filter filter = {.x = axis, .y = axis, .antialias = false};
    const vidscale_settings settings = {.width = 17, .height = 7};

    vidscale_picture in = {0};
    vidscale_picture out = {0};
    vidscale_error error;
    bool done = vidscale_picture_create(&in, 12, 9, VIDSCALE_RGB, 8, &error);
    if (done) {
        draw(&in);
        done = vidscale_scale(&filter, &settings, &in, &out, &error) &&
               write_hex("in.hex", &in, &error) && write_hex("expected.hex", &out, &error);
    }
    if (!done) {
        fprintf(stderr, "%s\n", error.text);
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out);
    return done ? 0 : 1;
}
