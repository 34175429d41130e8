// What a scaler owes on its streams, whatever comes in. Each frame that begins with possible sizes
// comes out once and in order, with the size and the marks that they ask for. The marks are steady
// while stalled, and no other beat comes out. With a willing source and sink, beats keep moving.
// It is asserted of the core and of the tops, and with ASSUMED it binds the core's stand-in.
`default_nettype none

module frame_rules #(
    parameter ASSUMED = 0,
    parameter BITS    = `SIZE_BITS,
    parameter MARKS   = 3'b111       // which of `out_marks` the stream has
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            bypass,
    input  wire [BITS-1:0] in_width,
    input  wire [BITS-1:0] in_height,
    input  wire [BITS-1:0] out_width,
    input  wire [BITS-1:0] out_height,
    input  wire            in_valid,
    input  wire            in_ready,
    input  wire            in_sof,
    input  wire            out_valid,
    input  wire            out_ready,
    input  wire [     2:0] out_marks,   // start of frame, start of line, end of line
    input  wire            at_work,     // an axis is busy by itself, for a time that prove_axis bounds
    input  wire            inner_beat,  // an axis takes a beat
    output wire            possible,    // a frame that begins now has possible sizes
    output wire            owes,        // a frame has yet to come out
    output wire            ends         // its last beat leaves
);
    // The longest wait follows a first beat that finds another ahead of it in the skid buffer, which
    // costs a clock. The core then sees the beat, decides, finds the axes prepared and starts, in 4
    // clocks, and the framer's register and the second skid buffer take one each.
    localparam PATIENCE = 1 + 4 + 2;

    // The frames that are owed: the one that is coming out, and the one behind it.
    wire [2*BITS-1:0] asked = bypass ? {in_height, in_width} : {out_height, out_width};
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    wire begins = enters && in_sof && possible;
    reg [BITS-1:0] width = 0, height = 0, column = 0, row = 0;
    reg [2*BITS-1:0] next_size = 0;
    reg owed = 1'b0, next_owed = 1'b0;
    wire last_column = column + 1'b1 == width;
    wire [2:0] due = {column == 0 && row == 0, column == 0, last_column};

    assign possible = in_width != 0 && in_height != 0 && (bypass || (out_width != 0 && out_height != 0));
    assign owes = owed || next_owed;
    assign ends = leaves && last_column && row + 1'b1 == height;

    always @(posedge clk) begin
        if (leaves) column <= last_column ? 0 : column + 1'b1;
        if (leaves && last_column) row <= ends ? 0 : row + 1'b1;
        if (begins) {next_owed, next_size} <= {1'b1, asked};
        else if (!owed) next_owed <= 1'b0;
        if (!owed) {owed, height, width} <= {next_owed, next_size};
        if (ends) owed <= 1'b0;
        if (rst) {owed, next_owed, column, row} <= 0;
    end

    stream_rules #(.WIDTH(3), .ASSUMED(ASSUMED)) steady (
        .clk, .rst, .valid(out_valid), .ready(out_ready), .data(out_marks & MARKS)
    );
    deadline #(.CLOCKS(PATIENCE), .ASSUMED(ASSUMED)) progress (
        .clk, .waits(!at_work), .met(rst || !in_valid || !out_ready || enters || inner_beat || leaves)
    );
    clauses #(.COUNT(3), .ASSUMED(ASSUMED)) frames (
        .apply(!rst),
        .hold ({!(begins && next_owed), !out_valid || owed, !out_valid || (out_marks & MARKS) == (due & MARKS)})
    );

    always @* cover (!rst && ends && next_owed && width > 1 && height > 1);
endmodule

`default_nettype wire
