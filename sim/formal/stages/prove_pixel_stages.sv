// vidscale_input_stages, or with OUTPUT vidscale_output_stages, with any source and sink. These
// change each pixel by itself. Beats come out in order with their marks, so a well-formed frame of
// any size stays one. They are steady while stalled, and reset leaves none inside.
`default_nettype none

module prove_pixel_stages #(
    parameter OUTPUT   = 0,
    parameter CHANNELS = 3,  // on the pins; 4 has alpha
    parameter GREY     = 0,  // only luma is filtered
    parameter MATRIX   = 0,  // to YCbCr on the way in, and to RGB on the way out
    parameter LIGHT    = 0,
    parameter CLAMP    = 0,
    parameter PACKED   = 0,
    parameter PPC      = 1
) (
    input wire       clk,
    input wire [1:0] matrix,
    input wire       full_range,
    input wire       in_valid,
    input wire       in_eol,
    input wire       in_bottom,
    input wire       out_ready
);
    localparam DEPTH = 8;
    localparam ALPHA = CHANNELS == 4;
    localparam FILTER_CHANNELS = GREY ? 1 : CHANNELS;
    localparam FILTER_BITS = LIGHT ? DEPTH + 4 : ALPHA && OUTPUT ? DEPTH + 1 : DEPTH;
    localparam PIN_BEAT = PPC * (PACKED ? 16 : CHANNELS * DEPTH);
    localparam FILTER_BEAT = PPC * FILTER_CHANNELS * FILTER_BITS;
    localparam IN_BEAT = OUTPUT ? FILTER_BEAT : PIN_BEAT;
    localparam OUT_BEAT = OUTPUT ? PIN_BEAT : FILTER_BEAT;

    // The steps of the pipeline, as the comments of each stage count them.
    localparam MATRIX_STEPS = 1 + $clog2(DEPTH + 4) + 1 + 2;
    localparam ALPHA_STEPS = OUTPUT ? 1 + DEPTH + 1 : 1 + $clog2(DEPTH) + 2;
    localparam LIGHT_STEPS = OUTPUT ? 1 + DEPTH : 1 + $clog2(DEPTH - 5) + 1;
    localparam STEPS = (ALPHA ? ALPHA_STEPS : MATRIX ? MATRIX_STEPS : LIGHT ? LIGHT_STEPS : 0) + CLAMP;

    wire rst, in_ready, out_valid, out_eol, out_bottom;
    wire [IN_BEAT-1:0] in_data = $anyseq;
    wire [OUT_BEAT-1:0] out_data;
    wire [1:0] held;

    any_reset reset (.*);

    if (OUTPUT) begin : outputs
        vidscale_output_stages #(
            .FILTER_CHANNELS(FILTER_CHANNELS),
            .FILTER_BITS    (FILTER_BITS),
            .TO_RGB         (MATRIX),
            .FROM_LIGHT     (LIGHT),
            .PACKED         (PACKED),
            .CHANNELS       (CHANNELS),
            .CLAMP          (CLAMP ? "legal" : "none"),
            .DATA_WIDTH     (DEPTH),
            .PPC            (PPC)
        ) dut (.*);
    end else begin : inputs
        vidscale_input_stages #(
            .FILTER_CHANNELS(FILTER_CHANNELS),
            .FILTER_BITS    (FILTER_BITS),
            .TO_YCBCR       (MATRIX),
            .TO_LIGHT       (LIGHT),
            .PACKED         (PACKED),
            .CHANNELS       (CHANNELS),
            .DATA_WIDTH     (DEPTH),
            .PPC            (PPC)
        ) dut (.*);
    end

    // Counting the beats in a long pipeline is slow to prove. So they go through a plain shift register
    // of the same length, which cannot disorder them, and only the last two places are counted.
    reg [STEPS:0] valid = 0, eol = 0, bottom = 0;
    wire [STEPS:0] next_valid = {valid, in_valid}, next_eol = {eol, in_eol};
    wire [STEPS:0] next_bottom = {bottom, in_bottom};

    always @(posedge clk) begin
        if (in_ready) {valid, eol, bottom} <= {next_valid, next_eol, next_bottom};
        if (rst) {valid, eol, bottom} <= 0;
    end

    stream_order #(
        .WIDTH(2),
        .MOST (2)
    ) order (
        .enters  (in_ready && next_valid[STEPS]),
        .in_data ({next_eol[STEPS], next_bottom[STEPS]}),
        .out_data({out_eol, out_bottom}),
        .*
    );

    stream_rules #(
        .WIDTH(OUT_BEAT)
    ) pixels (
        .valid(out_valid),
        .ready(out_ready),
        .data (out_data),
        .*
    );

    // A beat takes a clock for each step, and is then in the skid buffer. This holds whether or not
    // more beats come, so the end of a frame is never left inside.
    deadline #(
        .CLOCKS(STEPS)
    ) progress (
        .waits((held != 0 || next_valid >> 1 != 0) && out_ready),
        .met  (rst || (out_valid && out_ready)),
        .*
    );

    // The input waits only behind a beat that is on offer.
    always @* if (!rst && !out_valid) assert (in_ready);
endmodule

`default_nettype wire
