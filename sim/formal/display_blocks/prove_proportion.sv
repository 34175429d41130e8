// vidscale_proportion against its formula, for all inputs of these widths but a `per` or a `most`
// of 0. They hold from the last clock of reset on.
`default_nettype none

module prove_proportion (
    input wire       clk,
    input wire [1:0] count,
    input wire [1:0] times,
    input wire [1:0] per,
    input wire [2:0] most
);
    localparam COUNT_BITS = 2;

    wire rst, done;
    wire [15:0] result;

    any_reset reset (.*);
    vidscale_proportion #(
        .COUNT_BITS (COUNT_BITS),
        .TERM_BITS  (2),
        .RESULT_BITS(3)
    ) dut (
        .count({30'd0, count}),
        .times({30'd0, times}),
        .per  ({30'd0, per}),
        .most ({13'd0, most}),
        .*
    );

    wire [4:0] nearest = (5'd2 * count * times + per) / (5'd2 * per);
    wire [1:0] ratio = times / per;

    reg [8:0] old_inputs = 0;
    reg [4:0] clocks = 0;  // since reset, until `done`
    reg was_done = 1'b0, was_reset = 1'b0;

    always @(posedge clk) begin
        old_inputs <= {count, times, per, most};
        clocks <= rst ? 0 : clocks + !done;
        {was_done, was_reset} <= {done && !rst, rst};
    end

    always @* begin
        assume (per != 0 && most != 0);
        if (was_reset) assert (!done);
        if (was_done) assert (done);
        if (!rst) begin
            assume ({count, times, per, most} == old_inputs);
            if (done) assert (result == (nearest == 0 ? 1 : nearest > most ? most : nearest));
            // Rounding takes one digit more than `count` has, and the result takes a clock.
            assert (clocks <= (COUNT_BITS + 1) * (3 + ratio) + 1);

            cover (done && nearest == 0);
            cover (done && nearest > most);
            cover (done && count == 3 && times == 3 && per == 2 && result == 5);  // a tie
        end
    end
endmodule

`default_nettype wire
