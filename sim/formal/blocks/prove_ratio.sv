// vidscale_ratio does nothing that models/vidscale_ratio.sv cannot, and divides for exactly
// 28 + FRACTION clocks, whatever its inputs do.
`default_nettype none

module prove_ratio #(
    parameter FRACTION = 38
) (
    input wire        clk,
    input wire [15:0] size_in,
    input wire [15:0] size_out,
    input wire [23:0] pitch,
    input wire        may_shrink,
    input wire        prepared
);
    wire rst, dividing, reduces, shrink;
    wire [6:0] clock;
    wire [FRACTION+15:0] step;
    reg [FRACTION+17:0] result = 0;
    reg [6:0] clocks = 0;
    reg finished = 1'b0, allowed = 1'b0;

    any_reset reset (.*);
    vidscale_ratio #(.FRACTION(FRACTION)) dut (.*);

    always @(posedge clk) begin
        clocks   <= rst ? 0 : clocks + dividing;
        finished <= !rst && !dividing;
        allowed  <= !rst && (allowed || may_shrink);
        result   <= {reduces, shrink, step};
    end

    always @* begin
        if (finished) assert ({reduces, shrink, step} == result);
        if (!rst) begin
            assert (dividing == (clocks != 28 + FRACTION));
            assert (clock == clocks);
            if (!dividing && shrink) assert (allowed && reduces);
            cover (finished && shrink);
        end
    end
endmodule

`default_nettype wire
