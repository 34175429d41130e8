#!/usr/bin/env bash
# Prints the linker's list of what the shared library shows: the functions of the public headers, and
# those that the Python module and the DPI-C package call.
set -euo pipefail
source scripts/package/public_headers.sh

echo '{ global:'
grep -ohP '\bvidscale_\w+(?=\()' "${PUBLIC_HEADERS[@]}" tb_c/binding/request.h | sort -u | sed 's/$/;/'
echo 'local: *; };'
