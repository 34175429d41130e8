// vidscale_crop keeps the promises of frame_stage for any rectangle inside the frame, and each pixel
// of the rectangle comes out in its place. The settings may change at will once reset has fallen.
// Its skid buffer is left to prove_skid.
`default_nettype none

module prove_crop #(
    parameter PPC  = 1,
    parameter BITS = `SIZE_BITS
) (
    input wire            clk,
    input wire [BITS-1:0] new_x,
    input wire [     1:0] new_y,
    input wire [BITS-1:0] new_width,
    input wire [     1:0] new_height,
    input wire            in_valid,
    input wire [ PPC-1:0] in_data,     // a bit for each pixel
    input wire            in_eol,
    input wire            in_bottom,
    input wire            out_ready
);
    localparam LOG = $clog2(PPC);

    wire rst, in_ready, out_valid, out_eol, out_bottom, finished;
    wire [PPC-1:0] out_data;
    wire [BITS-1:0] in_column, in_row, out_column, out_row;
    wire [1:0] frame_beats = $anyconst, frame_height = $anyconst;
    reg [BITS-1:0] x = 0, width = 0;
    reg [1:0] y = 0, height = 0;

    always @(posedge clk) if (rst) {x, y, width, height} <= {new_x, new_y, new_width, new_height};

    any_reset reset (.*);

    vidscale_crop #(
        .PIXEL (1),
        .PPC   (PPC),
        .X_BITS(BITS),
        .Y_BITS(2)
    ) dut (
        .x     (16'(new_x)),
        .y     (16'(new_y)),
        .width (16'(new_width)),
        .height(16'(new_height)),
        .*
    );

    // In each clock the crop takes a beat or gives the one that it holds, so none is idle. It is the
    // skid buffer that keeps the pixels steady, so only the marks are held to that here.
    frame_stage #(
        .IDLE(0)
    ) stage (
        .in_data  (1'b0),
        .out_data (1'b0),
        .in_beats (BITS'(frame_beats)),
        .in_lines (BITS'(frame_height)),
        .out_beats(BITS'((width + PPC - 1) >> LOG)),
        .out_lines(BITS'(height)),
        .*
    );

    // One pixel of the rectangle is followed. The solver chooses it, so it stands for them all.
    wire [BITS-1:0] pixel_x = $anyconst;
    wire [1:0] pixel_y = $anyconst;
    wire value = $anyconst;
    wire [BITS-1:0] source_x = x + pixel_x, source_y = y + pixel_y;
    wire arrives = in_valid && in_column == source_x >> LOG && in_row == source_y;
    wire leaves = out_valid && out_column == pixel_x >> LOG && out_row == pixel_y;

    always @* begin
        if (!rst) assume (pixel_x < width && 8'(x) + width <= 8'(frame_beats) << LOG);
        if (!rst) assume (pixel_y < height && 8'(y) + height <= frame_height);
        if (arrives) assume (in_data[source_x&(PPC-1)] == value);
        if (leaves && !rst) assert (out_data[pixel_x&(PPC-1)] == value);

        cover (finished && x == 1 && y == 1 && width > PPC && height == 2);
        cover (finished && x + width < frame_beats * PPC && y + height < frame_height);
        cover (!rst && in_valid && !in_ready);
    end
endmodule

`default_nettype wire
