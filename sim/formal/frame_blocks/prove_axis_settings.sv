// vidscale_axis_settings refuses exactly what "Limits" in docs/vidscale_axis.md forbids, says so in
// the clock that it promises, and holds the settings that it captured.
`default_nettype none

module prove_axis_settings #(
    parameter CROP       = 0,
    parameter TILES      = 0,
    parameter SUBPIXEL   = 0,
    parameter CANVAS     = 0,
    parameter HALVED_IN  = 0,
    parameter HALVED_OUT = 0,
    parameter MOST       = 65535,
    parameter MOST_IS_IN = 0,
    parameter FREE       = 'hffff,  // the bits of a size or an offset that may be 1
    parameter FREE_PART  = 'hff,    // those of a fraction
    parameter FREE_TILE  = FREE,    // those of a tile's settings
    parameter FREE_START = 'hffff   // and, among those, of where its input starts
) (
    input wire        clk,
    input wire        again,
    input wire [23:0] new_pitch
);
    localparam CROP_BITS = CROP ? FREE : 0, TILE_BITS = CROP ? FREE_TILE : 0;

    wire [15:0] new_frame_size = $anyseq & FREE, new_canvas_size = $anyseq & FREE;
    wire [15:0] new_window_origin = $anyseq & FREE, new_window_size = $anyseq & FREE;
    wire [15:0] new_crop_origin = $anyseq & CROP_BITS, new_crop_size = $anyseq & CROP_BITS;
    wire [15:0] new_whole_in = $anyseq & TILE_BITS, new_whole_out = $anyseq & TILE_BITS;
    wire [15:0] new_origin_in = $anyseq & TILE_BITS & FREE_START;
    wire [15:0] new_origin_out = $anyseq & TILE_BITS;
    wire [7:0] new_crop_origin_fraction = $anyseq & FREE_PART;
    wire [7:0] new_crop_size_fraction = $anyseq & FREE_PART;
    wire [7:0] new_whole_in_fraction = $anyseq & FREE_PART;
    reg known = 1'b0;
    wire capture = !known || again;

    wire [15:0] frame_size, crop_origin, size_in, size_out, window_origin, canvas_size;
    wire [15:0] whole_in, whole_out, origin_in, origin_out;
    wire [8:0] crop_offset;
    wire [7:0] whole_in_fraction;
    wire [23:0] pitch;
    wire checked, bad_input, bad_scaling, ends_early;

    vidscale_axis_settings #(
        .CROP      (CROP),
        .TILES     (TILES),
        .SUBPIXEL  (SUBPIXEL),
        .CANVAS    (CANVAS),
        .HALVED_IN (HALVED_IN),
        .HALVED_OUT(HALVED_OUT),
        .MOST      (MOST),
        .MOST_IS_IN(MOST_IS_IN)
    ) dut (.*);

    // Lengths in the input are in 256ths of a pixel. Chroma's pairs are taken whole.
    localparam GRAIN = SUBPIXEL && HALVED_IN ? 512 : 256;

    function [25:0] length(input [15:0] pixels, input [7:0] fraction);
        length = {pixels, SUBPIXEL ? fraction : 8'd0};
    endfunction

    function [25:0] rounded_down(input [25:0] position);  // to pixels
        rounded_down = (position & -GRAIN) >> 8;
    endfunction

    // What the inputs ask for.
    wire [25:0] frame = length(new_frame_size, 0);
    wire [25:0] crop_start = length(new_crop_origin, new_crop_origin_fraction);
    wire [25:0] crop_given = length(new_crop_size, new_crop_size_fraction);
    wire [25:0] crop = crop_given != 0 ? crop_given : frame;
    wire [25:0] first = rounded_down(crop_start), offset = crop_start & (GRAIN - 1);
    wire [25:0] taken = rounded_down(crop_start + crop + GRAIN - 1) - first;
    wire [25:0] window = CANVAS && new_window_size != 0 ? new_window_size : new_canvas_size;
    wire [25:0] window_start = CANVAS ? new_window_origin : 0;
    wire tile = TILES && new_whole_out != 0;
    wire [25:0] all_in = tile ? length(new_whole_in, new_whole_in_fraction) : crop;
    wire [25:0] all_out = tile ? new_whole_out : window;
    wire [25:0] all_taken = rounded_down(offset + all_in + GRAIN - 1);
    wire [15:0] tile_in = TILES ? new_origin_in : 0, tile_out = TILES ? new_origin_out : 0;

    // The first output's centre is (tile_out + 1/2) * all_in / all_out into the whole input. Here
    // it and the tile's start are both multiplied by 2 * all_out.
    localparam N = TILES ? $clog2(FREE_TILE + 1) : 1;
    wire [2*N+8:0] centre = {tile_out[N-1:0], 1'b1} * all_in[N+7:0];
    wire [2*N-1:0] start_pixels = tile_in[N-1:0] * all_out[N-1:0];
    wire [2*N+8:0] tile_start = {start_pixels, 9'd0};

    // The limits.
    wire even_in = SUBPIXEL ? !tile_in[0] : ((first | taken | tile_in | all_in >> 8) & 1) == 0;
    wire even_out = ((new_canvas_size | window_start | window | all_out | tile_out) & 1) == 0;
    wire tile_fits =
        tile_in + taken <= all_taken && tile_out + window <= all_out && tile_start <= centre;
    wire frame_legal = new_frame_size != 0 && !(HALVED_IN && new_frame_size[0]);
    wire legal =
        window != 0 && all_in != 0 && (MOST_IS_IN ? taken : window) <= MOST &&
        (!HALVED_IN || even_in) && (!HALVED_OUT || even_out) &&
        crop_start + crop <= frame && window_start + window <= new_canvas_size &&
        (TILES ? tile_fits : {new_whole_out, new_origin_in, new_origin_out} == 0);

    localparam ALWAYS_CHECKED = !CROP && !CANVAS;

    wire [200:0] shown = {
        frame_size, crop_origin, crop_offset, size_in, size_out, window_origin, canvas_size,
        whole_in, whole_in_fraction, whole_out, origin_in, origin_out, pitch
    };
    wire [200:0] asked = {
        new_frame_size, 16'(first), 9'(offset), 16'(taken), 16'(window),
        16'(window_start), new_canvas_size, 24'(all_in), 16'(all_out), tile_in, tile_out, new_pitch
    };
    reg [200:0] captured = 0;
    reg was_frame_legal = 1'b0, was_legal = 1'b0, was_short = 1'b0;
    reg [4:0] wait_left = 0;

    always @(posedge clk) begin
        if (wait_left != 0) wait_left <= wait_left - 1'b1;
        if (capture) begin
            {known, captured, was_frame_legal, was_legal} <= {1'b1, asked, frame_legal, legal};
            was_short <= TILES && tile_in + taken < all_taken;
            wait_left <= ALWAYS_CHECKED ? 1 : tile_in != 0 ? 20 : 2;
        end
    end

    always @* begin
        if (known) begin
            assert (shown == captured);
            assert (checked == (ALWAYS_CHECKED || (wait_left == 0 && !capture)));
        end
        if (known && wait_left == 0) begin
            assert (bad_input == !was_frame_legal);
            if (was_frame_legal) assert (bad_scaling == !was_legal);
            if (was_frame_legal && was_legal) assert (ends_early == was_short);
            cover (!bad_input && !bad_scaling && (!TILES || (ends_early && origin_in != 0)));
            cover (!bad_input && bad_scaling);
            cover (bad_input);
        end
    end
endmodule

`default_nettype wire
