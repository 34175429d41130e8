// Times a source's frames in the display's clocks, and says whether the display can follow them.
// `wavers` is 1 clock behind `frame_starts`, and the other verdicts 2. Reset leaves no source.
`default_nettype none

module vidscale_source_rate #(
    parameter TIME_BITS = 24,  // the top one is worth three frames or more
    parameter integer SHORTEST = 2468400,  // the periods that can be followed
    parameter integer LONGEST = 2514600,
    parameter integer JITTER = 76  // by which one may differ from the last
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 frame_starts,
    output reg  [TIME_BITS-1:0] clocks,        // since then
    output reg  [TIME_BITS-1:0] period,
    output reg                  no_source,
    output reg                  too_fast,
    output reg                  too_slow,
    output reg                  wavers
);
    localparam [TIME_BITS-1:0] FOR_EVER = 1 << (TIME_BITS - 1);  // where `clocks` stops

    // What the period will have grown by if the frame ends now, plus JITTER. A steady source puts
    // it from 0 to 2 * JITTER. The 1 makes up for this register's own clock.
    reg [TIME_BITS-1:0] growth;
    localparam integer BIAS = JITTER + 1, STEADY = 2 * JITTER;

    // A source at a limit would cross it now and then, so one that is not followed yet has to
    // be JITTER inside.
    localparam integer SHORT = SHORTEST + JITTER, LONG = LONGEST - JITTER;
    wire outside = no_source || too_fast || too_slow;
    wire [TIME_BITS-1:0] shortest = outside ? SHORT[TIME_BITS-1:0] : SHORTEST[TIME_BITS-1:0];
    wire [TIME_BITS-1:0] longest = outside ? LONG[TIME_BITS-1:0] : LONGEST[TIME_BITS-1:0];

    wire stopped = clocks[TIME_BITS-1];
    wire overdue = clocks > LONGEST[TIME_BITS-1:0];

    always @(posedge clk) begin
        if (!stopped) clocks <= clocks + 1'b1;
        growth <= clocks - period + BIAS[TIME_BITS-1:0];
        if (frame_starts) begin
            wavers <= growth > STEADY[TIME_BITS-1:0];
            clocks <= 1;
            period <= clocks;
        end
        // Every frame of a slow source is overdue, so that alone does not mean it has gone.
        no_source <= stopped || period[TIME_BITS-1] || (overdue && !too_slow);
        too_fast  <= period < shortest;
        too_slow  <= !period[TIME_BITS-1] && period > longest;
        if (rst) {clocks, period, no_source} <= {FOR_EVER, FOR_EVER, 1'b1};
    end
endmodule

`default_nettype wire
