#!/usr/bin/env bash
# Follows the guides in an empty folder, and holds them to what the command prints. The camera's, which
# places a design, is in test_camera.sh.
set -euo pipefail
source scripts/test/cases.sh

need ffmpeg

# ---- The monitor. The RTL does the same job in tb_c/tests/display.

open_monitor_guide() {
    for language in sh text verilog; do
        code_blocks "$language" "$root/docs/monitor.md"
    done
    ln -s "$BUILD" build
}

# Prints an instance's parameters, one a line, with no spaces.
parameters_of() {
    grep -Eo '\.[A-Z_]+ *\([^)]*\)' "$1" | tr -d ' '
}

the_plan_is_the_one_that_the_guide_quotes() {
    open_monitor_guide
    bash -e "$(grep -l 'vidscale plan' ./*.sh)" > said
    diff ./*.text <(grep -Fxf <(cat ./*.text) said)
    parameters_of ./*.verilog | grep -v BACKGROUND > pasted
    diff pasted <(parameters_of said | grep -Fxf pasted)
}

the_same_slack_does_at_exactly_60_hz() {
    open_monitor_guide
    build/bin/vidscale plan 480p59.94 1080p60 > said
    grep -Eq '^works +yes' said
    parameters_of said | grep -Fx "$(parameters_of ./*.verilog | grep BUFFER_LINES)"
}

the_picture_lies_between_its_bars() {
    open_monitor_guide
    sed 's/vidscale sim/vidscale model/' "$(grep -l monitor.png ./*.sh)" | bash -e
    # The middle line, as runs of pixels that are the background or are not.
    ffmpeg -loglevel error -i monitor.png -vf crop=1920:1:0:540 -f rawvideo -pix_fmt rgb24 - |
        od -An -v -w3 -tx1 | awk '{ print $1 $2 $3 == "202020" ? "bar" : "picture" }' | uniq -c > runs
    [[ $(xargs < runs) == '240 bar 1440 picture 240 bar' ]]
}

# With the 1920 of the preset for IN_LINE_WIDTH, far fewer lines would do.
the_picture_is_of_the_build_that_is_pasted() {
    open_monitor_guide
    local lines
    lines=$(parameters_of ./*.verilog | grep BUFFER_LINES | tr -dc 0-9)
    sed "s/vidscale sim/vidscale model --param BUFFER_LINES=$((lines - 1))/" \
        "$(grep -l monitor.png ./*.sh)" | bash -e 2> notes
    grep -F "it must be $lines or more" notes
}

# ---- The SoC and 4K

# Usage: follow PAGE. Runs its commands, but for placing, which `make timing` does.
follow() {
    code_blocks sh "$root/docs/$1"
    code_blocks text "$root/docs/$1"
    ln -s "$BUILD" build
    cat ./*.sh | grep -v '^make synth' | bash -e > said 2>&1
    cat ./*.text > quoted
    [[ -s quoted ]]
    diff <(sort quoted) <(grep -Fxf quoted said | sort)
}

the_soc_guide_holds() {
    follow soc.md
    local clock
    clock=$(build/bin/vidscale plan 1280x720 1920x1080 --preset lean --crop 640x360+320+180 |
        grep -oP '^lowest clock +\K[0-9.]+ MHz')
    grep -F "$clock" "$root/docs/soc.md"

    code_blocks c "$root/docs/soc.md"
    cc -std=c11 -Wall -Wextra -Werror -I"$root/tb_c/driver" -c ./*.c
}

the_4k_guide_holds() {
    follow 4k.md
    [[ $(ffprobe -loglevel error -show_entries stream=width,height -of csv=p=0 doubled.png) == 640,360 ]]
}

run_cases the_plan_is_the_one_that_the_guide_quotes the_same_slack_does_at_exactly_60_hz \
    the_picture_lies_between_its_bars the_picture_is_of_the_build_that_is_pasted \
    the_soc_guide_holds the_4k_guide_holds
