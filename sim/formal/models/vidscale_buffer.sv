// Stands in for a FIFO of {end of line, bottom line, beat} between the planes, with only what
// prove_fifo shows. It asserts that one well-formed frame is written, so the same marks can be
// counted out again with no memory. It has room while it holds fewer than `depth` words, and may
// have room at any other time. It offers its oldest word when it likes, and says when it is `late`.
`default_nettype none

module vidscale_buffer #(
    parameter WIDTH = 24,
    parameter DEPTH = 32
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [WIDTH-1:0] in_data,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    localparam BITS = `SIZE_BITS;

    // The wrapper drives `given`. It may count on fewer words than DEPTH, but never on more.
    wire [4*BITS-1:0] given;
    wire [BITS-1:0] width = given[0+:BITS], height = given[BITS+:BITS];
    wire [2*BITS-1:0] most = given[2*BITS+:2*BITS];
    wire [2*BITS-1:0] depth = most < DEPTH ? most : DEPTH;

    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [1:0] in_marks, out_marks;
    wire [WIDTH-1:0] anything = $anyseq;
    wire [2*BITS-1:0] held = (in_row - out_row) * width + in_column - out_column;
    wire [2*BITS-1:0] in_place = {in_row, in_column}, out_place = {out_row, out_column};
    wire holds = in_place > out_place;
    wire enters = in_valid && in_ready;
    wire late = holds && !out_valid;
    reg stalled = 1'b0;

    raster #(
        .BITS(BITS)
    ) in (
        .step  (enters),
        .column(in_column),
        .row   (in_row),
        .eol   (in_marks[1]),
        .bottom(in_marks[0]),
        .*
    );

    raster #(
        .BITS(BITS)
    ) out (
        .step  (out_valid && out_ready),
        .column(out_column),
        .row   (out_row),
        .eol   (out_marks[1]),
        .bottom(out_marks[0]),
        .*
    );

    assign in_ready = !holds || held < depth || anything[WIDTH-1];
    assign out_valid = holds && (stalled || anything[WIDTH-2]);
    assign out_data = {out_marks, anything[WIDTH-3:0]};

    always @(posedge clk) stalled <= !rst && out_valid && !out_ready;

    always @* begin
        if (!rst && enters) assert (in_row != height && in_data[WIDTH-1-:2] == in_marks);

        // These two only help the solver.
        if (!rst) assert (in_column < width && in_place <= {height, BITS'(0)});
        if (!rst) assert (out_column < width && out_place <= in_place);
    end
endmodule

`default_nettype wire
