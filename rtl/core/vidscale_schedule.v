// Turns one axis's sizes into its moves: when to take an input, when to emit an output, and
// with which row of weights. A run of moves is a line across, or a frame down.
// Reset ends a frame. The settings are read from a clock before it falls until `ready`.
`default_nettype none

module vidscale_schedule #(
    parameter TAPS       = 4,
    parameter PHASES     = 16,
    parameter NEAREST    = 0,
    parameter MAY_SHRINK = 0,   // scatter when there are more inputs than outputs
    parameter COSITED    = 0,   // the samples are chroma that lies on the even luma samples
    parameter OUT_WIDTH  = 16,  // bits of size_out
    parameter ROW_WIDTH  = 4    // 11 with MAY_SHRINK, else $clog2(PHASES)
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [         15:0] size_in,
    input  wire [OUT_WIDTH-1:0] size_out,
    input  wire [         23:0] pitch,
    output wire                 ready,
    output wire                 shrink,
    // The move, as vidscale_gather and vidscale_scatter describe it.
    output wire                 valid,
    input  wire                 done,
    input  wire                 input_last,
    output wire                 first,
    output wire                 shift,
    output wire                 take,
    output wire                 emit,
    output wire                 emit_last,
    output reg  [ROW_WIDTH-1:0] row          // of vidscale_kernel_rom
);
    localparam PHASE_WIDTH = $clog2(PHASES);
    localparam FINEST = MAY_SHRINK != 0 ? 8 : PHASE_WIDTH;
    localparam COUNT_WIDTH = MAY_SHRINK != 0 ? 16 : OUT_WIDTH;
    localparam DIVISOR_WIDTH = MAY_SHRINK != 0 ? 24 : OUT_WIDTH > 13 ? OUT_WIDTH : 13;
    localparam ORIGIN_SHIFT = COSITED != 0 ? 2 : 1;

    // A true position is either on the border of a phase or at least 1 / (2^ORIGIN_SHIFT *
    // divisor * phases) short of it. With this many bits the step's excess, summed over the
    // longest run, is less than that: every phase is the one that exact division gives.
    localparam FRACTION = COUNT_WIDTH + DIVISOR_WIDTH + 2 * ORIGIN_SHIFT + FINEST;
    localparam WIDTH = 16 + FRACTION;
    localparam SHOWN = PHASES == 1 << PHASE_WIDTH ? FINEST : FRACTION;

    // numerator / denominator as a position, rounded up.
    function [WIDTH-1:0] fixed(input integer numerator, input integer denominator);
        reg [WIDTH-1:0] top, bottom;
        begin
            top    = {{(WIDTH - 32) {1'b0}}, numerator} << FRACTION;
            bottom = {{(WIDTH - 32) {1'b0}}, denominator};
            fixed  = (top + bottom - 1'b1) / bottom;
        end
    endfunction

    // Gathering, the whole part of the first position counts the shifts that fill the window.
    // An odd window changes centre half-way between pixels, so its phases are turned by a half.
    localparam integer TURN = TAPS % 2 == 1 ? PHASES / 2 : 0;
    localparam [WIDTH-1:0] ORIGIN = fixed(1, 1 << ORIGIN_SHIFT);
    localparam [WIDTH-1:0] GATHER_FROM = NEAREST != 0 ? fixed(3, 2) - ORIGIN :
        fixed(TAPS / 2 + 1, 1) + fixed(2 * TURN + 1, 2 * PHASES) - ORIGIN;
    // Scattering, a position is an input's far edge, and turns over where an output closes.
    localparam [WIDTH-1:0] SCATTER_FROM = fixed(2 - TAPS % 2, 2) + fixed(1, 512) - ORIGIN;

    wire [WIDTH-1:0] step, lead, start;
    wire divided;

    vidscale_ratio #(
        .OUT_WIDTH    (OUT_WIDTH),
        .DIVISOR_WIDTH(DIVISOR_WIDTH),
        .FRACTION     (FRACTION),
        .ORIGIN_SHIFT (ORIGIN_SHIFT),
        .MAY_SHRINK   (MAY_SHRINK)
    ) ratio (
        .clk     (clk),
        .rst     (rst),
        .size_in (size_in),
        .size_out(size_out),
        .pitch   (pitch),
        .done    (divided),
        .shrink  (shrink),
        .step    (step)
    );

    localparam SETTLE = MAY_SHRINK != 0 ? 1 : 0;
    wire [WIDTH-1:0] first_edge = COSITED != 0 ? step - (step >> 2) : step;
    wire [WIDTH-1:0] offset = shrink ? SCATTER_FROM : GATHER_FROM;

    vidscale_delay #(WIDTH, SETTLE) leading (clk, 1'b0, shrink ? first_edge : step >> ORIGIN_SHIFT, lead);
    vidscale_delay #(WIDTH, SETTLE) starting (clk, 1'b0, lead + offset, start);
    vidscale_delay #(1, 1 + SETTLE) settling (clk, rst, divided, ready);

    reg [COUNT_WIDTH-1:0] count;
    reg [OUT_WIDTH-1:0] outputs;
    wire [16:0] gather_count = {{(17 - OUT_WIDTH) {1'b0}}, size_out};

    always @(posedge clk) begin
        if (!divided) begin
            count   <= shrink ? size_in[COUNT_WIDTH-1:0] : gather_count[COUNT_WIDTH-1:0];
            outputs <= size_out;
        end
    end

    wire step_valid, step_ready, step_last;
    wire [15:0] whole;
    wire [SHOWN-1:0] fraction;

    vidscale_stepper #(
        .WIDTH      (WIDTH),
        .SHOWN      (16 + SHOWN),
        .RELATIVE   (16),
        .COUNT_WIDTH(COUNT_WIDTH)
    ) stepper (
        .clk         (clk),
        .rst         (!ready),
        .start       (start),
        .step        (step),
        .count       (count),
        .out_valid   (step_valid),
        .out_ready   (step_ready),
        .out_position({whole, fraction}),
        .out_last    (step_last)
    );

    localparam [SHOWN+PHASE_WIDTH:0] SCALE = {{SHOWN{1'b0}}, PHASES[PHASE_WIDTH:0]};
    localparam [PHASE_WIDTH-1:0] BACK = TURN[PHASE_WIDTH-1:0];
    wire [SHOWN+PHASE_WIDTH:0] scaled = fraction * SCALE;
    wire [PHASE_WIDTH-1:0] turned = scaled[SHOWN+:PHASE_WIDTH];
    wire [PHASE_WIDTH-1:0] phase =
        TURN != 0 && turned < BACK ? turned + PHASES[PHASE_WIDTH-1:0] - BACK : turned - BACK;

    wire gather_ready;
    wire [5:0] gathered;

    vidscale_gather #(TAPS) gather (
        .clk        (clk),
        .rst        (!ready),
        .step_valid (step_valid),
        .step_ready (gather_ready),
        .step_shifts(whole),
        .step_last  (step_last),
        .valid      (gathered[5]),
        .done       (done),
        .input_last (input_last),
        .first      (gathered[4]),
        .shift      (gathered[3]),
        .take       (gathered[2]),
        .emit       (gathered[1]),
        .emit_last  (gathered[0])
    );

    generate
        if (MAY_SHRINK != 0) begin : both_ways
            wire scatter_ready;
            wire [5:0] scattered;

            vidscale_scatter #(TAPS, OUT_WIDTH) scatter (
                .clk        (clk),
                .rst        (!ready),
                .size_out   (outputs),
                .step_valid (step_valid),
                .step_ready (scatter_ready),
                .step_closes(whole[0]),
                .valid      (scattered[5]),
                .done       (done),
                .input_last (input_last),
                .first      (scattered[4]),
                .shift      (scattered[3]),
                .take       (scattered[2]),
                .emit       (scattered[1]),
                .emit_last  (scattered[0])
            );

            // The table that was made for the ratio nearest to this one.
            wire [3:0] sixteenths = step[FRACTION-1-:4];
            wire [2:0] bank = sixteenths >= 14 ? 3'd4 : sixteenths >= 11 ? 3'd3 :
                              sixteenths >= 8 ? 3'd2 : sixteenths >= 4 ? 3'd1 : 3'd0;
            wire [10:0] gather_row = 11'd1280 | {{(11 - PHASE_WIDTH) {1'b0}}, phase};

            assign step_ready = shrink ? scatter_ready : gather_ready;
            assign {valid, first, shift, take, emit, emit_last} = shrink ? scattered : gathered;

            // Scattering, the row is that of the input's near edge. The first input has none,
            // and any row will do, as it differs from the one before by nothing.
            always @(posedge clk) begin
                if (step_ready) row <= shrink ? {bank, fraction[SHOWN-1-:8]} : gather_row;
                if (!ready) row <= 0;
            end
        end else begin : one_way
            assign step_ready = gather_ready;
            assign {valid, first, shift, take, emit, emit_last} = gathered;

            always @(posedge clk) if (step_ready) row <= phase;

            wire unused = &{1'b0, outputs};
        end
    endgenerate

    wire unused = &{1'b0, scaled, gather_count};
endmodule

`default_nettype wire
