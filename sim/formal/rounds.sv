// Times a wait across free clocks. A round is over once each of them has had an edge, so any number
// of rounds pass unless a clock stops. Asserts that `met` is high again within ROUNDS of them.
`default_nettype none

module rounds #(
    parameter ROUNDS = 1,
    parameter CLOCKS = 2
) (
    input wire              clk,
    input wire [CLOCKS-1:0] edges,
    input wire              met
);
    reg [CLOCKS-1:0] seen = 0;
    wire over = &(seen | edges);

    always @(posedge clk) seen <= over || met ? 0 : seen | edges;

    deadline #(.CLOCKS(ROUNDS)) in_time (.clk, .waits(over), .met);
endmodule

`default_nettype wire
