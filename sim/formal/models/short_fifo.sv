// Stands in for a resampler's FIFO with fewer words, so that a small frame fills it. It only counts.
`default_nettype none

module vidscale_fifo #(
    parameter WIDTH = 24,
    parameter APART = WIDTH
) (
    input  wire             clk,
    input  wire             rst,
    output wire             room,
    input  wire             reserve,
    input  wire             in_valid,
    input  wire [WIDTH-1:0] in_data,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    wire [2:0] depth;  // the wrapper drives it
    wire leaves = out_valid && out_ready;
    reg [2:0] reserved = 0, written = 0;

    assign {room, out_valid, out_data} = {reserved < depth, written != 0, WIDTH'(0)};

    always @(posedge clk) begin
        reserved <= reserved + reserve - leaves;
        written  <= written + in_valid - leaves;
        if (rst) {reserved, written} <= 0;
    end
endmodule

`default_nettype wire
