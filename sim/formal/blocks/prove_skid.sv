// vidscale_skid, with any source and sink.
`default_nettype none

module prove_skid #(
    parameter WIDTH = 8
) (
    input wire             clk,
    input wire             in_valid,
    input wire [WIDTH-1:0] in_data,
    input wire             out_ready
);
    wire rst, in_ready, out_valid;
    wire [WIDTH-1:0] out_data;
    wire [1:0] held;

    any_reset reset (.*);
    vidscale_skid #(
        .WIDTH(WIDTH)
    ) dut (.*);
    stream_order #(.WIDTH(WIDTH), .MOST(2)) order (.enters(in_valid && in_ready), .*);

    always @* begin
        if (!rst) begin
            assert (out_valid == (held != 0));
            assert (in_ready == (held != 2));
        end
    end
endmodule

`default_nettype wire
