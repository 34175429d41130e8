// Stands in for a FIFO of 32 words with the real FIFO at a depth of 2, which a small frame can fill.
`default_nettype none

module vidscale_buffer #(
    parameter WIDTH = 24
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
    vidscale_fifo #(
        .WIDTH(WIDTH),
        .DEPTH(2)
    ) fifo (
        .room    (in_ready),
        .reserve (in_valid && in_ready),
        .in_valid(in_valid && in_ready),
        .*
    );
endmodule

`default_nettype wire
