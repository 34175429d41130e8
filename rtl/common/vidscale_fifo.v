// A FIFO for the end of a pipeline that cannot stall. The writer raises `reserve`, while there
// is `room`, as a word enters its pipeline, and `in_valid` when that word arrives, in the same
// clock or any later one. Latency 2, one word per clock. Reset empties it.
`default_nettype none

module vidscale_fifo #(
    parameter WIDTH      = 24,
    parameter DEPTH_LOG2 = 5
) (
    input  wire             clk,
    input  wire             rst,
    output wire             room,
    input  wire             reserve,
    input  wire             in_valid,
    input  wire [WIDTH-1:0] in_data,
    output reg              out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    reg  [DEPTH_LOG2:0] tail, head;  // one bit more than an address, to tell full from empty
    reg  [DEPTH_LOG2:0] owed;  // words reserved and not yet read
    reg                 was_read;
    wire                out_free = out_ready || !out_valid;
    wire                read = out_free && head != tail;

    assign room = !owed[DEPTH_LOG2];

    vidscale_ram #(
        .WIDTH(WIDTH),
        .DEPTH(1 << DEPTH_LOG2)
    ) ram (
        .clk       (clk),
        .wr_en     (in_valid),
        .wr_address(tail[DEPTH_LOG2-1:0]),
        .wr_data   (in_data),
        .rd_en     (out_free),
        .rd_address(head[DEPTH_LOG2-1:0]),
        .rd_data   (out_data)
    );

    always @(posedge clk) begin
        if (in_valid) tail <= tail + 1'b1;
        if (read) head <= head + 1'b1;
        if (out_free) out_valid <= read;
        was_read <= read;
        if (reserve != was_read) owed <= owed + {{DEPTH_LOG2{was_read}}, 1'b1};
        if (rst) begin
            tail      <= 0;
            head      <= 0;
            owed      <= 0;
            was_read  <= 1'b0;
            out_valid <= 1'b0;
        end
    end
endmodule

`default_nettype wire
