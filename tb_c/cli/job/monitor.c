/* Holds --source-timing and --display-timing against the file and --size, and plans the job. */
#include "monitor.h"

#include <inttypes.h>
#include <math.h>

#include "cli/pairing.h"
#include "cli/preset.h"
#include "design/tops/display.h"

#define LEAST_LINE_WIDTH 2U

static timing_side source_side(const job_request *request) {
    return (timing_side){.timing = request->timing.source, .option = "--source-timing"};
}

static timing_side display_side(const job_request *request) {
    return (timing_side){.timing = request->timing.display, .option = "--display-timing"};
}

/* Each by itself, for its size and its shape. One that is not given is left as it is. */
static bool read_given(const job_request *request, video_timing *source, video_timing *display,
                       vidscale_error *error) {
    const timing_side in = source_side(request);
    const timing_side out = display_side(request);
    return (in.timing == NULL || pairing_read(&in, 0, source, error)) &&
           (out.timing == NULL || (pairing_read(&out, 0, display, error) &&
                                   pairing_check_display(display, &request->design, error)));
}

/* These come first, since the refusals further on suggest what only other tops can do. */
static bool check_options(const job_request *request, vidscale_error *error) {
    const word_request format = request->stages.format;
    if (request->settings.window.width != 0) {
        return vidscale_fail(error, "vidscale_display has no --window; --fit places the picture");
    }
    if (format.given && format.which != VIDSCALE_RGB) {
        return vidscale_fail(error, "--format: vidscale_display has no OUT_FORMAT, and gives RGB");
    }
    return video_kind_of(request->out) != VIDEO_Y4M ||
           vidscale_fail(error,
                         "%s: Y4M cannot hold the RGB that vidscale_display gives: write .pnm or "
                         ".mp4, or .png for one frame",
                         request->out);
}

static bool is_for_monitor(const design_request *request) {
    const design_top *top = preset_top(request);
    return top != NULL && top->measures_source;
}

bool monitor_complete_request(job_request *request, vidscale_error *error) {
    const timing_request *given = &request->timing;
    if (!is_for_monitor(&request->design)) {
        return (given->source == NULL && given->display == NULL) ||
               vidscale_fail(error, "%s needs --preset display: no other has a timing to set",
                             given->source != NULL ? "--source-timing" : "--display-timing");
    }
    rtl_design design;
    video_timing source = {0};
    video_timing display = {0};
    if (!check_options(request, error) ||
        !preset_with_changes(&design, request->design.preset, &request->design, error) ||
        !read_given(request, &source, &display, error)) {
        return false;
    }
    vidscale_settings *settings = &request->settings;
    stage_request *stages = &request->stages;
    stages->on_monitor = true;
    stages->format.given = false;
    if (settings->width == 0 && settings->height == 0 && stages->percent == 0) {
        const video_timing sized =
            given->display != NULL ? display : display_timing(&design, TIMING_USUAL_RATE);
        settings->width = sized.across.active;
        settings->height = sized.down.active;
    }
    if (!stages->fit.given) {
        stages->fit = (word_request){.given = true, .which = top_value_named(&design, "FIT")};
    }
    /* This top's FIT minds the picture's shape, and its background shows with no bars too. */
    stages->fit_is_param = false;
    stages->background_is_param = true;
    stages->shape_is_param = preset_param(&request->design, "ASPECT_X") != NULL ||
                             preset_param(&request->design, "ASPECT_Y") != NULL;
    stages->shape[0] =
        stages->shape_is_param ? top_value_named(&design, "ASPECT_X") : source.aspect_x;
    stages->shape[1] =
        stages->shape_is_param ? top_value_named(&design, "ASPECT_Y") : source.aspect_y;
    return true;
}

static const char *scan_word(bool interlaced) {
    return interlaced ? "interlaced" : "progressive";
}

static bool has_size_of(const video_timing *source, const video_frame *frame) {
    return source->across.active == frame->picture.width &&
           source->down.active == frame->picture.height &&
           source->interlaced == (frame->field != VIDSCALE_PROGRESSIVE);
}

static bool refuse_size(const scaling_job *job, vidscale_error *error) {
    const video_frame *frame = &job->frames.frame;
    const video_timing *source = &job->monitor.source;
    const bool is_field = frame->field != VIDSCALE_PROGRESSIVE;
    vidscale_fail(error,
                  "it is %" PRIu32 "x%" PRIu32 " and %s, but --source-timing is %" PRIu32
                  "x%" PRIu32 " and %s",
                  frame->picture.width, frame->picture.height * (is_field ? 2 : 1),
                  scan_word(is_field), source->across.active, timing_height(source),
                  scan_word(source->interlaced));
    return stream_blame(&job->frames, error);
}

static bool pair_timings(scaling_job *job, vidscale_error *error) {
    const video_frame *frame = &job->frames.frame;
    const vidscale_settings *settings = &job->settings;
    video_timing *display = &job->monitor.display;
    timing_side in = source_side(job->request);
    timing_side out = display_side(job->request);
    in.width = frame->picture.width;
    in.height = frame->picture.height;
    in.interlaced = frame->field != VIDSCALE_PROGRESSIVE;
    out.width = settings->width;
    out.height = settings->height;
    if (!pairing_make(&in, &out, 0, &job->monitor.source, display, error)) {
        return false;
    }
    if (display->across.active != settings->width || display->down.active != settings->height) {
        return vidscale_fail(error,
                             "--size is %" PRIu32 "x%" PRIu32 ", but --display-timing is %" PRIu32
                             "x%" PRIu32 "; give only one of them",
                             settings->width, settings->height, display->across.active,
                             display->down.active);
    }
    if (out.timing != NULL && display->across.sync_high != display->down.sync_high) {
        stream_note(&job->frames, "vidscale_display has one SYNC_HIGH for both syncs, so vsync has "
                                  "hsync's polarity");
    }
    /* --param may have changed a timing that was guessed. */
    display_use_timing(&job->design, display);
    *display = display_timing(&job->design, timing_rate(display));
    return has_size_of(&job->monitor.source, frame) || refuse_size(job, error);
}

static void plan_source(scaling_job *job) {
    monitor_plan *plan = &job->monitor;
    plan->works = slack_plan(&job->design, &plan->source, plan->display.pixel_hz, 0, &plan->needs,
                             &plan->reason);
    plan->is_judged = false;
}

static void note_timings(scaling_job *job) {
    const timing_request *given = &job->request->timing;
    const video_timing *source = &job->monitor.source;
    const video_timing *display = &job->monitor.display;
    char shape[48] = "";
    if (top_value_named(&job->design, "ASPECT_X") != 0) {
        snprintf(shape, sizeof shape, ", ASPECT_X=%" PRIu32 ", ASPECT_Y=%" PRIu32,
                 top_value_named(&job->design, "ASPECT_X"),
                 top_value_named(&job->design, "ASPECT_Y"));
    }
    vidscale_error note;
    vidscale_fail(&note, "source %ux%u%s at %.2f Hz%s%s; display %ux%u at %.2f Hz%s",
                  source->across.active, timing_height(source), source->interlaced ? "i" : "",
                  timing_rate(source), given->source == NULL ? " (timing guessed)" : "", shape,
                  display->across.active, display->down.active, timing_rate(display),
                  given->display == NULL ? " (timing guessed)" : "");
    stream_note(&job->frames, note.text);
}

/* ffmpeg gives even a still picture a rate. */
static void note_own_rate(scaling_job *job) {
    const uint32_t *ratio = job->frames.frame.tags.rate;
    const video_timing *source = &job->monitor.source;
    if (ratio[0] == 0 || video_holds_one_picture(job->request->in)) {
        return;
    }
    const double rate = (double)ratio[0] / ratio[1];
    if (fabs(rate - timing_rate(source)) > TIMING_SAME_RATE) {
        vidscale_error note;
        vidscale_fail(&note, "%s has %.4g %s a second, but is played at the source's %.4g",
                      job->request->in, rate, source->interlaced ? "fields" : "frames",
                      timing_rate(source));
        stream_note(&job->frames, note.text);
    }
}

bool monitor_prepare(scaling_job *job, vidscale_error *error) {
    rtl_design *design = &job->design;
    const monitor_plan *plan = &job->monitor;
    const vidscale_picture *in = &job->frames.frame.picture;
    const size_t width = top_index(design, "IN_LINE_WIDTH");
    const size_t lines = top_index(design, "BUFFER_LINES");
    top_follow(design, width, in->width > LEAST_LINE_WIDTH ? in->width : LEAST_LINE_WIDTH);
    if (!pair_timings(job, error) || !design_accepts(design, in, &job->settings, error)) {
        return false;
    }
    plan_source(job);
    if (!slack_follows(&plan->display, &plan->source)) {
        *error = plan->reason;
        return false;
    }
    if (plan->works) {
        top_give(design, lines, plan->needs.buffer_lines);
    }
    design->params[lines].fixed = true;
    note_timings(job);
    note_own_rate(job);
    return true;
}

bool monitor_follow(scaling_job *job, vidscale_error *error) {
    const video_frame *frame = &job->frames.frame;
    video_timing *source = &job->monitor.source;
    if (has_size_of(source, frame)) {
        return true;
    }
    if (job->request->timing.source != NULL) {
        return refuse_size(job, error);
    }
    const uint32_t widest = top_value_named(&job->design, "IN_LINE_WIDTH");
    if (frame->picture.width > widest) {
        vidscale_fail(error,
                      "it is %" PRIu32 " pixels wide, but the build has IN_LINE_WIDTH=%" PRIu32
                      "; give the widest frame's, as in --param IN_LINE_WIDTH=%" PRIu32,
                      frame->picture.width, widest, frame->picture.width);
        return stream_blame(&job->frames, error);
    }
    *source = timing_for_size(frame->picture.width, frame->picture.height,
                              frame->field != VIDSCALE_PROGRESSIVE, timing_rate(source));
    plan_source(job);
    return true;
}

bool monitor_trust_plan(scaling_job *job, vidscale_error *error) {
    monitor_plan *plan = &job->monitor;
    if (!job->request->stages.on_monitor || plan->works || plan->is_judged) {
        return true;
    }
    plan->is_judged = true;
    rtl_design freed = job->design;
    slack_needs needs;
    freed.params[top_index(&freed, "BUFFER_LINES")].fixed = false;
    if (!slack_plan(&freed, &plan->source, plan->display.pixel_hz, 0, &needs, error)) {
        return stream_blame(&job->frames, error);
    }
    vidscale_error note;
    vidscale_fail(&note, "by the plan, this build would show only the background: %s",
                  plan->reason.text);
    stream_note(&job->frames, note.text);
    return true;
}
