/* What vidscale_display needs to show a source: its slack and its clock, and the delay they give.
 */
#ifndef DESIGN_SLACK_H
#define DESIGN_SLACK_H

#include "design.h"
#include "timing.h"

/* Every answer holds with the source this far from its rate, either way. */
#define SLACK_TOLERANCE 200e-6

#define SLACK_MOST_LINES 1024U

/* The bits beside a pixel of the source: the starts of its frame and its line, and its field. */
#define SLACK_MARKS 3

typedef struct {
    uint32_t buffer_lines;
    double lowest_hz;       /* of `clk`, with those lines. Any faster one works too */
    bool blanking_is_short; /* the vertical blanking is, and that has raised the clock */

    /* Seconds from the source's first pixel to the window's, at the `clk` that was asked for, or
     * else at the lowest. */
    double delay_least, delay_most;
} slack_needs;

/* Whether a display of this timing follows the source's rate. */
bool slack_follows(const video_timing *display, const video_timing *source);

/* The pixels in each FIFO of a design. */
typedef struct {
    uint32_t input, slack, output;
} slack_storage;

slack_storage slack_storage_of(const rtl_design *display);

/* As display_settings, but with the size of the window and of the crop always filled in. */
vidscale_settings slack_settings(const rtl_design *display, const video_timing *source);

/* Whether the slack stands after the core for this source. */
bool slack_is_after(const rtl_design *display, const video_timing *source);

/* Gives the fewest BUFFER_LINES that work at `clk_hz`, or those that design_set has fixed. A
 * `clk_hz` of 0 stands for one at which the core just keeps step with the lines of both sides. A
 * slower one could only make up for that with more lines, and one more is then taken only if it
 * saves a twentieth of the clock. `out_hz` is the display's pixel clock, or
 * 0 for that which gives it the source's rate. */
bool slack_plan(const rtl_design *display, const video_timing *source, double out_hz, double clk_hz,
                slack_needs *needs, vidscale_error *error);

#endif
