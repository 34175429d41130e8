// vidscale_canvas keeps the promises of frame_stage for any window inside the canvas. Each pixel of
// the picture comes out in its place unless `blank` hides it, and all others are the background.
// The sizes and `blank` may change at will once reset has fallen. Its skid buffer is left to prove_skid.
`default_nettype none

module prove_canvas #(
    parameter PPC  = 1,
    parameter BITS = `SIZE_BITS
) (
    input wire            clk,
    input wire [BITS-1:0] new_width,
    input wire [     1:0] new_height,
    input wire [BITS-1:0] new_x,
    input wire [     1:0] new_y,
    input wire [BITS-1:0] new_window_width,
    input wire            new_blank,
    input wire            in_valid,
    input wire [ PPC-1:0] in_data,           // a bit for each pixel
    input wire            in_eol,
    input wire            in_bottom,
    input wire            out_ready
);
    localparam LOG = $clog2(PPC);

    wire asked, in_ready, out_valid, out_eol, out_bottom, finished;
    wire [PPC-1:0] out_data;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [BITS-1:0] width = $anyconst, x = $anyconst, window_width = $anyconst;
    wire [1:0] height = $anyconst, y = $anyconst, window_height = $anyconst;
    wire blank = $anyconst, even_pixel = $anyconst, odd_pixel = $anyconst;

    // The canvas asks for a reset of two clocks or more.
    reg was_asked = 1'b0;
    wire rst = asked || was_asked;

    any_reset reset (
        .rst(asked),
        .*
    );

    always @(posedge clk) was_asked <= asked;

    vidscale_canvas #(
        .PIXEL (1),
        .PPC   (PPC),
        .X_BITS(BITS),
        .Y_BITS(2)
    ) dut (
        .width       (16'(new_width)),
        .height      (16'(new_height)),
        .x           (16'(new_x)),
        .y           (16'(new_y)),
        .window_width(16'(new_window_width)),
        .blank       (new_blank),
        .*
    );

    // A beat of the canvas is made in the clock in which its input is offered, so none is idle.
    frame_stage #(
        .IN_WIDTH(PPC),
        .IDLE    (0)
    ) stage (
        .in_beats (BITS'((window_width + PPC - 1) >> LOG)),
        .in_lines (BITS'(window_height)),
        .out_beats(BITS'((width + PPC - 1) >> LOG)),
        .out_lines(BITS'(height)),
        .*
    );

    // One pixel of the canvas is followed. The solver chooses it, so it stands for them all.
    wire [BITS-1:0] pixel_x = $anyconst;
    wire [1:0] pixel_y = $anyconst;
    wire value = $anyconst;
    wire [BITS-1:0] source_x = pixel_x - x;
    wire [1:0] source_y = pixel_y - y;
    wire shown = !blank && source_x < window_width && source_y < window_height;
    wire background = pixel_x[0] ? odd_pixel : even_pixel;
    wire arrives = in_valid && in_column == source_x >> LOG && in_row == source_y;
    wire leaves = out_valid && out_column == pixel_x >> LOG && out_row == pixel_y;

    always @* begin
        if (rst) assume ({new_width, new_height, new_x, new_y} == {width, height, x, y});
        if (rst) assume ({new_window_width, new_blank} == {window_width, blank});
        assume (window_width != 0 && 8'(x) + window_width <= width && pixel_x < width);
        assume (window_height != 0 && 8'(y) + window_height <= height);
        if (arrives) assume (in_data[source_x&(PPC-1)] == value);
        if (leaves && !rst) assert (out_data[pixel_x&(PPC-1)] == (shown ? value : background));

        // A bar on every side, then no bar at all, and then a picture that is hidden.
        cover (finished && shown && x == 1 && y == 1 && window_width == PPC &&
               x + window_width < width && y + window_height < height);
        cover (finished && shown && window_width == width && window_height == height && height > 1);
        cover (finished && blank);
    end
endmodule

`default_nettype wire
