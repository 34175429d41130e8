/* What a build of the AXI4-Stream scaler spends on a mode, worked out without simulating it. */
#ifndef CLI_PLAN_COST_H
#define CLI_PLAN_COST_H

#include "design/design.h"
#include "driver/mode.h"

/* The bits of all the RAMs that grow with LINE_WIDTH, before they are rounded up to blocks. */
uint64_t cost_line_ram_bits(const rtl_design *design);

/* The most clocks that a frame takes if neither stream stalls. */
uint64_t cost_clocks(const vidscale_build *build, const vidscale_mode *mode);

#endif
