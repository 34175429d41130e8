// An abort or a time-out ends the right frame, and no other, without any help from the source or the
// datapath. The settings and the time-out have their full widths, and may change in every clock.
// The datapath gives anything. That the frame comes out whole is shown by prove_core.
// Assumed: no beat comes out during a frame's set-up, which prove_core asserts.
`default_nettype none

module prove_abort (
    input wire        clk, bypass, blank, full_range, abort_frame,
    input wire [15:0] in_width, in_height, out_width, out_height,
    input wire [15:0] crop_x, crop_y, crop_width, crop_height,
    input wire [15:0] whole_in_width, whole_in_height, whole_out_width, whole_out_height,
    input wire [15:0] tile_in_x, tile_in_y, tile_out_x, tile_out_y,
    input wire [15:0] window_x, window_y, window_width, window_height,
    input wire [15:0] background_y, background_cb, background_cr,
    input wire [ 7:0] crop_x_fraction, crop_y_fraction, crop_width_fraction, crop_height_fraction,
    input wire [ 7:0] whole_in_width_fraction, whole_in_height_fraction,
    input wire [23:0] pitch_x, pitch_y,
    input wire [ 1:0] field, matrix, in_data,
    input wire [31:0] timeout,
    input wire [ 3:0] coeff_select, coeff_set,
    input wire [19:0] coeff_data,
    input wire        coeff_valid, coeff_first, in_valid, in_sof, in_sol, in_eol, out_ready
);
    wire rst, in_ready, out_valid, out_sof, out_sol, out_eol, busy, frame_done, timed_out, coeff_ready;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;
    wire error_settings, error_coeffs, error_overscan;
    wire [7:0] coeff_loaded, coeff_busy;
    wire [1:0] out_data;

    any_reset reset (.*);

    vidscale_core #(
        .CHANNELS  (1),
        .DATA_WIDTH(2),
        .CROP      (1),
        .CAN_ABORT (1)
    ) dut (.*);

    (* hierconn *) wire \dut.admit.preparing , \dut.start , \dut.finishing , \dut.last_leaves ;
    (* hierconn *) wire \dut.active , \dut.begun , \dut.kept , \dut.starved ;

    wire ends = \dut.last_leaves ;
    wire lacks_input = \dut.begun ;  // the framer has had some of a frame's beats, and not all
    wire first_kept = \dut.kept && !lacks_input;

    // A frame is `fresh` from its first beat at the pins until the framer keeps that, and is then
    // `owed` until its last beat has left.
    reg fresh = 1'b0, owed = 1'b0;

    // The time-out is taken as the set-up ends, and counts the clocks in which the framer starves.
    // pdr does not see that two counters of 32 bits keep step, so these are the watchdog's own, and
    // each change to them is checked.
    (* hierconn *) wire [31:0] \dut.cuts.watchdog.limit , \dut.cuts.watchdog.clocks ;
    wire [31:0] limit = \dut.cuts.watchdog.limit ;
    wire [31:0] hunger = \dut.cuts.watchdog.clocks ;  // from 1, so it includes this clock
    reg [31:0] limit_due = 0, hunger_due = 0;
    reg expired = 1'b0;
    wire expires = lacks_input && \dut.starved && limit != 0 && hunger == limit;

    // An abort is for the oldest frame. One that is fresh goes on until it has a pixel to fill with.
    reg doomed = 1'b0, given_up = 1'b0;
    wire gives_up = first_kept ? doomed || abort_frame : owed && lacks_input && (abort_frame || expires);

    always @(posedge clk) begin
        fresh <= (in_valid && in_ready && in_sof) || (fresh && !first_kept && !error_settings);
        owed  <= (owed || first_kept) && !ends;

        limit_due  <= \dut.start ? timeout : limit;
        hunger_due <= \dut.kept ? 1 : \dut.starved ? hunger + 1'b1 : hunger;
        expired    <= expires;

        doomed   <= (doomed || (abort_frame && fresh && !owed && !lacks_input)) && !first_kept && !error_settings;
        given_up <= (given_up || gives_up) && !ends;
        if (rst) {fresh, owed, expired, doomed, given_up} <= 0;
    end

    // The watchdog's `cut` takes a clock, and the finisher's `ending` another. From then on a beat is
    // on offer in every clock, so a ready sink has the rest of the frame in that many clocks more.
    deadline #(.CLOCKS(2)) filled (.clk, .waits(given_up && !out_valid), .met(rst || ends));

    // With a crop, a frame may have come out in full while it still lacks input. The framer lets go of
    // that too, in the clock after the watchdog's `cut`, and is then free for the next frame.
    reg [1:0] let_go = 0;

    always @(posedge clk) let_go <= rst ? 2'b00 : {let_go[0], lacks_input && (abort_frame || expires)};

    always @* begin
        if (!rst) begin
            if (let_go[1]) assert (!\dut.active );
            cover (let_go[0] && lacks_input && !owed);
            assume (!(out_valid && \dut.admit.preparing ));
            assert ({limit, hunger, timed_out} == {limit_due, hunger_due, expired});
            if (\dut.finishing ) assert (given_up);
            cover (doomed && first_kept);
            cover (ends && \dut.finishing && !out_sof && limit == 0);
            cover (timed_out && given_up && limit == 5 && !in_valid);
        end
    end
endmodule

`default_nettype wire
