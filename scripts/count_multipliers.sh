#!/usr/bin/env bash
# Usage: count_multipliers.sh PRESET
# Prints how many multipliers a preset has, for all channels and both axes.
set -euo pipefail
source scripts/common.sh

need yosys
load_preset "$1"
params+=(USE_DSP=1) # so that each multiplier is one cell

# The tables take long to work out and hold no multiplier, so only their ports are read.
rom=rtl/core/vidscale_kernel_rom.v
RTL=("${RTL[@]/$rom/}")
commands="read_verilog -lib $rom
$(yosys_read)
hierarchy -top $top
proc
flatten
opt_expr
opt_clean
tee -o /dev/stdout stat $top"
yosys -q -s <(echo "$commands") |
    awk '$1 == "$mul" { count = $2 } END { print count + 0 }'
