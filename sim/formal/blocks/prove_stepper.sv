// vidscale_stepper against one plain adder, for any record and any sink.
`default_nettype none

module prove_stepper #(
    parameter WIDTH       = 4,
    parameter SHOWN       = WIDTH,
    parameter RELATIVE    = 0,
    parameter COUNT_WIDTH = 3
) (
    input wire                   clk,
    input wire [      WIDTH-1:0] new_start,
    input wire [      WIDTH-1:0] new_step,
    input wire [COUNT_WIDTH-1:0] new_count,
    input wire                   out_ready
);
    localparam [WIDTH-1:0] KEPT = {WIDTH{1'b1}} >> RELATIVE;

    wire rst, out_valid, out_last;
    wire [SHOWN-1:0] out_position;
    reg [WIDTH-1:0] held_start = 0, held_step = 0, position = 0;
    reg [COUNT_WIDTH-1:0] held_count = 0, index = 0;
    reg again = 1'b0;
    wire [WIDTH-1:0] start = rst ? new_start : held_start, step = rst ? new_step : held_step;
    wire [COUNT_WIDTH-1:0] count = rst ? new_count : held_count;
    wire last = index + 1'b1 == count;

    any_reset reset (.*);
    vidscale_stepper #(
        .WIDTH      (WIDTH),
        .SHOWN      (SHOWN),
        .RELATIVE   (RELATIVE),
        .COUNT_WIDTH(COUNT_WIDTH)
    ) dut (.*);
    stream_rules #(.WIDTH(1 + SHOWN)) rules (
        .clk,
        .rst,
        .valid(out_valid),
        .ready(out_ready),
        .data({out_last, out_position})
    );
    deadline #(.CLOCKS(2)) gapless (.clk, .waits(!out_valid), .met(rst));

    always @(posedge clk) begin
        {held_start, held_step, held_count} <= {start, step, count};
        if (out_valid && out_ready) begin
            position <= last ? start : (position & KEPT) + step;
            index    <= last ? 0 : index + 1'b1;
            if (last) again <= 1'b1;
        end
        if (rst) {position, index, again} <= {start, {COUNT_WIDTH{1'b0}}, 1'b0};
    end

    always @* begin
        assume (count != 0);
        if (!rst && out_valid) begin
            assert (out_position == position[WIDTH-1-:SHOWN]);
            assert (out_last == last);
            cover (again && out_last && count == 3 && position != start);
        end
    end
endmodule

`default_nettype wire
