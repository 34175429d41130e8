#!/usr/bin/env bash
# Usage: prove_equivalent.sh FILE LINE-NUMBER CHANGED-FILE SCOPE
# Succeeds if the change to that line of the RTL is proved to alter nothing. SCOPE is one of:
#   MODULE[+NAME=VALUE]...  In that build of the module, every output is the same in every clock, for
#                           any inputs. Both versions power up in one and the same state, which may
#                           be any, and have a reset in the first clock.
#   function[+NAME=VALUE]...  The function around the line gives the same result for any arguments,
#                           and for any values of the constants that it reads, but those given.
set -euo pipefail
source scripts/common.sh

need yosys yosys-abc
file=$1
ulimit -c 0 -t 60 # CPU seconds for each tool
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

IFS=+ read -ra assignments <<< "$4"
top=${assignments[0]}
params=()
for assignment in "${assignments[@]:1}"; do
    set_param "$assignment"
done

for side in original mutant; do
    mkdir "$work/$side"
    cp --parents "${RTL[@]}" "$work/$side"
done
cp "$3" "$work/mutant/$file"
any_quotient=''
if [[ $top == function ]]; then
    # A division that both versions share may give any result, which is far easier to solve.
    # shellcheck disable=SC2016 # Yosys reads the $
    any_quotient='delete t:$div'
    top=one_function
    RTL=(one_function.v)
    for side in original mutant; do
        awk -v line="$2" -v given="+$4" -f scripts/mutants/one_function.awk "$work/$side/$file" > "$work/$side/${RTL[0]}"
    done
fi

for side in original mutant; do
    env -C "$work/$side" yosys -q -p "$(yosys_read)
        hierarchy -check -top $top; proc
        write_rtlil built.il; flatten; memory_collect; memory_map; opt_clean; rename -top $side
        write_rtlil flat.il"
done

# A build that leaves the line out would prove nothing.
grep -qF "$file:$2." "$work/original/built.il" ||
    ! diff -q -I '^ *attribute ' "$work"/{original,mutant}/built.il > /dev/null ||
    fail "$4 does not build $file:$2"

yosys -q -p "read_rtlil $work/original/flat.il; read_rtlil $work/mutant/flat.il
    miter -equiv -flatten original mutant both; hierarchy -top both; opt_merge; opt_clean
    $any_quotient
    async2sync; dffunmap; techmap; techmap -map sim/formal/clock_map.v
    setundef -undriven -expose; setundef -zero; opt_expr -keepdc; opt_clean; aigmap; opt_clean
    write_blif -noalias $work/both.blif"
awk -f scripts/mutants/power_up_alike.awk "$work/both.blif" > "$work/proof.blif"

# ABC exits with 0 whatever it finds, so its words are the verdict.
yosys-abc -c "read_blif $work/proof.blif; strash; scleanup; lcorr; scorr; dc2; scorr -F 4; pdr" > "$work/log" || true
grep -q '^Property proved' "$work/log" || fail "$4: not proved: $(tail -n 1 "$work/log")"
