// The blocks that receive a signal from another clock, as their own clock sees them: vidscale_sync
// and vidscale_handover. What they are given may change at any time.
`default_nettype none

module prove_receivers (
    input wire       clk,
    input wire [1:0] in,
    input wire       offered
);
    wire rst, absent;
    wire [1:0] out, copy;

    any_reset reset (.*);
    vidscale_sync #(
        .WIDTH(2)
    ) sync (.*);
    vidscale_handover #(
        .WIDTH(2)
    ) handover (.word(in), .*);

    reg [1:0] offered_for = 0, first_word = 0;  // clocks since the reset, up to 3

    always @(posedge clk) begin
        if (offered && offered_for != 3) offered_for <= offered_for + 1'b1;
        if (offered_for == 0) first_word <= in;
        if (rst) offered_for <= 0;

        // The word may change once it has been copied.
        if (!rst && offered_for != 0 && offered_for != 3) assume (offered && in == first_word);
        if (!rst) begin
            assert (out == ($past(rst) || $past(rst, 2) ? 2'd0 : $past(in, 2)));
            assert (absent == (offered_for != 3));
            if (!absent) assert (copy == first_word);
            cover (!absent && copy != out && out == 3);
        end
    end
endmodule

`default_nettype wire
