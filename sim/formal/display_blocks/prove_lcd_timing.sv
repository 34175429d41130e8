// vidscale_lcd_timing against the datasheet's raster, with any pulses from the source. A frame is
// over a million clocks, so all is stated from one clock to the next, of the position inside. Reset
// need not come first here, which brings every position within reach of a cover.
`default_nettype none

module prove_lcd_timing #(
    parameter H_SYNC  = 20,
    parameter H_START = 46,
    parameter V_SYNC  = 3,
    parameter V_START = 20
) (
    input wire clk,
    input wire rst,
    input wire vsync_starts,
    input wire picture_starts,
    input wire synced
);
    localparam WIDTH = 800, HEIGHT = 480, LINES = 504, SHORT_LINES = 4, LAG = 960;
    localparam TOP = LINES - HEIGHT, VSYNC_LINE = TOP - V_START;

    wire dclk, hsync, vsync, de;

    vidscale_lcd_timing #(
        .H_SYNC (H_SYNC),
        .H_START(H_START),
        .V_SYNC (V_SYNC),
        .V_START(V_START)
    ) dut (.*);

    (* hierconn *) wire [10:0] \dut.x ;
    (* hierconn *) wire [8:0] \dut.y ;
    (* hierconn *) wire [2:0] \dut.fifth ;
    (* hierconn *) wire \dut.showing ;
    wire [10:0] x = \dut.x ;
    wire [8:0] y = \dut.y ;
    wire showing = \dut.showing ;

    wire [8:0] place_in_five = (y + 9'd1) % 9'd5;  // 0 for the first line after the short ones
    wire [10:0] length = y < SHORT_LINES ? 1008 : place_in_five == 4 ? 1076 : 1075;

    // Reset makes the state sound, and each clock keeps it so.
    wire sound = y < LINES && (y < SHORT_LINES || \dut.fifth == place_in_five);

    // History, with the clocks ago as the index.
    reg [2:1] was_sound = 0, was_reset = 0, was_first_pixel = 0;
    reg [10:0] old_x, older_length, old_length;
    reg [8:0] old_y;
    reg stepped, was_showing, was_vsync, was_synced;

    always @(posedge clk) begin
        was_sound <= {was_sound, sound};
        was_reset <= {was_reset, rst};
        was_first_pixel <= {was_first_pixel, picture_starts};
        {older_length, old_length} <= {old_length, length};
        {old_x, old_y, stepped, was_showing} <= {x, y, dclk, showing};
        {was_vsync, was_synced} <= {vsync_starts, synced};
    end

    // The position steps as `dclk` falls. The source's first pixel puts it LAG steps before the
    // LCD's first. The source's vsync puts it in line 1, unless it is in a short line already.
    wire locked = stepped && was_first_pixel != 0;
    wire pulled = was_vsync && old_y >= SHORT_LINES;
    wire wrapped = stepped && old_x >= older_length - 1;

    always @* begin
        if (was_reset[1]) assert ({dclk, x, y, showing} == 0);
        if (was_reset[1] || was_sound[1]) assert (sound);
        if (was_sound[1]) begin
            assert (hsync == (old_x < H_SYNC));
            assert (vsync == (old_y >= VSYNC_LINE && old_y < VSYNC_LINE + V_SYNC));
            assert (de == (was_showing && old_y >= TOP && old_x >= H_START && old_x < H_START + WIDTH));
        end
        if (was_sound == 2'b11 && !was_reset[1]) begin
            assert (dclk == !stepped);
            if (locked) assert (1076 - x + H_START == LAG);  // line TOP - 1 is a long one
            else assert (x == (wrapped ? 0 : old_x + stepped));
            if (pulled) assert (y == 1);
            else if (locked) assert (y == TOP - 1);
            else assert (y == (old_y + wrapped == LINES ? 0 : old_y + wrapped));

            // DE shows from a first pixel that followed a vsync, to the end of that frame.
            assert (showing == (locked ? was_synced : was_showing && old_y >= SHORT_LINES));

            cover (wrapped && !locked && old_y == LINES - 1 && y == 0 && old_x == 1075);
            cover (wrapped && !locked && y == SHORT_LINES && old_x == 1007);
            cover (locked && showing && !was_showing);
            cover (pulled && de);
        end
    end
endmodule

`default_nettype wire
