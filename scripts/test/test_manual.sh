#!/usr/bin/env bash
# What the manual copies from elsewhere is true: its instantiations, worked examples and figures.
set -euo pipefail
source scripts/test/cases.sh

need iverilog

# Elaborates one block of Verilog. The user's own signals are declared 1000 bits wide, so that
# Icarus's warnings about them can be told from those about a constant of the wrong width.
# A block that is a whole module is taken as it is.
elaborate() {
    local said
    {
        echo 'module pasted;'
        sed -E "s,//.*,,; s/\"[^\"]*\"//g; s/'s?[bdh]\w+//g" "$1" | grep -oP '\.\w+\s*\(\K[^)]*' |
            grep -oP '(?<![$\w])[A-Za-z_]\w*' | sort -u | sed 's/.*/wire [999:0] &;/'
        echo 'if (1) begin : block'
        cat "$1"
        echo 'end endmodule'
    } > pasted.v
    ! grep -q '^module ' "$1" || sed 's/^module \w*/module pasted/' "$1" > pasted.v
    said=$(iverilog -g2005 -Wportbind -t null -s pasted pasted.v "${RTL[@]/#/$root/}" 2>&1) ||
        said+=' (failed)'
    said=$(sed -E '/expects [0-9]+ bits, got [0-9]+000\.$/d; /: (Pruning|Padding) /d' <<< "$said")
    [[ -z $said ]] || { echo "$1: $said" && false; }
}

pasted_instantiations_elaborate() {
    local file
    for file in "$root"/README.md "$root"/docs/*.md; do
        code_blocks verilog "$file"
    done
    for file in *.verilog; do
        elaborate "$file"
    done
    for file in "$root"/rtl/top/*.v; do
        grep -q "^$(basename "$file" .v) " ./*.verilog || fail "no page instantiates $file"
    done
}

a_wrong_instantiation_is_noticed() {
    code_blocks verilog "$root/docs/streamScaler.md"
    local change blocks=(*.verilog)
    for change in s/CHANNELS/PLANES/ s/dOutValid/valid/ 's/\.rst(rst),//' "s/18'd/17'd/"; do
        sed "$change" "${blocks[0]}" > wrong
        refuses 'wrong: ' elaborate wrong
    done
}

# Usage: worked_moves SIZE-IN SIZE-OUT
worked_moves() {
    iverilog -g2005 -s worked_moves -Pworked_moves.SIZE_IN="$1" -Pworked_moves.SIZE_OUT="$2" \
        "$root/sim/fixtures/worked_moves.v" "${RTL[@]/#/$root/}"
    vvp -n a.out | grep '^|'
}

the_worked_moves_are_those_of_the_rtl() {
    { worked_moves 3 6 && worked_moves 8 3; } > simulated
    grep -E '^\| [0-9]+ \|' "$root/docs/architecture.md" | diff simulated -
}

the_drawn_hierarchy_is_that_of_the_rtl() {
    in_root awk -f scripts/hierarchy.awk "${RTL[@]}" | sed -n 's/^ *\(.*\) -> /\1 /p' | sort > real
    sed -n 's|^<title>\(.*\)&#45;&gt;\(.*\)</title>|\1 \2|p' "$root/docs/img/hierarchy.svg" | sort |
        diff real - || fail "docs/img/hierarchy.svg is stale: run scripts/draw.sh"
}

the_manual_has_the_placed_rates() {
    table_rows "$root/sim/placed.txt" | awk '{ print $1, $3, $5, $6, $7 }' > placed
    # A row names its preset and each parameter as code, which \140 quotes.
    sed -n '/^## Clock rates/,/^#/p' "$root/docs/performance.md" | tr -d '\140' |
        awk -F' *[|] *' 'NF == 8 && $6 + 0 > 0 { gsub(/ /, "+", $2); print $2, $4, $5 + 0, $6, $7 }' |
        diff placed -
}

# Usage: cells PAGE HEADING ROW COLUMN
# Prints the column of that name, in the rows under the heading that begin with that text. It reads
# code without its quotes, which are \140.
cells() {
    tr -d '\140' < "$root/docs/$1" | awk -F' *[|] *' -v heading="$2" -v row="| $3" -v name="$4" '
        sub(/^#+ /, "") { inside = $0 == heading }
        !/^[|]/ { column = 0; next }
        !column { for (i = NF; i > 0; i--) if ($i == name) column = i; next }
        inside && /^[|] / && index($0, row) == 1 { print $column }'
}

# Usage: cost FORMAT HEADING ROW
cost() {
    local column figures=()
    for column in LUTs RAMs DSPs; do
        figures+=("$(cells performance.md "$2" "$3" "$column")")
    done
    # shellcheck disable=SC2059 # the format is this script's own
    printf "$1" "${figures[@]}"
}

# Usage: rate HEADING ROW
rate() {
    local median
    median=$(cells performance.md "$1" "$2" median)
    echo "| ${median%.*} MHz "
}

# Usage: claim WHERE TEXT
claim() {
    printf '%s\t%s\n' "$@"
}

# Prints each figure of the README as the manual gives it, after a text that finds its place.
readme_claims() {
    local job='| %s LUTs, %s RAMs and %s DSPs ' preset='| %s, %s, %s |' area="The presets' area"
    claim '| A 720p source ' "$(cost "$job" 'The display' 'ECP5, for 720p to 1080p')"
    claim '| A camera ' "$(cost "$job" 'The small builds' 'fixed, [the camera job]')"
    claim '| 1080p in an SoC' "$(cost "$job" 'The small builds' 'lean | xc7')"
    claim '| 4K60 ' "$(cost "$job" 'The small builds' 'yuv422 with PPC=4')"
    claim '| fixed, ' "$(cost "$preset" 'The small builds' 'fixed, 1280×720 to 1920×1080')"
    claim '| fixed, ' "$(rate 'Builds that fall short' 'fixed |')"
    claim '| lean |' "$(cost "$preset" 'The small builds' 'lean | xc7')"
    local name
    for name in default lanczos2 bilinear-gray10; do
        claim "| $name |" "$(cost "$preset" "$area" "$name | xc7")"
    done
    for name in lean default lanczos2 bilinear-gray10; do
        claim "| $name |" "$(rate 'Clock rates' "$name |")"
    done

    local means aliases limit lean_limit
    means=$(cells quality.md 'Distance from the ideal' '' default | sort -n | cut -d. -f1)
    claim PSNR "PSNR of $(head -n 1 <<< "$means") to $(tail -n 1 <<< "$means") dB"
    aliases=$(cells quality.md Aliasing '4.3:1 ' default | tr -d -)
    claim 'a reduction of 4.3:1' "aliases at −${aliases%.*} dB"
    read -r limit lean_limit < <(
        sed -nE 's/^Anti-aliasing \[holds up to ([0-9:]+)\].*, or ([0-9:]+) with .*/\1 \2/p' "$root/docs/quality.md"
    )
    claim 'at any enlargement' "up to $limit ($lean_limit in "
    claim 'In a reduction beyond' "beyond $limit, or $lean_limit with "
}

# Usage: has_the_manuals_figures README
has_the_manuals_figures() {
    local where text status=0
    tr -d '\140' < "$1" | tee plain > unchecked
    while IFS=$'\t' read -r where text; do
        grep -F -- "$where" plain | grep -qF -- "$text" ||
            { echo "beside '$where', the README should say '$text'" && status=1; }
        grep -vF -- "$where" unchecked > rest
        mv rest unchecked
    done < <(readme_claims)
    ! grep -E '[0-9] (LUTs|MHz|dB)|^[|].*[0-9], [0-9]' unchecked || { echo 'that has no source' && status=1; }
    return "$status"
}

the_readme_has_the_manuals_figures() {
    has_the_manuals_figures "$root/README.md"
}

a_wrong_figure_is_noticed() {
    local change
    for change in 's/[0-9] MHz on an iCE40/ MHz on an iCE40/' 's/ RAMs and /0&/' 's/PSNR of /&1/' \
        's/aliases at −/&1/' 's/up to 1024/up to 4096/' 's/^| 4K60 /| 1080p in an SoC, /'; do
        sed "$change" "$root/README.md" > wrong
        refuses 'the README should say' has_the_manuals_figures wrong
    done
    cat "$root/README.md" - <<< 'It reaches 300 MHz.' > wrong
    refuses 'has no source' has_the_manuals_figures wrong
}

run_cases pasted_instantiations_elaborate a_wrong_instantiation_is_noticed \
    the_worked_moves_are_those_of_the_rtl the_drawn_hierarchy_is_that_of_the_rtl \
    the_manual_has_the_placed_rates the_readme_has_the_manuals_figures a_wrong_figure_is_noticed
