// vidscale_watchdog cuts a frame a clock after exactly `timeout` starved clocks, or a clock after
// it is asked to and the frame has a pixel. It never cuts otherwise.
`default_nettype none

module prove_watchdog #(
    parameter BITS = 3
) (
    input wire            clk,
    input wire            abort_frame,
    input wire [BITS-1:0] timeout,
    input wire            next_up,
    input wire            start,
    input wire            refuse,
    input wire            kept,
    input wire            starved,
    input wire            input_ends  // the framer sends the frame's last beat
);
    wire rst, cut, timed_out;
    reg active = 1'b0, begun = 1'b0;

    any_reset reset (.*);
    vidscale_watchdog #(
        .BITS(BITS)
    ) dut (.*);

    reg [BITS-1:0] allowed = 0;
    reg [BITS:0] gap = 0;  // the starved clocks since the last beat; it stops counting at 2^BITS
    reg condemned = 1'b0;  // the oldest frame that lacks input is to be ended

    wire has_pixel = begun || kept;
    wire runs_out = begun && starved && gap + 1 == allowed;
    wire to_end = condemned || (abort_frame && (next_up || active));

    always @* begin
        if (start || refuse) assume (next_up && start != refuse);
        if (next_up) assume (!active);
        if (kept || starved) assume (active && kept != starved);
        if (input_ends) assume (has_pixel);
    end

    always @(posedge clk) begin
        if (start) {active, allowed} <= {1'b1, timeout};
        if (kept) {begun, gap} <= {1'b1, {(BITS + 1) {1'b0}}};
        if (starved && !gap[BITS]) gap <= gap + 1'b1;
        if (input_ends || cut || rst) {active, begun} <= 0;
        condemned <= to_end && !has_pixel && !refuse && !rst && (next_up || active);

        if (!rst) begin
            assert (timed_out == $past(!rst && runs_out));
            assert (cut == $past(!rst && (runs_out || (to_end && has_pixel))));
            cover (timed_out && &allowed);
            cover (cut && $past(condemned && !abort_frame));
            cover (begun && gap[BITS]);
        end
    end
endmodule

`default_nettype wire
