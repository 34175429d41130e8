#!/usr/bin/env bash
# Usage: formal.sh [NAME...]
# Runs every proof, or those named. Each is two tests, reported in cmocka's words: its assertions
# hold for ever, and all its cover statements can be reached.
#
# Each folder of sim/formal lists its proofs in proofs.txt. A row has a name, a wrapper, and any of:
#   NAME=VALUE   a parameter of the wrapper; SIZE_BITS, 2 unless given, is the width of a size
#   MODEL        the file of that name in sim/formal/models stands in for the module that it declares
#   any:MODULE   the module's outputs are anything, in every clock
#   any:MODULE/WIRE  that wire of the module is anything, in every clock
#   cut:MODULE   the module's adders give any result
#   inductive    the assertions follow from those of the clock before, and ABC tries hard to show that
#   inductive:N  the same, from those of the N clocks before
#   reach        ABC visits every reachable state, in place of pdr: that suits few registers that count far
#   pdr:OPTIONS  last on the line: options with which ABC's pdr finds this proof sooner
#
# A wrapper sees inside the design through wires marked `hierconn`: Yosys joins each to the one that
# has its name.
set -euo pipefail
source scripts/common.sh

need yosys yosys-abc yosys-smtbmc z3
cpu_seconds=240  # for one solver; not the time on the wall, so that a busy machine changes nothing
status=0

# A newer Yosys reads each property as a $check cell, which must become the older kinds.
lower=''
[[ $(yosys -h chformal) != *-lower* ]] || lower='chformal -lower'

# Usage: elaborate FOLDER WRAPPER WORD...
# Prints a Yosys script that writes proof.aig, and cover.aig with the covers for assertions.
elaborate() {
    local folder=$1 word file models=() settings='' cuts='' bits=2
    shift
    for word in "${@:2}"; do
        case $word in
            SIZE_BITS=*) bits=${word#*=} ;;
            *=*) settings+=" -set ${word%%=*} ${word#*=}" ;;
            any:*/*) word=${word#any:} && cuts+=" *\\${word%/*}*/w:${word#*/}" ;;
            any:*) cuts+=" *\\${word#any:}*" ;;
            cut:*) cuts+=" *\\${word#cut:}*/t:\$add" ;;
            inductive | inductive:* | reach | pdr:*) ;;
            *) models+=("sim/formal/models/$word.sv") ;;
        esac
    done
    local replaced
    replaced=$(sed -n 's/^module \([a-z0-9_]*\).*/ \1 /p' /dev/null "${models[@]}")
    for file in "${RTL[@]}"; do
        word=${file##*/}
        [[ $replaced == *" ${word%.v} "* ]] || echo "read_verilog -defer $file"
    done
    cat << EOF
read_verilog -defer -formal -sv -DSIZE_BITS=$bits $(echo sim/formal/*.sv "$folder"/*.sv) ${models[*]}
${settings:+chparam$settings $1}
hierarchy -check -top $1; rename -top $1; proc; $lower
${cuts:+cutpoint$cuts}
flatten; opt_clean; check -assert
memory_collect; memory_map; opt_expr -keepdc
# An index such as [32*i+:32] maps to far fewer gates once its constant bits are seen.
opt_expr t:\$mul t:\$add; opt_clean; wreduce t:\$shiftx
dffunmap; techmap; techmap -map sim/formal/clock_map.v; setundef -undriven -anyseq
cd $1; delete -port w:clk; connect -nounset -set clk 1'1; cd
opt_expr -keepdc; opt_clean; aigmap; opt_clean
design -save whole
chformal -cover -remove
write_rtlil $work/proof.il
write_aiger -zinit -map $work/proof.map $work/proof.aig
design -load whole
chformal -assert -remove
techmap -map sim/formal/cover_map.v; aigmap
write_aiger -zinit $work/cover.aig
EOF
}

# Usage: solve proof|cover COMMANDS. ABC exits with 0 whatever it finds, so its log is the verdict.
solve() (
    ulimit -c 0 -t "$cpu_seconds"
    yosys-abc -c "read $work/$1.aig; fold; strash; $2" || echo "Stopped without a verdict."
) > "$work/$1.log" 2>&1

# Names the assertion that fails, and writes the waveforms that lead to it.
explain() (
    ulimit -c 0 -t "$cpu_seconds"
    # The trace begins with the state of the simplified circuit. That of the whole one is all 0 too.
    read -r _ _ _ latches _ < "$work/proof.aig"
    sed -i "1s/.*/$(printf "%0${latches}d" 0)/" "$work/trace.aiw"
    sed -i '/^ninitff /d' "$work/proof.map"  # a newer Yosys writes this, and yosys-smtbmc refuses it
    yosys -q -p "read_rtlil $work/proof.il; write_smt2 -wires $work/proof.smt2"
    yosys-smtbmc -s z3 --unroll --noprogress --aig "$work/proof.map:$work/trace.aiw" --aig-noheader \
        --dump-vcd "$work/trace.vcd" "$work/proof.smt2" >> "$work/proof.log" || true
)

# Usage: report TITLE proof|cover WORDS, where the log has those words if all is well.
report() {
    echo "[ RUN      ] $1"
    if grep -q "$3" "$work/$2.log"; then
        echo "[       OK ] $1"
    else
        tail -n 5 "$work/$2.log"
        echo "[  FAILED  ] $1: see $work/$2.log"
        status=1
        return 1
    fi
}

declare -A row_of=()
all_names=()
while read -r name rest; do
    [[ -z ${row_of[$name]:-} ]] || fail "two proofs have the same name: $name"
    row_of[$name]="$name $rest"
    all_names+=("$name")
done < <(proof_rows)

(($# > 0)) || set -- "${all_names[@]}"
for name; do
    [[ -n $name && -n ${row_of[$name]:-} ]] || fail "no proof is named '$name'; there are: ${all_names[*]}"
    read -ra row <<< "${row_of[$name]}"
    work=$BUILD/formal/$name
    rm -rf "$work"
    mkdir -p "$work"
    elaborate "${row[@]:1}" > "$work/script.ys"
    # A newer write_aiger calls the inputs undriven. `check -assert` finds the wires that are.
    yosys -q -w 'Treating .*undriven bit' -s "$work/script.ys" ||
        fail "$name: Yosys could not build the proof"

    effort=''
    [[ " ${row[*]} " != *' inductive '* ]] || effort=' -C 10000000'
    [[ ! ${row[*]} =~ inductive:([0-9]+) ]] || effort=" -C 10000000 -F ${BASH_REMATCH[1]}"
    engine='pdr -t'
    [[ ${row[-1]} != pdr:* ]] || engine="pdr ${row[-1]#pdr:}"
    [[ " ${row[*]} " != *' reach '* ]] || engine='&get; &reachy'
    prove="$engine; write_cex -a $work/trace.aiw"
    solve proof "orpos; scleanup; dc2; scorr$effort; dc2; $prove"
    # A newer pdr has no verdict on a circuit of which simplifying has left nothing.
    ! grep -q '^Property UNDECIDED' "$work/proof.log" || solve proof "orpos; $prove"
    [[ ! -f $work/trace.aiw ]] || explain
    report "$name is proved" proof '^Property proved\|^The miter is proved unreachable' || continue
    solve cover "scleanup; dc2; bmc3 -a -x"  # without -x, ABC can crash after its first find
    report "$name reaches its covers" cover '^All [0-9]* outputs are found to be SAT' || continue
done
exit "$status"
