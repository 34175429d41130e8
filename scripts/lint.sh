#!/usr/bin/env bash
# Usage: lint.sh COMPILER-OPTION...
# Runs every linter, so that one run shows all that is wrong.
set -euo pipefail
source scripts/common.sh

need clang-format clang-tidy shellcheck verilator iverilog-vpi
failed=()

# It keeps only one core busy, so the others run beside it.
scripts/lint_rtl.sh &
rtl_lint=$!

echo "lint: shellcheck"
shellcheck --external-sources scripts/*.sh scripts/*/*.sh scripts/*/*/*.sh sim/*.sh .ci/run || failed+=(shellcheck)

echo "lint: clang-format"
find tb_c scripts docs/examples -name '*.[ch]' -exec clang-format --dry-run --Werror {} + || failed+=(clang-format)

simulator_headers=(
    -isystem "$(verilator --getenv VERILATOR_ROOT)/include/vltstd"
    -I"$(iverilog-vpi --cflags | sed 's/.*-I//')"
)

echo "lint: layout"
scripts/lint_layout.sh "$@" "${simulator_headers[@]}" || failed+=(layout)

echo "lint: clang-tidy"
find tb_c scripts -name '*.c' -print0 |
    xargs -0 -P "$JOBS" -I{} clang-tidy --quiet {} -- "$@" "${simulator_headers[@]}" 2>&1 |
    sed '/^[0-9]* warnings* generated\.$/d' || failed+=(clang-tidy)

wait "$rtl_lint" || failed+=(RTL)

if ((${#failed[@]} > 0)); then
    echo "lint: failed: ${failed[*]}" >&2
    exit 1
fi
echo "lint: clean"
