// vidscale_field_finder, with pulses in any clocks. Which field a vsync starts is stated for lines
// of 4 to 14 clocks, from the first hsync after their length was measured.
`default_nettype none

module prove_field_finder (
    input wire clk,
    input wire hsync_starts,
    input wire de_starts,
    input wire first_line,
    input wire vsync_starts
);
    localparam LONG = 15;  // or longer

    wire rst, bottom_field, interlaced, before_tick, tick;

    any_reset reset (.*);
    vidscale_field_finder dut (.*);

    // A line's length is the time between two DEs of a frame. `place` counts from the last hsync,
    // and goes round at that length when an hsync is missing.
    reg [3:0] gap = 0, length = 0, place = 0;
    reg had_hsync = 1'b0, on_grid = 1'b0;
    wire measures = de_starts && !first_line;
    wire [3:0] quarter = length >> 2, half = length >> 1;
    wire in_middle = had_hsync && place > quarter && place <= quarter + half;

    always @(posedge clk) begin
        gap   <= de_starts ? 1 : gap + (gap != LONG);
        place <= hsync_starts || place >= length ? 1 : place + 1;
        if (measures) length <= gap;
        if (hsync_starts && !first_line) had_hsync <= 1'b1;
        if (hsync_starts) on_grid <= length >= 4 && length != LONG;
        if (measures && gap != length) on_grid <= 1'b0;
        if (rst) {gap, length, had_hsync, on_grid} <= 0;
    end

    reg started, was_known, was_middle, was_bottom, was_interlaced, still_waits;
    reg was_reset, awake = 1'b0;
    wire known = on_grid || (!had_hsync && !was_reset);
    wire half_is_over = in_middle != bottom_field;

    always @(posedge clk) begin
        {started, was_known, was_middle} <= {vsync_starts, known, in_middle};
        {was_bottom, was_interlaced} <= {bottom_field, interlaced};
        still_waits <= before_tick && !tick;
        {awake, was_reset} <= {1'b1, rst};
    end

    always @* begin
        if (awake && was_reset) assert (!bottom_field && !before_tick && !tick);
        if (awake && !was_reset) begin
            if (started && was_known) assert (bottom_field == was_middle);
            if (started) assert (interlaced == (bottom_field != was_bottom));
            else assert ({bottom_field, interlaced} == {was_bottom, was_interlaced});

            assert (before_tick == (started || still_waits));
            if (!before_tick) assert (!tick);
            else if (de_starts || !had_hsync) assert (tick);
            else if (known) assert (tick == half_is_over);

            cover (known && tick && !de_starts && bottom_field && interlaced && length == 8);
            cover (known && tick && !de_starts && !bottom_field && had_hsync && !started);
            cover (tick && !had_hsync);
        end
    end
endmodule

`default_nettype wire
