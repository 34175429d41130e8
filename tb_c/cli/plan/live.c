/* `vidscale plan --total`: the lowest clock of vidscale_live, or why it needs a frame buffer. */
#include "live.h"

#include <inttypes.h>
#include <stdio.h>

#include "bill.h"
#include "cli/preset.h"
#include "clock.h"
#include "design/tops/list.h"
#include "design/tops/live.h"
#include "pace.h"
#include "subject.h"

/* Clocks are in MHz. */
typedef struct {
    pace_job job;
    double fps, pixel_clock, max_clock;
    double live_clock, buffered_clock;
    plan_bill bill;
} live_plan;

bool plan_is_live(const plan_request *request) {
    return request->timing.total_width != 0 || request->timing.max_clock != 0 ||
           preset_top(&request->design) == &top_vidscale_live;
}

static bool describe_job(live_plan *p, const plan_request *request, vidscale_error *error) {
    pace_job *job = &p->job;
    const char *preset = request->design.preset != NULL ? request->design.preset : "live";
    rtl_design design;
    if (!preset_with_changes(&design, preset, &request->design, error)) {
        return false;
    }
    if (design.top != &top_vidscale_live || live_reads_memory(&design)) {
        return vidscale_fail(error, "--total: only vidscale_live with a live source has timing");
    }
    if (request->tiles.columns != 0) {
        return vidscale_fail(error, "--tiles: vidscale_live makes no tiles");
    }
    if (job->total_width < request->in_width + PACE_HBLANK ||
        job->total_height <= request->in_height) {
        return vidscale_fail(error,
                             "--total: must be at least %" PRIu32 "x%" PRIu32
                             ", for %d pixels and a line of blanking",
                             request->in_width + PACE_HBLANK, request->in_height + 1, PACE_HBLANK);
    }
    plan_subject subject;
    if (!subject_make(&subject, &design, request, error)) {
        return false;
    }
    subject_explain(&subject, request);
    design = subject.design;
    job->mode = subject.mode;
    job->build = axis_build_of(&design);
    job->in_line_width = live_in_line_width(&design);
    top_give(&design, top_index(&design, "IN_LINE_WIDTH"), job->in_line_width);
    top_give(&design, top_index(&design, "LINE_WIDTH"), job->build.line_width);
    p->live_clock = clock_round_up(pace_live(job) * p->pixel_clock);
    p->buffered_clock = clock_round_up(pace_buffered(job) * p->pixel_clock);
    return bill_make(&p->bill, &design, fmax(p->live_clock, p->pixel_clock), error);
}

static void print_verdict(const live_plan *p) {
    const vidscale_mode *mode = &p->job.mode;
    const uint32_t lines = mode->y.crop_size != 0 ? mode->y.crop_size : mode->y.in;
    if (p->live_clock <= p->max_clock) {
        printf("frame buffer  not needed\n"
               "              This does not hold for a display, which cannot take lines as they "
               "come.\n"
               "              For one, give its timing too, as in --display-timing 1080p\n");
        return;
    }
    if (p->buffered_clock <= p->max_clock) {
        printf("frame buffer  needed: the lowest clock is over the %g MHz of --max-clock.\n"
               "              The work comes in %" PRIu32 " of the frame's %" PRIu32
               " lines, and the FIFO holds %" PRIu32 " pixels.\n"
               "              A frame buffer spreads it over them all, which needs %.2f MHz\n",
               p->max_clock, lines, p->job.total_height, pace_fifo_pixels(&p->job),
               p->buffered_clock);
        return;
    }
    printf("frame buffer  needed, and a lower frame rate: the lowest clock is over the %g MHz of\n"
           "              --max-clock, and even spread over the frame the work needs %.2f MHz.\n"
           "              Or use vidscale_axi with more pixels a clock\n",
           p->max_clock, p->buffered_clock);
}

static void print_table(const live_plan *p) {
    printf("scaler        vidscale_live, with IN_LINE_WIDTH=%" PRIu32 " and LINE_WIDTH=%" PRIu32
           "\n",
           p->job.in_line_width, p->job.build.line_width);
    printf("source        %.2f MHz at %g frames a second\n", p->pixel_clock, p->fps);
    printf("lowest clock  %.2f MHz, for clk and video_out_clk\n", p->live_clock);
    print_verdict(p);
    if (p->live_clock > p->max_clock) {
        fputs(NOT_FOR_A_DISPLAY, stdout);
    }
    bill_print_table(stdout, &p->bill);
}

static void print_json(const live_plan *p) {
    printf("{\n"
           "  \"in_line_width\": %" PRIu32 ",\n"
           "  \"line_width\": %" PRIu32 ",\n"
           "  \"fps\": %g,\n"
           "  \"pixel_clock_mhz\": %g,\n"
           "  \"lowest_clock_mhz\": %.2f,\n"
           "  \"buffered_clock_mhz\": %.2f,\n"
           "  \"needs_frame_buffer\": %s,\n",
           p->job.in_line_width, p->job.build.line_width, p->fps, p->pixel_clock, p->live_clock,
           p->buffered_clock, p->live_clock > p->max_clock ? "true" : "false");
    puts("  \"holds_for_a_display\": false,");
    bill_print_json(stdout, &p->bill);
    puts("}");
}

bool plan_live(double fps, const plan_request *request, vidscale_error *error) {
    const timing_request *timing = &request->timing;
    live_plan p = {
        .job = {.total_width = timing->total_width, .total_height = timing->total_height},
        .fps = fps,
        .pixel_clock = fps * timing->total_width * timing->total_height / 1e6,
        .max_clock = timing->max_clock != 0 ? timing->max_clock : USUAL_MAX_CLOCK};
    if (timing->total_width == 0) {
        return vidscale_fail(error, "--total is missing; give the source's size with its "
                                    "blanking, such as --total 2200x1125");
    }
    if (!describe_job(&p, request, error)) {
        return false;
    }
    (request->json ? print_json : print_table)(&p);
    return true;
}
