// When a vidscale_async_fifo offers a word: after the third edge of `out_clk` since it was written, or
// as soon after that as the words before it have left. prove_async_fifo asserts this, and the FIFO's
// stand-in keeps to it. `clk` has an edge in every step.
`default_nettype none

module crossing_time #(
    parameter MOST = 5
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            enters,
    input  wire            out_clk,
    input  wire            out_rst,
    input  wire            out_ready,
    output reg             out_valid = 1'b0,
    output reg  [MOST-1:0] held = 0           // bit n: more than n words are inside
);
    reg [MOST-1:0] sampled = 0, settled = 0;  // those that have seen one edge, and two
    wire leaves = out_clk && out_ready && out_valid;
    wire [MOST-1:0] staying = held >> leaves;

    always @(posedge clk) begin
        held <= enters ? {staying, 1'b1} : staying;
        if (out_clk) {sampled, settled, out_valid} <= {staying, sampled >> leaves, settled[leaves]};
        if (rst || out_rst) {sampled, settled, out_valid} <= 0;
        if (rst) held <= 0;
    end
endmodule

`default_nettype wire
