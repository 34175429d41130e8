// vidscale_chroma_lines with its real FIFOs, any sources and any sinks. Each of its four streams is
// passed on in order, and is steady while stalled. The one of luma that is buffered has room for
// LINES lines, and chroma's on its way to the y scaler has room for two.
`default_nettype none

module prove_chroma_lines #(
    parameter REDUCES = 0
) (
    input wire       clk,
    input wire [1:0] in_valid,
    input wire [3:0] in_data,
    input wire [1:0] in_eol,
    input wire [1:0] in_bottom,
    input wire [1:0] to_y_ready,
    input wire [1:0] from_y_valid,
    input wire [1:0] from_y_data,
    input wire [1:0] from_y_eol,
    input wire [1:0] from_y_bottom,
    input wire [1:0] out_ready
);
    localparam TAPS = 2, COLUMNS = 1, LINES = TAPS / 2 + 3;
    localparam LUMA = 0, CHROMA = 1;

    wire rst;
    wire [1:0] in_ready, to_y_valid, to_y_eol, to_y_bottom;
    wire [1:0] from_y_ready, out_valid, out_data, out_eol, out_bottom;
    wire [3:0] to_y_data;

    any_reset reset (.*);

    // The words differ in width on the two sides, as they do with ANTIALIAS.
    vidscale_chroma_lines #(
        .BEFORE (2),
        .AFTER  (1),
        .COLUMNS(COLUMNS),
        .TAPS   (TAPS)
    ) dut (
        .reduces(REDUCES != 0),
        .*
    );

    for (genvar p = LUMA; p <= CHROMA; p = p + 1) begin : plane
        for (genvar after = 0; after < 2; after = after + 1) begin : side
            localparam BUFFERED = p == LUMA ? after == REDUCES : !after;
            localparam ROOM = (p == LUMA ? LINES : 2) * COLUMNS;
            localparam MOST = ROOM + 2;  // the FIFO's output register, and the one behind it

            wire offered = after ? from_y_valid[p] : in_valid[p];
            wire accepts = after ? from_y_ready[p] : in_ready[p];
            wire offers = after ? out_valid[p] : to_y_valid[p];
            wire accepted = after ? out_ready[p] : to_y_ready[p];
            wire [3:0] word_in = after ? {from_y_eol[p], from_y_bottom[p], from_y_data[p]} :
                                         {in_eol[p], in_bottom[p], in_data[2*p+:2]};
            wire [3:0] word_out = after ? {out_eol[p], out_bottom[p], out_data[p]} :
                                          {to_y_eol[p], to_y_bottom[p], to_y_data[2*p+:2]};

            if (BUFFERED) begin : buffered
                wire [$clog2(MOST+2)-1:0] held;
                wire [1:0] place = $anyconst;  // of the bit that is followed, which stands for all

                stream_order #(
                    .MOST(MOST)
                ) order (
                    .enters   (offered && accepts),
                    .in_data  (word_in[place]),
                    .out_valid(offers),
                    .out_ready(accepted),
                    .out_data (word_out[place]),
                    .*
                );

                // A word is written, read and held, in a clock each, and is on offer after the third.
                deadline #(
                    .CLOCKS(2)
                ) progress (
                    .waits(held != 0 && !offers),
                    .met  (rst || offers),
                    .*
                );

                always @* if (!rst && held < ROOM) assert (accepts);
            end else begin : wired
                always @* assert ({offers, accepts, word_out} == {offered, accepted, word_in});
            end
        end
    end
endmodule

`default_nettype wire
