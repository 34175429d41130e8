// What a vidscale_resampler and the core owe each other. prove_axis assumes the core's side and
// asserts the resampler's; with STANDS_IN it is the other way round, for prove_core.
// What the resampler owes in a clock rests only on what the core did in the clocks before.
`default_nettype none

module axis_contract #(
    parameter STANDS_IN = 0,
    parameter FIXED     = 0,  // the sizes are fixed, so frames cannot both grow and shrink
    parameter BITS      = `SIZE_BITS
) (
    input  wire              clk,
    input  wire              rst,
    input  wire [4*BITS-1:0] sizes,      // height and width going out, then coming in
    input  wire              prepared,
    input  wire              in_valid,
    input  wire              in_ready,
    input  wire [       1:0] in_marks,   // end of line, bottom line
    input  wire              out_valid,
    input  wire              out_ready,
    input  wire [       1:0] out_marks,
    output wire              offers      // to give or take a beat, or its frame is over
);
    reg [BITS-1:0] in_width = 0, in_height = 0, out_width = 0, out_height = 0;
    reg [4*BITS-1:0] sizes_before = 0;
    reg was_reset = 1'b0, was_prepared = 1'b0;
    reg awake = 1'b0;  // nothing holds until the first reset of 2 clocks
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [1:0] in_due, out_due;
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    wire in_over = in_row == in_height, out_over = out_row == out_height;

    assign offers = out_valid || (in_over ? out_over : in_ready);

    raster #(.BITS(BITS)) in (
        .clk,
        .rst(!prepared),
        .width(in_width),
        .height(in_height),
        .step(enters),
        .column(in_column),
        .row(in_row),
        .eol(in_due[1]),
        .bottom(in_due[0])
    );
    raster #(.BITS(BITS)) out (
        .clk,
        .rst(!prepared),
        .width(out_width),
        .height(out_height),
        .step(leaves),
        .column(out_column),
        .row(out_row),
        .eol(out_due[1]),
        .bottom(out_due[0])
    );
    stream_rules #(.WIDTH(2), .ASSUMED(STANDS_IN)) rules (
        .clk,
        .rst(!awake || !prepared),
        .valid(out_valid),
        .ready(out_ready),
        .data(out_marks)
    );

    always @(posedge clk) begin
        {was_reset, was_prepared, sizes_before} <= {rst, prepared, sizes};
        if (rst && was_reset) awake <= 1'b1;
        if (!prepared) {out_height, out_width, in_height, in_width} <= sizes;
    end

    wire sizes_kept = sizes == sizes_before && sizes[0+:BITS] != 0 && sizes[BITS+:BITS] != 0 &&
                      sizes[2*BITS+:BITS] != 0 && sizes[3*BITS+:BITS] != 0;
    wire [1:0] core_owes = {rst || prepared || sizes_kept, !enters || (!in_over && in_marks == in_due)};
    wire resets_at_once = rst && (FIXED || STANDS_IN);  // with fixed sizes `prepared` is a gate of `rst`
    wire [3:0] axis_owes = {
        was_reset ? !prepared : prepared || !was_prepared || resets_at_once,
        was_prepared || (!in_ready && !out_valid),
        !out_valid || {in_row, in_column} != 0,
        !out_valid || (!out_over && out_marks == out_due)
    };

    clauses #(.COUNT(2), .ASSUMED(!STANDS_IN)) of_core (.apply(awake), .hold(core_owes));
    clauses #(.COUNT(4), .ASSUMED(STANDS_IN)) of_axis (.apply(awake), .hold(axis_owes));

    wire whole_frame = awake && prepared && was_prepared && in_over && out_over;
    wire several = in_width > 1 && in_height > 1 && out_width > 1 && out_height > 1;

    always @* begin
        cover (whole_frame && several && (FIXED || out_width > in_width || out_height > in_height));
        cover (whole_frame && several && (FIXED || out_width < in_width || out_height < in_height));
    end
endmodule

`default_nettype wire
