// The stage that keeps a rectangle of each frame, and moves its first pixel to the lowest lane.
// Latency 2, or 3 with several pixels per clock; one beat per clock. The rectangle is read
// during reset.
`default_nettype none

module vidscale_crop #(
    parameter PIXEL  = 24,
    parameter PPC    = 1,
    parameter X_BITS = 16,  // hold any width
    parameter Y_BITS = 16   // and any height
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [         15:0] x,
    input  wire [         15:0] y,
    input  wire [         15:0] width,
    input  wire [         15:0] height,
    input  wire                 in_valid,
    output wire                 in_ready,
    input  wire [PPC*PIXEL-1:0] in_data,
    input  wire                 in_eol,
    output wire                 out_valid,
    input  wire                 out_ready,
    output wire [PPC*PIXEL-1:0] out_data,
    output wire                 out_eol,
    output wire                 out_bottom
);
    localparam LOG = $clog2(PPC);
    localparam LANE_BITS = PPC > 1 ? LOG : 1;
    localparam WIDTH = PPC * PIXEL;
    localparam integer LAST_LANE = PPC - 1;

    reg [LANE_BITS-1:0] first_lane;
    reg held_valid, held_kept, held_eol, held_right, held_bottom;
    reg [WIDTH-1:0] held;

    // Across, the crop counts beats: those wholly before it, and those of one of its lines.
    wire [15:0] beats_skipped = x >> LOG;
    wire [16:0] beats_kept = ({1'b0, width} + LAST_LANE[16:0]) >> LOG;

    wire enters = in_valid && in_ready;
    wire keep_column, keep_row, at_right, at_bottom;

    vidscale_crop_axis #(
        .BITS(X_BITS)
    ) across (
        .clk        (clk),
        .rst        (rst),
        .new_skipped(beats_skipped[X_BITS-1:0]),
        .new_kept   (beats_kept[X_BITS-1:0]),
        .step       (enters),
        .ends_run   (in_eol),
        .keeping    (keep_column),
        .last_kept  (at_right)
    );

    vidscale_crop_axis #(
        .BITS(Y_BITS)
    ) down (
        .clk        (clk),
        .rst        (rst),
        .new_skipped(y[Y_BITS-1:0]),
        .new_kept   (height[Y_BITS-1:0]),
        .step       (enters && in_eol),
        .ends_run   (1'b0),
        .keeping    (keep_row),
        .last_kept  (at_bottom)
    );

    // An output beat is the held one and the start of the next, if its line has a next.
    wire complete = PPC == 1 || held_eol || in_valid;
    wire [2*WIDTH-1:0] both = {in_data, held};
    wire [WIDTH-1:0] aligned;
    wire free;

    vidscale_from_lane #(
        .PIXEL(PIXEL),
        .LANES(PPC),
        .WIDTH(WIDTH)
    ) align (
        .pixels(both[2*WIDTH-PIXEL-1:0]),
        .lane  (first_lane),
        .chosen(aligned)
    );

    assign in_ready = free || !held_valid;

    always @(posedge clk) begin
        if (free && complete) held_valid <= 1'b0;
        if (enters) begin
            held_valid  <= 1'b1;
            held        <= in_data;
            held_kept   <= keep_column && keep_row;
            held_eol    <= in_eol;
            held_right  <= at_right;
            held_bottom <= at_bottom;
        end
        if (rst) begin
            first_lane <= x[LANE_BITS-1:0];
            held_valid <= 1'b0;
        end
    end

    vidscale_skid #(
        .WIDTH(2 + WIDTH)
    ) skid (
        .clk      (clk),
        .rst      (rst),
        .in_valid (held_valid && held_kept && complete),
        .in_ready (free),
        .in_data  ({held_right, held_bottom, aligned}),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data ({out_eol, out_bottom, out_data})
    );

    wire unused = &{1'b0, both[2*WIDTH-1-:PIXEL], beats_skipped, beats_kept, y, height};
endmodule

`default_nettype wire
