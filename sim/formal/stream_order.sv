// The nth word out is the nth word in, so none is lost, repeated or reordered, and at most MOST
// are inside. It follows one word at a time, of the solver's choosing, which stands for them all.
`default_nettype none

module stream_order #(
    parameter WIDTH = 1,
    parameter MOST  = 2
) (
    input  wire                      clk,
    input  wire                      rst,
    input  wire                      enters,
    input  wire [         WIDTH-1:0] in_data,
    input  wire                      out_valid,
    input  wire                      out_ready,
    input  wire [         WIDTH-1:0] out_data,
    output reg  [$clog2(MOST+2)-1:0] held = 0
);
    wire chosen = $anyseq;
    wire leaves = out_valid && out_ready;
    reg [$clog2(MOST+2)-1:0] place = 0;  // of the followed word, from 1; 0 when there is none
    reg [WIDTH-1:0] followed = 0;
    reg was_full = 1'b0;

    stream_rules #(.WIDTH(WIDTH)) rules (.clk, .rst, .valid(out_valid), .ready(out_ready), .data(out_data));

    always @(posedge clk) begin
        held <= held + enters - leaves;
        if (place != 0) begin
            place <= place - leaves;
        end else if (enters && chosen) begin
            place    <= held + 1'b1 - leaves;
            followed <= in_data;
        end
        if (held == MOST) was_full <= 1'b1;
        if (rst) {held, place, was_full} <= 0;
    end

    always @* begin
        if (!rst) begin
            assert (held <= MOST);
            if (out_valid) assert (held != 0);
            if (out_valid && place == 1) assert (out_data == followed);
            cover (was_full && held == 1 && place == 1 && leaves && out_data != 0);
        end
    end
endmodule

`default_nettype wire
