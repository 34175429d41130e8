// Stands in for the scaler of one axis, with one plane and one pixel per clock: it does anything
// that axis_contract allows.
`default_nettype none

module vidscale_resampler #(
    parameter PLANES = 1, CHROMA = 0, HALVED = 0, COSITED = 0, LANES = 1, CHANNELS = 1, COLUMNS = 0,
    parameter PPC = 1, DATA_WIDTH = 8, WIDE_IN = 0, WIDE_OUT = 0, TAME_IN = 1, OUT_WIDTH = 16,
    parameter PITCH_FRACTION = 0, TILES = 0, TAPS = 5, PHASES = 16, KERNEL = "", COEFFS = "",
    parameter SETS = 0, ANTIALIAS = 0, USE_DSP = 0,
    parameter IN = DATA_WIDTH + 4 * WIDE_IN, OUT = DATA_WIDTH + 4 * WIDE_OUT
) (
    input  wire           clk,
    input  wire           rst,
    input  wire [  119:0] record,
    input  wire [   15:0] line_width,
    input  wire [   35:0] load,
    input  wire           loaded,
    input  wire [    2:0] set,
    output wire           ready,
    output wire           reduces,
    output wire           repeated,
    input  wire           in_valid,
    output wire           in_ready,
    input  wire [ IN+1:0] in_word,
    output wire           out_valid,
    input  wire           out_ready,
    output wire [OUT+1:0] out_word
);
    localparam BITS = `SIZE_BITS;

    wire [BITS-1:0] lines;  // across, the frame's height: the wrapper drives it
    wire [BITS-1:0] size_in = record[0+:BITS], size_out = record[16+:BITS], width = line_width[BITS-1:0];
    wire [OUT+6:0] anything = $anyseq;
    wire offers;

    assign {ready, reduces, repeated, in_ready, out_valid, out_word} = anything;

    axis_contract #(.STANDS_IN(1)) contract (
        .sizes    (COLUMNS != 0 ? {size_out, width, size_in, width} : {lines, size_out, lines, size_in}),
        .in_marks (in_word[IN+:2]),
        .out_marks(out_word[OUT+:2]),
        .*
    );
endmodule

`default_nettype wire
