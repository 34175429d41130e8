// Asserts that `waits` is high in at most CLOCKS clocks between one `met` and the next. With
// ASSUMED it binds a stand-in to that.
`default_nettype none

module deadline #(
    parameter CLOCKS  = 1,
    parameter ASSUMED = 0
) (
    input wire clk,
    input wire waits,
    input wire met
);
    // Bit n says that it has waited more than n clocks, so that what holds after so many clocks is
    // one short clause for pdr.
    reg [CLOCKS:0] waited = 0;

    always @(posedge clk) waited <= met ? 0 : waits ? {waited, 1'b1} : waited;

    always @* begin
        if (ASSUMED) assume (!waited[CLOCKS]);
        else assert (!waited[CLOCKS]);
    end
endmodule

`default_nettype wire
