// xy_scaler as a user wires it for grey: two channels tied to zero and left unread.
`default_nettype none

module xy_scaler_grey (
    input  wire         clk,
    input  wire         reset,
    input  wire [112:0] settings,
    input  wire [ 10:0] in,         // valid, vsync, hsync, pixel
    output wire         in_ready,
    output wire [ 10:0] out,
    input  wire         out_ready
);
    wire [15:0] unused_channels;

    xy_scaler scaler (
        .clk          (clk),
        .reset        (reset),
        .bypass_en    (settings[112]),
        .scale_pitch_x(settings[111:88]),
        .scale_pitch_y(settings[87:64]),
        .input_ppl    (settings[63:48]),
        .input_lpf    (settings[47:32]),
        .output_ppl   (settings[31:16]),
        .output_lpf   (settings[15:0]),
        .pixin        ({16'd0, in[7:0]}),
        .pixin_vsync  (in[9]),
        .pixin_hsync  (in[8]),
        .pixin_val    (in[10]),
        .pixin_rdy    (in_ready),
        .pixout       ({unused_channels, out[7:0]}),
        .pixout_vsync (out[9]),
        .pixout_hsync (out[8]),
        .pixout_val   (out[10]),
        .pixout_rdy   (out_ready)
    );
endmodule

`default_nettype wire
