// Adds the shares of LANES inputs to the outputs that are open, on an axis that scatters.
// Latency 1; the outputs hold until the next move; no reset.
//
// A sum is what its output would be if the line stayed flat from here on, less the newest input.
// So it opens at 0, and stays small while the output's centre is far off: the newest slots are
// narrower than the rest. vidscale_filter_bank derives the widths.
`default_nettype none

module vidscale_accumulators #(
    parameter LANES      = 1,
    parameter TAPS       = 6,
    parameter WIDTH      = 21,           // of a share, and of the widest slots
    parameter FAR_SLOTS  = 0,            // the newest slots, which have FAR_WIDTH
    parameter FAR_WIDTH  = WIDTH,
    parameter NEAR_SLOTS = 0,            // and those after them, which have NEAR_WIDTH
    parameter NEAR_WIDTH = WIDTH,
    parameter SUMS       = TAPS * WIDTH  // bits of all the slots
) (
    input  wire                        clk,
    input  wire                        valid,
    input  wire                        first,     // the first move opens every output
    input  wire [           LANES-1:0] shift,     // drop the oldest output and open a new one
    input  wire [LANES*TAPS*WIDTH-1:0] shares,
    input  wire [      LANES*TAPS-1:0] round_up,  // add 1 to that share
    input  wire [            SUMS-1:0] old_sums,
    output reg  [            SUMS-1:0] sums,      // after the last move, the newest output lowest
    output reg  [     LANES*WIDTH-1:0] oldest     // after each move
);
    function integer width_of(input integer slot);
        if (slot < FAR_SLOTS) width_of = FAR_WIDTH;
        else width_of = slot < FAR_SLOTS + NEAR_SLOTS ? NEAR_WIDTH : WIDTH;
    endfunction

    function integer lowest_bit_of(input integer slot);
        integer newer;
        begin
            lowest_bit_of = 0;
            for (newer = 0; newer < slot; newer = newer + 1) begin
                lowest_bit_of = lowest_bit_of + width_of(newer);
            end
        end
    endfunction

    // Not named lane: once inlined, Verilator 5.052 would take that for the filter's own block.
    genvar l, s;
    generate
        for (l = 0; l < LANES; l = l + 1) begin : move
            wire [SUMS-1:0] earlier, later;

            if (l == 0) begin : from_history
                assign earlier = old_sums;
            end else begin : from_move
                assign earlier = move[l-1].later;
            end

            for (s = 0; s < TAPS; s = s + 1) begin : slot
                localparam BITS = width_of(s), LOW = lowest_bit_of(s);
                wire [BITS-1:0] share = shares[(l*TAPS+s)*WIDTH+:BITS];
                wire [BITS-1:0] shifted, added;
                wire [BITS-1:0] carried = shift[l] ? shifted : earlier[LOW+:BITS];
                wire unused_bit;

                if (s == 0) begin : opens
                    assign shifted = 0;
                end else begin : follows
                    localparam NEWER = width_of(s - 1);

                    assign shifted = {
                        {(BITS - NEWER + 1) {earlier[LOW-1]}}, earlier[LOW-NEWER+:NEWER-1]
                    };
                end

                // The bit below the sums makes the rounding a carry into the same adder.
                assign {added, unused_bit} = {share, round_up[l*TAPS+s]} + {carried, 1'b1};
                // The first input differs from nothing, so it has no share.
                assign later[LOW+:BITS] = first && l == 0 ? {BITS{1'b0}} : added;
            end

            always @(posedge clk) if (valid) oldest[l*WIDTH+:WIDTH] <= later[SUMS-1-:WIDTH];
        end
    endgenerate

    always @(posedge clk) if (valid) sums <= move[LANES-1].later;

    wire unused = &{1'b0, shares};
endmodule

`default_nettype wire
