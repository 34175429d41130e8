// vidscale_raster, with any `follow` and `due`, and a window that starts at any active pixel.
`default_nettype none

module prove_raster #(
    parameter V_FRONT     = 3,
    parameter LEAST_FRONT = 1
) (
    input wire clk,
    input wire follow,
    input wire due
);
    localparam H_SYNC = 1, H_BACK = 1, H_ACTIVE = 2, H_FRONT = 1;
    localparam V_SYNC = 1, V_BACK = 1, V_ACTIVE = 2;
    localparam LEFT = H_SYNC + H_BACK, H_TOTAL = LEFT + H_ACTIVE + H_FRONT;
    localparam TOP = V_SYNC + V_BACK, BOTTOM = TOP + V_ACTIVE;

    wire rst, line_ends, closing, in_step, window_starts, hsync, vsync, de;
    wire left_bar = $anyconst, top_bar = $anyconst;

    any_reset reset (.*);
    vidscale_raster #(
        .H_ACTIVE   (H_ACTIVE),
        .H_FRONT    (H_FRONT),
        .H_SYNC     (H_SYNC),
        .H_BACK     (H_BACK),
        .V_ACTIVE   (V_ACTIVE),
        .V_FRONT    (V_FRONT),
        .V_SYNC     (V_SYNC),
        .V_BACK     (V_BACK),
        .LEAST_FRONT(LEAST_FRONT)
    ) dut (
        .window_x({15'd0, left_bar}),
        .window_y({15'd0, top_bar}),
        .*
    );

    // The place in the frame. The syncs, DE and `closing` show that of a clock ago.
    reg [2:0] column = 0, shown_column = 0;
    reg [3:0] row = 0, shown_row = 0;  // it stops a line after the mode's own frame would have ended
    reg ended_when_due = 1'b0, was_reset = 1'b0, awake = 1'b0;
    wire last_column = column == H_TOTAL - 1;
    wire frame_ends = last_column && (follow ? due && row + 1 >= BOTTOM + LEAST_FRONT
                                             : row + 1 >= BOTTOM + V_FRONT);

    always @(posedge clk) begin
        column <= last_column ? 0 : column + 1;
        if (last_column && row != BOTTOM + V_FRONT) row <= row + 1;
        if (frame_ends) row <= 0;
        if (rst) {column, row} <= 0;
        {shown_column, shown_row, ended_when_due} <= {column, row, frame_ends && follow};
        {awake, was_reset} <= {1'b1, rst};
    end

    wire active_column = shown_column >= LEFT && shown_column < LEFT + H_ACTIVE;
    wire active_row = shown_row >= TOP && shown_row < BOTTOM;

    always @* begin
        if (was_reset) assert ({hsync, vsync, de, line_ends} == 0);
        if (awake && !was_reset) begin
            assert (hsync == (shown_column < H_SYNC) && vsync == (shown_row < V_SYNC));
            assert (de == (active_column && active_row));
            assert (line_ends == last_column);
            assert (closing == (shown_row >= BOTTOM - 1));
            assert (in_step == ended_when_due);
            assert (window_starts == (column == LEFT + left_bar && row == TOP + top_bar));

            cover (in_step && shown_row + 1 == BOTTOM + LEAST_FRONT);
            cover (in_step && shown_row == BOTTOM + V_FRONT);
            cover (frame_ends && !follow && left_bar && top_bar);
        end
    end
endmodule

`default_nettype wire
