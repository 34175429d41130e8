/* For tests: what a frame for any top can do to the sink and the reset. All zeros is nothing. */
#ifndef BENCH_FAULT_TRIAL_H
#define BENCH_FAULT_TRIAL_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    /* From `sink_delay` clocks after the frame is fetched, the sink takes nothing for so long. */
    uint32_t sink_delay, sink_pause;

    /* An asynchronous reset in this frame comes and goes with no clock edge, as it does while the
     * clock is stopped. */
    bool unclocked_reset;
} fault_trial;

#endif
