// The reset of vidscale_reset_sync rises with its input, clock or no clock, and falls at the second
// edge after that has fallen.
`default_nettype none

module prove_reset_sync (
    input wire clk,
    input wire own_clk,
    input wire again
);
    wire rst;
    reg first = 1'b1;
    reg [1:0] edges = 0;
    wire async_rst = first || again;

    vidscale_reset_sync dut (.clk(own_clk), .*);

    always @(posedge clk) begin
        first <= 1'b0;
        if (own_clk && edges != 2) edges <= edges + 1'b1;
        if (async_rst) edges <= 0;

        assert (rst == (async_rst || edges < 2));
        cover (edges == 2 && again && !own_clk);
    end
endmodule

`default_nettype wire
