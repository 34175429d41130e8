// Stands in for the scaler of one axis and one plane, at one pixel a clock. It asserts that it is given
// one well-formed frame, and gives one, at any pace. resampler_lag says when it has settled.
`default_nettype none

module vidscale_resampler #(
    parameter PLANES         = 1,
    parameter CHROMA         = 0,
    parameter HALVED_IN      = 0,
    parameter HALVED_OUT     = 0,
    parameter COSITED_IN     = 0,
    parameter COSITED_OUT    = 0,
    parameter LANES          = 1,
    parameter CHANNELS       = 3,
    parameter COLUMNS        = 0,
    parameter PPC            = 1,
    parameter IN_INT_BITS    = 8,
    parameter IN_FRAC_BITS   = 0,
    parameter IN_SIGNED      = 0,
    parameter IN_HAS_ROOM    = 1,
    parameter OUT_INT_BITS   = 8,
    parameter OUT_FRAC_BITS  = 0,
    parameter OUT_SIGNED     = 0,
    parameter OUT_WIDTH      = 16,
    parameter PITCH_FRACTION = 12,
    parameter TILES          = 0,
    parameter SUBPIXEL       = 0,
    parameter INTERLACED     = 0,
    parameter FIXED_IN       = 0,
    parameter FIXED_OUT      = 0,
    parameter TAPS           = 5,
    parameter PHASES         = 16,
    parameter KERNEL         = "lanczos2",
    parameter COEFFS         = "",
    parameter SETS           = 0,
    parameter ANTIALIAS      = 0,
    parameter USE_DSP        = 0,
    parameter LEAN           = 0,
    parameter ANTIRING       = 0,
    parameter LINEAR_LIGHT   = 0,
    parameter ADAPTIVE       = 0,
    parameter IN_BEAT        = LANES * CHANNELS * (IN_INT_BITS + IN_FRAC_BITS),
    parameter OUT_BEAT       = LANES * CHANNELS * (OUT_INT_BITS + OUT_FRAC_BITS)
) (
    input  wire                       clk,
    input  wire                       rst,
    output wire                       prepared,
    input  wire [               15:0] size_in,
    input  wire [               15:0] size_out,
    input  wire [               15:0] whole_in,
    input  wire [               15:0] whole_out,
    input  wire [               15:0] origin_in,
    input  wire [               15:0] origin_out,
    input  wire [               23:0] pitch,
    input  wire [                7:0] whole_in_fraction,
    input  wire [                8:0] crop_offset,
    input  wire [                1:0] field,
    input  wire [               15:0] line_width,
    input  wire                       use_set,
    input  wire [                2:0] set_index,
    input  wire                       load_valid,
    input  wire                       load_down,
    input  wire                       load_chroma,
    input  wire [                2:0] load_set,
    input  wire [                7:0] load_phase,
    input  wire [                3:0] load_tap,
    input  wire [               17:0] load_sum,
    output wire                       reduces,
    output wire                       repeated,
    input  wire [         PLANES-1:0] in_valid,
    output wire [         PLANES-1:0] in_ready,
    input  wire [ PLANES*IN_BEAT-1:0] in_data,
    input  wire [         PLANES-1:0] in_eol,
    input  wire [         PLANES-1:0] in_bottom,
    output wire [         PLANES-1:0] out_valid,
    input  wire [         PLANES-1:0] out_ready,
    output wire [PLANES*OUT_BEAT-1:0] out_data,
    output wire [         PLANES-1:0] out_eol,
    output wire [         PLANES-1:0] out_bottom
);
    localparam BITS = `SIZE_BITS;
    localparam DOWN = COLUMNS != 0;
    localparam ALTERNATE = CHROMA != 0 && !DOWN && CHANNELS == 1;  // a place is two beats: Cb and Cr

    // Across, the wrapper drives these.
    wire [BITS-1:0] lines, spare;

    wire [BITS-1:0] inputs = size_in[BITS-1:0] >> HALVED_IN, outputs = size_out[BITS-1:0] >> HALVED_OUT;
    wire [BITS-1:0] in_width = DOWN ? line_width[BITS-1:0] : inputs << ALTERNATE;
    wire [BITS-1:0] out_width = DOWN ? line_width[BITS-1:0] : outputs << ALTERNATE;
    wire [BITS-1:0] in_height = DOWN ? inputs : lines, out_height = DOWN ? outputs : lines;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [2*BITS-1:0] in_place = {in_row, in_column}, out_place = {out_row, out_column};
    wire in_over = in_row >= in_height, out_over = out_row >= out_height;
    wire enters = in_valid && in_ready;
    wire [1:0] in_marks;
    wire takes = $anyseq, gives = $anyseq;
    reg running = 1'b0, stalled = 1'b0;

    raster #(
        .BITS(BITS)
    ) in (
        .rst   (!prepared),
        .width (in_width),
        .height(in_height),
        .step  (enters),
        .column(in_column),
        .row   (in_row),
        .eol   (in_marks[1]),
        .bottom(in_marks[0]),
        .*
    );

    raster #(
        .BITS(BITS)
    ) out (
        .rst   (!prepared),
        .width (out_width),
        .height(out_height),
        .step  (out_valid && out_ready),
        .column(out_column),
        .row   (out_row),
        .eol   (out_eol),
        .bottom(out_bottom),
        .*
    );

    assign {prepared, reduces, repeated} = {running, inputs > outputs, 1'b0};
    assign in_ready = prepared && takes;
    assign out_valid = prepared && !out_over && (stalled || gives);
    assign out_data = 0;

    always @(posedge clk) {running, stalled} <= {!rst, out_valid && !out_ready};

    always @* begin
        if (enters) assert (!in_over && {in_eol, in_bottom} == in_marks);

        // These two only help the solver.
        if (prepared) assert (in_column < in_width && in_place <= {in_height, BITS'(0)});
        if (prepared) assert (out_column < out_width && out_place <= {out_height, BITS'(0)});
    end

    wire settled;

    resampler_lag #(
        .DOWN       (DOWN),
        .ALTERNATE  (ALTERNATE),
        .COSITED_IN (COSITED_IN),
        .COSITED_OUT(COSITED_OUT),
        .TAPS       (TAPS),
        .ANTIALIAS  (ANTIALIAS)
    ) lag (.*);
endmodule

`default_nettype wire
