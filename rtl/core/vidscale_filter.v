// Filters one channel along one axis, one move per clock, and never stalls. Gathering, it sums
// the window's differences times their weights; scattering, the same multipliers feed the
// accumulators. The result is rounded once and saturates.
// The weights follow their move by FETCH + 1 clocks. Reset clears `out_valid`'s pipeline.
`default_nettype none

module vidscale_filter #(
    parameter TAPS         = 4,
    parameter DEPTH        = 0,  // columns of history; 0 across
    parameter FETCH        = 0,  // clocks to read the history
    parameter DATA_WIDTH   = 8,
    parameter WIDE_IN      = 0,  // wide: signed, with two more bits above and two below
    parameter WIDE_OUT     = 0,
    parameter HEADROOM     = 2,  // bits that a sum needs above the input's
    parameter FRACTION     = 7,  // of a weight
    parameter WEIGHT_WIDTH = 9,
    parameter OUTER_WIDTH  = 9,  // enough for every weight but number CENTRE
    parameter CENTRE       = 1,  // how many differences count once more than their weights say
    parameter UNITY        = 1,  // 0: the last weight is the gain of the newest pixel
    parameter MAY_SHRINK   = 0,
    parameter USE_DSP      = 0,
    parameter TAG_WIDTH    = 2
) (
    input  wire                             clk,
    input  wire                             rst,
    input  wire                             shrink,
    input  wire                             valid,
    input  wire                             first,
    input  wire                             shift,
    input  wire                             take,
    input  wire                             emit,
    input  wire [                     15:0] column,
    input  wire [            TAG_WIDTH-1:0] in_tag,
    input  wire [ DATA_WIDTH+4*WIDE_IN-1:0] in_data,
    input  wire [    TAPS*WEIGHT_WIDTH-1:0] weights,
    output wire                             out_valid,
    output wire [            TAG_WIDTH-1:0] out_tag,
    output wire [DATA_WIDTH+4*WIDE_OUT-1:0] out_data
);
    localparam IN = DATA_WIDTH + 4 * WIDE_IN;
    localparam OUT = DATA_WIDTH + 4 * WIDE_OUT;
    localparam DIFFERENCE = IN + 1;
    localparam WINDOW = (TAPS - 1) * DIFFERENCE;
    localparam WHOLE = IN + HEADROOM;
    localparam SUM = WHOLE + FRACTION;
    localparam DROPPED = FRACTION + 2 * WIDE_IN - 2 * WIDE_OUT;
    localparam [SUM-1:0] HALF = {{(SUM - 1) {1'b0}}, 1'b1} << (DROPPED - 1);
    localparam PRODUCTS = UNITY == 0 || MAY_SHRINK != 0 ? TAPS : TAPS - 1;
    localparam TERMS = UNITY == 0 ? TAPS + 1 : TAPS;

    // Clocks, stage by stage.
    localparam MULTIPLY = USE_DSP != 0 || WEIGHT_WIDTH <= 11 ? 2 : 3;
    localparam ADD = $clog2(TERMS);
    localparam LATENCY = FETCH + 1 + MULTIPLY + ADD + MAY_SHRINK;

    vidscale_delay #(1, LATENCY) emitted (clk, rst, valid && emit, out_valid);
    vidscale_delay #(TAG_WIDTH, LATENCY) tags (clk, 1'b0, in_tag, out_tag);

    // The window.
    wire fetched_valid, fetched_first, fetched_shift, fetched_take;
    wire [IN-1:0] fetched_data, old_pixel, pixel;
    wire [WINDOW-1:0] old_differences, differences;

    vidscale_delay #(4 + IN, FETCH) fetching (
        clk, 1'b0, {valid, first, shift, take, in_data},
        {fetched_valid, fetched_first, fetched_shift, fetched_take, fetched_data}
    );

    vidscale_window #(TAPS, IN, WIDE_IN) window (
        .clk            (clk),
        .shrink         (shrink),
        .valid          (fetched_valid),
        .first          (fetched_first),
        .shift          (fetched_shift),
        .take           (fetched_take),
        .in_pixel       (fetched_data),
        .old_pixel      (old_pixel),
        .old_differences(old_differences),
        .pixel          (pixel),
        .differences    (differences)
    );

    // The products, and the pixel that they are added to, which also carries the rounding.
    wire [DIFFERENCE-1:0] newest = {WIDE_IN != 0 && pixel[IN-1], pixel};
    wire [TAPS*DIFFERENCE-1:0] operands = {UNITY != 0 ? differences[IN:0] : newest, differences};
    wire [PRODUCTS*SUM-1:0] products;
    wire [(CENTRE+2)*WHOLE-1:0] base_terms;
    wire [WHOLE-1:0] base_whole;
    wire [SUM-1:0] base = {base_whole, HALF[FRACTION-1:0]};
    wire [SUM-1:0] gathered, result;

    genvar s;
    generate
        for (s = 0; s < PRODUCTS; s = s + 1) begin : tap
            localparam BITS = s == CENTRE ? WEIGHT_WIDTH : OUTER_WIDTH;
            wire [DIFFERENCE+BITS-1:0] product, unused_sign;

            vidscale_multiply #(DIFFERENCE, BITS, USE_DSP, MULTIPLY) multiply (
                clk, operands[s*DIFFERENCE+:DIFFERENCE], weights[s*WEIGHT_WIDTH+:BITS], product
            );

            assign {unused_sign, products[s*SUM+:SUM]} = {{SUM{product[IN+BITS]}}, product};
        end
        for (s = 0; s <= CENTRE; s = s + 1) begin : base_term
            wire [DIFFERENCE-1:0] term, unused_sign;
            if (s == CENTRE) begin : of_pixel
                assign term = UNITY != 0 ? newest : {DIFFERENCE{1'b0}};
            end else begin : of_difference
                assign term = differences[s*DIFFERENCE+:DIFFERENCE];
            end
            assign {unused_sign, base_terms[s*WHOLE+:WHOLE]} = {{WHOLE{term[IN]}}, term};
        end
    endgenerate

    assign base_terms[(CENTRE+1)*WHOLE+:WHOLE] = HALF[SUM-1:FRACTION];

    vidscale_sum #(CENTRE + 2, WHOLE, MULTIPLY) centre (clk, base_terms, base_whole);
    vidscale_sum #(TERMS, SUM) total (clk, {base, products[(TERMS-1)*SUM-1:0]}, gathered);

    generate
        if (MAY_SHRINK == 0) begin : one_way
            vidscale_history #(WINDOW + IN, DEPTH, FETCH) history (
                clk, valid, column, {old_differences, old_pixel}, {differences, pixel}
            );

            assign result = gathered;
        end else begin : both_ways
            // The sums are needed later in the pipeline than the window is. Down, they share a
            // RAM with its differences, which is read when the direction in use needs it.
            localparam LATER = 1 + MULTIPLY;
            wire late_valid, add_valid, add_first, add_shift;
            wire [15:0] late_column;
            wire [TAPS*SUM-1:0] old_sums, sums;
            wire [SUM-1:0] scattered;

            vidscale_delay #(17, LATER) late (clk, 1'b0, {valid, column}, {late_valid, late_column});
            vidscale_delay #(3, LATER) adding (
                clk, 1'b0, {fetched_valid, fetched_first, fetched_shift},
                {add_valid, add_first, add_shift}
            );

            vidscale_history #(IN, DEPTH, FETCH) pixels (clk, valid, column, old_pixel, pixel);
            vidscale_history #(TAPS * SUM, DEPTH, FETCH) history (
                .clk      (clk),
                .valid    (shrink ? late_valid : valid),
                .column   (shrink ? late_column : column),
                .old_state(old_sums),
                .state    (shrink || DEPTH == 0 ? sums : {sums[TAPS*SUM-1:WINDOW], differences})
            );

            assign old_differences = DEPTH == 0 ? differences : old_sums[WINDOW-1:0];

            vidscale_accumulators #(TAPS, SUM) accumulators (
                .clk     (clk),
                .valid   (add_valid),
                .first   (add_first),
                .shift   (add_shift),
                .opening (base),
                .shares  (products),
                .old_sums(old_sums),
                .sums    (sums)
            );

            vidscale_delay #(SUM, ADD - 1) closing (clk, 1'b0, sums[TAPS*SUM-1-:SUM], scattered);

            assign result = shrink ? scattered : gathered;
        end
    endgenerate

    wire [OUT-1:0] clipped;

    vidscale_saturate #(SUM - DROPPED, OUT, WIDE_OUT) saturate (result[SUM-1:DROPPED], clipped);
    vidscale_delay #(OUT, MAY_SHRINK) leaving (clk, 1'b0, clipped, out_data);

    wire unused = &{1'b0, result[DROPPED-1:0], weights, operands};
endmodule

`default_nettype wire
