#!/usr/bin/env bash
# `make sim`, and with --waves `make waves`. IN, OUT, SIZE, PRESET and ARGS are in the environment.
set -euo pipefail
source scripts/common.sh

vidscale=$BUILD/bin/vidscale
folder=$BUILD/sim
mkdir -p "$folder"
split_args
# sh and zsh pass IN=~/file on as it is.
[[ ${IN:-} != \~/* ]] || IN=$HOME${IN:1}
[[ ${OUT:-} != \~/* ]] || OUT=$HOME${OUT:1}

# A default must not stand against what ARGS asks for.
card=768x576
usual_size=640x480
asked=" ${words[*]/=/ } "
if [[ ${PRESET:-} == xga-wvga || $asked == *" --preset xga-wvga "* ]]; then
    card=1024x768
    usual_size=800x480
elif [[ ${1:-} == --waves && -z ${IN:-}${SIZE:-} ]]; then
    # The same ratio with a sixteenth of the pixels: a dump takes some 400 bytes a clock.
    card=192x144
    usual_size=160x120
fi
[[ $asked == *" --size "* || $asked == *" --bypass "* || $asked == *" --display-timing "* ]] || SIZE=${SIZE:-$usual_size}

options=()
[[ -z ${SIZE:-} ]] || options+=(--size "$SIZE")
[[ -z ${PRESET:-} ]] || options+=(--preset "$PRESET")
options+=("${words[@]}")
if [[ ${1:-} == --waves ]]; then
    need gtkwave fst2vcd
    options+=(--waves "$folder/waves.fst")
fi

# Usage: asks_for_format START. Whether ARGS names an output format whose name has that start.
asks_for_format() {
    local pattern=" (--format|out_format)[ =]\"?$1"
    [[ ${asked,,} =~ $pattern ]]
}

# Video text holds neither YCbCr nor a frame rate, so a clip goes through as it is.
scale_clip() {
    local extension=${IN##*.}
    ! asks_for_format rgb || [[ ${extension,,} != y4m ]] || extension=ppm # Y4M holds no RGB
    local out=${OUT:-$folder/video_out.$extension}
    "$vidscale" sim "${options[@]}" -- "$IN" "$out"
    echo "output: $out"
}

scale_picture() {
    local in=$folder/video_in.txt out=$folder/video_out.txt depth
    if [[ -z ${IN:-} ]]; then
        "$BUILD/tools/draw_card" "$card" "$in"
    elif [[ ${IN,,} == *.txt ]]; then
        in=$IN
    else
        "$vidscale" convert -- "$IN" "$in"
    fi
    "$vidscale" sim "${options[@]}" -- "$in" "$out"
    # An input that does not state its depth was read at the output's, which ARGS may have set.
    depth=$(sed -n '1s/^# vidscale depth=\([0-9]*\).*/\1/p; q' "$out")
    # A capture's frames may be ragged, and are then no picture.
    if [[ $asked != *" --in-size "* ]]; then
        "$BUILD/tools/first_frame" "$in" "$folder/video_in.png" "${depth:-8}"
        in+=", $folder/video_in.png"
    fi
    "$BUILD/tools/first_frame" "$out" "$folder/video_out.png" "${depth:-8}"
    [[ -z ${OUT:-} ]] || "$vidscale" convert -- "$out" "$OUT"
    echo "input:  $in"
    echo "output: $out, $folder/video_out.png${OUT:+, $OUT}"
}

# A picture that keeps its alpha, or that becomes YCbCr, does not go through video text.
scale_still() {
    local in=${IN:-$folder/video_in.png} out=${OUT:-$folder/video_out.png}
    [[ -n ${IN:-} ]] || "$BUILD/tools/draw_card" "$card" "$in"
    "$vidscale" sim "${options[@]}" -- "$in" "$out"
    echo "input:  $in"
    echo "output: $out"
}

scale() {
    local name=${IN:-}
    if [[ ${name,,} =~ \.(y4m|mp4|mkv|mov|avi|webm)$ ]]; then
        scale_clip
    elif [[ $asked == *" --alpha "* ]] || asks_for_format yuv || asks_for_format rgba; then
        scale_still
    else
        scale_picture
    fi
}

if [[ ${1:-} != --waves ]]; then
    scale
    exit
fi

# The waveforms matter most when the RTL fails (status 1), so they are shown then too.
set +e
(set -e; scale)
status=$?
set -e
((status < 2)) || exit "$status"

awk -f scripts/fit_layout.awk <(fst2vcd "$folder/waves.fst" | sed '/enddefinitions/q') \
    sim/stages.gtkw > "$folder/waves.gtkw"
if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} || $OSTYPE == darwin* ]]; then
    gtkwave "$folder/waves.fst" "$folder/waves.gtkw"
else
    echo "There is no display. To see the waves: gtkwave $folder/waves.fst $folder/waves.gtkw"
fi
exit "$status"
