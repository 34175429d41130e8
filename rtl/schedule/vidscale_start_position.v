// Works out an axis's first position, from its step and, for a tile, its origins. Half a phase is
// added to it, so that cutting any later position to a phase rounds it.
// `prepared` rises at most 21 clocks after `dividing` falls. The origins are read until then, and
// with REGISTERED the results are steady 2 clocks sooner.
`default_nettype none

module vidscale_start_position #(
    parameter TAPS     = 4,
    parameter PHASES   = 16,
    parameter FINE_BITS = 10,  // of a phase in the fine table
    parameter COSITED  = 0,  // the samples are chroma that lies on the even luma samples
    parameter TILES    = 0,
    parameter REGISTERED   = 0,  // 1 puts a register after each adder
    parameter INT_BITS = 16,
    parameter FRACTION = 38
) (
    input wire clk,
    input wire rst,
    input wire dividing,
    input wire [6:0] clock,  // of the division
    input wire [INT_BITS+FRACTION-1:0] step,
    input wire shrink,
    input wire fine,  // scattering with the fine table, and not 128 phases
    input wire nearest,
    input wire [15:0] origin_in,
    input wire [15:0] origin_out,
    output wire prepared,
    output wire [INT_BITS+FRACTION-1:0] start,
    output wire [INT_BITS:0] first_closed,  // by a run's first move, scattering
    output wire [INT_BITS:0] unseen  // so this many close before output 0
);
    localparam WIDTH = INT_BITS + FRACTION;
    localparam ORIGIN_SHIFT = COSITED != 0 ? 2 : 1;

    // numerator / denominator as a position, rounded up.
    function [WIDTH-1:0] fixed(input integer numerator, input integer denominator);
        reg [WIDTH+31:0] wide_numerator, wide_denominator, quotient_top_unused;
        begin
            wide_numerator = {{WIDTH{1'b0}}, numerator} << FRACTION;
            wide_denominator = {{WIDTH{1'b0}}, denominator};
            quotient_top_unused = (wide_numerator + wide_denominator - 1'b1) / wide_denominator;
            fixed = quotient_top_unused[WIDTH-1:0];
        end
    endfunction

    // Sample n lies ORIGIN into its own pixel: a half, or a quarter for chroma that is co-sited. So
    // sample n of one grid is at (n + ORIGIN) * step - ORIGIN on the other. Each constant below is
    // what has to be added to the part of that which depends on the step.
    // vidscale_tile_lead has already taken 1 off that part.
    localparam [WIDTH-1:0] BACK = fixed(1, 1 << ORIGIN_SHIFT) - fixed(TILES != 0 ? 1 : 0, 1);

    // Gathering, a position's integer part is the number of shifts before its output. An output at
    // p needs the inputs up to floor(p) + TAPS / 2, which counting from 0 is floor(p) + LEAD
    // shifts. An odd window is centred on the nearest input, so it moves on half a pixel sooner:
    // TURN phases, which vidscale_row takes off again. `nearest` needs floor(p + 1/2) + 1 shifts.
    localparam integer LEAD = TAPS / 2 + 1;
    localparam integer TURN = TAPS % 2 == 1 ? PHASES / 2 : 0;
    localparam [WIDTH-1:0] GATHER_FROM = fixed(LEAD, 1) + fixed(2 * TURN + 1, 2 * PHASES) - BACK;
    localparam [WIDTH-1:0] NEAREST_FROM = fixed(3, 2) - BACK;

    // Scattering, a position is an input's far edge, half an input past its sample. Output j closes
    // when that edge reaches j + TAPS / 2, which for an odd TAPS is half-way between two outputs.
    // Adding 1, or 1/2 if it is odd, makes the integer part turn over just there, to j + LEAD.
    localparam [WIDTH-1:0] SCATTER_FROM = fixed(2 - TAPS % 2, 2) - BACK;
    localparam [WIDTH-1:0] FINE_FROM = SCATTER_FROM + fixed(1, 2 << FINE_BITS);
    localparam [WIDTH-1:0] COARSE_FROM = SCATTER_FROM + fixed(1, 2 * 128);

    wire [WIDTH-1:0] from =
        shrink ? (fine ? FINE_FROM : COARSE_FROM) : nearest ? NEAREST_FROM : GATHER_FROM;
    wire [WIDTH-1:0] lead;  // the part of the start that depends on the step
    wire travelling;

    generate
        if (TILES != 0) begin : tile
            vidscale_tile_lead #(
                .COSITED (COSITED),
                .INT_BITS(INT_BITS),
                .FRACTION(FRACTION)
            ) tile_lead (
                .clk       (clk),
                .rst       (rst),
                .dividing  (dividing),
                .clock     (clock),
                .step_bit  (step[0]),
                .shrink    (shrink),
                .origin_in (origin_in),
                .origin_out(origin_out),
                .lead      (lead),
                .busy      (travelling)
            );

            wire unused = &{1'b0, step};
        end else begin : whole_picture
            // Scattering, the lead is ORIGIN + 1/2 steps, and a step has no integer part.
            wire [WIDTH-1:0] gathering = step >> ORIGIN_SHIFT;
            wire [FRACTION-1:0] fraction = step[FRACTION-1:0];
            wire [FRACTION-1:0] first_edge = COSITED != 0 ? fraction - (fraction >> 2) : fraction;

            vidscale_delay #(
                .WIDTH (FRACTION),
                .CLOCKS(COSITED != 0 ? REGISTERED : 0)
            ) leading (
                .clk(clk),
                .rst(1'b0),
                .in (shrink ? first_edge : gathering[FRACTION-1:0]),
                .out(lead[FRACTION-1:0])
            );

            assign lead[WIDTH-1:FRACTION] = gathering[WIDTH-1:FRACTION];
            assign travelling = dividing;

            wire unused = &{1'b0, clock, origin_in, origin_out};
        end
    endgenerate

    // The constants have at most 11 fraction bits if PHASES is a power of 2. The bits below those
    // pass the adder by, and need no register.
    localparam PLAIN = PHASES == 1 << $clog2(PHASES) ? FRACTION - 11 : 1;
    wire [WIDTH-1:0] sum = lead + from;

    assign start[PLAIN-1:0] = sum[PLAIN-1:0];

    vidscale_delay #(
        .WIDTH (WIDTH - PLAIN),
        .CLOCKS(REGISTERED)
    ) starting (
        .clk(clk),
        .rst(1'b0),
        .in (sum[WIDTH-1:PLAIN]),
        .out(start[WIDTH-1:PLAIN])
    );

    // The first move of a run closes output start - LEAD, which is at most 0. The start is then
    // signed, as a tile's input may begin long before its output.
    wire [INT_BITS:0] signed_start = {start[WIDTH-1], start[FRACTION+:INT_BITS]};

    assign first_closed = signed_start - LEAD[INT_BITS:0];
    assign unseen = LEAD[INT_BITS:0] - signed_start;

    // Kept the way up in which it resets and enables others, which saves Yosys an inverter each.
    reg [3*REGISTERED:0] settling;

    always @(posedge clk)
        settling <= rst || travelling ? {(3 * REGISTERED + 1) {1'b1}} : settling >> 1;

    assign prepared = !settling[0];
endmodule

`default_nettype wire
