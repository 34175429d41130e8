// Moves one channel's window of inputs on by one move. The window is its newest pixel and the
// differences between neighbours, older less newer, so a repeated edge is a difference of 0
// and a filter that sums to 1 needs one multiplier fewer than it has taps.
// Latency 1; the outputs hold until the next move; no reset.
`default_nettype none

module vidscale_window #(
    parameter TAPS   = 4,
    parameter WIDTH  = 8,  // of a pixel; a difference has one bit more
    parameter SIGNED = 0
) (
    input  wire                          clk,
    input  wire                          shrink,  // put the newest difference in every place
    input  wire                          valid,
    input  wire                          first,
    input  wire                          shift,
    input  wire                          take,
    input  wire [             WIDTH-1:0] in_pixel,
    input  wire [             WIDTH-1:0] old_pixel,
    input  wire [(TAPS-1)*(WIDTH+1)-1:0] old_differences,
    output reg  [             WIDTH-1:0] pixel,
    output reg  [(TAPS-1)*(WIDTH+1)-1:0] differences      // the newest lowest
);
    localparam BITS = (TAPS - 1) * (WIDTH + 1);

    wire [WIDTH:0] older = {SIGNED != 0 && old_pixel[WIDTH-1], old_pixel};
    wire [WIDTH:0] newer = {SIGNED != 0 && in_pixel[WIDTH-1], in_pixel};
    wire [WIDTH:0] newest = take ? older - newer : {(WIDTH + 1) {1'b0}};
    wire [WIDTH:0] unused_oldest;
    wire [BITS-1:0] shifted;

    assign {unused_oldest, shifted} = {old_differences, newest};

    always @(posedge clk) begin
        if (valid) begin
            pixel <= take ? in_pixel : old_pixel;
            if (first) differences <= {BITS{1'b0}};
            else if (shrink) differences <= {(TAPS - 1) {newest}};
            else differences <= shift ? shifted : old_differences;
        end
    end
endmodule

`default_nettype wire
