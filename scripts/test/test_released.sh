#!/usr/bin/env bash
# Usage: test_released.sh [--print-{runs,headers,options,map,library}]
# Holds the RTL, the library and the command to what a release did, as sim/released/ stores it. The
# bench only shows that RTL and model agree; this shows that they have not moved together.
#
# The --print forms write those files' rows anew. To take them from a release, build it in another
# folder and name that in RELEASE.
set -euo pipefail
source scripts/test/cases.sh
source scripts/package/public_headers.sh

need jq
stored=$root/sim/released
subject=${RELEASE:-$root}
vidscale=${RELEASE:+$RELEASE/build}
vidscale=${vidscale:-$BUILD}/bin/vidscale

public_modules=(
    streamScaler vidscale_avalon vidscale_axi vidscale_axis vidscale_live xga_to_wvga xy_scaler
    vidscale_avalon_mm vidscale_axi_lite vidscale_registers vidscale_fixed vidscale_display
)

# Usage: make_input FORMAT-DEPTH-WxH-FRAMES[-INTERLACE].EXTENSION
# Noise that is rich in black and white, to provoke overshoot. It comes from a generator of its own,
# whose products a double holds exactly, so that every awk writes the same file.
make_input() {
    local format depth size frames order
    IFS=- read -r format depth size frames order <<< "${1%.*}"
    LC_ALL=C awk -v format="$format" -v white=$(((1 << depth) - 1)) -v frames="$frames" \
        -v width="${size%x*}" -v height="${size#*x}" -v order="${order:-p}" '
        function sample(    dice) {
            state = (state * 75 + 74) % 65537
            dice = state % (2 * white + 2)
            return dice <= white ? dice : dice % 2 * white
        }
        BEGIN {
            planes["gray"] = 1; planes["rgb"] = 3; planes["422"] = 2; planes["420mpeg2"] = 1.5
            planes["420jpeg"] = 1.5; planes["rgba"] = 4
            pnm = format == "gray" || format == "rgb"
            pam = "P7\nWIDTH %d\nHEIGHT %d\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n"
            if (format == "rgba") printf pam, width, height
            else if (!pnm) printf "YUV4MPEG2 W%d H%d F30:1 I%s A1:1 C%s\n", width, height, order, format
            for (frame = 0; frame < frames; frame++) {
                if (pnm) print (format == "rgb" ? "P3 " : "P2 ") width " " height " " white
                else if (format != "rgba") print "FRAME"
                for (i = 0; i < width * height * planes[format]; i++) {
                    # Not every awk can print a byte of 0.
                    value = sample()
                    if (pnm) print value; else printf "%c", value ? value : 1
                }
            }
        }' > "$work/$1"
}

# Usage: run_row INPUT sim|model OPTION...
# Prints the output's checksum and the clocks. The first line is a header, and so is left out.
run_row() {
    local output=out.${1##*.} clocks=-
    [[ $* != *'--format rgb'* ]] || output=out.ppm
    [[ $* != *'--format yuv'* ]] || output=out.y4m
    [[ -f $work/$1 ]] || make_input "$1"
    if [[ $2 == sim ]]; then
        "$vidscale" sim "$work/$1" "$output" "${@:3}" --report report.json >&2
        clocks=$(jq .clocks report.json)
    else
        "$vidscale" model "$work/$1" "$output" "${@:3}" >&2
    fi
    echo "$(tail -n +2 "$output" | cksum | cut -d' ' -f1) $clocks"
}

# Usage: runs PATTERN. Runs the stored rows that match, and prints them as they come out now.
runs() {
    local row
    while read -ra row; do
        echo "$(run_row "${row[@]:2}") ${row[*]:2}"
    done < <(table_rows "$stored/runs.txt" | grep -P -e "$1")
}

same_runs() {
    runs "$1" > now
    [[ -s now ]]
    table_rows "$stored/runs.txt" | grep -P -e "$1" | diff - now
}

# Each parameter and port with its place in the list, since a user may connect by position. A width
# that follows a later parameter or format is given as it is without those: their defaults are
# stored too.
headers() {
    local module
    for module in "${public_modules[@]}"; do
        awk -f "$root/scripts/package/module_header.awk" "$subject"/rtl/*/"$module.v" | tr -d ' ' |
            awk -F'\t' -v module="$module" '
                { print module, $1, $1 == "parameter" ? ++parameters : ++ports, $2, $3 }'
    done | sed -e 's/ $//' -e 's/ INTERLACED$/ 0/' -e 's/+8\*SUBPIXEL$//' \
        -e 's/ OUT_\(TDATA_WIDTH-1\)$/ \1/' -e 's/FORMAT=="rgba"?4://'
}

options() {
    local command words
    for command in sim model plan convert 'coeffs '{make,check,convert,plot}; do
        read -ra words <<< "$command"
        "$vidscale" "${words[@]}" --help | sed -n "s/^ *\(--[a-z-]*\).*/vidscale $command \1/p"
    done
    sed -n 's/^\([a-z-]*\):.*## .*/make \1/p' "$subject/Makefile"
}

# Reads the map as a user's program may: with macros of its own that are named like a register or a
# field, and with one list inside the other.
register_map() {
    cc -Wall -Werror -I"$subject/tb_c/driver" -o "$work/map" -x c - << 'END'
#include <stdio.h>
#define STATUS 1
#define WIDTH 640
#define RO 2
#include "registers.h"
#define FIELD(owner, name, lowest, bits)                                                           \
    if (VIDSCALE_REG_##owner == at)                                                                \
        printf("field " #owner " " #name " %d %d %d %d\n", lowest, bits,                           \
               VIDSCALE_##owner##_##name##_SHIFT, VIDSCALE_##owner##_##name##_BITS);
#define REGISTER(name, offset, access)                                                             \
    at = offset;                                                                                   \
    printf("register " #name " 0x%03X " #access "\n", at);                                         \
    VIDSCALE_FIELDS(FIELD)
#define CONSTANT(name) printf("constant " #name " 0x%X\n", name);
int main(void) {
    int at;
    printf("minor %u\n", VIDSCALE_MAP_MINOR);
    CONSTANT(VIDSCALE_IDENTITY) CONSTANT(VIDSCALE_MAP_MAJOR) CONSTANT(VIDSCALE_MAP_BYTES)
    CONSTANT(VIDSCALE_MASK(IN_SIZE, HEIGHT))
    CONSTANT(VIDSCALE_GET(MODE, COEFF_SET, 0x1234)) CONSTANT(VIDSCALE_PUT(MODE, COEFF_SET, 0x12))
    VIDSCALE_REGISTERS(REGISTER)
}
END
    "$work/map"
}

# What the public headers declare, and the names and arguments of their macros. The map's
# enumerators are left to register_map.
library() {
    local header
    for header in "${PUBLIC_HEADERS[@]#tb_c/}"; do
        echo "#include \"$header\""
    done | cc -std=c11 -E -dD -I"$subject/tb_c" - |
        awk '/^# [0-9]/ { ours = /\/tb_c\/(model|driver)\//; next } ours' > "$work/library.i"
    grep -oP '^#define \K\w+(\(.*?\))?' "$work/library.i" | sed '/_H$/d; s/^/macro /'
    grep -v '^#' "$work/library.i" | awk -f "$root/scripts/test/declarations.awk" |
        grep -vE '^enum - - VIDSCALE_(REG_\w+|\w+_SHIFT|\w+_BITS) '
}

the_model_gives_the_released_pixels() {
    same_runs ' model '
}

# The everyday suite has each preset with its own kernel, and leaves the others to the model.
the_rtl_gives_the_released_pixels_and_clocks() {
    if [[ ${TEST_SUITE:-} == everyday ]]; then
        same_runs ' sim (?!.*--kernel)'
    else
        same_runs ' sim '
    fi
}

# A module may gain parameters at the end of its list, but no port.
public_modules_keep_their_ports_and_parameters() {
    headers > now
    table_rows "$stored/headers.txt" > released
    diff <(grep -v ' parameter ' released) <(grep -v ' parameter ' now)
    diff released <(grep -Fxf released now)
}

the_command_and_make_keep_their_options() {
    table_rows "$stored/options.txt" | sort > released
    diff released <(options | grep -Fxf released | sort)
}

# The map may gain registers and fields, and then its minor version must rise.
the_register_map_keeps_its_rows() {
    register_map > now
    table_rows "$stored/registers.txt" > released
    diff <(grep -v '^minor ' released | sort) <(grep -v '^minor ' now | grep -Fxf released | sort)
    cmp -s released now || (($(sed -n 's/^minor //p' now) > $(sed -n 's/^minor //p' released))) ||
        fail "the map has changed, so VIDSCALE_MAP_MINOR must rise"
}

# A struct or an enum may grow at its end.
the_library_keeps_its_declarations() {
    table_rows "$stored/library.txt" | sort > released
    diff released <(library | grep -Fxf released | sort)
}

case ${1:-} in
    --print-runs) cd "$work" && runs . 2> /dev/null ;;
    --print-headers) headers ;;
    --print-options) options ;;
    --print-map) register_map ;;
    --print-library) library ;;
    '')
        run_cases the_model_gives_the_released_pixels the_rtl_gives_the_released_pixels_and_clocks \
            public_modules_keep_their_ports_and_parameters the_command_and_make_keep_their_options \
            the_register_map_keeps_its_rows the_library_keeps_its_declarations
        ;;
    *) fail "usage: test_released.sh [--print-{runs,headers,options,map,library}]" ;;
esac
