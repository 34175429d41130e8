// The core's way out. It shows the datapath's result, the bypassed input or, once a frame has been
// cut off, a fill. It clears the bits that carry no sample, adds the marks for the start of a frame
// and of a line, and sees the frame end. The sources share `out_ready`.
// No latency. Reset starts a frame.
`default_nettype none

module vidscale_outlet #(
    parameter PIXEL       = 24,  // bits
    parameter PPC         = 1,
    parameter HALF_HEIGHT = 0,   // odd lines have no chroma
    parameter MAY_CUT     = 0,   // `cut` can be high
    parameter X_BITS      = 16,  // hold any width
    parameter Y_BITS      = 16,  // and any height
    // Derived.
    parameter BEAT        = PPC * PIXEL
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             start,
    input  wire [     15:0] width,          // of the output, read at `start`
    input  wire [     15:0] height,
    input  wire             running,
    input  wire             bypassing,
    input  wire             bypass_valid,
    input  wire [ BEAT-1:0] bypass_data,
    input  wire             bypass_eol,
    input  wire             bypass_bottom,
    input  wire             result_valid,
    input  wire [ BEAT-1:0] result_data,
    input  wire             result_eol,
    input  wire             result_bottom,
    input  wire             cut,
    input  wire [PIXEL-1:0] fill_even,
    input  wire [PIXEL-1:0] fill_odd,
    output wire             finishing,      // the fill is shown, and the other two are not
    output wire             out_valid,
    input  wire             out_ready,
    output wire [ BEAT-1:0] out_data,
    output reg              out_sof,
    output reg              out_sol,
    output wire             out_eol,
    output wire             last_leaves,    // the frame's last beat is taken in this clock
    output reg              frame_done      // a pulse, one clock later
);
    wire fill_eol, fill_bottom;
    wire [BEAT-1:0] fill_data;

    generate
        if (MAY_CUT != 0) begin : cuts
            wire odd_column;

            vidscale_finisher #(
                .PPC   (PPC),
                .X_BITS(X_BITS),
                .Y_BITS(Y_BITS)
            ) finisher (
                .clk        (clk),
                .rst        (rst),
                .start      (start),
                .width      (width),
                .height     (height),
                .running    (running),
                .cut        (cut),
                .out_valid  (out_valid),
                .out_ready  (out_ready),
                .last_leaves(last_leaves),
                .finishing  (finishing),
                .eol        (fill_eol),
                .bottom     (fill_bottom),
                .odd_column (odd_column)
            );

            vidscale_fill_beat #(
                .PIXEL(PIXEL),
                .PPC  (PPC)
            ) filler (
                .even_pixel(fill_even),
                .odd_pixel (fill_odd),
                .odd_column(odd_column),
                .beat      (fill_data)
            );
        end else begin : no_cuts
            assign {finishing, fill_eol, fill_bottom, fill_data} = 0;

            wire unused = &{1'b0, height, cut, fill_even, fill_odd};
        end
    endgenerate

    // After a reset the datapath takes some clocks to empty, and what it offers then is stale.
    assign out_valid = finishing || (bypassing ? bypass_valid : result_valid && running);
    assign out_eol   = finishing ? fill_eol : bypassing ? bypass_eol : result_eol;

    wire out_bottom = finishing ? fill_bottom : bypassing ? bypass_bottom : result_bottom;
    wire [BEAT-1:0] data = finishing ? fill_data : bypassing ? bypass_data : result_data;
    wire leaves = out_valid && out_ready;

    assign last_leaves = leaves && out_eol && out_bottom;

    // The stages may leave anything in the chroma of a line that has none, and in the lanes past a
    // line's end. On the pins both are 0, but bypass passes the chroma that it was given.
    localparam [PIXEL-1:0] LUMA_ONLY = {PIXEL{1'b1}} >> (PIXEL / 2);
    localparam [15:0] LANE_MASK = PPC[15:0] - 1'b1;

    reg odd_line;
    reg [PPC-1:0] past_end;  // the lanes that a line's last beat leaves empty
    wire no_chroma = HALF_HEIGHT != 0 && odd_line && (finishing || !bypassing);
    wire [15:0] last_lane = (width - 1'b1) & LANE_MASK;

    genvar l;
    generate
        for (l = 0; l < PPC; l = l + 1) begin : lane
            wire empty = l > 0 && out_eol && past_end[l];
            wire [PIXEL-1:0] used = empty ? {PIXEL{1'b0}} : no_chroma ? LUMA_ONLY : {PIXEL{1'b1}};

            assign out_data[l*PIXEL+:PIXEL] = data[l*PIXEL+:PIXEL] & used;
        end
    endgenerate

    always @(posedge clk) begin
        if (start) past_end <= ({PPC{1'b1}} << 1) << last_lane;
        if (leaves) begin
            out_sof <= out_eol && out_bottom;
            out_sol <= out_eol;
        end
        if (leaves && out_eol) odd_line <= !odd_line;
        if (!running) odd_line <= 1'b0;
        frame_done <= last_leaves;
        if (rst) begin
            out_sof <= 1'b1;
            out_sol <= 1'b1;
            frame_done <= 1'b0;
        end
    end
endmodule

`default_nettype wire
