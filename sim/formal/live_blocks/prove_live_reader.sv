// vidscale_live_reader marks the first word of each frame and line, tells the writer of each frame
// and each cut that the core has dealt with, and reports only the refusals of real frames.
`default_nettype none

module prove_live_reader (
    input wire clk,
    input wire taken,
    input wire eol,
    input wire eof,
    input wire settings_taken,
    input wire refused
);
    localparam PIXEL = 2'b00, LINE_END = 2'b01, CUT = 2'b10, FRAME_END = 2'b11;

    wire rst, sof, sol, cut, waiting, bad_settings, served_first, served_cut;

    any_reset reset (.*);
    vidscale_live_reader dut (.*);

    wire [1:0] word = {eof, eol};
    reg [1:0] previous = FRAME_END;
    reg [1:0] frames = 0, cuts = 0;
    reg settings_unused = 1'b0;
    wire between_frames = previous == FRAME_END || previous == CUT;

    always @(posedge clk) begin
        if (taken) previous <= word;
        if (taken && between_frames) {frames, settings_unused} <= {frames + 1'b1, 1'b0};
        if (refused && previous == CUT) cuts <= cuts + 1'b1;
        if (settings_taken) settings_unused <= 1'b1;
        if (rst) {previous, frames, cuts, settings_unused} <= {FRAME_END, 5'd0};

        if (!rst) begin
            assert (cut == (word == CUT) && sof == (between_frames || word == CUT));
            assert (sol == (previous != PIXEL));
            assert (bad_settings == (refused && previous != CUT));
            assert (served_first == frames[0] && served_cut == cuts[0]);
            assert (waiting == settings_unused);
            cover (frames == 2 && cuts == 1 && previous == LINE_END && waiting);
        end
    end
endmodule

`default_nettype wire
