// vidscale_resampler, across or down, keeps axis_contract. Pixel values are not looked at, which
// cuts the datapath away.
`default_nettype none

module prove_axis #(
    parameter DOWN      = 0,
    parameter ANTIALIAS = 0,
    parameter TAPS      = 4,
    parameter KERNEL    = TAPS > 4 ? "lanczos3" : "lanczos2",
    parameter PPC       = 1,  // or 2, down
    parameter LANES     = 1,  // pixels in a beat across
    parameter FIXED_IN  = 0,  // with FIXED_OUT, the sizes are built in, and the breadth is 2
    parameter FIXED_OUT = 0,
    parameter LEAN      = 0,
    parameter ANTIRING  = 0,
    parameter ADAPTIVE  = 0,  // with a set of weights, which a frame may use
    parameter OFFSETS   = 0,  // SUBPIXEL and INTERLACED, with any crop offset and field
    parameter LATENCY   = 3,  // of its filter bank
    parameter BITS      = `SIZE_BITS
) (
    input wire            clk,
    input wire [BITS-1:0] any_size_in,
    input wire [BITS-1:0] any_size_out,
    input wire [BITS-1:0] any_breadth,   // the size along the other axis
    input wire            in_valid,
    input wire [     1:0] in_marks,
    input wire            out_ready
);
    localparam COLUMNS = DOWN ? ((1 << BITS) + PPC - 2) / PPC : 1;

    wire [BITS-1:0] size_in = FIXED_IN ? FIXED_IN : any_size_in;
    wire [BITS-1:0] size_out = FIXED_IN ? FIXED_OUT : any_size_out;
    wire [BITS-1:0] breadth = FIXED_IN ? 2 : any_breadth;
    wire asked, prepared, in_ready, out_valid, offers;
    wire [1:0] out_marks;
    wire [8:0] any_offset = $anyseq;
    wire [1:0] any_field = $anyseq;
    wire any_use_set = $anyconst;
    reg second = 1'b0, begun = 1'b0;
    wire rst = asked || second;

    any_reset reset (.clk, .rst(asked));

    always @(posedge clk) {begun, second} <= {1'b1, !begun};

    vidscale_resampler #(
        .CHANNELS      (PPC),
        .PPC           (PPC),
        .LANES         (LANES),
        .FIXED_IN      (FIXED_IN),
        .FIXED_OUT     (FIXED_OUT),
        .COLUMNS       (DOWN ? COLUMNS : 0),
        .IN_INT_BITS   (2),
        .OUT_INT_BITS  (2),
        .OUT_WIDTH     (DOWN ? 16 : BITS),
        .PITCH_FRACTION(0),
        .TAPS          (TAPS),
        .KERNEL        (KERNEL),
        .LEAN          (LEAN),
        .ANTIRING      (ANTIRING),
        .ADAPTIVE      (ADAPTIVE),
        .SETS          (ADAPTIVE),
        .SUBPIXEL      (OFFSETS),
        .INTERLACED    (OFFSETS),
        .ANTIALIAS     (ANTIALIAS),
        .USE_DSP       (ANTIALIAS)
    ) dut (
        .size_in          (16'(size_in)),
        .size_out         (16'(size_out)),
        .whole_in         (16'd0),
        .whole_out        (16'd0),
        .origin_in        (16'd0),
        .origin_out       (16'd0),
        .whole_in_fraction(8'd0),
        .crop_offset      (OFFSETS ? any_offset : 9'd0),
        .field            (OFFSETS ? any_field : 2'd0),
        .pitch            (24'd0),
        .line_width       (16'(breadth)),
        .use_set          (ADAPTIVE && any_use_set),
        .set_index        (3'd0),
        .load_valid       (1'b0),
        .load_down        (1'b0),
        .load_chroma      (1'b0),
        .load_set         (3'd0),
        .load_phase       (8'd0),
        .load_tap         (4'd0),
        .load_sum         (18'd0),
        .reduces          (),
        .repeated         (),
        .in_data          ({PPC * LANES{2'd0}}),
        .in_eol           (in_marks[1]),
        .in_bottom        (in_marks[0]),
        .out_data         (),
        .out_eol          (out_marks[1]),
        .out_bottom       (out_marks[0]),
        .*
    );

    wire [4*BITS-1:0] sizes =
        DOWN ? {size_out, figures::beats(breadth, PPC), size_in, figures::beats(breadth, PPC)} :
               {breadth, figures::beats(size_out, LANES), breadth, figures::beats(size_in, LANES)};

    axis_contract #(.FIXED(FIXED_IN != 0)) contract (.*);

    (* hierconn *) wire \dut.move , \dut.eol , \dut.bottom ;
    (* hierconn *) wire [BITS-1:0] \contract.out_width , \contract.out_height ;
    (* hierconn *) wire [BITS-1:0] \dut.plane[0].fifo.width = \contract.out_width ;
    (* hierconn *) wire [BITS-1:0] \dut.plane[0].fifo.height = \contract.out_height ;
    (* hierconn *) wire [3:0] \dut.plane[0].fifo.latency = LATENCY;
    (* hierconn *) wire [1:0] \dut.plane[0].fifo.reserved_marks = {\dut.eol , \dut.bottom };
    (* hierconn *) wire \dut.plane[0].feeder.schedule.dividing , \dut.plane[0].feeder.schedule.done ;

    // A move in the clock after a reset has to drain from the filter while the step is worked out.
    // An adaptive filter is longer than the 8 clocks that the divider's stand-in promises, but the
    // real divider takes 28 and more.
    reg [LATENCY-1:0] draining = 0;

    always @(posedge clk) draining <= rst ? '1 : draining >> 1;
    always @* if (ADAPTIVE && draining != 0) assume (\dut.plane[0].feeder.schedule.dividing );

    deadline #(.CLOCKS(4)) prepares (
        .clk,
        .waits(!\dut.plane[0].feeder.schedule.dividing ),
        .met(rst || prepared)
    );

    // Its time at work between two beats, as three factors, since one long count is slow to prove.
    // A pass is one move of the schedule; down, it is made once for every column. At most TAPS
    // passes bring copies of the edge and one emits, whose result is on offer LATENCY + 2 clocks
    // later.
    localparam PASSES = TAPS + 1 + LATENCY + 2;

    wire moves = !offers && \dut.move , passes = !offers && \dut.plane[0].feeder.schedule.done ;
    wire beat = rst || !prepared || (in_valid && in_ready) || (out_valid && out_ready);

    // The wait for a move is longest either while a result is on its way to the output, or at the
    // start. The first position then takes the stepper's 2 clocks, and 13 more through the divider of
    // "sharp". One more clock makes it a move. Lanes first settle for LANES + 1 clocks, and then have
    // 2 stages for their steps and 2 for their moves.
    localparam FIRST_MOVE = 2 + (KERNEL == "sharp" ? 13 : 0) + (LANES > 1 ? LANES + 1 + 2 + 2 : 1);

    deadline #(.CLOCKS(FIRST_MOVE > LATENCY + 3 ? FIRST_MOVE : LATENCY + 3)) next_move (
        .clk,
        .waits(!offers),
        .met(beat || moves)
    );
    deadline #(.CLOCKS(COLUMNS - 1)) next_pass (.clk, .waits(moves), .met(beat || passes));
    deadline #(.CLOCKS(PASSES)) next_beat (.clk, .waits(passes), .met(beat));
endmodule

`default_nettype wire
