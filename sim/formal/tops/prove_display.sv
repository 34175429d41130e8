// vidscale_display keeps its line timing at the pins, whatever the source and the clocks do. A step
// of the proof is a moment at which any of the three clocks may have an edge, and `reset` may last
// for a single step with none. The resets, the raster, the lock and the pins are real. The row in
// proofs.txt lets all that feeds them give anything. Nothing is assumed.
`default_nettype none

module prove_display #(
    parameter SYNC_HIGH = 1,
    parameter V_FRONT   = 2
) (
    input wire       clk,
    input wire       in_clk,
    input wire       in_de,
    input wire       in_hsync,
    input wire       in_vsync,
    input wire [5:0] in_data,
    input wire       core_clk,
    input wire       out_clk
);
    localparam H_SYNC = 2, H_BACK = 1, H_ACTIVE = 8, H_FRONT = 1;
    localparam V_SYNC = 1, V_BACK = 1, V_ACTIVE = 4;
    localparam LEFT = H_SYNC + H_BACK, RIGHT = LEFT + H_ACTIVE, H_TOTAL = RIGHT + H_FRONT;
    localparam TOP = V_SYNC + V_BACK, BOTTOM = TOP + V_ACTIVE, V_TOTAL = BOTTOM + V_FRONT;
    localparam SHORTEST = V_FRONT > 1 ? BOTTOM + 1 : BOTTOM;  // the porch keeps a line if it can
    localparam [5:0] BACKGROUND = 6'b11_01_10;
    localparam [3:0] LOCKED = 0, NO_SOURCE = 2, TOO_FAST = 5, TOO_SLOW = 6, LAST_STATUS = 8;

    wire reset, out_de, out_hsync, out_vsync, locked;
    wire [5:0] out_data;
    wire [3:0] status;

    any_reset resets (.clk(clk), .rst(reset));

    vidscale_display #(
        .H_ACTIVE     (H_ACTIVE),
        .H_FRONT      (H_FRONT),
        .H_SYNC       (H_SYNC),
        .H_BACK       (H_BACK),
        .V_ACTIVE     (V_ACTIVE),
        .V_FRONT      (V_FRONT),
        .V_SYNC       (V_SYNC),
        .V_BACK       (V_BACK),
        .SYNC_HIGH    (SYNC_HIGH),
        .IN_LINE_WIDTH(4),
        .BUFFER_LINES (0),
        .BACKGROUND   (24'hff55aa),
        .KERNEL       ("bilinear"),
        .DATA_WIDTH   (2)
    ) dut (
        .clk(core_clk),
        .*
    );

    wire hsync = out_hsync == SYNC_HIGH, vsync = out_vsync == SYNC_HIGH;

    // The pins are idle from the first edge in reset, and for the first 3 edges after it.
    reg [1:0] edges = 0;
    reg awake = 1'b0, idle = 1'b1;

    always @(posedge clk) begin
        if (out_clk) {awake, idle} <= {1'b1, reset || edges != 3};
        if (out_clk && edges != 3) edges <= edges + 1'b1;
        if (reset) edges <= 0;
    end

    // Where the pins must be. The design's one choice is the line of the front porch at whose start
    // the next frame begins.
    reg [3:0] column = 0;
    reg [3:0] lines = 0;  // since a frame began; it stops once the frame is longer than the mode's
    reg was_locked = 1'b0;
    reg unfollowed = 1'b0;  // all through this frame, `status` has told of a source that is no use
    wire new_frame = column == 0 && lines >= SHORTEST && vsync;
    wire [3:0] row = new_frame ? 0 : lines;
    wire no_use = status == NO_SOURCE || status == TOO_FAST || status == TOO_SLOW;

    always @(posedge out_clk) begin
        column     <= column == H_TOTAL - 1 ? 0 : column + 1'b1;
        lines      <= column == H_TOTAL - 1 && row <= V_TOTAL ? row + 1'b1 : row;
        unfollowed <= no_use && (unfollowed || (column == 0 && row == 0));
        was_locked <= locked;
        if (idle) {column, lines} <= 0;
    end

    always @* begin
        if (awake && idle) assert ({hsync, vsync, out_de, out_data, locked} == 0);
        if (!idle) begin
            assert (hsync == (column < H_SYNC));
            assert (vsync == (row < V_SYNC));
            assert (out_de == (column >= LEFT && column < RIGHT && row >= TOP && row < BOTTOM));
            if (unfollowed && column == 0) assert (new_frame == (lines == V_TOTAL));

            if (!out_de) assert (out_data == 0);
            if (out_de && !locked) assert (out_data == BACKGROUND);
            if (locked && !was_locked) assert (new_frame);
            assert (locked == (status == LOCKED) && status <= LAST_STATUS);
        end
    end

    // A reset or a failed attempt ends unless a clock stops. The power reset takes 2 rounds to fall,
    // and then resets the lock, which ends the flush in 2 more. The flush's four resets take 2 each.
    (* hierconn *) wire \dut.out_rst , \dut.flush , \dut.display.failed ;

    rounds #(.ROUNDS(2 + 2 + 4 * 2), .CLOCKS(3)) restarts (
        .clk,
        .edges({in_clk, core_clk, out_clk}),
        .met  (reset || !(\dut.display.failed || \dut.flush || \dut.out_rst ))
    );

    // The covers lie a hundred steps deep. They are sought only in a run with one reset and an edge
    // of `out_clk` in every step, which spares the solver the search.
    reg calm = 1'b1;

    always @(posedge clk) calm <= calm && out_clk && !(reset && awake);

    always @* begin
        if (calm && !idle) begin
            cover (new_frame && unfollowed);
            cover (new_frame && lines == SHORTEST && locked);
            cover (column == 0 && lines == V_TOTAL && !new_frame);
            cover (out_de && out_data != BACKGROUND);
        end
    end
endmodule

`default_nettype wire
