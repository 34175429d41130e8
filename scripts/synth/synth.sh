#!/usr/bin/env bash
# Usage: synth.sh PRESET[+NAME=VALUE]... TARGET [--one-seed | --no-place | --blocks]
# Writes $BUILD/synth/PRESET-TARGET.json, with any parameters as part of PRESET. Logs and netlists
# go in the folder of the same name, and are used again until the RTL, the preset, the tools or
# these scripts change.
# --one-seed places only once, which is enough to see whether it fits. Its name ends in -one-seed.
# --no-place stops at the cells, which it leaves in that folder's counts.json.
# --blocks is much quicker: it stops once the RAMs and DSPs are mapped, and prints only their counts.
set -euo pipefail
source scripts/common.sh
source scripts/synth/targets.sh

preset=$1
target=$2
mode=${3:-}
need jq
check_target "$target"
IFS=+ read -r plain_preset changes <<< "$preset"
load_preset "$plain_preset"
# An HX8K has no DSP blocks, and the RTL's own multipliers are smaller than Yosys's.
[[ $target != ice40 ]] || params=("${params[@]/#USE_DSP=1/USE_DSP=0}")
IFS=+ read -ra assignments <<< "$changes"
for assignment in "${assignments[@]}"; do
    set_param "$assignment"
done
work=$BUILD/synth/$preset-$target
[[ $mode != --one-seed ]] || work+=-one-seed

# By the preset's word, or else by the default in the top module.
uses_dsps() {
    case " ${params[*]} " in
        *" USE_DSP=0 "*) return 1 ;;
        *" USE_DSP=1 "*) return 0 ;;
    esac
    ! grep -Eq 'parameter.*\<USE_DSP *= *0' "rtl/top/$top.v"
}

# Every later pass is quicker without the spare names of wires, and with each ROM in one cell.
# The check comes first, since cleaning would drop the missing module that refuses a bad parameter.
shrink="hierarchy -check -top $top; proc; memory_collect; opt_expr; opt_clean -purge; flatten; opt_clean -purge"

case $target in
    xc7)
        flow="synth_xilinx -family xc7 -flatten -top $top"
        uses_dsps || flow+=" -nodsp"
        ;;
    ice40)
        flow="synth_ice40 -top $top"
        ;;
    up5k)
        flow="synth_ice40 -top $top"
        ! uses_dsps || flow+=" -dsp"
        ;;
    ecp5)
        # Yosys leaves a multiplier's registers outside it. Merged, one weight's would have to
        # reach the DSP blocks of every channel, which lie far apart.
        flow="$shrink; setattr -set keep 1 c:*dsp.operands.*; synth_ecp5 -top $top"
        # The last steps are left out, since giving every cell a name takes as long as mapping it.
        [[ $mode == --blocks ]] ||
            flow+=" -run :check; blackbox =A:whitebox; write_blif -gates -noalias netlist.blif"
        ;;
    gowin)
        # The pads come with the harness, in which every top is placed.
        flow="synth_gowin -family gw2a -noiopads -top $top"
        uses_dsps || flow+=" -nodsp"
        ;;
esac
if [[ $mode == --blocks ]]; then
    work+=-blocks
    flow="$shrink; $flow -run :map_ffram; opt_clean; delete t:\$*"
elif [[ $target != xc7 ]]; then
    flow+="; $(yosys_write netlist.json)"
fi

choose_yosys "$target"
script=$(yosys_read && echo "$flow" && echo "tee -q -o stat.txt stat")
sources=("${RTL[@]}" scripts/synth/*)
[[ ! -f constraints/$top.pcf ]] || sources+=("constraints/$top.pcf")
key=$({ echo "$script" && "$yosys" -V && cat "${sources[@]}"; } | cksum)
if [[ ! -f $work/key || $(< "$work/key") != "$key" ]]; then
    rm -rf "$work" "$work.json" "$work.bin"
    mkdir -p "$work"
    cp --parents "${RTL[@]}" "$work"
    echo "$script" > "$work/yosys.ys"
    run_yosys "$work" yosys
    counts=$(awk -f scripts/synth/count_cells.awk "$work/stat.txt")
    if [[ -f $work/netlist.blif ]]; then
        awk -f scripts/synth/longest_paths.awk "$work/netlist.blif" | sort -rn > "$work/paths.txt"
        read -r ps _ < "$work/paths.txt"
        counts=$(jq --argjson ps "$ps" '.path_ns = $ps / 1000' <<< "$counts")
    fi
    echo "$counts" > "$work/counts.json"
    echo "$key" > "$work/key"
fi

[[ $mode != --blocks ]] || exec jq --compact-output '{brams, dsps}' "$work/counts.json"

[[ $mode != --no-place ]] || exit 0

if [[ $target == xc7 ]]; then
    rate=$work/ceiling.json
    # The ceiling takes a newer Yosys, which has to be fetched. The counts are worth having without.
    if [[ ! -s $rate ]] && ! scripts/synth/xc7_ceiling.sh "$work" "$shrink; $flow"; then
        rate=$work/no_ceiling.json
        echo '{"note": "no ceiling: see the error above"}' > "$rate"
    fi
else
    rate=$work/placed.json
    [[ -s $rate ]] || scripts/synth/place.sh "$work" "$top" "$target" "$mode"
    [[ ! -f $work/chip.bin ]] || cp "$work/chip.bin" "$work.bin"
fi
jq --slurp --arg preset "$preset" --arg target "$target" \
    '{preset: $preset, target: $target} + add' "$work/counts.json" "$rate" > "$work.json"
