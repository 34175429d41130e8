// Delays a word by a fixed number of clocks, which may be 0. Reset clears every stage;
// tie it low for data, so that the stages can become a shift-register LUT.
`default_nettype none

module vidscale_delay #(
    parameter WIDTH  = 1,
    parameter CLOCKS = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] in,
    output wire [WIDTH-1:0] out
);
    genvar i;
    generate
        for (i = 0; i <= CLOCKS; i = i + 1) begin : stage
            wire [WIDTH-1:0] word;
            if (i == 0) begin : source
                assign word = in;
            end else begin : register
                reg [WIDTH-1:0] held;
                always @(posedge clk) held <= rst ? {WIDTH{1'b0}} : stage[i-1].word;
                assign word = held;
            end
        end
    endgenerate

    assign out = stage[CLOCKS].word;

    wire unused = &{1'b0, clk, rst};
endmodule

`default_nettype wire
