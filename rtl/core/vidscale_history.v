// Keeps a filter's state from one move to the next. Across, that is the filter's own register,
// handed back. Down, each column has its own state, in a line RAM that is rewritten behind the
// reader: `old_state` follows `column` by CLOCKS clocks, and `state` is stored one clock after
// that. Moves on the same column must be at least CLOCKS + 2 clocks apart. No reset.
`default_nettype none

module vidscale_history #(
    parameter WIDTH  = 8,
    parameter DEPTH  = 0,  // columns; 0 across
    parameter CLOCKS = 1
) (
    input  wire             clk,
    input  wire             valid,
    input  wire [     15:0] column,
    output wire [WIDTH-1:0] old_state,
    input  wire [WIDTH-1:0] state
);
    generate
        if (DEPTH == 0) begin : across
            assign old_state = state;
        end else begin : down
            localparam ADDRESS = $clog2(DEPTH);
            wire               write;
            wire [ADDRESS-1:0] written;

            vidscale_delay #(1 + ADDRESS, CLOCKS + 1) behind (
                clk, 1'b0, {valid, column[ADDRESS-1:0]}, {write, written}
            );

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

    wire unused = &{1'b0, clk, valid, column};
endmodule

`default_nettype wire
