// Decodes the number of a coefficient set, which counts from 1. Set 0, the built-in table, and a
// set that is not built have no bit, and an index of 0. No clock.
`default_nettype none

module vidscale_set_number #(
    parameter SETS = 2  // 0 to 8
) (
    input  wire [3:0] number,
    output wire [7:0] set_bit,  // bit n - 1 for set n
    output wire [2:0] index     // n - 1
);
    // By comparing with constants: a subtraction and a shift would each cost a carry chain.
    genvar n;
    generate
        for (n = 1; n <= 8; n = n + 1) begin : set
            assign set_bit[n-1] = n <= SETS && {28'd0, number} == n;
        end
    endgenerate

    // Each mask has the sets whose index has that bit.
    assign index = {|(set_bit & 8'b11110000), |(set_bit & 8'b11001100), |(set_bit & 8'b10101010)};
endmodule

`default_nettype wire
