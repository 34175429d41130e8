/* Works out which errors a bus top must raise for raw beats. */
#include "axis_batch.h"
#include "faults.h"

/* Where in its frame the input stands, counted in transfers. */
typedef struct {
    uint32_t columns, column, rows_left;
    bool after_tlast;
} position;

static uint32_t take_transfer(position *at, const vidscale_beat *first, bool tlast,
                              unsigned lanes) {
    uint32_t flags = 0;
    if (first->vsync) {
        flags = at->rows_left > 0 ? EVENT(EARLY_SOF) : 0;
        *at = (position){.columns = (first->width + lanes - 1) / lanes, .rows_left = first->height};
    } else if (at->rows_left == 0) {
        return at->after_tlast ? EVENT(LATE_SOF) : 0;
    } else if (at->column == 0 && !at->after_tlast) {
        return 0; /* the rest of a long line */
    }
    const bool full = ++at->column == at->columns;
    if (full != tlast) {
        flags |= full ? EVENT(LATE_EOL) : EVENT(EARLY_EOL);
    }
    if (full || tlast) {
        at->column = 0;
        at->rows_left--;
    }
    return flags;
}

faults_due faults_flags(const bench_frame *frame, unsigned lanes) {
    const vidscale_beat *end = frame->beats + frame->beat_count;
    position at = {.after_tlast = true};
    faults_due due = {0};
    for (const vidscale_beat *first = frame->beats, *next = NULL; first < end; first = next) {
        next = first + 1;
        while (next < first + lanes && next < end && !next->vsync && !next->hsync) {
            next++;
        }
        const bool tlast = next == end || next->hsync;
        const uint32_t flags = take_transfer(&at, first, tlast, lanes);
        due.flags |= flags;
        due.pulses += (uint32_t)__builtin_popcount(flags);
        at.after_tlast = tlast;
    }
    return due;
}
