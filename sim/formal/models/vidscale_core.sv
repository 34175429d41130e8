// Stands in for the core: it does anything that core_contract allows. That is proved only for sizes
// of SIZE_BITS and no other settings. Once a frame begins with more, the stand-in is `unbound`, and
// does anything at all until the next reset. So it always does in a build that converts or has a canvas.
`default_nettype none

module vidscale_core #(
    parameter CHANNELS = 3, OUT_CHANNELS = CHANNELS, DATA_WIDTH = 8, PPC = 1, LINE_WIDTH = 1024,
    parameter SUBPIXEL = 0, CANVAS = 0,
    // It takes no notice of the rest.
    parameter HALF_WIDTH = 0, HALF_HEIGHT = 0, COSITED_X = 0, COSITED_Y = 0, RGB = 0, PACKED = 0,
        OUT_HALF_WIDTH = 0, OUT_HALF_HEIGHT = 0, OUT_COSITED_X = 0, OUT_COSITED_Y = 0, OUT_RGB = 0, OUT_PACKED = 0,
        CROP = 0, TILES = 0, INTERLACED = 0, CLAMP = 0, MATRIX_VARIES = 0, MATRIX = 0, FULL_RANGE = 0,
        PITCH_FRACTION = 0, CAN_ABORT = 0, FIXED_X_IN = 0, FIXED_X_OUT = 0, FIXED_Y_IN = 0, FIXED_Y_OUT = 0,
        FIXED_WIDTH = 0, FIXED_HEIGHT = 0, FIXED_OUT_WIDTH = 0, FIXED_OUT_HEIGHT = 0, ENGINES = 0, TAPS = 0,
        V_TAPS = 0, PHASES = 0, V_PHASES = 0, KERNEL = 0, ANTIALIAS = 0, USE_DSP = 0, COEFFS = 0, V_COEFFS = 0,
        COEFF_SETS = 0, TIMEOUT = 0, LEAN = 0, VERTICAL_FIRST = 0, ANTIRING = 0, LINEAR_LIGHT = 0, ADAPTIVE = 0
) (
    input  wire        clk, rst, bypass, blank, full_range, abort_frame,
    input  wire [15:0] in_width, in_height, out_width, out_height,
    input  wire [15:0] crop_x, crop_y, crop_width, crop_height,
    input  wire [15:0] whole_in_width, whole_in_height, whole_out_width, whole_out_height,
    input  wire [15:0] tile_in_x, tile_in_y, tile_out_x, tile_out_y,
    input  wire [15:0] window_x, window_y, window_width, window_height,
    input  wire [15:0] background_y, background_cb, background_cr,
    input  wire [ 7:0] crop_x_fraction, crop_y_fraction, crop_width_fraction, crop_height_fraction,
    input  wire [ 7:0] whole_in_width_fraction, whole_in_height_fraction,
    input  wire [23:0] pitch_x, pitch_y,
    input  wire [ 1:0] field, matrix,
    input  wire [31:0] timeout,
    input  wire [ 3:0] coeff_select, coeff_set,
    input  wire        coeff_valid, coeff_first,
    input  wire [19:0] coeff_data,
    output wire        coeff_ready,
    output wire [ 7:0] coeff_loaded, coeff_busy,
    input  wire        in_valid, in_sof, in_sol, in_eol, out_ready,
    output wire        in_ready, out_valid, out_sof, out_sol, out_eol,
    output wire        busy, frame_done, timed_out, error_settings, error_coeffs, error_overscan,
    output wire        error_early_eol, error_late_eol, error_early_sof, error_late_sof,
    input  wire [    PPC*CHANNELS*DATA_WIDTH-1:0] in_data,
    output wire [PPC*OUT_CHANNELS*DATA_WIDTH-1:0] out_data
);
    localparam BITS = `SIZE_BITS;

    // The wrappers read these bundles, to see that a top connects each port as it should.
    // The errors are in the order of their bits in EVENTS, the first lowest.
    wire [6:0] errors = $anyseq;
    wire [16:0] sets = $anyseq;
    wire [25:0] load = {coeff_valid, coeff_first, coeff_set, coeff_data};

    // The settings lie as in the registers from MODE on, the first lowest.
    wire [4*32-1:0] tile = {
        tile_out_y, tile_out_x, tile_in_y, tile_in_x,
        whole_out_height, whole_out_width, whole_in_height, whole_in_width
    };
    wire [2*32-1:0] crop = {crop_height, crop_width, crop_y, crop_x};
    wire [2*32-1:0] window = {window_height, window_width, window_y, window_x};
    wire [2*32-1:0] fractions = SUBPIXEL == 0 ? 0 : {
        whole_in_height_fraction, whole_in_width_fraction,
        crop_height_fraction, crop_width_fraction, crop_y_fraction, crop_x_fraction
    };
    wire [17*32-1:0] settings = {
        fractions, background_cr, background_cb, 16'd0, background_y, window,
        29'd0, full_range, matrix, timeout, tile, crop,
        out_height, out_width, in_height, in_width,
        20'd0, coeff_select, 6'd0, blank, bypass
    };

    wire at_work = $anyseq, inner_beat = $anyseq;
    wire [7:0] anything = $anyseq;

    assign {in_ready, out_valid, out_sof, out_sol, out_eol, busy, frame_done, timed_out} = anything;
    assign {error_overscan, error_coeffs, error_settings} = errors[6:4];
    assign {error_late_sof, error_early_sof, error_late_eol, error_early_eol} = errors[3:0];
    assign {coeff_ready, coeff_busy, coeff_loaded} = sets;
    assign out_data = $anyseq;

    wire whole = {crop, window} == 0 || {crop, window} == {in_height, in_width, 32'd0, out_height, out_width, 32'd0};
    wire plain = (in_width | in_height | out_width | out_height) >> BITS == 0 && out_width <= LINE_WIDTH &&
        whole && {tile, fractions, pitch_x, pitch_y, field, coeff_select} == 0;
    reg was_unbound = 1'b0;
    wire unbound = was_unbound || (in_valid && in_ready && in_sof && !plain);

    always @(posedge clk) was_unbound <= unbound && !rst;

    // One more bundle, for axi_video_rules.
    wire [9:0] streams = {rst, unbound, at_work, inner_beat, in_sol, in_eol, in_data[1:0], out_data[1:0]};

    wire owes, ends;

    if (CANVAS == 0 && OUT_CHANNELS == CHANNELS) begin : bound
        core_contract #(
            .STANDS_IN(1)
        ) contract (
            .rst        (rst || unbound),
            .in_width   (in_width[BITS-1:0]),
            .in_height  (in_height[BITS-1:0]),
            .out_width  (out_width[BITS-1:0]),
            .out_height (out_height[BITS-1:0]),
            .out_marks  ({out_sof, out_sol, out_eol}),
            .other_error({timed_out, errors[6:5], errors[3:0]} != 0),
            .*
        );
    end
endmodule

`default_nettype wire
