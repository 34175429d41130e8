# Usage: awk -f fit_layout.awk VCD-HEADER LAYOUT
# Prints a GTKWave layout with each signal named as the dump has it. GTKWave silently drops a
# bus whose width has changed with a parameter, and only Verilator has a scope named TOP.

function bare(name) {
    sub(/^TOP\./, "", name)
    sub(/\[[0-9]+:[0-9]+\]$/, "", name)
    return name
}

FNR == NR {
    if ($1 == "$scope") scope[depth + 1] = scope[depth] $3 "."
    if ($1 == "$scope") depth++
    if ($1 == "$upscope") depth--
    if ($1 == "$var" && $6 == "[0:0]") $6 = "[0]" # as GTKWave names a bus of one bit
    if ($1 == "$var") dumped[bare(scope[depth] $5)] = scope[depth] $5 ($6 ~ /^\[/ ? $6 : "")
    next
}

!/^TOP\./ { print; next }
bare($0) in dumped { print dumped[bare($0)]; next }
{ print FILENAME ": line " FNR ": the dump has no signal " bare($0) > "/dev/stderr" }
