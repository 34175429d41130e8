// A test bench that uses the C model as its checker. Run expected.c first, which writes in.hex and
// expected.hex. This bench sends in.hex through smallest.v and fixed_size.v, and compares each
// scaler's output with its frame in expected.hex.
`default_nettype none

module bench;
    localparam [15:0] IN_WIDTH = 12, IN_HEIGHT = 9, OUT_WIDTH = 17, OUT_HEIGHT = 7;
    localparam IN_PIXELS = IN_WIDTH * IN_HEIGHT, OUT_PIXELS = OUT_WIDTH * OUT_HEIGHT;

    reg [23:0] source[0:IN_PIXELS-1], expected[0:2*OUT_PIXELS-1];  // a frame for each scaler
    reg clk = 0, resetn = 0;
    always #5 clk = !clk;

    genvar n;
    for (n = 0; n < 2; n = n + 1) begin : lane
        integer sent = 0, checked = 0;
        wire in_valid = resetn && sent < IN_PIXELS;
        wire in_ready, out_valid;
        wire [23:0] out_pixel;
        wire [23:0] due = expected[n*OUT_PIXELS+checked];

        if (n == 0) begin : with_syncs
            smallest scaler (
                .clk(clk), .resetn(resetn), .in_width(IN_WIDTH), .in_height(IN_HEIGHT),
                .out_width(OUT_WIDTH), .out_height(OUT_HEIGHT),
                .in_pixel(source[sent]), .in_valid(in_valid), .in_ready(in_ready),
                .in_frame_start(sent == 0), .in_line_start(sent % IN_WIDTH == 0),
                .out_pixel(out_pixel), .out_valid(out_valid), .out_ready(1'b1),
                .out_frame_start(), .out_line_start()
            );
        end else begin : with_axis
            fixed_size #(IN_WIDTH, IN_HEIGHT, OUT_WIDTH, OUT_HEIGHT) scaler (
                .clk(clk), .resetn(resetn),
                .in_pixel(source[sent]), .in_valid(in_valid), .in_ready(in_ready),
                .in_frame_start(sent == 0), .in_line_end(sent % IN_WIDTH == IN_WIDTH - 1),
                .out_pixel(out_pixel), .out_valid(out_valid), .out_ready(1'b1),
                .out_frame_start(), .out_line_end()
            );
        end

        always @(posedge clk) begin
            if (in_valid && in_ready) sent <= sent + 1;
            if (resetn && out_valid) begin
                // Written so that an X in the output, or in the expected pixel, fails too.
                if ((out_pixel == due) !== 1'b1)
                    $fatal(1, "pixel %0d is %h, not %h", checked, out_pixel, due);
                checked <= checked + 1;
            end
        end
    end

    initial begin
        $readmemh("in.hex", source);
        $readmemh("expected.hex", expected);
        repeat (4) @(negedge clk);
        resetn = 1;
        repeat (1000 + 2 * (IN_PIXELS + OUT_PIXELS)) @(negedge clk);
        if (lane[0].checked != OUT_PIXELS || lane[1].checked != OUT_PIXELS)
            $fatal(1, "pixels are missing");
        $display("both scalers gave the model's %0d pixels", lane[0].checked);
        $finish;
    end
endmodule

`default_nettype wire
