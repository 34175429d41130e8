// vidscale_fifo, with any sink and a writer whose words come any time after their reservation.
`default_nettype none

module prove_fifo #(
    parameter WIDTH = 2,
    parameter DEPTH = 4
) (
    input wire             clk,
    input wire             reserve,
    input wire             in_valid,
    input wire [WIDTH-1:0] in_data,
    input wire             out_ready
);
    localparam MOST = DEPTH + 1;  // the output is a register of its own

    wire rst, room, out_valid;
    wire [WIDTH-1:0] out_data;
    wire [$clog2(MOST+2)-1:0] held;
    reg [$clog2(MOST+2)-1:0] late = 0;  // reserved, and not yet written
    reg starved = 1'b0;

    any_reset reset (.*);
    vidscale_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) dut (.*);
    stream_order #(.WIDTH(WIDTH), .MOST(MOST)) order (.enters(in_valid), .*);

    always @(posedge clk) begin
        late    <= rst ? 0 : late + reserve - in_valid;
        starved <= !rst && held != 0 && !out_valid;
    end

    always @* begin
        if (!rst) begin
            if (reserve) assume (room);
            if (in_valid) assume (reserve || late != 0);
            if (held + late < DEPTH) assert (room);
            if (starved) assert (out_valid);
            cover (late == DEPTH);
            cover (reserve && in_valid && late == 0 && out_valid && out_ready);
        end
    end
endmodule

`default_nettype wire
