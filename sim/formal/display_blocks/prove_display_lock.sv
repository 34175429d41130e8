// vidscale_display_lock, with any source, reader and raster. An attempt lasts from `fitted` to the
// first fault, and its stage follows from the number of pictures that the reader has finished.
`default_nettype none

module prove_display_lock #(
    parameter TIME_BITS = 3
) (
    input wire                 clk,
    input wire                 fitted,
    input wire                 interlaced,
    input wire                 frame_starts,
    input wire [TIME_BITS-1:0] clocks,
    input wire                 source_fails,
    input wire                 wavers,
    input wire                 busy,
    input wire                 waits,
    input wire                 done,
    input wire                 in_step,
    input wire                 window_starts
);
    localparam LATENESS = 2, FIELD_LATENESS = 5;

    wire rst, start, follow, showing, starved, failed;
    wire [TIME_BITS-1:0] delay;

    any_reset reset (.*);
    vidscale_display_lock #(
        .TIME_BITS     (TIME_BITS),
        .LATENESS      (LATENESS),
        .FIELD_LATENESS(FIELD_LATENESS)
    ) dut (.*);

    reg begun = 1'b0, faulted = 1'b0, stepped = 1'b0, after_frame_start = 1'b0, awake = 1'b0;
    reg [1:0] fields = 0, pictures = 0;  // an early trial for each field, and then a late one
    reg [1:0] unread = 0;  // frames of the source that the reader has not started on
    reg [TIME_BITS-1:0] soonest = 0;  // the time of the first start, plus all the early waits
    wire attempt = begun && !faulted;
    wire early = pictures < fields, tried = pictures > fields;
    wire bad_start = start && (busy || unread == 0), skips = frame_starts && unread != 0;
    wire misses = (waits && !early) || bad_start || skips;

    always @(posedge clk) begin
        if (!tried) pictures <= pictures + done;
        if (early) soonest <= soonest + waits;
        unread <= unread + frame_starts - start;
        if (!begun) begin
            begun    <= fitted;
            fields   <= interlaced ? 2 : 1;
            pictures <= 0;
            unread   <= 1;
            soonest  <= clocks;
        end
        if (attempt && tried && in_step) stepped <= 1'b1;
        if (attempt && (misses || source_fails || (after_frame_start && wavers))) faulted <= 1'b1;
        if (rst) {begun, faulted, stepped} <= 0;
        {awake, after_frame_start} <= {1'b1, frame_starts};
    end

    // The first trial starts at once. Each other one starts in the clock after `clocks` gets to
    // its time, which is worked out a clock ahead.
    reg [TIME_BITS-1:0] start_time = 0;
    reg first_clock = 1'b0, is_time = 1'b0;

    always @(posedge clk) begin
        start_time  <= soonest + (early ? 0 : interlaced ? FIELD_LATENESS : LATENESS);
        first_clock <= !begun;
        is_time     <= clocks == start_time && unread != 0 && !start;
    end

    always @* begin
        if (awake) begin
            assert (failed == faulted);
            assert (follow == (attempt && tried) && showing == (attempt && stepped));
            assert (starved == (attempt && misses));
            if (!begun) assert (!start);
            if (attempt) assert (delay == soonest);
            if (attempt) assert (start == (stepped ? window_starts : first_clock || is_time));

            cover (showing && start && !starved && fields == 2);
            cover (attempt && start && pictures == fields && !starved && !first_clock);
            cover (failed && stepped);
        end
    end
endmodule

`default_nettype wire
