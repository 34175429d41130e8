// Stands in for the registers that place a tile, in a build that has no tiles. Of each byte it
// keeps only whether it is 0, which is enough to tell that a commit asks for a tile.
// Reset makes them all 0.
`default_nettype none

module vidscale_tile_guard #(
    parameter WORDS = 3
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WORDS-1:0] wr_en,     // one for each register
    input  wire [     31:0] wr_data,
    input  wire [      3:0] wr_bytes,
    input  wire             commit,
    output reg              asked      // at the last commit, one of them was not 0
);
    reg [4*WORDS-1:0] nonzero;
    integer word, lane;

    always @(posedge clk) begin
        for (word = 0; word < WORDS; word = word + 1) begin
            for (lane = 0; lane < 4; lane = lane + 1) begin
                if (wr_en[word] && wr_bytes[lane]) nonzero[4*word+lane] <= |wr_data[8*lane+:8];
            end
        end
        if (commit) asked <= |nonzero;
        if (rst) {nonzero, asked} <= 0;
    end
endmodule

`default_nettype wire
