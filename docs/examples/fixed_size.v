// A scaler for one pair of sizes, on AXI4-Stream. Every setting is a constant, so it needs no CPU,
// and synthesis drops the crop, the tiles and the bypass.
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
    /* verilator lint_off PINCONNECTEMPTY */
    vidscale_axis #(
        .LINE_WIDTH({16'd0, OUT_WIDTH}), .KERNEL("lanczos2"), .TAPS(5), .PHASES(16), .ANTIALIAS(0)
    ) scaler (
        .aclk(clk), .aresetn(resetn),
        .s_axis_video_tdata(in_pixel), .s_axis_video_tvalid(in_valid),
        .s_axis_video_tready(in_ready),
        .s_axis_video_tuser(in_frame_start), .s_axis_video_tlast(in_line_end),
        .m_axis_video_tdata(out_pixel), .m_axis_video_tvalid(out_valid),
        .m_axis_video_tready(out_ready),
        .m_axis_video_tuser(out_frame_start), .m_axis_video_tlast(out_line_end),
        .in_width(IN_WIDTH), .in_height(IN_HEIGHT), .out_width(OUT_WIDTH), .out_height(OUT_HEIGHT),
        .bypass(1'b0), .crop_x(16'd0), .crop_y(16'd0), .crop_width(16'd0), .crop_height(16'd0),
        .whole_in_width(16'd0), .whole_in_height(16'd0),
        .whole_out_width(16'd0), .whole_out_height(16'd0),
        .tile_in_x(16'd0), .tile_in_y(16'd0), .tile_out_x(16'd0), .tile_out_y(16'd0),
        .coeff_select(4'd0), .coeff_valid(1'b0), .coeff_first(1'b0), .coeff_set(4'd0),
        .coeff_data(20'd0), .coeff_ready(), .coeff_loaded(), .coeff_busy(),
        .busy(), .frame_done(), .error_early_eol(), .error_late_eol(), .error_early_sof(),
        .error_late_sof(), .error_settings(), .error_coeffs(), .error_overscan()
    );
    /* verilator lint_on PINCONNECTEMPTY */
endmodule

`default_nettype wire
