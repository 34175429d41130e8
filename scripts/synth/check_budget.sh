#!/usr/bin/env bash
# Usage: check_budget.sh PRESET[+NAME=VALUE]... TARGET
# Checks one row of budgets.txt. Each limit is a test, reported in cmocka's words.
set -euo pipefail
source scripts/common.sh

preset=$1
target=$2
read -ra limits < <(table_rows scripts/budgets.txt | grep "^$preset $target " | cut -d' ' -f4-) ||
    fail "scripts/budgets.txt has no row for $preset on $target"

# The flow goes only as far as the row's limits need.
if [[ " ${limits[*]}" == *' fmax_mhz'* ]]; then
    scripts/synth/synth.sh "$preset" "$target"
    results=$BUILD/synth/$preset-$target.json
elif [[ " ${limits[*]}" == *' fits'* ]]; then
    scripts/synth/synth.sh "$preset" "$target" --one-seed
    results=$BUILD/synth/$preset-$target-one-seed.json
elif [[ " ${limits[*]}" =~ ^( (brams|dsps)=[0-9]+)+$ ]]; then
    scripts/synth/synth.sh "$preset" "$target" --blocks > /dev/null
    results=$BUILD/synth/$preset-$target-blocks/counts.json
else
    scripts/synth/synth.sh "$preset" "$target" --no-place
    results=$BUILD/synth/$preset-$target/counts.json
fi

status=0
for limit in "${limits[@]}"; do
    field=${limit%%[>=]*}
    bound=${limit#*=}
    case $limit in
        *'>='*) rule="type == \"number\" and . >= $bound" wanted="at least $bound" ;;
        *=*) rule="type == \"number\" and . <= $bound" wanted="at most $bound" ;;
        *) rule='. == true' wanted='must be true' ;;
    esac
    echo "[ RUN      ] $preset on $target: $field"
    verdict='      OK'
    if ! jq -e ".$field | $rule" "$results" > /dev/null; then
        verdict=' FAILED '
        status=1
    fi
    echo "[ $verdict ] $preset on $target: $(jq ".$field" "$results") $field, $wanted"
    [[ $field != path_ns || $verdict == *OK ]] || echo "${results%/*}/paths.txt names the longest."
done
exit "$status"
