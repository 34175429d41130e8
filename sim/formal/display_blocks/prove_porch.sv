// vidscale_porch, with any times and any raster whose lines leave it 4 clocks to settle. Times
// go round at TIME_BITS here as they do inside.
`default_nettype none

module prove_porch #(
    parameter TIME_BITS = 4
) (
    input wire                 clk,
    input wire [TIME_BITS-1:0] clocks,
    input wire [TIME_BITS-1:0] period,
    input wire [TIME_BITS-1:0] delay,
    input wire                 showing,
    input wire                 window_starts,
    input wire                 line_ends,
    input wire                 closing
);
    localparam H_TOTAL = 4, NO_PORCH = 5, MARGIN = 1;

    wire due;

    vidscale_porch #(
        .TIME_BITS(TIME_BITS),
        .H_TOTAL  (H_TOTAL),
        .NO_PORCH (NO_PORCH),
        .MARGIN   (MARGIN)
    ) dut (.*);

    // If the frame ended with this line, it would be `excess` longer than the source's, and the next
    // window would start `next_late` after `delay`.
    reg signed [TIME_BITS-1:0] excess, late;
    wire signed [TIME_BITS-1:0] next_late = late + excess;
    wire out_of_reach = next_late >= 2 * MARGIN + H_TOTAL;
    wire nearest_or_longer = excess >= -(H_TOTAL / 2);

    reg [1:0] quiet = 0;  // clocks since any of those could change, up to 3
    reg had_window = 1'b0, had_picture = 1'b0, was_showing = 1'b0;
    wire settled = had_window && had_picture && quiet == 3;

    always @(posedge clk) begin
        if (line_ends) excess <= excess + H_TOTAL;
        if (!closing) excess <= NO_PORCH - period;
        if (!closing) had_picture <= 1'b1;

        // Until it is in step, it aims at the source's next frame once this one is out of reach.
        if (closing && line_ends && out_of_reach && !showing) late <= late - period;
        if (window_starts) {had_window, late} <= {1'b1, clocks - delay};

        quiet <= !closing || line_ends || window_starts ? 0 : quiet + (quiet != 3);
        was_showing <= showing;
    end

    always @* begin
        if (closing && line_ends) assume (settled);
        if (settled) begin
            if (!was_showing) assert (due == (next_late >= 2 * MARGIN && !out_of_reach));
            else assert (due == (next_late >= (nearest_or_longer ? MARGIN : 3 * MARGIN)));

            cover (due && !was_showing && line_ends && closing);
            cover (line_ends && closing && out_of_reach && !showing);
            cover (due && was_showing && next_late == MARGIN);
            cover (!due && was_showing && next_late == 3 * MARGIN - 1);
        end
    end
endmodule

`default_nettype wire
