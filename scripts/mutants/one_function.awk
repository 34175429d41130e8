# Usage: awk -v line=NUMBER -v given=+NAME=VALUE... -f one_function.awk FILE
# Prints a module whose output is the result of the function around that line. The function's
# arguments are inputs of the module, and so are the constants that the file's functions read.
# Those that are given are parameters instead.
{ sub(/ *\/\/.*/, "") }

$1 == "function" { start = FNR; text = "" }
start { text = text $0 "\n" }

$1 == "endfunction" {
    functions = functions text
    if (start <= line && line <= FNR) header = substr(text, 1, index(text, ";"))
    start = 0
}

END {
    # 128 bits hold the longest string that is a parameter.
    for (rest = functions; match(rest, /[^A-Za-z0-9_"'][A-Z][A-Z0-9_]*/); rest = substr(rest, RSTART + RLENGTH)) {
        name = substr(rest, RSTART + 1, RLENGTH - 1)
        if (declared[name]++) continue
        if (index(given, "+" name "=")) parameters = parameters "parameter " name " = 0;\n"
        else ports = ports "input signed [127:0] " name ", "
    }
    for (i = gsub(/input /, "", header); i > 0; i--) {
        ports = ports "input [127:0] argument" i ", "
        arguments = arguments (arguments != "" ? ", " : "") "argument" i
    }
    match(header, /[a-z_0-9]+\(/)
    print "`default_nettype none"
    print "module one_function (" ports "output [127:0] result);"
    print parameters functions "assign result = " substr(header, RSTART, RLENGTH) arguments ");"
    print "endmodule"
}
