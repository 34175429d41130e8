// vidscale_framer with any input and any sink. Each frame that is started comes out whole. While
// the input is well formed too, it comes out word for word, and no error is reported.
// A frame that is cut short is reported only once.
`default_nettype none

module prove_framer #(
    parameter PPC  = 1,
    parameter BITS = `SIZE_BITS
) (
    input wire            clk,
    input wire [BITS-1:0] new_width,
    input wire [BITS-1:0] new_height,
    input wire            start,
    input wire            refuse,
    input wire            in_valid,
    input wire [ PPC-1:0] in_data,
    input wire            in_sof,
    input wire            in_sol,
    input wire            in_eol,
    input wire            out_ready
);
    wire rst, waiting, in_ready, out_valid, out_eol, out_bottom, eol, bottom, in_last, in_bottom;
    wire [PPC-1:0] out_data;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;
    wire active, begun, kept, starved, fill_even, fill_odd;
    wire any_error = error_early_eol || error_late_eol || error_early_sof || error_late_sof;
    wire [BITS-1:0] in_column, in_row;
    wire [1:0] held;
    reg [BITS-1:0] beats = 0, rows = 0;
    reg owed = 1'b0, clean = 1'b0, was_waiting = 1'b0, reported = 1'b0;
    reg [2*BITS-1:0] size_before = 0;
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    wire ends = leaves && eol && bottom;

    any_reset reset (.*);
    vidscale_framer #(
        .PIXEL(1),
        .PPC  (PPC)
    ) dut (.width(16'(new_width)), .height(16'(new_height)), .*);

    raster #(.BITS(BITS)) out (
        .clk,
        .rst(!owed),
        .width(beats),
        .height(rows),
        .step(leaves),
        .column(),
        .row(),
        .eol,
        .bottom
    );
    raster #(.BITS(BITS)) in (
        .clk,
        .rst(!owed),
        .width(beats),
        .height(rows),
        .step(enters && clean),
        .column(in_column),
        .row(in_row),
        .eol(in_last),
        .bottom(in_bottom)
    );

    wire fits = {in_sof, in_sol, in_eol} == {in_column == 0 && in_row == 0, in_column == 0, in_last};
    wire expects = owed && clean && in_row != rows;

    stream_rules #(.WIDTH(3 + PPC), .ASSUMED(1)) source (
        .clk,
        .rst,
        .valid(in_valid),
        .ready(in_ready),
        .data({in_sof, in_sol, in_eol, in_data})
    );
    stream_rules #(.WIDTH(2 + PPC)) sink (
        .clk,
        .rst,
        .valid(out_valid),
        .ready(out_ready),
        .data({out_eol, out_bottom, out_data})
    );
    stream_order #(.WIDTH(PPC), .MOST(1)) order (.rst(rst || !clean), .enters(enters && expects), .*);
    deadline #(.CLOCKS(1)) progress (
        .clk,
        .waits(in_valid && out_ready),
        .met(rst || enters || leaves || waiting)
    );

    always @(posedge clk) begin
        {was_waiting, size_before} <= {waiting && !rst, new_width, new_height};
        reported <= !start && !rst && (reported || error_early_sof);
        if (start) begin
            {owed, clean, rows} <= {2'b11, new_height};
            beats <= (new_width + PPC - 1) / PPC;
        end
        if (owed && in_valid && !(expects && fits)) clean <= 1'b0;
        if (ends || rst) {owed, clean} <= 2'b00;
    end

    always @* begin
        if (start || refuse) assume (waiting && was_waiting && start != refuse);
        if (start) assume (new_width != 0 && new_height != 0 && size_before == {new_width, new_height});
        if (!rst) begin
            if (waiting) assert (!owed && in_ready == refuse);
            if (in_valid && in_sof && !owed) assert (waiting);
            if (out_valid) assert (owed && {out_eol, out_bottom} == {eol, bottom});
            if (clean) assert (!any_error);
            if (reported) assert (!error_early_sof);
            cover (ends && clean && beats == 2 && rows == 2);
            cover (ends && reported);
            cover (error_early_eol);
            cover (error_late_eol);
            cover (error_late_sof);
        end
    end
endmodule

`default_nettype wire
