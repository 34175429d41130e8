#!/usr/bin/env bash
# `make dist`: packs the sources as they are now, with or without git.
set -euo pipefail
source scripts/common.sh

name=vidscale-$(version)
tarball=$BUILD/$name.tar.gz
mkdir -p "$BUILD"
trap 'rm -f "$tarball.$$"' EXIT
pack_sources --transform "s,^,$name/," rtl sim tb_c scripts constraints docs Makefile README.md \
    LICENSE vidscale.core .ci .clang-format .clang-tidy .gitignore .ruff.toml .verible-format |
    gzip -n > "$tarball.$$"
mv "$tarball.$$" "$tarball"
echo "$tarball"
