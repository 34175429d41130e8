// What every stage promises. Given one well-formed frame after a reset, it gives one well-formed
// frame of the size stated. Until both frames are over, it lets at most IDLE clocks pass without a
// beat on either side, counting those in which the source and the sink are both willing.
`default_nettype none

module frame_stage #(
    parameter IN_WIDTH  = 1,
    parameter OUT_WIDTH = IN_WIDTH,
    parameter IDLE      = 1,
    parameter BITS      = `SIZE_BITS
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [     BITS-1:0] in_beats,   // in a line
    input  wire [     BITS-1:0] in_lines,
    input  wire [     BITS-1:0] out_beats,
    input  wire [     BITS-1:0] out_lines,
    input  wire                 in_valid,
    input  wire                 in_ready,
    input  wire [ IN_WIDTH-1:0] in_data,
    input  wire                 in_eol,
    input  wire                 in_bottom,
    input  wire                 out_valid,
    input  wire                 out_ready,
    input  wire [OUT_WIDTH-1:0] out_data,
    input  wire                 out_eol,
    input  wire                 out_bottom,
    // The places of the beats that come next.
    output wire [     BITS-1:0] in_column,
    output wire [     BITS-1:0] in_row,
    output wire [     BITS-1:0] out_column,
    output wire [     BITS-1:0] out_row,
    output wire                 finished    // both frames are over
);
    wire in_over, out_over;

    frame_stream #(
        .WIDTH  (IN_WIDTH),
        .ASSUMED(1)
    ) source (
        .beats (in_beats),
        .lines (in_lines),
        .valid (in_valid),
        .ready (in_ready),
        .data  (in_data),
        .eol   (in_eol),
        .bottom(in_bottom),
        .column(in_column),
        .row   (in_row),
        .over  (in_over),
        .*
    );

    frame_stream #(
        .WIDTH(OUT_WIDTH)
    ) sink (
        .beats (out_beats),
        .lines (out_lines),
        .valid (out_valid),
        .ready (out_ready),
        .data  (out_data),
        .eol   (out_eol),
        .bottom(out_bottom),
        .column(out_column),
        .row   (out_row),
        .over  (out_over),
        .*
    );

    assign finished = !rst && in_over && out_over;

    deadline #(
        .CLOCKS(IDLE)
    ) progress (
        .waits((in_valid || in_over) && out_ready && !finished),
        .met  (rst || (in_valid && in_ready) || (out_valid && out_ready)),
        .*
    );
endmodule

`default_nettype wire
