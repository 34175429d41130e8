// Stands in for the FIFO between two clocks, with only what prove_async_fifo shows. Its words move up
// a queue, since pdr cannot relate the pointers of two FIFOs. It is for resets from
// vidscale_reset_pair, which rise together, so the FIFO is empty while both are high.
`default_nettype none

module vidscale_async_fifo #(
    parameter WIDTH      = 24,
    parameter DEPTH_LOG2 = 4,
    parameter ROOM       = 1
) (
    input  wire             in_clk,
    input  wire             in_rst,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [WIDTH-1:0] in_data,
    output wire             in_roomy,
    input  wire             out_clk,
    input  wire             out_rst,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    localparam MOST = (1 << DEPTH_LOG2) + 1;

    wire clk = 1'b1;  // an edge in every step
    wire rst = in_rst && out_rst;
    wire [WIDTH+2:0] anything = $anyseq;
    wire [MOST-1:0] held;
    wire offers;
    wire enters = in_clk && !in_rst && in_valid && in_ready, leaves = out_clk && out_ready && offers;
    wire [MOST-1:0] staying = held >> leaves;
    reg [MOST*WIDTH-1:0] words = 0;  // the oldest lowest
    wire [MOST*WIDTH-1:0] moved = leaves ? words >> WIDTH : words;

    crossing_time #(.MOST(MOST)) timing (.out_valid(offers), .*);
    stream_rules #(.ASSUMED(1)) room_stays (.clk, .rst, .valid(in_ready), .ready(in_clk && in_valid), .data(1'b0));
    deadline #(.CLOCKS(2), .ASSUMED(1)) frees (.clk, .waits(in_clk && !held[MOST-2]), .met(rst || in_ready));

    wire has_room = !held[MOST-1-ROOM];  // whether or not a word has moved to the output

    stream_rules #(.ASSUMED(1)) roomy_stays (.clk, .rst, .valid(in_roomy), .ready(in_clk && in_valid), .data(1'b0));
    deadline #(.CLOCKS(3), .ASSUMED(1)) sees_room (
        .clk,
        .waits(in_clk && has_room),
        .met  (rst || in_roomy || (in_clk && in_valid))
    );

    for (genvar i = 0; i < MOST; i = i + 1) begin : place
        always @(posedge clk) words[i*WIDTH+:WIDTH] <= staying[i] ? moved[i*WIDTH+:WIDTH] : in_data;
    end

    assign in_ready = anything[WIDTH] && (rst || !held[MOST-1]);
    assign in_roomy = anything[WIDTH+1];
    assign out_valid = rst ? anything[WIDTH+2] : offers;
    assign out_data = offers && !rst ? words[WIDTH-1:0] : anything[WIDTH-1:0];
endmodule

`default_nettype wire
