// vidscale_lane_steps with any stalls, whether it gathers or scatters, and whatever positions its
// steppers give. Once it has started it has steps on offer in every clock. A line's first move wants
// an input, which prove_lane_moves assumes, and every line ends.
`default_nettype none

module prove_lane_steps #(
    parameter LANES = 2,
    parameter TAPS  = 4,
    parameter BITS  = `SIZE_BITS
) (
    input wire            clk,
    input wire [BITS-1:0] size_in,   // these two are read during reset
    input wire [BITS-1:0] size_out,
    input wire            ready
);
    localparam INT_BITS = BITS + 2, FRACTION = 11;

    wire rst, valid, last;
    wire [LANES-1:0] advance, emit;
    wire shrink = $anyconst, decimates = $anyconst;
    wire [INT_BITS-1:0] first_shifts = $anyconst;

    any_reset reset (.*);

    // The fractions reach only the steppers, whose positions this proof leaves free.
    vidscale_lane_steps #(
        .LANES      (LANES),
        .TAPS       (TAPS),
        .MAY_SHRINK (1),
        .COUNT_WIDTH(BITS),
        .INT_BITS   (INT_BITS),
        .FRACTION   (FRACTION),
        .SHOWN      (10),
        .ROW_WIDTH  (11)
    ) dut (
        .size_in (16'(size_in)),
        .size_out(16'(size_out)),
        .fine    (1'b1),
        .sharp   (1'b0),
        .step    ({INT_BITS'(decimates), FRACTION'(0)}),
        .start   ({first_shifts, FRACTION'(0)}),
        .rows    (),
        .*
    );

    // The lanes settle for LANES + 1 clocks, the steppers take 2, and the module's own stages 2.
    deadline #(
        .CLOCKS(LANES + 1 + 2 + 2)
    ) starts (
        .waits(ready && !valid),
        .met  (rst),
        .*
    );

    // At worst the window passes all the inputs, and fills with copies of the last, before any output
    // is due. The outputs are then forced out, LANES in a clock, and the last clock ends the line.
    localparam MOST = (1 << BITS) - 1;

    deadline #(
        .CLOCKS((MOST + TAPS) / LANES + 1 + (MOST - 1) / LANES)
    ) line_ends (
        .waits(valid && ready),
        .met  (rst || (valid && ready && last)),
        .*
    );

    reg line_start = 1'b0, started = 1'b0, was_reset = 1'b0;

    always @(posedge clk) begin
        if (valid && ready) line_start <= last;
        {started, was_reset} <= {valid, rst};
        if (rst) {line_start, started} <= 2'b10;
    end

    always @* begin
        if (was_reset) assert (!valid);
        if (!rst && started) assert (valid);
        if (!rst && valid && line_start) assert (advance[0]);

        if (rst) assume (size_in != 0 && size_out != 0);

        // A step that scatters is below 1. With such a step, the first output that is gathered lies
        // within a pixel of the first input, and its window ends half the taps further on.
        if (shrink) assume (!decimates);
        if (!shrink && !decimates) assume (first_shifts != 0 && first_shifts <= TAPS / 2 + 2);

        cover (!rst && valid && ready && last && shrink);
        cover (!rst && valid && ready && last && decimates && emit != 0);
        cover (!rst && valid && ready && last && !shrink && !decimates && emit != 0);
    end
endmodule

`default_nettype wire
