// vidscale_chroma_split feeding vidscale_chroma_merge, through two links that may each stall at will.
// Every beat comes out once and in order, with its marks, its luma, and its chroma if its line has
// any. prove_planes shows that the planes between them are well-formed frames.
`default_nettype none

module prove_chroma_ends #(
    parameter HALF_HEIGHT = 0,
    parameter CHANNELS    = 2,
    parameter PPC         = 1
) (
    input wire                    clk,
    input wire                    in_valid,
    input wire [PPC*CHANNELS-1:0] in_data,    // a bit for each sample
    input wire                    in_eol,
    input wire                    in_bottom,
    input wire [             1:0] link_open,  // chroma, luma
    input wire                    out_ready
);
    localparam BEAT = PPC * CHANNELS;
    localparam MOST = 3;  // beats inside: the stand-in for luma's FIFO, and its output register

    wire rst, in_ready, out_valid, out_eol, out_bottom;
    wire luma_valid, luma_ready, luma_eol, luma_bottom, chroma_valid, chroma_ready;
    wire [PPC-1:0] luma_data;
    wire [BEAT-PPC-1:0] chroma_data;
    wire [BEAT-1:0] out_data;
    wire [2:0] held;
    wire enters = in_valid && in_ready;
    reg [1:0] stays_open = 0;  // a link that has offered a beat does not take it back
    wire [1:0] open = link_open | stays_open;
    reg odd_in = 1'b0, odd_out = 1'b0;  // that side is in a line without chroma

    any_reset reset (.*);

    vidscale_chroma_split #(
        .SAMPLE_BITS(1),
        .PPC        (PPC),
        .CHANNELS   (CHANNELS),
        .HALF_HEIGHT(HALF_HEIGHT)
    ) split (
        .height       (16'd0),
        .chroma_eol   (),
        .chroma_bottom(),
        .*
    );

    vidscale_chroma_merge #(
        .SAMPLE_BITS(1),
        .PPC        (PPC),
        .CHANNELS   (CHANNELS),
        .HALF_HEIGHT(HALF_HEIGHT)
    ) merge (
        .luma_valid  (luma_valid && open[0]),
        .chroma_valid(chroma_valid && open[1]),
        .*
    );

    // One bit of the beat is followed. The solver chooses it, so it stands for them all.
    wire [BEAT+1:0] chosen = $anyconst;
    wire [BEAT+1:0] in_word = {in_eol, in_bottom, in_data}, out_word = {out_eol, out_bottom, out_data};
    wire [BEAT+1:0] not_chroma = {2'b11, {PPC{CHANNELS'(1)}}};

    always @(posedge clk) begin
        stays_open <= open & {chroma_valid && !chroma_ready, luma_valid && !luma_ready};
        if (enters && in_eol) odd_in <= HALF_HEIGHT && !odd_in;
        if (out_valid && out_ready && out_eol) odd_out <= HALF_HEIGHT && !odd_out;
        if (rst) {odd_in, odd_out} <= 2'b00;
    end

    stream_order #(
        .MOST(MOST)
    ) order (
        .in_data (|(in_word & (odd_in ? chosen & not_chroma : chosen))),
        .out_data(|(out_word & (odd_out ? chosen & not_chroma : chosen))),
        .*
    );

    // A FIFO offers a word in the second clock after it is written, and the merge has no latency.
    deadline #(
        .CLOCKS(1)
    ) progress (
        .waits((held != 0 || in_valid) && out_ready && &open),
        .met  (rst || enters || (out_valid && out_ready)),
        .*
    );

    always @* assume ((chosen & (chosen - 1'b1)) == 0);
endmodule

`default_nettype wire
