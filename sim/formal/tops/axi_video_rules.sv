// What a top with AXI4-Stream video owes at those pins: frame_rules, silence in reset, and each beat
// passed to or from the core as it is. A pixel is one sample of 2 bits, in a byte.
`default_nettype none

module axi_video_rules #(
    parameter BITS = `SIZE_BITS
) (
    input wire        clk,
    input wire        rst,
    input wire        bypass,
    input wire [15:0] in_width,
    input wire [15:0] in_height,
    input wire [15:0] out_width,
    input wire [15:0] out_height,
    input wire        open,                 // the input may be taken
    input wire [ 7:0] s_axis_video_tdata,
    input wire        s_axis_video_tvalid,
    input wire        s_axis_video_tready,
    input wire        s_axis_video_tuser,
    input wire        s_axis_video_tlast,
    input wire [ 7:0] m_axis_video_tdata,
    input wire        m_axis_video_tvalid,
    input wire        m_axis_video_tready,
    input wire        m_axis_video_tuser,
    input wire        m_axis_video_tlast,
    input wire [ 9:0] core                  // the stand-in's `streams`
);
    wire core_rst, unbound, at_work, inner_beat, core_sol, core_eol;
    wire [1:0] core_in, core_out;
    wire enters = s_axis_video_tvalid && s_axis_video_tready;
    reg line_starts = 1'b1;

    assign {core_rst, unbound, at_work, inner_beat, core_sol, core_eol, core_in, core_out} = core;

    frame_rules #(
        .MARKS(3'b101)
    ) rules (
        .rst       (rst || unbound),
        .in_width  (in_width[BITS-1:0]),
        .in_height (in_height[BITS-1:0]),
        .out_width (out_width[BITS-1:0]),
        .out_height(out_height[BITS-1:0]),
        .in_valid  (s_axis_video_tvalid && open),
        .in_ready  (s_axis_video_tready),
        .in_sof    (s_axis_video_tuser),
        .out_valid (m_axis_video_tvalid),
        .out_ready (m_axis_video_tready),
        .out_marks ({m_axis_video_tuser, 1'b0, m_axis_video_tlast}),
        .possible  (),
        .owes      (),
        .ends      (),
        .*
    );

    always @(posedge clk) line_starts <= rst || (enters ? s_axis_video_tlast : line_starts);

    always @* begin
        assert (core_rst == rst);
        if (rst) assert (!m_axis_video_tvalid);
        if (rst || !open) assert (!s_axis_video_tready);
        if (enters) assert ({core_sol, core_eol} == {line_starts, s_axis_video_tlast});
        if (enters) assert (core_in == s_axis_video_tdata[1:0]);
        assert (m_axis_video_tdata == {6'd0, core_out});
    end
endmodule

`default_nettype wire
