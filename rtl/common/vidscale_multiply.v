// A pipelined signed multiplier: one product per clock, no reset.
// With USE_DSP it is a `*` for the tools to put in a DSP block, and CLOCKS is at least 1.
// Without, it is radix-4 Booth rows on the carry chain, a third of what `*` becomes in LUTs;
// CLOCKS is then at least 1 for a `b` of up to 5 bits, 2 up to 11 bits and 3 up to 23.
`default_nettype none

module vidscale_multiply #(
    parameter A_WIDTH = 9,
    parameter B_WIDTH = 9,  // at least 2; make this the narrower one
    parameter USE_DSP = 0,
    parameter CLOCKS  = 2
) (
    input  wire                              clk,
    input  wire signed [        A_WIDTH-1:0] a,
    input  wire signed [        B_WIDTH-1:0] b,
    output wire signed [A_WIDTH+B_WIDTH-1:0] product
);
    localparam WIDTH = A_WIDTH + B_WIDTH;
    localparam DIGITS = B_WIDTH / 2;  // Booth digits, from bit 1 up; bit 0 is a plain row
    localparam GROUPS = DIGITS / 3 + 1;  // of three rows, which one clock can add
    localparam ROW = A_WIDTH + 2;

    genvar r, g;
    generate
        if (USE_DSP != 0) begin : dsp
            // The product has one register, so that the block's adder can follow it.
            localparam BEFORE = CLOCKS - 1;
            wire signed [A_WIDTH-1:0] a_held;
            wire signed [B_WIDTH-1:0] b_held;
            wire signed [WIDTH-1:0] result = a_held * b_held;

            vidscale_delay #(
                .WIDTH (WIDTH),
                .CLOCKS(BEFORE)
            ) operands (
                .clk(clk),
                .rst(1'b0),
                .in ({a, b}),
                .out({a_held, b_held})
            );
            vidscale_delay #(
                .WIDTH (WIDTH),
                .CLOCKS(1)
            ) results (
                .clk(clk),
                .rst(1'b0),
                .in (result),
                .out(product)
            );
        end else begin : booth
            // Bit 0 is cleared, as it has a row of its own, and the sign fills the last digit.
            wire [B_WIDTH:0] digits = {b[B_WIDTH-1], b[B_WIDTH-1:1], 1'b0};
            wire [ROW-1:0] once = {{2{a[A_WIDTH-1]}}, a};
            wire [ROW-1:0] twice = once << 1;
            wire [GROUPS*WIDTH-1:0] terms;

            // Each row adds its multiple of `a` to the rows before it in its group. The low bits
            // that no later row reaches skip the adder.
            for (r = 0; r <= DIGITS; r = r + 1) begin : row
                localparam PLACE = r == 0 ? 0 : 2 * r - 1;
                wire [PLACE+ROW-1:0] total;
                if (r == 0) begin : plain
                    assign total = b[0] ? once : {ROW{1'b0}};
                end else begin : digit
                    localparam STRIDE = r == 1 ? 1 : 2;
                    wire [2:0] code = digits[2*r-:3];
                    wire [ROW-1:0] size = code[1] != code[0] ? once :
                                          code[2] != code[1] ? twice : {ROW{1'b0}};
                    wire [PLACE+ROW-STRIDE-1:0] earlier = r % 3 == 0 ? 0 : row[r-1].total;
                    wire [ROW-1:0] upper = {
                        {STRIDE{earlier[PLACE+ROW-STRIDE-1]}}, earlier[PLACE+ROW-STRIDE-1:PLACE]
                    };
                    wire [ROW-1:0] added =
                        upper + (size ^ {ROW{code[2]}}) + {{(ROW - 1) {1'b0}}, code[2]};
                    assign total = {added, earlier[PLACE-1:0]};
                end
            end

            for (g = 0; g < GROUPS; g = g + 1) begin : group
                localparam LAST = 3 * g + 2 < DIGITS ? 3 * g + 2 : DIGITS;
                localparam BITS = A_WIDTH + (LAST == DIGITS ? B_WIDTH : 2 * LAST + 1);
                reg [BITS-1:0] held;
                always @(posedge clk) held <= row[LAST].total[BITS-1:0];
                assign terms[g*WIDTH+:WIDTH] = {
                    {(WIDTH - BITS + 1) {held[BITS-1]}}, held[BITS-2:0]
                };
            end

            vidscale_sum #(
                .TERMS (GROUPS),
                .WIDTH (WIDTH),
                .CLOCKS(CLOCKS - 1)
            ) groups (
                .clk  (clk),
                .terms(terms),
                .sum  (product)
            );

            wire unused = &{1'b0, digits[B_WIDTH], row[DIGITS].total[A_WIDTH+2*DIGITS]};
        end
    endgenerate
endmodule

`default_nettype wire
