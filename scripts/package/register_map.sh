#!/usr/bin/env bash
# Usage: register_map.sh verilog|build-verilog|markdown|rows
# Compiles register_map.c with the map as it is now, and runs it. It needs nothing to be built.
set -euo pipefail
source scripts/common.sh

need cc
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cc -std=c11 -Wall -Wextra -Werror -Itb_c scripts/package/register_map.c -o "$folder/register_map"
"$folder/register_map" "$@"
