# Takes the BLIF of a Yosys miter, which holds two versions of a module, `gold` and `gate`, and whose
# output `trigger` says that they differ. Prints the same with a start that suits a proof:
# - A register that has no initial value powers up with any, but with the same as its twin.
# - The main clock has an edge in every step. A reset is on in the first, and no output counts then.
#
# In BLIF, ".names A B OUT" is followed by the values of A and B for which OUT is 1.
function free_input(name) {
    if (!(name in declared)) print ".inputs " name
    declared[name]
}

$1 == ".inputs" {
    for (i = 2; i <= NF; i++) {
        if ($i == "in_clk" || $i == "in_aclk") {
            print ".names " $i "\n1"
        } else if ($i == "in_rst" || $i == "in_aresetn") {
            free_input("later_reset")
            print ".names started later_reset " $i ($i == "in_rst" ? "\n0- 1\n-1 1" : "\n10 1")
        } else {
            free_input($i)
        }
    }
    next
}

$1 == ".outputs" {
    print ".outputs differs\n.latch $true started 0\n.names started trigger differs\n11 1"
    next
}

# .latch NEXT NOW INITIAL, where an initial value of 2 is none.
$1 == ".latch" && $NF == 2 {
    twin = $3
    sub(/(gold|gate)[._]/, "", twin)
    free_input("power_up." twin)
    print ".latch " $2 " held." $3 " 0"
    print ".names started held." $3 " power_up." twin " " $3 "\n11- 1\n0-1 1"
    next
}

{ print }
