#!/usr/bin/env bash
# Usage: mutants.sh [COUNT] [PATTERN]
# Makes COUNT seeded one-line changes to the RTL, one at a time, and sees whether a test or a proof
# fails. PATTERN picks among them by name or file, as in '*framer*'. Verdicts are kept, so a run
# goes on where the last one stopped. All but a catch are tried again when the tests have changed.
set -euo pipefail
source scripts/common.sh

need iverilog vvp
read -r wanted pattern <<< "${*:-${ARGS:-}}"
wanted=${wanted:-200}
[[ $wanted =~ ^[1-9][0-9]*$ ]] || fail "the number of mutants must be 1 or more, not '$wanted'"
seed=${TEST_SEED:-60866} # that of the figure in docs/verification.md
least_percent=95

# A build folder of its own, as the simulators in its cache are looked into and then deleted.
mkdir -p "$BUILD/mutants"
work=$(realpath "$BUILD")/mutants
rm -rf "$work/claimed"
mkdir -p "$work/verdicts" "$work/claimed"
source scripts/mutants/checks.sh

tests_key=$(find scripts/mutants/tests.txt tb_c/tests sim/formal -type f -exec cat {} + | cksum | cut -d" " -f1)

# Usage: is_equivalent NAME FILE NUMBER
# True if survivors.txt gives scopes for the mutant in `tree`, and each of them is proved.
is_equivalent() {
    local scope scopes
    IFS=, read -ra scopes < <(table_rows scripts/mutants/survivors.txt | grep "^$1 " | cut -d' ' -f2) || return 1
    [[ ${scopes[0]} != - ]] || return 1
    for scope in "${scopes[@]}"; do
        scripts/mutants/prove_equivalent.sh "$2" "$3" "$tree/$2" "$scope" || return 1
    done
}

declare -A last_catch # for each file, the check that is likeliest to catch its next mutant

# Usage: try_checks FILE
# Sets `verdict` to caught, survived or invalid, and the evidence.
try_checks() {
    local check ordered=()
    for check in "${checks[@]}"; do
        applies "$check" "$1" || continue
        if [[ $check == "${last_catch[$1]:-}" ]]; then
            ordered=("$check" "${ordered[@]}")
        else
            ordered+=("$check")
        fi
    done
    verdict=survived
    for check in "${ordered[@]}"; do
        catches "$check" "$1" || continue
        last_catch[$1]=$check
        verdict="caught by $check"
        ! grep -aqE '(iverilog|verilator) failed' "$tree/log" || verdict=invalid
        break
    done
}

# Usage: judge NAME FILE NUMBER LINE
# Sets `verdict`, from the stored one if that still holds.
judge() {
    local key
    key="$tests_key $(table_rows scripts/mutants/survivors.txt | grep "^$1 " | cut -d' ' -f2 || true)"
    verdict=$(head -n 1 "$work/verdicts/$1" 2> /dev/null || true)
    [[ $verdict != caught* && $(tail -n 1 "$work/verdicts/$1" 2> /dev/null) != "$key" ]] || return 0

    LINE=$4 awk -v number="$3" '{ print FNR == number ? ENVIRON["LINE"] : $0 }' "$2" > "$tree/$2"
    if ! iverilog -g2005 -i -t null "$tree/$2" 2> /dev/null; then
        verdict=invalid
    elif is_equivalent "$1" "$2" "$3"; then
        verdict=equivalent
    else
        try_checks "$2"
    fi
    cp "$2" "$tree/$2"
    printf '%s\n' "$verdict" "$key" > "$work/verdicts/$1"
    find "$work/cache" -mmin +5 \( -name '*.vvp' -o -executable -type f ! -name '*.vpi' \) -delete
}

# Prints the mutants in their seeded order, as list.awk does.
mutants() {
    local name file rest
    while IFS=$'\t' read -r name file rest; do
        # shellcheck disable=SC2053
        [[ $name != ${pattern:-*} && $file != ${pattern:-*} ]] || printf '%s\t%s\t%s\n' "$name" "$file" "$rest"
    done < <(awk -v seed="$seed" -f scripts/mutants/list.awk "${RTL[@]}" | LC_ALL=C sort)
}

# Usage: work_ahead NUMBER
# Judges each wanted mutant that no other worker has claimed.
work_ahead() {
    local name file number line
    make_tree "$1"
    while IFS=$'\t' read -r name file number _ line; do
        ! mkdir "$work/claimed/$name" 2> /dev/null || judge "$name" "$file" "$number" "$line"
    done < <(mutants | head -n "$wanted")
}

make_tree 1
prepare_checks
for ((worker = 1; worker <= JOBS; worker++)); do
    work_ahead "$worker" &
done
wait

# One that does not compile is no mutant, and the next takes its place.
declare -A count=([caught]=0 [equivalent]=0 [survived]=0)
tried=0
unexplained=0
while IFS=$'\t' read -r name file number change line && ((tried < wanted)); do
    judge "$name" "$file" "$number" "$line"
    [[ $verdict != invalid* ]] || continue
    tried=$((tried + 1))
    count[${verdict%% *}]=$((count[${verdict%% *}] + 1))
    if [[ $verdict == caught* ]]; then
        :
    elif reason=$(table_rows scripts/mutants/survivors.txt | grep "^$name " | cut -d' ' -f3-); then
        verdict+=": $reason"
    else
        unexplained=$((unexplained + 1))
        verdict="SURVIVED as: ${line#"${line%%[! ]*}"}"
    fi
    echo "$name $file:$number, $change: $verdict"
done < <(mutants)

echo "Of $tried mutants, ${count[equivalent]} are proved equivalent. Of the rest, ${count[caught]} are caught" \
    "and ${count[survived]} survive, $unexplained of them with no reason in scripts/mutants/survivors.txt."
((count[caught] > 0 && unexplained == 0)) &&
    ((100 * count[caught] >= least_percent * (tried - count[equivalent])))
