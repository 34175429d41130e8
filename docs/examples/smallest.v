// The smallest instantiation: xy_scaler with no parameter set. It scales 8-bit RGB of any size to
// lines of up to 1024 pixels, and each frame may have its own sizes.
`default_nettype none

module smallest (
    input  wire        clk, resetn,
    input  wire [15:0] in_width, in_height, out_width, out_height,
    input  wire [23:0] in_pixel,
    input  wire        in_valid, in_frame_start, in_line_start,
    output wire        in_ready,
    output wire [23:0] out_pixel,
    output wire        out_valid, out_frame_start, out_line_start,
    input  wire        out_ready
);
    xy_scaler scaler (
        .clk(clk), .reset(resetn), .bypass_en(1'b0),
        .scale_pitch_x(24'd0), .scale_pitch_y(24'd0),  // 0 asks for the exact ratio of the sizes
        .input_ppl(in_width), .input_lpf(in_height),
        .output_ppl(out_width), .output_lpf(out_height),
        .pixin(in_pixel), .pixin_val(in_valid), .pixin_rdy(in_ready),
        .pixin_vsync(in_frame_start), .pixin_hsync(in_line_start),
        .pixout(out_pixel), .pixout_val(out_valid), .pixout_rdy(out_ready),
        .pixout_vsync(out_frame_start), .pixout_hsync(out_line_start)
    );
endmodule

`default_nettype wire
