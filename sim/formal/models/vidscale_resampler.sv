// Stands in for the scaler of one axis, with one plane and one or two pixels per clock: it does
// anything that axis_contract allows.
`default_nettype none

module vidscale_resampler #(
    parameter PLANES = 1,
    CHROMA = 0,
    HALVED_IN = 0,
    HALVED_OUT = 0,
    COSITED_IN = 0,
    COSITED_OUT = 0,

    LANES = 1,
    CHANNELS = 1,
    COLUMNS = 0,
    parameter PPC = 1,
    IN_INT_BITS = 8,
    IN_FRAC_BITS = 0,
    IN_SIGNED = 0,
    IN_HAS_ROOM = 1,
    parameter OUT_INT_BITS = 8,
    OUT_FRAC_BITS = 0,
    OUT_SIGNED = 0,
    OUT_WIDTH = 16,
    parameter PITCH_FRACTION = 0,
    TILES = 0,
    SUBPIXEL = 0,
    INTERLACED = 0,
    FIXED_IN = 0,
    FIXED_OUT = 0,
    TAPS = 5,
    PHASES = 16,
    KERNEL = "",
    COEFFS = "",
    parameter SETS = 0,
    ANTIALIAS = 0,
    USE_DSP = 0,
    LEAN = 0,
    ANTIRING = 0,
    LINEAR_LIGHT = 0,
    ADAPTIVE = 0,
    parameter IN = LANES * CHANNELS * (IN_INT_BITS + IN_FRAC_BITS),
    OUT = LANES * CHANNELS * (OUT_INT_BITS + OUT_FRAC_BITS)
) (
    input  wire           clk,
    input  wire           rst,
    output wire           prepared,
    input  wire [   15:0] size_in,
    input  wire [   15:0] size_out,
    input  wire [   15:0] whole_in,
    input  wire [   15:0] whole_out,
    input  wire [   15:0] origin_in,
    input  wire [   15:0] origin_out,
    input  wire [    7:0] whole_in_fraction,
    input  wire [    8:0] crop_offset,
    input  wire [    1:0] field,
    input  wire [   23:0] pitch,
    input  wire [   15:0] line_width,
    input  wire           use_set,
    input  wire [    2:0] set_index,
    input  wire           load_valid,
    input  wire           load_down,
    input  wire           load_chroma,
    input  wire [    2:0] load_set,
    input  wire [    7:0] load_phase,
    input  wire [    3:0] load_tap,
    input  wire [   17:0] load_sum,
    output wire           reduces,
    output wire           repeated,
    input  wire           in_valid,
    output wire           in_ready,
    input  wire [ IN-1:0] in_data,
    input  wire           in_eol,
    input  wire           in_bottom,
    output wire           out_valid,
    input  wire           out_ready,
    output wire [OUT-1:0] out_data,
    output wire           out_eol,
    output wire           out_bottom
);
    localparam BITS = `SIZE_BITS;

    wire [BITS-1:0] lines;  // across, the frame's height: the wrapper drives it
    wire [BITS-1:0] inputs = figures::beats(size_in, LANES), outputs = figures::beats(size_out, LANES);
    wire [BITS-1:0] width = figures::beats(line_width, PPC);
    wire [4*BITS-1:0] sizes = COLUMNS != 0 ? {outputs, width, inputs, width} : {lines, outputs, lines, inputs};
    wire [OUT+6:0] anything = $anyseq;
    wire offers;

    assign {prepared, reduces, repeated, in_ready, out_valid, out_eol, out_bottom, out_data} = anything;

    axis_contract #(
        .STANDS_IN(1)
    ) contract (
        .in_marks ({in_eol, in_bottom}),
        .out_marks({out_eol, out_bottom}),
        .*
    );
endmodule

`default_nettype wire
