// Stands in for a FIFO and the register behind it as the FIFO alone. Lines in a proof are so short
// that one more word would be a good part of a line. prove_chroma_lines has the real module.
`default_nettype none

module vidscale_line_buffer #(
    parameter WIDTH = 24,
    parameter DEPTH = 4096
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [WIDTH-1:0] in_data,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    vidscale_buffer #(
        .WIDTH(WIDTH),
        .DEPTH(DEPTH)
    ) buffer (.*);
endmodule

`default_nettype wire
