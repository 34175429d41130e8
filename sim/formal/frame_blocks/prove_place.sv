// vidscale_place says where the next beat lies, from the clock after a restart to the frame's end.
`default_nettype none

module prove_place #(
    parameter PPC       = 1,
    parameter BITS      = `SIZE_BITS,
    parameter HELD_BITS = BITS  // of the block's own counters
) (
    input wire            clk,
    input wire            load,
    input wire [BITS-1:0] new_width,
    input wire [BITS-1:0] new_height,
    input wire            restart,
    input wire            step
);
    wire last_column, last_row, odd_column, eol, bottom;
    wire [BITS-1:0] column, row;
    reg [BITS-1:0] beats = 0, rows = 0;
    reg following = 1'b0;

    vidscale_place #(
        .PPC   (PPC),
        .X_BITS(HELD_BITS),
        .Y_BITS(HELD_BITS)
    ) dut (.width(16'(new_width)), .height(16'(new_height)), .*);
    raster #(.BITS(BITS)) place (.rst(restart), .width(beats), .height(rows), .*);

    wire [BITS-1:0] new_beats = (new_width + PPC - 1) >> $clog2(PPC);

    always @(posedge clk) begin
        if (step && eol && bottom) following <= 1'b0;
        if (restart) following <= beats != 0 && rows != 0;
        if (load) {beats, rows} <= {new_beats, new_height};
        if (load && {beats, rows} != {new_beats, new_height}) following <= 1'b0;

        if (following) begin
            assert (last_column == eol && last_row == bottom);
            if (!beats[0]) assert (odd_column == column[0]);
            cover (eol && bottom && beats == 2 && rows == 3);
        end
    end
endmodule

`default_nettype wire
