// Takes the settings of vidscale_live, all at one edge of `clk`, when the input side asks, and
// holds them for the core. An aperture that cannot be used becomes one pixel, which the core
// refuses. An output wider than WIDEST_OUTPUT is held as a width of 0, which it refuses too.
`default_nettype none

module vidscale_live_settings #(
    parameter HALF_WIDTH    = 1,
    parameter HALF_HEIGHT   = 0,
    parameter IN_LINE_WIDTH = 1920,
    parameter WIDEST_OUTPUT = 65535
) (
    // The core's clock. The aperture includes all four of its edges.
    input  wire        clk,
    input  wire        rst,
    input  wire [15:0] left,
    input  wire [15:0] right,
    input  wire [15:0] top,
    input  wire [15:0] bottom,
    input  wire [15:0] out_width,
    input  wire [15:0] out_height,
    input  wire [23:0] pitch_x,
    input  wire [23:0] pitch_y,
    input  wire [ 3:0] coeff_select,
    output wire        taken,
    output wire [15:0] held_in_width,
    output wire [15:0] held_in_height,
    output wire [15:0] held_out_width,
    output wire [15:0] held_out_height,
    output wire [23:0] held_pitch_x,
    output wire [23:0] held_pitch_y,
    output wire [ 3:0] held_coeff_select,
    // The source's clock.
    input  wire        in_clk,
    input  wire        in_rst,
    input  wire        ask,
    output wire        fetching,
    output wire [15:0] in_left,
    output wire [15:0] in_right,
    output wire [15:0] in_top,
    output wire [15:0] in_bottom
);
    localparam integer WIDEST = IN_LINE_WIDTH;

    // A borrow makes a span too long.
    wire [16:0] span = {1'b0, right} - {1'b0, left};
    wire usable = span < WIDEST[16:0] && bottom >= top &&
        (HALF_WIDTH == 0 || (!left[0] && right[0])) && (HALF_HEIGHT == 0 || (!top[0] && bottom[0]));
    wire output_fits = WIDEST_OUTPUT >= 65535 || out_width <= WIDEST_OUTPUT[15:0];
    wire [15:0] checked_width = output_fits ? out_width : 16'd0;

    // All is held at the same instant, but only the aperture is used across the clocks.
    localparam APERTURE = 1 + 4 * 16;
    localparam FOR_CORE = 4 + 2 * 24 + 2 * 16;

    wire [APERTURE-1:0] aperture = {usable, bottom, top, right, left};
    wire [FOR_CORE-1:0] for_core = {coeff_select, pitch_y, pitch_x, out_height, checked_width};
    wire [APERTURE-1:0] held_aperture, copied_aperture;
    wire [FOR_CORE-1:0] held_for_core, unused;

    vidscale_fetch #(
        .WIDTH(FOR_CORE + APERTURE)
    ) fetch (
        .from_clk(clk),
        .from_rst(rst),
        .word    ({for_core, aperture}),
        .taken   (taken),
        .held    ({held_for_core, held_aperture}),
        .to_clk  (in_clk),
        .to_rst  (in_rst),
        .ask     (ask),
        .busy    (fetching),
        .copy    ({unused, copied_aperture})
    );

    wire held_usable, copied_usable;
    wire [15:0] held_left, held_right, held_top, held_bottom;
    wire [15:0] copied_left, copied_right, copied_top, copied_bottom;

    assign {held_usable, held_bottom, held_top, held_right, held_left} = held_aperture;
    assign {copied_usable, copied_bottom, copied_top, copied_right, copied_left} = copied_aperture;
    assign {held_coeff_select, held_pitch_y, held_pitch_x, held_out_height, held_out_width} =
        held_for_core;

    assign held_in_width  = held_usable ? held_right - held_left + 1'b1 : 16'd0;
    assign held_in_height = held_bottom - held_top + 1'b1;

    assign in_left = copied_usable ? copied_left : 16'd0;
    assign in_right = copied_usable ? copied_right : 16'd0;
    assign in_top = copied_usable ? copied_top : 16'd0;
    assign in_bottom = copied_usable ? copied_bottom : 16'd0;
endmodule

`default_nettype wire
