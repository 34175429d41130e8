// The chain of stages that a frame's pixels go through:
//
//     in - crop - input stages - scale - output stages - canvas - out
//
// Every link is a stream of well-formed frames, marked by `eol` and `bottom`. A place in the chain
// that has no stage is plain wires, and a new stage takes the place of those wires. Here it lies
// before the core sees a frame's last beat leave, so `busy` and `frame_done` wait for it too.
// tb_c/model/polyphase.c has the same chain.
//
// Reset ends a frame. The settings are read from a clock before it falls until `prepared`, and the
// stages around the scalers stay in reset until then. vidscale_core describes the parameters.
`default_nettype none

module vidscale_datapath #(
    parameter            CHANNELS       = 3,
    parameter            HALF_WIDTH     = 0,
    parameter            HALF_HEIGHT    = 0,
    parameter            COSITED_X      = 0,
    parameter            COSITED_Y      = 0,
    parameter            DATA_WIDTH     = 8,
    parameter            PPC            = 1,
    parameter            CROP           = 0,
    parameter            TILES          = 0,
    parameter            FIXED_X_IN     = 0,
    parameter            FIXED_X_OUT    = 0,
    parameter            FIXED_Y_IN     = 0,
    parameter            FIXED_Y_OUT    = 0,
    parameter            PITCH_FRACTION = 0,
    parameter            ENGINES        = CHANNELS,
    parameter            LINE_WIDTH     = 1024,
    parameter            TAPS           = 5,
    parameter            V_TAPS         = TAPS,
    parameter            PHASES         = 16,
    parameter            V_PHASES       = PHASES,
    parameter [8*16-1:0] KERNEL         = "lanczos2",
    parameter            ANTIALIAS      = 0,
    parameter            USE_DSP        = 0,
    parameter            COEFFS         = "",
    parameter            V_COEFFS       = "",
    parameter            COEFF_SETS     = 0,
    parameter            LEAN           = 0,
    parameter            VERTICAL_FIRST = 0,
    parameter            FRAME_X_BITS   = 16,  // hold the size of any frame in
    parameter            FRAME_Y_BITS   = 16,
    // Derived: the bits of a beat on the pins.
    parameter            PIN_BEAT       = PPC * CHANNELS * DATA_WIDTH
) (
    input  wire                clk,
    input  wire                rst,
    output wire                prepared,
    // The frame's settings, from vidscale_axis_settings and vidscale_admit.
    input  wire [        15:0] x_crop_origin,
    input  wire [        15:0] y_crop_origin,
    input  wire [        15:0] x_size_in,
    input  wire [        15:0] x_size_out,
    input  wire [        15:0] x_whole_in,
    input  wire [        15:0] x_whole_out,
    input  wire [        15:0] x_origin_in,
    input  wire [        15:0] x_origin_out,
    input  wire [        23:0] x_pitch,
    input  wire [        15:0] y_size_in,
    input  wire [        15:0] y_size_out,
    input  wire [        15:0] y_whole_in,
    input  wire [        15:0] y_whole_out,
    input  wire [        15:0] y_origin_in,
    input  wire [        15:0] y_origin_out,
    input  wire [        23:0] y_pitch,
    input  wire                use_set,
    input  wire [         2:0] set_index,
    // From vidscale_loader.
    input  wire                load_valid,
    input  wire                load_down,
    input  wire                load_chroma,
    input  wire [         2:0] load_set,
    input  wire [         7:0] load_phase,
    input  wire [         3:0] load_tap,
    input  wire [        17:0] load_sum,
    // Pulses: that axis has run out of input, and repeats its last.
    output wire                x_repeated,
    output wire                y_repeated,
    // The streams.
    input  wire                in_valid,
    output wire                in_ready,
    input  wire [PIN_BEAT-1:0] in_data,
    input  wire                in_eol,
    input  wire                in_bottom,
    output wire                out_valid,
    input  wire                out_ready,
    output wire [PIN_BEAT-1:0] out_data,
    output wire                out_eol,
    output wire                out_bottom
);
    // The format that is filtered. The input stages make it from the pins' format, and the output
    // stages turn it back, so a stage that changes the depth or the channels says so here.
    localparam FILTER_CHANNELS = CHANNELS;
    localparam FILTER_BITS = DATA_WIDTH;
    localparam FILTER_BEAT = PPC * FILTER_CHANNELS * FILTER_BITS;

    wire stage_rst;

    vidscale_invert unprepared (
        .in (prepared),
        .out(stage_rst)
    );

    // Crop: the pins' format, from the frame's size to size_in.
    wire cropped_valid, cropped_ready, cropped_eol, cropped_bottom;
    wire [PIN_BEAT-1:0] cropped_data;

    generate
        if (CROP != 0) begin : windows
            vidscale_crop #(
                .PIXEL (CHANNELS * DATA_WIDTH),
                .PPC   (PPC),
                .X_BITS(FRAME_X_BITS),
                .Y_BITS(FRAME_Y_BITS)
            ) crop (
                .clk       (clk),
                .rst       (stage_rst),
                .x         (x_crop_origin),
                .y         (y_crop_origin),
                .width     (x_size_in),
                .height    (y_size_in),
                .in_valid  (in_valid),
                .in_ready  (in_ready),
                .in_data   (in_data),
                .in_eol    (in_eol),
                .out_valid (cropped_valid),
                .out_ready (cropped_ready),
                .out_data  (cropped_data),
                .out_eol   (cropped_eol),
                .out_bottom(cropped_bottom)
            );

            wire unused = in_bottom;  // the crop has a bottom line of its own
        end else begin : no_crop
            assign cropped_valid = in_valid;
            assign cropped_data = in_data;
            assign cropped_eol = in_eol;
            assign cropped_bottom = in_bottom;
            assign in_ready = cropped_ready;

            wire unused = &{1'b0, stage_rst, x_crop_origin, y_crop_origin};
        end
    endgenerate

    // Input stages: from the pins' format to the filters', at size_in.
    wire unscaled_valid, unscaled_ready, unscaled_eol, unscaled_bottom;
    wire [FILTER_BEAT-1:0] unscaled_data;

    assign unscaled_valid = cropped_valid;
    assign unscaled_data = cropped_data;
    assign unscaled_eol = cropped_eol;
    assign unscaled_bottom = cropped_bottom;
    assign cropped_ready = unscaled_ready;

    // Scale: the filters' format, from size_in to size_out.
    wire scaled_valid, scaled_ready, scaled_eol, scaled_bottom;
    wire [FILTER_BEAT-1:0] scaled_data;

    vidscale_planes #(
        .CHANNELS      (FILTER_CHANNELS),
        .HALF_WIDTH    (HALF_WIDTH),
        .HALF_HEIGHT   (HALF_HEIGHT),
        .COSITED_X     (COSITED_X),
        .COSITED_Y     (COSITED_Y),
        .SAMPLE_BITS   (FILTER_BITS),
        .PPC           (PPC),
        .TILES         (TILES),
        .FIXED_X_IN    (FIXED_X_IN),
        .FIXED_X_OUT   (FIXED_X_OUT),
        .FIXED_Y_IN    (FIXED_Y_IN),
        .FIXED_Y_OUT   (FIXED_Y_OUT),
        .PITCH_FRACTION(PITCH_FRACTION),
        .SHARED        (ENGINES < CHANNELS ? 1 : 0),
        .LINE_WIDTH    (LINE_WIDTH),
        .TAPS          (TAPS),
        .V_TAPS        (V_TAPS),
        .PHASES        (PHASES),
        .V_PHASES      (V_PHASES),
        .KERNEL        (KERNEL),
        .ANTIALIAS     (ANTIALIAS),
        .USE_DSP       (USE_DSP),
        .COEFFS        (COEFFS),
        .V_COEFFS      (V_COEFFS),
        .COEFF_SETS    (COEFF_SETS),
        .LEAN          (LEAN),
        .VERTICAL_FIRST(VERTICAL_FIRST)
    ) planes (
        .clk         (clk),
        .rst         (rst),
        .prepared    (prepared),
        .x_size_in   (x_size_in),
        .x_size_out  (x_size_out),
        .x_whole_in  (x_whole_in),
        .x_whole_out (x_whole_out),
        .x_origin_in (x_origin_in),
        .x_origin_out(x_origin_out),
        .x_pitch     (x_pitch),
        .y_size_in   (y_size_in),
        .y_size_out  (y_size_out),
        .y_whole_in  (y_whole_in),
        .y_whole_out (y_whole_out),
        .y_origin_in (y_origin_in),
        .y_origin_out(y_origin_out),
        .y_pitch     (y_pitch),
        .use_set     (use_set),
        .set_index   (set_index),
        .load_valid  (load_valid),
        .load_down   (load_down),
        .load_chroma (load_chroma),
        .load_set    (load_set),
        .load_phase  (load_phase),
        .load_tap    (load_tap),
        .load_sum    (load_sum),
        .x_repeated  (x_repeated),
        .y_repeated  (y_repeated),
        .in_valid    (unscaled_valid),
        .in_ready    (unscaled_ready),
        .in_data     (unscaled_data),
        .in_eol      (unscaled_eol),
        .in_bottom   (unscaled_bottom),
        .out_valid   (scaled_valid),
        .out_ready   (scaled_ready),
        .out_data    (scaled_data),
        .out_eol     (scaled_eol),
        .out_bottom  (scaled_bottom)
    );

    // Output stages: from the filters' format to the pins', at size_out.
    wire picture_valid, picture_ready, picture_eol, picture_bottom;
    wire [PIN_BEAT-1:0] picture_data;

    assign picture_valid = scaled_valid;
    assign picture_data = scaled_data;
    assign picture_eol = scaled_eol;
    assign picture_bottom = scaled_bottom;
    assign scaled_ready = picture_ready;

    // Canvas: the pins' format, from the picture to the output frame, which the picture fills.
    assign out_valid = picture_valid;
    assign out_data = picture_data;
    assign out_eol = picture_eol;
    assign out_bottom = picture_bottom;
    assign picture_ready = out_ready;
endmodule

`default_nettype wire
