// vidscale_chroma_widen, or with NARROWS vidscale_chroma_narrow, keeps the promises of frame_stage.
// A wide beat is two narrow ones of the same line, the first lowest.
`default_nettype none

module prove_chroma_gear #(
    parameter NARROWS = 0,
    parameter PPC     = 1,
    parameter BITS    = `SIZE_BITS
) (
    input wire             clk,
    input wire [ BITS-1:0] new_width,
    input wire             in_valid,
    input wire [NARROWS:0] in_data,    // a bit for each narrow beat
    input wire             in_eol,
    input wire             in_bottom,
    input wire             out_ready
);
    wire rst, in_ready, out_valid, out_eol, out_bottom, finished;
    wire [1-NARROWS:0] out_data;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [1:0] lines = $anyconst;
    reg [BITS-1:0] width = 0;  // in pixels, read during reset
    wire [BITS-1:0] narrow_beats = (width + PPC - 1) >> $clog2(PPC);
    wire [BITS-1:0] wide_beats = (narrow_beats + 1) >> 1;

    any_reset reset (.*);

    always @(posedge clk) if (rst) width <= new_width;

    if (NARROWS) begin : narrows
        vidscale_chroma_narrow #(
            .NARROW(1),
            .PPC   (PPC)
        ) dut (
            .width(16'(new_width)),
            .*
        );
    end else begin : widens
        vidscale_chroma_widen #(.NARROW(1)) dut (.*);
    end

    // Neither has any latency, so no clock is idle.
    frame_stage #(
        .IN_WIDTH (1 + NARROWS),
        .OUT_WIDTH(2 - NARROWS),
        .IDLE     (0)
    ) stage (
        .in_beats (NARROWS ? wide_beats : narrow_beats),
        .in_lines (BITS'(lines)),
        .out_beats(NARROWS ? narrow_beats : wide_beats),
        .out_lines(BITS'(lines)),
        .*
    );

    // One narrow beat is followed. The solver chooses it, so it stands for them all.
    wire [BITS-1:0] column = $anyconst;
    wire [1:0] row = $anyconst;
    wire value = $anyconst;
    wire arrives = in_valid && in_column == column >> NARROWS && in_row == row;
    wire leaves = out_valid && out_column == column >> !NARROWS && out_row == row;

    always @* begin
        if (!rst) assume (column < narrow_beats && row < lines);
        if (arrives) assume (in_data[NARROWS&&column[0]] == value);
        if (leaves && !rst) assert (out_data[!NARROWS&&column[0]] == value);

        cover (finished && lines == 2 && narrow_beats == 3);
        cover (finished && lines == 2 && narrow_beats == 4);
    end
endmodule

`default_nettype wire
