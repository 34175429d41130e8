// A whole chip: VESA XGA in RGB565 at 64 MHz in, an 800 x 480 LCD at 32 MHz out, and no frame
// buffer. Syncs are active low. See docs/xga_to_wvga.md.
`default_nettype none

module xga_to_wvga #(
    // `integer` is there to widen a user's sized value.
    // verilator lint_off WIDTH
    parameter integer H_SYNC  = 20,  // LCD clocks that hsync lasts
    parameter integer H_START = 46,  // and from its start to DE
    parameter integer V_SYNC  = 3,   // lines that vsync lasts
    parameter integer V_START = 20   // and from its start to the first with DE
    // verilator lint_on WIDTH
) (
    input  wire        i_clk_64mhz,
    input  wire        i_rst_n,
    input  wire        i_proc_xga_h_sync,
    input  wire        i_proc_xga_v_sync,
    input  wire        i_proc_xga_de,
    input  wire [15:0] i_proc_xga_rgb,     // red in the top bits
    output wire        o_lcd_dclk,
    output wire        o_lcd_wvga_h_sync,
    output wire        o_lcd_wvga_v_sync,
    output wire        o_lcd_wvga_de,
    output wire [ 4:0] o_lcd_wvga_red,
    output wire [ 5:0] o_lcd_wvga_green,
    output wire [ 4:0] o_lcd_wvga_blue
);
    wire clk = i_clk_64mhz;
    wire rst, line_rst, frame_rst, vsync_starts, picture_starts, synced, hsync, vsync, de;
    wire xga_valid, narrow_valid, narrow_last, wvga_valid, unused_last;
    wire [15:0] xga_pixel, narrow_pixel, wvga_pixel;

    vidscale_reset_sync reset (
        .clk      (clk),
        .async_rst(!i_rst_n),
        .rst      (rst)
    );

    vidscale_sync_input source (
        .clk           (clk),
        .rst           (rst),
        .hsync_n       (i_proc_xga_h_sync),
        .vsync_n       (i_proc_xga_v_sync),
        .de            (i_proc_xga_de),
        .data          (i_proc_xga_rgb),
        .line_rst      (line_rst),
        .frame_rst     (frame_rst),
        .valid         (xga_valid),
        .pixel         (xga_pixel),
        .vsync_starts  (vsync_starts),
        .picture_starts(picture_starts),
        .synced        (synced)
    );

    vidscale_fixed_resampler #(
        .SIZE_IN (1024),
        .SIZE_OUT(800)
    ) across (
        .clk      (clk),
        .rst      (line_rst),
        .in_valid (xga_valid),
        .in_last  (1'b0),
        .in_pixel (xga_pixel),
        .out_valid(narrow_valid),
        .out_last (narrow_last),
        .out_pixel(narrow_pixel)
    );

    vidscale_fixed_resampler #(
        .SIZE_IN (768),
        .SIZE_OUT(480),
        .COLUMNS (800)
    ) down (
        .clk      (clk),
        .rst      (frame_rst),
        .in_valid (narrow_valid),
        .in_last  (narrow_last),
        .in_pixel (narrow_pixel),
        .out_valid(wvga_valid),
        .out_last (unused_last),
        .out_pixel(wvga_pixel)
    );

    vidscale_lcd_timing #(
        .H_SYNC (H_SYNC),
        .H_START(H_START),
        .V_SYNC (V_SYNC),
        .V_START(V_START)
    ) timing (
        .clk           (clk),
        .rst           (rst),
        .vsync_starts  (vsync_starts),
        .picture_starts(picture_starts),
        .synced        (synced),
        .dclk          (o_lcd_dclk),
        .hsync         (hsync),
        .vsync         (vsync),
        .de            (de)
    );

    vidscale_lcd_output lcd (
        .clk        (clk),
        .rst        (rst),
        .frame_rst  (frame_rst),
        .in_valid   (wvga_valid),
        .in_pixel   (wvga_pixel),
        .dclk       (o_lcd_dclk),
        .hsync      (hsync),
        .vsync      (vsync),
        .de         (de),
        .lcd_hsync_n(o_lcd_wvga_h_sync),
        .lcd_vsync_n(o_lcd_wvga_v_sync),
        .lcd_de     (o_lcd_wvga_de),
        .lcd_pixel  ({o_lcd_wvga_red, o_lcd_wvga_green, o_lcd_wvga_blue})
    );
endmodule

`default_nettype wire
