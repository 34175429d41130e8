#!/usr/bin/env bash
# Runs 4K and 8K frames through the RTL, and fails if one takes more clocks or input than promised.
set -euo pipefail
source scripts/common.sh

need jq
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Usage: run IN-SIZE OUT-SIZE OPTION...
run() {
    [[ -f $work/$1.ppm ]] || "$BUILD/tools/draw_card" "$1" "$work/$1.ppm"
    "$BUILD/bin/vidscale" sim "$work/$1.ppm" "$work/out.ppm" --size "$2" --preset uhd "${@:3}" \
        --report "$work/report.json" > /dev/null
}

# Usage: judge LABEL RATIO LIMIT, where RATIO is a jq expression over the report.
judge() {
    printf -- '- %s: %.4f\n' "$1" "$(jq "$2" "$work/report.json")"
    jq -e "$2 <= $3" "$work/report.json" > /dev/null || fail "$1: over the limit of $3"
}

pace() {
    run "$1" "$2" --param "PPC=$3"
    judge "$1 to $2, PPC=$3" ".clocks * $3 / ([.input_pixels, .output_pixels] | max)" 1.02
}

printf '\nClocks x PPC / the larger pixel count, RGB\n\n'
pace 1920x1080 3840x2160 4
pace 3840x2160 1920x1080 4
pace 3840x2160 7680x4320 8

printf '\nPixels sent to all tiles / pixels in the frame\n\n'
run 1920x1080 3840x2160 --tiles 2x2
judge "1920x1080 to 3840x2160 in 2x2" ".input_pixels / (1920 * 1080)" 1.03
