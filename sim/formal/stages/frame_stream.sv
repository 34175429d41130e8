// A stream that carries one well-formed frame after each reset, and nothing more: every beat has
// the marks of its place, and is steady while stalled. This is asserted of an output, and with
// ASSUMED it binds an input.
`default_nettype none

module frame_stream #(
    parameter WIDTH   = 1,
    parameter ASSUMED = 0,
    parameter BITS    = `SIZE_BITS
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [ BITS-1:0] beats,   // in a line
    input  wire [ BITS-1:0] lines,
    input  wire             valid,
    input  wire             ready,
    input  wire [WIDTH-1:0] data,
    input  wire             eol,
    input  wire             bottom,
    output wire [ BITS-1:0] column,  // of the beat that comes next
    output wire [ BITS-1:0] row,
    output wire             over     // the whole frame has passed
);
    wire last_column, last_row;

    raster #(
        .BITS(BITS)
    ) place (
        .width (beats),
        .height(lines),
        .step  (valid && ready),
        .eol   (last_column),
        .bottom(last_row),
        .*
    );

    stream_rules #(
        .WIDTH  (WIDTH),
        .ASSUMED(ASSUMED)
    ) rules (.*);

    assign over = row == lines;

    wire well_formed = rst || !valid || (!over && eol == last_column && bottom == last_row);

    always @* begin
        if (ASSUMED) assume (well_formed);
        else assert (well_formed);
    end
endmodule

`default_nettype wire
