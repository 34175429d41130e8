// Follows the output through its frame, so that it can finish one whose input was cut off. That
// takes a clock for each beat that is missing, whatever the input's size was to be.
// A beat that is on offer may not change, so `finishing` rises only once that has been taken.
`default_nettype none

module vidscale_finisher #(
    parameter PPC    = 1,
    parameter X_BITS = 16,  // hold any width
    parameter Y_BITS = 16   // and any height
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        start,
    input  wire [15:0] width,        // of the output, read at `start`
    input  wire [15:0] height,
    input  wire        running,
    input  wire        cut,
    input  wire        out_valid,
    input  wire        out_ready,
    input  wire        last_leaves,
    output reg         finishing,
    // The place of the next beat out, 2 clocks after `start`.
    output wire        eol,
    output wire        bottom,
    output wire        odd_column
);
    reg started, ending;

    // After a crop the output may be over before the input is, and then nothing is missing.
    wire unfinished = running && !last_leaves;

    always @(posedge clk) begin
        started <= start;
        ending <= unfinished && (ending || cut);
        finishing <= unfinished && ending && (finishing || out_ready || !out_valid);
        if (rst) {ending, finishing} <= 0;
    end

    vidscale_place #(
        .PPC   (PPC),
        .X_BITS(X_BITS),
        .Y_BITS(Y_BITS)
    ) place (
        .clk        (clk),
        .load       (start),
        .width      (width),
        .height     (height),
        .restart    (started),
        .step       (out_valid && out_ready),
        .last_column(eol),
        .last_row   (bottom),
        .odd_column (odd_column)
    );
endmodule

`default_nettype wire
