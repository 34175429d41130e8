// vidscale_source_meter, with anything at its pins. Reset need not come first here. What is stated
// from one clock to the next holds from any state, which brings line 4096 within reach of a cover.
`default_nettype none

module prove_source_meter (
    input wire       clk,
    input wire       rst,
    input wire       in_de,
    input wire       in_hsync,
    input wire       in_vsync,
    input wire [1:0] in_data
);
    localparam IN_LINE_WIDTH = 2, TALLEST = 4095;
    localparam FULL = 4;  // a width stops at the first power of 2 above IN_LINE_WIDTH

    wire de, de_starts, line_done, frame_starts, in_porch, ragged, too_large;
    wire interlaced, bottom_field, before_tick, tick;
    wire [1:0] pixel;
    wire [15:0] width, lines, height;

    vidscale_source_meter #(
        .PIXEL        (2),
        .IN_LINE_WIDTH(IN_LINE_WIDTH)
    ) dut (.*);

    // The pins' history, with the clocks ago as the index. Reset wipes out that of DE and vsync.
    // A sync is active outside DE, when it has left the level that it had at the last pixel.
    reg [3:1] pin_de, hsync_active, vsync_active;
    reg [1:0] old_data;
    reg hsync_at_pixel, vsync_at_pixel, had_pixel = 1'b0;
    reg vsync_began;  // at the pins 3 clocks ago
    reg [2:0] run, last_run;  // of DE, as the pins had it 2 and 3 clocks ago

    always @(posedge clk) begin
        pin_de       <= {pin_de, in_de};
        hsync_active <= {hsync_active, !in_de && in_hsync != hsync_at_pixel};
        vsync_active <= {vsync_active, !in_de && in_vsync != vsync_at_pixel};
        vsync_began  <= vsync_active[2] && !vsync_active[3];
        old_data     <= in_data;
        run          <= pin_de[1] ? run + (run != FULL) : 0;
        last_run     <= run;
        if (in_de) {had_pixel, hsync_at_pixel, vsync_at_pixel} <= {1'b1, in_hsync, in_vsync};
        if (rst) {pin_de, had_pixel} <= 0;
    end

    // The widths of the frame's lines so far.
    reg [2:0] widest, narrowest;

    always @(posedge clk) begin
        if (line_done && (lines == 1 || width > widest)) widest <= width;
        if (line_done && (lines == 1 || width < narrowest)) narrowest <= width;
    end

    reg [15:0] old_width, old_lines, old_height;
    reg was_ragged, was_too_large, was_waiting, was_reset, has_past = 1'b0, awake = 1'b0;

    always @(posedge clk) begin
        {old_width, old_lines, old_height} <= {width, lines, height};
        {was_ragged, was_too_large, was_waiting} <= {ragged, too_large, in_porch && !de};
        {has_past, awake, was_reset} <= {1'b1, awake || rst, rst};
    end

    // What it tells vidscale_field_finder, whose outputs are its own.
    (* hierconn *) wire \dut.field_finder.hsync_starts , \dut.field_finder.vsync_starts ;
    (* hierconn *) wire \dut.field_finder.first_line ;
    reg finder_saw_vsync;

    always @(posedge clk) finder_saw_vsync <= \dut.field_finder.vsync_starts ;

    always @* begin
        if (has_past && !was_reset) begin
            assert (lines == (frame_starts ? 0 : old_lines + (line_done && old_lines <= TALLEST)));
            assert (height == (frame_starts ? old_lines : old_height));
            if (frame_starts && height > TALLEST) assert (too_large);
            if (!frame_starts) assert ({ragged, too_large} == {was_ragged, was_too_large});
            if (!line_done) assert (width == old_width);
            assert (in_porch == (frame_starts || (was_waiting && !de)));
            assert (finder_saw_vsync == frame_starts);

            cover (frame_starts && height == TALLEST && !too_large);
            cover (line_done && lines == TALLEST + 1 && old_lines == TALLEST);
        end
        if (awake && was_reset) assert ({lines, frame_starts, in_porch, ragged, too_large} == 0);
        if (awake) begin
            assert (de == pin_de[1] && pixel == old_data);
            assert (de_starts == (pin_de[2:1] == 2'b01));
            assert (line_done == (pin_de[3:2] == 2'b10));
            if (line_done) assert (width == last_run);
            assert (\dut.field_finder.first_line == (lines == 0));
            if (had_pixel) assert (\dut.field_finder.hsync_starts == (hsync_active[2:1] == 2'b01));
        end
        if (awake && !was_reset) begin
            assert (frame_starts == (vsync_began && old_lines != 0));
            if (frame_starts) assert (ragged == (widest != narrowest));
            if (frame_starts) assert (too_large == (widest > IN_LINE_WIDTH || height > TALLEST));

            cover (frame_starts && height == 2 && !ragged && widest == IN_LINE_WIDTH);
            cover (frame_starts && ragged && too_large && vsync_at_pixel);
        end
    end
endmodule

`default_nettype wire
