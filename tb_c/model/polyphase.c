/* The model of vidscale_core: it checks a frame's settings, and takes it through the chain. */
#include "polyphase.h"

#include <string.h>

#include "canvas.h"
#include "crop.h"
#include "input_stages.h"
#include "light.h"
#include "output_stages.h"
#include "pixels.h"
#include "planes.h"

#define LEAST_CODED_DEPTH 8U /* that the standards give levels for */
#define WHITE 0xFFFFFFU

/* The stages, in the order of rtl/core/vidscale_datapath.v. */
static vidscale_stage *const chain[] = {
    vidscale_crop, vidscale_input_stages, vidscale_planes, vidscale_output_stages, vidscale_canvas,
};

static bool copy(const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    if (!vidscale_picture_create(out, in->width, in->height, in->format, in->depth, error)) {
        return false;
    }
    for (unsigned p = 0; p < vidscale_format_planes(in->format); p++) {
        const vidscale_plane *to = &out->planes[p];
        memcpy(to->samples, in->planes[p].samples, sizeof *to->samples * to->width * to->height);
    }
    return true;
}

static vidscale_setup setup_of(const vidscale_filter *filter, const vidscale_settings *settings,
                               const vidscale_picture *in) {
    const vidscale_format out_format = filter->converts ? filter->out_format : in->format;
    return (vidscale_setup){
        .filter = filter,
        .settings = settings,
        .out_format = out_format,
        .depth = in->depth,
        .x = vidscale_settings_across(settings, in, out_format, filter->subpixel),
        .y = vidscale_settings_down(settings, in, out_format, filter->subpixel),
    };
}

/* What no RTL can be built for. */
static bool check_formats(const vidscale_setup *setup, const vidscale_picture *in,
                          vidscale_error *error) {
    const vidscale_format out = setup->out_format;
    if ((unsigned)out > VIDSCALE_RGB565) {
        return vidscale_fail(error, "there is no format number %d", (int)out);
    }
    if ((unsigned)setup->filter->clamp > VIDSCALE_CLAMP_LEGAL) {
        return vidscale_fail(error, "there is no clamp number %d", (int)setup->filter->clamp);
    }
    if ((in->format == VIDSCALE_RGBA) != (out == VIDSCALE_RGBA)) {
        return vidscale_fail(error, "alpha cannot be added or dropped: rgba goes only to rgba");
    }
    if ((in->format == VIDSCALE_RGB565 || out == VIDSCALE_RGB565) && in->depth != 8) {
        return vidscale_fail(error, "rgb565 goes with samples of 8 bits, not %u", in->depth);
    }
    const bool has_matrix = vidscale_format_is_rgb(in->format) != vidscale_format_is_rgb(out);
    if ((has_matrix || setup->filter->clamp != VIDSCALE_CLAMP_NONE) &&
        in->depth < LEAST_CODED_DEPTH) {
        return vidscale_fail(error, "a %s needs samples of 8 bits or more, not %u",
                             has_matrix ? "colour matrix" : "clamp", in->depth);
    }
    if (setup->settings->bypass && out != in->format) {
        return vidscale_fail(error, "a scaler that changes the format has no bypass");
    }
    return true;
}

static bool check_bright_table(const vidscale_axis_filter *axis, vidscale_error *error) {
    const vidscale_table *dark = axis->table;
    const vidscale_table *bright = axis->bright_table;
    if (bright == NULL) {
        return true;
    }
    if (dark == NULL || dark->taps != bright->taps || dark->phases != bright->phases) {
        return vidscale_fail(error, "a bright table needs a dark one of the same taps and phases");
    }
    return vidscale_table_check(bright, error);
}

/* The options that take every channel for an amount of light. */
static bool check_light(const vidscale_setup *setup, const vidscale_picture *in,
                        vidscale_error *error) {
    const vidscale_filter *filter = setup->filter;
    const bool adapts = filter->x.bright_table != NULL || filter->y.bright_table != NULL;
    if ((adapts || filter->linear_light) &&
        !vidscale_light_check_formats(adapts, in->format, setup->out_format, error)) {
        return false;
    }
    if (filter->x.bright_table != NULL && filter->y.bright_table != NULL) {
        return vidscale_fail(error, "only one axis can have an adaptive table");
    }
    return (!filter->linear_light || vidscale_light_check(in->depth, error)) &&
           check_bright_table(&filter->x, error) && check_bright_table(&filter->y, error);
}

static bool check_picture(const vidscale_settings *settings, vidscale_error *error) {
    if ((unsigned)settings->matrix > VIDSCALE_BT2020) {
        return vidscale_fail(error, "there is no matrix number %d", (int)settings->matrix);
    }
    if ((unsigned)settings->field > VIDSCALE_BOTTOM_FIELD) {
        return vidscale_fail(error, "there is no field number %d", (int)settings->field);
    }
    if (settings->background > WHITE) {
        return vidscale_fail(error, "a background is 0xRRGGBB, not 0x%X", settings->background);
    }
    return true;
}

bool vidscale_job_check(const vidscale_filter *filter, const vidscale_settings *settings,
                        const vidscale_picture *in, vidscale_error *error) {
    const vidscale_setup setup = setup_of(filter, settings, in);
    return check_formats(&setup, in, error) && check_light(&setup, in, error) &&
           check_picture(settings, error) && vidscale_axis_check(&setup.x, "width", error) &&
           vidscale_axis_check(&setup.y, "height", error);
}

bool vidscale_settings_check(const vidscale_settings *settings, const vidscale_picture *in,
                             vidscale_error *error) {
    const vidscale_filter plain = {0};
    return vidscale_job_check(&plain, settings, in, error);
}

bool vidscale_scale(const vidscale_filter *filter, const vidscale_settings *settings,
                    const vidscale_picture *in, vidscale_picture *out, vidscale_error *error) {
    *out = (vidscale_picture){0};
    if (!vidscale_job_check(filter, settings, in, error)) {
        return false;
    }
    if (settings->bypass) {
        return copy(in, out, error);
    }
    const vidscale_setup setup = setup_of(filter, settings, in);
    vidscale_frame frame = vidscale_frame_of(in);
    for (size_t stage = 0; stage < sizeof chain / sizeof *chain; stage++) {
        if (!chain[stage](&setup, &frame, error)) {
            vidscale_picture_free(&frame.made);
            return false;
        }
    }
    *out = frame.made;
    return true;
}
