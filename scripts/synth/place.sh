#!/usr/bin/env bash
# Usage: place.sh FOLDER TOP ice40|up5k|ecp5|gowin [--one-seed]
# Places and routes FOLDER/netlist.json. FOLDER/placed.json gets the part and the seeds' rates, or
# says why there are none, or what does not fit.
# On ice40, a top with a pin file in constraints/ must also meet that file's clock, and gives chip.bin.
set -euo pipefail
source scripts/common.sh
source scripts/synth/targets.sh

work=$1
top=$2
target=$3
netlist=netlist.json
seeds=(1 2 3)
[[ ${4:-} != --one-seed ]] || seeds=(1)
pinned=
chip=()

case $target in
    ice40)
        need nextpnr-ice40
        placer=(nextpnr-ice40 --hx8k --package ct256
            --placer-heap-timingweight 100 --placer-heap-critexp 6)
        part=iCE40HX8K
        package_pins=206
        harness_flow='synth_ice40 -top harness'
        if [[ -f constraints/$top.pcf ]]; then
            need icepack
            pinned=yes
            placer+=(--pcf "$PWD/constraints/$top.pcf")
        fi
        ;;
    up5k)
        need nextpnr-ice40
        placer=(nextpnr-ice40 --up5k --package sg48)
        part=iCE40UP5K
        package_pins=39
        harness_flow='synth_ice40 -top harness'
        seeds=(1)
        ;;
    ecp5)
        # The usual placer leaves RAMs and DSP blocks far from their registers.
        choose_placer ecp5
        placer+=(--speed 8 --package CABGA381 --placer static)
        chip=(--45k)
        part=LFE5U-45F-8
        package_pins=203
        harness_flow='synth_ecp5 -top harness -run :check; blackbox =A:whitebox'
        ;;
    gowin)
        # This placer chooses no pins, so every top goes into the harness, which has three.
        choose_placer gowin
        placer+=(--vopt cst=harness.cst)
        part=GW2AR-18
        printf 'IO_LOC "%s" %d;\n' clk 4 serial_in 15 serial_out 16 > "$work/harness.cst"
        package_pins=0
        cp scripts/synth/gowin_luts.v "$work"
        harness_flow='synth_gowin -family gw2a -top harness; techmap -map gowin_luts.v'
        seeds=(1)
        ;;
esac

# Files are named from within the folder, as YoWASP's sandbox has a /tmp of its own.
nextpnr() {
    env -C "$work" "${placer[@]}" "${chip[@]}" --json "$netlist" --freq 150 --timing-allow-fail "$@"
}

does_not_fit() {
    jq --null-input --arg part "$part" --arg needs "$1" '{fits: false, part: $part, needs: $needs}' \
        > "$work/placed.json"
    exit 0
}

pins=$(jq --arg top "$top" '[.modules[$top].ports[].bits | length] | add' "$work/$netlist")
if ((pins > package_pins)); then
    jq --raw-output --arg top "$top" --from-file scripts/synth/place_harness.jq "$work/$netlist" \
        > "$work/harness.v"
    # The netlist brings its own copies of the library's cells, which the flow reads again.
    echo "read_json $netlist; delete =A:blackbox =A:whitebox; read_verilog harness.v
        $harness_flow; $(yosys_write harness.json)" > "$work/harness.ys"
    choose_yosys "$target"
    run_yosys "$work" harness
    netlist=harness.json
fi

if [[ $target == ecp5 ]]; then
    jq --compact-output --from-file scripts/synth/ecp5_block_registers.jq "$work/$netlist" \
        > "$work/merged.json"
    netlist=merged.json
fi

find_excess() {
    nextpnr --pack-only > "$work/pack.log" 2>&1 || fail "$work/pack.log: nextpnr failed"
    excess=$(awk -f scripts/synth/excess_cells.awk "$work/pack.log")
}

find_excess
if [[ -n $excess && $target == ecp5 ]]; then
    chip=(--85k)
    part=LFE5U-85F-8
    find_excess
fi
[[ -z $excess ]] || does_not_fit "$excess"

runs=()
for seed in "${seeds[@]}"; do
    nextpnr --seed "$seed" --report "seed$seed.json" ${pinned:+--asc "seed$seed.asc"} \
        > "$work/seed$seed.log" 2>&1 &
    runs[seed]=$!
done
reports=()
for seed in "${seeds[@]}"; do
    if wait "${runs[seed]}"; then
        reports+=("$work/seed$seed.json")
    fi
done
if ((${#reports[@]} == 0)); then
    # Cells of different kinds may compete for the same places, though each kind alone would fit.
    problem=$(grep -m1 ERROR "$work/seed1.log" || echo nextpnr failed)
    [[ $problem != *'Unable to '*place* ]] || does_not_fit "more room: ${problem#ERROR: }"
    fail "$work/seed1.log: $problem"
fi
if [[ -n $pinned ]]; then
    best=$(jq --null-input --raw-output '[inputs | [(.fmax | map(.achieved / .constraint) | min),
        input_filename]] | max | select(.[0] >= 1)[1]' "${reports[@]}")
    [[ -n $best ]] || fail "$work/seed1.log: no seed meets the clock of constraints/$top.pcf"
    icepack "${best%.json}.asc" "$work/chip.bin"
fi
placed=$(jq --slurp --arg target "$target" --arg part "$part" --arg top "$top" \
    --argjson seeds "${#seeds[@]}" --slurpfile netlist "$work/netlist.json" \
    --from-file scripts/synth/clock_rate.jq "${reports[@]}")
echo "$placed" > "$work/placed.json"
