// The rule of every stream and bus channel: a word that is offered stays, unchanged, until it is
// taken or reset comes. It is asserted of an output, and with ASSUMED it binds an input.
`default_nettype none

module stream_rules #(
    parameter WIDTH   = 1,
    parameter ASSUMED = 0
) (
    input wire             clk,
    input wire             rst,
    input wire             valid,
    input wire             ready,
    input wire [WIDTH-1:0] data
);
    reg stalled = 1'b0;
    reg [WIDTH-1:0] offered = 0;
    wire steady = rst || !stalled || (valid && data == offered);

    always @(posedge clk) {stalled, offered} <= {valid && !ready && !rst, data};

    always @* begin
        if (ASSUMED) assume (steady);
        else assert (steady);
    end
endmodule

`default_nettype wire
