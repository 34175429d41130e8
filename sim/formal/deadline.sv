// Asserts that `waits` is high in at most CLOCKS clocks between one `met` and the next.
`default_nettype none

module deadline #(
    parameter CLOCKS = 1
) (
    input wire clk,
    input wire waits,
    input wire met
);
    reg [$clog2(CLOCKS+2)-1:0] waited = 0;

    always @(posedge clk) waited <= met ? 0 : waited + waits;
    always @* assert (waited <= CLOCKS);
endmodule

`default_nettype wire
