// vidscale_lane_moves, with the vidscale_unpack and the vidscale_pack that it steers, under any
// stalls and any steps whose first in a line wants an input. Each line takes exactly its input
// pixels, in order, and gives exactly its output beats, in order. Every line ends. The skid buffer
// through which the moves leave is left to prove_skid.
`default_nettype none

module prove_lane_moves #(
    parameter LANES = 2,
    parameter BITS  = `SIZE_BITS
) (
    input wire             clk,
    input wire [ BITS-1:0] any_size_in,
    input wire [ BITS-1:0] any_size_out,
    input wire [      1:0] any_unseen,
    input wire             any_shrink,
    input wire             step_valid,
    input wire [LANES-1:0] step_advance,
    input wire [LANES-1:0] step_emit,
    input wire             step_last,
    input wire             allowed        // the skid buffer has room
);
    localparam LOG = $clog2(LANES);
    localparam COUNT = BITS + 1;  // bits that count a line's pixels, made up to whole beats

    // The settings are chosen once, in the first clock. Since the RTL powers up in any state, that
    // stands for a change too. They are read in the 2 clocks of reset that follow.
    wire asked;
    reg [BITS-1:0] size_in = 0, size_out = 0;
    reg [1:0] unseen = 0;
    reg shrink = 1'b0;
    reg [2:0] age = 0;
    wire rst = asked || !age[2];

    any_reset reset (
        .rst(asked),
        .*
    );

    always @(posedge clk) begin
        age <= {age, 1'b1};
        if (!age[0]) {size_in, size_out} <= {any_size_in, any_size_out};
        if (!age[0]) {unseen, shrink} <= {any_unseen, any_shrink};
    end

    wire step_ready, valid, first, take_beat, emit_beat, emit_last;
    wire [LANES-1:0] take, emit;
    wire [LOG-1:0] last_lane;
    wire done = valid && allowed && !rst;
    reg line_start = 1'b0, was_reset = 1'b0;

    always @(posedge clk) begin
        line_start <= rst || (step_valid && step_ready ? step_last : line_start);
        was_reset  <= rst;
    end

    // prove_lane_steps asserts this.
    always @* if (step_valid) assume (!was_reset && (!line_start || step_advance[0]));

    vidscale_lane_moves #(
        .LANES    (LANES),
        .WIDTH    (BITS + 1),
        .ROW_WIDTH(1)
    ) dut (
        .size_in  (16'(size_in)),
        .size_out (16'(size_out)),
        .unseen   (COUNT'(unseen)),
        .step_rows(LANES'(0)),
        .done     (allowed),
        .shift    (),
        .rows     (),
        .repeats  (),
        .*
    );

    // The pixels of this line that have been taken and emitted, before each of this clock's moves
    // and after them all.
    reg [COUNT-1:0] line_taken = 0, line_emitted = 0;
    reg begun = 1'b0;
    wire [COUNT-1:0] taken[0:LANES], emitted[0:LANES];
    wire [COUNT-1:0] padded = (size_out + COUNT'(LANES - 1)) >> LOG << LOG;
    wire line_over = line_taken == size_in && line_emitted == padded;

    assign {taken[0], emitted[0]} = first ? 0 : {line_taken, line_emitted};

    always @(posedge clk) begin
        if (done) {begun, line_taken, line_emitted} <= {1'b1, taken[LANES], emitted[LANES]};
        if (rst) {begun, line_taken, line_emitted} <= 0;
    end

    // Each pixel, in or out, is the low bits of its own column: enough to tell two beats apart.
    localparam PIXEL = LOG + 1;
    wire [COUNT-1:0] next_beat = (taken[0] + COUNT'(LANES - 1)) >> LOG << LOG;  // its first column
    wire [LANES*PIXEL-1:0] beat, pixels, results, packed_beat;
    wire packed_valid;
    reg beat_due = 1'b0, odd_beat = 1'b0;

    vidscale_unpack #(
        .LANES(LANES),
        .WIDTH(PIXEL)
    ) unpack (
        .taken(done && take_beat),
        .*
    );

    vidscale_pack #(
        .LANES(LANES),
        .WIDTH(PIXEL)
    ) pack (
        .in_valid  (done ? emit : LANES'(0)),
        .in_plane  (1'b0),
        .in_eol    (1'b0),
        .in_bottom (1'b0),
        .in_data   (results),
        .out_valid (packed_valid),
        .out_plane (),
        .out_eol   (),
        .out_bottom(),
        .out_data  (packed_beat),
        .*
    );

    always @(posedge clk) {beat_due, odd_beat} <= {done && emit_beat, emitted[0][LOG]};

    for (genvar l = 0; l < LANES; l = l + 1) begin : lane
        wire [COUNT-1:0] column = taken[0] + COUNT'(l);

        assign taken[l+1] = taken[l] + take[l];
        assign emitted[l+1] = emitted[l] + emit[l];
        assign beat[l*PIXEL+:PIXEL] = next_beat + COUNT'(l);
        assign results[l*PIXEL+:PIXEL] = emitted[l];

        always @* begin
            if (done && column < taken[LANES]) assert (pixels[l*PIXEL+:PIXEL] == column[PIXEL-1:0]);
            if (beat_due) assert (packed_beat[l*PIXEL+:PIXEL] == {odd_beat, LOG'(l)});
        end
    end

    stream_rules #(
        .WIDTH(4 + 2 * LANES)
    ) moves (
        .ready(done),
        .data ({first, take_beat, emit_beat, emit_last, take, emit}),
        .*
    );

    // A line's steps end in time, by prove_lane_steps. After that every move must take an input, or
    // close an output, until both have run out. Only the first few may do
    // neither, as they close the outputs that are unseen, of which there are at most 3.
    (* hierconn *) wire \dut.adding , \dut.go , \dut.new_line ;
    (* hierconn *) wire [LANES-1:0] \dut.has_input , \dut.shown ;

    deadline #(
        .CLOCKS(3 / LANES)
    ) line_ends (
        .waits(\dut.adding && \dut.go ),
        .met  (\dut.new_line || (\dut.go && (\dut.has_input | \dut.shown ) != 0)),
        .*
    );

    // While there is room, a step or an added move is taken in every clock, and is on offer in the next.
    reg stepped = 1'b0;

    always @(posedge clk) stepped <= !rst && allowed && (step_valid || \dut.adding );

    always @* begin
        if (age[0]) assume (size_in != 0 && size_out != 0);
        if (!rst) assert ((valid || !stepped) && packed_valid == beat_due);
        if (!rst && valid) begin
            if (first) assert (take[0] && (line_over || !begun));
            else assert (begun);
            assert (taken[LANES] <= size_in && emitted[LANES] <= padded);
            assert (take_beat == (taken[LANES] > next_beat));
            assert (emit_beat == (emitted[LANES] >> LOG != emitted[0] >> LOG));
            if (emit_beat) assert (emit_last == (emitted[LANES] == padded));
        end

        cover (done && first && begun && !shrink && size_in == 3 && size_out == 5);
        cover (done && first && begun && shrink && unseen == 3 && size_in == 5 && size_out == 3);
    end
endmodule

`default_nettype wire
