// Brings levels into a clock's domain, each bit on its own: use it for single bits and Gray codes.
// `in` must come straight from a register. Latency 2 or 3. Reset clears it.
`default_nettype none

module vidscale_sync #(
    parameter WIDTH = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] in,
    output wire [WIDTH-1:0] out
);
    // The files in constraints/ find the crossings by the name `unsettled`.
    (* ASYNC_REG = "TRUE" *) reg [WIDTH-1:0] unsettled, settled;

    assign out = settled;

    always @(posedge clk) begin
        unsettled <= rst ? {WIDTH{1'b0}} : in;
        settled   <= rst ? {WIDTH{1'b0}} : unsettled;
    end
endmodule

`default_nettype wire
