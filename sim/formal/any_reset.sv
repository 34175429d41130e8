// A reset that is high in the first clock, and in any later ones. Registers without an initial
// value, which are all those of rtl/, power up in any state.
`default_nettype none

module any_reset (
    input  wire clk,
    output wire rst
);
    wire again = $anyseq;
    reg first = 1'b1;

    always @(posedge clk) first <= 1'b0;

    assign rst = first || again;
endmodule

`default_nettype wire
