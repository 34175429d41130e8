// vidscale_fixed_resampler at the ratios of xga_to_wvga, which has no handshake to hold a pixel back.
// A run of inputs gives exactly its outputs, with their marks, and the last is out within the latency.
// Assumed: a run starts 3 clocks or more after a reset. Across, it has no gap.
`default_nettype none

module prove_fixed_resampler #(
    parameter DOWN = 0
) (
    input wire clk,
    input wire offered
);
    localparam SIZE_IN = DOWN ? 8 : 32, SIZE_OUT = DOWN ? 5 : 25, COLUMNS = DOWN ? 2 : 1;
    localparam LATENCY = 4;  // across it is 3, after the move that follows the last input

    wire asked, in_last, out_valid, out_last, last_due;
    wire [5:0] in_column, in_row, out_column, out_row;
    reg [1:0] age = 0;
    reg [2:0] rested = 0;
    wire rst = asked || !age[1];  // the first reset lasts 2 clocks

    any_reset reset (.clk, .rst(asked));

    always @(posedge clk) {age, rested} <= {age[0], 1'b1, rst ? 3'd0 : {rested[1:0], 1'b1}};

    wire in_over = in_row == SIZE_IN, out_over = out_row == SIZE_OUT;
    wire in_valid = !rst && rested[2] && !in_over && (offered || (!DOWN && in_row != 0));

    vidscale_fixed_resampler #(
        .SIZE_IN (SIZE_IN),
        .SIZE_OUT(SIZE_OUT),
        .COLUMNS (DOWN ? COLUMNS : 0)
    ) dut (.in_pixel(16'd0), .out_pixel(), .*);

    // Across, each pixel counts as a row.
    raster #(.BITS(6)) in (
        .width(6'(COLUMNS)), .height(6'(SIZE_IN)), .step(in_valid),
        .column(in_column), .row(in_row), .eol(in_last), .bottom(), .*
    );
    raster #(.BITS(6)) out (
        .width(6'(COLUMNS)), .height(6'(SIZE_OUT)), .step(out_valid),
        .column(out_column), .row(out_row), .eol(), .bottom(last_due), .*
    );

    deadline #(.CLOCKS(LATENCY)) ends (.clk, .waits(in_over && !out_over), .met(rst));

    always @* begin
        if (!rst && out_valid) assert (!out_over && out_last == (DOWN ? out_column == COLUMNS - 1 : last_due));
        cover (!rst && in_over && out_over);
    end
endmodule

`default_nettype wire
