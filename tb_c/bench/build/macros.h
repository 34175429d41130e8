/* How a shell learns its design: DUT_PARAMETERS is the list for the instance, DUT_NAME is each
 * parameter's value, and BENCH_WAVES is the waveform file, if there is one. They hold numbers and
 * the bench's own words, never a user's text. */
#ifndef BENCH_MACROS_H
#define BENCH_MACROS_H

#include "design/design.h"
#include "recipe.h"

/* The files in which a running simulator finds the design's tables. */
#define TABLE_X_FILE "x.hex"
#define TABLE_Y_FILE "y.hex"

/* Adds the Verilog file that defines them. */
bool macros_add(recipe *build, const rtl_design *design, const char *waves, vidscale_error *error);

#endif
