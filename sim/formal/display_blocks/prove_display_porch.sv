// vidscale_display_output ends every frame, whatever the source does and whenever pixels come. A front
// porch that follows the source ends, and the display is then locked unless the attempt fails.
// Assumed, as prove_display_fit shows: an attempt's window starts on an active line.
`default_nettype none

module prove_display_porch (
    input wire       clk, power_rst, flushing,
    input wire       frame_starts, ragged, too_large, interlaced, changed, overflowed, fitted, valid,
    input wire [3:0] any_x, any_y, any_width, any_height
);
    localparam H_TOTAL = 12, V_ACTIVE = 4, V_FRONT = 2, V_TOTAL = 2 + V_ACTIVE + V_FRONT;

    // The periods that are followed, from the datasheet, and the bits of a time.
    localparam JITTER = H_TOTAL / 32 + 8, NOMINAL = V_TOTAL * H_TOTAL;
    localparam SHORTEST = NOMINAL - (V_FRONT - 1) * H_TOTAL, LONGEST = NOMINAL + H_TOTAL + JITTER;
    localparam TIME_BITS = $clog2(3 * NOMINAL) + 1;

    // Nothing is asserted until the first reset. It need not come first, which brings a long front porch
    // within reach of a cover.
    reg awake = 1'b0;
    wire rst = power_rst || flushing;

    always @(posedge clk) awake <= awake || power_rst;

    vidscale_display_output #(
        .H_ACTIVE(H_TOTAL - 4),
        .H_FRONT (1),
        .H_SYNC  (2),
        .H_BACK  (1),
        .V_ACTIVE(V_ACTIVE),
        .V_FRONT (V_FRONT),
        .V_SYNC  (1),
        .V_BACK  (1),
        .PIXEL   (1)
    ) dut (
        .window_x     (16'(any_x)),
        .window_y     (16'(any_y)),
        .window_width (16'(any_width)),
        .window_height(16'(any_height)),
        .pixel        (1'b0),
        .background   (1'b0),
        .flush        (),
        .ready        (),
        .out_de       (),
        .out_hsync    (),
        .out_vsync    (),
        .out_data     (),
        .locked       (),
        .status       (),
        .*
    );

    (* hierconn *) wire \dut.lock.running , \dut.follow , \dut.showing , \dut.in_step , \dut.failed ;
    (* hierconn *) wire \dut.line_ends , \dut.raster.last_line , \dut.raster.frame_ends , \dut.lock.source_fails ;
    (* hierconn *) wire [TIME_BITS-1:0] \dut.clocks , \dut.period ;

    wire running = \dut.lock.running && awake && !rst, follows = \dut.follow && running;
    reg was_running = 1'b0, was_in_step = 1'b0, was_fitted = 1'b0;

    always @(posedge clk) begin
        {was_running, was_in_step} <= {running, follows && \dut.in_step };
        was_fitted <= !rst && (was_fitted || fitted);
    end

    // ---- The front porch. `added` counts its lines beyond V_FRONT. The raster waits for the time of the
    // next window to come into range, and TIME_BITS hold less than 6 frames either way.
    wire adds_line = \dut.line_ends && \dut.raster.last_line && !\dut.raster.frame_ends ;
    reg [6:0] added = 0;

    always @(posedge clk) added <= !follows || \dut.raster.frame_ends ? 0 : added + adds_line;

    always @* begin
        if (fitted || was_fitted) assume (any_y < V_ACTIVE);

        if (awake && !rst && adds_line) assert (follows);
        assert (added <= 6 * V_TOTAL);
        if (was_in_step && !rst) assert (\dut.showing || \dut.failed );
        cover (fitted && \dut.follow && adds_line);

        // A frame of the source that does not begin in time ends an attempt. The verdict takes a clock,
        // and the failure another.
        if (running && was_running) assert (\dut.clocks <= LONGEST + 2);
    end

    // ---- All that follows only helps the solver. Each line brings the next window a line nearer from
    // below, or nearly a period nearer from above.
    (* hierconn *) wire [TIME_BITS-1:0] \dut.porch.late , \dut.porch.excess ;
    (* hierconn *) wire [3:0] \dut.raster.x , \dut.raster.y ;

    localparam integer FARTHEST = 1 << (TIME_BITS - 1), LATEST = 2 * JITTER + H_TOTAL;

    wire signed [TIME_BITS-1:0] next_window = \dut.porch.late + \dut.porch.excess ;
    wire signed [15:0] lines = 16'(added);
    wire in_range = \dut.period >= SHORTEST && \dut.period <= LONGEST && !\dut.lock.source_fails ;

    always @* begin
        if (awake) begin
            assert (was_fitted || !running);
            assert (\dut.raster.x < H_TOTAL && \dut.line_ends == (\dut.raster.x == H_TOTAL - 1));
            assert (\dut.raster.y < V_TOTAL && (added == 0 || \dut.raster.y == V_TOTAL - 1));
            assert (added * H_TOTAL <= FARTHEST + 3 * JITTER + H_TOTAL);
        end
        if (follows && in_range && added != 0) begin
            assert (next_window >= lines * H_TOTAL - FARTHEST);
            if (!\dut.showing && next_window >= LATEST) begin
                assert (next_window < FARTHEST - lines * (SHORTEST - H_TOTAL));
            end
        end
    end
endmodule

`default_nettype wire
