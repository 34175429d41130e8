// streamScaler keeps the handshakes of its datasheet with any input, any requests and any settings.
// A frame takes exactly its own pixels, writes exactly its output to the FIFO, and keeps moving. Each
// word that leaves the FIFO answers one request. The FIFO itself gives anything here: prove_fifo
// shows that it loses and repeats nothing if it is used as is asserted below.
// Assumed: the settings change only while `start` or `rst` is high. Pixel values are not looked at.
`default_nettype none

module prove_stream_scaler #(
    parameter BUFFER_SIZE = 2,
    parameter BITS        = `SIZE_BITS  // of a size less 1
) (
    input wire            clk, start, dIn, dInValid, nextDout,
    input wire            inputDiscardCnt, topFracOffset, nearestNeighbor,
    input wire [BITS-1:0] inputXRes, inputYRes, outputXRes, outputYRes,
    input wire [     2:0] xScale, yScale,  // 2 whole bits and 1 of fraction
    input wire [  BITS:0] leftOffset
);
    wire rst, nextDin, dOut, dOutValid;

    any_reset reset (.*);

    streamScaler #(
        .DATA_WIDTH        (1),
        .DISCARD_CNT_WIDTH (1),
        .INPUT_X_RES_WIDTH (BITS),
        .INPUT_Y_RES_WIDTH (BITS),
        .OUTPUT_X_RES_WIDTH(BITS),
        .OUTPUT_Y_RES_WIDTH(BITS),
        .FRACTION_BITS     (1),
        .SCALE_INT_BITS    (2),
        .SCALE_FRAC_BITS   (1),
        .BUFFER_SIZE       (BUFFER_SIZE)
    ) dut (.*);

    localparam SETTINGS = 5 * BITS + 10;
    wire [SETTINGS-1:0] settings = {
        inputDiscardCnt, inputXRes, inputYRes, outputXRes, outputYRes,
        xScale, yScale, leftOffset, topFracOffset, nearestNeighbor
    };
    reg [SETTINGS-1:0] settings_before = 0;

    (* hierconn *) wire \dut.read_control.next , \dut.banks.push , \dut.banks.wr_en , \dut.banks.pop ;
    (* hierconn *) wire \dut.fifo.rst , \dut.fifo.room , \dut.fifo.reserve , \dut.fifo.in_valid ;
    (* hierconn *) wire \dut.fifo.out_valid , \dut.fifo.out_ready ;

    // No pixel moves during `start` or for a clock after it, and `rst` lasts 2 clocks longer inside.
    // The line buffers and the FIFO are emptied 2 clocks after either.
    reg [1:0] was_reset = 0, was_restarted = 0;
    wire restarted = rst || was_reset != 0 || start;
    wire quiet = restarted || was_restarted[0], clearing = quiet || was_restarted[1];

    // The pixels that have been taken since then, and those that have been begun.
    wire takes = dInValid && nextDin, begins = \dut.read_control.next ;
    wire [BITS:0] in_row, out_column, out_row;
    reg discarded = 1'b0;
    wire discarding = inputDiscardCnt && !discarded;
    wire in_over = in_row > inputYRes, out_over = out_row > outputYRes;

    raster #(.BITS(BITS + 1)) in (
        .clk, .rst(quiet), .width({1'b0, inputXRes} + 1'b1), .height({1'b0, inputYRes} + 1'b1),
        .step(takes && !discarding), .row(in_row)
    );
    raster #(.BITS(BITS + 1)) out (
        .clk, .rst(clearing), .width({1'b0, outputXRes} + 1'b1), .height({1'b0, outputYRes} + 1'b1),
        .step(begins), .column(out_column), .row(out_row)
    );

    localparam TRAVEL = 7 + 8;  // a pixel is read from the line buffers, and is blended
    reg [TRAVEL-1:0] travelling = 0;
    reg [2:0] requests = 0;
    reg [2:0] lines = 0;  // in the line buffers
    reg answers = 1'b0, had_room = 1'b0, has_place = 1'b0;

    always @(posedge clk) begin
        settings_before <= settings;
        {was_reset, was_restarted} <= {was_reset[0], rst, was_restarted[0], restarted};

        {requests, answers} <= {requests[1:0], nextDout, requests[2] && \dut.fifo.out_valid };
        if (takes) discarded <= 1'b1;
        if (quiet) {requests, answers, discarded} <= 0;

        travelling <= {travelling, begins};
        lines      <= lines + \dut.banks.push - \dut.banks.pop ;
        had_room   <= \dut.fifo.room ;
        has_place  <= \dut.fifo.reserve || (has_place && !begins);
        if (clearing) {travelling, lines, has_place} <= 0;
    end

    // At worst a line that has just come in is pushed and counted (2 clocks), the next row is planned
    // (3), two lines are freed (2 each), and the sweep begins (1).
    deadline #(.CLOCKS(2 + 3 + 2 * 2 + 1)) progress (
        .clk,
        .waits(!(in_over && out_over)),
        .met  (clearing || !(dInValid || in_over) || !\dut.fifo.room || takes || begins)
    );

    always @* begin
        if (!rst && !start) assume (settings == settings_before);

        assert (dOutValid == (answers && !quiet));
        if (quiet || in_over) assert (!nextDin);
        if (!quiet) assert (\dut.fifo.out_ready == requests[2] && \dut.fifo.rst == clearing);
        if (!clearing) begin
            if (begins) assert (!out_over && in_row != 0 && has_place);
            if (out_column != 0 && had_room) assert (begins);
            if (\dut.fifo.reserve ) assert (\dut.fifo.room && (begins || !has_place));
            assert (\dut.fifo.in_valid == travelling[TRAVEL-1]);

            // No line is freed that is not there, and none is written over before it is freed.
            if (\dut.banks.pop ) assert (lines != 0);
            if (\dut.banks.wr_en ) assert (lines - \dut.banks.pop < BUFFER_SIZE);

            cover (in_over && out_over && inputDiscardCnt && inputYRes != 0 && outputXRes != 0 && outputYRes != 0);
            cover (lines == BUFFER_SIZE && \dut.fifo.in_valid && dOutValid);
        end
    end
endmodule

`default_nettype wire
