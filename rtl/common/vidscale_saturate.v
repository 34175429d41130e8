// Clips a signed number to a narrower one, signed or not. No clock.
`default_nettype none

module vidscale_saturate #(
    parameter IN_WIDTH   = 10,
    parameter OUT_WIDTH  = 8,   // at most IN_WIDTH
    parameter OUT_SIGNED = 0
) (
    input  wire [ IN_WIDTH-1:0] in,
    output wire [OUT_WIDTH-1:0] out
);
    localparam SIZE = OUT_SIGNED != 0 ? OUT_WIDTH - 1 : OUT_WIDTH;  // bits below the sign
    localparam [OUT_WIDTH-1:0] HIGHEST = {OUT_WIDTH{1'b1}} >> (OUT_WIDTH - SIZE);

    wire negative = in[IN_WIDTH-1];
    wire [IN_WIDTH-SIZE-1:0] top = in[IN_WIDTH-1:SIZE];
    wire fits = top == 0 || (OUT_SIGNED != 0 && &top);

    assign out = fits ? in[OUT_WIDTH-1:0] : negative ? ~HIGHEST : HIGHEST;
endmodule

`default_nettype wire
