#!/usr/bin/env bash
# A schedule that is built for its sizes makes the moves of one that divides them, up to the longest
# lines, which are too slow to try as pictures.
set -euo pipefail
source scripts/test/cases.sh

need iverilog vvp

# Usage: same_moves SIZE-IN SIZE-OUT [NAME=VALUE...], with parameters of sim/fixtures/fixed_moves.v.
same_moves() {
    local parameters=("SIZE_IN=$1" "SIZE_OUT=$2" "${@:3}") verdict
    iverilog -g2005 -s fixed_moves "${parameters[@]/#/-Pfixed_moves.}" \
        "$root/sim/fixtures/fixed_moves.v" "$root"/rtl/{common,schedule}/*.v
    verdict=$(vvp -n a.out)
    [[ $verdict == same ]] || fail "${parameters[*]}: $verdict"
}

# Usage: same_in_every_form SIZE-IN SIZE-OUT, which are doubled for subsampled chroma.
same_in_every_form() {
    same_moves "$1" "$2" TAPS=6 PHASES=64 ANTIALIAS=1
    same_moves "$1" "$2" TAPS=5 PHASES=13
    same_moves "$1" "$2" TAPS=2 NEAREST=1 LANES=2
    same_moves "$1" "$2" TAPS=12 PHASES=2 LANES=8 ANTIALIAS=1
    same_moves $(($1 * 2)) $(($2 * 2)) TAPS=3 PHASES=7 HALVED=1 COSITED=1 ANTIALIAS=1
    same_moves $(($1 * 2)) $(($2 * 2)) TAPS=4 PHASES=256 HALVED=1 COSITED=1 LANES=4
}

fixed_sizes_make_the_same_moves() {
    same_in_every_form 1 1
    same_in_every_form 1 9
    same_in_every_form 63 1
    same_in_every_form 80 28
    same_in_every_form 31 32
    same_in_every_form 127 53
}

the_longest_fixed_lines_make_the_same_moves() {
    same_moves 65535 65534 TAPS=6 ANTIALIAS=1
    same_moves 65521 65535 TAPS=5 PHASES=255
    same_moves 65534 40002 HALVED=1 COSITED=1 ANTIALIAS=1
    same_moves 65535 1
    same_moves 65535 1 LANES=8
    same_moves 65535 2 LANES=8 ANTIALIAS=1
    same_moves 1 65535 LANES=8
}

run_cases fixed_sizes_make_the_same_moves
[[ ${TEST_SUITE:-} != full ]] || run_cases the_longest_fixed_lines_make_the_same_moves
