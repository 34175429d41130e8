/* `vidscale plan` with timings: what vidscale_display needs on the display's timing, and on one
 * that is made for the source. */
#include "display.h"

#include "cli/numbers.h"
#include "cli/preset.h"
#include "clock.h"
#include "design/matched.h"
#include "design/tops/display.h"
#include "design/tops/list.h"
#include "display_print.h"

static bool is_name(const char *word) {
    uint32_t width = 0;
    uint32_t height = 0;
    return !number_parse_size(word, &width, &height) && timing_is_meant(word);
}

static bool suits_display(const plan_request *request) {
    const rtl_design design = {.top = &top_vidscale_display};
    bool suits = request->design.preset == NULL && request->timing.total_width == 0 &&
                 display_job_foreign_option(request) == NULL;
    for (unsigned i = 0; i < request->design.param_count; i++) {
        suits = suits && design_has(&design, request->design.params[i]);
    }
    return suits;
}

bool plan_is_for_display(const char *source_word, const char *display_word,
                         const plan_request *request) {
    return request->timing.source != NULL || request->timing.display != NULL ||
           display_job_is_timing(source_word) || display_job_is_timing(display_word) ||
           (is_name(source_word) && is_name(display_word) && suits_display(request)) ||
           preset_top(&request->design) == &top_vidscale_display;
}

/* A clock that is too slow to keep step may still do, with more lines. */
static display_answer answer_for(const rtl_design *design, const video_timing *source,
                                 const video_timing *display, double max_hz) {
    display_answer answer = {.timing = *display, .design = *design};
    answer.is_possible =
        slack_plan(design, source, display->pixel_hz, 0, &answer.needs, &answer.reason);
    if (!answer.is_possible) {
        return answer;
    }
    slack_needs fastest;
    answer.works = slack_plan(design, source, display->pixel_hz, max_hz, &fastest, &answer.reason);
    if (answer.works && answer.needs.lowest_hz > max_hz) {
        slack_plan(design, source, display->pixel_hz, fastest.lowest_hz, &answer.needs,
                   &answer.reason);
    }
    answer.faster = answer.works ? fastest : answer.needs;
    if (!answer.works) {
        vidscale_fail(&answer.reason, "the lowest clock is over the %g MHz of --max-clock",
                      max_hz / 1e6);
    }
    top_give(&answer.design, top_index(design, "BUFFER_LINES"), answer.needs.buffer_lines);
    return answer;
}

static double max_hz_of(const plan_request *request) {
    return 1e6 * (request->timing.max_clock != 0 ? request->timing.max_clock : USUAL_MAX_CLOCK);
}

static void add_offer(display_plan *p, double max_hz) {
    rtl_design design = p->job.design;
    video_timing timing;
    vidscale_error unheard;
    design.params[top_index(&design, "BUFFER_LINES")].fixed = false;
    if (matched_timing(&design, &p->job.source, &timing, &unheard)) {
        display_use_timing(&design, &timing);
        p->offer = answer_for(&design, &p->job.source, &timing, max_hz);
    }
    p->offer_is_own = p->offer.is_possible && slack_follows(&p->job.display, &p->job.source) &&
                      timing_lines(&timing) == timing_lines(&p->job.display);
    if (p->offer_is_own) {
        p->offer = answer_for(&design, &p->job.source, &p->job.display, max_hz);
    }
}

static void add_mode_that_follows(display_plan *p) {
    const video_timing *source = &p->job.source;
    const char *name = timing_name_of_size(&p->job.display);
    video_timing mode;
    vidscale_error unheard;
    if (name != NULL && !slack_follows(&p->job.display, source) &&
        timing_parse_near(name, timing_rate(source), &mode, &unheard) &&
        slack_follows(&mode, source)) {
        snprintf(p->mode_that_follows, sizeof p->mode_that_follows, "%s%.4g", name,
                 timing_rate(&mode));
    }
}

bool plan_display(const char *source_word, const char *display_word, const plan_request *request,
                  vidscale_error *error) {
    display_plan p = {0};
    if (!display_job_make(&p.job, source_word, display_word, request, error)) {
        return false;
    }
    display_job_explain(&p.job, request);
    p.own = answer_for(&p.job.design, &p.job.source, &p.job.display, max_hz_of(request));
    add_offer(&p, max_hz_of(request));
    add_mode_that_follows(&p);
    const double pins_hz = fmax(p.job.source.pixel_hz, p.job.display.pixel_hz);
    const double fastest_mhz = clock_round_up(fmax(p.own.needs.lowest_hz, pins_hz) / 1e6);
    if (p.own.is_possible && !bill_make(&p.bill, &p.own.design, fastest_mhz, error)) {
        return false;
    }
    (request->json ? display_print_json : display_print_table)(&p);
    return true;
}
