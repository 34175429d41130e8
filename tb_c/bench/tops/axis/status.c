/* Compares the errors and frames that a bus top reported with those that were due. */
#include <inttypes.h>

#include "state.h"

void axis_note_errors(axis_bench *bench, uint32_t errors) {
    const uint32_t wrong = errors & ~bench->source.allowed_errors;
    bench->errors |= errors;
    if (wrong != 0) {
        session_fail(bench->session, "status",
                     "frame %" PRIu64 " or the next raised errors 0x%" PRIx32 " without a cause",
                     bench->session->result.frames, wrong);
    }
}

void axis_check_status(const axis_bench *bench) {
    const uint64_t frames = bench->session->result.frames;
    const uint32_t missing = bench->source.expected_errors & ~bench->errors;
    if (missing != 0) {
        session_fail(bench->session, "status",
                     "errors 0x%" PRIx32 " were not raised in the first %" PRIu64 " frames",
                     missing, frames);
    }
    const uint32_t pulses = bench->order.trial.error_pulses;
    if (pulses != 0 && bench->error_pulses != pulses) {
        session_fail(bench->session, "status",
                     "error was high for %" PRIu32 " clocks, not %" PRIu32 ", by frame %" PRIu64,
                     bench->error_pulses, pulses, frames);
    }
    if (bench->frames != (uint32_t)frames) {
        session_fail(bench->session, "status",
                     "%" PRIu32 " of %" PRIu64 " frames were reported done", bench->frames, frames);
    }
}
