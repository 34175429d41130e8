#!/usr/bin/env bash
# Follows docs/soc.md and docs/4k.md in an empty folder, and holds them to what the command prints.
set -euo pipefail
source scripts/test/cases.sh

need ffmpeg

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

run_cases the_soc_guide_holds the_4k_guide_holds
