// vidscale_display_fit, for every source of up to 7 x 7 on a display of 7 x 6. The source may change
// in reset and as it ends, and holds after that. The two vidscale_proportions give any size within
// their bounds, at any time, so this states what is made of those sizes.
`default_nettype none

module prove_display_fit #(
    parameter [8*16-1:0] FIT = "contain"
) (
    input wire       clk,
    input wire [2:0] columns,
    input wire [2:0] rows,
    input wire       interlaced
);
    localparam [2:0] H_ACTIVE = 7, V_ACTIVE = 6;
    localparam STRETCHES = FIT == "stretch", COVERS = FIT == "cover", MULTIPLIES = FIT == "integer";

    wire rst, done;
    wire [15:0] window_x, window_y, window_width, window_height;
    wire [15:0] crop_x, crop_y, crop_width, crop_height;

    any_reset reset (.*);
    vidscale_display_fit #(
        .H_ACTIVE     (H_ACTIVE),
        .V_ACTIVE     (V_ACTIVE),
        .IN_LINE_WIDTH(7),
        .FIT          (FIT)
    ) dut (
        .width ({13'd0, columns}),
        .height({13'd0, rows}),
        .*
    );

    (* hierconn *) wire [15:0] \dut.across , \dut.down ;
    (* hierconn *) wire \dut.starting , \dut.across_done , \dut.down_done ;
    wire [15:0] across = \dut.across , down = \dut.down ;
    wire across_done = \dut.across_done , down_done = \dut.down_done ;

    reg [6:0] old_source = 0;
    reg [2:0] old_across = 0, old_down = 0;
    reg had_across = 1'b0, had_down = 1'b0, was_starting = 1'b0, was_done = 1'b0, was_reset = 1'b0;

    always @(posedge clk) begin
        {old_source, old_across, old_down} <= {columns, rows, interlaced, across[2:0], down[2:0]};
        {had_across, had_down} <= \dut.starting ? 2'b00 : {across_done, down_done};
        {was_starting, was_done, was_reset} <= {\dut.starting , done && !rst, rst};
    end

    always @* begin
        if (!rst) assume (columns != 0 && rows != 0);
        if (!rst && !was_reset) assume ({columns, rows, interlaced} == old_source);

        // As prove_proportion shows.
        if (!STRETCHES) begin
            if (was_starting) assume (!across_done && !down_done);
            if (had_across) assume (across_done && across == old_across);
            if (had_down) assume (down_done && down == old_down);
            if (across_done && !rst) assume (across >= 1 && across <= (COVERS ? columns : H_ACTIVE));
            if (down_done && !rst) assume (down >= 1 && down <= (COVERS ? rows : V_ACTIVE));
        end
    end

    // The largest whole multiple that fits, or 0. A field counts as twice its rows.
    wire [3:0] seen_rows = {1'b0, rows} << interlaced;
    wire [2:0] times_across = H_ACTIVE / columns, times_down = V_ACTIVE / seen_rows;
    wire [2:0] times = !MULTIPLIES ? 3'd0 : times_across < times_down ? times_across : times_down;
    wire [2:0] width = STRETCHES || COVERS ? H_ACTIVE : times != 0 ? times * columns : across[2:0];
    wire [2:0] height = STRETCHES || COVERS ? V_ACTIVE : times != 0 ? times * seen_rows : down[2:0];

    // It takes 2 clocks more than the proportions, and "integer" at most one more for each multiple.
    deadline #(.CLOCKS(MULTIPLIES ? 2 + V_ACTIVE : 2)) finishes (
        .clk  (clk),
        .waits(across_done && down_done && !done),
        .met  (rst)
    );

    always @* begin
        assert (\dut.starting == (rst || was_reset));  // the proportions get the source's own mode
        if (was_reset) assert (!done);
        if (was_done) assert (done);
        if (done && !rst) begin
            assert (window_width == width && window_x == (H_ACTIVE - width) >> 1);
            assert (window_height == height && window_y == (V_ACTIVE - height) >> 1);
            if (COVERS) begin
                assert (crop_width == across && crop_x == (columns - across) >> 1);
                assert (crop_height == down && crop_y == (rows - down) >> 1);
            end else begin
                assert ({crop_x, crop_y, crop_width, crop_height} == 0);
            end

            cover (interlaced && (times == 3 || !MULTIPLIES) && (window_x != 0 || STRETCHES || COVERS));
            cover (times == 0 && (crop_y != 0 || !COVERS));
        end
    end
endmodule

`default_nettype wire
