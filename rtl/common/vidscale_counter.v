// Counts rounds of `count` steps, and says from a register which step is a round's last.
// Reset starts a round; `count` is at least 1, and steady from the last clock of reset on.
`default_nettype none

module vidscale_counter #(
    parameter WIDTH = 16  // at least 2
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] count,
    input  wire             step,
    output reg  [WIDTH-1:0] ahead,  // the step's index plus 2, so that `last` is one compare
    output reg              last
);
    always @(posedge clk) begin
        if (rst || (step && last)) ahead <= 2;
        else if (step) ahead <= ahead + 1'b1;
        if (rst || step) last <= rst || last ? count == 1 : ahead == count;
    end
endmodule

`default_nettype wire
