#include "scaler.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "io/presets.h"
#include "os/folder.h"
#include "os/process.h"

bool scaler_find(scaler *found, const char *name, vidscale_error *error) {
    *found = (scaler){.name = name};
    if (strcmp(name, "swscale") == 0) {
        found->ffmpeg_filter = "scale=flags=lanczos+accurate_rnd:sws_dither=none";
    } else if (strcmp(name, "zscale") == 0) {
        found->ffmpeg_filter = "zscale=filter=lanczos:dither=none";
    }
    return found->ffmpeg_filter != NULL || design_from_preset(&found->design, name, error);
}

bool scaler_with(scaler *found, const char *const *assignments, vidscale_error *error) {
    bool ok = scaler_find(found, "default", error);
    for (; ok && *assignments != NULL; assignments++) {
        ok = design_set(&found->design, *assignments, error);
    }
    return ok;
}

bool scaler_with_kernel(scaler *found, vidscale_kernel kernel, vidscale_error *error) {
    char assignment[32];
    snprintf(assignment, sizeof assignment, "KERNEL=%s", vidscale_kernel_name(kernel));
    return scaler_with(found, (const char *const[]){assignment, NULL}, error);
}

/* The planes travel as frames of raw grey video, so that ffmpeg converts no colours. */
static bool move_planes(const file_path *folder, const char *name, bool writing,
                        const vidscale_picture *picture, vidscale_error *error) {
    file_path path;
    if (!path_join(&path, folder->text, name, error)) {
        return false;
    }
    FILE *file = fopen(path.text, writing ? "wb" : "rb");
    if (file == NULL) {
        return vidscale_fail(error, "%s: %s", path.text, strerror(errno));
    }
    for (unsigned p = 0; p < vidscale_format_planes(picture->format); p++) {
        uint16_t *samples = picture->planes[p].samples;
        for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
            if (writing) {
                putc_unlocked(samples[i], file);
            } else {
                samples[i] = (uint16_t)getc_unlocked(file);
            }
        }
    }
    const bool whole = !feof(file) && !ferror(file);
    return (fclose(file) == 0 && whole) || vidscale_fail(error, "%s: cut short", path.text);
}

static bool run_ffmpeg(const char *filter, const vidscale_picture *in, const vidscale_picture *out,
                       vidscale_error *error) {
    char size[32];
    char graph[128];
    snprintf(size, sizeof size, "%ux%u", in->width, in->height);
    snprintf(graph, sizeof graph, "%s:w=%u:h=%u", filter, out->width, out->height);
    command line = {0};
    COMMAND_ADD(&line, "ffmpeg", "-nostdin", "-v", "error", "-f", "rawvideo", "-pix_fmt", "gray",
                "-s", size, "-i", "in", "-vf", graph, "-f", "rawvideo", "-pix_fmt", "gray", "out");
    file_path folder;
    if (!folder_make_temporary(&folder, folder_for_scratch(), error)) {
        return false;
    }
    const bool done = move_planes(&folder, "in", true, in, error) &&
                      process_run(&line, &folder, error) &&
                      move_planes(&folder, "out", false, out, error);
    folder_remove(&folder);
    return done;
}

bool scaler_run(const scaler *which, const vidscale_picture *in, uint32_t width, uint32_t height,
                vidscale_picture *out, vidscale_error *error) {
    *out = (vidscale_picture){0};
    if (which->ffmpeg_filter == NULL) {
        const vidscale_settings settings = {.width = width, .height = height};
        rtl_design design = which->design;
        return design_fit(&design, in, &settings, error) &&
               design_model(&design, &settings, in, out, error);
    }
    if (!vidscale_picture_create(out, width, height, in->format, in->depth, error) ||
        !run_ffmpeg(which->ffmpeg_filter, in, out, error)) {
        vidscale_picture_free(out);
        return false;
    }
    return true;
}
