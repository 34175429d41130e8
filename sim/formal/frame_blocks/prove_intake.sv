// vidscale_intake passes well-formed frames in order with a latency of 3, takes no beat while a
// frame is pending, and obeys `cut` and `flush` in a clock. prove_repair has the bad input.
`default_nettype none

module prove_intake (
    input wire clk,
    input wire start,
    input wire in_valid,
    input wire in_data,
    input wire out_ready,
    input wire cut,
    input wire flush
);
    wire rst, waiting, in_ready, out_valid, out_data, out_eol, out_bottom;
    wire active, begun, kept, starved, fill_even, fill_odd;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;
    wire [2:0] held;
    reg pending = 1'b0, ended_early = 1'b0;
    reg [1:0] sent = 0, received = 0;  // the row and the column, in frames of 2 by 2

    wire in_sof = sent == 0, in_sol = !sent[0], in_eol = sent[0];
    wire enters = in_valid && in_ready;

    any_reset reset (.*);
    vidscale_intake #(
        .PIXEL (1),
        .X_BITS(2),
        .Y_BITS(2)
    ) dut (.width(16'd2), .height(16'd2), .refuse(1'b0), .*);
    stream_order #(.WIDTH(1), .MOST(5)) order (.rst(rst || ended_early), .*);

    always @(posedge clk) begin
        if (enters) sent <= sent + 1'b1;
        if (out_valid && out_ready) received <= received + 1'b1;
        if (enters && in_sof) pending <= 1'b1;
        if (start) pending <= 1'b0;
        if (cut || flush) ended_early <= 1'b1;
        if (rst) {sent, received, pending, ended_early} <= 0;

        if (start) assume (waiting && $past(waiting && !rst));
        if (!rst) begin
            if (pending) assert (!in_ready);
            if ($past(rst || cut)) assert (!active);
            if ($past(rst || flush)) assert (!out_valid);
            cover ($past(cut && active && out_valid) && out_valid);
        end
        if (!rst && !ended_early) begin
            if (!pending && held < 2) assert (in_ready);
            assert (waiting == (pending && held == 1));
            assert (!error_early_eol && !error_late_eol && !error_early_sof && !error_late_sof);
            if (out_valid) assert ({out_bottom, out_eol} == received);
        end
    end

    // A beat that enters an empty intake, in mid-frame, is on offer 3 clocks later.
    reg [2:0] alone = 0;

    always @(posedge clk) begin
        alone <= rst ? 0 : {alone[1:0], enters && !in_sof && held == 0};
        if (!rst && !ended_early && alone != 0) assert (out_valid == alone[2]);
    end
endmodule

`default_nettype wire
