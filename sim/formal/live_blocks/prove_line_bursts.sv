// vidscale_line_output sends each line in one burst, as soon as it may, and marks chroma and the
// end of a frame as docs/vidscale_live.md says. Its two FIFOs take any time, which stands for the
// crossing between its clocks. A pixel's value says whether it ends a line, and a frame.
`default_nettype none

module prove_line_bursts #(
    parameter HALF_HEIGHT = 0
) (
    input wire clk,
    input wire in_valid,
    input wire in_eol,
    input wire in_bottom,
    input wire almost_full
);
    localparam DONE_CLOCKS = 6;

    wire rst, in_ready, we, chroma, frame_done;
    wire [1:0] in_data = {in_eol && in_bottom, in_eol}, data;
    wire enters = in_valid && in_ready;
    reg in_frame_done = 1'b0, line_entered = 1'b0;

    any_reset reset (.*);
    vidscale_line_output #(
        .WIDTH      (2),
        .LINE_WIDTH (2),
        .HALF_HEIGHT(HALF_HEIGHT)
    ) dut (.out_clk(clk), .out_rst(rst), .*);

    (* hierconn *) wire \dut.pixels.in_valid , \dut.pixels.out_ready , \dut.lines.in_valid ;
    (* hierconn *) wire \dut.lines.in_data , \dut.lines.out_ready , \dut.bottom , \dut.line_here ;
    (* hierconn *) wire \dut.pixel_fits , \dut.line_fits , \dut.read_valid ;
    (* hierconn *) wire [2:0] \dut.pixels.in_data , \dut.read_word ;

    any_queue #(.WIDTH(3)) pixels (
        .in_valid (\dut.pixels.in_valid ),
        .in_ready (\dut.pixel_fits ),
        .in_data  (\dut.pixels.in_data ),
        .out_valid(\dut.read_valid ),
        .out_ready(\dut.pixels.out_ready ),
        .out_data (\dut.read_word ),
        .*
    );
    any_queue lines (
        .in_valid (\dut.lines.in_valid ),
        .in_ready (\dut.line_fits ),
        .in_data  (\dut.lines.in_data ),
        .out_valid(\dut.line_here ),
        .out_ready(\dut.lines.out_ready ),
        .out_data (\dut.bottom ),
        .*
    );

    // The pixels that have been read from the FIFO and not yet shown, and the last of them.
    wire reads = \dut.read_valid  && \dut.pixels.out_ready ;
    reg [1:0] in_hand = 0, last_read = 0, shown = 0;
    reg [2:0] done_left = 0;
    reg odd_line = 1'b0;

    wire ends_line = we && data[0];
    wire in_whole_line = reads && \dut.line_here  && !(in_hand > we && last_read[0]);
    wire line_may_end = \dut.line_fits  && !line_entered;
    wire can_flow = in_hand != 0 && (last_read[0] || \dut.read_valid );
    wire starts = !we && !frame_done && !almost_full && \dut.line_here  && can_flow;

    always @(posedge clk) begin
        {in_frame_done, line_entered} <= enters ? in_data : 0;
        in_hand <= in_hand + reads - we;
        if (reads) last_read <= \dut.read_word ;
        if (we) shown <= data;
        if (done_left != 0) done_left <= done_left - 1'b1;
        if (ends_line) odd_line <= HALF_HEIGHT && !odd_line;
        if (ends_line && data[1]) done_left <= DONE_CLOCKS;
        if (rst) {in_hand, shown, done_left, odd_line} <= 0;

        // A line's word crosses after its pixels, so from then on they can be read without a gap.
        if ($past(!rst && in_whole_line && !\dut.read_word [0])) assume (\dut.read_valid );

        if (rst) begin
            assert ({in_ready, we, data, chroma, frame_done} == 0);
        end else begin
            assert (in_ready == (\dut.pixel_fits  && (!in_eol || line_may_end)));
            assert (\dut.pixels.in_valid  == enters && \dut.lines.in_valid  == line_entered);
            assert (we == $past(!rst && (starts || (we && !ends_line))));
            assert (data == (we ? $past(last_read) : shown));
            assert (chroma == (we && !odd_line) && frame_done == (done_left != 0));
            cover (ends_line && $past(we) && $past(we, 2) && !$past(rst) && !$past(rst, 2));
            cover (starts && shown == 3);
        end
    end
endmodule

`default_nettype wire
