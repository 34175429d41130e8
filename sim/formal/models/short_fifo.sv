// Stands in for a resampler's FIFO, and only counts. It may be full from `depth` words on, so that a small
// frame fills it. As prove_fifo shows of the real one, it offers a word within 2 clocks.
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
    wire has_more = $anyseq, early = $anyseq;
    wire leaves = out_valid && out_ready;
    reg [2:0] reserved = 0, written = 0;
    reg due = 1'b0;

    assign room = reserved < depth || (has_more && reserved != 7);
    assign out_valid = written != 0 && (due || early);
    assign out_data = 0;

    always @(posedge clk) begin
        reserved <= reserved + reserve - leaves;
        written  <= written + in_valid - leaves;
        due      <= written != 0 && !leaves;
        if (rst) {reserved, written, due} <= 0;
    end
endmodule

`default_nettype wire
