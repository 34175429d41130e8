// Keeps a filter's state from one move to the next. Each column has a state of its own:
// `old_state` follows `column` by CLOCKS clocks, and `state` is stored 1 + LAG clocks after that.
// No reset.
//
// Down, the columns are a line RAM that is rewritten behind the reader, and moves on the same
// column are at least CLOCKS + LAG + 2 clocks apart. Across, they are the channels that take turns
// in the filter, at least 2 clocks apart; a single column is the filter's register, handed back.
`default_nettype none

module vidscale_history #(
    parameter WIDTH  = 8,
    parameter DEPTH  = 1,  // columns
    parameter CLOCKS = 1,
    parameter LAG    = 0   // only for a line RAM
) (
    input  wire             clk,
    input  wire             valid,
    input  wire [     16:0] column,
    output wire [WIDTH-1:0] old_state,
    input  wire [WIDTH-1:0] state
);
    localparam ADDRESS = DEPTH > 1 ? $clog2(DEPTH) : 1;

    wire read, write;
    wire [ADDRESS-1:0] fetched, written;

    vidscale_delay #(
        .WIDTH (1 + ADDRESS),
        .CLOCKS(CLOCKS)
    ) reader (
        .clk(clk),
        .rst(1'b0),
        .in ({valid, column[ADDRESS-1:0]}),
        .out({read, fetched})
    );
    vidscale_delay #(
        .WIDTH (1 + ADDRESS),
        .CLOCKS(1 + LAG)
    ) writer (
        .clk(clk),
        .rst(1'b0),
        .in ({read, fetched}),
        .out({write, written})
    );

    generate
        if (DEPTH == 1) begin : single
            assign old_state = state;
        end else if (DEPTH <= 4) begin : turns
            reg [WIDTH-1:0] states[0:DEPTH-1];

            always @(posedge clk) if (write) states[written] <= state;

            assign old_state = states[fetched];
        end else begin : line
            vidscale_rfifo #(
                .WIDTH (WIDTH),
                .DEPTH (DEPTH),
                .CLOCKS(CLOCKS)
            ) rfifo (
                .clk      (clk),
                .rst      (1'b0),
                .push     (1'b0),
                .wr_en    (write),
                .wr_column(written),
                .wr_data  (state),
                .pop      (1'b0),
                .rd_column(column[ADDRESS-1:0]),
                .rd_data  (old_state)
            );
        end
    endgenerate

    wire unused = &{1'b0, column, write, written};
endmodule

`default_nettype wire
