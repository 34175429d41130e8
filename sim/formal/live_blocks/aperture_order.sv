// The order in which vidscale_aperture reports things. At most one frame opens after a blank line,
// and a pixel comes in a clock with no other report. A frame may open in the very clock that reports
// the blank line. If that blanking lasted one clock, a short line before it may be reported then too.
// prove_aperture asserts it, and with ASSUMED the proofs of what follows the aperture build on it.
`default_nettype none

module aperture_order #(
    parameter ASSUMED = 0
) (
    input wire clk,
    input wire rst,
    input wire blank_line,
    input wire opens,
    input wire line_missed,
    input wire pixel_valid
);
    reg may_open = 1'b0;

    always @(posedge clk) may_open <= !rst && (may_open || blank_line) && !opens;

    clauses #(
        .COUNT  (2),
        .ASSUMED(ASSUMED)
    ) order (
        .apply(!rst),
        .hold ({
            !opens || (!pixel_valid && (blank_line || (may_open && !line_missed))),
            !pixel_valid || (!blank_line && !line_missed)
        })
    );
endmodule

`default_nettype wire
