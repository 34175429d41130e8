// The polyphase scaler behind the tops: frame control around vidscale_datapath, which alone touches
// pixel values. docs/architecture.md draws it, and docs/glossary.md defines its modules' words.
//
// The settings are taken with a frame's first beat. A frame starts from a cleared datapath, once
// the frame before has left. The stream's outputs are registers or gates of registers.
// Reset, one clock or more, abandons all inside.
`default_nettype none

module vidscale_core #(
    // The format of the input.
    parameter            CHANNELS         = 3,  // samples in a pixel
    parameter            HALF_WIDTH       = 0,  // the second of two is Cb and Cr in turn
    parameter            HALF_HEIGHT      = 0,  // and is there on even lines only
    parameter            COSITED_X        = 0,  // such chroma lies on the even luma samples
    parameter            COSITED_Y        = 0,
    parameter            RGB              = 1,  // and not YCbCr or grey; a fourth channel is alpha
    parameter            PACKED           = 0,  // RGB565
    // That of the output, likewise. If they differ, a frame that asks for bypass is refused.
    parameter            OUT_CHANNELS     = CHANNELS,
    parameter            OUT_HALF_WIDTH   = HALF_WIDTH,
    parameter            OUT_HALF_HEIGHT  = HALF_HEIGHT,
    parameter            OUT_COSITED_X    = COSITED_X,
    parameter            OUT_COSITED_Y    = COSITED_Y,
    parameter            OUT_RGB          = RGB,
    parameter            OUT_PACKED       = PACKED,
    parameter            DATA_WIDTH       = 8,  // bits in a sample
    parameter            PPC              = 1,  // pixels in a beat
    // What is built. Tie the settings of a part that is left out low. With CROP but not TILES, a
    // frame that asks for a tile is refused.
    parameter            CROP             = 0,
    parameter            TILES            = 0,
    parameter            SUBPIXEL         = 0,
    parameter            INTERLACED       = 0,
    parameter            CANVAS           = 0,
    parameter [8*16-1:0] CLAMP            = "none",
    parameter            MATRIX_VARIES    = 0,  // 0: `matrix` and `full_range` are the next two
    parameter            MATRIX           = 0,
    parameter            FULL_RANGE       = 0,
    parameter            PITCH_FRACTION   = 0,  // bits of a pitch's fraction; 0 for no pitch
    parameter            CAN_ABORT        = 0,  // `abort_frame` counts; `timeout` replaces TIMEOUT
    // Where an axis always has the same size_in and size_out, they are given here too; else 0.
    parameter            FIXED_X_IN       = 0,
    parameter            FIXED_X_OUT      = 0,
    parameter            FIXED_Y_IN       = 0,
    parameter            FIXED_Y_OUT      = 0,
    // Likewise for the frames in and out. A build with any of these sizes has no bypass.
    parameter            FIXED_WIDTH      = 0,
    parameter            FIXED_HEIGHT     = 0,
    parameter            FIXED_OUT_WIDTH  = 0,
    parameter            FIXED_OUT_HEIGHT = 0,
    // From here on, as in vidscale_axis.
    parameter            ENGINES          = CHANNELS,
    parameter            LINE_WIDTH       = 1024,
    parameter            TAPS             = 5,
    parameter            V_TAPS           = TAPS,
    parameter            PHASES           = 16,
    parameter            V_PHASES         = PHASES,
    parameter [8*16-1:0] KERNEL           = "lanczos2",
    parameter            ANTIALIAS        = 0,
    parameter            USE_DSP          = 0,
    parameter            COEFFS           = "",
    parameter            V_COEFFS         = "",
    parameter            COEFF_SETS       = 0,
    parameter            TIMEOUT          = 0,
    parameter            LEAN             = 0,
    parameter            VERTICAL_FIRST   = 0,
    parameter            ANTIRING         = 0,
    parameter            LINEAR_LIGHT     = 0,
    parameter [8*16-1:0] ADAPTIVE         = "none",
    // Derived: the bits of a pixel on the pins.
    parameter            IN_PIXEL         = PACKED != 0 ? 16 : CHANNELS * DATA_WIDTH,
    parameter            OUT_PIXEL        = OUT_PACKED != 0 ? 16 : OUT_CHANNELS * DATA_WIDTH
) (
    input  wire                     clk,
    input  wire                     rst,
    // Settings. vidscale_axis describes all but a pitch: inputs per output, or 0 for the ratio
    // of the sizes.
    input  wire                     bypass,
    input  wire [             15:0] in_width,
    input  wire [             15:0] in_height,
    input  wire [             15:0] out_width,
    input  wire [             15:0] out_height,
    input  wire [             15:0] crop_x,
    input  wire [             15:0] crop_y,
    input  wire [             15:0] crop_width,
    input  wire [             15:0] crop_height,
    input  wire [             15:0] whole_in_width,
    input  wire [             15:0] whole_in_height,
    input  wire [             15:0] whole_out_width,
    input  wire [             15:0] whole_out_height,
    input  wire [             15:0] tile_in_x,
    input  wire [             15:0] tile_in_y,
    input  wire [             15:0] tile_out_x,
    input  wire [             15:0] tile_out_y,
    input  wire [             23:0] pitch_x,
    input  wire [             23:0] pitch_y,
    input  wire [              3:0] coeff_select,
    input  wire [              1:0] field,                     // see vidscale_input_offset
    // More settings, with the meanings that docs/registers.md gives their fields.
    input  wire [              7:0] crop_x_fraction,
    input  wire [              7:0] crop_y_fraction,
    input  wire [              7:0] crop_width_fraction,
    input  wire [              7:0] crop_height_fraction,
    input  wire [              7:0] whole_in_width_fraction,
    input  wire [              7:0] whole_in_height_fraction,
    input  wire [             15:0] window_x,
    input  wire [             15:0] window_y,
    input  wire [             15:0] window_width,
    input  wire [             15:0] window_height,
    input  wire [             15:0] background_y,
    input  wire [             15:0] background_cb,
    input  wire [             15:0] background_cr,
    input  wire                     blank,
    input  wire [              1:0] matrix,
    input  wire                     full_range,
    // Ending a frame early, as vidscale_watchdog describes it.
    input  wire                     abort_frame,
    input  wire [             31:0] timeout,
    output wire                     timed_out,
    // Loading a coefficient set, as in vidscale_axis.
    input  wire                     coeff_valid,
    output wire                     coeff_ready,
    input  wire                     coeff_first,
    input  wire [              3:0] coeff_set,
    input  wire [             19:0] coeff_data,
    output wire [              7:0] coeff_loaded,
    output wire [              7:0] coeff_busy,
    // The streams.
    input  wire                     in_valid,
    output wire                     in_ready,
    input  wire [ PPC*IN_PIXEL-1:0] in_data,
    input  wire                     in_sof,
    input  wire                     in_sol,
    input  wire                     in_eol,                    // may be tied low
    output wire                     out_valid,
    input  wire                     out_ready,
    output wire [PPC*OUT_PIXEL-1:0] out_data,
    output wire                     out_sof,
    output wire                     out_sol,
    output wire                     out_eol,
    // Status, as in vidscale_axis.
    output wire                     busy,
    output wire                     frame_done,
    output wire                     error_early_eol,
    output wire                     error_late_eol,
    output wire                     error_early_sof,
    output wire                     error_late_sof,
    output wire                     error_settings,
    output wire                     error_coeffs,
    output wire                     error_overscan
);
    // No width of 0 is passed on, as Verilator trips over one before it reports vidscale_limits.
    function integer two_up(input integer value);
        two_up = value < 2 ? 2 : value;
    endfunction

    // The bits of a counter for a size that is fixed, or 0 if it is not.
    function integer size_bits(input integer size);
        size_bits = size == 0 ? 16 : two_up($clog2(size + 1));
    endfunction

    localparam LANES = PPC < 1 ? 1 : PPC;
    localparam PIXEL_IN = PACKED != 0 ? 16 : CHANNELS * two_up(DATA_WIDTH);
    localparam PIXEL_OUT = OUT_PACKED != 0 ? 16 : OUT_CHANNELS * two_up(DATA_WIDTH);
    localparam HAS_MATRIX = RGB != OUT_RGB ? 1 : 0;
    localparam CONVERTS = HAS_MATRIX != 0 || CHANNELS != OUT_CHANNELS || PACKED != OUT_PACKED ||
        HALF_HEIGHT != OUT_HALF_HEIGHT ? 1 : 0;
    localparam ALL_RGB = RGB != 0 && OUT_RGB != 0 && CHANNELS == 3;
    localparam ALL_GREY = CHANNELS == 1 && OUT_CHANNELS == 1;
    localparam MAY_CUT = CAN_ABORT != 0 || TIMEOUT > 0 ? 1 : 0;

    vidscale_limits #(
        .DATA_WIDTH    (DATA_WIDTH),
        .LINE_WIDTH    (LINE_WIDTH),
        .TAPS          (TAPS),
        .V_TAPS        (V_TAPS),
        .PHASES        (PHASES),
        .V_PHASES      (V_PHASES),
        .KERNEL        (KERNEL),
        .ANTIALIAS     (ANTIALIAS),
        .USE_DSP       (USE_DSP),
        .CHANNELS      (CHANNELS),
        .HALF_WIDTH    (HALF_WIDTH),
        .ENGINES       (ENGINES),
        .PPC           (PPC),
        .COEFF_SETS    (COEFF_SETS),
        .TIMEOUT       (TIMEOUT),
        .LEAN          (LEAN),
        .VERTICAL_FIRST(VERTICAL_FIRST),
        .ANTIRING      (ANTIRING),
        .LINEAR_LIGHT  (LINEAR_LIGHT),
        .ADAPTIVE      (ADAPTIVE),
        .TILES         (TILES),
        .SUBPIXEL      (SUBPIXEL),
        .INTERLACED    (INTERLACED),
        .CANVAS        (CANVAS),
        .CLAMP         (CLAMP),
        .FULL_RANGE    (FULL_RANGE),
        .CONVERTS      (CONVERTS),
        .HAS_MATRIX    (HAS_MATRIX),
        .PACKED        (PACKED | OUT_PACKED),
        .PLAIN_LIGHT   (ALL_RGB || ALL_GREY ? 1 : 0),
        .X_HAS_TABLE   (COEFFS != "" || COEFF_SETS != 0 ? 1 : 0),
        .Y_HAS_TABLE   (V_COEFFS != "" || COEFF_SETS != 0 ? 1 : 0)
    ) limits ();

    // The life of a frame, as vidscale_admit tells it.
    wire pending, waiting, refuse, clearing, prepared, start, running, bypassing, last_leaves;
    wire next_up, cut, finishing;

    assign busy = pending || running;
    assign error_settings = refuse;

    // The settings. No beat follows a frame's first until they have been read.
    wire [15:0] x_frame_size, x_crop_origin, x_size_in, x_size_out;
    wire [15:0] x_whole_in, x_whole_out, x_origin_in, x_origin_out;
    wire [15:0] x_window_origin, x_canvas_size;
    wire [7:0] x_whole_in_fraction;
    wire [8:0] x_crop_offset;
    wire [23:0] x_pitch;
    wire x_checked, x_bad_input, x_bad_scaling, x_ends_early;

    vidscale_axis_settings #(
        .CROP      (CROP),
        .TILES     (TILES),
        .SUBPIXEL  (SUBPIXEL),
        .CANVAS    (CANVAS),
        .HALVED_IN (HALF_WIDTH),
        .HALVED_OUT(OUT_HALF_WIDTH),
        .MOST      (LINE_WIDTH),
        .MOST_IS_IN(VERTICAL_FIRST)
    ) x_settings (
        .clk                     (clk),
        .capture                 (!pending),
        .new_frame_size          (in_width),
        .new_canvas_size         (out_width),
        .new_window_origin       (window_x),
        .new_window_size         (window_width),
        .new_crop_origin         (crop_x),
        .new_crop_origin_fraction(crop_x_fraction),
        .new_crop_size           (crop_width),
        .new_crop_size_fraction  (crop_width_fraction),
        .new_whole_in            (whole_in_width),
        .new_whole_in_fraction   (whole_in_width_fraction),
        .new_whole_out           (whole_out_width),
        .new_origin_in           (tile_in_x),
        .new_origin_out          (tile_out_x),
        .new_pitch               (pitch_x),
        .frame_size              (x_frame_size),
        .crop_origin             (x_crop_origin),
        .crop_offset             (x_crop_offset),
        .size_in                 (x_size_in),
        .size_out                (x_size_out),
        .window_origin           (x_window_origin),
        .canvas_size             (x_canvas_size),
        .whole_in                (x_whole_in),
        .whole_in_fraction       (x_whole_in_fraction),
        .whole_out               (x_whole_out),
        .origin_in               (x_origin_in),
        .origin_out              (x_origin_out),
        .pitch                   (x_pitch),
        .checked                 (x_checked),
        .bad_input               (x_bad_input),
        .bad_scaling             (x_bad_scaling),
        .ends_early              (x_ends_early)
    );

    wire [15:0] y_frame_size, y_crop_origin, y_size_in, y_size_out;
    wire [15:0] y_whole_in, y_whole_out, y_origin_in, y_origin_out;
    wire [15:0] y_window_origin, y_canvas_size;
    wire [7:0] y_whole_in_fraction;
    wire [8:0] y_crop_offset;
    wire [23:0] y_pitch;
    wire y_checked, y_bad_input, y_bad_scaling, y_ends_early;

    vidscale_axis_settings #(
        .CROP      (CROP),
        .TILES     (TILES),
        .SUBPIXEL  (SUBPIXEL),
        .CANVAS    (CANVAS),
        .HALVED_IN (HALF_HEIGHT),
        .HALVED_OUT(OUT_HALF_HEIGHT),
        .MOST      (65535)
    ) y_settings (
        .clk                     (clk),
        .capture                 (!pending),
        .new_frame_size          (in_height),
        .new_canvas_size         (out_height),
        .new_window_origin       (window_y),
        .new_window_size         (window_height),
        .new_crop_origin         (crop_y),
        .new_crop_origin_fraction(crop_y_fraction),
        .new_crop_size           (crop_height),
        .new_crop_size_fraction  (crop_height_fraction),
        .new_whole_in            (whole_in_height),
        .new_whole_in_fraction   (whole_in_height_fraction),
        .new_whole_out           (whole_out_height),
        .new_origin_in           (tile_in_y),
        .new_origin_out          (tile_out_y),
        .new_pitch               (pitch_y),
        .frame_size              (y_frame_size),
        .crop_origin             (y_crop_origin),
        .crop_offset             (y_crop_offset),
        .size_in                 (y_size_in),
        .size_out                (y_size_out),
        .window_origin           (y_window_origin),
        .canvas_size             (y_canvas_size),
        .whole_in                (y_whole_in),
        .whole_in_fraction       (y_whole_in_fraction),
        .whole_out               (y_whole_out),
        .origin_in               (y_origin_in),
        .origin_out              (y_origin_out),
        .pitch                   (y_pitch),
        .checked                 (y_checked),
        .bad_input               (y_bad_input),
        .bad_scaling             (y_bad_scaling),
        .ends_early              (y_ends_early)
    );

    wire frame_blank, frame_full_range, bad_matrix;
    wire [1:0] frame_field, frame_matrix;
    wire [15:0] frame_y, frame_cb, frame_cr;
    wire [PIXEL_OUT-1:0] background_even, background_odd;

    vidscale_picture_settings #(
        .RGB       (OUT_RGB),
        .DATA_WIDTH(two_up(DATA_WIDTH)),
        .CANVAS    (CANVAS),
        .HAS_MATRIX(HAS_MATRIX)
    ) picture_settings (
        .clk              (clk),
        .capture          (!pending),
        .running          (running),
        .new_field        (field),
        .new_blank        (blank),
        .new_matrix       (matrix),
        .new_full_range   (full_range),
        .new_background_y (background_y),
        .new_background_cb(background_cb),
        .new_background_cr(background_cr),
        .field            (frame_field),
        .blank            (frame_blank),
        .bad_matrix       (bad_matrix),
        .matrix           (frame_matrix),
        .full_range       (frame_full_range),
        .background_y     (frame_y),
        .background_cb    (frame_cb),
        .background_cr    (frame_cr)
    );

    vidscale_background #(
        .CHANNELS  (OUT_CHANNELS),
        .RGB       (OUT_RGB),
        .PACKED    (OUT_PACKED),
        .CLAMP     (CLAMP),
        .DATA_WIDTH(two_up(DATA_WIDTH))
    ) background (
        .y         (frame_y),
        .cb        (frame_cb),
        .cr        (frame_cr),
        .even_pixel(background_even),
        .odd_pixel (background_odd)
    );

    wire use_set;
    wire [2:0] set_index;

    vidscale_admit #(
        .SETS      (COEFF_SETS),
        .MAY_BYPASS(1 - CONVERTS)
    ) admit (
        .clk        (clk),
        .rst        (rst),
        .arrives    (in_valid && in_ready && in_sof),
        .bypass     (bypass),
        .select     (coeff_select),
        .loaded_sets(coeff_loaded),
        .pending    (pending),
        .next_up    (next_up),
        .waiting    (waiting && x_checked && y_checked),
        .bad_input  (x_bad_input || y_bad_input),
        .bad_scaling(x_bad_scaling || y_bad_scaling || bad_matrix),
        .refuse     (refuse),
        .clearing   (clearing),
        .prepared   (prepared),
        .start      (start),
        .running    (running),
        .bypassing  (bypassing),
        .use_set    (use_set),
        .set_index  (set_index),
        .busy_sets  (coeff_busy),
        .set_missing(error_coeffs),
        .finishing  (finishing),
        .last_leaves(last_leaves)
    );

    wire load_valid, load_down, load_chroma;
    wire [2:0] load_set;
    wire [7:0] load_phase;
    wire [3:0] load_tap;
    wire [17:0] load_sum;

    vidscale_loader #(
        .SETS    (COEFF_SETS),
        .TAPS    (TAPS),
        .V_TAPS  (V_TAPS),
        .PHASES  (PHASES),
        .V_PHASES(V_PHASES)
    ) loader (
        .clk        (clk),
        .rst        (rst),
        .valid      (coeff_valid),
        .ready      (coeff_ready),
        .first      (coeff_first),
        .set        (coeff_set),
        .weight     (coeff_data[17:0]),
        .busy       (coeff_busy),
        .loaded     (coeff_loaded),
        .load_valid (load_valid),
        .load_down  (load_down),
        .load_chroma(load_chroma),
        .load_set   (load_set),
        .load_phase (load_phase),
        .load_tap   (load_tap),
        .load_sum   (load_sum)
    );

    // The stream: in, framed, then through the datapath or past it, and out.
    wire framed_valid, framed_ready, framed_eol, framed_bottom;
    wire [LANES*PIXEL_IN-1:0] framed_data;
    wire active, begun, kept, starved;
    wire [PIXEL_IN-1:0] last_even, last_odd;

    vidscale_intake #(
        .PIXEL      (PIXEL_IN),
        .PPC        (LANES),
        .HALF_WIDTH (HALF_WIDTH),
        .HALF_HEIGHT(HALF_HEIGHT),
        .X_BITS     (size_bits(FIXED_WIDTH)),
        .Y_BITS     (size_bits(FIXED_HEIGHT))
    ) intake (
        .clk            (clk),
        .rst            (rst),
        .width          (x_frame_size),
        .height         (y_frame_size),
        .pending        (pending),
        .waiting        (waiting),
        .start          (start),
        .refuse         (refuse),
        .in_valid       (in_valid),
        .in_ready       (in_ready),
        .in_data        (in_data),
        .in_sof         (in_sof),
        .in_sol         (in_sol),
        .in_eol         (in_eol),
        .out_valid      (framed_valid),
        .out_ready      (framed_ready),
        .out_data       (framed_data),
        .out_eol        (framed_eol),
        .out_bottom     (framed_bottom),
        .cut            (cut),
        .flush          (finishing),
        .active         (active),
        .begun          (begun),
        .kept           (kept),
        .starved        (starved),
        .fill_even      (last_even),
        .fill_odd       (last_odd),
        .error_early_eol(error_early_eol),
        .error_late_eol (error_late_eol),
        .error_early_sof(error_early_sof),
        .error_late_sof (error_late_sof)
    );

    generate
        if (MAY_CUT != 0) begin : cuts
            localparam BITS = CAN_ABORT != 0 ? 32 : $clog2(TIMEOUT) + 1;
            wire [31:0] clocks = CAN_ABORT != 0 ? timeout : TIMEOUT;

            vidscale_watchdog #(
                .BITS(BITS)
            ) watchdog (
                .clk        (clk),
                .rst        (rst),
                .abort_frame(abort_frame),
                .timeout    (clocks[BITS-1:0]),
                .next_up    (next_up),
                .start      (start),
                .refuse     (refuse),
                .active     (active),
                .begun      (begun),
                .kept       (kept),
                .starved    (starved),
                .cut        (cut),
                .timed_out  (timed_out)
            );

            wire unused = &{1'b0, clocks};
        end else begin : no_cuts
            assign cut = 1'b0;
            assign timed_out = 1'b0;

            wire unused = &{1'b0, abort_frame, timeout, next_up, active, begun, kept, starved};
        end
    endgenerate

    wire datapath_ready, x_repeated, y_repeated;
    wire result_valid, result_eol, result_bottom;
    wire [LANES*PIXEL_OUT-1:0] result_data;

    vidscale_datapath #(
        .CHANNELS       (CHANNELS),
        .HALF_WIDTH     (HALF_WIDTH),
        .HALF_HEIGHT    (HALF_HEIGHT),
        .COSITED_X      (COSITED_X),
        .COSITED_Y      (COSITED_Y),
        .RGB            (RGB),
        .PACKED         (PACKED),
        .OUT_CHANNELS   (OUT_CHANNELS),
        .OUT_HALF_WIDTH (OUT_HALF_WIDTH),
        .OUT_HALF_HEIGHT(OUT_HALF_HEIGHT),
        .OUT_COSITED_X  (OUT_COSITED_X),
        .OUT_COSITED_Y  (OUT_COSITED_Y),
        .OUT_RGB        (OUT_RGB),
        .OUT_PACKED     (OUT_PACKED),
        .DATA_WIDTH     (two_up(DATA_WIDTH)),
        .PPC            (LANES),
        .CROP           (CROP),
        .TILES          (TILES),
        .SUBPIXEL       (SUBPIXEL),
        .INTERLACED     (INTERLACED),
        .CANVAS         (CANVAS),
        .CLAMP          (CLAMP),
        .MATRIX_VARIES  (MATRIX_VARIES),
        .MATRIX         (MATRIX),
        .FULL_RANGE     (FULL_RANGE),
        .FIXED_X_IN     (FIXED_X_IN),
        .FIXED_X_OUT    (FIXED_X_OUT),
        .FIXED_Y_IN     (FIXED_Y_IN),
        .FIXED_Y_OUT    (FIXED_Y_OUT),
        .PITCH_FRACTION (PITCH_FRACTION),
        .ENGINES        (ENGINES),
        .LINE_WIDTH     (two_up(LINE_WIDTH)),
        .TAPS           (two_up(TAPS)),
        .V_TAPS         (two_up(V_TAPS)),
        .PHASES         (two_up(PHASES)),
        .V_PHASES       (two_up(V_PHASES)),
        .KERNEL         (KERNEL),
        .ANTIALIAS      (ANTIALIAS),
        .USE_DSP        (USE_DSP),
        .COEFFS         (COEFFS),
        .V_COEFFS       (V_COEFFS),
        .COEFF_SETS     (COEFF_SETS),
        .LEAN           (LEAN),
        .VERTICAL_FIRST (VERTICAL_FIRST),
        .ANTIRING       (ANTIRING),
        .LINEAR_LIGHT   (LINEAR_LIGHT),
        .ADAPTIVE       (ADAPTIVE),
        .FRAME_X_BITS   (size_bits(FIXED_WIDTH)),
        .FRAME_Y_BITS   (size_bits(FIXED_HEIGHT)),
        .CANVAS_X_BITS  (size_bits(FIXED_OUT_WIDTH)),
        .CANVAS_Y_BITS  (size_bits(FIXED_OUT_HEIGHT))
    ) datapath (
        .clk                (clk),
        .rst                (clearing),
        .prepared           (prepared),
        .x_crop_origin      (x_crop_origin),
        .y_crop_origin      (y_crop_origin),
        .x_size_in          (x_size_in),
        .x_size_out         (x_size_out),
        .x_whole_in         (x_whole_in),
        .x_whole_out        (x_whole_out),
        .x_origin_in        (x_origin_in),
        .x_origin_out       (x_origin_out),
        .x_pitch            (x_pitch),
        .y_size_in          (y_size_in),
        .y_size_out         (y_size_out),
        .y_whole_in         (y_whole_in),
        .y_whole_out        (y_whole_out),
        .y_origin_in        (y_origin_in),
        .y_origin_out       (y_origin_out),
        .y_pitch            (y_pitch),
        .x_whole_in_fraction(x_whole_in_fraction),
        .y_whole_in_fraction(y_whole_in_fraction),
        .x_crop_offset      (x_crop_offset),
        .y_crop_offset      (y_crop_offset),
        .field              (frame_field),
        .x_canvas_size      (x_canvas_size),
        .y_canvas_size      (y_canvas_size),
        .x_window_origin    (x_window_origin),
        .y_window_origin    (y_window_origin),
        .blank              (frame_blank),
        .use_set            (COEFF_SETS != 0 && use_set),
        .set_index          (set_index),
        .matrix             (frame_matrix),
        .full_range         (frame_full_range),
        .background_even    (background_even),
        .background_odd     (background_odd),
        .load_valid         (load_valid),
        .load_down          (load_down),
        .load_chroma        (load_chroma),
        .load_set           (load_set),
        .load_phase         (load_phase),
        .load_tap           (load_tap),
        .load_sum           (load_sum),
        .x_repeated         (x_repeated),
        .y_repeated         (y_repeated),
        .in_valid           (framed_valid),
        .in_ready           (datapath_ready),
        .in_data            (framed_data),
        .in_eol             (framed_eol),
        .in_bottom          (framed_bottom),
        .out_valid          (result_valid),
        .out_ready          (out_ready),
        .out_data           (result_data),
        .out_eol            (result_eol),
        .out_bottom         (result_bottom)
    );

    assign framed_ready = bypassing ? out_ready : datapath_ready;

    // A frame that is cut off is finished with its last pixel. Where that could be of another
    // format, outside the clamp or over a bar, it is finished with the background.
    wire [LANES*PIXEL_OUT-1:0] bypass_data;
    wire [PIXEL_OUT-1:0] fill_even, fill_odd;

    generate
        if (CONVERTS != 0) begin : converts
            assign bypass_data = result_data;  // never shown
            assign {fill_even, fill_odd} = {background_even, background_odd};

            wire unused = &{1'b0, last_even, last_odd};
        end else begin : same_format
            localparam REPEATS = CANVAS == 0 && CLAMP == "none";

            assign bypass_data = framed_data;
            assign fill_even = REPEATS ? last_even : background_even;
            assign fill_odd = REPEATS ? last_odd : background_odd;
        end
    endgenerate

    vidscale_outlet #(
        .PIXEL      (PIXEL_OUT),
        .PPC        (LANES),
        .HALF_HEIGHT(OUT_HALF_HEIGHT),
        .MAY_CUT    (MAY_CUT),
        .X_BITS     (size_bits(FIXED_OUT_WIDTH)),
        .Y_BITS     (size_bits(FIXED_OUT_HEIGHT))
    ) outlet (
        .clk          (clk),
        .rst          (rst),
        .start        (start),
        .width        (bypassing ? x_frame_size : x_canvas_size),
        .height       (bypassing ? y_frame_size : y_canvas_size),
        .running      (running),
        .bypassing    (bypassing),
        .bypass_valid (framed_valid),
        .bypass_data  (bypass_data),
        .bypass_eol   (framed_eol),
        .bypass_bottom(framed_bottom),
        .result_valid (result_valid),
        .result_data  (result_data),
        .result_eol   (result_eol),
        .result_bottom(result_bottom),
        .cut          (cut),
        .fill_even    (fill_even),
        .fill_odd     (fill_odd),
        .finishing    (finishing),
        .out_valid    (out_valid),
        .out_ready    (out_ready),
        .out_data     (out_data),
        .out_sof      (out_sof),
        .out_sol      (out_sol),
        .out_eol      (out_eol),
        .last_leaves  (last_leaves),
        .frame_done   (frame_done)
    );

    vidscale_overscan overscan (
        .clk         (clk),
        .rst         (rst),
        .start       (start),
        .running     (running),
        .bypassing   (bypassing),
        .x_ends_early(x_ends_early),
        .y_ends_early(y_ends_early),
        .x_repeated  (x_repeated),
        .y_repeated  (y_repeated),
        .missed      (error_overscan)
    );

    wire unused = &{1'b0, coeff_data[19:18]};
endmodule

`default_nettype wire
