// Holds a frame's settings along one axis, fills in what they leave to the picture, and checks
// them. It follows its inputs while `capture` is high; `checked` rises 1 clock after that falls,
// or 2 with CROP, and 20 for a tile whose input does not start at 0.
`default_nettype none

module vidscale_axis_settings #(
    parameter CROP       = 0,      // there are crops
    parameter TILES      = 0,      // and tiles; with CROP alone, a tile is bad scaling
    parameter HALVED     = 0,      // chroma is subsampled along this axis
    parameter MOST       = 65535,  // the largest size_out, or with MOST_IS_IN the largest size_in
    parameter MOST_IS_IN = 0
) (
    input  wire        clk,
    input  wire        capture,
    input  wire [15:0] new_frame_size,
    input  wire [15:0] new_size_out,
    input  wire [15:0] new_crop_origin,
    input  wire [15:0] new_crop_size,    // 0: the frame's size
    input  wire [15:0] new_whole_in,
    input  wire [15:0] new_whole_out,    // 0: this is no tile
    input  wire [15:0] new_origin_in,
    input  wire [15:0] new_origin_out,
    input  wire [23:0] new_pitch,
    output reg  [15:0] frame_size,       // of the input, before the crop
    output reg  [15:0] crop_origin,
    output reg  [15:0] size_in,          // what the scaler takes, after the crop
    output reg  [15:0] size_out,         // and what it gives
    output reg  [15:0] whole_in,         // the sizes of the whole picture, which set the ratio
    output reg  [15:0] whole_out,
    output reg  [15:0] origin_in,        // where a tile starts in the whole picture
    output reg  [15:0] origin_out,
    output reg  [23:0] pitch,            // if not 0, it sets the ratio instead
    output wire        checked,
    output reg         bad_input,        // not even bypass can take the frame
    output wire        bad_scaling,
    output wire        ends_early        // the input ends before the whole picture does
);
    localparam [15:0] LARGEST = MOST < 65535 ? MOST[15:0] : 16'hffff;

    reg bad_output;
    wire [15:0] cropped = new_crop_size != 0 ? new_crop_size : new_frame_size;
    wire tiled = TILES != 0 && new_whole_out != 0;
    // Two compares, since a linter calls `bounded > LARGEST` constant when that is 65535.
    wire [15:0] bounded = MOST_IS_IN != 0 ? size_in : size_out;
    wire too_large = bounded >= LARGEST && bounded != LARGEST;
    wire any_odd = crop_origin[0] || size_in[0] || size_out[0] || whole_in[0] || whole_out[0] ||
        origin_in[0] || origin_out[0];

    always @(posedge clk) begin
        if (capture) begin
            frame_size  <= new_frame_size;
            crop_origin <= new_crop_origin;
            size_in     <= cropped;
            size_out    <= new_size_out;
            whole_in    <= tiled ? new_whole_in : cropped;
            whole_out   <= tiled ? new_whole_out : new_size_out;
            origin_in   <= TILES != 0 ? new_origin_in : 16'd0;
            origin_out  <= TILES != 0 ? new_origin_out : 16'd0;
            pitch       <= new_pitch;
        end
        bad_input  <= frame_size == 0 || (HALVED != 0 && frame_size[0]);
        bad_output <= size_out == 0 || too_large || (HALVED != 0 && any_odd);
    end

    generate
        if (TILES != 0) begin : tiles
            // A tile's input may start no later than its first output's centre:
            //     (2 * origin_out + 1) * whole_in - 2 * origin_in * whole_out >= 0.
            // Both products are summed a bit a clock, lowest first. Only the sign matters, so the
            // low bits are shifted away. That takes 17 clocks, and 2 for the pipeline.
            wire [31:0] plus = {15'd0, origin_out, 1'b1}, minus = {15'd0, origin_in, 1'b0};
            reg [4:0] bit_time;
            reg add, subtract, done, outside, early;
            reg signed [17:0] term, margin;
            reg [16:0] crop_end, in_end, out_end;

            always @(posedge clk) begin
                add <= plus[bit_time];
                subtract <= minus[bit_time];
                term <= (add ? {2'b00, whole_in} : 18'd0) - (subtract ? {2'b00, whole_out} : 18'd0);
                margin <= (margin + term) >>> 1;
                if (!done) bit_time <= bit_time + 1'b1;
                if (bit_time == (origin_in != 0 ? 5'd19 : 5'd1)) done <= 1'b1;
                if (capture) {bit_time, add, subtract, term, margin, done} <= 0;

                crop_end <= {1'b0, crop_origin} + {1'b0, size_in};
                in_end <= {1'b0, origin_in} + {1'b0, size_in};
                out_end <= {1'b0, origin_out} + {1'b0, size_out};
                outside <= crop_end > {1'b0, frame_size} || in_end > {1'b0, whole_in} ||
                           out_end > {1'b0, whole_out} || (origin_in != 0 && margin < 0);
                early <= in_end != {1'b0, whole_in};
            end

            assign checked = done && !capture;
            assign bad_scaling = bad_output || outside;
            assign ends_early = early;
        end else if (CROP != 0) begin : crop_alone
            // The sum takes a clock and the compare another, as they do above.
            reg [1:0] settled;
            reg [16:0] crop_end;
            reg outside, asks_for_tile;

            always @(posedge clk) begin
                settled  <= capture ? 2'b00 : {settled[0], 1'b1};
                crop_end <= {1'b0, crop_origin} + {1'b0, size_in};
                outside  <= crop_end > {1'b0, frame_size};
                if (capture) asks_for_tile <= {new_whole_out, new_origin_in, new_origin_out} != 0;
            end

            assign checked = settled[1] && !capture;
            assign bad_scaling = bad_output || outside || asks_for_tile;
            assign ends_early = 1'b0;
        end else begin : plain
            assign checked = 1'b1;
            assign bad_scaling = bad_output;
            assign ends_early = 1'b0;
        end
    endgenerate
endmodule

`default_nettype wire
