// vidscale_rfifo: a read gives the word last written to that column of that line. It follows one
// word at a time, of the solver's choosing, from its write until its line is popped.
`default_nettype none

module prove_rfifo #(
    parameter WIDTH  = 2,
    parameter DEPTH  = 3,
    parameter LINES  = 3,
    parameter READS  = 2,
    parameter CLOCKS = 3
) (
    input wire                     clk,
    input wire                     push,
    input wire                     wr_en,
    input wire [$clog2(DEPTH)-1:0] wr_column,
    input wire [        WIDTH-1:0] wr_data,
    input wire                     pop,
    input wire [$clog2(DEPTH)-1:0] rd_column,
    input wire                     chosen
);
    wire rst;
    wire [READS*WIDTH-1:0] rd_data;

    any_reset reset (.*);
    vidscale_rfifo #(
        .WIDTH (WIDTH),
        .DEPTH (DEPTH),
        .LINES (LINES),
        .READS (READS),
        .CLOCKS(CLOCKS)
    ) dut (.*);

    reg [$clog2(LINES+1)-1:0] lines = 0;  // pushed and not popped
    reg [$clog2(LINES+1)-1:0] ahead = 0;  // of the followed word's line
    reg [$clog2(DEPTH)-1:0] column = 0;
    reg [WIDTH-1:0] word = 0;
    reg following = 1'b0;
    wire rewritten = following && wr_en && ahead == lines && wr_column == column;

    always @(posedge clk) begin
        lines <= lines + push - pop;
        if (following) begin
            if (rewritten) word <= wr_data;
            if (pop) {following, ahead} <= {ahead != 0, ahead - 1'b1};
        end else if (wr_en && chosen) begin
            {following, column, word} <= {1'b1, wr_column, wr_data};
            ahead <= lines - pop;
        end
        if (rst) {lines, following} <= 0;
    end

    always @* begin
        if (wr_en) assume (wr_column < DEPTH);
        if (wr_en || push) assume (lines < LINES);
        if (pop) assume (lines != 0);
        cover (lines == LINES);
    end

    for (genvar i = 0; i < READS; i = i + 1) begin : read
        wire hits = !rst && following && ahead == i && rd_column == column && !rewritten;
        reg [CLOCKS-1:0] due = 0;
        reg [CLOCKS*WIDTH-1:0] expected = 0;

        always @(posedge clk) begin
            due      <= {due, hits};
            expected <= {expected, word};
        end

        always @* begin
            if (due[CLOCKS-1]) assert (rd_data[i*WIDTH+:WIDTH] == expected[CLOCKS*WIDTH-1-:WIDTH]);
            cover (&due && rd_data[i*WIDTH+:WIDTH] != 0);
        end
    end
endmodule

`default_nettype wire
