// Orders the moves of an axis that shrinks with anti-aliasing. A move adds one input to the
// outputs that are open, and may close the oldest of them. The outputs still open when the
// inputs end are closed one a move. One move per clock, with no gap between runs.
// Reset starts a run.
`default_nettype none

module vidscale_scatter #(
    parameter OUT_WIDTH    = 16,
    parameter UNSEEN_WIDTH = 3  // bits of first_closed, which is signed
) (
    input wire clk,
    input wire rst,
    input wire [OUT_WIDTH-1:0] size_out,
    input wire [UNSEEN_WIDTH-1:0] first_closed,  // outputs before 0 close unseen
    // For each input, whether it is the last to reach the oldest open output.
    input wire step_valid,
    output wire step_ready,
    input wire step_closes,
    output wire valid,
    input wire done,  // the move is made
    input wire input_last,  // and the input that it took ends the run
    output reg first,  // it opens every output with its input
    output reg shift,  // the move before closed an output: open a new one
    output reg take,
    output wire emit,
    output wire emit_last
);
    reg [UNSEEN_WIDTH-1:0] oldest;  // the output that closes next, counted until it is 0
    wire hidden = oldest[UNSEEN_WIDTH-1];
    reg draining;  // the outputs have ended, and the inputs left are thrown away

    // The first move opens all outputs alike, so it may as well close one: first_closed says which.
    wire closes = step_closes || first || !take;
    wire inputs_end = input_last || !take;
    wire outputs_end = draining || (emit && emit_last);
    wire run_ends = inputs_end && outputs_end;
    wire [OUT_WIDTH-1:0] unused_index;

    assign valid = step_valid;
    assign step_ready = done && take;
    assign emit = closes && !hidden && !draining;

    vidscale_counter #(
        .WIDTH(OUT_WIDTH)
    ) outputs (
        .clk  (clk),
        .rst  (rst),
        .count(size_out),
        .step (done && emit),
        .ahead(unused_index),
        .last (emit_last)
    );

    always @(posedge clk) begin
        if (done) begin
            first    <= run_ends;
            shift    <= closes;
            take     <= outputs_end || !inputs_end;
            draining <= outputs_end && !inputs_end;
            if (closes && hidden) oldest <= oldest + 1'b1;
        end
        if (rst || (done && run_ends)) oldest <= first_closed;
        if (rst) begin
            first    <= 1'b1;
            take     <= 1'b1;
            draining <= 1'b0;
        end
    end
endmodule

`default_nettype wire
