// Serial long division. The dividend goes in one bit per clock, highest first, and each bit
// of the quotient comes out one clock later. Reset starts a division.
`default_nettype none

module vidscale_divider #(
    parameter WIDTH = 16  // of the divisor
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] divisor,
    input  wire             dividend_bit,
    output wire             quotient_bit
);
    // Non-restoring: a remainder that went negative is put right by adding in the next step.
    reg [WIDTH:0] remainder;
    wire add = remainder[WIDTH];
    wire [WIDTH:0] doubled = {remainder[WIDTH-1:0], dividend_bit};
    // To add is to subtract the inverse and borrow 1, here from a bit below. As one subtraction it
    // keeps `doubled` on the carry chain's direct input, which saves Yosys a LUT a bit.
    wire [WIDTH+1:0] difference = {doubled, 1'b0} - ({1'b0, divisor, 1'b0} ^ {(WIDTH + 2) {add}});

    assign quotient_bit = !add;

    always @(posedge clk) begin
        remainder <= difference[WIDTH+1:1];
        if (rst) remainder <= 0;
    end

    wire unused = difference[0];
endmodule

`default_nettype wire
