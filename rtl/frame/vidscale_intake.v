// The core's way in: vidscale_framer between two skid buffers, which keep its `ready` logic apart
// from both the pins and the datapath. Whatever comes in, well-formed frames come out.
// Latency 3, one beat per clock. Reset abandons the frame.
`default_nettype none

module vidscale_intake #(
    parameter PIXEL       = 24,  // bits
    parameter PPC         = 1,
    parameter HALF_WIDTH  = 0,
    parameter HALF_HEIGHT = 0,
    parameter X_BITS      = 16,  // hold any width
    parameter Y_BITS      = 16,  // and any height
    // Derived.
    parameter BEAT        = PPC * PIXEL
) (
    input  wire             clk,
    input  wire             rst,
    // With vidscale_axis_settings and vidscale_admit.
    input  wire [     15:0] width,
    input  wire [     15:0] height,
    input  wire             pending,          // take no more beats
    output wire             waiting,          // a first beat is here, and nothing is ahead of it
    input  wire             start,
    input  wire             refuse,
    // The streams.
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [ BEAT-1:0] in_data,
    input  wire             in_sof,
    input  wire             in_sol,
    input  wire             in_eol,
    output wire             out_valid,
    input  wire             out_ready,
    output wire [ BEAT-1:0] out_data,
    output wire             out_eol,
    output wire             out_bottom,
    // Ending a frame early, with vidscale_watchdog and vidscale_outlet.
    input  wire             cut,              // take no more of it
    input  wire             flush,            // and drop what waits here to go out
    // From vidscale_framer.
    output wire             active,
    output wire             begun,
    output wire             kept,
    output wire             starved,
    output wire [PIXEL-1:0] fill_even,
    output wire [PIXEL-1:0] fill_odd,
    output wire             error_early_eol,
    output wire             error_late_eol,
    output wire             error_early_sof,
    output wire             error_late_sof
);
    wire entry_ready, framer_waiting;
    wire raw_valid, raw_ready, raw_sof, raw_sol, raw_eol;
    wire repaired_valid, repaired_ready, repaired_eol, repaired_bottom;
    wire [BEAT-1:0] raw_data, repaired_data;

    assign in_ready = entry_ready && !pending;
    assign waiting  = framer_waiting && !out_valid;

    vidscale_skid #(
        .WIDTH(3 + BEAT)
    ) entry (
        .clk      (clk),
        .rst      (rst),
        .in_valid (in_valid && !pending),
        .in_ready (entry_ready),
        .in_data  ({in_sof, in_sol, in_eol, in_data}),
        .out_valid(raw_valid),
        .out_ready(raw_ready),
        .out_data ({raw_sof, raw_sol, raw_eol, raw_data})
    );

    vidscale_framer #(
        .PIXEL      (PIXEL),
        .PPC        (PPC),
        .HALF_WIDTH (HALF_WIDTH),
        .HALF_HEIGHT(HALF_HEIGHT),
        .X_BITS     (X_BITS),
        .Y_BITS     (Y_BITS)
    ) framer (
        .clk            (clk),
        .rst            (rst || cut),
        .width          (width),
        .height         (height),
        .waiting        (framer_waiting),
        .start          (start),
        .refuse         (refuse),
        .in_valid       (raw_valid),
        .in_ready       (raw_ready),
        .in_data        (raw_data),
        .in_sof         (raw_sof),
        .in_sol         (raw_sol),
        .in_eol         (raw_eol),
        .out_valid      (repaired_valid),
        .out_ready      (repaired_ready),
        .out_data       (repaired_data),
        .out_eol        (repaired_eol),
        .out_bottom     (repaired_bottom),
        .active         (active),
        .begun          (begun),
        .kept           (kept),
        .starved        (starved),
        .fill_even      (fill_even),
        .fill_odd       (fill_odd),
        .error_early_eol(error_early_eol),
        .error_late_eol (error_late_eol),
        .error_early_sof(error_early_sof),
        .error_late_sof (error_late_sof)
    );

    vidscale_skid #(
        .WIDTH(2 + BEAT)
    ) framed (
        .clk      (clk),
        .rst      (rst || flush),
        .in_valid (repaired_valid),
        .in_ready (repaired_ready),
        .in_data  ({repaired_eol, repaired_bottom, repaired_data}),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data ({out_eol, out_bottom, out_data})
    );
endmodule

`default_nettype wire
