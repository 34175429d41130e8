// A ROM of 128, 512, 1024 or 1536 words that needs no `initial`. It is one `case` of constants,
// which is the form that synthesis tools take for a ROM. Latency 1.
`default_nettype none

// Synplify ignores `initial`. The macro in lower case is meant to tell it from other tools.
`ifdef synthesis
`ifndef VIDSCALE_NO_INITIAL
`define VIDSCALE_NO_INITIAL
`endif
`endif

// Only that build reads the module, whose macros are slow to expand.
`ifdef VIDSCALE_NO_INITIAL
module vidscale_case_rom #(
    parameter integer          WIDTH   = 13,
    parameter integer          ADDRESS = 9,  // 7, 9, 10 or 11 bits
    parameter [1536*WIDTH-1:0] WORDS   = 0   // word 0 is the lowest
) (
    input  wire               clk,
    input  wire [ADDRESS-1:0] address,
    output reg  [  WIDTH-1:0] word
);
    // A loop cannot write the items of a `case`, so macros do: 1, 8, 64 or 512 from item n on.
    // verilog_format: off
    `define VIDSCALE_1(n) n: word <= WORDS[(n)*WIDTH+:WIDTH];
    `define VIDSCALE_8(n) \
        `VIDSCALE_1(n) `VIDSCALE_1(n+1) `VIDSCALE_1(n+2) `VIDSCALE_1(n+3) \
        `VIDSCALE_1(n+4) `VIDSCALE_1(n+5) `VIDSCALE_1(n+6) `VIDSCALE_1(n+7)
    `define VIDSCALE_64(n) \
        `VIDSCALE_8(n) `VIDSCALE_8(n+8) `VIDSCALE_8(n+16) `VIDSCALE_8(n+24) \
        `VIDSCALE_8(n+32) `VIDSCALE_8(n+40) `VIDSCALE_8(n+48) `VIDSCALE_8(n+56)
    `define VIDSCALE_512(n) \
        `VIDSCALE_64(n) `VIDSCALE_64(n+64) `VIDSCALE_64(n+128) `VIDSCALE_64(n+192) \
        `VIDSCALE_64(n+256) `VIDSCALE_64(n+320) `VIDSCALE_64(n+384) `VIDSCALE_64(n+448)

    generate
        if (ADDRESS == 7) begin : words_128
            always @(posedge clk)
                case (address)
                    `VIDSCALE_64(0)
                    `VIDSCALE_64(64)
                endcase
        end else if (ADDRESS == 9) begin : words_512
            always @(posedge clk)
                case (address)
                    `VIDSCALE_512(0)
                endcase
        end else if (ADDRESS == 10) begin : words_1024
            always @(posedge clk)
                case (address)
                    `VIDSCALE_512(0)
                    `VIDSCALE_512(512)
                endcase
        end else begin : words_1536
            always @(posedge clk)
                case (address)
                    `VIDSCALE_512(0)
                    `VIDSCALE_512(512)
                    `VIDSCALE_512(1024)
                    default: word <= {WIDTH{1'b0}};
                endcase
        end
    endgenerate
    // verilog_format: on
endmodule

`undef VIDSCALE_1
`undef VIDSCALE_8
`undef VIDSCALE_64
`undef VIDSCALE_512
`endif

`default_nettype wire
