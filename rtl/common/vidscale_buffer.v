// vidscale_fifo with a plain stream going in. Latency 2, one word per clock. Reset empties it.
`default_nettype none

module vidscale_buffer #(
    parameter WIDTH = 24,
    parameter DEPTH = 32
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
        .DEPTH(DEPTH)
    ) fifo (
        .clk      (clk),
        .rst      (rst),
        .room     (in_ready),
        .reserve  (in_valid && in_ready),
        .in_valid (in_valid && in_ready),
        .in_data  (in_data),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data (out_data)
    );
endmodule

`default_nettype wire
