// Scales a stream of whole frames along one axis: the x scaler, or with LINE_WIDTH the y scaler.
// Across, a move of the schedule takes one clock; down, it is made once for every column.
// Reset ends a frame. The settings are read from a clock before it falls until `ready`.
`default_nettype none

module vidscale_resampler #(
    parameter            CHANNELS   = 3,
    parameter            DATA_WIDTH = 8,
    parameter            WIDE_IN    = 0,   // see vidscale_filter
    parameter            WIDE_OUT   = 0,
    parameter            TAME_IN    = 1,   // a wide input is a built-in kernel's output
    parameter            LINE_WIDTH = 0,   // the most columns; 0 across
    parameter            OUT_WIDTH  = 16,  // bits of size_out
    parameter            TAPS       = 5,
    parameter            PHASES     = 16,
    parameter [8*16-1:0] KERNEL     = "lanczos2",
    parameter            COEFFS     = "",
    parameter            ANTIALIAS  = 0,
    parameter            COSITED    = 0,
    parameter            USE_DSP    = 0
) (
    input  wire                                        clk,
    input  wire                                        rst,
    input  wire [                                15:0] size_in,
    input  wire [                       OUT_WIDTH-1:0] size_out,
    input  wire [                                23:0] pitch,
    input  wire [                                15:0] columns,
    output wire                                        ready,
    input  wire                                        in_valid,
    output wire                                        in_ready,
    input  wire [ CHANNELS*(DATA_WIDTH+4*WIDE_IN)-1:0] in_data,
    input  wire                                        in_eol,
    input  wire                                        in_bottom,
    output wire                                        out_valid,
    input  wire                                        out_ready,
    output wire [CHANNELS*(DATA_WIDTH+4*WIDE_OUT)-1:0] out_data,
    output wire                                        out_eol,
    output wire                                        out_bottom
);
    localparam IN = DATA_WIDTH + 4 * WIDE_IN;
    localparam OUT = DATA_WIDTH + 4 * WIDE_OUT;
    localparam DOWN = LINE_WIDTH != 0 ? 1 : 0;
    localparam OWN_TABLE = COEFFS != "";
    localparam NEAREST = !OWN_TABLE && KERNEL == "nearest";
    localparam MAY_SHRINK = ANTIALIAS != 0 && !OWN_TABLE && !NEAREST ? 1 : 0;

    // A tap that lies beyond the kernel in every phase is not built.
    localparam RADIUS = KERNEL == "lanczos3" || KERNEL == "hamming" || KERNEL == "kaiser" ? 3 :
                        KERNEL == "lanczos2" || KERNEL == "bicubic" || KERNEL == "mitchell" ? 2 : 1;
    localparam WHOLE_KERNEL = !OWN_TABLE && TAPS >= 2 * RADIUS;
    localparam LIVE_TAPS = WHOLE_KERNEL ? 2 * RADIUS : TAPS;

    // Weights are a little finer than the phases. Measured from the middle of a whole kernel,
    // all but one of them are small: below 1/8 for radius 2, and below 1/4 for radius 3.
    localparam LEAST_FRACTION = ANTIALIAS != 0 ? 10 : 7;
    localparam FRACTION = OWN_TABLE ? 14 :
        $clog2(PHASES) + 3 > LEAST_FRACTION ? $clog2(PHASES) + 3 : LEAST_FRACTION;
    localparam WEIGHT_WIDTH = OWN_TABLE ? 18 : FRACTION + 2;
    localparam CENTRE = MAY_SHRINK != 0 ? 1 : OWN_TABLE ? 0 : LIVE_TAPS / 2 - 1;
    localparam OUTER_WIDTH = WHOLE_KERNEL && MAY_SHRINK == 0 ? FRACTION + RADIUS - 4 : WEIGHT_WIDTH;
    localparam HEADROOM = OWN_TABLE ? 4 + $clog2(TAPS) : WIDE_IN == 0 ? 2 : TAME_IN != 0 ? 0 : 1;
    localparam ROW_WIDTH = MAY_SHRINK != 0 ? 11 : $clog2(PHASES);

    // The columns are numbered from 2.
    localparam FULL_DEPTH = 1 << $clog2(LINE_WIDTH);
    localparam DEPTH = DOWN == 0 ? 0 : LINE_WIDTH + 2 < FULL_DEPTH ? LINE_WIDTH + 2 : FULL_DEPTH;

    wire shrink, valid, first, shift, take, emit, emit_last;
    wire room, rested, last_column;
    wire [15:0] column;
    wire [1:0] tag;  // end of line, bottom line
    wire [ROW_WIDTH-1:0] row, late_row;

    wire able = valid && room && rested;
    wire move = able && (in_valid || !take);

    assign in_ready = able && take;

    vidscale_schedule #(
        .TAPS      (LIVE_TAPS),
        .PHASES    (PHASES),
        .NEAREST   (NEAREST ? 1 : 0),
        .MAY_SHRINK(MAY_SHRINK),
        .COSITED   (COSITED),
        .OUT_WIDTH (OUT_WIDTH),
        .ROW_WIDTH (ROW_WIDTH)
    ) schedule (
        .clk       (clk),
        .rst       (rst),
        .size_in   (size_in),
        .size_out  (size_out),
        .pitch     (pitch),
        .ready     (ready),
        .shrink    (shrink),
        .valid     (valid),
        .done      (move && last_column),
        .input_last(DOWN != 0 ? in_bottom : in_eol),
        .first     (first),
        .shift     (shift),
        .take      (take),
        .emit      (emit),
        .emit_last (emit_last),
        .row       (row)
    );

    generate
        if (DOWN != 0) begin : down
            localparam BITS = LINE_WIDTH < 4 ? 3 : LINE_WIDTH > 65535 ? 16 : $clog2(LINE_WIDTH + 1);
            reg [BITS-1:0] width;
            wire [BITS-1:0] ahead, unused_zeros;
            // A column's history takes 4 clocks to come round, so a shorter line waits for it.
            reg narrow;
            reg [2:0] resting;

            vidscale_counter #(BITS) counter (clk, !ready, width, move, ahead, last_column);

            always @(posedge clk) begin
                if (!ready) width <= columns[BITS-1:0];
                narrow  <= width < 4;
                resting <= rst ? 3'd0 : move && narrow ? 3'b111 : resting >> 1;
            end

            assign rested = !resting[0];
            assign {unused_zeros, column} = {16'd0, ahead};
            assign tag = {last_column, emit_last};
        end else begin : across
            reg was_bottom;

            always @(posedge clk) if (move) was_bottom <= tag[0];

            assign {rested, last_column, column} = {2'b11, 16'd0};
            assign tag = {emit_last, take ? in_bottom : was_bottom};
        end
    endgenerate

    wire [LIVE_TAPS*WEIGHT_WIDTH-1:0] stored, weights;

    vidscale_delay #(ROW_WIDTH, DOWN) row_delay (clk, 1'b0, row, late_row);
    vidscale_delay #(LIVE_TAPS * WEIGHT_WIDTH, MAY_SHRINK) weight_delay (clk, 1'b0, stored, weights);

    generate
        if (OWN_TABLE) begin : own
            vidscale_table_rom #(COEFFS, TAPS, PHASES) table_rom (clk, late_row, stored);
        end else if (NEAREST) begin : none
            assign stored = 0;
        end else begin : built_in
            vidscale_kernel_rom #(
                KERNEL, LIVE_TAPS, PHASES, FRACTION, CENTRE, MAY_SHRINK, ROW_WIDTH
            ) table_rom (clk, late_row, stored);
        end
    endgenerate

    wire [CHANNELS*OUT-1:0] filtered;

    genvar c;
    generate
        for (c = 0; c < CHANNELS; c = c + 1) begin : channel
            wire done;
            wire [1:0] done_tag;

            vidscale_filter #(
                .TAPS        (LIVE_TAPS),
                .DEPTH       (DEPTH),
                .FETCH       (DOWN + MAY_SHRINK),
                .DATA_WIDTH  (DATA_WIDTH),
                .WIDE_IN     (WIDE_IN),
                .WIDE_OUT    (WIDE_OUT),
                .HEADROOM    (HEADROOM),
                .FRACTION    (FRACTION),
                .WEIGHT_WIDTH(WEIGHT_WIDTH),
                .OUTER_WIDTH (OUTER_WIDTH),
                .CENTRE      (CENTRE),
                .UNITY       (OWN_TABLE ? 0 : 1),
                .MAY_SHRINK  (MAY_SHRINK),
                .USE_DSP     (USE_DSP),
                .TAG_WIDTH   (2)
            ) filter (
                .clk      (clk),
                .rst      (rst),
                .shrink   (shrink),
                .valid    (move),
                .first    (first),
                .shift    (shift),
                .take     (take),
                .emit     (emit),
                .column   (column),
                .in_tag   (tag),
                .in_data  (in_data[c*IN+:IN]),
                .weights  (weights),
                .out_valid(done),
                .out_tag  (done_tag),
                .out_data (filtered[c*OUT+:OUT])
            );

            wire unused = &{1'b0, done, done_tag};  // the channels keep step
        end
    endgenerate

    vidscale_fifo #(2 + CHANNELS * OUT) fifo (
        .clk      (clk),
        .rst      (!ready),
        .room     (room),
        .reserve  (move && emit),
        .in_valid (channel[0].done),
        .in_data  ({channel[0].done_tag, filtered}),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data ({out_eol, out_bottom, out_data})
    );

    wire unused = &{1'b0, columns, late_row};
endmodule

`default_nettype wire
