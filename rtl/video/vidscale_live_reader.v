// Turns the words of vidscale_live_writer into the core's stream. The end of a cut frame becomes
// the first beat of a frame of no width: the core fills the frame before, and then refuses this one.
// No latency.
`default_nettype none

module vidscale_live_reader (
    input  wire       clk,
    input  wire       rst,
    input  wire       moves,  // the core takes the word
    input  wire [1:0] flags,
    output wire       sof,
    output reg        sol,
    output wire       cut,
    input  wire       settings_taken,
    output reg        waiting,  // no frame has brought those settings to the core yet
    input  wire       refused,
    output wire       bad_settings,
    output reg  [1:0] served
);
    reg first, cutting;

    assign cut = flags == 2'b10;
    assign sof = first || cut;
    assign bad_settings = refused && !cutting;

    always @(posedge clk) begin
        if (moves) {first, sol, cutting} <= {flags[1], |flags, cut};
        if (moves && first) {waiting, served[0]} <= {1'b0, !served[0]};
        if (refused && cutting) served[1] <= !served[1];
        if (settings_taken) waiting <= 1'b1;
        if (rst) {first, sol, cutting, waiting, served} <= 6'b110000;
    end
endmodule

`default_nettype wire
