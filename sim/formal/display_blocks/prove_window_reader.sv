// vidscale_window_reader, with any starts and any gaps in the pixels. The window fits the display,
// and holds while it is read.
`default_nettype none

module prove_window_reader (
    input wire       clk,
    input wire [1:0] columns,
    input wire [1:0] rows,
    input wire       start,
    input wire       valid
);
    localparam [3:0] H_TOTAL = 4, V_ACTIVE = 3;

    wire rst, ready, busy, done;

    any_reset reset (.*);
    vidscale_window_reader #(
        .H_TOTAL (H_TOTAL),
        .V_ACTIVE(V_ACTIVE)
    ) dut (
        .width ({14'd0, columns}),
        .height({14'd0, rows}),
        .*
    );

    // `elapsed` counts the clocks since the start, but for those spent waiting for a pixel.
    reg [3:0] elapsed = 0, taken = 0;
    reg [1:0] width = 0, height = 0;
    reg reading = 1'b0, finished = 1'b0, awake = 1'b0;
    wire takes_last = reading && ready && valid && taken + 1'b1 == width * height;

    always @(posedge clk) begin
        elapsed <= reading ? elapsed + (valid || !ready) : 0;
        taken   <= reading ? taken + (valid && ready) : 0;
        if (!reading) {width, height} <= {columns, rows};
        reading  <= !rst && (reading ? !takes_last : start);
        finished <= !rst && takes_last;
        awake    <= 1'b1;
    end

    always @* begin
        assume (columns != 0 && rows != 0);
        if (reading && !rst) assume ({columns, rows} == {width, height});
        if (awake) begin
            assert (busy == reading && done == finished);
            assert (ready == (reading && elapsed % H_TOTAL < width));

            cover (done && width == H_TOTAL - 1 && height == V_ACTIVE);
            cover (ready && !valid && start && elapsed == H_TOTAL);
        end
    end
endmodule

`default_nettype wire
