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

# Each cost in the README is a row of the page on performance, and each rate a median there.
the_readme_has_the_manuals_figures() {
    local page=$root/docs/performance.md luts rams dsps mhz
    sed -nE -e 's/.*[|] ([0-9,]+) LUTs, ([0-9.]+) RAMs and ([0-9]+) DSPs .*/\1 \2 \3/p' \
        -e 's/.*[|] ([0-9,]+), ([0-9.]+), ([0-9]+) [|].*/\1 \2 \3/p' "$root/README.md" > costs
    [[ $(wc -l < costs) == $(grep -cE '^[|].*[0-9], [0-9]|^[|].*[0-9] LUTs' "$root/README.md") && -s costs ]]
    while read -r luts rams dsps; do
        grep -qE "[|] $luts [|] [0-9,]+ [|] $rams [|] $dsps [|]" "$page" || fail "no row has $luts LUTs"
    done < costs
    grep -oP '[|] \K[0-9]+(?= MHz)' "$root/README.md" > rates
    while read -r mhz; do
        grep -qE "[|] ${mhz}[.0-9]* [|] [.0-9]+ [|]$|Median ${mhz}[.]" "$page" || fail "no median is $mhz MHz"
    done < rates
}

run_cases pasted_instantiations_elaborate a_wrong_instantiation_is_noticed \
    the_worked_moves_are_those_of_the_rtl the_drawn_hierarchy_is_that_of_the_rtl \
    the_manual_has_the_placed_rates the_readme_has_the_manuals_figures
