// The bits that vidscale_divider has given since its reset are the quotient of the bits that it
// has taken, rounded down.
`default_nettype none

module prove_divider #(
    parameter WIDTH = 3,
    parameter BITS  = 6   // of the dividend
) (
    input wire             clk,
    input wire [WIDTH-1:0] divisor,
    input wire             dividend_bit
);
    wire rst, quotient_bit;
    reg [BITS-1:0] dividend = 0, earlier_bits = 0;
    reg [$clog2(BITS+2)-1:0] taken = 0;
    wire [BITS-1:0] quotient = {earlier_bits, quotient_bit};

    any_reset reset (.*);
    vidscale_divider #(
        .WIDTH(WIDTH)
    ) dut (.*);

    always @(posedge clk) begin
        if (taken <= BITS) {taken, dividend} <= {taken + 1'b1, BITS'({dividend, dividend_bit})};
        if (taken != 0) earlier_bits <= quotient;
        if (rst) {taken, dividend, earlier_bits} <= 0;

        if (!rst) assume (divisor != 0 && $stable(divisor));
        if (!rst && taken != 0 && taken <= BITS) begin
            assert (quotient == dividend / divisor);
            cover (&dividend && &divisor);
        end
    end
endmodule

`default_nettype wire
