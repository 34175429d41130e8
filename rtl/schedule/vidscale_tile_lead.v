// Works out how far a tile's first position lies from its origin on the other grid, while
// vidscale_ratio divides. The tile skips as many steps as its origin on its own grid says, so
//
//     lead = (skipped + share) * step - origin - 1,
//
// where `share` is the part of a step that leads to the whole picture's first position. The step
// arrives a bit a clock, highest first, so each clock doubles the sum and adds skipped + share for
// a 1. The bits of ~origin, which is -origin - 1, are shifted in as their places come by.
// `lead` is steady from a clock after `dividing` falls, and the origins are read until then.
`default_nettype none

module vidscale_tile_lead #(
    parameter COSITED  = 0,
    parameter INT_BITS = 17,  // at most 22
    parameter FRACTION = 38
) (
    input  wire                         clk,
    input  wire                         rst,
    // From vidscale_ratio.
    input  wire                         dividing,
    input  wire [                  6:0] clock,
    input  wire                         step_bit,    // the lowest of `step`
    input  wire                         shrink,
    input  wire [                 15:0] origin_in,
    input  wire [                 15:0] origin_out,
    output wire [INT_BITS+FRACTION-1:0] lead,
    output reg                          busy
);
    // A share is in halves or, for co-sited chroma, quarters, so the sum has that many more bits.
    localparam SHARE_BITS = COSITED != 0 ? 2 : 1;
    localparam WIDTH = INT_BITS + FRACTION + SHARE_BITS;

    // Gathering, the share is 1/2 or 1/4. Scattering, it is 1/2 more: 3/4, or 1/2 and a carry.
    wire [1:0] share = {shrink, 1'b1};
    wire share_carry = shrink && COSITED == 0;
    wire [15:0] skipped = shrink ? origin_in : origin_out;
    wire [WIDTH-1:0] steps = {{(WIDTH - 16 - SHARE_BITS) {1'b0}}, skipped, share[SHARE_BITS-1:0]};

    // At clock 28 the sum takes the bit for place FRACTION, and so SHARE_BITS clocks sooner the
    // origin's lowest. `origin_bit` is picked a clock ahead, by counting down from bit 31.
    localparam ORIGIN_AT = 31 - (28 - SHARE_BITS - 1);
    wire [31:0] less_in = ~{16'd0, origin_in} << ORIGIN_AT;
    wire [31:0] less_out = ~{16'd0, origin_out} << ORIGIN_AT;
    wire [4:0] place = ~clock[4:0];

    reg [WIDTH-1:0] sum;
    reg waiting, adding, origin_bit;

    // A tile that skips steps is busy for 16 clocks more. The sum does not need them, but a
    // released design keeps its clock counts.
    reg [4:0] pause;  // counts up until its top bit clears

    assign lead = sum[WIDTH-1:SHARE_BITS];

    always @(posedge clk) begin
        origin_bit <= clock < 32 && (shrink ? less_out[place] : less_in[place]);
        adding <= dividing;
        if (adding) begin
            sum <= {sum[WIDTH-2:0], origin_bit} + (step_bit ? steps : {WIDTH{1'b0}}) +
                {{(WIDTH - 1) {1'b0}}, step_bit && share_carry};
        end
        if (waiting) sum <= 0;
        if (clock[2]) waiting <= 1'b0;  // the step's first bit comes at clock 5
        if (rst) waiting <= 1'b1;

        if (pause[4]) pause <= pause + 1'b1;
        if (dividing) pause <= {skipped != 0, 4'd0};
        busy <= rst || dividing || pause[4];
    end

    wire unused = &{1'b0, share};
endmodule

`default_nettype wire
