#!/usr/bin/env bash
# `make install`. PREFIX and DESTDIR are in the environment.
set -euo pipefail
source scripts/common.sh
source scripts/package/public_headers.sh

prefix=${PREFIX:-/usr/local}
# sh and zsh pass PREFIX=~/dir on as it is.
[[ $prefix != \~ && $prefix != \~/* ]] || prefix=$HOME${prefix:1}
[[ $prefix != *[[:cntrl:]]* ]] || fail "PREFIX '$prefix' has a control character"
[[ $prefix == /* ]] || prefix=$PWD/$prefix
target=$(realpath --canonicalize-missing -- "${DESTDIR:-}$prefix")
share=$target/share/vidscale

umask 022
python=lib/python3/dist-packages
for folder in bin lib/{pkgconfig,vidscale} $python/vidscale include/vidscale share/{man/man1,vidscale}; do
    { mkdir -p "$target/$folder" && [[ -w $target/$folder ]]; } 2> /dev/null ||
        fail "cannot write to $target/$folder: use sudo, or another PREFIX"
done
[[ ! -e $share/Makefile ]] || fail "$share holds a checkout, which this would overwrite"

# A file of an older version would otherwise still be compiled into the simulators.
rm -rf "$share"/{rtl,sim,tb_c,constraints,docs}

install -m 755 "$BUILD/bin/vidscale" "$target/bin"
install -m 644 "$BUILD/lib/libvidscale.a" "$target/lib"
install -m 755 "$BUILD/lib/libvidscale.so.0" "$target/lib"
# In a folder of its own, so that -lvidscale gives a program that runs without a search path.
ln -sf ../libvidscale.so.0 "$target/lib/vidscale/libvidscale.so"
install -m 644 tb_c/binding/python/vidscale/{*.py,py.typed} "$target/$python/vidscale"
install -m 644 "${PUBLIC_HEADERS[@]}" "$target/include/vidscale"
scripts/package/man_page.sh > "$target/share/man/man1/vidscale.1"

# The command builds its simulators from rtl, sim and these parts of tb_c.
pack_sources rtl sim tb_c/{bench,design,driver,model} constraints docs vidscale.core LICENSE |
    tar --extract --no-same-owner --directory "$share"

# Usage: describe_library NAME LINKER-OPTIONS
describe_library() {
    cat > "$target/lib/pkgconfig/$1.pc" << END
prefix=\${pcfiledir}/../..
rtldir=\${prefix}/share/vidscale/rtl
dpidir=\${prefix}/share/vidscale/sim/dpi
pythondir=\${prefix}/$python

Name: $1
Description: Bit-exact model and register driver of the vidscale video scalers
Version: $(version)
Cflags: -I\${prefix}/include
Libs: $2
END
}

describe_library vidscale "-L\${prefix}/lib -lvidscale -lm"
describe_library vidscale-shared "-L\${prefix}/lib/vidscale -Wl,-rpath,\${prefix}/lib -lvidscale"

echo "installed vidscale $(version) in $target"
