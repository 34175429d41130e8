// A test double: xy_scaler with a fault planted at output pixel 20, to show that the bench finds
// it. The output width chooses the fault, so that one build serves for all of them.
// tb_c/tests/rtl_copy.c puts it in xy_scaler's place.
`default_nettype none

module faulty_scaler (
    input  wire        clk,
    input  wire        reset,
    input  wire        bypass_en,
    input  wire [23:0] scale_pitch_x,
    input  wire [23:0] scale_pitch_y,
    input  wire [15:0] input_ppl,
    input  wire [15:0] input_lpf,
    input  wire [15:0] output_ppl,
    input  wire [15:0] output_lpf,
    input  wire [23:0] pixin,
    input  wire        pixin_vsync,
    input  wire        pixin_hsync,
    input  wire        pixin_val,
    output wire        pixin_rdy,
    output wire [23:0] pixout,
    output wire        pixout_vsync,
    output wire        pixout_hsync,
    output wire        pixout_val,
    input  wire        pixout_rdy
);
    // As in tb_c/tests/rtl_copy.h.
    localparam WRONG_PIXEL = 11, DROPPED_VALID = 12, HANG = 13, WITHDRAWN_VALID = 14,
               UNSTEADY_PIXEL = 15, STRAY_HSYNC = 16, STRAY_VSYNC = 17, EXTRA_PIXEL = 18,
               UNKNOWN_PIXEL = 19, UNKNOWN_READY = 21;

    reg [15:0] fault, lines;
    reg [31:0] count;
    reg        stalled;

    wire [23:0] pixel;
    wire in_ready, vsync, hsync, valid;
    wire [15:0] now = count == 20 ? fault : 16'd0;
    wire extra = fault == EXTRA_PIXEL && count == EXTRA_PIXEL * lines;
    wire hidden = now == HANG || now == DROPPED_VALID || (fault == WITHDRAWN_VALID && stalled);
    wire flipped = now == WRONG_PIXEL || (fault == UNSTEADY_PIXEL && stalled);
    wire ready = now == DROPPED_VALID || (pixout_rdy && !hidden);

    assign pixin_rdy    = now == UNKNOWN_READY ? 1'bx : in_ready;
    assign pixout       = now == UNKNOWN_PIXEL ? 24'bx : pixel ^ {15'b0, flipped, 8'b0};
    assign pixout_vsync = !extra && (vsync || now == STRAY_VSYNC);
    assign pixout_hsync = !extra && (hsync || now == STRAY_HSYNC);
    assign pixout_val   = (valid && !hidden) || extra;

    always @(posedge clk or negedge reset) begin
        if (!reset) begin
            {fault, lines, count, stalled} <= 0;
        end else begin
            if (pixin_val && pixin_vsync) {fault, lines} <= {output_ppl, output_lpf};
            if (valid && ready) count <= count + 1;
            stalled <= pixout_val && !pixout_rdy;
        end
    end

    xy_scaler sound (
        .clk          (clk),
        .reset        (reset),
        .bypass_en    (bypass_en),
        .scale_pitch_x(scale_pitch_x),
        .scale_pitch_y(scale_pitch_y),
        .input_ppl    (input_ppl),
        .input_lpf    (input_lpf),
        .output_ppl   (output_ppl),
        .output_lpf   (output_lpf),
        .pixin        (pixin),
        .pixin_vsync  (pixin_vsync),
        .pixin_hsync  (pixin_hsync),
        .pixin_val    (pixin_val),
        .pixin_rdy    (in_ready),
        .pixout       (pixel),
        .pixout_vsync (vsync),
        .pixout_hsync (hsync),
        .pixout_val   (valid),
        .pixout_rdy   (ready)
    );
endmodule

`default_nettype wire
