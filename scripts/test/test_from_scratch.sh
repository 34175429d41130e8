#!/usr/bin/env bash
# Starts from nothing, as a stranger does: a tarball or a clone, the README's commands, an install.
set -euo pipefail
source scripts/test/cases.sh

need git verilator iverilog
tarball=$(BUILD=$work scripts/package/dist.sh)
folder=$(basename "$tarball" .tar.gz)
unset BUILD IN OUT SIZE PRESET ARGS TARGET PHOTOS DISPLAY WAYLAND_DISPLAY
export CFLAGS=-O0 # the quickest to build

# Usage: install_and_delete CHECKOUT OPTION...
install_and_delete() {
    make -C "$1" install PREFIX="$PWD/prefix"
    rm -rf "$1"
    XDG_CACHE_HOME=$PWD/cache simulates_twice_at_once "$PWD/prefix/bin/vidscale" "${@:2}"
}

a_tarball_installs() {
    tar -xf "$tarball"
    make -C "$folder" dist
    cmp "$tarball" "$folder/build/$folder.tar.gz"
    install_and_delete "$folder"
}

# The README's `make`. Targets that install packages, run these tests or take minutes are only
# looked up, and nothing is installed outside this test.
readme_make() {
    local word to_run=()
    command make --dry-run "$@" > /dev/null
    for word; do
        case $word in
            setup) ;;
            test* | lint | formal | synth | bench) return 0 ;;
            *) to_run+=("$word") ;;
        esac
    done
    command make "${to_run[@]}" PREFIX="$HOME/.local"
}

a_clone_runs_the_readme_and_installs() {
    tar -xf "$tarball"
    git -C "$folder" init --quiet
    git -C "$folder" add .
    git -C "$folder" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \
        commit --quiet --message test
    git clone --quiet "file://$PWD/$folder" clone

    code_blocks sh clone/README.md
    cat README-*.sh > commands
    diff <(printf 'make setup %s\n' sim test) <(sed -n '1,2 { s/ *#.*//; p }' commands)
    (
        export HOME=$PWD/home XDG_CACHE_HOME='' PATH=$PWD/home/.local/bin:$PATH
        cd clone
        export -f readme_make
        bash -exo pipefail -c 'make() { readme_make "$@"; }; sudo() { "$@"; }; source ../commands'
    ) | tee said
    code_blocks text clone/README.md
    cat README-*.text | grep -qxFf - said
    [[ -s clone/build/sim/video_out.png ]]
    install_and_delete clone --simulator icarus
}

run_cases a_tarball_installs a_clone_runs_the_readme_and_installs
