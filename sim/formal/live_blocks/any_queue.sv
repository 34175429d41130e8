// Binds the outputs of a FIFO that a proof has left free. It keeps its words in order, takes any
// time to show a word or to find room, and takes back neither.
`default_nettype none

module any_queue #(
    parameter WIDTH = 1,
    parameter MOST  = 2
) (
    input wire             clk,
    input wire             rst,
    input wire             in_valid,
    input wire             in_ready,
    input wire [WIDTH-1:0] in_data,
    input wire             out_valid,
    input wire             out_ready,
    input wire [WIDTH-1:0] out_data
);
    reg [MOST*WIDTH-1:0] words = 0;  // the newest is lowest
    reg [$clog2(MOST+1)-1:0] held = 0;
    reg had_room = 1'b0, was_stalled = 1'b0;
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    integer n;

    always @(posedge clk) begin
        if (enters) words <= {words, in_data};
        held <= held + enters - leaves;
        {had_room, was_stalled} <= {in_ready && !in_valid, out_valid && !out_ready};
        if (rst) {held, had_room, was_stalled} <= 0;
    end

    always @* begin
        if (had_room) assume (in_ready);
        if (held == MOST) assume (!in_ready);
        if (was_stalled) assume (out_valid);
        if (held == 0) assume (!out_valid);
        for (n = 0; n < MOST; n = n + 1) begin
            if (out_valid && held == n + 1) assume (out_data == words[n*WIDTH+:WIDTH]);
        end
    end
endmodule

`default_nettype wire
