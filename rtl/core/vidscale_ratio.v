// Works out one axis's step from its sizes or its pitch: input pixels per output pixel or,
// where the axis shrinks with anti-aliasing, the reciprocal. It starts when reset falls, and
// needs its inputs steady from a clock before that until `done`, 28 + FRACTION clocks later.
//
// The step is rounded up, by at least 2^ORIGIN_SHIFT - 1 in its last place and at most
// 2^(DIVISOR_WIDTH + ORIGIN_SHIFT) / divisor, so that no position falls short of its true value.
`default_nettype none

module vidscale_ratio #(
    parameter DIVISOR_WIDTH  = 16,  // holds size_out and a pitch of 1; to shrink, all the inputs
    parameter PITCH_FRACTION = 12,
    parameter FRACTION       = 38,  // bits of the step
    parameter ORIGIN_SHIFT   = 1    // the first position is the step shifted down by this
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [         15:0] size_in,
    input  wire [         15:0] size_out,
    input  wire [         23:0] pitch,       // 0 for the ratio of the sizes
    input  wire                 may_shrink,
    output reg                  done,
    output reg                  reduces,     // there are more inputs than outputs
    output reg                  shrink,      // and the step is the reciprocal
    output reg  [FRACTION+15:0] step
);
    localparam integer BITS = 24 + FRACTION;  // of the dividend
    localparam integer ONES_FROM = BITS - DIVISOR_WIDTH - ORIGIN_SHIFT;

    reg by_pitch;
    wire [23:0] span_in = by_pitch ? pitch : {8'd0, size_in};
    wire [23:0] span_out = by_pitch ? 24'd1 << PITCH_FRACTION : {8'd0, size_out};
    wire [31:0] dividend = {8'd0, shrink ? span_out : span_in};

    // The dividend is taken as 32 bits wide; the time that its top zeros take lets `shrink` and
    // the divisor settle.
    localparam [6:0] FIRST = 7'd5;
    reg [6:0] bit_time;
    reg [DIVISOR_WIDTH-1:0] divisor;
    reg settling, rounding, dividend_bit;
    wire quotient_bit;

    vidscale_divider #(DIVISOR_WIDTH) divider (clk, settling, divisor, dividend_bit, quotient_bit);

    always @(posedge clk) begin
        by_pitch <= pitch != 0;
        divisor <= shrink ? span_in[DIVISOR_WIDTH-1:0] : span_out[DIVISOR_WIDTH-1:0];
        dividend_bit <= rounding || (bit_time < 32 && dividend[~bit_time[4:0]]);
        if (settling) reduces <= span_in > span_out;
        if (settling) shrink <= may_shrink && span_in > span_out;
        if (bit_time == 7) settling <= 1'b0;
        if (bit_time == ONES_FROM[6:0] + 7'd7) rounding <= 1'b1;
        if (!done) begin
            bit_time <= bit_time + 1'b1;
            step <= {step[FRACTION+14:0], quotient_bit};
            done <= bit_time == BITS[6:0] + 7'd9;
        end
        if (rst) begin
            bit_time <= FIRST;
            settling <= 1'b1;
            rounding <= 1'b0;
            done     <= 1'b0;
        end
    end
endmodule

`default_nettype wire
