// vidscale_touched gives the fewest pixels, or pairs of pixels, that reach the end of the span.
`default_nettype none

module prove_touched #(
    parameter HALVED = 0
) (
    input wire        clk,
    input wire [ 8:0] offset,
    input wire [23:0] size
);
    localparam GRAIN = HALVED ? 512 : 256;

    wire [16:0] pixels;
    wire [25:0] reach = {pixels, 8'd0}, span_end = offset + size;

    vidscale_touched #(
        .HALVED(HALVED)
    ) dut (.*);

    always @(posedge clk) begin
        if (HALVED) assert (!pixels[0]);
        assert (reach >= span_end && reach < span_end + GRAIN);
        cover (pixels > 65536);
    end
endmodule

`default_nettype wire
