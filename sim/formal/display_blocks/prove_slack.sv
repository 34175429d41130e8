// vidscale_slack, with any two sources and sinks. `after` changes only while the FIFO is empty.
`default_nettype none

module prove_slack #(
    parameter DEPTH = 2
) (
    input wire       clk,
    input wire       after,
    input wire       source_valid,
    input wire [1:0] source_word,
    input wire       feed_ready,
    input wire       scaled_valid,
    input wire       scaled_pixel,
    input wire       display_ready
);
    wire rst, source_ready, feed_valid, scaled_ready, display_valid, display_pixel;
    wire [1:0] feed_word;

    any_reset reset (.*);
    vidscale_slack #(
        .WORD (2),
        .PIXEL(1),
        .DEPTH(DEPTH)
    ) dut (.*);

    always @* begin
        if (after || DEPTH == 0) begin
            assert ({feed_valid, feed_word} == {source_valid, source_word});
            assert (source_ready == feed_ready);
        end
        if (!after || DEPTH == 0) begin
            assert ({display_valid, display_pixel} == {scaled_valid, scaled_pixel});
            assert (scaled_ready == display_ready);
        end
        cover (!rst && after && feed_valid && feed_ready && display_valid && display_ready);
    end

    if (DEPTH != 0) begin : stored
        localparam MOST = DEPTH + 2;  // there are two registers behind the RAM

        wire in_ready = after ? scaled_ready : source_ready;
        wire out_valid = after ? display_valid : feed_valid;
        wire [$clog2(MOST+2)-1:0] held;
        reg was_after = 1'b0;

        stream_order #(
            .WIDTH(2),
            .MOST (MOST)
        ) order (
            .enters   (in_ready && (after ? scaled_valid : source_valid)),
            .in_data  (after ? {1'b0, scaled_pixel} : source_word),
            .out_ready(after ? display_ready : feed_ready),
            .out_data (after ? {1'b0, display_pixel} : feed_word),
            .*
        );
        deadline #(.CLOCKS(2)) offers (.clk(clk), .waits(held != 0), .met(rst || out_valid));

        always @(posedge clk) was_after <= after;

        always @* begin
            if (held != 0) assume (after == was_after);
            if (!rst && held < DEPTH) assert (in_ready);
        end
    end
endmodule

`default_nettype wire
