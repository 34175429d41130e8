// vidscale_source_rate, with frames that start in any clocks.
`default_nettype none

module prove_source_rate (
    input wire clk,
    input wire frame_starts
);
    localparam TIME_BITS = 5, FOR_EVER = 16, SHORTEST = 5, LONGEST = 10, JITTER = 2;

    wire rst, no_source, too_fast, too_slow, wavers;
    wire [TIME_BITS-1:0] clocks, period;

    any_reset reset (.*);
    vidscale_source_rate #(
        .TIME_BITS(TIME_BITS),
        .SHORTEST (SHORTEST),
        .LONGEST  (LONGEST),
        .JITTER   (JITTER)
    ) dut (.*);

    // The two times are stated by how they change. The verdicts are on the times of a clock ago.
    reg [TIME_BITS-1:0] old_clocks, old_period;
    reg started, was_followed, was_slow, was_wavering, was_reset, awake = 1'b0;
    wire followed = !no_source && !too_fast && !too_slow;
    wire [TIME_BITS-1:0] inset = was_followed ? 0 : JITTER;  // the limits have hysteresis
    wire [TIME_BITS-1:0] change = period > old_period ? period - old_period : old_period - period;

    always @(posedge clk) begin
        {old_clocks, old_period, started} <= {clocks, period, frame_starts};
        {was_followed, was_slow, was_wavering} <= {followed, too_slow, wavers};
        {awake, was_reset} <= {1'b1, rst};
    end

    // `wavers` is exact for a period of 2 clocks or more that the counter can hold.
    wire measured = started && period >= 2 && period < FOR_EVER;
    wire gone = old_clocks == FOR_EVER || old_period == FOR_EVER;

    always @* begin
        if (awake && was_reset) assert (clocks == FOR_EVER && period == FOR_EVER && no_source);
        if (awake && !was_reset) begin
            assert (clocks <= FOR_EVER && period <= FOR_EVER);
            assert (clocks == (started ? 1 : old_clocks == FOR_EVER ? FOR_EVER : old_clocks + 1));
            assert (period == (started ? old_clocks : old_period));

            assert (no_source == (gone || (old_clocks > LONGEST && !was_slow)));
            assert (too_fast == (old_period < SHORTEST + inset));
            assert (too_slow == (old_period > LONGEST - inset && old_period != FOR_EVER));
            if (measured) assert (wavers == (change > JITTER));
            if (!started) assert (wavers == was_wavering);

            cover (followed && old_period == SHORTEST);
            cover (followed && old_period == LONGEST);
            cover (too_slow && !no_source && old_clocks > LONGEST);
            cover (measured && change == JITTER);
        end
    end
endmodule

`default_nettype wire
