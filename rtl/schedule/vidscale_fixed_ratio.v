// Stands in the place of vidscale_ratio where the sizes are known when the axis is built: the step
// is a constant. It is rounded up to a multiple of 2^ORIGIN_SHIFT in its last place, so that no
// position falls short of its true value, and the first one loses no bit.
`default_nettype none

module vidscale_fixed_ratio #(
    parameter integer DIVIDEND     = 1,
    parameter integer DIVISOR      = 1,
    parameter         FRACTION     = 38,  // bits of the step
    parameter         ORIGIN_SHIFT = 1    // the first position is the step shifted down by this
) (
    output wire [FRACTION+15:0] step
);
    localparam [95:0] SCALED = (96'd1 << (FRACTION - ORIGIN_SHIFT)) * DIVIDEND;
    localparam [95:0] WIDE_DIVISOR = 96'd1 * DIVISOR;
    localparam [95:0] STEP = ((SCALED + WIDE_DIVISOR - 1'b1) / WIDE_DIVISOR) << ORIGIN_SHIFT;

    assign step = STEP[FRACTION+15:0];
endmodule

`default_nettype wire
