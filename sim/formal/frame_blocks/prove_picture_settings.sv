// vidscale_picture_settings shows the pending frame's settings a clock after it captures them. The
// running frame's follow a clock later, and never change while `running` is high.
`default_nettype none

module prove_picture_settings #(
    parameter RGB        = 1,
    parameter DATA_WIDTH = 8,
    parameter CANVAS     = 0,
    parameter HAS_MATRIX = 0,
    parameter BLACK      = 0,  // the luma of black in limited range
    parameter NO_COLOUR  = 0   // and its chroma
) (
    input wire        clk,
    input wire        capture,
    input wire        running,
    input wire [ 1:0] new_field,
    input wire        new_blank,
    input wire [ 1:0] new_matrix,
    input wire        new_full_range,
    input wire [15:0] new_background_y, new_background_cb, new_background_cr
);
    wire [1:0] field, matrix;
    wire blank, bad_matrix, full_range;
    wire [15:0] background_y, background_cb, background_cr;

    vidscale_picture_settings #(
        .RGB       (RGB),
        .DATA_WIDTH(DATA_WIDTH),
        .CANVAS    (CANVAS),
        .HAS_MATRIX(HAS_MATRIX)
    ) dut (.*);

    wire [47:0] black = {new_full_range ? 16'd0 : 16'(BLACK), {2{16'(NO_COLOUR)}}};
    wire [47:0] colour = CANVAS ? {new_background_y, new_background_cb, new_background_cr} : black;
    wire [50:0] of_running = {matrix, full_range, background_y, background_cb, background_cr};
    reg [3:0] for_pending;
    reg [50:0] for_running;
    reg known = 1'b0, was_known = 1'b0;

    always @(posedge clk) begin
        was_known <= known;
        if (capture) begin
            known <= 1'b1;
            for_pending <= {new_field, new_blank, HAS_MATRIX && new_matrix == 3};
            for_running <= {new_matrix, new_full_range, colour};
        end

        if (known) assert ({field, blank, bad_matrix} == for_pending);
        if (was_known) assert (of_running == $past(running ? of_running : for_running));
        cover (was_known && $past(running) && of_running != for_running);
        cover (was_known && $past(!running) && matrix == 3);
    end
endmodule

`default_nettype wire
