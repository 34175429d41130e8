// Asserts each bit of `hold` while `apply` is high, or with ASSUMED assumes it. One list then serves
// both the proof of a module and the stand-in for it. A failure names the bit, from 0 at the right.
`default_nettype none

module clauses #(
    parameter COUNT   = 1,
    parameter ASSUMED = 0
) (
    input wire             apply,
    input wire [COUNT-1:0] hold
);
    for (genvar i = 0; i < COUNT; i = i + 1) begin : clause
        always @* begin
            if (apply && ASSUMED) assume (hold[i]);
            if (apply && !ASSUMED) assert (hold[i]);
        end
    end
endmodule

`default_nettype wire
