// Stands in for the RAM, and is as bad as a real one may be: an address that is read as it is
// written gives anything.
`default_nettype none

module vidscale_ram #(
    parameter WIDTH = 8,
    parameter DEPTH = 1024
) (
    input  wire                     clk,
    input  wire                     wr_en,
    input  wire [$clog2(DEPTH)-1:0] wr_address,
    input  wire [        WIDTH-1:0] wr_data,
    input  wire                     rd_en,
    input  wire [$clog2(DEPTH)-1:0] rd_address,
    output reg  [        WIDTH-1:0] rd_data
);
    reg [WIDTH-1:0] words[0:DEPTH-1];
    wire [WIDTH-1:0] anything = $anyseq;

    always @(posedge clk) begin
        if (wr_en) words[wr_address] <= wr_data;
        if (rd_en) rd_data <= wr_en && wr_address == rd_address ? anything : words[rd_address];
    end
endmodule

`default_nettype wire
