#!/usr/bin/env bash
# What other tools are told of the RTL is true: the lists of files, the register map and IP-XACT.
set -euo pipefail
source scripts/test/cases.sh

need xmllint yosys jq iverilog

descriptions_are_fresh() {
    in_root scripts/describe.sh --check
    sed -n 's/^ *- \(rtl\/.*\)/\1/p' "$root/vidscale.core" | sort |
        diff - <(printf '%s\n' "${RTL[@]}" | sort)
}

map=tb_c/driver/registers.h

# Copies what describe.sh reads and writes into this folder.
copy_checkout() {
    cp -R "$root"/{rtl,scripts,tb_c,docs,constraints,vidscale.core} .
}

# Usage: add_register ROW FIELD-ROW. It goes before COEFF_LOAD in this folder's copy of the map.
add_register() {
    sed -e "/X(COEFF_LOAD, *0x/i $1 \\\\" -e "/X(COEFF_LOAD, *SET/i $2 \\\\" "$root/$map" > "$map"
}

a_new_rtl_file_makes_each_list_stale() {
    local file
    copy_checkout
    touch rtl/common/vidscale_new.v
    refuses 'rtl/files.f is stale' scripts/describe.sh --check
    for file in vidscale.core docs/ipxact/{vidscale_axi,xga_to_wvga,vivado/component}.xml \
        constraints/vidscale_avalon_hw.tcl; do
        grep -F "$file is stale" refusal.log
    done
}

a_new_setting_needs_one_edit() {
    local file
    copy_checkout
    add_register 'X(TRIAL, 0x0FC, RW)' 'X(TRIAL, LEVEL, 4, 8) ABOUT(0x5A, "Less than 1 & <2")'
    refuses 'is stale' scripts/describe.sh --check
    for file in rtl/control/vidscale_register_block.v docs/registers.md docs/ipxact/vidscale_axi.xml; do
        grep -F "$file is stale" refusal.log
    done
    scripts/describe.sh
    grep -Fx "| 0x0FC | \`TRIAL\` | RW | 11:4 | \`LEVEL\` | 0x5A | Less than 1 & <2 |" docs/registers.md
    root=$PWD read_ipxact vidscale_axi
    [[ $(query 'string(//register[name="TRIAL"]/field[name="LEVEL"]//value)') == "'h5A" ]]

    # Reads it after reset and after a write of all ones, and shows the committed copy each time.
    cat > trial.v << 'END'
module trial;
    reg clk = 0, rst = 1, wr_en = 0;
    reg [11:0] offset = 12'h0fc;
    wire [31:0] rd_data;
    vidscale_registers dut (
        .clk(clk), .rst(rst), .wr_en(wr_en), .wr_word(offset[11:2]), .wr_data(~32'd0),
        .wr_bytes(4'hf), .rd_en(1'b1), .rd_word(10'h0fc / 10'd4), .rd_data(rd_data)
    );
    task step;
        begin
            repeat (4) #1 clk = !clk;
            $display("%0h %0h", rd_data, dut.block.committed[dut.block.REG_TRIAL/4]);
        end
    endtask
    initial begin
        step;
        {rst, wr_en} = 2'b01;
        step;
        offset = 12'h040;
        step;
    end
endmodule
END
    iverilog -s trial -o trial.vvp trial.v rtl/control/*.v
    [[ $(vvp trial.vvp | paste -sd,) == '5a0 5a0,ff0 5a0,ff0 ff0' ]]
}

# Usage: refuses_map TEXT ROW FIELD-ROW
refuses_map() {
    add_register "$2" "$3"
    refuses "$1" scripts/describe.sh
    diff -r "$root/rtl" rtl
}

a_faulty_map_is_refused() {
    local register='X(TRIAL, 0x0FC, RW)' field='X(TRIAL, A, 0, 4) ABOUT(0, "a")'
    copy_checkout
    refuses_map 'TRIAL needs a higher offset' 'X(TRIAL, 0x084, RW)' "$field"
    refuses_map 'TRIAL needs an offset that is a multiple of 4' 'X(TRIAL, 0x0FE, RW)' "$field"
    refuses_map 'TRIAL lies among the settings' 'X(TRIAL, 0x0FC, RO)' "$field"
    refuses_map 'TRIAL has no field' "$register" '/* none */'
    refuses_map 'TRIAL.B overlaps' "$register" "$field"' X(TRIAL, B, 3, 1) ABOUT(0, "b")'
    refuses_map 'TRIAL.A does not fit' "$register" 'X(TRIAL, A, 30, 4) ABOUT(0, "a")'
    refuses_map 'TRIAL.A is too narrow' "$register" 'X(TRIAL, A, 0, 4) ABOUT(16, "a")'
    refuses_map 'TRIAL.A is BUILT' "$register" 'X(TRIAL, A, 0, 4) ABOUT(BUILT, "a")'
    refuses_map 'TRIAL.A needs a meaning' "$register" 'X(TRIAL, A, 0, 4) ABOUT(0, "a|b")'
    cp "$root/$map" "$map"
    sed -i '/END made by/d' docs/registers.md
    refuses 'docs/registers.md needs one line' scripts/describe.sh
}

# Usage: read_ipxact TOP. Leaves it in plain.xml, without the prefixes that XPath would need.
read_ipxact() {
    sed -E 's/(ipxact|spirit)://g' "$root/docs/ipxact/$1.xml" > plain.xml
}

query() {
    xmllint --xpath "$1" plain.xml
}

# Usage: rows PATH XPATH. Prints XPATH for each node of PATH, with @ standing for that node.
rows() {
    local n count
    count=$(query "count($1)")
    for ((n = 1; n <= count; n++)); do
        query "${2//@/($1)[$n]}"
    done
}

# Usage: yosys_ports FILE TOP [CHPARAM-OPTIONS]
yosys_ports() {
    yosys -q -p "read_verilog -noblackbox $1; ${3:+chparam $3 $2;} proc; write_json ports.json"
    jq -re ".modules.$2.ports | to_entries[] | [.key, .value.direction, (.value.bits | length)] | @tsv" \
        ports.json
}

# Usage: same_ports TOP [CHPARAM-OPTIONS]
# Makes a module of the IP-XACT's parameters and ports, so that Yosys works out both sets of widths.
same_ports() {
    read_ipxact "$1"
    {
        echo "module $1 ($(rows '//port|//signal' 'string(@/name)' | paste -sd,));"
        rows /component/parameters/parameter 'concat("parameter ", @/name, " = ", @/value, ";")'
        rows '//port|//signal' \
            'concat(@//direction, "put [", @//left, "+0:", @//right, "+0] ", @/name, ";")'
        echo endmodule
    } > described.v
    cp "$root/rtl/top/$1.v" real.v
    yosys_ports described.v "$@" > described
    yosys_ports real.v "$@" | diff - described
}

ipxact_ports_are_those_of_the_rtl() {
    same_ports xga_to_wvga
    same_ports vidscale_axi
    same_ports vidscale_axi '-set FORMAT "yuv420" -set OUT_FORMAT "rgb" -set INTERLACED 1'
    same_ports vidscale_axi '-set FORMAT "rgba"'
    same_ports vidscale_axi '-set FORMAT "yuv422" -set DATA_WIDTH 10 -set PPC 4'
    grep -P '^s_axis_video_tdata\tinput\t80$' described
    diff <(query '//physicalPort/name/text()' | sort) <(cut -f1 described | sort)
}

ipxact_registers_are_those_of_the_driver() {
    read_ipxact vidscale_axi
    cat > map.c << 'END'
#include <stdio.h>
#include "driver/registers.h"
#define RO "read-only"
#define RW "read-write"
#define WO "write-only"
#define W1C "read-writeoneToClear"
#define REGISTER(name, offset, access) printf(#name " 'h%03X " access "\n", offset);
#define FIELD(name, field, lowest, bits) printf(#name "." #field " %d %d\n", lowest, bits);
int main(void) {
    printf("%u\n", VIDSCALE_MAP_BYTES);
    VIDSCALE_REGISTERS(REGISTER) VIDSCALE_FIELDS(FIELD)
}
END
    cc -I"$root/tb_c" map.c -o map
    {
        query 'string(//addressBlock/range)'
        rows //register 'concat(@/name, " ", @/addressOffset, " ", @//access, @//modifiedWriteValue)'
        rows //field 'concat(@/../name, ".", @/name, " ", @/bitOffset, " ", @/bitWidth)'
    } | diff - <(./map)
}

run_cases descriptions_are_fresh a_new_rtl_file_makes_each_list_stale a_new_setting_needs_one_edit \
    a_faulty_map_is_refused ipxact_ports_are_those_of_the_rtl ipxact_registers_are_those_of_the_driver
