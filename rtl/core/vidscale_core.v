// The polyphase scaler behind every top: framer, x scaler, y scaler and bypass.
// The settings are taken with a frame's first pixel. Each frame starts from a cleared datapath,
// once the frame before has left. Every output is a register or a gate of registers.
// Reset, one clock or more, abandons all that is inside.
`default_nettype none

module vidscale_core #(
    parameter            CHANNELS   = 3,
    parameter            DATA_WIDTH = 8,
    parameter            LINE_WIDTH = 1024,
    parameter            TAPS       = 5,
    parameter            V_TAPS     = TAPS,
    parameter            PHASES     = 16,
    parameter            V_PHASES   = PHASES,
    parameter [8*16-1:0] KERNEL     = "lanczos2",
    parameter            ANTIALIAS  = 0,
    parameter            USE_DSP    = 0,
    parameter            COEFFS     = "",
    parameter            V_COEFFS   = ""
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire                           bypass,
    input  wire [                   15:0] in_width,
    input  wire [                   15:0] in_height,
    input  wire [                   15:0] out_width,
    input  wire [                   15:0] out_height,
    input  wire [                   23:0] pitch_x,
    input  wire [                   23:0] pitch_y,
    input  wire                           in_valid,
    output wire                           in_ready,
    input  wire [CHANNELS*DATA_WIDTH-1:0] in_data,
    input  wire                           in_sof,
    input  wire                           in_sol,
    output wire                           out_valid,
    input  wire                           out_ready,
    output wire [CHANNELS*DATA_WIDTH-1:0] out_data,
    output reg                            out_sof,
    output reg                            out_sol,
    output wire                           out_eol
);
    localparam PIXEL = CHANNELS * DATA_WIDTH;
    localparam MIDDLE = CHANNELS * (DATA_WIDTH + 4 * ANTIALIAS);
    localparam COLUMN_BITS = LINE_WIDTH > 65535 ? 16 : $clog2(LINE_WIDTH + 1);

    vidscale_limits #(
        DATA_WIDTH, LINE_WIDTH, TAPS, V_TAPS, PHASES, V_PHASES, KERNEL, ANTIALIAS, USE_DSP
    ) limits ();

    // The settings of the next frame. No pixel follows its first until they have been read.
    reg pending, next_bypass;
    reg [15:0] next_in_width, next_in_height, next_out_width, next_out_height;
    reg [23:0] next_pitch_x, next_pitch_y;
    reg no_input, no_output;

    // A frame is checked, has its steps worked out, and runs until its last pixel has left.
    reg checked, refuse, preparing, start, running, scaling, bypassing;
    wire waiting, x_ready, y_ready, last_leaves, entry_ready;
    wire impossible = no_input || (no_output && !next_bypass);

    assign in_ready = entry_ready && !pending;

    always @(posedge clk) begin
        if (!pending) begin
            next_bypass     <= bypass;
            next_in_width   <= in_width;
            next_in_height  <= in_height;
            next_out_width  <= out_width;
            next_out_height <= out_height;
            next_pitch_x    <= pitch_x;
            next_pitch_y    <= pitch_y;
        end
        no_input <= next_in_width == 0 || next_in_height == 0;
        no_output <= next_out_width == 0 || next_out_height == 0 ||
                     {1'b0, next_out_width} > LINE_WIDTH[16:0];

        checked <= waiting && !running && !checked && !refuse;
        refuse  <= checked && impossible;
        start   <= preparing && !start && (bypassing || (x_ready && y_ready));
        if (waiting && !running) scaling <= 1'b0;
        if (checked && !impossible) begin
            preparing <= 1'b1;
            running   <= 1'b1;
            scaling   <= !next_bypass;
            bypassing <= next_bypass;
        end
        if (start) preparing <= 1'b0;
        if (last_leaves) running <= 1'b0;
        if (in_valid && in_ready && in_sof) pending <= 1'b1;
        if (start || refuse) pending <= 1'b0;
        if (rst) {pending, checked, refuse, preparing, start, running, scaling, bypassing} <= 8'd0;
    end

    wire raw_valid, raw_ready, raw_sof, raw_sol;
    wire framed_valid, framed_ready, framed_eol, framed_bottom;
    wire middle_valid, middle_ready, middle_eol, middle_bottom;
    wire scaled_valid, scaled_eol, scaled_bottom;
    wire x_in_ready, exit_ready, out_bottom;
    wire [PIXEL-1:0] raw_data, framed_data, scaled_data;
    wire [MIDDLE-1:0] middle_data;

    vidscale_skid #(2 + PIXEL) entry (
        .clk      (clk),
        .rst      (rst),
        .in_valid (in_valid && !pending),
        .in_ready (entry_ready),
        .in_data  ({in_sof, in_sol, in_data}),
        .out_valid(raw_valid),
        .out_ready(raw_ready),
        .out_data ({raw_sof, raw_sol, raw_data})
    );

    vidscale_framer #(PIXEL) framer (
        .clk       (clk),
        .rst       (rst),
        .width     (next_in_width),
        .height    (next_in_height),
        .waiting   (waiting),
        .start     (start),
        .refuse    (refuse),
        .in_valid  (raw_valid),
        .in_ready  (raw_ready),
        .in_data   (raw_data),
        .in_sof    (raw_sof),
        .in_sol    (raw_sol),
        .out_valid (framed_valid),
        .out_ready (framed_ready),
        .out_data  (framed_data),
        .out_eol   (framed_eol),
        .out_bottom(framed_bottom)
    );

    vidscale_resampler #(
        .CHANNELS  (CHANNELS),
        .DATA_WIDTH(DATA_WIDTH),
        .WIDE_OUT  (ANTIALIAS),
        .OUT_WIDTH (COLUMN_BITS),
        .TAPS      (TAPS),
        .PHASES    (PHASES),
        .KERNEL    (KERNEL),
        .COEFFS    (COEFFS),
        .ANTIALIAS (ANTIALIAS),
        .USE_DSP   (USE_DSP)
    ) x_scaler (
        .clk       (clk),
        .rst       (!scaling),
        .size_in   (next_in_width),
        .size_out  (next_out_width[COLUMN_BITS-1:0]),
        .pitch     (next_pitch_x),
        .columns   (16'd0),
        .ready     (x_ready),
        .in_valid  (framed_valid),
        .in_ready  (x_in_ready),
        .in_data   (framed_data),
        .in_eol    (framed_eol),
        .in_bottom (framed_bottom),
        .out_valid (middle_valid),
        .out_ready (middle_ready),
        .out_data  (middle_data),
        .out_eol   (middle_eol),
        .out_bottom(middle_bottom)
    );

    vidscale_resampler #(
        .CHANNELS  (CHANNELS),
        .DATA_WIDTH(DATA_WIDTH),
        .WIDE_IN   (ANTIALIAS),
        .TAME_IN   (COEFFS == "" ? 1 : 0),
        .LINE_WIDTH(LINE_WIDTH),
        .TAPS      (V_TAPS),
        .PHASES    (V_PHASES),
        .KERNEL    (KERNEL),
        .COEFFS    (V_COEFFS),
        .ANTIALIAS (ANTIALIAS),
        .USE_DSP   (USE_DSP)
    ) y_scaler (
        .clk       (clk),
        .rst       (!scaling),
        .size_in   (next_in_height),
        .size_out  (next_out_height),
        .pitch     (next_pitch_y),
        .columns   (next_out_width),
        .ready     (y_ready),
        .in_valid  (middle_valid),
        .in_ready  (middle_ready),
        .in_data   (middle_data),
        .in_eol    (middle_eol),
        .in_bottom (middle_bottom),
        .out_valid (scaled_valid),
        .out_ready (exit_ready),
        .out_data  (scaled_data),
        .out_eol   (scaled_eol),
        .out_bottom(scaled_bottom)
    );

    wire result_valid = bypassing ? framed_valid : scaled_valid && running;
    wire [PIXEL+1:0] result = bypassing ? {framed_eol, framed_bottom, framed_data} :
                                          {scaled_eol, scaled_bottom, scaled_data};

    assign framed_ready = bypassing ? exit_ready : x_in_ready;
    assign last_leaves  = result_valid && exit_ready && &result[PIXEL+:2];

    vidscale_skid #(2 + PIXEL) exit (
        .clk      (clk),
        .rst      (rst),
        .in_valid (result_valid),
        .in_ready (exit_ready),
        .in_data  (result),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data ({out_eol, out_bottom, out_data})
    );

    always @(posedge clk) begin
        if (out_valid && out_ready) {out_sof, out_sol} <= {out_eol && out_bottom, out_eol};
        if (rst) {out_sof, out_sol} <= 2'b11;
    end
endmodule

`default_nettype wire
