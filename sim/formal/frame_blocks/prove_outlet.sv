// vidscale_outlet, with its finisher and fill. A frame leaves whole, with its marks and with 0 in
// the bits that carry no sample. After a cut, the fill takes over as soon as no beat is on offer.
`default_nettype none

module prove_outlet #(
    parameter PPC         = 1,
    parameter HALF_HEIGHT = 0,
    parameter MAY_CUT     = 1,
    parameter BITS        = `SIZE_BITS
) (
    input wire             clk,
    input wire             admits,
    input wire             start,
    input wire [ BITS-1:0] new_width,
    input wire [ BITS-1:0] new_height,
    input wire             bypassing,
    input wire             bypass_valid, bypass_eol, bypass_bottom,
    input wire             result_valid, result_eol, result_bottom,
    input wire [2*PPC-1:0] bypass_data, result_data,  // a pixel is a bit of chroma above luma
    input wire             cut,
    input wire [      1:0] fill_even, fill_odd,
    input wire             out_ready
);
    wire rst, finishing, out_valid, out_sof, out_sol, out_eol, last_leaves, frame_done;
    wire [2*PPC-1:0] out_data;
    reg running = 1'b0;

    any_reset reset (.*);
    vidscale_outlet #(
        .PIXEL      (2),
        .PPC        (PPC),
        .HALF_HEIGHT(HALF_HEIGHT),
        .MAY_CUT    (MAY_CUT),
        .X_BITS     (BITS),
        .Y_BITS     (BITS)
    ) dut (.width(16'(new_width)), .height(16'(new_height)), .*);

    reg started = 1'b0, flowing = 1'b0, was_cut = 1'b0, filling = 1'b0;
    reg [BITS-1:0] pixels = 0, rows = 0;
    wire [BITS-1:0] beats = (pixels + PPC - 1) >> $clog2(PPC), column, row;
    wire [BITS-1:0] x = column << $clog2(PPC);  // of the beat's first pixel
    wire eol, bottom;
    wire step = out_valid && out_ready, ends = step && eol && bottom;

    raster #(.BITS(BITS)) place (.rst(!flowing), .width(beats), .height(rows), .*);

    // The chosen source brings one well-formed frame, from 2 clocks after `start`. Between frames
    // the datapath may offer anything.
    wire offered = bypassing ? bypass_valid : result_valid && running;
    wire [1:0] marks = bypassing ? {bypass_eol, bypass_bottom} : {result_eol, result_bottom};

    always @* begin
        if (start) assume (running && !started && new_width != 0 && new_height != 0);
        if (offered && !filling) assume (flowing && marks == {eol, bottom});
        if (pixels[0]) assume (fill_even == fill_odd);  // subsampled lines have an even width
        if (cut) assume (MAY_CUT && (started || !running));
    end

    integer lane;
    reg [1:0] pixel;

    always @* begin
        for (lane = 0; lane < PPC; lane = lane + 1) begin
            pixel = bypassing ? bypass_data[2*lane+:2] : result_data[2*lane+:2];
            if (filling) pixel = 1'(x + lane) ? fill_odd : fill_even;
            if (HALF_HEIGHT && row[0] && (filling || !bypassing)) pixel[1] = 1'b0;
            if (x + lane >= pixels) pixel = 0;
            if (!rst && out_valid) assert (out_data[2*lane+:2] == pixel);
        end
    end

    always @(posedge clk) begin
        if (admits) running <= 1'b1;
        if (start) {started, pixels, rows} <= {1'b1, new_width, new_height};
        if (started) flowing <= 1'b1;
        if (cut && running) was_cut <= 1'b1;
        if (was_cut && !(out_valid && !out_ready)) filling <= 1'b1;
        if (ends || rst) {running, started, flowing, was_cut, filling} <= 0;

        if (!rst) begin
            assert (finishing == filling && out_valid == (filling || offered));
            if (out_valid) assert (out_sof == (column == 0 && row == 0));
            if (out_valid) assert (out_sol == (column == 0) && out_eol == eol);
            assert (last_leaves == ends && frame_done == $past(!rst && ends));
            cover (ends && beats == 2 && rows == 2 && filling == MAY_CUT && out_data != 0);
            cover (frame_done && bypassing);
        end
    end
endmodule

`default_nettype wire
