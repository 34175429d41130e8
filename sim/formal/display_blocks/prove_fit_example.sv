// vidscale_display_fit with its real vidscale_proportions, for one source, against the rules of
// docs/vidscale_fixed.md. This shows that each is asked the right question, which prove_display_fit
// leaves open. The solver is too slow for a choice of sources.
`default_nettype none

module prove_fit_example #(
    parameter [8*16-1:0] FIT        = "contain",
    parameter integer    ASPECT_X   = 0,
    parameter integer    ASPECT_Y   = 0,
    parameter integer    WIDTH      = 4,
    parameter integer    HEIGHT     = 4,
    parameter integer    INTERLACED = 0
) (
    input wire clk
);
    localparam H_ACTIVE = 7, V_ACTIVE = 5;

    wire rst, done;
    wire [15:0] window_x, window_y, window_width, window_height;
    wire [15:0] crop_x, crop_y, crop_width, crop_height;

    any_reset reset (.*);
    vidscale_display_fit #(
        .H_ACTIVE     (H_ACTIVE),
        .V_ACTIVE     (V_ACTIVE),
        .IN_LINE_WIDTH(WIDTH),
        .FIT          (FIT),
        .ASPECT_X     (ASPECT_X),
        .ASPECT_Y     (ASPECT_Y)
    ) dut (
        .width     (WIDTH[15:0]),
        .height    (HEIGHT[15:0]),
        .interlaced(INTERLACED[0]),
        .*
    );

    function integer nearest(input integer dividend, input integer divisor);
        nearest = (2 * dividend + divisor) / (2 * divisor);
    endfunction

    // The picture's shape, over the display's, is WIDE / TALL. A field counts as twice its rows.
    localparam WIDE = V_ACTIVE * (ASPECT_X != 0 ? ASPECT_X : WIDTH);
    localparam TALL = H_ACTIVE * (ASPECT_X != 0 ? ASPECT_Y : HEIGHT << INTERLACED);

    always @* begin
        if (done && !rst && FIT == "cover") begin
            assert (crop_width == (WIDE > TALL ? nearest(WIDTH * TALL, WIDE) : WIDTH));
            assert (crop_height == (WIDE < TALL ? nearest(HEIGHT * WIDE, TALL) : HEIGHT));
        end else if (done && !rst) begin
            assert (window_width == (WIDE < TALL ? nearest(H_ACTIVE * WIDE, TALL) : H_ACTIVE));
            assert (window_height == (WIDE > TALL ? nearest(V_ACTIVE * TALL, WIDE) : V_ACTIVE));
        end
        cover (done && !rst);
    end
endmodule

`default_nettype wire
