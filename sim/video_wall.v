// A test of four scalers side by side. One stream feeds them all; each crops what it needs and
// paints its own part of the wall, at its own pace. tb_c/tests/test_axis_wall.c makes the files.
`default_nettype none

module video_wall #(
    parameter IN_WIDTH   = 16,
    parameter IN_HEIGHT  = 16,
    parameter OUT_WIDTH  = 32,
    parameter OUT_HEIGHT = 32
);
    localparam SCALERS = 4, WORDS = 9, PIXELS = IN_WIDTH * IN_HEIGHT;

    reg [ 7:0] frame[0:PIXELS-1];
    reg [31:0] modes[0:SCALERS*WORDS-1];  // as in the registers from MODE to TILE_OUT
    reg [ 7:0] wall [0:OUT_WIDTH*OUT_HEIGHT-1];

    reg clk = 0, resetn = 0;
    integer sent = 0, seed = 1;

    // A pixel stays until every scaler has had it.
    reg  [SCALERS-1:0] served = 0, done = 0;
    wire [SCALERS-1:0] in_ready, frame_done, missed;
    wire [SCALERS-1:0] in_valid = sent < PIXELS ? ~served : 0;
    wire [SCALERS-1:0] taken = served | (in_valid & in_ready);

    initial begin
        $readmemh("frame.hex", frame);
        $readmemh("modes.hex", modes);
        forever #5 clk = !clk;
    end

    always @(posedge clk) begin
        resetn <= 1'b1;
        if (resetn) begin
            served <= &taken ? 0 : taken;
            sent   <= sent + &taken;
            done   <= done | frame_done;
            if (missed !== 0) $fatal(1, "overscan is missing");
        end
        if (&done) begin
            $writememh("wall.hex", wall);
            $finish;
        end
        if ($time > 100 * (PIXELS + OUT_WIDTH * OUT_HEIGHT)) $fatal(1, "the wall hangs");
    end

    genvar n;
    generate
        for (n = 0; n < SCALERS; n = n + 1) begin : panel
            wire [31:0] out_size = modes[n*WORDS+2], crop = modes[n*WORDS+3];
            wire [31:0] crop_size = modes[n*WORDS+4];
            wire [31:0] tile_in = modes[n*WORDS+7], tile_out = modes[n*WORDS+8];
            wire [7:0] pixel;
            wire valid, last;
            reg ready = 0;
            integer x = 0, y = 0;

            vidscale_axis #(
                .FORMAT    ("gray"),
                .LINE_WIDTH(OUT_WIDTH / 2 + 1)
            ) scaler (
                .aclk               (clk),
                .aresetn            (resetn),
                .s_axis_video_tdata (frame[sent]),
                .s_axis_video_tvalid(in_valid[n]),
                .s_axis_video_tready(in_ready[n]),
                .s_axis_video_tuser (sent == 0),
                .s_axis_video_tlast (sent % IN_WIDTH == IN_WIDTH - 1),
                .m_axis_video_tdata (pixel),
                .m_axis_video_tvalid(valid),
                .m_axis_video_tready(ready),
                .m_axis_video_tlast (last),
                .bypass             (1'b0),
                .in_width           (IN_WIDTH[15:0]),
                .in_height          (IN_HEIGHT[15:0]),
                .out_width          (out_size[15:0]),
                .out_height         (out_size[31:16]),
                .crop_x             (crop[15:0]),
                .crop_y             (crop[31:16]),
                .crop_width         (crop_size[15:0]),
                .crop_height        (crop_size[31:16]),
                .whole_in_width     (IN_WIDTH[15:0]),
                .whole_in_height    (IN_HEIGHT[15:0]),
                .whole_out_width    (OUT_WIDTH[15:0]),
                .whole_out_height   (OUT_HEIGHT[15:0]),
                .tile_in_x          (tile_in[15:0]),
                .tile_in_y          (tile_in[31:16]),
                .tile_out_x         (tile_out[15:0]),
                .tile_out_y         (tile_out[31:16]),
                .coeff_select       (4'd0),
                .coeff_valid        (1'b0),
                .coeff_first        (1'b0),
                .coeff_set          (4'd0),
                .coeff_data         (20'd0),
                .frame_done         (frame_done[n]),
                .error_overscan     (missed[n])
            );

            always @(posedge clk) begin
                ready <= $random(seed) % (n + 2) != 0;
                if (valid && ready) begin
                    wall[(tile_out[31:16]+y)*OUT_WIDTH+tile_out[15:0]+x] <= pixel;
                    x <= last ? 0 : x + 1;
                    y <= y + last;
                end
            end
        end
    endgenerate
endmodule

`default_nettype wire
