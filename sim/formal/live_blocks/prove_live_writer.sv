// vidscale_live_writer. Each frame goes into the FIFO whole, or ends with one word that cuts it, or
// leaves nothing there. The settings are fetched after each blank line, as soon as the core has
// dealt with what was sent. `overflow` and `line_request` are as docs/vidscale_live.md says.
`default_nettype none

module prove_live_writer (
    input wire clk,
    input wire blank_line,
    input wire opens,
    input wire line_missed,
    input wire resting,
    input wire in_valid,
    input wire in_eol,
    input wire in_bottom,
    input wire fetching,
    input wire out_ready,
    input wire out_roomy,
    input wire serves_first,
    input wire serves_cut
);
    localparam BETWEEN = 0, EMPTY = 1, PARTLY_SENT = 2, TO_BE_CUT = 3;

    wire rst, ask, out_valid, out_eol, out_eof, line_request, overflow;
    reg served_first = 1'b0, served_cut = 1'b0;

    any_reset reset (.*);
    vidscale_live_writer dut (.*);

    reg [1:0] frame = BETWEEN;
    reg first_unserved = 1'b0, cut_unserved = 1'b0, stale = 1'b0, damaged = 1'b0;

    wire has_settings = !blank_line && !stale && !fetching;
    wire core_done = !first_unserved && !cut_unserved;
    wire is_last = in_eol && in_bottom;
    wire taking = frame == EMPTY || frame == PARTLY_SENT;
    wire written = taking && in_valid && out_ready, lost = taking && in_valid && !out_ready;

    aperture_order #(.ASSUMED(1)) order (.pixel_valid(in_valid), .*);

    // What vidscale_live_reader does.
    always @* begin
        if (serves_first) assume (first_unserved);
        if (serves_cut) assume (cut_unserved);
    end

    always @(posedge clk) begin
        if (serves_first) {served_first, first_unserved} <= {!served_first, 1'b0};
        if (serves_cut) {served_cut, cut_unserved} <= {!served_cut, 1'b0};
        if (ask) stale <= 1'b0;
        if (blank_line) stale <= 1'b1;

        if (frame == TO_BE_CUT) begin
            if (out_ready) {frame, cut_unserved} <= {2'(BETWEEN), 1'b1};
        end else if (written) begin
            frame <= is_last ? BETWEEN : PARTLY_SENT;
            if (frame == EMPTY) first_unserved <= 1'b1;
        end else if (lost || blank_line || line_missed) begin
            frame <= frame == PARTLY_SENT ? TO_BE_CUT : BETWEEN;
        end
        if (opens && has_settings) frame <= EMPTY;

        // A frame that the source itself ends early has gone in without loss.
        if ((written && is_last) || (taking && (blank_line || line_missed))) damaged <= 1'b0;
        if (lost || (opens && !has_settings)) damaged <= 1'b1;
        if (rst) {frame, stale, damaged} <= 0;
        if (rst) {served_first, served_cut, first_unserved, cut_unserved} <= 0;

        if (!rst) begin
            assert (out_valid == (frame == TO_BE_CUT || (taking && in_valid)));
            if (out_valid) assert ({out_eof, out_eol} == (taking ? {is_last, in_eol} : 2'b10));
            assert (ask == (stale && !fetching && frame != TO_BE_CUT && core_done));
            if (opens && has_settings) assert (frame == BETWEEN && core_done);
            assert (overflow == damaged);
            assert (line_request == $past(!rst && resting && out_roomy && has_settings));
            cover (overflow && served_cut && frame == PARTLY_SENT);
            cover ($fell(overflow) && $past(!rst));
        end
    end
endmodule

`default_nettype wire
