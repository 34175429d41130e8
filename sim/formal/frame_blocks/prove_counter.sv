// vidscale_counter marks every `count`th step. With EARLY, one more marked step comes first.
`default_nettype none

module prove_counter #(
    parameter WIDTH = 4,
    parameter EARLY = 0
) (
    input wire             clk,
    input wire [WIDTH-1:0] count,
    input wire             step
);
    wire rst, last;
    wire [WIDTH-1:0] ahead;
    reg [WIDTH-1:0] index = 0;

    any_reset reset (.*);
    vidscale_counter #(
        .WIDTH(WIDTH),
        .EARLY(EARLY)
    ) dut (.*);

    always @(posedge clk) begin
        if (step) index <= index == count - 1 ? 0 : index + 1'b1;
        if (rst) index <= EARLY ? count - 1 : 0;

        if (!rst) begin
            assume (count != 0 && $stable(count));
            assert (last == (index == count - 1));
            if (!last) assert (ahead == index + 2);
            cover (&count && last && $past(!rst && !last));
        end
    end
endmodule

`default_nettype wire
