/* Turns the options into one build of the RTL, the same for `sim` and `model`. */
#ifndef CLI_CHOOSE_H
#define CLI_CHOOSE_H

#include "stream.h"

/* The named preset, or the first for NULL, with --param and --kernel applied. */
bool choose_preset(bench_design *design, const char *name, const options *given,
                   vidscale_error *error);

/* Opens `frames`, and fits the named preset to the first, or else the first preset that can do
 * the job. Call stream_close whatever the result. */
bool choose_design(bench_design *design, stream *frames, const options *given,
                   vidscale_error *error);

#endif
