// vidscale_memory_source. Each rise of `vsync` gives a clock of vertical blanking, and then
// `bottom` + 1 lines of `right` + 1 reads. Each starts in the first clock in which it may.
`default_nettype none

module prove_memory_source #(
    parameter BITS = `SIZE_BITS
) (
    input wire clk,
    input wire line_request,
    input wire vsync,
    input wire rd_almost_empty
);
    localparam AFTER_LINE = 8, AFTER_VBLANK = 7;  // the least idle clocks

    wire rst, rd_re, active, vblank;
    wire [BITS-1:0] last_x = $anyconst, last_y = $anyconst;

    any_reset reset (.*);
    vidscale_memory_source dut (.right(16'(last_x)), .bottom(16'(last_y)), .*);

    reg [BITS:0] reads = 0, lines_owed = 0;
    reg [3:0] rest_owed = 0;  // counting this clock
    reg was_vsync = 1'b0, frame_asked = 1'b0;

    wire rested = !rd_re && !vblank && rest_owed <= 1;
    wire begins_frame = rested && frame_asked;
    wire both_ready = line_request && !rd_almost_empty;
    wire begins_line = rested && !frame_asked && lines_owed != 0 && both_ready;

    always @(posedge clk) begin
        was_vsync <= vsync;
        reads <= rd_re ? reads + 1'b1 : 0;
        rest_owed <= rd_re ? AFTER_LINE : vblank ? AFTER_VBLANK : rest_owed - (rest_owed != 0);
        if (begins_line) lines_owed <= lines_owed - 1'b1;
        if (begins_frame) {frame_asked, lines_owed} <= {1'b0, (BITS + 1)'(last_y + 1)};
        if (vsync && !was_vsync) frame_asked <= 1'b1;
        if (rst) {was_vsync, frame_asked, lines_owed, rest_owed} <= 0;

        if (!rst) begin
            assert (rd_re == $past(!rst && (begins_line || (rd_re && reads < last_x))));
            assert (vblank == $past(!rst && begins_frame));
            assert (active == $past(!rst && rd_re));
            cover (rd_re && reads == 2 && last_y == 1 && lines_owed == 0);
            cover (begins_frame && lines_owed != 0);
        end
    end
endmodule

`default_nettype wire
