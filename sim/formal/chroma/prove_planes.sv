// vidscale_planes for subsampled video: the split, the buffers of 4:2:0 and the merge, around four
// stand-ins for the resamplers. Given one well-formed frame, it gives one to each of those, and one
// comes out. The planes cannot deadlock: whenever the resamplers have settled and no FIFO is late,
// a beat moves if the source and the sink are willing.
`default_nettype none

module prove_planes #(
    parameter HALF_HEIGHT     = 0,  // 4:2:0, and not 4:2:2
    parameter OUT_HALF_HEIGHT = HALF_HEIGHT,
    parameter COSITED         = 0,
    parameter VERTICAL_FIRST  = 0,
    parameter ANTIALIAS       = 0,
    parameter TAPS            = 4,
    parameter BITS            = `SIZE_BITS
) (
    input wire              clk,
    input wire [4*BITS-1:0] any_sizes,
    input wire              offered,
    input wire              out_ready
);
    localparam SKEWED = HALF_HEIGHT || OUT_HALF_HEIGHT;
    localparam WIDEST = (1 << BITS) - 2;
    localparam PLACE = 2 * BITS;  // bits of a row and a column

    // The FIFOs of the split and of the x scalers have 32 words, which would hold a whole line here.
    // So that the proof says something of wide frames, it counts only on what a line of any width
    // needs.
    localparam [PLACE-1:0] SPARE = figures::spare_words(TAPS), ALL = -1;

    wire asked, prepared, in_ready, in_eol, in_bottom, in_over;
    wire out_valid, out_eol, out_bottom, out_over, last_column, last_row;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire in_valid = offered && prepared && !in_over;

    // The sizes are chosen once, in the first clock, and are even where chroma is subsampled. Since
    // the RTL powers up in any state, that stands for a change of size too. The first reset lasts 2
    // clocks, in which the split reads the height.
    reg [BITS-1:0] in_width = 0, in_height = 0, out_width = 0, out_height = 0;
    reg sized = 1'b0, awake = 1'b0;
    wire rst = asked || !awake;

    any_reset reset (
        .rst(asked),
        .*
    );

    always @(posedge clk) begin
        {awake, sized} <= {sized, 1'b1};
        if (!sized) begin
            {out_height, out_width, in_height, in_width} <= any_sizes;
            {in_width[0], out_width[0]} <= 2'b00;
            if (HALF_HEIGHT) in_height[0] <= 1'b0;
            if (OUT_HALF_HEIGHT) out_height[0] <= 1'b0;
        end
    end

    vidscale_planes #(
        .CHANNELS       (2),
        .HALF_WIDTH     (1),
        .HALF_HEIGHT    (HALF_HEIGHT),
        .OUT_HALF_HEIGHT(OUT_HALF_HEIGHT),
        .COSITED_X      (COSITED),
        .COSITED_Y      (COSITED),
        .SAMPLE_BITS    (1),
        .LINE_WIDTH     (WIDEST),
        .TAPS           (TAPS),
        .ANTIALIAS      (ANTIALIAS),
        .LEAN           (1),  // so that the marks lie at the top of every FIFO's word
        .VERTICAL_FIRST (VERTICAL_FIRST)
    ) dut (
        .x_size_in          (16'(in_width)),
        .x_size_out         (16'(out_width)),
        .y_size_in          (16'(in_height)),
        .y_size_out         (16'(out_height)),
        .x_whole_in         (16'd0),
        .x_whole_out        (16'd0),
        .x_origin_in        (16'd0),
        .x_origin_out       (16'd0),
        .x_pitch            (24'd0),
        .y_whole_in         (16'd0),
        .y_whole_out        (16'd0),
        .y_origin_in        (16'd0),
        .y_origin_out       (16'd0),
        .y_pitch            (24'd0),
        .x_whole_in_fraction(8'd0),
        .y_whole_in_fraction(8'd0),
        .x_crop_offset      (9'd0),
        .y_crop_offset      (9'd0),
        .field              (2'd0),
        .use_set            (1'b0),
        .set_index          (3'd0),
        .load_valid         (1'b0),
        .load_down          (1'b0),
        .load_chroma        (1'b0),
        .load_set           (3'd0),
        .load_phase         (8'd0),
        .load_tap           (4'd0),
        .load_sum           (18'd0),
        .x_repeated         (),
        .y_repeated         (),
        .in_data            (2'd0),
        .out_data           (),
        .*
    );

    raster #(
        .BITS(BITS)
    ) in (
        .rst   (!prepared),
        .width (in_width),
        .height(in_height),
        .step  (in_valid && in_ready),
        .column(in_column),
        .row   (in_row),
        .eol   (in_eol),
        .bottom(in_bottom),
        .*
    );

    raster #(
        .BITS(BITS)
    ) out (
        .rst   (!prepared),
        .width (out_width),
        .height(out_height),
        .step  (out_valid && out_ready),
        .column(out_column),
        .row   (out_row),
        .eol   (last_column),
        .bottom(last_row),
        .*
    );

    assign {in_over, out_over} = {in_row >= in_height, out_row >= out_height};

    // The frame that each stand-in is to expect.
    wire reduces = in_height > out_height;
    wire [BITS-1:0] chroma_in_height = in_height >> HALF_HEIGHT;
    wire [BITS-1:0] chroma_out_height = out_height >> OUT_HALF_HEIGHT;
    wire [BITS-1:0] y_columns = VERTICAL_FIRST ? in_width : out_width;

    // The wires of a FIFO that this build lacks are joined to nothing, and are not read.
    (* hierconn *) wire [BITS-1:0] \dut.pair.engine[0].x_scaler.spare = SPARE;
    (* hierconn *) wire [BITS-1:0] \dut.pair.engine[1].x_scaler.spare = SPARE;
    (* hierconn *) wire [BITS-1:0] \dut.pair.engine[0].x_scaler.lines =
        VERTICAL_FIRST ? out_height : in_height;
    (* hierconn *) wire [BITS-1:0] \dut.pair.engine[1].x_scaler.lines =
        VERTICAL_FIRST ? chroma_out_height : chroma_in_height;
    (* hierconn *) wire [2*PLACE-1:0] \dut.subsampled.split.luma_buffer.given =
        {SPARE, in_height, in_width};
    (* hierconn *) wire [2*PLACE-1:0] \dut.subsampled.split.buffered.chroma_buffer.given =
        {SPARE, chroma_in_height, in_width};
    (* hierconn *) wire [2*PLACE-1:0] \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.given =
        {ALL, reduces ? out_height : in_height, y_columns};
    (* hierconn *) wire [2*PLACE-1:0] \dut.pair.skewed.lines.chroma_lines.buffer.given =
        {ALL, chroma_in_height, y_columns};

    (* hierconn *) wire \dut.pair.engine[0].x_scaler.settled , \dut.pair.engine[0].y_scaler.settled ;
    (* hierconn *) wire \dut.pair.engine[1].x_scaler.settled , \dut.pair.engine[1].y_scaler.settled ;
    (* hierconn *) wire \dut.subsampled.split.luma_buffer.late ;
    (* hierconn *) wire \dut.subsampled.split.buffered.chroma_buffer.late ;
    (* hierconn *) wire \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.late ;
    (* hierconn *) wire \dut.pair.skewed.lines.chroma_lines.buffer.late ;
    (* hierconn *) wire [1:0] \dut.pair.x_in_valid , \dut.pair.x_in_ready ;
    (* hierconn *) wire [1:0] \dut.pair.x_out_valid , \dut.pair.x_out_ready ;
    (* hierconn *) wire [1:0] \dut.pair.y_in_valid , \dut.pair.y_in_ready ;
    (* hierconn *) wire [1:0] \dut.pair.y_out_valid , \dut.pair.y_out_ready ;
    (* hierconn *) wire [1:0] \dut.split_valid , \dut.split_ready ;

    wire late = \dut.subsampled.split.luma_buffer.late ||
        (!(SKEWED && VERTICAL_FIRST) && \dut.subsampled.split.buffered.chroma_buffer.late ) ||
        (SKEWED && \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.late ) ||
        (SKEWED && \dut.pair.skewed.lines.chroma_lines.buffer.late );
    wire settled = prepared && !late &&
        \dut.pair.engine[0].x_scaler.settled && \dut.pair.engine[0].y_scaler.settled &&
        \dut.pair.engine[1].x_scaler.settled && \dut.pair.engine[1].y_scaler.settled ;
    wire willing = (in_valid || in_over) && out_ready;
    wire finished = prepared && in_over && out_over;
    wire beat = (in_valid && in_ready) || (out_valid && out_ready) ||
        (\dut.split_valid & \dut.split_ready ) != 0 ||
        (\dut.pair.x_in_valid & \dut.pair.x_in_ready ) != 0 ||
        (\dut.pair.x_out_valid & \dut.pair.x_out_ready ) != 0 ||
        (\dut.pair.y_in_valid & \dut.pair.y_in_ready ) != 0 ||
        (\dut.pair.y_out_valid & \dut.pair.y_out_ready ) != 0;

    always @* begin
        if (sized) assume (in_width != 0 && in_height != 0 && out_width != 0 && out_height != 0);
        if (prepared && out_valid) begin
            assert (!out_over && {out_eol, out_bottom} == {last_column, last_row});
        end
        if (settled && willing && !finished) assert (beat);

        // Whole frames that grow one way and shrink the other, and an input that has to wait.
        cover (finished && in_width > out_width && in_height < out_height);
        cover (finished && in_width < out_width && in_height > out_height);
        cover (settled && willing && in_valid && !in_ready);
    end

    // All that follows only helps the solver. It says how the places that the streams have reached
    // hang together, so that every assertion follows from those of the clock before.
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[0].x_scaler.in_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[0].x_scaler.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[0].y_scaler.in_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[0].y_scaler.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[1].x_scaler.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.engine[1].y_scaler.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.subsampled.split.luma_buffer.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.subsampled.split.buffered.chroma_buffer.in_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.in_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.out_place ;
    (* hierconn *) wire [PLACE-1:0] \dut.pair.skewed.lines.chroma_lines.buffer.in_place ;
    (* hierconn *) wire [14:0] \dut.subsampled.split.chroma_lines ;
    (* hierconn *) wire [14:0] \dut.subsampled.split.counter.ahead ;
    (* hierconn *) wire \dut.subsampled.split.last_chroma_line ;
    (* hierconn *) wire \dut.subsampled.split.odd , \dut.subsampled.merge.odd ;

    // Where chroma is when luma is at this row and column.
    function [PLACE-1:0] chroma_at(input [BITS-1:0] row, input [BITS-1:0] column, input halved);
        chroma_at = halved && row[0] ? {(row >> 1) + 1'b1, BITS'(0)} : {row >> halved, column};
    endfunction

    wire [PLACE-1:0] chroma_source = SKEWED && VERTICAL_FIRST ?
        \dut.pair.skewed.lines.chroma_lines.buffer.in_place :
        \dut.subsampled.split.buffered.chroma_buffer.in_place ;
    wire [PLACE-1:0] chroma_sink = VERTICAL_FIRST ?
        \dut.pair.engine[1].x_scaler.out_place : \dut.pair.engine[1].y_scaler.out_place ;

    // Luma's way through the y scaler and the skew buffer, which lies before it or after it.
    wire [PLACE-1:0] y_in = \dut.pair.engine[0].y_scaler.in_place ;
    wire [PLACE-1:0] y_out = \dut.pair.engine[0].y_scaler.out_place ;
    wire [PLACE-1:0] skew_in =
        SKEWED ? \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.in_place : 0;
    wire [PLACE-1:0] skew_out =
        SKEWED ? \dut.pair.skewed.lines.skew.link[0].luma_lines.buffer.out_place : 0;
    wire [PLACE-1:0] down_in = SKEWED && !reduces ? skew_in : y_in;
    wire [PLACE-1:0] down_out = SKEWED && reduces ? skew_out : y_out;
    wire [BITS-1:0] pair = (in_row >> 1) + 1'b1;  // of lines, from 1, as the split counts them

    always @* begin
        if (awake) assert (sized);
        if (awake && HALF_HEIGHT) assert (\dut.subsampled.split.chroma_lines == chroma_in_height);
        if (prepared) begin
            assert (awake);
            assert (chroma_source == chroma_at(in_row, in_column, HALF_HEIGHT));
            assert (chroma_sink == chroma_at(out_row, out_column, OUT_HALF_HEIGHT));
            assert (\dut.subsampled.split.odd == (HALF_HEIGHT && in_row[0]));
            assert (\dut.subsampled.merge.odd == (OUT_HALF_HEIGHT && out_row[0]));
            if (SKEWED) assert (reduces ? skew_in == y_out : skew_out == y_in);
            if (VERTICAL_FIRST) begin
                assert (down_in == \dut.subsampled.split.luma_buffer.out_place );
                assert (down_out == \dut.pair.engine[0].x_scaler.in_place );
            end else begin
                assert (down_in == \dut.pair.engine[0].x_scaler.out_place );
                assert (down_out == {out_row, out_column});
            end
            if (HALF_HEIGHT && !in_over) begin
                assert (\dut.subsampled.split.last_chroma_line == (pair == chroma_in_height));
                assert (pair == chroma_in_height || \dut.subsampled.split.counter.ahead == pair + 1'b1);
            end
        end
    end
endmodule

`default_nettype wire
