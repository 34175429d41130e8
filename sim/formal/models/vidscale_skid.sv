// Stands in for the skid buffer at the end of a stage, as plain wires. The proof then speaks of the
// stream that goes into the buffer, under any stalls. prove_skid shows that the buffer passes that
// stream on in order, a clock later.
`default_nettype none

module vidscale_skid #(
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
    assign {out_valid, in_ready, out_data} = {in_valid, out_ready, in_data};
endmodule

`default_nettype wire
