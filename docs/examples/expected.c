/* Makes the files that bench.v reads. It writes an input frame to in.hex, and writes to
 * expected.hex the frame that the C model gives for each of the bench's two scalers. */
#include <stdio.h>

#include <vidscale/polyphase.h>

static void draw(const vidscale_picture *picture) {
    for (unsigned channel = 0; channel < 3; channel++) {
        for (uint32_t i = 0; i < picture->width * picture->height; i++) {
            picture->planes[channel].samples[i] = (uint16_t)((i + channel * 40) * i % 256);
        }
    }
}

static void print_hex(FILE *file, const vidscale_picture *picture) {
    const vidscale_plane *planes = picture->planes;
    for (uint32_t i = 0; i < picture->width * picture->height; i++) {
        fprintf(file, "%02x%02x%02x\n", planes[0].samples[i], planes[1].samples[i],
                planes[2].samples[i]);
    }
}

static bool write_hex(const char *path, const vidscale_picture *pictures, size_t count,
                      vidscale_error *error) {
    FILE *file = fopen(path, "w");
    for (size_t i = 0; file != NULL && i < count; i++) {
        print_hex(file, &pictures[i]);
    }
    return (file != NULL && fclose(file) == 0) || vidscale_fail(error, "cannot write %s", path);
}

int main(void) {
    /* The settings give the output's size. Each filter must match its scaler's parameters. */
    const vidscale_settings settings = {.width = 17, .height = 7};
    const vidscale_axis_filter lanczos2 = {.kernel = VIDSCALE_LANCZOS2, .taps = 5, .phases = 16};
    const vidscale_filter smallest = {.x = lanczos2, .y = lanczos2};

    /* vidscale_fixed scales vertically first here, since its input is narrower than its output. */
    const vidscale_axis_filter lanczos3 = {.kernel = VIDSCALE_LANCZOS3, .taps = 6, .phases = 64};
    const vidscale_filter fixed_size = {
        .x = lanczos3, .y = lanczos3, .antialias = true, .lean = true, .vertical_first = true};

    vidscale_picture in = {0};
    vidscale_picture out[2] = {0};
    vidscale_error error;
    bool done = vidscale_picture_create(&in, 12, 9, VIDSCALE_RGB, 8, &error);
    if (done) {
        draw(&in);
        done = vidscale_scale(&smallest, &settings, &in, &out[0], &error) &&
               vidscale_scale(&fixed_size, &settings, &in, &out[1], &error) &&
               write_hex("in.hex", &in, 1, &error) && write_hex("expected.hex", out, 2, &error);
    }
    if (!done) {
        fprintf(stderr, "%s\n", error.text);
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out[0]);
    vidscale_picture_free(&out[1]);
    return done ? 0 : 1;
}
