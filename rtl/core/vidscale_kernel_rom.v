// The weights of a built-in kernel, worked out at elaboration in integers alone. Latency 1.
//
// Weight s is for the difference between the window's inputs s + 1 and s, counted from the
// newest, and has FRACTION fraction bits and two more. With MAY_SHRINK, rows 0 to 1279 are five
// banks of 256 phases for scattering, and the PHASES rows for gathering follow them.
// tb_c/model/kernel.c has the same numbers; docs/arithmetic.md has the formulas.
`default_nettype none

module vidscale_kernel_rom #(
    parameter [8*16-1:0] KERNEL     = "lanczos2",
    parameter            TAPS       = 4,   // at most twice the kernel's radius
    parameter            PHASES     = 16,
    parameter            FRACTION   = 7,
    parameter            CENTRE     = 1,   // the filter itself adds this many differences once
    parameter            MAY_SHRINK = 0,
    parameter            ROW_WIDTH  = 4
) (
    input  wire                         clk,
    input  wire [        ROW_WIDTH-1:0] row,
    output reg  [TAPS*(FRACTION+2)-1:0] weights
);
    localparam WIDTH = FRACTION + 2;
    localparam SCATTER_ROWS = MAY_SHRINK != 0 ? 5 * 256 : 0;
    localparam signed [63:0] ONE = 64'sd1 << FRACTION;

    localparam [2:0] BILINEAR = 0, BICUBIC = 1, MITCHELL = 2, LANCZOS2 = 3, LANCZOS3 = 4;
    localparam [2:0] HAMMING = 5, KAISER = 6;
    localparam AREA = KERNEL == "area";  // a box when it scatters, bilinear when it gathers
    localparam [2:0] SHAPE = KERNEL == "bicubic" ? BICUBIC : KERNEL == "mitchell" ? MITCHELL :
                             KERNEL == "lanczos2" ? LANCZOS2 : KERNEL == "lanczos3" ? LANCZOS3 :
                             KERNEL == "hamming" ? HAMMING : KERNEL == "kaiser" ? KAISER : BILINEAR;

    // The functions work in 64 bits, and keep what their results need.
    /* verilator lint_off UNUSEDSIGNAL */
    function signed [63:0] wide(input integer value);
        wide = {{32{value[31]}}, value};
    endfunction

    function [287:0] nine(input integer a, b, c, d, e, f, g, h, i);
        nine = {i, h, g, f, e, d, c, b, a};
    endfunction

    // From distance `unit` to `unit` + 1 the kernel is a polynomial: lowest power first, in
    // units of 2^-24.
    function [287:0] piece(input [1:0] unit);
        case ({SHAPE, unit})
            {BILINEAR, 2'd0}: piece = nine(16777216, -16777216, 0, 0, 0, 0, 0, 0, 0);
            {BICUBIC, 2'd0}:  piece = nine(16777216, 0, -41943040, 25165824, 0, 0, 0, 0, 0);
            {BICUBIC, 2'd1}:  piece = nine(0, -8388608, 16777216, -8388608, 0, 0, 0, 0, 0);
            {MITCHELL, 2'd0}: piece = nine(14913081, 0, -33554432, 19573419, 0, 0, 0, 0, 0);
            {MITCHELL, 2'd1}: piece = nine(932068, -8388608, 13981013, -6524473, 0, 0, 0, 0, 0);
            {LANCZOS2, 2'd0}: piece = nine(16777216, 456, -34516404, 249568, 24381360,
                                           4413128, -17908800, 7362760, -759285);
            {LANCZOS2, 2'd1}: piece = nine(0, -10680903, 21369959, -1408458, -18087521,
                                           3517861, 11609658, -7833903, 1513307);
            {LANCZOS3, 2'd0}: piece = nine(16777216, 196, -30672216, 106667, 18220064,
                                           1859192, -9157805, 3013105, -146419);
            {LANCZOS3, 2'd1}: piece = nine(0, -13874799, 19367292, 5499359, -14705682,
                                           -1191480, 7825663, -3299652, 379300);
            {LANCZOS3, 2'd2}: piece = nine(0, 3468739, -5569175, -2865321, 7872707,
                                           -442546, -4695835, 2688924, -457493);
            {HAMMING, 2'd0}:  piece = nine(16777216, 277, -31840907, 150800, 20100402,
                                           2645112, -11844540, 4342125, -330484);
            {HAMMING, 2'd1}:  piece = nine(0, -12918632, 19925075, 3350295, -15661775,
                                           235666, 9169143, -4870045, 770274);
            {HAMMING, 2'd2}:  piece = nine(0, 2600483, -4800421, -809201, 6725142,
                                           -2785332, -3227644, 3003308, -706335);
            {KAISER, 2'd0}:   piece = nine(16777216, 214, -30826060, 116610, 18481305,
                                           2038987, -9715040, 3326101, -199333);
            {KAISER, 2'd1}:   piece = nine(0, -13784463, 19340744, 5194712, -14696290,
                                           -827960, 7867500, -3561250, 467007);
            {KAISER, 2'd2}:   piece = nine(0, 3568658, -5227720, -2928014, 7348082,
                                           -823589, -3915141, 2429314, -451590);
            default:          piece = 0;
        endcase
    endfunction

    // With r2 = 0, the kernel's integral over a piece; else that less r2 / 2^16 / 24 times its
    // slope. Both are polynomials again, of one degree more.
    function [319:0] edge_piece(input [1:0] unit, input integer r2);
        reg [383:0] k;  // the piece, moved up by one power
        reg signed [63:0] term;
        integer n;
        begin
            k = {64'd0, piece(unit), 32'd0};
            for (n = 0; n < 10; n = n + 1) begin
                term = wide(k[32*n+:32]) / wide(n == 0 ? 1 : n) -
                       wide(k[32*n+64+:32]) * wide(n + 1) * wide(r2) / (24 << 16);
                edge_piece[32*n+:32] = term[31:0];
            end
        end
    endfunction

    // A polynomial at x / 2^16.
    function signed [63:0] at(input [319:0] terms, input [16:0] x);
        integer n;
        begin
            at = 0;
            for (n = 9; n >= 0; n = n - 1)
                at = ((at * $signed({47'd0, x})) >>> 16) + wide(terms[32*n+:32]);
        end
    endfunction

    // part / whole, rounded to a weight.
    function signed [63:0] share(input signed [63:0] part, input signed [63:0] whole);
        share = (2 * ONE * (part + whole) + whole) / (2 * whole) - ONE;
    endfunction

    function [TAPS*WIDTH-1:0] gather_row(input integer phase);
        reg [TAPS*64-1:0] sums;  // of the kernel, from the oldest input on
        reg signed [63:0] total, weight;
        integer t, distance;
        begin
            total = 0;
            for (t = 0; t < TAPS; t = t + 1) begin
                distance = (t - (TAPS - 1) / 2) * PHASES - phase;
                if (TAPS % 2 == 1 && 2 * phase >= PHASES) distance = distance + PHASES;
                distance = (distance < 0 ? -distance : distance) * 65536 / PHASES;
                total = total + at({32'd0, piece(distance[17:16])}, {1'b0, distance[15:0]});
                sums[64*t+:64] = total;
            end
            gather_row = 0;
            for (t = 0; t < TAPS - 1; t = t + 1) begin
                weight = share(sums[64*(TAPS-2-t)+:64], total) - (t < CENTRE ? ONE : 0);
                gather_row[t*WIDTH+:WIDTH] = weight[WIDTH-1:0];
            end
        end
    endfunction

    // The three pieces of the edge's shape for one bank, each starting where the last one ends.
    function [959:0] edge_shape(input integer r2);
        reg signed [63:0] area, start;
        reg [319:0] terms;
        integer unit;
        begin
            area = 0;
            for (unit = 0; unit < 3; unit = unit + 1) begin
                terms = edge_piece(unit[1:0], r2);
                start = area + wide(terms[31:0]);
                edge_shape[320*unit+:320] = {terms[319:32], start[31:0]};
                area = area + at(edge_piece(unit[1:0], 0), 17'h10000);
            end
        end
    endfunction

    // Half the area of the kernel, as far as the taps reach.
    localparam [959:0] INTEGRAL = edge_shape(0);
    localparam signed [63:0] HALF_AREA =
        at(INTEGRAL[320*((TAPS-1)/2)+:320], TAPS % 2 == 1 ? 17'h08000 : 17'h10000);

    function [TAPS*WIDTH-1:0] scatter_row(input [959:0] shape, input integer phase);
        reg signed [63:0] rise, weight;
        integer s, place, distance;
        begin
            for (s = 0; s < TAPS; s = s + 1) begin
                place = phase + 256 * s - 128 * TAPS;
                distance = place < 0 ? -place : place;
                if (distance == 0) rise = 0;
                else if (distance >= (AREA ? 128 : 128 * TAPS)) rise = ONE / 2;
                else if (AREA) rise = ONE * distance / 256;
                else
                    rise = share(at(shape[320*(distance/256)+:320], {1'b0, distance[7:0], 8'd0}),
                                 2 * HALF_AREA);
                weight = (place < 0 ? -rise : rise) - ONE / 2;
                scatter_row[s*WIDTH+:WIDTH] = weight[WIDTH-1:0];
            end
        end
    endfunction
    /* verilator lint_on UNUSEDSIGNAL */

    reg [TAPS*WIDTH-1:0] rom[0:SCATTER_ROWS+PHASES-1];

    integer p;
    initial for (p = 0; p < PHASES; p = p + 1) rom[SCATTER_ROWS+p] = gather_row(p);

    genvar b;
    generate
        for (b = 0; b < SCATTER_ROWS / 256; b = b + 1) begin : bank
            localparam RATIO = b == 0 ? 0 : b == 1 ? 90 : b == 2 ? 154 : b == 3 ? 205 : 243;  // / 256
            localparam [959:0] EDGE = edge_shape(RATIO * RATIO);
            integer q;
            initial for (q = 0; q < 256; q = q + 1) rom[256*b+q] = scatter_row(EDGE, q);
        end
    endgenerate

    always @(posedge clk) weights <= rom[row];
endmodule

`default_nettype wire
