// vidscale_aperture with any video. It passes the pixels of the rectangle and no others, each as
// soon as it is known whether its line goes on, and reports blanking and short lines a clock later.
`default_nettype none

module prove_aperture (
    input wire        clk,
    input wire [15:0] left, right, top, bottom,
    input wire        in_data,
    input wire        in_active,
    input wire        in_hblank,
    input wire        in_vblank
);
    wire rst, blank_line, opens, line_missed, resting, out_valid, out_data, out_eol, out_bottom;

    any_reset reset (.*);
    vidscale_aperture #(
        .WIDTH(1)
    ) dut (.*);
    aperture_order order (.pixel_valid(out_valid), .*);

    // The pins a clock ago. What they showed during a reset does not count.
    reg data = 1'b0, active = 1'b0, hblank = 1'b0, vblank = 1'b0;

    always @(posedge clk) begin
        {data, active, hblank, vblank} <= {in_data, in_active, in_hblank, in_vblank};
        if (rst) {active, vblank} <= 0;
    end

    reg [15:0] pixels = 0, lines = 0;  // so far in this line, and in this frame
    reg after_vblank = 1'b0;  // and no pixel has come since
    reg blank_tail = 1'b0;  // this line was active in vertical blanking, so it is no video
    reg in_line = 1'b0, owed = 1'b0, owed_data = 1'b0, owed_is_last = 1'b0, owed_bottom = 1'b0;

    wire blank = hblank || vblank;
    wire is_pixel = active && !blank && !blank_tail;
    wire line_ends = blank && in_line;
    wire row_wanted = top <= lines && lines <= bottom;

    always @(posedge clk) begin
        if (is_pixel) {pixels, in_line, after_vblank} <= {pixels + 1'b1, 2'b10};
        if (blank) {pixels, in_line} <= 0;
        if (line_ends) lines <= lines + 1'b1;
        if (vblank) {lines, after_vblank} <= {16'd0, 1'b1};
        if (vblank && active) blank_tail <= 1'b1;
        if (hblank) blank_tail <= 1'b0;
        if (out_valid) owed <= 1'b0;
        if (is_pixel && row_wanted && left <= pixels && pixels <= right) begin
            {owed, owed_data} <= {1'b1, data};
            {owed_is_last, owed_bottom} <= {pixels == right, lines == bottom};
        end
        if (rst) {pixels, lines, in_line, after_vblank, blank_tail, owed} <= 0;
    end

    reg was_hblank = 1'b0, was_vblank = 1'b0, blank_began = 1'b0, ended_short = 1'b0;

    always @(posedge clk) begin
        {was_hblank, was_vblank} <= {hblank, vblank};
        blank_began <= !rst && vblank && (!was_vblank || (hblank && !was_hblank));
        ended_short <= !rst && line_ends && row_wanted && pixels <= left;
    end

    always @* begin
        if (!rst) begin
            assert (opens == (is_pixel && after_vblank) && resting == !(is_pixel || in_line));
            assert (out_valid == (owed && (owed_is_last || blank || is_pixel)));
            if (out_valid) assert (out_data == owed_data && out_bottom == owed_bottom);
            if (out_valid) assert (out_eol == (owed_is_last || blank));
            assert (blank_line == blank_began && line_missed == ended_short);
            cover (out_valid && out_eol && out_bottom && pixels == 3 && lines == 1);
            cover (line_missed);
            cover (opens && !blank_line);
            cover (opens && line_missed);
            cover (blank_line && blank_tail);
        end
    end
endmodule

`default_nettype wire
