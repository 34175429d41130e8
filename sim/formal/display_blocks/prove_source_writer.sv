// vidscale_source_writer, with any measurements and any sink.
`default_nettype none

module prove_source_writer (
    input wire        clk,
    input wire        de,
    input wire        line_done,
    input wire [15:0] width,
    input wire [15:0] lines,
    input wire        frame_starts,
    input wire        in_porch,
    input wire [15:0] height,
    input wire        sound,
    input wire        interlaced,
    input wire        out_ready
);
    wire rst, has_mode, mode_interlaced, out_valid, out_sof, changed, overflowed;
    wire [15:0] mode_width, mode_height;

    any_reset reset (.*);
    vidscale_source_writer dut (.*);

    // What has happened since reset.
    reg had_sound_porch = 1'b0, had_departure = 1'b0, lost_pixel = 1'b0;
    wire line_fits = width == mode_width && lines <= mode_height;
    wire frame_fits = {interlaced, height} == {mode_interlaced, mode_height};

    always @(posedge clk) begin
        if (in_porch && sound) had_sound_porch <= 1'b1;
        if (had_sound_porch && line_done && !line_fits) had_departure <= 1'b1;
        if (had_sound_porch && frame_starts && !frame_fits) had_departure <= 1'b1;
        if (out_valid && !out_ready) lost_pixel <= 1'b1;
        if (rst) {had_sound_porch, had_departure, lost_pixel} <= 0;
    end

    // Reset does not lose the place in the frame, as a flush may end in a frame's back porch.
    wire [32:0] mode = {mode_interlaced, mode_height, mode_width};
    reg [32:0] old_mode, old_source;
    reg [1:0] pixels = 0;  // of this frame, up to 3
    reg had_frame = 1'b0, had_mode, awake = 1'b0;

    always @(posedge clk) begin
        {old_mode, old_source} <= {mode, interlaced, height, width};
        pixels <= frame_starts ? 0 : pixels + (de && pixels != 3);
        {awake, had_frame, had_mode} <= {1'b1, had_frame || frame_starts, has_mode};
    end

    always @* begin
        if (awake) begin
            assert ({has_mode, changed, overflowed} == {had_sound_porch, had_departure, lost_pixel});
            if (has_mode) assert (mode == (had_mode ? old_mode : old_source));
            assert (out_valid == (de && had_sound_porch && !had_departure && !lost_pixel));
            if (had_frame) assert (out_sof == (pixels == 0));

            cover (out_valid && had_frame && pixels == 3 && line_done && lines == mode_height);
            cover (changed && !overflowed && de);
            cover (overflowed && !changed && de);
        end
    end
endmodule

`default_nettype wire
