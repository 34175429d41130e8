// Follows a stream of beats through a frame, and says from registers where the next beat lies.
// The size is read while `load` is high, at least a clock before the last one of `restart`.
`default_nettype none

module vidscale_place #(
    parameter PPC    = 1,
    parameter X_BITS = 16,  // hold any width; at least 2
    parameter Y_BITS = 16   // and any height
) (
    input  wire        clk,
    input  wire        load,
    input  wire [15:0] width,        // in pixels
    input  wire [15:0] height,
    input  wire        restart,      // the next beat is a frame's first
    input  wire        step,         // a beat passes
    output wire        last_column,
    output wire        last_row,
    output reg         odd_column    // at one pixel a clock, in lines of even width
);
    // A short last beat counts as a whole one.
    localparam integer SPARE_LANES = PPC - 1;
    wire [16:0] beats = ({1'b0, width} + SPARE_LANES[16:0]) >> $clog2(PPC);

    reg [X_BITS-1:0] columns;
    reg [Y_BITS-1:0] rows;
    wire [X_BITS-1:0] unused_column;
    wire [Y_BITS-1:0] unused_row;

    always @(posedge clk) begin
        if (load) begin
            columns <= beats[X_BITS-1:0];
            rows <= height[Y_BITS-1:0];
        end
        if (step) odd_column <= !odd_column;
        if (restart) odd_column <= 1'b0;
    end

    vidscale_counter #(
        .WIDTH(X_BITS)
    ) across (
        .clk  (clk),
        .rst  (restart),
        .count(columns),
        .step (step),
        .ahead(unused_column),
        .last (last_column)
    );

    vidscale_counter #(
        .WIDTH(Y_BITS)
    ) down (
        .clk  (clk),
        .rst  (restart),
        .count(rows),
        .step (step && last_column),
        .ahead(unused_row),
        .last (last_row)
    );

    wire unused = &{1'b0, beats, height};
endmodule

`default_nettype wire
