// Stands in for a FIFO of {beat, end of line, bottom line} in the core, with only what prove_fifo
// shows. It asserts that the writer reserves one well-formed frame, and writes each word `latency`
// clocks later, so the same marks can be counted out again with no memory. It may offer a word as
// soon as that is reserved, and may be full whenever it holds one.
`default_nettype none

module vidscale_fifo #(
    parameter WIDTH = 24,
    parameter APART = WIDTH
) (
    input  wire             clk,
    input  wire             rst,
    output wire             room,
    input  wire             reserve,
    input  wire             in_valid,
    input  wire [WIDTH-1:0] in_data,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
    localparam BITS = `SIZE_BITS;

    // The wrapper drives these. A wrong value can only make an assertion fail.
    wire [BITS-1:0] width, height;
    wire [3:0] latency;
    wire [1:0] reserved_marks;

    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [1:0] in_marks, out_marks;
    wire [WIDTH+1:0] anything = $anyseq;
    reg [3*15-1:0] travelling = 0;
    reg [2*BITS-1:0] size_before = 0;
    reg [3:0] waited = 0;
    reg awake = 1'b0, sound = 1'b0;  // a reset takes a clock to get here; until then, anything goes
    reg stalled = 1'b0, was_reset = 1'b0;
    wire holds = {in_row, in_column} != {out_row, out_column};
    wire offers = stalled || waited > latency || anything[WIDTH+1];
    wire [2:0] arriving = travelling[3*(latency-1)+:3];

    raster #(.BITS(BITS)) in (
        .clk,
        .rst,
        .width,
        .height,
        .step(reserve),
        .column(in_column),
        .row(in_row),
        .eol(in_marks[1]),
        .bottom(in_marks[0])
    );
    raster #(.BITS(BITS)) out (
        .clk,
        .rst,
        .width,
        .height,
        .step(out_valid && out_ready),
        .column(out_column),
        .row(out_row),
        .eol(out_marks[1]),
        .bottom(out_marks[0])
    );

    assign room = anything[WIDTH] || (sound && !holds);
    assign out_valid = offers && (holds || !sound);
    assign out_data = {anything[WIDTH-1:2], sound && out_valid ? out_marks : anything[1:0]};

    always @(posedge clk) begin
        travelling <= {travelling & {15{!rst, 2'b11}}, reserve && !rst, reserved_marks};
        waited     <= sound && !rst && holds && !out_valid ? waited + 1'b1 : 4'd0;
        stalled    <= sound && !rst && out_valid && !out_ready;
        {awake, was_reset, size_before} <= {1'b1, rst, height, width};
        if (rst) sound <= awake;
    end

    always @* begin
        if (sound && !was_reset) assert ({height, width} == size_before);
        if (sound && !rst) begin
            if (reserve) assert (room && in_row != height && reserved_marks == in_marks);
            assert (in_valid == arriving[2]);
            if (in_valid) assert (in_data[1:0] == arriving[1:0]);
        end
    end
endmodule

`default_nettype wire
