// A scaler for one pair of sizes, on AXI4-Stream. It needs no CPU, and vidscale_fixed chooses the
// filter's length, the RAMs and the order of the axes from the sizes.
`default_nettype none

module fixed_size #(
    parameter [15:0] IN_WIDTH  = 1280, IN_HEIGHT  = 720,
    parameter [15:0] OUT_WIDTH = 1920, OUT_HEIGHT = 1080
) (
    input  wire        clk, resetn,
    input  wire [23:0] in_pixel,
    input  wire        in_valid, in_frame_start, in_line_end,
    output wire        in_ready,
    output wire [23:0] out_pixel,
    output wire        out_valid, out_frame_start, out_line_end,
    input  wire        out_ready
);
    wire unused_error;  // the scaler repairs a bad line or frame even if nothing reads this

    vidscale_fixed #(
        .IN_WIDTH(IN_WIDTH), .IN_HEIGHT(IN_HEIGHT), .OUT_WIDTH(OUT_WIDTH), .OUT_HEIGHT(OUT_HEIGHT)
    ) scaler (
        .aclk(clk), .aresetn(resetn),
        .s_axis_video_tdata(in_pixel), .s_axis_video_tvalid(in_valid),
        .s_axis_video_tready(in_ready),
        .s_axis_video_tuser(in_frame_start), .s_axis_video_tlast(in_line_end),
        .m_axis_video_tdata(out_pixel), .m_axis_video_tvalid(out_valid),
        .m_axis_video_tready(out_ready),
        .m_axis_video_tuser(out_frame_start), .m_axis_video_tlast(out_line_end),
        .error(unused_error)
    );
endmodule

`default_nettype wire
