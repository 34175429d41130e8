/* The block RAMs and DSPs that Yosys makes of an inventory, on each family of FPGA. */
#ifndef CLI_PLAN_FAMILIES_H
#define CLI_PLAN_FAMILIES_H

#include "inventory.h"

typedef enum {
    FAMILY_XC7,
    FAMILY_ECP5,
    FAMILY_UP5K,
    FAMILY_GOWIN,
    FAMILY_COUNT
} fpga_family;

/* In the units of `make synth`, in which a RAMB18 is half a block. */
typedef struct {
    double brams, dsps;
} block_count;

/* The family's TARGET in `make synth`. */
const char *family_name(fpga_family family);

block_count family_blocks(fpga_family family, const inventory *parts);

#endif
