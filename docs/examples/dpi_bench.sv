// A SystemVerilog bench that checks xy_scaler against the model, through DPI-C.
module dpi_bench;
    import vidscale_pkg::*;

    localparam int IN_WIDTH = 12, IN_HEIGHT = 9, OUT_WIDTH = 17, OUT_HEIGHT = 7;
    localparam int IN_PIXELS = IN_WIDTH * IN_HEIGHT, OUT_PIXELS = OUT_WIDTH * OUT_HEIGHT;

    vidscale_model model = new(IN_WIDTH, IN_HEIGHT, OUT_WIDTH, OUT_HEIGHT);
    logic [23:0] source[IN_PIXELS];  // R, G and B from the top bit down
    logic [23:0] out_pixel, due;
    logic clk = 0, resetn = 0, in_ready, out_valid;
    int sent = 0, checked = 0;
    wire in_valid = resetn && sent < IN_PIXELS;

    smallest scaler (
        .clk(clk), .resetn(resetn), .in_width(16'(IN_WIDTH)), .in_height(16'(IN_HEIGHT)),
        .out_width(16'(OUT_WIDTH)), .out_height(16'(OUT_HEIGHT)),
        .in_pixel(source[sent]), .in_valid(in_valid), .in_ready(in_ready),
        .in_frame_start(sent == 0), .in_line_start(sent % IN_WIDTH == 0),
        .out_pixel(out_pixel), .out_valid(out_valid), .out_ready(1'b1),
        .out_frame_start(), .out_line_start()
    );

    always #5 clk <= !clk;
    always @(posedge clk) if (in_valid && in_ready) sent <= sent + 1;

    initial begin
        // The model must match the RTL, and these are the default parameters of xy_scaler.
        model.choose("kernel", "lanczos2");
        model.set("taps", 5);
        model.set("phases", 16);
        model.set("antialias", 0);
        foreach (source[n]) begin
            source[n] = 24'($urandom);
            for (int plane = 0; plane < 3; plane++)
                model.put(plane, n % IN_WIDTH, n / IN_WIDTH, 32'(source[n][23-8*plane-:8]));
        end

        repeat (4) @(negedge clk);
        resetn = 1;
        repeat (1000) begin
            @(negedge clk);
            if (out_valid) begin
                for (int plane = 0; plane < 3; plane++)
                    due[23-8*plane-:8] = 8'(model.get(plane, checked % OUT_WIDTH, checked / OUT_WIDTH));
                if (out_pixel !== due) $fatal(1, "pixel %0d is %h, not %h", checked, out_pixel, due);
                checked++;
            end
        end
        if (checked != OUT_PIXELS) $fatal(1, "pixels are missing");
        $display("the scaler gave the model's %0d pixels", checked);
        model.free();
        $finish;
    end
endmodule
