#!/usr/bin/env bash
# Usage: test.sh everyday|full PROGRAM...
# Runs the area budgets of that suite and the cmocka programs, JOBS at a time and in the order given,
# and counts the tests.
set -euo pipefail
source scripts/common.sh

suite=$1
shift
export TEST_SUITE=$suite
seconds=${TEST_TIMEOUT:-1800}
logs=$BUILD/tests/logs
mkdir -p "$logs"

passed=0
failed=0
culprits=()
declare -A name_of=() start_of=() command_of=()

# timeout leaves the terminal's process group, so an interrupt must be passed on.
trap 'kill "${!name_of[@]}" 2> /dev/null; exit 130' INT TERM HUP

# Waits for one program and prints its output in one piece.
finish_one() {
    local pid status=0
    while :; do
        for pid in "${!name_of[@]}"; do
            kill -0 "$pid" 2> /dev/null || break 2
        done
        sleep 0.1
    done
    wait "$pid" 2> /dev/null || status=$?
    local name=${name_of[$pid]} begun good bad
    unset "name_of[$pid]"

    # A test that began and did not end well has failed, crashed, hung or been skipped.
    begun=$(grep -acF '[ RUN      ]' "$logs/$name.log" || true)
    good=$(grep -acF '[       OK ]' "$logs/$name.log" || true)
    bad=$((begun > good ? begun - good : 0))
    if ((bad == 0 && (status != 0 || good == 0))); then
        bad=1
    fi
    echo "==== $name ($((SECONDS - start_of[$pid])) s)"
    if ((bad == 0)); then
        grep -av -e '^\[ RUN  ' -e '^\[=====' -e '^\[  PASSED' "$logs/$name.log"
    else
        cat "$logs/$name.log"
        ((status != 124)) || status="124: timed out after $seconds s"
        culprits+=("$name: $bad failed (exit status $status)")
        culprits+=("    to replay: TEST_SUITE=$suite TEST_SEED=${TEST_SEED:-1}${command_of[$pid]}")
    fi
    passed=$((passed + good))
    failed=$((failed + bad))
}

# Usage: start NAME COMMAND...
start() {
    ((${#name_of[@]} < JOBS)) || finish_one
    CMOCKA_MESSAGE_OUTPUT=STDOUT timeout --kill-after=10 "$seconds" "${@:2}" \
        < /dev/null > "$logs/$1.log" 2>&1 &
    name_of[$!]=$1
    start_of[$!]=$SECONDS
    command_of[$!]=$(printf ' BUILD=%q' "$BUILD" && printf ' %q' "${@:2}")
}

while read -r preset target when _; do
    if [[ $when != manual && ($suite == full || $when == "$suite") ]]; then
        start "budget_${preset}_$target" scripts/synth/check_budget.sh "$preset" "$target"
    fi
done < <(table_rows scripts/budgets.txt)
for program; do
    start "${program##*/}" "$program"
done
while ((${#name_of[@]} > 0)); do
    finish_one
done

echo
((failed == 0)) || printf '%s\n' "${culprits[@]}"
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))
