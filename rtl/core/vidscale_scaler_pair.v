// The x scaler and the y scaler of each plane. This module alone decides their order, and what the
// samples between them look like. The y scaler keeps lines as wide as those that reach it:
//
//     VERTICAL_FIRST = 0:  in - x - y - out    LINE_WIDTH bounds x_size_out
//     VERTICAL_FIRST = 1:  in - y - x - out    LINE_WIDTH bounds x_size_in
//
// Reset ends a frame; the settings are read from a clock before it falls until `prepared`.
// vidscale_core describes the other parameters.
`default_nettype none

module vidscale_scaler_pair #(
    parameter            PLANES         = 1,  // 2 is luma, then subsampled chroma
    parameter            SHARED         = 0,  // one engine serves both planes
    parameter            CHANNELS       = 3,  // samples that a pixel has in each plane
    parameter            HALF_HEIGHT    = 0,
    parameter            COSITED_X      = 0,
    parameter            COSITED_Y      = 0,
    parameter            SAMPLE_BITS    = 8,  // in and out: unsigned, with no fraction
    parameter            PPC            = 1,
    parameter            TILES          = 0,
    parameter            FIXED_X_IN     = 0,
    parameter            FIXED_X_OUT    = 0,
    parameter            FIXED_Y_IN     = 0,
    parameter            FIXED_Y_OUT    = 0,
    parameter            PITCH_FRACTION = 12,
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
    // Derived: the bits of one plane's beat.
    parameter            BEAT           = PPC * CHANNELS * SAMPLE_BITS
) (
    input  wire                   clk,
    input  wire                   rst,
    output wire                   prepared,
    // The frame's settings, from vidscale_axis_settings and vidscale_admit.
    input  wire [           15:0] x_size_in,
    input  wire [           15:0] x_size_out,
    input  wire [           15:0] x_whole_in,
    input  wire [           15:0] x_whole_out,
    input  wire [           15:0] x_origin_in,
    input  wire [           15:0] x_origin_out,
    input  wire [           23:0] x_pitch,
    input  wire [           15:0] y_size_in,
    input  wire [           15:0] y_size_out,
    input  wire [           15:0] y_whole_in,
    input  wire [           15:0] y_whole_out,
    input  wire [           15:0] y_origin_in,
    input  wire [           15:0] y_origin_out,
    input  wire [           23:0] y_pitch,
    input  wire                   use_set,
    input  wire [            2:0] set_index,
    // From vidscale_loader.
    input  wire                   load_valid,
    input  wire                   load_down,
    input  wire                   load_chroma,
    input  wire [            2:0] load_set,
    input  wire [            7:0] load_phase,
    input  wire [            3:0] load_tap,
    input  wire [           17:0] load_sum,
    // Pulses: that axis has run out of input, and repeats its last.
    output wire                   x_repeated,
    output wire                   y_repeated,
    // One stream in and one out for each plane, luma lowest.
    input  wire [     PLANES-1:0] in_valid,
    output wire [     PLANES-1:0] in_ready,
    input  wire [PLANES*BEAT-1:0] in_data,
    input  wire [     PLANES-1:0] in_eol,
    input  wire [     PLANES-1:0] in_bottom,
    output wire [     PLANES-1:0] out_valid,
    input  wire [     PLANES-1:0] out_ready,
    output wire [PLANES*BEAT-1:0] out_data,
    output wire [     PLANES-1:0] out_eol,
    output wire [     PLANES-1:0] out_bottom
);
    localparam LUMA = 0, CHROMA = 1;
    localparam SERVED = SHARED != 0 ? 2 : 1;  // planes in an engine
    localparam ENGINE_COUNT = PLANES / SERVED;
    localparam SAMPLES = PPC * CHANNELS;  // in a plane's beat
    localparam COLUMNS = (LINE_WIDTH + PPC - 1) / PPC;  // beats in the y scaler's longest line
    localparam X_SECOND = VERTICAL_FIRST != 0 ? 1 : 0;
    localparam Y_SECOND = 1 - X_SECOND;
    // Bits that x_size_out can have.
    localparam X_OUT_WIDTH = X_SECOND != 0 || LINE_WIDTH > 65535 ? 16 : $clog2(LINE_WIDTH + 1);

    // The samples between the axes. With ANTIALIAS they keep two bits of fraction and the first
    // filter's overshoot, for which a sign and one more bit give -2 to 2 times full scale.
    // Without it, or with LEAN, they are rounded and clipped to plain samples, which keeps the line
    // RAMs narrow.
    localparam MIDDLE_SIGNED = ANTIALIAS != 0 && LEAN == 0 ? 1 : 0;
    localparam MIDDLE_EXTRA_BITS = 2 * MIDDLE_SIGNED;  // above those of a plain sample
    localparam MIDDLE_FRAC_BITS = 2 * MIDDLE_SIGNED;
    localparam MIDDLE = SAMPLES * (MIDDLE_EXTRA_BITS + SAMPLE_BITS + MIDDLE_FRAC_BITS);

    // Bits of a beat. The first scaler gives the middle format, and the second takes it.
    localparam X_IN = X_SECOND != 0 ? MIDDLE : BEAT;
    localparam X_OUT = Y_SECOND != 0 ? MIDDLE : BEAT;
    localparam Y_IN = X_OUT;
    localparam Y_OUT = X_IN;

    // The streams of the x scaler and of the y scaler. `down` is the y scaler together with the
    // buffers that 4:2:0 puts around it.
    wire [PLANES-1:0] x_in_valid, x_in_ready, x_in_eol, x_in_bottom;
    wire [PLANES-1:0] x_out_valid, x_out_ready, x_out_eol, x_out_bottom;
    wire [PLANES-1:0] y_in_valid, y_in_ready, y_in_eol, y_in_bottom;
    wire [PLANES-1:0] y_out_valid, y_out_ready, y_out_eol, y_out_bottom;
    wire [PLANES-1:0] down_in_valid, down_in_ready, down_in_eol, down_in_bottom;
    wire [PLANES-1:0] down_out_valid, down_out_ready, down_out_eol, down_out_bottom;
    wire [PLANES*X_IN-1:0] x_in_data;
    wire [PLANES*X_OUT-1:0] x_out_data;
    wire [PLANES*Y_IN-1:0] y_in_data, down_in_data;
    wire [PLANES*Y_OUT-1:0] y_out_data, down_out_data;
    wire [ENGINE_COUNT-1:0] x_prepared, y_prepared, x_repeats, y_repeats, x_reduces, y_reduces;

    assign prepared   = &{x_prepared, y_prepared};
    assign x_repeated = |x_repeats;
    assign y_repeated = |y_repeats;

    genvar e;
    generate
        for (e = 0; e < ENGINE_COUNT; e = e + 1) begin : engine
            localparam HAS_CHROMA = PLANES == 2 && e == ENGINE_COUNT - 1 ? 1 : 0;
            // Across, a beat of chroma is PPC / 2 places, each with a Cb and a Cr.
            localparam LANES = HAS_CHROMA != 0 && PPC > 1 ? PPC / 2 : PPC;

            vidscale_resampler #(
                .PLANES        (SERVED),
                .CHROMA        (HAS_CHROMA),
                .HALVED        (HAS_CHROMA),
                .COSITED       (HAS_CHROMA * COSITED_X),
                .LANES         (LANES),
                .CHANNELS      (SAMPLES / LANES),
                .IN_INT_BITS   (SAMPLE_BITS + X_SECOND * MIDDLE_EXTRA_BITS),
                .IN_FRAC_BITS  (X_SECOND * MIDDLE_FRAC_BITS),
                .IN_SIGNED     (X_SECOND * MIDDLE_SIGNED),
                .IN_HAS_ROOM   (X_SECOND == 0 || V_COEFFS == "" ? 1 : 0),
                .OUT_INT_BITS  (SAMPLE_BITS + Y_SECOND * MIDDLE_EXTRA_BITS),
                .OUT_FRAC_BITS (Y_SECOND * MIDDLE_FRAC_BITS),
                .OUT_SIGNED    (Y_SECOND * MIDDLE_SIGNED),
                .OUT_WIDTH     (X_OUT_WIDTH),
                .PITCH_FRACTION(PITCH_FRACTION),
                .TILES         (TILES),
                .FIXED_IN      (FIXED_X_IN),
                .FIXED_OUT     (FIXED_X_OUT),
                .TAPS          (TAPS),
                .PHASES        (PHASES),
                .KERNEL        (KERNEL),
                .COEFFS        (COEFFS),
                .SETS          (COEFF_SETS),
                .ANTIALIAS     (ANTIALIAS),
                .USE_DSP       (USE_DSP),
                .LEAN          (LEAN)
            ) x_scaler (
                .clk        (clk),
                .rst        (rst),
                .prepared   (x_prepared[e]),
                .size_in    (x_size_in),
                .size_out   (x_size_out),
                .whole_in   (x_whole_in),
                .whole_out  (x_whole_out),
                .origin_in  (x_origin_in),
                .origin_out (x_origin_out),
                .pitch      (x_pitch),
                .line_width (16'd0),
                .use_set    (use_set),
                .set_index  (set_index),
                .load_valid (load_valid),
                .load_down  (load_down),
                .load_chroma(load_chroma),
                .load_set   (load_set),
                .load_phase (load_phase),
                .load_tap   (load_tap),
                .load_sum   (load_sum),
                .reduces    (x_reduces[e]),
                .repeated   (x_repeats[e]),
                .in_valid   (x_in_valid[e+:SERVED]),
                .in_ready   (x_in_ready[e+:SERVED]),
                .in_data    (x_in_data[e*X_IN+:SERVED*X_IN]),
                .in_eol     (x_in_eol[e+:SERVED]),
                .in_bottom  (x_in_bottom[e+:SERVED]),
                .out_valid  (x_out_valid[e+:SERVED]),
                .out_ready  (x_out_ready[e+:SERVED]),
                .out_data   (x_out_data[e*X_OUT+:SERVED*X_OUT]),
                .out_eol    (x_out_eol[e+:SERVED]),
                .out_bottom (x_out_bottom[e+:SERVED])
            );

            // Every sample of a beat makes the same move down, so they are all channels of one
            // lane.
            vidscale_resampler #(
                .PLANES        (SERVED),
                .CHROMA        (HAS_CHROMA),
                .HALVED        (HAS_CHROMA * HALF_HEIGHT),
                .COSITED       (HAS_CHROMA * COSITED_Y),
                .CHANNELS      (SAMPLES),
                .COLUMNS       (COLUMNS),
                .PPC           (PPC),
                .IN_INT_BITS   (SAMPLE_BITS + Y_SECOND * MIDDLE_EXTRA_BITS),
                .IN_FRAC_BITS  (Y_SECOND * MIDDLE_FRAC_BITS),
                .IN_SIGNED     (Y_SECOND * MIDDLE_SIGNED),
                .IN_HAS_ROOM   (Y_SECOND == 0 || COEFFS == "" ? 1 : 0),
                .OUT_INT_BITS  (SAMPLE_BITS + X_SECOND * MIDDLE_EXTRA_BITS),
                .OUT_FRAC_BITS (X_SECOND * MIDDLE_FRAC_BITS),
                .OUT_SIGNED    (X_SECOND * MIDDLE_SIGNED),
                .PITCH_FRACTION(PITCH_FRACTION),
                .TILES         (TILES),
                .FIXED_IN      (FIXED_Y_IN),
                .FIXED_OUT     (FIXED_Y_OUT),
                .TAPS          (V_TAPS),
                .PHASES        (V_PHASES),
                .KERNEL        (KERNEL),
                .COEFFS        (V_COEFFS),
                .SETS          (COEFF_SETS),
                .ANTIALIAS     (ANTIALIAS),
                .USE_DSP       (USE_DSP),
                .LEAN          (LEAN)
            ) y_scaler (
                .clk        (clk),
                .rst        (rst),
                .prepared   (y_prepared[e]),
                .size_in    (y_size_in),
                .size_out   (y_size_out),
                .whole_in   (y_whole_in),
                .whole_out  (y_whole_out),
                .origin_in  (y_origin_in),
                .origin_out (y_origin_out),
                .pitch      (y_pitch),
                .line_width (X_SECOND != 0 ? x_size_in : x_size_out),
                .use_set    (use_set),
                .set_index  (set_index),
                .load_valid (load_valid),
                .load_down  (load_down),
                .load_chroma(load_chroma),
                .load_set   (load_set),
                .load_phase (load_phase),
                .load_tap   (load_tap),
                .load_sum   (load_sum),
                .reduces    (y_reduces[e]),
                .repeated   (y_repeats[e]),
                .in_valid   (y_in_valid[e+:SERVED]),
                .in_ready   (y_in_ready[e+:SERVED]),
                .in_data    (y_in_data[e*Y_IN+:SERVED*Y_IN]),
                .in_eol     (y_in_eol[e+:SERVED]),
                .in_bottom  (y_in_bottom[e+:SERVED]),
                .out_valid  (y_out_valid[e+:SERVED]),
                .out_ready  (y_out_ready[e+:SERVED]),
                .out_data   (y_out_data[e*Y_OUT+:SERVED*Y_OUT]),
                .out_eol    (y_out_eol[e+:SERVED]),
                .out_bottom (y_out_bottom[e+:SERVED])
            );
        end

        if (VERTICAL_FIRST == 0) begin : x_then_y
            assign x_in_valid = in_valid;
            assign x_in_data = in_data;
            assign x_in_eol = in_eol;
            assign x_in_bottom = in_bottom;
            assign in_ready = x_in_ready;

            assign down_in_valid = x_out_valid;
            assign down_in_data = x_out_data;
            assign down_in_eol = x_out_eol;
            assign down_in_bottom = x_out_bottom;
            assign x_out_ready = down_in_ready;

            assign out_valid = down_out_valid;
            assign out_data = down_out_data;
            assign out_eol = down_out_eol;
            assign out_bottom = down_out_bottom;
            assign down_out_ready = out_ready;
        end else begin : y_then_x
            assign down_in_valid = in_valid;
            assign down_in_data = in_data;
            assign down_in_eol = in_eol;
            assign down_in_bottom = in_bottom;
            assign in_ready = down_in_ready;

            assign x_in_valid = down_out_valid;
            assign x_in_data = down_out_data;
            assign x_in_eol = down_out_eol;
            assign x_in_bottom = down_out_bottom;
            assign down_out_ready = x_in_ready;

            assign out_valid = x_out_valid;
            assign out_data = x_out_data;
            assign out_eol = x_out_eol;
            assign out_bottom = x_out_bottom;
            assign x_out_ready = out_ready;
        end

        if (HALF_HEIGHT == 0) begin : in_step
            assign y_in_valid = down_in_valid;
            assign y_in_data = down_in_data;
            assign y_in_eol = down_in_eol;
            assign y_in_bottom = down_in_bottom;
            assign down_in_ready = y_in_ready;

            assign down_out_valid = y_out_valid;
            assign down_out_data = y_out_data;
            assign down_out_eol = y_out_eol;
            assign down_out_bottom = y_out_bottom;
            assign y_out_ready = down_out_ready;
        end else begin : skewed
            // In 4:2:0 the planes run apart by some lines, and the merge would deadlock if nothing
            // held them. Luma may be several lines early.
            vidscale_chroma_skew #(
                .BEFORE_BITS(Y_IN),
                .AFTER_BITS (Y_OUT),
                .COLUMNS    (COLUMNS),
                .TAPS       (V_TAPS)
            ) skew (
                .clk          (clk),
                .rst          (!prepared),
                .reduces      (y_reduces[LUMA]),
                .in_valid     (down_in_valid[LUMA]),
                .in_ready     (down_in_ready[LUMA]),
                .in_data      (down_in_data[LUMA*Y_IN+:Y_IN]),
                .in_eol       (down_in_eol[LUMA]),
                .in_bottom    (down_in_bottom[LUMA]),
                .to_y_valid   (y_in_valid[LUMA]),
                .to_y_ready   (y_in_ready[LUMA]),
                .to_y_data    (y_in_data[LUMA*Y_IN+:Y_IN]),
                .to_y_eol     (y_in_eol[LUMA]),
                .to_y_bottom  (y_in_bottom[LUMA]),
                .from_y_valid (y_out_valid[LUMA]),
                .from_y_ready (y_out_ready[LUMA]),
                .from_y_data  (y_out_data[LUMA*Y_OUT+:Y_OUT]),
                .from_y_eol   (y_out_eol[LUMA]),
                .from_y_bottom(y_out_bottom[LUMA]),
                .out_valid    (down_out_valid[LUMA]),
                .out_ready    (down_out_ready[LUMA]),
                .out_data     (down_out_data[LUMA*Y_OUT+:Y_OUT]),
                .out_eol      (down_out_eol[LUMA]),
                .out_bottom   (down_out_bottom[LUMA])
            );

            // Chroma can be up to a line early.
            wire [Y_IN-1:0] early_data = down_in_data[CHROMA*Y_IN+:Y_IN];
            wire [Y_IN-1:0] held_data;

            vidscale_buffer #(
                .WIDTH(2 + Y_IN),
                .DEPTH(2 * COLUMNS)
            ) chroma_lines (
                .clk      (clk),
                .rst      (!prepared),
                .in_valid (down_in_valid[CHROMA]),
                .in_ready (down_in_ready[CHROMA]),
                .in_data  ({down_in_eol[CHROMA], down_in_bottom[CHROMA], early_data}),
                .out_valid(y_in_valid[CHROMA]),
                .out_ready(y_in_ready[CHROMA]),
                .out_data ({y_in_eol[CHROMA], y_in_bottom[CHROMA], held_data})
            );

            assign y_in_data[CHROMA*Y_IN+:Y_IN] = held_data;

            assign down_out_valid[CHROMA] = y_out_valid[CHROMA];
            assign down_out_data[CHROMA*Y_OUT+:Y_OUT] = y_out_data[CHROMA*Y_OUT+:Y_OUT];
            assign down_out_eol[CHROMA] = y_out_eol[CHROMA];
            assign down_out_bottom[CHROMA] = y_out_bottom[CHROMA];
            assign y_out_ready[CHROMA] = down_out_ready[CHROMA];
        end
    endgenerate

    wire unused = &{1'b0, x_reduces, y_reduces};
endmodule

`default_nettype wire
