# Turns Yosys's `stat` of a flat design into JSON. An unknown cell is an error, not a free one.
# On xc7 a RAM or shift register counts as the LUTs that it fills, and a RAMB18 as half a RAMB36.
# On ecp5 and gowin so does a carry cell. On gowin a DSP is a MULT18X18, whose place holds two
# MULT9X9, or a quarter of a MULT36X36.

/Number of cells:|^ *[0-9]+ cells$/ { listing = 1; next }
!listing || NF != 2 { next }
$1 ~ /^[0-9]+$/ { $0 = $2 " " $1 } # newer versions put the count first

$1 ~ /^(LUT[1-6]|INV|SRL16E|SRLC32E|RAM(32|64)X1S|SB_LUT4)$/ { luts += $2; next }
$1 == "ALU"                                                  { luts += $2; next }
$1 ~ /^(RAM(32|64)X1D|RAM128X1S|CCU2C)$/                     { luts += 2 * $2; next }
$1 ~ /^(RAM(32|64)M|RAM128X1D|RAM256X1S)$/                   { luts += 4 * $2; next }
$1 ~ /^(TRELLIS_DPR16X4|RAM16SDP[124])$/                     { luts += 6 * $2; next }
$1 ~ /^(FD[CPRS]E(_1)?|(SB_)?DFF[A-Z]*|TRELLIS_FF)$/         { ffs += $2; next }
$1 ~ /^(RAMB36E1|SB_RAM40_4K[A-Z]*|DP16KD|PDPW16KD)$/        { brams += $2; next }
$1 ~ /^((SP|pROM)(X9)?|S?DP(X9)?B)$/                         { brams += $2; next }
$1 == "RAMB18E1"                                             { brams += $2 / 2; next }
$1 ~ /^(DSP48E1|SB_MAC16|MULT18X18D?)$/                      { dsps += $2; next }
$1 == "MULT9X9"                                              { dsps += $2 / 2; next }
$1 == "MULT36X36"                                            { dsps += 4 * $2; next }
$1 ~ /^(CARRY4|MUXF[78]|[IO]BUF|BUFG|GND|VCC|SB_CARRY)$/     { next }
$1 ~ /^(PFUMX|L6MUX21|MUX2_LUT[5-8]|[$]scopeinfo)$/          { next }
{ unknown = unknown " " $1 }

END {
    if (!listing || unknown) {
        print FILENAME ": cannot count the cells:" unknown > "/dev/stderr"
        exit 2
    }
    printf "{\"luts\": %d, \"ffs\": %d, \"brams\": %g, \"dsps\": %g}\n", luts, ffs, brams, dsps
}
