// vidscale_line_output with any two clocks, as in prove_async_fifo. What the core gives comes out in
// order, in unbroken lines, with the timing of vidscale_live's datasheet, and keeps moving. The FIFOs
// are their stand-ins. Assumed, as core_contract has it: no line is longer than LINE_WIDTH, and
// `in_frame_done` comes a clock after the end of a frame's last line.
`default_nettype none

module prove_line_output (
    input wire clk, core_clk, out_clk, in_valid, in_data, in_eol, in_bottom, almost_full
);
    localparam LINE_WIDTH = 2;

    wire reset, rst, in_rst, out_rst, in_ready, we, data, chroma, frame_done;
    wire enters = core_clk && in_valid && in_ready;
    reg mid_line = 1'b0, in_frame_done = 1'b0;

    // The resets are made as in vidscale_live.
    any_reset resets (.clk, .rst(reset));
    vidscale_reset_sync core_reset (.clk(core_clk), .async_rst(reset), .rst);
    vidscale_reset_pair pair (.clk(core_clk), .rst, .far_clk(out_clk), .near_rst(in_rst), .far_rst(out_rst));

    vidscale_line_output #(
        .WIDTH     (1),
        .LINE_WIDTH(LINE_WIDTH)
    ) dut (
        .clk(core_clk),
        .rst(in_rst),
        .*
    );

    always @(posedge core_clk) begin
        mid_line      <= !rst && (enters ? !in_eol : mid_line);
        in_frame_done <= enters && in_eol && in_bottom;
    end

    always @* if (mid_line && in_valid) assume (in_eol);

    (* hierconn *) wire \dut.pixels.enters , \dut.pixels.leaves , \dut.lines.enters , \dut.lines.leaves ;
    (* hierconn *) wire [1:0] \dut.pixels.in_data , \dut.pixels.out_data ;
    (* hierconn *) wire \dut.lines.in_data , \dut.lines.out_data , \dut.sending ;
    (* hierconn *) wire [2*LINE_WIDTH:0] \dut.pixels.held ;

    // Each pixel goes into one FIFO, and for each line a word that says if it ends a frame goes into the
    // other. Both keep their order. So it is enough that the pixels go on to the pins in order, and that
    // a word is taken with the last pixel of each line. The pins have no mark for that pixel: `sending`
    // stands for one, and the pins are seen to obey it.
    wire line_ends = !\dut.sending ;
    wire [1:0] near_pins;
    reg line_entered = 1'b0, word_taken = 1'b0, frame_ends = 1'b0;

    stream_order #(.WIDTH(2), .MOST(2)) order (
        .enters   (\dut.pixels.leaves ),
        .in_data  (\dut.pixels.out_data ),
        .out_valid(we),
        .out_ready(out_clk),
        .out_data ({line_ends, data}),
        .held     (near_pins),
        .rst      (out_rst),
        .clk
    );

    always @(posedge core_clk) line_entered <= enters && in_eol;
    always @(posedge out_clk) word_taken <= \dut.lines.leaves ;
    always @(posedge out_clk) frame_ends <= \dut.lines.leaves && \dut.lines.out_data ;

    always @* begin
        if (!in_rst) begin
            assert (\dut.pixels.enters == enters && \dut.pixels.in_data == {in_eol, in_data});
            assert (\dut.lines.enters == (core_clk && line_entered) && \dut.lines.in_data == in_frame_done);
            assert (word_taken == (we && line_ends));
        end
    end

    reg was_written = 1'b0, line_goes_on = 1'b0, was_full = 1'b0;
    reg [5:0] done_due = 0;

    always @(posedge clk) begin
        if (out_clk) begin
            {was_written, was_full} <= {we, almost_full};
            line_goes_on <= we && !line_ends;
            done_due <= we && frame_ends ? 6'b111111 : done_due >> 1;
        end
        if (rst) {was_written, line_goes_on, done_due} <= 0;
    end

    always @* begin
        if (!rst) begin
            if (was_written) assert (we == line_goes_on);
            if (we && !was_written) assert (!was_full);
            assert (chroma == we);
            assert (frame_done == done_due[0]);
            cover (frame_done && was_written);
        end
    end

    // LINE_WIDTH pixels in the FIFO hold the end of a line. Once that is noted, it crosses in 3 edges
    // and the line starts in one more, but not within the 7 edges after a frame's last pixel.
    // Until there are that many pixels, the core is held up only while a line is noted (1 edge of its
    // clock) and a FIFO learns of room (2).
    wire has_line = \dut.pixels.held [LINE_WIDTH-1];

    deadline #(.CLOCKS(7 + 1)) line_starts (
        .clk, .waits(out_clk && has_line && !line_entered && !almost_full), .met(in_rst || we)
    );
    deadline #(.CLOCKS(1 + 2)) core_goes_on (.clk, .waits(core_clk && !has_line), .met(in_rst || in_ready));
endmodule

`default_nettype wire
