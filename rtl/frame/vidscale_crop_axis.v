// One axis of vidscale_crop: of a run of beats or of lines, it skips some, keeps some, and skips
// the rest. One counter serves both spans in turn, so no adder has to find where the second ends.
// Reset reads the spans, and starts a run.
`default_nettype none

module vidscale_crop_axis #(
    parameter BITS = 16  // hold either span
) (
    input  wire            clk,
    input  wire            rst,
    input  wire [BITS-1:0] new_skipped,
    input  wire [BITS-1:0] new_kept,     // at least 1
    input  wire            step,         // an item passes
    input  wire            ends_run,     // and the next one starts a run
    output reg             keeping,      // the item is kept
    output wire            last_kept     // and if so, no later one is
);
    reg [BITS-1:0] skipped, kept;
    reg [BITS-1:0] number;  // of the item within its span, from 1
    reg skips_some, skipping;

    wire last_skipped = skipping && number == skipped;

    assign last_kept = number == kept;

    always @(posedge clk) begin
        if (rst || (step && (last_skipped || ends_run))) number <= 1;
        else if (step) number <= number + 1'b1;

        if (step) begin
            skipping <= ends_run ? skips_some : skipping && !last_skipped;
            keeping  <= ends_run ? !skips_some : last_skipped || (keeping && !last_kept);
        end
        if (rst) begin
            skipped    <= new_skipped;
            kept       <= new_kept;
            skips_some <= new_skipped != 0;
            skipping   <= new_skipped != 0;
            keeping    <= new_skipped == 0;
        end
    end
endmodule

`default_nettype wire
