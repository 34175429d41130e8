/* Turns a request into a job. Each step uses only what the steps before it have made. */
#include "job.h"

#include <string.h>

#include "choose.h"
#include "cli/numbers.h"
#include "cli/stages/formats.h"
#include "design/top.h"
#include "explain.h"
#include "monitor.h"
#include "monitor_input.h"
#include "playback.h"

/* Three hex digits may hold 9 to 12 bits, so video text is read at the depth that --param sets. */
static unsigned text_depth(const design_request *request) {
    unsigned depth = 0;
    for (unsigned i = 0; i < request->param_count; i++) {
        uint64_t value = 0;
        const char *param = request->params[i];
        if ((strncmp(param, "dw=", 3) == 0 || strncmp(param, "DATA_WIDTH=", 11) == 0) &&
            number_parse(strchr(param, '=') + 1, 16, &value)) {
            depth = (unsigned)value;
        }
    }
    return depth;
}

static frame_task task_of(const scaling_job *job) {
    const job_request *request = job->request;
    return (frame_task){.given = &request->settings,
                        .asked = &request->stages,
                        .in = &job->frames.frame,
                        .in_name = request->in,
                        .out_name = request->out,
                        .made_rgb = job->monitor.made_rgb};
}

static bool prepare_tables(scaling_job *job, const settled_frame *first, vidscale_error *error) {
    const job_request *request = job->request;
    if (!tables_prepare(&job->tables, &request->tables, request->design.kernel, &first->settings,
                        &job->frames.frame.picture, error)) {
        return false;
    }
    for (unsigned axis = 0; axis < TABLE_AXES; axis++) {
        stream_note(&job->frames, job->tables.notes[axis]);
    }
    return true;
}

static bool prepare_design(scaling_job *job, const settled_frame *first, vidscale_error *error) {
    const design_request *request = &job->request->design;
    const frame_task task = task_of(job);
    const design_needs needs = {
        .task = &task, .frame = first, .tiles = job->tiles, .tables = &job->tables};
    if (!choose_design(&job->design, request, &needs, error)) {
        return false;
    }
    if (request->preset == NULL && job->design.top->choice_note != NULL) {
        stream_note(&job->frames, job->design.top->choice_note);
    }
    if (request->preset == NULL && job->design.top->made_for_the_job) {
        stream_note(&job->frames, "only vidscale_fixed can do this job, so --preset fixed is used");
    }
    job->settings = *settle_for(first, &job->design);
    return !job->design.top->measures_source || monitor_prepare(job, error);
}

static vidscale_format out_format(const scaling_job *job) {
    const vidscale_filter filter = design_filter(&job->design);
    return filter.converts ? filter.out_format : job->frames.frame.picture.format;
}

/* Whether OUT can hold the first frame once it is scaled, so that a long job fails early. */
static bool check_output(const scaling_job *job, vidscale_error *error) {
    const vidscale_settings *settings = &job->settings;
    const vidscale_picture *in = &job->frames.frame.picture;
    if (job->frames.frame.field != VIDSCALE_PROGRESSIVE &&
        video_holds_one_picture(job->request->out)) {
        vidscale_fail(error,
                      "it is interlaced and gives a picture for each field, but %s holds "
                      "only one, unlike .pnm%s or .mp4",
                      job->request->out, job->request->stages.on_monitor ? "" : ", .y4m");
        return stream_blame(&job->frames, error);
    }
    const vidscale_picture scaled = {.width = settings->bypass ? in->width : settings->width,
                                     .height = settings->bypass ? in->height : settings->height,
                                     .format = out_format(job),
                                     .depth = in->depth};
    return stream_accepts(&job->frames, &scaled, error);
}

static bool open_as(scaling_job *job, const job_request *request, stream_colours colours,
                    bool splits_fields, vidscale_error *error) {
    const vidscale_settings *given = &request->settings;
    *job = (scaling_job){.request = request, .tiles = request->tiles};
    if (!given->width && !given->height && request->stages.percent == 0 && !given->bypass) {
        return vidscale_fail(error, "--size is missing; give the output's, such as --size 640x480");
    }
    const stream_reading how = {.text_depth = text_depth(&request->design),
                                .capture = request->capture,
                                .colours = colours,
                                .own_colours = request->stages.format.given,
                                .keeps_alpha = request->stages.alpha,
                                .splits_fields = splits_fields};
    if (!stream_open_input(&job->frames, request->in, request->out, &how, error) ||
        !monitor_adapt_input(job, error)) {
        return false;
    }
    const frame_task task = task_of(job);
    settled_frame first;
    if (!(settle_frame(&task, &first, error) || stream_blame(&job->frames, error)) ||
        !prepare_tables(job, &first, error) || !stream_open_output(&job->frames, error) ||
        !prepare_design(job, &first, error) || !playback_check_capture(job, error) ||
        !check_output(job, error)) {
        return false;
    }
    job->out_tags = settle_tags(&task, &first);
    explain_job(request, &job->tables, &job->design, &first.settings, &job->frames.frame.picture);
    settle_explain(&task, &first);
    return true;
}

static void note_fate(scaling_job *job, const vidscale_error *cause, const char *fate) {
    vidscale_error note;
    vidscale_fail(&note, "%s; so %s", cause->text, fate);
    stream_note(&job->frames, note.text);
}

/* Opens a job that has failed once more. Its first error stands, or becomes the cause in a note. */
static bool reopen_as(scaling_job *job, stream_colours colours, bool splits_fields,
                      const vidscale_error *cause, const char *fate) {
    vidscale_error again;
    stream_close(&job->frames, false, &again);
    if (!open_as(job, job->request, colours, splits_fields, &again)) {
        return false;
    }
    note_fate(job, cause, fate);
    return true;
}

/* Whether the input or its crop ends between two pixels that share their chroma. */
static bool splits_chroma(const scaling_job *job) {
    const vidscale_picture *in = &job->frames.frame.picture;
    const vidscale_settings *given = &job->request->settings;
    return (in->width | given->crop.x | given->crop.width) % format_grain_x(in->format) != 0 ||
           (in->height | given->crop.y | given->crop.height) % format_grain_y(in->format) != 0;
}

/* If a job cannot be done in a clip's own YCbCr, as when the preset takes no 4:2:0, it is done in
 * 4:4:4. RGB is left for a design that takes nothing else. With --format the scaler must convert,
 * so ffmpeg helps only with what no build can take, such as a JPEG of odd size. */
static bool open_in_any_colours(scaling_job *job, const job_request *request, bool splits_fields,
                                vidscale_error *error) {
    if (request->stages.on_monitor) {
        return open_as(job, request, STREAM_AS_RGB, splits_fields, error);
    }
    if (open_as(job, request, STREAM_KEEP_YCBCR, splits_fields, error)) {
        return true;
    }
    if (job->frames.count == 0 || !format_has_luma(job->frames.frame.picture.format)) {
        return false;
    }
    if (request->stages.format.given) {
        return video_kind_of(request->in) == VIDEO_FFMPEG && splits_chroma(job) &&
               reopen_as(job, STREAM_AS_444, splits_fields, error, "it is read as YCbCr 4:4:4");
    }
    if (!video_is_ycbcr_clip(request->in) || !video_is_ycbcr_clip(request->out)) {
        return false;
    }
    /* Limits that are meant for YCbCr must not be put on RGB. */
    const bool clamps = request->stages.clamp.which != VIDSCALE_CLAMP_NONE;
    return reopen_as(job, STREAM_AS_444, splits_fields, error,
                     "the clip is scaled as YCbCr 4:4:4") ||
           (!clamps && reopen_as(job, STREAM_AS_RGB, splits_fields, error,
                                 "the clip is converted to RGB and back"));
}

/* Some formats, such as DV, mark only their frames as interlaced, whatever they show. If a job
 * cannot take those as fields, it takes them whole. The reader refuses that for any other. */
bool job_open(scaling_job *job, const job_request *request, vidscale_error *error) {
    if (open_in_any_colours(job, request, true, error)) {
        return true;
    }
    const bool is_progressive =
        job->frames.count > 0 && job->frames.frame.field == VIDSCALE_PROGRESSIVE;
    if (is_progressive || video_kind_of(request->in) != VIDEO_FFMPEG) {
        return false;
    }
    vidscale_error again;
    stream_close(&job->frames, false, &again);
    if (!open_in_any_colours(job, request, false, &again)) {
        return false;
    }
    note_fate(job, error, "the clip is not split into fields");
    return true;
}

/* The two fields take turns, and the frames of .pnm and .txt may differ in size and format. */
static bool settle_later_frame(scaling_job *job, vidscale_error *error) {
    const frame_task task = task_of(job);
    const vidscale_settings before = job->settings;
    settled_frame frame;
    if (!settle_frame(&task, &frame, error) ||
        !tables_accept(&job->tables, &frame.settings, &task.in->picture, error)) {
        return false;
    }
    job->settings = *settle_for(&frame, &job->design);
    if (job->tiles.columns != 0 &&
        (job->settings.width != before.width || job->settings.height != before.height)) {
        return vidscale_fail(error, "--tiles are built for one output size, but it changes");
    }
    return design_filter(&job->design).converts || formats_out(&task) == task.in->picture.format ||
           vidscale_fail(error, "--format is built for one input format, but it changes");
}

video_result job_next_frame(scaling_job *job, vidscale_error *error) {
    const video_result result = stream_next(&job->frames, error);
    if (result != VIDEO_FRAME) {
        return result;
    }
    const bool is_ready = monitor_adapt_input(job, error) &&
                          (settle_later_frame(job, error) || stream_blame(&job->frames, error)) &&
                          (!job->request->stages.on_monitor || monitor_follow(job, error));
    return is_ready ? VIDEO_FRAME : VIDEO_FAILED;
}
