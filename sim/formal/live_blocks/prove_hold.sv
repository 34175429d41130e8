// vidscale_hold, with any source and sink: in order, a latency of 1, ready unless stalled.
`default_nettype none

module prove_hold #(
    parameter WIDTH = 2
) (
    input wire             clk,
    input wire             in_valid,
    input wire [WIDTH-1:0] in_data,
    input wire             out_ready
);
    wire rst, in_ready, out_valid;
    wire [WIDTH-1:0] out_data;
    wire [1:0] held;

    any_reset reset (.*);
    vidscale_hold #(
        .WIDTH(WIDTH)
    ) dut (.*);
    stream_order #(.WIDTH(WIDTH), .MOST(1)) order (.enters(in_valid && in_ready), .*);

    always @* if (!rst) assert (out_valid == (held == 1) && in_ready == (held == 0 || out_ready));
endmodule

`default_nettype wire
