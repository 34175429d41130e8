// xga_to_wvga keeps the LCD's timing of its datasheet, whatever the source does. The pins always show
// one place in that timing, and step to the next unless the source has just pulled the raster. The
// place is taken from the design's counters, which lets induction prove it at the real sizes.
// The scalers and the FIFO give anything. Nothing is assumed.
`default_nettype none

module prove_xga_to_wvga (
    input wire        clk, i_proc_xga_h_sync, i_proc_xga_v_sync, i_proc_xga_de,
    input wire [15:0] i_proc_xga_rgb
);
    localparam H_SYNC = 20, H_START = 46, V_SYNC = 3, V_START = 20;
    localparam WIDTH = 800, LINES = 504;
    localparam SHORT_LINES = 4;  // they end the datasheet's frame, and begin the design's

    wire asked, dclk, hsync_n, vsync_n, de;
    wire [15:0] pixel;

    any_reset reset (.clk, .rst(asked));

    xga_to_wvga dut (
        .i_clk_64mhz      (clk),
        .i_rst_n          (!asked),
        .o_lcd_dclk       (dclk),
        .o_lcd_wvga_h_sync(hsync_n),
        .o_lcd_wvga_v_sync(vsync_n),
        .o_lcd_wvga_de    (de),
        .o_lcd_wvga_red   (pixel[15:11]),
        .o_lcd_wvga_green (pixel[10:5]),
        .o_lcd_wvga_blue  (pixel[4:0]),
        .*
    );

    (* hierconn *) wire [10:0] \dut.timing.x ;
    (* hierconn *) wire [8:0] \dut.timing.y ;
    (* hierconn *) wire [2:0] \dut.timing.fifth ;
    (* hierconn *) wire \dut.timing.showing , \dut.timing.synced , \dut.source.waiting ;

    // The pins are idle from the first edge in reset until the third after it.
    reg [2:0] was_asked = 0;
    reg awake = 1'b0, dclk_before = 1'b0, shown = 1'b0;
    reg [18:0] pins_before = 0;
    wire idle = was_asked != 0;
    wire [18:0] pins = {hsync_n, vsync_n, de, pixel};

    // The source pulls with the start of its vsync, and with its first pixel after that or a reset.
    // A pull takes 2 clocks to reach the raster, lasts 2, and takes 3 more to show in a whole step.
    reg [6:0] pulls = 0;
    reg vsync_before = 1'b0, awaited = 1'b0, was_awaited = 1'b1, synced = 1'b0;
    wire rst = asked || was_asked[1:0] != 0, vsync = !i_proc_xga_v_sync && !rst;
    wire pull = (vsync && !vsync_before) || (awaited && i_proc_xga_de);

    reg [10:0] column = 0, column_before = 0;
    reg [8:0] row = 0, row_before = 0;
    reg stepped = 1'b0, de_before = 1'b0;

    always @(posedge clk) begin
        {awake, was_asked, dclk_before, pins_before} <= {1'b1, was_asked[1:0], asked, dclk, pins};
        {pulls, vsync_before, was_awaited} <= {pulls[5:0], pull, vsync, awaited || !awake};
        awaited <= rst || vsync || (awaited && !i_proc_xga_de);
        synced  <= !rst && (synced || vsync);
        if (dclk) begin
            {column, row} <= {\dut.timing.x , \dut.timing.y };
            {column_before, row_before, de_before} <= {column, row, de};
            {stepped, shown} <= {shown, 1'b1};
        end
        if (rst) {stepped, shown} <= 0;
    end

    reg [3:0] first_pixel = 0, vsyncs = 0;  // bit n: n + 1 clocks ago
    reg was_showing = 1'b0, was_short = 1'b0;

    always @(posedge clk) begin
        first_pixel <= rst ? 4'd0 : {first_pixel[2:0], synced && awaited && i_proc_xga_de && !vsync};
        vsyncs <= {vsyncs[2:0], vsync};
        {was_showing, was_short} <= {awake && \dut.timing.showing , \dut.timing.y < SHORT_LINES};
    end

    function [2:0] fifth(input [8:0] y);
        fifth = (y - 9'(SHORT_LINES)) % 9'd5;
    endfunction

    wire [10:0] length = row_before < SHORT_LINES ? 1008 : fifth(row_before) == 4 ? 1076 : 1075;
    wire line_ends = column_before + 1'b1 >= length;  // a vsync may make a line short when it is past that
    wire [8:0] next_row = row_before == LINES - 1 ? 0 : row_before + 1'b1;
    wire in_picture = column >= H_START && column < H_START + WIDTH && row >= SHORT_LINES + V_START;

    always @* begin
        if (idle) assert ({dclk, pins} == {1'b0, 2'b11, 17'd0});
        if (awake && !idle) begin
            assert (dclk == !dclk_before);
            if (dclk) assert (pins == pins_before);
            if (!de) assert (pixel == 0);
            if (de) assert (synced);
        end
        if (shown && !dclk) begin
            assert (hsync_n == (column >= H_SYNC));
            if (pulls == 0) assert (vsync_n == !(row >= SHORT_LINES && row < SHORT_LINES + V_SYNC));
            if (de) assert (in_picture || pulls != 0);
        end
        if (stepped && !dclk && pulls == 0) begin
            assert ({column, row} == (line_ends ? {11'd0, next_row} : {column_before + 1'b1, row_before}));
            if (in_picture && column != H_START) assert (de == de_before);
            cover (column == H_SYNC);
            cover (row != 0);
        end

        // Progress. A frame's first pixel puts the raster in the line above the picture. From there to
        // the short lines, DE is high all through the picture.
        if (first_pixel[3] && vsyncs == 0 && !idle) begin
            assert (\dut.timing.showing && \dut.timing.y == SHORT_LINES + V_START - 1);
        end
        if (was_showing && !idle && !was_short) assert (\dut.timing.showing );
        if (stepped && !dclk && pulls == 0 && in_picture) assert (de == was_showing);

        // What the induction needs to know of the state that lasts.
        if (awake) begin
            assert (\dut.timing.x < 1076 && \dut.timing.y < LINES);
            if (\dut.timing.y >= SHORT_LINES) assert (\dut.timing.fifth == fifth(\dut.timing.y ));
            if (\dut.timing.showing || \dut.timing.synced ) assert (synced);
            if (\dut.source.waiting ) assert (was_awaited);
        end
    end
endmodule

`default_nettype wire
