#!/usr/bin/env bash
# Checks that xy_scaler wired for grey takes at most 60% of its LUTs, reporting as cmocka does.
set -euo pipefail
source scripts/common.sh

need yosys jq
echo "[ RUN      ] grey_area"
scripts/synth/synth.sh lanczos2 xc7 --no-place
colour=$(jq .luts "$BUILD/synth/lanczos2-xc7/counts.json")
stat=$BUILD/synth/grey-xc7.txt
yosys -q -p "read_verilog -defer ${RTL[*]} sim/fixtures/xy_scaler_grey.v" \
    -p "synth_xilinx -family xc7 -flatten -nodsp -top xy_scaler_grey; tee -q -o $stat stat" \
    > "$stat.log" 2>&1 || fail "$stat.log: Yosys failed"
grey=$(awk -f scripts/synth/count_cells.awk "$stat" | jq .luts)
((100 * grey <= 60 * colour)) || fail "grey takes $grey of $colour LUTs, which is over 60%"
echo "[       OK ] grey_area: $grey of $colour LUTs"
