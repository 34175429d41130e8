#!/usr/bin/env bash
# Usage: mutants.sh [COUNT] [PATTERN]
# Makes COUNT seeded one-line changes to the RTL, one at a time, and sees whether a test or a proof
# fails. PATTERN picks among them by name or file, as in '*framer*'. Verdicts are kept, so a run
# goes on where the last one stopped. They are tried again when the RTL or the tests change.
set -euo pipefail
source scripts/common.sh

need iverilog vvp
read -r wanted pattern <<< "${*:-${ARGS:-}}"
wanted=${wanted:-200}
[[ $wanted =~ ^[1-9][0-9]*$ ]] || fail "the number of mutants must be 1 or more, not '$wanted'"
seed=${TEST_SEED:-58849} # that of the figure in docs/verification.md
least_percent=95

# A build folder of its own, as the simulators in its cache are looked into, and deleted at the end.
mkdir -p "$BUILD/mutants"
work=$(realpath "$BUILD")/mutants
rm -rf "$work/claimed"
mkdir -p "$work/verdicts" "$work/claimed"
source scripts/mutants/checks.sh

# A stored verdict holds until any of these changes.
key=$(find rtl tb_c sim scripts/formal.sh scripts/mutants/tests.txt -type f -exec cat {} + | cksum)

declare -A last_catch # for each file, the check that is likeliest to catch its next mutant

# Usage: try_checks FILE
# Sets `verdict` to survived, to invalid, or to "caught by" and the check.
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

# Usage: mutate FILE NUMBER LINE. Prints the file with that line in place of its own.
mutate() {
    LINE=$3 awk -v number="$2" '{ print FNR == number ? ENVIRON["LINE"] : $0 }' "$1"
}

# Usage: judge NAME FILE NUMBER LINE
# Sets `verdict`, from the stored one if that still holds.
judge() {
    local stored=$work/verdicts/$1
    if [[ -f $stored ]]; then
        verdict=$(head -n 1 "$stored")
        [[ $(tail -n 1 "$stored") != "$key" ]] || return 0
        last_catch[$2]=${verdict#caught by }
    fi
    mutate "${@:2}" > "$tree/$2"
    verdict=invalid
    ! iverilog -g2005 -i -t null "$tree/$2" 2> /dev/null || try_checks "$2"
    cp "$2" "$tree/$2"
    printf '%s\n' "$verdict" "$key" > "$stored"
}

# Usage: is_equivalent SCOPES FILE NUMBER LINE
# True if there are scopes, and the mutant is proved to change nothing in each of them.
is_equivalent() {
    local scope
    [[ $1 != - ]] || return 1
    mutate "${@:2}" > "$work/mutant.v"
    for scope in ${1//,/ }; do
        scripts/mutants/prove_equivalent.sh "$2" "$3" "$work/mutant.v" "$scope" < /dev/null || return 1
    done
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

make_tree 0
prepare_checks
workers=()
for ((worker = 1; worker <= JOBS; worker++)); do
    work_ahead "$worker" &
    workers+=($!)
done
for worker in "${workers[@]}"; do
    wait "$worker"
done

# A change that does not compile is no mutant, and the next takes its place.
declare -A count=([caught]=0 [equivalent]=0 [survived]=0 [invalid]=0)
tried=0
unexplained=0
while IFS=$'\t' read -r name file number change line && ((tried < wanted)); do
    judge "$name" "$file" "$number" "$line"
    if [[ $verdict != survived ]]; then
        :
    elif read -r _ scopes reason < <(table_rows scripts/mutants/survivors.txt | grep "^$name "); then
        ! is_equivalent "$scopes" "$file" "$number" "$line" || verdict=equivalent
        verdict+=" because: $reason"
    else
        unexplained=$((unexplained + 1))
        verdict+=" WITH NO REASON, as: ${line#"${line%%[! ]*}"}"
    fi
    count[${verdict%% *}]=$((count[${verdict%% *}] + 1))
    [[ $verdict == invalid ]] || tried=$((tried + 1))
    echo "$name $file:$number, $change: $verdict"
done < <(mutants)
rm -rf "$work/cache"

echo "Of $tried mutants, ${count[caught]} are caught, ${count[equivalent]} are proved equivalent and" \
    "${count[survived]} survive. ${count[invalid]} more did not compile."
((unexplained == 0)) || fail "$unexplained survivors have no reason in scripts/mutants/survivors.txt"
((count[caught] > 0 && 100 * count[caught] >= least_percent * (tried - count[equivalent])))
