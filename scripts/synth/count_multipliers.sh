#!/usr/bin/env bash
# Usage: count_multipliers.sh [--rams] PRESET [NAME=VALUE...]
# Prints how many multipliers a preset has, for all channels and both axes. --rams adds the bits of
# its line RAMs. A value is as Verilog writes it.
set -euo pipefail
source scripts/common.sh

need yosys
rams=0
if [[ $1 == --rams ]]; then
    rams=1
    shift
fi
load_preset "$1"
params+=("${@:2}" USE_DSP=1) # so that each multiplier is one cell

# The tables take long to work out and hold no multiplier, so they are left out. Of the modules
# that are then missing, those named ERROR_ tell of a parameter that the RTL refuses.
RTL=("${RTL[@]/*\/vidscale_kernel_rom.v/}")
commands="$(yosys_read)
hierarchy -top $top
select -assert-none t:ERROR_*
proc
opt_clean -purge
flatten
opt_expr
opt_clean
tee -o /dev/stdout dump t:\$mul m:*.rfifo.*"

# A product with a constant, such as the place of a lane in a word, is no multiplier.
yosys -q -s <(echo "$commands") | awk -v rams=$rams '
    $1 == "cell" { variables = 0 }
    $1 == "connect" && $2 ~ /^.[AB]$/ && $3 !~ /^[0-9]/ && ++variables == 2 { count++ }
    $1 == "memory" && $2 == "width" && $4 == "size" { bits += $3 * $5 }
    END { print count + 0 (rams ? " " bits + 0 : "") }'
