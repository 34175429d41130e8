// Adds one input's shares to the outputs that are open, on an axis that scatters.
// Latency 1; the sums hold until the next move; no reset.
`default_nettype none

module vidscale_accumulators #(
    parameter TAPS  = 6,
    parameter WIDTH = 20
) (
    input  wire                  clk,
    input  wire                  valid,
    input  wire                  first,     // open every output
    input  wire                  shift,     // drop the oldest output and open a new one
    input  wire [     WIDTH-1:0] opening,   // the value that an output opens with
    input  wire [TAPS*WIDTH-1:0] shares,
    input  wire [TAPS*WIDTH-1:0] old_sums,
    output reg  [TAPS*WIDTH-1:0] sums       // the newest output lowest
);
    wire [TAPS*WIDTH-1:0] shifted = {old_sums[(TAPS-1)*WIDTH-1:0], opening};
    wire [TAPS*WIDTH-1:0] carried = first ? {TAPS{opening}} : shift ? shifted : old_sums;

    genvar s;
    generate
        for (s = 0; s < TAPS; s = s + 1) begin : slot
            always @(posedge clk)
                if (valid) sums[s*WIDTH+:WIDTH] <= shares[s*WIDTH+:WIDTH] + carried[s*WIDTH+:WIDTH];
        end
    endgenerate
endmodule

`default_nettype wire
