/* The command line, parsed. An option is one row of the table in options.c. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include <stdio.h>

#include "bench/bench.h"

#define OPTIONS_MAX_PARAMS 64
#define OPTIONS_MAX_OPERANDS 2

/* Each command takes some of these groups. */
enum {
    FOR_ALL = 1U << 0,
    FOR_SCALING = 1U << 1,
    FOR_SIMULATION = 1U << 2,
    FOR_MAKING_TABLE = 1U << 3,
    FOR_READING_TABLE = 1U << 4,
    FOR_ONE_AXIS = 1U << 5,
    FOR_PLANNING = 1U << 6,
};

/* 0 or NULL where an option is not given. */
typedef struct {
    const char *both, *x, *y; /* the files of --coeffs */
    uint32_t scale;
    char axis;
    uint32_t taps, phases, width;
    uint32_t ratio_in, ratio_out;
} table_options;

typedef struct {
    const char *operands[OPTIONS_MAX_OPERANDS];
    unsigned operand_count;
    bool version, help;

    vidscale_settings settings;
    uint32_t tile_columns, tile_rows; /* 0: not tiled */
    const char *preset;               /* NULL: the first that can do the job */
    const char *kernel;               /* NULL: the preset's */
    const char *params[OPTIONS_MAX_PARAMS];
    unsigned param_count;
    table_options table;

    bench_simulator simulator;
    unsigned stall_percent;
    uint64_t seed;
    const char *waves, *report;

    double fps; /* 0: not given */
    bool json;
    uint32_t total_width, total_height; /* of a live source; 0: not given */
    double max_clock;                   /* MHz; 0: not given */
} options;

/* Parses the words after the name of `command`. `parsed` points into them. */
bool options_parse(options *parsed, const char *command, unsigned groups, char *const *words,
                   vidscale_error *error);

void options_print_help(FILE *stream, unsigned groups);

#endif
