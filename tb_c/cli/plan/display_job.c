/* Reads the two sides of a plan, and sets the parameters that follow. */
#include "display_job.h"

#include "cli/filter_notes.h"
#include "cli/numbers.h"
#include "cli/pairing.h"
#include "cli/preset.h"
#include "cli/remarks.h"
#include "design/slack.h"
#include "design/tops/display.h"
#include "design/tops/list.h"
#include "design/tops/polyphase.h"

static bool is_size(const char *word, uint32_t *width, uint32_t *height) {
    double percent = 0;
    return number_parse_output_size(word, width, height, &percent) && *width != 0 && *height != 0;
}

bool display_job_is_timing(const char *word) {
    uint32_t width = 0;
    uint32_t height = 0;
    return !is_size(word, &width, &height) && timing_is_meant(word);
}

static bool read_side(const char *word, const char *option, const char *option_name,
                      timing_side *given, vidscale_error *error) {
    *given = (timing_side){.timing = option};
    if (option != NULL) {
        return is_size(word, &given->width, &given->height) ||
               vidscale_fail(error, "'%.200s': expected a size such as 640x480, since %s is given",
                             word, option_name);
    }
    if (!number_parse_size(word, &given->width, &given->height)) {
        *given = (timing_side){.timing = word};
    }
    return true;
}

/* Where the syncs lie in the blanking hardly matters, so they come first in it. */
static bool take_total(const timing_side *given, const timing_request *asked, video_timing *source,
                       vidscale_error *error) {
    if (given->timing != NULL) {
        return vidscale_fail(error, "--total: the source's timing gives that already");
    }
    if (asked->total_width < given->width + 2 || asked->total_height < given->height + 2) {
        return vidscale_fail(error, "--total: must be at least %ux%u, for a sync and a porch",
                             given->width + 2, given->height + 2);
    }
    source->pixel_hz = timing_rate(source) * asked->total_width * asked->total_height;
    source->across = (timing_axis){given->width, 1, 1, asked->total_width - given->width - 2, true};
    source->down =
        (timing_axis){given->height, 1, 1, asked->total_height - given->height - 2, true};
    return true;
}

const char *display_job_foreign_option(const plan_request *request) {
    const stage_request *stages = &request->stages;
    const struct {
        const char *name;
        bool given;
    } others[] = {
        {"--crop", request->settings.crop.width != 0 || request->settings.crop_fraction.width != 0},
        {"--window", request->settings.window.width != 0},
        {"--tiles", request->tiles.columns != 0},
        {"--format", stages->format.given},
        {"--matrix", stages->matrix.given},
        {"--range", stages->full_range.given},
        {"--clamp", stages->clamp.given},
        {"--alpha", stages->alpha},
    };
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        if (others[i].given) {
            return others[i].name;
        }
    }
    return NULL;
}

static bool check_options(const plan_request *request, vidscale_error *error) {
    const char *foreign = display_job_foreign_option(request);
    return foreign == NULL ||
           vidscale_fail(error, "%s: vidscale_display has no such setting", foreign);
}

/* Gives a parameter a value, unless --param has. */
static void suggest(rtl_design *design, const char *name, uint32_t value) {
    top_follow(design, top_index(design, name), value);
}

static bool has_own_shape(const plan_request *request) {
    return preset_param(&request->design, "ASPECT_X") != NULL ||
           preset_param(&request->design, "ASPECT_Y") != NULL;
}

static bool make_design(display_job *job, const plan_request *request, vidscale_error *error) {
    const char *preset = request->design.preset != NULL ? request->design.preset : "display";
    rtl_design *design = &job->design;
    if (!preset_with_changes(design, preset, &request->design, error)) {
        return false;
    }
    if (design->top != &top_vidscale_display) {
        return vidscale_fail(error, "--preset %s: %s has no display timing; try display", preset,
                             design->top->name);
    }
    if (!pairing_check_display(&job->display, &request->design, error)) {
        return false;
    }
    display_use_timing(design, &job->display);
    suggest(design, "IN_LINE_WIDTH", job->source.across.active);
    if (request->stages.fit.given) {
        suggest(design, "FIT", request->stages.fit.which);
    }
    if (request->stages.background_given) {
        suggest(design, "BACKGROUND", request->settings.background);
    }
    if (!has_own_shape(request)) {
        suggest(design, "ASPECT_X", job->source.aspect_x);
        suggest(design, "ASPECT_Y", job->source.aspect_y);
    }
    return display_check_ranges(design, error) && top_check_light(design, VIDSCALE_RGB, error);
}

static bool has_window(const display_job *job, const timing_side *display) {
    const vidscale_settings settings = slack_settings(&job->design, &job->source);
    return settings.window.width == display->width && settings.window.height == display->height;
}

/* An output size that is not the display's is the window's, and so gives the picture's shape. */
static bool check_sizes(display_job *job, const timing_side *source, const timing_side *display,
                        vidscale_error *error) {
    if (source->width != 0 && (source->width != job->source.across.active ||
                               source->height != timing_height(&job->source))) {
        return vidscale_fail(error, "--source-timing is for %ux%u, not %ux%u",
                             job->source.across.active, timing_height(&job->source), source->width,
                             source->height);
    }
    const uint32_t width = job->display.across.active;
    const uint32_t height = job->display.down.active;
    if (display->width == 0 || (display->width == width && display->height == height) ||
        has_window(job, display)) {
        return true;
    }
    if (display->width <= DISPLAY_LARGEST_ASPECT && display->height <= DISPLAY_LARGEST_ASPECT) {
        suggest(&job->design, "ASPECT_X", display->width);
        suggest(&job->design, "ASPECT_Y", display->height);
    }
    return has_window(job, display) ||
           vidscale_fail(error,
                         "--display-timing is for %ux%u, and %ux%u is neither that nor a window "
                         "that the fit makes in it",
                         width, height, display->width, display->height);
}

bool display_job_make(display_job *job, const char *source_word, const char *display_word,
                      const plan_request *request, vidscale_error *error) {
    const timing_request *asked = &request->timing;
    timing_side source;
    timing_side display;
    if (!read_side(source_word, asked->source, "--source-timing", &source, error) ||
        !read_side(display_word, asked->display, "--display-timing", &display, error) ||
        !pairing_make(&source, &display, asked->fps, &job->source, &job->display, error) ||
        (asked->total_width != 0 && !take_total(&source, asked, &job->source, error))) {
        return false;
    }
    job->source_is_guessed = source.timing == NULL && asked->total_width == 0;
    job->display_is_guessed = display.timing == NULL;
    return check_options(request, error) && make_design(job, request, error) &&
           check_sizes(job, &source, &display, error);
}

void display_job_explain(const display_job *job, const plan_request *request) {
    const video_timing *display = &job->display;
    preset_remark_overrides(&request->design);
    if (job->source_is_guessed) {
        remark("the source's timing is a guess from its size; --source-timing or --total gives it");
    }
    if (job->display_is_guessed) {
        remark("the display's timing is a guess from its size, and the plan does not hold for a "
               "display with another; --display-timing gives it");
    }
    if (display->across.sync_high != display->down.sync_high) {
        const bool high = top_value_named(&job->design, "SYNC_HIGH") != 0;
        remark("SYNC_HIGH is for both syncs, and the display's differ, so invert out_%csync",
               high == display->across.sync_high ? 'v' : 'h');
    }
    if (display->aspect_x * display->down.active != display->aspect_y * display->across.active) {
        remark("vidscale_display takes the display's pixels as square, which they are not; "
               "--fit stretch fills it");
    }
    if (kernel_is_area(request->design.kernel)) {
        remark("--kernel area is bilinear on an axis that it enlarges; --kernel sharp is not");
    }
    const vidscale_settings settings = slack_settings(&job->design, &job->source);
    const vidscale_picture in = {.width = job->source.across.active,
                                 .height = job->source.down.active,
                                 .format = VIDSCALE_RGB};
    filter_notes(&request->design, &job->design, &settings, &in);
}
