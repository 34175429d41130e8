# Usage: awk -v seed=N -f list.awk FILE...
# Prints one change for each line of logic that allows one, with tabs between the fields:
# name, file, line number, what is changed, and the new line. The name is a hash of the seed, the
# module and the line's text, so it shuffles the list and survives edits elsewhere.
BEGIN {
    for (i = 1; i < 128; i++) code[sprintf("%c", i)] = i
    swaps = split(" && : || ; || : && ; == : != ; != : == ; + : - ; - : + ; & : | ; | : & ;" \
                  " < : <= ; > : >= ; >= : > ; << : >> ; >> : << ; ^ : | ;" \
                  "1'b0:1'b1;1'b1:1'b0; !: ;(!:(; ~: ", swap, ";")
}

function hash(text,    i, value) {
    value = seed % 65521 + 1
    for (i = 1; i <= length(text); i++)
        value = (value * 48271 + code[substr(text, i, 1)]) % 2147483647
    return (value * 48271 % 2147483647) * 48271 % 2147483647
}

function offer(what, line) {
    whats[++choices] = what
    lines[choices] = line
}

# The line with the counts of its replications blanked, as they are sizes.
function logic_of(line) {
    while (match(line, /\{\([^(){}]*\) \{/))
        line = substr(line, 1, RSTART - 1) sprintf("%" RLENGTH "s", "") substr(line, RSTART + RLENGTH)
    return line
}

function offer_swaps(line, old, new,    at, found, logic) {
    logic = logic_of(line)
    for (at = 0; (found = index(substr(logic, at + 1), old)) > 0; at += found)
        if (substr(line, at + found + length(old), 1) != "=") offer("'" old "' to '" new "'",
              substr(line, 1, at + found - 1) new substr(line, at + found + length(old)))
}

FNR == 1 { split("", seen) }

{ sub(/ *\/\/.*/, "") }

# An instance's parameters are sizes too, and only they have names in capitals.
/^ *\.[A-Z][A-Z_]* *\(/ { next }

# Not logic: sizes, loops, generate conditions and sinks for unused bits. The lines that continue a
# localparam are left out with it. Those that continue a parameter's default stay in.
/^ *(parameter|localparam|input|output|reg|function|for) |begin : |unused = / || skipping {
    skipping = /^ *(localparam|parameter) / ? !/[,;]$/ && !/parameter / : skipping && !/;$/
    next
}

{
    choices = 0
    for (i = 1; i <= swaps; i++) {
        split(swap[i], pair, ":")
        offer_swaps($0, pair[1], pair[2])
    }
    if (match($0, /[a-z_][][a-z_0-9]* +<= [^;]*;$/) && substr($0, 1, RSTART - 1) ~ /(^|\)|else) +$/)
        offer("assignment dropped", substr($0, 1, RSTART - 1) ";")
    if (choices == 0) next

    text = $0
    gsub(/ +/, " ", text)
    module = FILENAME
    sub(/.*\//, "", module)
    value = hash(module text seen[text]++)
    choice = value % choices + 1
    printf "%08x\t%s\t%d\t%s\t%s\n", value, FILENAME, FNR, whats[choice], lines[choice]
}
