// The test bench for soc.py. It has a source of random pixels that stops halfway through a frame,
// a sink that applies backpressure, and a terminal. It compares every output frame with the model,
// at the zoom that firmware.c should have set for that frame.
module bench;
    import vidscale_pkg::*;

    localparam int IN_WIDTH = 32, IN_HEIGHT = 18, OUT_WIDTH = 48, OUT_HEIGHT = 27;
    localparam int FRAMES = 7, DEAD_FRAME = 3;
    localparam int BLANKING = 30_000;  // clocks, in which the CPU sets up the next frame

    logic clk = 0, finished, letter_valid;
    logic [7:0] letter;
    logic in_valid = 0, in_ready, in_first, in_last, out_valid, out_ready = 0, out_first, out_last;
    logic [23:0] in_pixel, out_pixel;
    logic [23:0] frame[IN_WIDTH*IN_HEIGHT];  // G, B and R from bit 0 up
    int frames_checked = 0, sent = 0, to_send = 0;
    logic [25:0] received[$];  // first, last and the pixel

    sim soc (
        .sys_clk            (clk),
        .sim_trace          (),
        .finished           (finished),
        .serial_source_valid(letter_valid),
        .serial_source_ready(1'b1),
        .serial_source_data (letter),
        .serial_sink_valid  (1'b0),
        .serial_sink_ready  (),
        .serial_sink_data   (8'd0),
        .video_in_valid     (in_valid),
        .video_in_ready     (in_ready),
        .video_in_data      (in_pixel),
        .video_in_user      (in_first),
        .video_in_last      (in_last),
        .video_out_valid    (out_valid),
        .video_out_ready    (out_ready),
        .video_out_data     (out_pixel),
        .video_out_user     (out_first),
        .video_out_last     (out_last)
    );

    always #5 clk <= !clk;

    always @(posedge clk) begin
        if (letter_valid) $write("%c", letter);
        if (!in_valid || in_ready) begin
            in_valid <= sent < to_send;
            if (sent < to_send) begin
                {in_first, in_last} <= {sent == 0, sent % IN_WIDTH == IN_WIDTH - 1};
                in_pixel <= frame[sent];
                sent <= sent + 1;
            end
        end
        if (to_send == 0) sent <= 0;
        if (out_valid && out_ready) received.push_back({out_first, out_last, out_pixel});
        out_ready <= $urandom % 4 != 0;
    end

    // The model's planes are R, G and B.
    function automatic int lowest_bit(int plane);
        return 8 * ((plane + 2) % 3);
    endfunction

    // After a time-out, the rest of a frame is the last pixel that came in.
    task automatic check(int step, bit died);
        vidscale_model model = new(IN_WIDTH, IN_HEIGHT, OUT_WIDTH, OUT_HEIGHT);
        int margin_x = 256 * IN_WIDTH * step / 48, margin_y = 256 * IN_HEIGHT * step / 48;
        int scaled = 0;
        model.set("subpixel", 1);
        model.set("crop_x", margin_x);
        model.set("crop_y", margin_y);
        model.set("crop_width", 256 * IN_WIDTH - 2 * margin_x);
        model.set("crop_height", 256 * IN_HEIGHT - 2 * margin_y);
        foreach (frame[n])
            for (int plane = 0; plane < 3; plane++)
                model.put(plane, n % IN_WIDTH, n / IN_WIDTH, 32'(frame[n][lowest_bit(plane)+:8]));

        if (received.size() != OUT_WIDTH * OUT_HEIGHT) $fatal(1, "%0d pixels came", received.size());
        foreach (received[n]) begin
            logic [25:0] due = {n == 0, n % OUT_WIDTH == OUT_WIDTH - 1, 24'd0};
            for (int plane = 0; plane < 3; plane++)
                due[lowest_bit(plane)+:8] = 8'(model.get(plane, n % OUT_WIDTH, n / OUT_WIDTH));
            if (scaled == n && received[n] == due) scaled++;
            else if (!died || n == 0 || received[n] != {due[25:24], frame[to_send-1]})
                $fatal(1, "pixel %0d is %h, not %h", n, received[n], due);
        end
        $display("frame %0d, at step %0d: %0d pixels equal the model's, and %0d are filled",
                 frames_checked++, step, scaled, received.size() - scaled);
        received.delete();
        model.free();
    endtask

    initial begin
        repeat (BLANKING) @(negedge clk);
        for (int n = 0; n < FRAMES; n++) begin
            foreach (frame[i]) frame[i] = 24'($urandom);
            to_send = n == DEAD_FRAME ? $size(frame) / 2 + 5 : $size(frame);
            repeat (BLANKING) @(negedge clk);
            check(n <= DEAD_FRAME ? n : n - DEAD_FRAME - 1, n == DEAD_FRAME);
            to_send = 0;
            @(negedge clk);
        end
        if (!finished) $fatal(1, "the firmware has not finished");
        $finish;
    end
endmodule
