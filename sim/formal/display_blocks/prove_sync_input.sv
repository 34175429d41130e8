// vidscale_sync_input, with anything at its pins.
`default_nettype none

module prove_sync_input (
    input wire       clk,
    input wire       hsync_n,
    input wire       vsync_n,
    input wire       de,
    input wire [1:0] data
);
    wire rst, line_rst, frame_rst, valid, vsync_starts, picture_starts, synced;
    wire [1:0] pixel;

    any_reset reset (.*);
    vidscale_sync_input #(.WIDTH(2)) dut (.*);

    // History, with the clocks ago as the index. In reset the pins count as idle.
    reg [3:1] known = 0, in_reset = 0, in_hsync = 0, in_vsync = 0, in_de = 0, first_pixel = 0;
    reg [1:0] old_data = 0;
    reg [1:0] pixels = 0;  // since the last vsync or reset, up to 3
    reg had_vsync = 1'b0;  // since reset, and 2 clocks ago or more

    always @(posedge clk) begin
        known       <= {known, 1'b1};
        in_reset    <= {in_reset, rst};
        in_hsync    <= {in_hsync, !rst && !hsync_n};
        in_vsync    <= {in_vsync, !rst && !vsync_n};
        in_de       <= {in_de, !rst && de};
        first_pixel <= {first_pixel, !rst && vsync_n && de && pixels == 0};
        old_data    <= data;
        pixels      <= rst || !vsync_n ? 0 : pixels + (de && pixels != 3);
        had_vsync   <= !rst && (had_vsync || in_vsync[1]);
    end

    always @* begin
        if (known[1]) begin
            assert (valid == in_de[1] && pixel == old_data);
            assert (line_rst == (in_reset[1] || in_hsync[1]));
            assert (frame_rst == (in_reset[1] || in_vsync[1]));
            assert (synced == had_vsync);
        end
        if (known[2]) begin
            assert (vsync_starts == (in_vsync[3:2] == 2'b01));
            assert (picture_starts == first_pixel[2]);

            cover (picture_starts && synced && pixels == 2);
            cover (picture_starts && !synced);
            cover (vsync_starts && frame_rst);
        end
    end
endmodule

`default_nettype wire
