/* `vidscale sim`: connects the files to the bench. */
#include "sim.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "design/tops/list.h"
#include "io/output.h"
#include "job/parts.h"
#include "job/playback.h"
#include "progress.h"
#include "remarks.h"
#include "report.h"
#include "sim_monitor.h"

/* All that a run finds. Only vidscale_display has `figures`, and only a capture has `repairs`. */
typedef struct {
    bench_result totals;
    monitor_figures figures;
    repair_list repairs;
} findings;

/* A capture's frame that needs repair goes to the pins as the beats that it came as. */
static bool give_beats(scaling_job *job, bench_frame *frame, vidscale_error *error) {
    video_frame *read = &job->frames.frame;
    if (!video_frame_add_ending(read, error)) {
        return false;
    }
    for (size_t i = 0; i < read->ragged.beat_count; i++) {
        read->ragged.beats[i].settings = frame->settings;
    }
    frame->beats = read->ragged.beats;
    frame->beat_count = read->ragged.beat_count;
    frame->idle = read->idle;
    return true;
}

/* The `context` of these callbacks is the job's `parts`. */
static bench_source_status give_frame(void *context, bench_frame *frame, vidscale_error *error) {
    job_part part;
    const video_result result = parts_next(context, &part, error);
    if (result != VIDEO_FRAME) {
        return result == VIDEO_END ? BENCH_SOURCE_END : BENCH_SOURCE_FAILED;
    }
    scaling_job *job = ((const parts *)context)->job;
    *frame = (bench_frame){.picture = part.picture,
                           .settings = part.settings,
                           .idle = part.idle,
                           .captured = job->request->capture.width != 0};
    return !frame->captured || give_beats(job, frame, error) ? BENCH_SOURCE_READY
                                                             : BENCH_SOURCE_FAILED;
}

static bool take_frame(void *context, const vidscale_picture *picture, vidscale_error *error) {
    return parts_take(context, picture, error);
}

static void show_building(void *context) {
    (void)context;
    progress_show("building the simulator (once for each configuration)");
}

static void show_progress(void *context, const bench_result *so_far) {
    const scaling_job *job = ((const parts *)context)->job;
    const vidscale_settings *settings = &job->settings;
    if (!progress_due()) {
        return;
    }
    if (settings->bypass) {
        progress_show("frame %" PRIu64 ", clock %" PRIu64, so_far->frames, so_far->clocks);
        return;
    }
    const uint64_t pixels = (uint64_t)settings->width * settings->height;
    progress_show("frame %" PRIu64 ": %" PRIu64 "%%, clock %" PRIu64,
                  so_far->frames / parts_per_frame(job),
                  so_far->output_pixels % pixels * 100 / pixels, so_far->clocks);
}

static bool same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    if (stat(a, &first) != 0 || stat(b, &second) != 0) {
        return strcmp(a, b) == 0;
    }
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

/* A slip on the command line must not put a report or waveforms where another file is. */
static bool check_side_files(const job_request *request, const sim_request *how,
                             vidscale_error *error) {
    enum {
        SIDE_FILES = 2
    };
    const struct {
        const char *role, *path;
    } files[] = {{"--report", how->report},
                 {"--waves", how->waves},
                 {"IN", request->in},
                 {"OUT", request->out},
                 {"--coeffs", request->tables.both},
                 {"--coeffs-x", request->tables.x},
                 {"--coeffs-y", request->tables.y}};
    for (size_t side = 0; side < SIDE_FILES; side++) {
        for (size_t i = side + 1; files[side].path && i < sizeof files / sizeof *files; i++) {
            if (files[i].path && same_file(files[side].path, files[i].path)) {
                return vidscale_fail(error, "%s %s: the same file as %s", files[side].role,
                                     files[side].path, files[i].role);
            }
        }
    }
    return true;
}

static void print_report(FILE *to, const scaling_job *job, const findings *found, bool passed) {
    fputs("{\n", to);
    report_print_fields(to, &found->totals, passed);
    if (job->design.top->measures_source) {
        sim_monitor_print_fields(to, &found->figures);
    }
    if (job->request->capture.width != 0) {
        repairs_print_field(to, &found->repairs);
    }
    fputs("\n}\n", to);
}

/* Only the RTL knows whether a gap in the input, or a random stall, outlasts TIMEOUT. */
static void suspect_timeout(const parts *split, const sim_request *how, vidscale_error *error) {
    const rtl_design *design = &split->job->design;
    if (split->has_long_gap) {
        const vidscale_error verdict = *error;
        vidscale_fail(error, "%s; %s", verdict.text, split->long_gap.text);
    }
    if (how->stall_percent != 0 && playback_timeout(design) != 0) {
        const vidscale_error verdict = *error;
        vidscale_fail(
            error, "%s; --stall may have held the input back for the %" PRIu32 " clocks of TIMEOUT",
            verdict.text, playback_timeout(design));
    }
}

/* Runs the bench and writes the report, which a failing RTL gets too. */
static bench_outcome simulate(scaling_job *job, const sim_request *how, findings *found,
                              vidscale_error *error) {
    bench_result *result = &found->totals;
    const bool on_monitor = job->design.top->measures_source;
    if (on_monitor && how->stall_percent != 0) {
        vidscale_fail(error, "vidscale_display has no --stall: neither side can hold back");
        return BENCH_NOT_RUN;
    }
    output_file *report = how->report ? output_open(how->report, error) : NULL;
    if (how->report && !report) {
        return BENCH_NOT_RUN;
    }
    if (how->stall_percent != 0 && job->design.top == &top_xga_to_wvga) {
        remark("--stall has no effect on xga_to_wvga, whose source and panel never hold back");
    }
    parts split = {.job = job, .repairs = &found->repairs};
    const bench_job run = {.simulator = how->simulator,
                           .stall_percent = how->stall_percent,
                           .seed = how->seed,
                           .waves = how->waves,
                           .context = &split,
                           .source = give_frame,
                           .sink = take_frame,
                           .building = show_building,
                           .progress = show_progress};
    const bench_outcome outcome = on_monitor ? sim_monitor_run(run, result, &found->figures, error)
                                             : bench_run(&job->design, &run, result, error);
    if (outcome == BENCH_RTL_FAILED) {
        suspect_timeout(&split, how, error);
    }
    result->frames /= parts_per_frame(job);
    parts_free(&split);
    progress_clear();
    if (!report || outcome == BENCH_NOT_RUN) {
        output_discard(report);
        return outcome;
    }
    print_report(output_stream(report), job, found, outcome == BENCH_PASSED);
    vidscale_error unwritten;
    if (output_commit(report, &unwritten)) {
        return outcome;
    }
    const vidscale_error verdict = *error;
    if (outcome == BENCH_PASSED) {
        *error = unwritten;
    } else {
        vidscale_fail(error, "%s; and the RTL failed: %s", unwritten.text, verdict.text);
    }
    return BENCH_NOT_RUN;
}

static void print_summary(FILE *to, const job_request *request, const findings *found) {
    report_print_summary(to, &found->totals);
    if (found->figures.news.shown != 0) {
        sim_monitor_print(to, &found->figures);
    }
    if (request->capture.width != 0) {
        repairs_print(to, &found->repairs);
    }
}

static bench_outcome run_and_sum_up(const job_request *request, const sim_request *how,
                                    findings *found, vidscale_error *error) {
    scaling_job job;
    bench_outcome outcome =
        job_open(&job, request, error) ? simulate(&job, how, found, error) : BENCH_NOT_RUN;

    /* The summary goes first, so that OUT is still as it was if that fails. */
    const bool stdout_taken =
        strcmp(request->out, "-") == 0 || (how->report && strcmp(how->report, "-") == 0);
    if (outcome != BENCH_NOT_RUN && !stdout_taken) {
        print_summary(stdout, request, found);
        if (outcome == BENCH_PASSED && !report_flush(error)) {
            outcome = BENCH_NOT_RUN;
        }
    }
    if (!stream_close(&job.frames, outcome == BENCH_PASSED, error)) {
        return outcome == BENCH_PASSED ? BENCH_NOT_RUN : outcome;
    }
    if (stdout_taken) {
        print_summary(stderr, request, found);
    }
    return BENCH_PASSED;
}

bench_outcome sim_run(const job_request *request, const sim_request *how, vidscale_error *error) {
    findings found = {0};
    const bench_outcome outcome = check_side_files(request, how, error)
                                      ? run_and_sum_up(request, how, &found, error)
                                      : BENCH_NOT_RUN;
    repairs_free(&found.repairs);
    return outcome;
}
