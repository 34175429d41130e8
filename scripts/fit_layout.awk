# Usage: awk -f fit_layout.awk VCD-HEADER LAYOUT
# Prints those groups of a GTKWave layout whose signals are all in the dump, each signal named as
# the dump has it. GTKWave silently drops a bus whose width has changed with a parameter, and the
# scopes above `dut` and `core` differ between tops and simulators.

function short(name) {
    if (!sub(/^.*\.core\./, "core.", name)) sub(/^.*_shell\.dut\./, "dut.", name)
    return name
}

FNR == NR {
    if ($1 == "$scope") scope[depth + 1] = scope[depth] $3 "."
    if ($1 == "$scope") depth++
    if ($1 == "$upscope") depth--
    if ($1 == "$var" && $6 == "[0:0]") $6 = "[0]" # as GTKWave names a bus of one bit
    if ($1 == "$var") dumped[short(scope[depth] $5)] = scope[depth] $5 ($6 ~ /^\[/ ? $6 : "")
    next
}

/^[[*]/ { print; next } # the window and its zoom
/^(dut|core)\./ && !($0 in dumped) { missing = 1 }
{ group = group ($0 in dumped ? dumped[$0] : $0) "\n" }

# A group's name stands at its start and at its end.
/^-/ && ++names % 2 == 0 {
    if (!missing) printf "%s", group
    group = missing = ""
}
