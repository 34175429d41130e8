# Reads nextpnr's table of what a design uses, and prints what it has too much of, on one line.

BEGIN {
    FS = "[:/ \t]+"
    plain["ICESTORM_LC"] = "logic cells"
    plain["ICESTORM_RAM"] = plain["DP16KD"] = plain["BSRAM"] = "RAMs"
    plain["ICESTORM_DSP"] = plain["MULT18X18D"] = plain["MULT18X18"] = "DSPs"
    plain["MULT9X9"] = "half DSPs"
    plain["LUT4"] = "LUTs"
    plain["DFF"] = "flip-flops"
}

# Such as "Info:    ICESTORM_RAM:    31/   30   103%".
/%$/ && $3 ~ /^[0-9]/ && $3 > $4 {
    printf "%s%d of %d %s", comma, $3, $4, ($2 in plain) ? plain[$2] : $2
    comma = ", "
}
