// What vidscale_display_output adds to its blocks: the datasheet's limits, that its trials end, what
// ends a lock, and which pixels are shown. prove_display has the timing at the pins. Neither reset
// need come first here, which brings a lock within reach of a cover.
`default_nettype none

module prove_display_output #(
    parameter V_ACTIVE  = 4,
    parameter V_FRONT   = 1,
    parameter SYNC_HIGH = 1,
    parameter TRIALS    = 1   // that they end; in a tall mode the solver gets lost in the long times
) (
    input wire        clk,
    input wire        power_rst,
    input wire        rst,
    input wire        frame_starts,
    input wire        ragged,
    input wire        too_large,
    input wire        interlaced,
    input wire        changed,
    input wire        overflowed,
    input wire        fitted,
    input wire [15:0] window_x,
    input wire [15:0] window_y,
    input wire [15:0] window_width,
    input wire [15:0] window_height,
    input wire        valid,
    input wire [ 1:0] pixel,
    input wire [ 1:0] background
);
    localparam H_TOTAL = 32, V_TOTAL = 2 + V_ACTIVE + V_FRONT;

    wire flush, ready, out_de, out_hsync, out_vsync, locked;
    wire [1:0] out_data;
    wire [3:0] status;

    vidscale_display_output #(
        .H_ACTIVE (H_TOTAL - 3),
        .H_FRONT  (1),
        .H_SYNC   (1),
        .H_BACK   (1),
        .V_ACTIVE (V_ACTIVE),
        .V_FRONT  (V_FRONT),
        .V_SYNC   (1),
        .V_BACK   (1),
        .SYNC_HIGH(SYNC_HIGH),
        .PIXEL    (2)
    ) dut (.*);

    // The period may be R lines and the jitter from the display's own, but the front porch keeps a
    // line unless it has only one.
    localparam JITTER = H_TOTAL / 32 + 8, R = V_TOTAL / 64 + 1, NOMINAL = V_TOTAL * H_TOTAL;
    localparam LONGEST = NOMINAL + R * H_TOTAL + JITTER, SHORT = NOMINAL - R * H_TOTAL - JITTER;
    localparam LEAST_FRAME = (V_TOTAL - V_FRONT + (V_FRONT > 1)) * H_TOTAL;
    localparam SHORTEST = SHORT > LEAST_FRAME ? SHORT : LEAST_FRAME;
    localparam TIME_BITS = $clog2(3 * NOMINAL) + 1;

    (* hierconn *) wire [TIME_BITS-1:0] \dut.rate.period ;
    (* hierconn *) wire \dut.rate.no_source , \dut.rate.too_fast , \dut.rate.too_slow ;
    (* hierconn *) wire \dut.lock.fitted , \dut.lock.source_fails , \dut.lock.waits , \dut.why.locks ;
    (* hierconn *) wire \dut.lock.showing , \dut.lock.starved , \dut.lock.failed ;
    (* hierconn *) wire \dut.raster.hsync , \dut.raster.vsync , \dut.raster.de ;
    (* hierconn *) wire \dut.raster.window_starts ;
    wire [2:0] timing = {out_hsync == SYNC_HIGH, out_vsync == SYNC_HIGH, out_de};
    wire [2:0] verdicts = {\dut.rate.no_source , \dut.rate.too_fast , \dut.rate.too_slow };
    wire showing = \dut.lock.showing ;
    wire keeps_up = showing && !\dut.lock.starved ;

    // History, with the clocks ago as the index. The last trial may still be read as the lock
    // begins, so the pixels are the picture's only from the raster's first window after that.
    reg [4:1] was_fitted = 0;
    reg [TIME_BITS-1:0] old_period;
    reg [2:0] old_raster;
    reg [1:0] old_pixel, old_background;
    reg had_window = 1'b0, was_followed, kept_up, had_failed, took_pixel, was_reset;
    reg has_past = 1'b0, had_flush = 1'b0;
    reg [1:0] window_known = 0;  // `had_window` no longer depends on the state at power-up

    always @(posedge clk) begin
        was_fitted <= rst ? 0 : {was_fitted, fitted};
        had_window <= showing && (had_window || \dut.raster.window_starts );
        {old_period, was_followed} <= {\dut.rate.period , verdicts == 0};
        {kept_up, had_failed} <= {keeps_up, \dut.lock.failed };
        old_raster <= {\dut.raster.hsync , \dut.raster.vsync , \dut.raster.de };
        took_pixel <= had_window && valid && ready;
        {old_pixel, old_background} <= {pixel, background};
        {has_past, was_reset} <= {1'b1, power_rst};
        had_flush <= had_flush || rst;
        window_known <= {window_known[0], window_known[0] || !showing || \dut.raster.window_starts };
    end

    // There are three trials at most, and the reader must be done with each before it starts on the next
    // frame. So the fourth frame that begins after the first trial has started ends them.
    (* hierconn *) wire \dut.lock.running , \dut.follow ;

    wire on_trial = had_flush && !rst && \dut.lock.running && !\dut.follow ;

    if (TRIALS) begin : trials
        deadline #(.CLOCKS(4)) over (.clk, .waits(frame_starts), .met(!on_trial));
    end

    always @* begin
        assert (\dut.lock.source_fails == ({verdicts, changed, overflowed} != 0));
        assert (\dut.lock.waits == (ready && !valid));
        assert (\dut.why.locks == keeps_up);
        if (had_flush) assert (\dut.lock.fitted == was_fitted[4]);

        if (has_past && was_reset) assert (flush && !locked && timing == 0 && out_data == 0);
        if (has_past && !was_reset) begin
            assert (flush == had_failed && locked == kept_up && timing == old_raster);
            if (!out_de) assert (out_data == 0);
            else if (!locked) assert (out_data == old_background);
            else if (window_known[1]) assert (out_data == (took_pixel ? old_pixel : old_background));

            if (was_followed && old_period <= 3 * NOMINAL) begin
                assert (\dut.rate.too_fast == (old_period < SHORTEST));
                assert (\dut.rate.too_slow == (old_period > LONGEST));
                cover (old_period == SHORTEST - 1);
                cover (old_period == LONGEST && verdicts == 0);
            end
            cover (window_known[1] && locked && out_de && out_data != old_background);
            cover (flush && had_failed);
        end
    end
endmodule

`default_nettype wire
