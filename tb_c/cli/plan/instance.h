/* The Verilog that instantiates a design, for the user to paste. */
#ifndef CLI_PLAN_INSTANCE_H
#define CLI_PLAN_INSTANCE_H

#include <stdio.h>

#include "design/design.h"

#define INSTANCE_MOST_PORTS 64
#define INSTANCE_LONGEST_NAME 31

typedef struct {
    char name[INSTANCE_LONGEST_NAME + 1];
    bool is_input;
    unsigned bits;
} instance_port;

typedef struct {
    rtl_design design;
    size_t params[DESIGN_MAX_PARAMS]; /* those to be shown, as indices in the top's list */
    size_t param_count;
    instance_port ports[INSTANCE_MOST_PORTS];
    size_t port_count;
} instance;

/* Takes the ports from the top's own file, so that none can be missing. */
bool instance_read(instance *result, const rtl_design *design, vidscale_error *error);

/* Prints the lines as they are, or as the inside of a JSON string. */
void instance_print(FILE *stream, const instance *shown, bool as_json);

#endif
