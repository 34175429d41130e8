// Where in a frame of the given size a stream has got to.
`default_nettype none

module raster #(
    parameter BITS = 2
) (
    input  wire            clk,
    input  wire            rst,
    input  wire [BITS-1:0] width,
    input  wire [BITS-1:0] height,
    input  wire            step,
    output reg  [BITS-1:0] column = 0,
    output reg  [BITS-1:0] row = 0,  // `height` once the frame is over
    output wire            eol,
    output wire            bottom
);
    assign {eol, bottom} = {column + 1'b1 == width, row + 1'b1 == height};

    always @(posedge clk) begin
        if (step) column <= eol ? 0 : column + 1'b1;
        if (step && eol) row <= row + 1'b1;
        if (rst) {column, row} <= 0;
    end
endmodule

`default_nettype wire
