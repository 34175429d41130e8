// Makes well-formed frames of any stream. A short line, or a frame that the next one cuts short, is
// filled with the last pixel kept; the excess of a long line, and pixels outside a frame, are
// dropped. A frame's first pixel waits until it is let in by `start` or turned away by `refuse`.
// Lines are marked by `in_sol`; a stream that also has `in_eol` gets a short line filled at once.
// Latency 1, one beat of PPC pixels per clock. Reset abandons the frame, but keeps its last pixel.
`default_nettype none

module vidscale_framer #(
    parameter PIXEL       = 24,  // bits
    parameter PPC         = 1,
    parameter HALF_WIDTH  = 0,   // a pixel is luma below Cb or Cr
    parameter HALF_HEIGHT = 0,   // and only even lines have those
    parameter X_BITS      = 16,  // hold any width
    parameter Y_BITS      = 16,  // and any height
    parameter WIDTH       = PPC * PIXEL
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [     15:0] width,            // read while `waiting`
    input  wire [     15:0] height,
    output wire             waiting,          // a first pixel is here, with none ahead
    input  wire             start,
    input  wire             refuse,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [WIDTH-1:0] in_data,
    input  wire             in_sof,           // first pixel of a frame
    input  wire             in_sol,           // first pixel of a line
    input  wire             in_eol,
    output reg              out_valid,
    input  wire             out_ready,
    output reg  [WIDTH-1:0] out_data,
    output reg              out_eol,          // last pixel of a line
    output reg              out_bottom,       // any pixel of the last line
    // For ending a frame early.
    output wire             active,           // a frame has started, and has beats to come
    output wire             begun,            // and its first has been kept
    output wire             kept,             // a beat of it is kept in this clock
    output wire             starved,          // or could be, but the source brings none
    output wire [PIXEL-1:0] fill_even,        // what a fill repeats, until the next frame starts
    output wire [PIXEL-1:0] fill_odd,
    // Pulses.
    output reg              error_early_eol,  // a line is filled
    output reg              error_late_eol,   // a line's excess is dropped
    output reg              error_early_sof,  // a frame is filled
    output reg              error_late_sof    // a line outside any frame is dropped
);
    reg idle;  // between frames
    reg frame_start, line_start;  // the next beat out is the first of one
    reg cut;  // the line has ended early, and is being filled
    reg refused;  // the last frame was turned away, so its lines are no news
    reg flagged;  // this frame's early end has been reported
    wire last_column, last_row, odd_column;  // of the next beat out

    // A stray beat is dropped. One that belongs is the next of this frame. Any other begins a later
    // line or frame, and waits while the gap before it is filled.
    wire stray = !in_sof && (idle || (line_start && !in_sol));
    wire belongs = !cut && (frame_start || (!in_sof && (line_start || !in_sol)));
    wire able = !idle && (out_ready || !out_valid);
    wire send = able && (cut || (in_valid && !stray));

    // The last pixel kept is in the top lane, unless the beat was the short one that ends a line.
    localparam LANE_BITS = PPC > 1 ? $clog2(PPC) : 1;
    reg [LANE_BITS-1:0] last_lane;
    reg filling;
    wire [LANE_BITS-1:0] lane = out_eol && !filling ? last_lane : {LANE_BITS{1'b1}};

    wire [PIXEL-1:0] last_kept;
    wire [WIDTH-1:0] fill;

    vidscale_from_lane #(
        .PIXEL(PIXEL),
        .LANES(PPC)
    ) last_pixel (
        .pixels(out_data),
        .lane  (lane),
        .chosen(last_kept)
    );

    generate
        if (HALF_WIDTH != 0) begin : subsampled
            localparam SAMPLE_BITS = PIXEL / 2;
            localparam [PIXEL-1:0] LUMA_ONLY = {PIXEL{1'b1}} >> SAMPLE_BITS;

            reg no_chroma;  // of the next beat out
            wire [SAMPLE_BITS-1:0] cb, cr;
            wire [WIDTH-1:0] with_chroma;

            always @(posedge clk) begin
                if (send && last_column) no_chroma <= HALF_HEIGHT != 0 && !no_chroma;
                if (idle) no_chroma <= 1'b0;
            end

            vidscale_last_chroma #(
                .SAMPLE_BITS(SAMPLE_BITS),
                .PPC        (PPC)
            ) last_chroma (
                .clk       (clk),
                .start     (start),
                .keep      (kept && !no_chroma),
                .beat      (in_data),
                .odd_column(odd_column),
                .last_lane (last_column ? last_lane : {LANE_BITS{1'b1}}),
                .cb        (cb),
                .cr        (cr)
            );

            assign fill_even = {cb, last_kept[SAMPLE_BITS-1:0]};
            assign fill_odd  = {cr, last_kept[SAMPLE_BITS-1:0]};

            vidscale_fill_beat #(
                .PIXEL(PIXEL),
                .PPC  (PPC)
            ) filler (
                .even_pixel(fill_even),
                .odd_pixel (fill_odd),
                .odd_column(odd_column),
                .beat      (with_chroma)
            );

            assign fill = no_chroma ? with_chroma & {PPC{LUMA_ONLY}} : with_chroma;

            wire unused = &{1'b0, last_kept[PIXEL-1:SAMPLE_BITS]};
        end else begin : all_alike
            assign fill_even = last_kept;
            assign fill_odd = last_kept;
            assign fill = {PPC{last_kept}};

            wire unused = odd_column;
        end
    endgenerate

    wire cut_short = send && !belongs && !cut && in_sof;

    assign waiting  = in_valid && in_sof && idle && !out_valid;
    assign in_ready = stray || refuse || (able && belongs);

    assign active = !idle;
    assign begun = !idle && !frame_start;
    assign kept = send && belongs;
    assign starved = able && !kept;

    vidscale_place #(
        .PPC   (PPC),
        .X_BITS(X_BITS),
        .Y_BITS(Y_BITS)
    ) place (
        .clk        (clk),
        .load       (idle),
        .width      (width),
        .height     (height),
        .restart    (idle),
        .step       (send),
        .last_column(last_column),
        .last_row   (last_row),
        .odd_column (odd_column)
    );

    always @(posedge clk) begin
        if (out_ready) out_valid <= 1'b0;
        if (send) begin
            out_valid   <= 1'b1;
            out_eol     <= last_column;
            out_bottom  <= last_row;
            frame_start <= 1'b0;
            line_start  <= last_column;
            filling     <= !belongs;
            cut         <= !last_column && (cut || (belongs && in_eol));
            out_data    <= belongs ? in_data : fill;
            if (last_column && last_row) idle <= 1'b1;
        end
        if (idle) begin
            idle        <= !start;
            frame_start <= 1'b1;
            line_start  <= 1'b1;
            cut         <= 1'b0;
        end
        if (start) last_lane <= width[LANE_BITS-1:0] - 1'b1;
        flagged <= !idle && (flagged || cut_short);
        if (start || refuse) refused <= refuse;
        error_early_eol <= kept && !last_column && in_eol;
        error_late_eol  <= kept && last_column && !in_eol;
        error_early_sof <= cut_short && !flagged;
        error_late_sof  <= in_valid && stray && idle && in_sol && !refused;
        if (rst) begin
            idle      <= 1'b1;
            out_valid <= 1'b0;
            refused   <= 1'b0;

            {error_early_eol, error_late_eol, error_early_sof, error_late_sof} <= 0;
        end
    end
endmodule

`default_nettype wire
