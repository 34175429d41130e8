/* `vidscale sim`: connects the files to the bench. */
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "choose.h"
#include "commands.h"
#include "io/output.h"
#include "parts.h"
#include "progress.h"
#include "report.h"

typedef struct {
    const options *given;
    stream frames;
    parts split;
} simulation;

static bench_source_status give_frame(void *context, bench_frame *frame, vidscale_error *error) {
    const video_result result = parts_next(&((simulation *)context)->split, frame, error);
    if (result != VIDEO_FRAME) {
        return result == VIDEO_END ? BENCH_SOURCE_END : BENCH_SOURCE_FAILED;
    }
    return BENCH_SOURCE_READY;
}

static bool take_frame(void *context, const vidscale_picture *picture, vidscale_error *error) {
    return parts_take(&((simulation *)context)->split, picture, error);
}

static void show_building(void *context) {
    (void)context;
    progress_show("building the simulator (once for each configuration)");
}

static void show_progress(void *context, const bench_result *so_far) {
    const options *given = ((const simulation *)context)->given;
    const vidscale_settings *settings = &given->settings;
    if (!progress_due()) {
        return;
    }
    if (settings->bypass) {
        progress_show("frame %" PRIu64 ", clock %" PRIu64, so_far->frames, so_far->clocks);
        return;
    }
    const uint64_t pixels = (uint64_t)settings->width * settings->height;
    progress_show("frame %" PRIu64 ": %" PRIu64 "%%, clock %" PRIu64,
                  so_far->frames / parts_per_frame(given),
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
static bool check_side_files(const options *given, vidscale_error *error) {
    enum {
        SIDE_FILES = 2
    };
    const struct {
        const char *role, *path;
    } files[] = {{"--report", given->report},     {"--waves", given->waves},
                 {"IN", given->operands[0]},      {"OUT", given->operands[1]},
                 {"--coeffs", given->table.both}, {"--coeffs-x", given->table.x},
                 {"--coeffs-y", given->table.y}};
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

/* Runs the bench and writes the report, which a failing RTL gets too. */
static int simulate(simulation *sim, const bench_design *design, bench_result *result,
                    vidscale_error *error) {
    const options *given = sim->given;
    output_file *report = given->report ? output_open(given->report, error) : NULL;
    if (given->report && !report) {
        return STATUS_BAD_INPUT;
    }
    const bench_job job = {.simulator = given->simulator,
                           .stall_percent = given->stall_percent,
                           .seed = given->seed,
                           .waves = given->waves,
                           .context = sim,
                           .source = give_frame,
                           .sink = take_frame,
                           .building = show_building,
                           .progress = show_progress};
    sim->split = (parts){.given = given, .design = design, .frames = &sim->frames};
    const bench_outcome outcome = bench_run(design, &job, result, error);
    result->frames /= parts_per_frame(given);
    parts_free(&sim->split);
    progress_clear();
    if (!report || outcome == BENCH_NOT_RUN) {
        output_discard(report);
        return (int)outcome;
    }
    report_print_json(output_stream(report), result, outcome == BENCH_PASSED);
    if (outcome == BENCH_PASSED) {
        return output_commit(report, error) ? STATUS_OK : STATUS_BAD_INPUT;
    }
    vidscale_error less_important;
    output_commit(report, &less_important);
    return (int)outcome;
}

int command_sim(const options *given, vidscale_error *error) {
    simulation sim = {.given = given};
    bench_design design;
    bench_result result = {0};
    const bool ready =
        check_side_files(given, error) && choose_design(&design, &sim.frames, given, error);
    int status = ready ? simulate(&sim, &design, &result, error) : STATUS_BAD_INPUT;

    /* The summary goes first, so that OUT is still as it was if that fails. */
    const bool stdout_taken =
        strcmp(given->operands[1], "-") == 0 || (given->report && strcmp(given->report, "-") == 0);
    if (status != STATUS_BAD_INPUT && !stdout_taken) {
        report_print_summary(stdout, &result);
        if (status == STATUS_OK && !report_flush(error)) {
            status = STATUS_BAD_INPUT;
        }
    }
    if (!stream_close(&sim.frames, status == STATUS_OK, error)) {
        return status == STATUS_OK ? STATUS_BAD_INPUT : status;
    }
    if (stdout_taken) {
        report_print_summary(stderr, &result);
    }
    return STATUS_OK;
}
