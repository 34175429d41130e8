// What vidscale_display_input adds to its blocks: which news reaches the display's side, and when.
// The meter gives anything. All three clocks are one here, so that each latency is exact; the FIFO
// has a proof of its own with two clocks. A reset lasts at least 2 clocks, as those of
// vidscale_display_resets do.
`default_nettype none

module prove_display_input (
    input wire clk,
    input wire in_de,
    input wire in_hsync,
    input wire in_vsync,
    input wire in_data,
    input wire ready
);
    wire power_begins, flush_begins;
    reg power_began = 1'b0, flush_began = 1'b0;
    wire power = power_begins || power_began, flush = flush_begins || flush_began;

    any_reset powers (.clk(clk), .rst(power_begins));
    any_reset flushes (.clk(clk), .rst(flush_begins));

    always @(posedge clk) {power_began, flush_began} <= {power_begins, flush_begins};

    wire valid, pixel, sof, sol, bottom_field;
    wire frame_starts, ragged, too_large, no_mode, interlaced, changed, overflowed;
    wire [15:0] width, height;

    vidscale_display_input #(
        .PIXEL        (1),
        .IN_LINE_WIDTH(4),
        .DEPTH_LOG2   (2)
    ) dut (
        .in_clk       (clk),
        .meter_in_rst (power),
        .in_rst       (flush),
        .rst          (flush),
        .out_clk      (clk),
        .meter_out_rst(power),
        .out_rst      (flush),
        .*
    );

    (* hierconn *) wire \dut.in_tick , \dut.in_before_tick , \dut.in_ragged , \dut.in_too_large ;
    (* hierconn *) wire \dut.writer.sound , \dut.writer.has_mode , \dut.writer.mode_interlaced ;
    (* hierconn *) wire \dut.writer.changed , \dut.writer.overflowed ;
    (* hierconn *) wire [15:0] \dut.writer.mode_width , \dut.writer.mode_height ;

    // History, with the clocks ago as the index. Each reset wipes out what it is to forget.
    reg [4:1] ticked = 0, was_ragged = 0, was_too_large = 0, was_changed = 0, was_overflowed = 0;
    reg [2:0] since_offer = 0;  // of the mode, which waits for its frame's tick; up to 4
    reg awake = 1'b0;
    wire offers = \dut.writer.has_mode && !\dut.in_before_tick ;

    always @(posedge clk) begin
        ticked         <= {ticked, \dut.in_tick };
        was_ragged     <= {was_ragged, \dut.in_ragged };
        was_too_large  <= {was_too_large, \dut.in_too_large };
        was_changed    <= {was_changed, \dut.writer.changed };
        was_overflowed <= {was_overflowed, \dut.writer.overflowed };
        if (since_offer == 0 ? offers : since_offer != 4) since_offer <= since_offer + 1;
        if (power) {ticked, was_ragged, was_too_large} <= 0;
        if (flush) {since_offer, was_changed, was_overflowed} <= 0;
        awake <= 1'b1;
    end

    always @* begin
        assert (\dut.writer.sound == ({\dut.in_ragged , \dut.in_too_large } == 0));
        if (awake) begin
            assert (frame_starts == ticked[4]);
            assert ({ragged, too_large} == {was_ragged[2], was_too_large[2]});
            assert ({changed, overflowed} == {was_changed[2], was_overflowed[2]});
            assert (no_mode == (since_offer != 4));
            if (!no_mode) begin
                assert (width == \dut.writer.mode_width && height == \dut.writer.mode_height );
                assert (interlaced == \dut.writer.mode_interlaced );
            end

            cover (frame_starts && flush && ragged && !too_large);
            cover (!no_mode && changed && !overflowed);
            cover (overflowed);
        end
    end
endmodule

`default_nettype wire
