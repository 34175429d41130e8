# shellcheck shell=bash
# Runs the rows of scripts/mutants/tests.txt for mutants.sh, which sets `work` to its build folder.
# A check is one such row, or one of the proofs that a row names.
# shellcheck disable=SC2154

cpu_seconds=60 # for one process of a test, which is twice what any takes on the RTL as it is

# Usage: make_tree NUMBER
# Sets `tree` to a folder with a copy of the RTL to change, in which the proofs can run too.
make_tree() {
    tree=$work/tree$1
    rm -rf "$tree"
    mkdir -p "$tree"
    cp -R rtl "$tree"
    ln -s "$PWD"/{scripts,sim} "$tree"
}

# Usage: run_check CHECK
# The limit is on CPU time, so that a busy machine catches nothing.
run_check() {
    local suite program name
    read -r suite program name _ <<< "$1"
    if [[ $suite == proof ]]; then
        env -C "$tree" BUILD=build scripts/formal.sh "$name"
    else
        (
            ulimit -t "$cpu_seconds" -c 0
            VIDSCALE_RTL=$tree/rtl TEST_ONLY=$name TEST_SUITE=$suite TEST_SEED=1 \
                CMOCKA_TEST_ABORT=1 "$work/tests/$program"
            exit
        )
    fi < /dev/null > "$tree/log" 2>&1
}

# Usage: baseline_of CHECK
# Prints the name of a file that exists once the check has passed on the RTL as it is.
baseline_of() {
    local program
    read -r _ program _ <<< "$1"
    echo "$work/baseline/$rtl_key-${program_key[$program]:-$proofs_key}-$(cksum <<< "$1" | cut -d' ' -f1)"
}

# Usage: check_baseline CHECK
# The check must name a test, and pass on the RTL in `tree`. The baseline gets the modules that the
# designs in the cache are made of.
check_baseline() {
    run_check "$1" || fail "'$1' does not pass on the RTL as it is; see $tree/log"
    grep -qF '[       OK ]' "$tree/log" || fail "scripts/mutants/tests.txt: no test matches '$1'"
    find "$work/cache" -name '*.vvp' -exec sed -n 's/.* \.scope module, "[^"]*" "\([^"]*\)".*/\1/p' {} + |
        sort -u > "$(baseline_of "$1")"
}

# Usage: applies CHECK FILE
applies() {
    local suite wrapper files
    read -r suite wrapper _ files <<< "$1"
    if [[ -n $files ]]; then
        # shellcheck disable=SC2053
        [[ $2 == $files ]]
    elif [[ $suite == proof ]]; then
        grep -qE "^ *$(basename "$2" .v) " "$wrapper"
    else
        grep -qx "$(basename "$2" .v)" "$(baseline_of "$1")"
    fi
}

# Usage: catches CHECK FILE
# True if the check fails with `tree`'s FILE, and passes with the real one. A proof must have found
# a trace, or a wire that nothing drives: one that runs out of time has caught nothing.
catches() {
    local name
    read -r _ _ name _ <<< "$1"
    ! run_check "$1" || return 1
    ! grep -aqE '(iverilog|verilator) died|No space left|not installed' "$tree/log" ||
        fail "'$1' could not run; see $tree/log"
    [[ $1 != proof* || -f $tree/build/formal/$name/trace.aiw ]] || grep -q 'has no driver' "$tree/log" || return 1
    if [[ ! -f $(baseline_of "$1") ]]; then
        cp "$tree/log" "$tree/catch.log"
        cp "$2" "$tree/$2"
        check_baseline "$1"
        mv "$tree/catch.log" "$tree/log"
    fi
}

# Usage: check_file_pattern PATTERN
# It must match a file of the RTL, and so must each choice of an @(one|other) in it.
check_file_pattern() {
    local choice choices file
    if [[ $1 =~ ^(.*)@\((.*)\)(.*)$ ]]; then
        local before=${BASH_REMATCH[1]} after=${BASH_REMATCH[3]}
        IFS='|' read -ra choices <<< "${BASH_REMATCH[2]}"
        for choice in "${choices[@]}"; do
            check_file_pattern "$before$choice$after"
        done
        return
    fi
    for file in "${RTL[@]}"; do
        # shellcheck disable=SC2053
        [[ $file != $1 ]] || return 0
    done
    fail "scripts/mutants/tests.txt: no file of the RTL matches '$1'"
}

# Usage: proofs_like FOLDER-PATTERN NAME-PATTERN FILES
# Prints a check for each such proof, with its wrapper's file in the place of a test's program.
proofs_like() {
    local name folder wrapper
    proof_rows | while read -r name folder wrapper _; do
        # shellcheck disable=SC2053
        [[ ${folder##*/} != $1 || $name != $2 ]] || echo "proof $folder/$wrapper.sv $name $3"
    done | grep . || fail "scripts/mutants/tests.txt: no proof matches '$1 $2'"
}

# Builds the tests, fills `checks`, and finds the modules of each test that names no files.
prepare_checks() {
    local check suite program name files proofs
    declare -gA program_key=()
    checks=()
    while read -r suite program name files; do
        check_file_pattern "${files:-*}"
        if [[ $suite == proof ]]; then
            proofs=$(proofs_like "$program" "$name" "$files")
            mapfile -t -O "${#checks[@]}" checks <<< "$proofs"
        else
            checks+=("$suite $program $name $files")
            program_key[$program]=
        fi
    done < <(table_rows scripts/mutants/tests.txt)

    printf "$BUILD/mutants/tests/%s\n" "${!program_key[@]}" | xargs make -s BUILD="$BUILD/mutants" > /dev/null
    for program in "${!program_key[@]}"; do
        program_key[$program]=$(cksum < "$work/tests/$program" | cut -d' ' -f1)
    done
    rtl_key=$(cat "${RTL[@]}" | cksum | cut -d' ' -f1)
    proofs_key=$(find sim/formal -type f -exec cat {} + | cksum | cut -d' ' -f1)

    mkdir -p "$work/baseline" "$work/cache"
    for check in "${checks[@]}"; do
        read -r suite _ _ files <<< "$check"
        [[ $suite != proof && -z $files && ! -f $(baseline_of "$check") ]] || continue
        rm -f "$work"/cache/*.vvp
        check_baseline "$check"
    done
}
