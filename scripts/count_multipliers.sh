#!/usr/bin/env bash
# Usage: count_multipliers.sh PRESET
# Prints how many multipliers the busiest filter of a preset has. A filter is one channel on one axis.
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
flatten *vidscale_filter
tee -o /dev/stdout stat *vidscale_filter"
yosys -q -s <(echo "$commands") |
    awk '$1 == "$mul" && $2 > most { most = $2 } END { print most + 0; exit most == 0 }'
