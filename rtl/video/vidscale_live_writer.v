// Decides what of a live frame enters the input FIFO. Above its pixel a word has two flags:
// 00 a pixel, 01 a line's last, 11 a frame's last, 10 no pixel but the end of a frame that was cut.
// A frame that loses a pixel is cut there. One that begins before its settings are here is dropped
// whole; they are not fetched until the core has finished a cut frame, so one loss starts no chain.
`default_nettype none

module vidscale_live_writer (
    input  wire       clk,
    input  wire       rst,
    // From vidscale_aperture.
    input  wire       blank_line,
    input  wire       opens,
    input  wire       line_missed,
    input  wire       resting,
    input  wire       in_valid,
    input  wire       in_eol,
    input  wire       in_bottom,
    // The settings.
    output wire       ask,
    input  wire       fetching,
    // The FIFO. `sent` toggles for {a cut, a first pixel}, and the reader's `served` follows it.
    output wire       out_valid,
    input  wire       out_ready,
    input  wire       out_roomy,
    output wire [1:0] out_flags,
    input  wire [1:0] served,
    output reg        line_request,
    output reg        overflow
);
    reg [1:0] sent;
    reg due;  // the settings are to be fetched
    reg open, begun, cutting;

    wire unsettled = blank_line || due || fetching;
    wire pixel = in_valid && open;
    wire last = in_eol && in_bottom;
    wire lost = pixel && !out_ready;

    assign ask = due && !fetching && !cutting && served == sent;
    assign out_valid = pixel || cutting;
    assign out_flags = cutting ? 2'b10 : {last, in_eol};

    always @(posedge clk) begin
        line_request <= resting && out_roomy && !unsettled;
        due <= blank_line || (due && !ask);
        if (cutting && out_ready) {cutting, sent[1]} <= {1'b0, !sent[1]};
        if (pixel && out_ready) begin
            if (!begun) sent[0] <= !sent[0];
            begun <= !last;
            if (last) {open, overflow} <= 0;
        end
        if (lost || (open && (blank_line || line_missed))) begin
            {open, begun, cutting, overflow} <= {2'b00, begun, lost};
        end
        if (opens && unsettled) overflow <= 1'b1;
        if (opens && !unsettled) open <= 1'b1;
        if (rst) {sent, due, open, begun, cutting, line_request, overflow} <= 0;
    end
endmodule

`default_nettype wire
