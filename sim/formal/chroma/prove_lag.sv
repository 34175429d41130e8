// A real vidscale_resampler that is left alone settles, as prove_planes takes it to. Its sizes are
// fixed, so that its steps and positions are the real ones. Its FIFO has only the words that
// prove_planes counts on. There is one frame, after a reset that is long enough to drain the filter.
`default_nettype none

module prove_lag #(
    parameter SIZE_IN    = 4,  // of the picture
    parameter SIZE_OUT   = 6,
    parameter DOWN       = 0,
    parameter CHROMA     = 0,
    parameter HALVED_OUT = CHROMA,
    parameter COSITED    = 0,
    parameter ANTIALIAS  = 0,
    parameter BITS       = `SIZE_BITS
) (
    input wire clk,
    input wire offered,
    input wire out_ready
);
    localparam TAPS = 4, ALTERNATE = CHROMA && !DOWN, BREADTH = 2;
    localparam [BITS-1:0] SPARE = DOWN ? 1 : figures::spare_words(TAPS);

    wire [BITS-1:0] inputs = SIZE_IN >> CHROMA, outputs = SIZE_OUT >> HALVED_OUT;
    wire [BITS-1:0] in_width = DOWN ? BREADTH : inputs << ALTERNATE, in_height = DOWN ? inputs : BREADTH;
    wire [BITS-1:0] out_width = DOWN ? BREADTH : outputs << ALTERNATE, out_height = DOWN ? outputs : BREADTH;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire prepared, in_ready, in_eol, in_bottom, out_valid, settled;
    wire in_over = in_row == in_height, out_over = out_row == out_height;
    wire in_valid = offered && prepared && !in_over;
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    reg [2:0] age = 0;
    wire rst = !age[2];

    always @(posedge clk) age <= {age, 1'b1};

    vidscale_resampler #(
        .CHROMA        (CHROMA),
        .HALVED_IN     (CHROMA),
        .HALVED_OUT    (HALVED_OUT),
        .COSITED_IN    (COSITED),
        .COSITED_OUT   (COSITED && HALVED_OUT),
        .CHANNELS      (1),
        .COLUMNS       (DOWN ? BREADTH : 0),
        .IN_INT_BITS   (2),
        .OUT_INT_BITS  (2),
        .PITCH_FRACTION(0),
        .FIXED_IN      (SIZE_IN),
        .FIXED_OUT     (SIZE_OUT),
        .TAPS          (TAPS),
        .PHASES        (64),
        .KERNEL        ("lanczos2"),
        .ANTIALIAS     (ANTIALIAS),
        .LEAN          (1),
        .USE_DSP       (1)
    ) dut (
        .clk,
        .rst,
        .prepared,
        .size_in          (16'(SIZE_IN)),
        .size_out         (16'(SIZE_OUT)),
        .line_width       (16'(BREADTH)),
        .whole_in         (16'd0),
        .whole_out        (16'd0),
        .origin_in        (16'd0),
        .origin_out       (16'd0),
        .pitch            (24'd0),
        .whole_in_fraction(8'd0),
        .crop_offset      (9'd0),
        .field            (2'd0),
        .use_set          (1'b0),
        .set_index        (3'd0),
        .load_valid       (1'b0),
        .load_down        (1'b0),
        .load_chroma      (1'b0),
        .load_set         (3'd0),
        .load_phase       (8'd0),
        .load_tap         (4'd0),
        .load_sum         (18'd0),
        .in_valid,
        .in_ready,
        .in_data          (2'd0),
        .in_eol,
        .in_bottom,
        .out_valid,
        .out_ready
    );

    (* hierconn *) wire [2:0] \dut.plane[0].fifo.depth = SPARE;

    raster #(.BITS(BITS)) in (
        .clk, .rst, .width(in_width), .height(in_height), .step(enters),
        .column(in_column), .row(in_row), .eol(in_eol), .bottom(in_bottom)
    );
    raster #(.BITS(BITS)) out (
        .clk, .rst, .width(out_width), .height(out_height), .step(leaves),
        .column(out_column), .row(out_row), .eol(), .bottom()
    );

    resampler_lag #(
        .DOWN       (DOWN),
        .ALTERNATE  (ALTERNATE),
        .COSITED_IN (COSITED),
        .COSITED_OUT(COSITED && HALVED_OUT),
        .TAPS       (TAPS),
        .ANTIALIAS  (ANTIALIAS)
    ) lag (.spare(SPARE), .*);

    // Any bound would serve prove_planes. Between two beats a resampler makes at most TAPS + 1 moves
    // for each column, 4 clocks apart in so narrow a line, and a result takes under 16 clocks.
    deadline #(.CLOCKS((TAPS + 1) * (DOWN ? 4 * BREADTH : 2) + 16)) settles (
        .clk, .waits(!settled), .met(rst || enters || leaves)
    );

    always @* begin
        if (!rst && out_valid) assert (!out_over);
        cover (!rst && settled && !in_ready && !in_over);
    end
endmodule

`default_nettype wire
