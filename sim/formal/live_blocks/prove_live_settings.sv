// vidscale_live_settings holds the settings of the clock in which it says `taken`, and makes a size
// 0 for exactly those that docs/vidscale_live.md refuses. prove_fetch has the two clocks.
`default_nettype none

module prove_live_settings #(
    parameter HALF_WIDTH    = 1,
    parameter HALF_HEIGHT   = 0,
    parameter IN_LINE_WIDTH = 1920,
    parameter WIDEST_OUTPUT = 65535
) (
    input wire        clk,
    input wire [15:0] left, right, top, bottom, out_width, out_height,
    input wire [23:0] pitch_x, pitch_y,
    input wire [ 3:0] coeff_select,
    input wire        ask
);
    wire rst, taken, fetching;
    wire [15:0] held_in_width, held_in_height, held_out_width, held_out_height;
    wire [15:0] in_left, in_right, in_top, in_bottom;
    wire [23:0] held_pitch_x, held_pitch_y;
    wire [3:0] held_coeff_select;

    any_reset reset (.*);
    vidscale_live_settings #(
        .HALF_WIDTH   (HALF_WIDTH),
        .HALF_HEIGHT  (HALF_HEIGHT),
        .IN_LINE_WIDTH(IN_LINE_WIDTH),
        .WIDEST_OUTPUT(WIDEST_OUTPUT)
    ) dut (.in_clk(clk), .in_rst(rst), .*);

    // The settings as they were taken.
    reg [15:0] first_x = 0, last_x = 0, first_y = 0, last_y = 0, output_width = 0;
    reg [67:0] others = 0;
    reg was_taken = 1'b0;

    always @(posedge clk) begin
        if (taken) begin
            {was_taken, first_x, last_x, first_y, last_y} <= {1'b1, left, right, top, bottom};
            {output_width, others} <= {out_width, out_height, pitch_x, pitch_y, coeff_select};
        end
        if (rst) {was_taken, first_x, last_x, first_y, last_y, output_width, others} <= 0;
    end

    wire [16:0] width = last_x + 1 - first_x, height = last_y + 1 - first_y;
    wire legal = was_taken && first_x <= last_x && first_y <= last_y && width <= IN_LINE_WIDTH &&
        !(HALF_WIDTH && (first_x[0] || width[0])) && !(HALF_HEIGHT && (first_y[0] || height[0]));
    wire [63:0] aperture = legal ? {first_x, last_x, first_y, last_y} : 0;
    wire [63:0] copy = {in_left, in_right, in_top, in_bottom};
    reg [63:0] aperture_before = 0, copy_before = 0;
    reg was_fetching = 1'b0, was_reset = 1'b1;
    wire arrived = was_fetching && !fetching;

    always @(posedge clk) begin
        {aperture_before, copy_before, was_fetching, was_reset} <= {aperture, copy, fetching, rst};
    end

    always @* begin
        if (ask) assume (!fetching);
        if (!rst) begin
            assert (held_in_width == (legal ? width[15:0] : 0));
            if (legal) assert (held_in_height == height[15:0]);
            assert (held_out_width == (output_width <= WIDEST_OUTPUT ? output_width : 0));
            assert ({held_out_height, held_pitch_x, held_pitch_y, held_coeff_select} == others);
            if (!was_reset) assert (copy == (arrived ? aperture_before : copy_before));
            cover (legal && !fetching && in_left != 0 && width >= IN_LINE_WIDTH - 2);
        end
    end
endmodule

`default_nettype wire
