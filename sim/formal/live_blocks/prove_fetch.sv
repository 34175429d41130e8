// vidscale_fetch with any two clocks. Each `ask` reads the word once, at the third edge of its
// clock, and the copy comes at the third edge of the other clock after that. A step of the proof is
// a moment at which either clock has an edge, or both, or neither.
`default_nettype none

module prove_fetch #(
    parameter WIDTH = 2
) (
    input wire             clk,
    input wire             from_clk,
    input wire [WIDTH-1:0] word,
    input wire             to_clk,
    input wire             ask,
    input wire             again
);
    localparam IDLE = 0, ASKED = 1, READ = 2;

    wire rst, from_rst, to_rst, taken, busy;
    wire [WIDTH-1:0] held, copy;
    reg first = 1'b1;

    // The resets are those that the tops use.
    vidscale_reset_sync reset (.clk(from_clk), .async_rst(first || again), .*);
    vidscale_reset_pair resets (
        .clk(from_clk), .far_clk(to_clk), .near_rst(from_rst), .far_rst(to_rst), .*
    );
    vidscale_fetch #(
        .WIDTH(WIDTH)
    ) dut (.*);

    reg [1:0] phase = IDLE, edges = 0;
    reg [WIDTH-1:0] read = 0, copied = 0;
    reg has_copy = 1'b0;

    // The synchroniser sees nothing while its own side is in reset.
    wire counts = phase == ASKED ? from_clk && !from_rst : phase == READ && to_clk;
    wire third = counts && edges == 2;

    always @(posedge clk) begin
        first <= 1'b0;
        if (counts) edges <= edges == 2 ? 0 : edges + 1'b1;
        if (third && phase == ASKED) {phase, read} <= {2'(READ), word};
        if (third && phase == READ) {phase, copied, has_copy} <= {2'(IDLE), read, 1'b1};
        if (to_clk && ask) phase <= ASKED;
        if (to_rst) {phase, edges, read, has_copy} <= 0;
    end

    always @* begin
        if (ask) assume (!busy);
        if (!from_rst) assert (taken == (phase == ASKED && edges == 2) && held == read);
        if (!to_rst) assert (busy == (phase != IDLE));
        if (!to_rst && has_copy) assert (copy == copied);
        cover (!to_rst && has_copy && phase == READ && copy != held);
    end
endmodule

`default_nettype wire
