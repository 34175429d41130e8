// What vidscale_framer makes of bad input, as "Bad input" in docs/vidscale_axis.md has it: which
// beats it keeps and drops, what it fills with, and in which clock each error pulses.
`default_nettype none

module prove_repair #(
    parameter PPC         = 1,
    parameter HALF_WIDTH  = 0,
    parameter HALF_HEIGHT = 0,
    parameter BITS        = `SIZE_BITS
) (
    input wire             clk,
    input wire [ BITS-1:0] new_width,
    input wire [ BITS-1:0] new_height,
    input wire             start,
    input wire             refuse,
    input wire             in_valid,
    input wire [2*PPC-1:0] in_data,  // a pixel is a bit of chroma above a bit of luma
    input wire             in_sof,
    input wire             in_sol,
    input wire             in_eol,
    input wire             out_ready
);
    localparam NO_COLOUR = 1'b1;

    wire rst, waiting, in_ready, out_valid, out_eol, out_bottom, active, begun, kept, starved;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;
    wire [2*PPC-1:0] out_data;
    wire [1:0] fill_even, fill_odd;

    any_reset reset (.*);
    vidscale_framer #(
        .PIXEL      (2),
        .PPC        (PPC),
        .HALF_WIDTH (HALF_WIDTH),
        .HALF_HEIGHT(HALF_HEIGHT),
        .X_BITS     (BITS),
        .Y_BITS     (BITS)
    ) dut (.width(16'(new_width)), .height(16'(new_height)), .*);
    stream_rules #(.WIDTH(3 + 2 * PPC), .ASSUMED(1)) source (
        .valid(in_valid), .ready(in_ready), .data({in_sof, in_sol, in_eol, in_data}), .*
    );

    // The place in the frame that is to be given a beat next.
    reg in_frame = 1'b0, line_over = 1'b0, reported = 1'b0, turned_away = 1'b0;
    reg [BITS-1:0] pixels = 0, rows = 0;
    wire [BITS-1:0] beats = (pixels + PPC - 1) >> $clog2(PPC), column, row;
    wire [BITS-1:0] x = column << $clog2(PPC);  // of its first pixel
    wire eol, bottom, step;

    raster #(.BITS(BITS)) place (.rst(!in_frame), .width(beats), .height(rows), .*);

    // What the beat on offer is to that place.
    wire at_first = column == 0 && row == 0;
    wire of_next_frame = in_sof && !at_first;
    wire of_next_line = in_sol && column != 0;
    wire is_excess = !in_sof && (!in_frame || (column == 0 && !in_sol));
    wire has_room = in_frame && (out_ready || !out_valid);
    wire fills = has_room && (line_over || (in_valid && (of_next_frame || of_next_line)));
    wire keeps = has_room && !fills && in_valid && !is_excess;
    wire cut_short = fills && !line_over && of_next_frame;
    wire stray_line = !in_frame && in_valid && in_sol && !in_sof;

    assign step = keeps || fills;

    // The last of each sample that the frame has brought, and a beat that is made of them.
    wire has_chroma = !(HALF_HEIGHT && row[0]);
    reg luma = 1'b0, has_pixel = 1'b0;
    reg [1:0] chroma = 0;  // for the odd columns, and for the even ones
    reg [2*PPC-1:0] fill;
    integer lane, l;

    always @* begin
        for (l = 0; l < PPC; l = l + 1) begin
            fill[2*l+:2] = {has_chroma && chroma[1'(x+l)], luma};
        end
    end

    always @(posedge clk) begin
        for (lane = 0; lane < PPC; lane = lane + 1) begin
            if (keeps && x + lane < pixels) begin
                {has_pixel, luma} <= {1'b1, in_data[2*lane]};
                if (!HALF_WIDTH) chroma <= {2{in_data[2*lane+1]}};
                else if (has_chroma) chroma[1'(x+lane)] <= in_data[2*lane+1];
            end
        end
        if (keeps && in_eol) line_over <= 1'b1;
        if (step && eol) line_over <= 1'b0;
        if (cut_short) reported <= 1'b1;
        if (step && eol && bottom) in_frame <= 1'b0;
        if (start) begin
            {in_frame, pixels, rows} <= {1'b1, new_width, new_height};
            {line_over, reported, turned_away, has_pixel} <= 0;
            chroma[1] <= NO_COLOUR;
        end
        if (refuse) turned_away <= 1'b1;
        if (rst) {in_frame, turned_away} <= 0;
    end

    always @(posedge clk) begin
        if (start || refuse) assume (waiting && $past(waiting && !rst) && start != refuse);
        if (start) assume (new_width != 0 && new_height != 0 && $stable({new_width, new_height}));
        if (start && HALF_WIDTH) assume (!new_width[0]);

        if (has_pixel) assert ({fill_odd, fill_even} == {chroma[1], luma, chroma[0], luma});
        if (!rst) begin
            assert (waiting == (in_valid && in_sof && !in_frame && !out_valid));
            if (in_valid) assert (in_ready == (keeps || is_excess || refuse));
            assert (active == in_frame && begun == (in_frame && !at_first));
            assert (kept == keeps && starved == (has_room && !keeps));

            assert (out_valid == $past(!rst && (step || (out_valid && !out_ready))));
            if (out_valid && $past(step)) begin
                assert ({out_eol, out_bottom} == $past({eol, bottom}));
                assert (out_data == $past(keeps ? in_data : fill));
            end else if (out_valid) begin
                assert ($stable({out_eol, out_bottom, out_data}));
            end

            assert (error_early_eol == $past(!rst && keeps && in_eol && !eol));
            assert (error_late_eol == $past(!rst && keeps && !in_eol && eol));
            assert (error_early_sof == $past(!rst && cut_short && !reported));
            assert (error_late_sof == $past(!rst && stray_line && !turned_away));

            cover (fills && line_over && row == 1 && fill != 0);
            cover (cut_short && reported);
            cover (error_late_eol);
            cover (error_late_sof);
            cover (stray_line && turned_away);
        end
    end
endmodule

`default_nettype wire
