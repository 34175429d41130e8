/* For tests: what a frame for a bus top can do beyond its settings. All zeros is nothing.
 *
 * Raw beats are pixels on these tops too. They are packed PPC to a transfer, and tlast comes before
 * each hsync and at their end. Subsampled chroma is samples[1]. */
#ifndef BENCH_AXIS_TRIAL_H
#define BENCH_AXIS_TRIAL_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t errors;        /* the bits of EVENTS that it must raise; no other may come */
    uint32_t errors_maybe;  /* but for these, which depend on the clock that a reset hits */
    uint32_t error_pulses;  /* if not 0, the clocks for which vidscale_fixed's `error` is high */
    unsigned set;           /* the coefficient set that it asks for */
    bool load;              /* four random banks go into that set first */
    uint32_t words_missing; /* from the end of that load */
    uint32_t delay;         /* clocks from the start of the frame before to the load and commit */

    /* If not 0, the frame does not wait for its commit, but is offered after this many of the
     * driver's writes. It must then have the input size of the frame before. */
    unsigned race;

    /* Its first frame is to be ended early, and the test itself must check those pixels. */
    bool cut_off;
    uint32_t timeout;     /* if not 0, the driver sets this before the commit */
    uint32_t abort_clock; /* if not 0, the driver aborts so many clocks after the first beat */
} axis_trial;

#endif
