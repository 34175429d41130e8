// Makes whole frames of any stream. A short line, or a frame that the next one cuts short, is
// filled with the last pixel kept; the excess of a long line, and pixels outside a frame, are
// dropped. A frame's first pixel waits until it is let in by `start` or turned away by `refuse`.
// Latency 1, one pixel per clock. Reset abandons the frame.
`default_nettype none

module vidscale_framer #(
    parameter WIDTH = 24
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [     15:0] width,      // read while `waiting`
    input  wire [     15:0] height,
    output wire             waiting,    // a first pixel is here, and the frame before has left
    input  wire             start,
    input  wire             refuse,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire [WIDTH-1:0] in_data,
    input  wire             in_sof,     // first pixel of a frame
    input  wire             in_sol,     // first pixel of a line
    output reg              out_valid,
    input  wire             out_ready,
    output reg  [WIDTH-1:0] out_data,
    output reg              out_eol,    // last pixel of a line
    output reg              out_bottom  // any pixel of the last line
);
    reg active, frame_start, line_start;
    reg [15:0] columns, rows;
    wire last_column, last_row;
    wire [15:0] unused_column, unused_row;

    wire stray = !in_sof && (!active || (line_start && !in_sol));
    wire belongs = frame_start || (!in_sof && (line_start || !in_sol));
    wire able = active && (out_ready || !out_valid);
    wire send = able && in_valid && !stray;

    assign waiting  = in_valid && in_sof && !active && !out_valid;
    assign in_ready = stray || refuse || (able && belongs);

    vidscale_counter across (clk, !active, columns, send, unused_column, last_column);
    vidscale_counter down (clk, !active, rows, send && last_column, unused_row, last_row);

    always @(posedge clk) begin
        if (out_ready) out_valid <= 1'b0;
        if (send) begin
            out_valid   <= 1'b1;
            out_eol     <= last_column;
            out_bottom  <= last_row;
            frame_start <= 1'b0;
            line_start  <= last_column;
            if (belongs) out_data <= in_data;
            if (last_column && last_row) active <= 1'b0;
        end
        if (!active) begin
            active      <= start;
            columns     <= width;
            rows        <= height;
            frame_start <= 1'b1;
            line_start  <= 1'b1;
        end
        if (rst) begin
            active    <= 1'b0;
            out_valid <= 1'b0;
        end
    end
endmodule

`default_nettype wire
