// vidscale_async_fifo with any two clocks. A step of the proof is a moment at which either clock
// has an edge, or both, or neither. Only one bit of what crosses changes at a time, so a
// synchroniser that is caught by a change holds the value of a slightly earlier or later edge.
`default_nettype none

module prove_async_fifo #(
    parameter WIDTH      = 1,
    parameter DEPTH_LOG2 = 2,
    parameter ROOM       = 1
) (
    input wire             clk,
    input wire             in_clk,
    input wire             in_rst,
    input wire             in_valid,
    input wire [WIDTH-1:0] in_data,
    input wire             out_clk,
    input wire             out_rst,
    input wire             out_ready
);
    localparam MOST = (1 << DEPTH_LOG2) + 1;

    wire in_ready, in_roomy, out_valid;
    wire [WIDTH-1:0] out_data;
    wire [$clog2(MOST+2)-1:0] held;

    vidscale_async_fifo #(
        .WIDTH     (WIDTH),
        .DEPTH_LOG2(DEPTH_LOG2),
        .ROOM      (ROOM)
    ) dut (.*);

    // Either reset may rise at any time. Then each stays high until both sides have had an edge
    // in reset.
    wire [1:0] resets = {out_rst, in_rst};
    reg [1:0] resets_before = 2'b00, cleared = 2'b00;
    wire rises = (resets & ~resets_before) != 0;
    wire rst = rises || cleared != 2'b11;

    always @(posedge clk) begin
        resets_before <= resets;
        cleared <= (rises ? 2'b00 : cleared) | (resets & {out_clk, in_clk});
    end

    always @* if (rst) assume ((resets_before & ~resets) == 0);

    stream_order #(.WIDTH(WIDTH), .MOST(MOST)) order (
        .enters (in_clk && !in_rst && in_valid && in_ready),
        .out_ready(out_clk && out_ready),
        .*
    );

    wire valid_due;

    crossing_time #(.MOST(MOST)) timing (
        .enters(in_clk && !in_rst && in_valid && in_ready), .out_valid(valid_due), .held(), .*
    );

    stream_rules room_stays (.clk, .rst, .valid(in_ready), .ready(in_clk && in_valid), .data(1'b0));
    deadline #(.CLOCKS(3)) offers (.clk, .waits(out_clk && !out_rst && held != 0), .met(rst || out_valid));
    deadline #(.CLOCKS(2)) frees (.clk, .waits(in_clk && held < MOST - 1), .met(rst || in_ready));

    // The word at the output takes no room.
    wire has_room = held - out_valid + ROOM < MOST;
    stream_rules roomy_stays (.clk, .rst, .valid(in_roomy), .ready(in_clk && in_valid), .data(1'b0));
    deadline #(.CLOCKS(3)) sees_room (
        .clk,
        .waits(in_clk && has_room),
        .met(rst || in_roomy || (in_clk && in_valid))
    );

    // `in_roomy` learns of a read one clock after `in_ready` does.
    reg had_room = 1'b0;

    always @(posedge clk) begin
        if (in_clk) had_room <= in_ready && !in_valid;
        if (rst) had_room <= 1'b0;
    end

    (* hierconn *) wire [DEPTH_LOG2:0] \dut.tail_sync.in , \dut.head_sync.in ;
    reg [DEPTH_LOG2:0] tail_before = 0, head_before = 0;
    reg was_reset = 1'b1;

    always @(posedge clk) begin
        {tail_before, head_before, was_reset} <= {\dut.tail_sync.in , \dut.head_sync.in , rst};
    end

    always @* begin
        if (!rst && ROOM == 1) assert (out_valid == valid_due);  // ROOM has no part in that
        if (!rst && in_roomy) assert (in_ready && has_room);
        if (!rst && ROOM == 1 && had_room) assert (in_roomy);
        if (!was_reset) begin
            assert ($onehot0(tail_before ^ \dut.tail_sync.in ));
            assert ($onehot0(head_before ^ \dut.head_sync.in ));
        end
    end
endmodule

`default_nettype wire
