// Makes a sample of an accumulator that has closed: adds the input that the sum counts from,
// rounds, and saturates. `pixel` comes EARLY clocks before `sum`, and the sample CLOCKS after it.
// One per clock; no reset.
`default_nettype none

module vidscale_close #(
    parameter IN         = 8,   // bits of a pixel
    parameter IN_SIGNED  = 0,
    parameter WIDTH      = 21,  // of the sum
    parameter FINER      = 11,  // its bits below the pixel's last
    parameter DROPPED    = 9,   // and below the sample's
    parameter LEAN       = 0,
    parameter OUT        = 12,
    parameter OUT_SIGNED = 1,
    parameter EARLY      = 3,
    parameter CLOCKS     = 2
) (
    input  wire             clk,
    input  wire [   IN-1:0] pixel,
    input  wire [WIDTH-1:0] sum,
    output wire [  OUT-1:0] sample
);
    localparam [WIDTH-1:0] HALF = {{(WIDTH - 1) {1'b0}}, 1'b1} << (DROPPED - 1);
    localparam KEPT = WIDTH - DROPPED;
    localparam ADDING = CLOCKS > 0 ? 1 : 0;

    wire [WIDTH-1:0] aligned, base;
    wire [IN+FINER-1:0] unused_sign;
    wire [WIDTH-1:0] total = sum + base;
    wire [KEPT-1:0] rounded;
    wire [OUT-1:0] clipped;

    assign {unused_sign, aligned} = {{WIDTH{IN_SIGNED != 0 && pixel[IN-1]}}, pixel, {FINER{1'b0}}};

    // A lean sum has one spare bit and no sign. It counts from -1/2 to 3/2 of full scale, so the
    // top quarter of its codes are the negative ones.
    wire negative = rounded[KEPT-1] && (LEAN == 0 || rounded[KEPT-2]);

    vidscale_delay #(
        .WIDTH (WIDTH),
        .CLOCKS(EARLY)
    ) waiting (
        .clk(clk),
        .rst(1'b0),
        .in (aligned + HALF),
        .out(base)
    );
    vidscale_delay #(
        .WIDTH (KEPT),
        .CLOCKS(ADDING)
    ) adding (
        .clk(clk),
        .rst(1'b0),
        .in (total[WIDTH-1:DROPPED]),
        .out(rounded)
    );
    vidscale_saturate #(
        .IN_WIDTH  (KEPT + 1),
        .OUT_WIDTH (OUT),
        .OUT_SIGNED(OUT_SIGNED)
    ) saturate (
        .in ({negative, rounded}),
        .out(clipped)
    );
    vidscale_delay #(
        .WIDTH (OUT),
        .CLOCKS(CLOCKS - ADDING)
    ) leaving (
        .clk(clk),
        .rst(1'b0),
        .in (clipped),
        .out(sample)
    );

    wire unused = &{1'b0, total[DROPPED-1:0]};
endmodule

`default_nettype wire
