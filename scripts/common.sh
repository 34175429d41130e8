# shellcheck shell=bash
# What the scripts share: the RTL file list, the presets, and a way to fail.
# They run from the top of the checkout.

BUILD=${BUILD:-build}
JOBS=${JOBS:-$(nproc)}
RTL=(rtl/*/*.v)

# A make that a script starts is one of its own, and shares no jobs with the one that ran the script.
unset MAKEFLAGS MFLAGS MAKELEVEL

fail() {
    printf '%s\n' "${*//[[:cntrl:]]/?}" >&2
    exit 2
}

need() {
    local tool
    for tool; do
        command -v "$tool" > /dev/null || fail "$tool is missing: run 'make setup'"
    done
}

# Usage: python_environment NAME REQUIREMENTS
# Sets `venv` to a virtual environment in the build folder, which is made on first use.
python_environment() {
    need python3 flock
    mkdir -p "$BUILD/venv"
    # Its programs keep this path, so it must not lead through a link that may go away.
    venv=$(realpath "$BUILD/venv")/$1
    (
        flock 9
        cmp -s "$2" "$venv/requirements.txt" && exit
        python3 -m venv "$venv" || fail "python3-venv is missing: run 'make setup'"
        "$venv/bin/python" -m pip install --quiet --requirement "$2" && cp "$2" "$venv/requirements.txt"
    ) 9> "$venv.lock"
}

# Sets `words` to those of ARGS. xargs splits at spaces and honours quotes, but expands nothing.
# shellcheck disable=SC2034 # the caller reads words
split_args() {
    local lines
    words=()
    [[ ${ARGS:-} == *[![:space:]]* ]] || return 0
    lines=$(xargs printf '%s\n' <<< "$ARGS" 2> /dev/null) || fail "ARGS has an unmatched quote"
    mapfile -t words <<< "$lines"
}

# Prints a table's rows without comments and blank lines.
table_rows() {
    tr -d '\r' < "$1" | sed -e '1s/^\xef\xbb\xbf//' -e 's/#.*//' | awk 'NF { $1 = $1; print }'
}

# Prints every proof's row, with its folder after its name.
proof_rows() {
    local table
    for table in sim/formal/*/proofs.txt; do
        table_rows "$table" | awk -v folder="${table%/*}" '{ $1 = $1 " " folder; print }'
    done
}

preset_names() {
    table_rows sim/presets.txt | cut -d' ' -f1
}

# Usage: set_param NAME=VALUE
# Puts it in `params`, in place of any earlier value. It must be fit to go into a Yosys script.
set_param() {
    local name=${1%%=*} value=${1#*=} i
    [[ $1 =~ ^[A-Za-z_][A-Za-z0-9_]*=[A-Za-z0-9_./-]+$ ]] || fail "'$1' is not a plain NAME=VALUE"
    [[ $value =~ ^[0-9]+$ ]] || value="\"$value\""
    for ((i = 0; i < ${#params[@]}; i++)); do
        [[ ${params[i]} != "$name="* ]] || break
    done
    params[i]=$name=$value
}

# Sets `top`, and `params` to NAME=VALUE with each value as Verilog writes it.
load_preset() {
    local row word
    while read -ra row; do
        [[ ${row[0]} == "$1" ]] || continue
        top=${row[1]}
        params=()
        for word in "${row[@]:2}"; do
            set_param "$word"
        done
        return
    done < <(table_rows sim/presets.txt)
    fail "no preset is named '$1'; there are: $(preset_names | xargs)"
}

# Prints the Yosys commands that read the RTL and give `top` its `params`.
yosys_read() {
    local param settings=
    for param in "${params[@]}"; do
        settings+=" -set ${param%%=*} ${param#*=}"
    done
    echo "read_verilog -defer ${RTL[*]}"
    [[ -z $settings ]] || echo "chparam$settings $top"
}

# Usage: yosys_write FILE
# Prints the Yosys commands that write a netlist, without the notes that an older nextpnr refuses.
yosys_write() {
    echo "delete t:\$scopeinfo; write_json $1"
}

version() {
    sed -n 's/^#define VERSION "\(.*\)"$/\1/p' tb_c/cli/main.c
}

# Usage: pack_sources [TAR-OPTION...] PATH...
# Writes a tar archive that anyone may read, without what editors and tools leave behind.
pack_sources() {
    tar --create --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go-w,a+rX \
        --exclude-backups --exclude='*.swp' --exclude=__pycache__ "$@"
}
