/* For tests: the timing of a frame for vidscale_live, and what goes wrong with it.
 *
 * All zeros is random clocks, and a source that waits for line_request before each line. */
#ifndef BENCH_LIVE_TRIAL_H
#define BENCH_LIVE_TRIAL_H

#include <stdbool.h>
#include <stdint.h>

enum {
    LIVE_IN_CLK,
    LIVE_CLK,
    LIVE_OUT_CLK,
    LIVE_CLOCKS
};

typedef enum {
    LIVE_FITS,
    LIVE_OVERFLOWS,
    LIVE_MAY_OVERFLOW,
} live_fate;

typedef enum {
    LIVE_UNSPOILT,
    LIVE_COLUMNS_REVERSED,
    LIVE_LINES_REVERSED,
    LIVE_ODD_START,
    LIVE_TOO_WIDE,
    LIVE_NO_OUTPUT,
    LIVE_OUTPUT_TOO_WIDE,
    LIVE_SPOILS
} live_spoil;

typedef enum {
    LIVE_SYNCS_RIGHT,
    LIVE_MISSING_HSYNC, /* `short_line` runs on for a second line */
    LIVE_DOUBLED_HSYNC, /* the next line follows `short_line` after one clock */
    LIVE_MISSING_VSYNC, /* the frame runs on for a second frame */
    LIVE_DOUBLED_VSYNC, /* vblank_in falls and rises again before the frame */
    LIVE_SYNC_FAULTS
} live_syncs;

typedef struct {
    uint32_t periods[LIVE_CLOCKS]; /* in picoseconds; 0 is random */
    uint32_t stops[LIVE_CLOCKS];   /* periods for which each stops, halfway through the frame */
    uint32_t hblank, vblank;       /* clocks, at least 5, and lines; 0 is 16 and 1 */
    bool heedless;                 /* the source keeps its timing, whatever line_request says */
    bool ragged; /* active_video_in is the inverse of hblank_in, and vblank_in falls in mid-line */
    live_fate fate;
    uint32_t hsf, vsf; /* if not 0, in place of the pitches */
    unsigned set;      /* the coefficient set that it asks for */
    bool load;         /* four random banks go into that set first */

    live_spoil spoil; /* settings for which the frame must be refused */
    live_syncs syncs;
    uint32_t short_line, short_length; /* if the length is not 0, that line has no more pixels */
    uint32_t cut;                      /* if not 0, the source ends the frame after so many */
    bool reset;                        /* and then there is a reset, shorter than any clock */
} live_trial;

#endif
