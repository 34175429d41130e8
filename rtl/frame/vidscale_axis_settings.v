// Holds a frame's settings along one axis, fills in what they leave to the picture, and checks
// them. It follows its inputs while `capture` is high; its verdict holds a clock after that falls.
// With CROP or CANVAS, `checked` is low for 2 clocks, or 20 for a tile whose input starts past 0.
`default_nettype none

module vidscale_axis_settings #(
    parameter CROP       = 0,      // there are crops
    parameter TILES      = 0,      // and tiles; with CROP alone, a tile is bad scaling
    parameter SUBPIXEL   = 0,      // the fractions count
    parameter CANVAS     = 0,      // the window does
    parameter HALVED_IN  = 0,      // the input's chroma is subsampled along this axis
    parameter HALVED_OUT = 0,      // the output's is
    parameter MOST       = 65535,  // the largest size_out, or with MOST_IS_IN the largest size_in
    parameter MOST_IS_IN = 0
) (
    input wire clk,
    input wire capture,
    input wire [15:0] new_frame_size,
    input wire [15:0] new_canvas_size,
    input wire [15:0] new_window_origin,
    input wire [15:0] new_window_size,  // 0: the canvas's size
    input wire [15:0] new_crop_origin,
    input wire [7:0] new_crop_origin_fraction,
    input wire [15:0] new_crop_size,  // 0, with its fraction: the frame's size
    input wire [7:0] new_crop_size_fraction,
    input wire [15:0] new_whole_in,
    input wire [7:0] new_whole_in_fraction,
    input wire [15:0] new_whole_out,  // 0: this is no tile
    input wire [15:0] new_origin_in,
    input wire [15:0] new_origin_out,
    input wire [23:0] new_pitch,
    output reg [15:0] frame_size,  // of the input, before the crop
    output reg [15:0] crop_origin,  // the first pixel that the scaler takes
    output reg [8:0] crop_offset,  // from there to the crop's true start, in 256ths
    output reg [15:0] size_in,  // what the scaler takes
    output reg [15:0] size_out,  // and what it gives, which is the window
    output reg [15:0] window_origin,
    output reg [15:0] canvas_size,  // of the output
    output reg [15:0] whole_in,  // the sizes of the whole picture, which set the ratio
    output reg [7:0] whole_in_fraction,
    output reg [15:0] whole_out,
    output reg [15:0] origin_in,  // where a tile starts in the whole picture
    output reg [15:0] origin_out,
    output reg [23:0] pitch,  // if not 0, it sets the ratio instead
    output wire checked,
    output reg bad_input,  // not even bypass can take the frame
    output wire bad_scaling,
    output wire ends_early  // the input ends before the whole picture does
);
    localparam [15:0] LARGEST = MOST < 65535 ? MOST[15:0] : 16'hffff;
    localparam [7:0] FRACTION_MASK = SUBPIXEL != 0 ? 8'hff : 8'h00;

    wire tiled = TILES != 0 && new_whole_out != 0;
    wire [15:0] window = CANVAS != 0 && new_window_size != 0 ? new_window_size : new_canvas_size;
    wire [7:0] cropped_fraction = new_crop_size_fraction & FRACTION_MASK;
    wire [15:0] cropped = {new_crop_size, cropped_fraction} != 0 ? new_crop_size : new_frame_size;

    // The scaler takes the pixels that the crop touches, which with SUBPIXEL may start before it.
    wire splits_pair = SUBPIXEL != 0 && HALVED_IN != 0 && new_crop_origin[0];
    wire [8:0] new_crop_offset = {splits_pair, new_crop_origin_fraction & FRACTION_MASK};
    wire [16:0] taken, whole_taken;

    generate
        if (SUBPIXEL != 0) begin : fractions
            vidscale_touched #(
                .HALVED(HALVED_IN)
            ) by_crop (
                .offset(new_crop_offset),
                .size  ({cropped, cropped_fraction}),
                .pixels(taken)
            );
            vidscale_touched #(
                .HALVED(HALVED_IN)
            ) by_whole (
                .offset(crop_offset),
                .size  ({whole_in, whole_in_fraction}),
                .pixels(whole_taken)
            );
        end else begin : whole_pixels
            assign taken = {1'b0, cropped};
            assign whole_taken = {1'b0, whole_in};
        end
    endgenerate

    reg takes_too_many, bad_sizes;
    reg [1:0] settled;  // a check that has a sum takes a clock for it, and one for the compare

    // Two compares, since a linter calls `bounded > LARGEST` constant when that is 65535.
    wire [15:0] bounded = MOST_IS_IN != 0 ? size_in : size_out;
    wire too_large = (bounded >= LARGEST && bounded != LARGEST) || takes_too_many;
    wire empty = size_out == 0 || (SUBPIXEL != 0 && {whole_in, whole_in_fraction} == 0);
    wire odd_in = crop_origin[0] || size_in[0] || origin_in[0] || (SUBPIXEL == 0 && whole_in[0]);
    wire odd_out =
        size_out[0] || whole_out[0] || origin_out[0] || window_origin[0] || canvas_size[0];

    always @(posedge clk) begin
        if (capture) begin
            frame_size <= new_frame_size;
            crop_origin <= {new_crop_origin[15:1], new_crop_origin[0] && !splits_pair};
            crop_offset <= new_crop_offset;
            {takes_too_many, size_in} <= taken;
            size_out <= window;
            window_origin <= CANVAS != 0 ? new_window_origin : 16'd0;
            canvas_size <= new_canvas_size;
            whole_in <= tiled ? new_whole_in : cropped;
            whole_in_fraction <= tiled ? new_whole_in_fraction & FRACTION_MASK : cropped_fraction;
            whole_out <= tiled ? new_whole_out : window;
            origin_in <= TILES != 0 ? new_origin_in : 16'd0;
            origin_out <= TILES != 0 ? new_origin_out : 16'd0;
            pitch <= new_pitch;
        end
        settled <= capture ? 2'b00 : {settled[0], 1'b1};
        bad_input <= frame_size == 0 || (HALVED_IN != 0 && frame_size[0]);
        bad_sizes <= empty || too_large ||
            (HALVED_IN != 0 && odd_in) || (HALVED_OUT != 0 && odd_out);
    end

    wire bad_crop, bad_window;

    assign bad_scaling = bad_sizes || bad_crop || bad_window;

    generate
        if (TILES != 0) begin : tiles
            // A tile's input may start no later than its first output's centre:
            //     (2 * origin_out + 1) * whole_in - 2 * origin_in * whole_out >= 0.
            // Both products are summed a bit a clock, lowest first. Only the sign matters, so the
            // low bits are shifted away. That takes 17 clocks, and 2 for the pipeline.
            localparam BITS = 18 + 8 * SUBPIXEL;
            wire [31:0] plus = {15'd0, origin_out, 1'b1}, minus = {15'd0, origin_in, 1'b0};
            wire [25:0] span_in = {2'b00, whole_in, whole_in_fraction};
            wire [25:0] span_out = {2'b00, whole_out, 8'd0};
            reg [4:0] bit_time;
            reg add, subtract, done, outside, early;
            reg signed [BITS-1:0] term, margin;
            reg [16:0] crop_end, in_end, out_end;
            wire [16:0] whole_end;

            vidscale_delay #(
                .WIDTH (17),
                .CLOCKS(SUBPIXEL)
            ) summing (
                .clk(clk),
                .rst(1'b0),
                .in (whole_taken),
                .out(whole_end)
            );

            always @(posedge clk) begin
                add <= plus[bit_time];
                subtract <= minus[bit_time];
                term <= (add ? span_in[25-:BITS] : 0) - (subtract ? span_out[25-:BITS] : 0);
                margin <= (margin + term) >>> 1;
                if (!done) bit_time <= bit_time + 1'b1;
                if (bit_time == (origin_in != 0 ? 5'd19 : 5'd1)) done <= 1'b1;
                if (capture) {bit_time, add, subtract, term, margin, done} <= 0;

                crop_end <= {1'b0, crop_origin} + {1'b0, size_in};
                in_end <= {1'b0, origin_in} + {1'b0, size_in};
                out_end <= {1'b0, origin_out} + {1'b0, size_out};
                outside <= crop_end > {1'b0, frame_size} || in_end > whole_end ||
                           out_end > {1'b0, whole_out} || (origin_in != 0 && margin < 0);
                early <= in_end != whole_end;
            end

            assign checked = done && !capture;
            assign bad_crop = outside;
            assign ends_early = early;

            wire unused = &{1'b0, settled[1], span_in, span_out};
        end else if (CROP != 0) begin : crop_alone
            reg [16:0] crop_end;
            reg outside, asks_for_tile;

            always @(posedge clk) begin
                crop_end <= {1'b0, crop_origin} + {1'b0, size_in};
                outside  <= crop_end > {1'b0, frame_size};
                if (capture) asks_for_tile <= {new_whole_out, new_origin_in, new_origin_out} != 0;
            end

            assign checked = settled[1] && !capture;
            assign bad_crop = outside || asks_for_tile;
            assign ends_early = 1'b0;

            wire unused = &{1'b0, whole_taken};
        end else begin : plain
            assign checked = CANVAS == 0 || (settled[1] && !capture);
            assign bad_crop = 1'b0;
            assign ends_early = 1'b0;

            wire unused = &{1'b0, whole_taken};
        end

        if (CANVAS != 0) begin : on_canvas
            reg [16:0] window_end;
            reg outside;

            always @(posedge clk) begin
                window_end <= {1'b0, window_origin} + {1'b0, size_out};
                outside <= window_end > {1'b0, canvas_size};
            end

            assign bad_window = outside;
        end else begin : no_canvas
            assign bad_window = 1'b0;
        end
    endgenerate
endmodule

`default_nettype wire
