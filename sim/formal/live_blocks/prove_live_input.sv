// vidscale_live_input cannot lock up, whatever the source has done and with any two clocks. Each word
// is offered to the core, and a frame finds there the settings that it was cut out with. Once the
// core has dealt with them all, a source that pauses is asked for its next line.
// The FIFO is its stand-in. The aperture gives anything that aperture_order allows.
`default_nettype none

module prove_live_input (
    input wire clk, core_clk, in_clk,
    input wire out_ready, refused,
    input wire left, right, out_width  // enough for settings that work, and both kinds that do not
);
    wire reset, core_rst, rst, in_rst, line_request, settings_taken, bad_settings;
    wire out_valid, out_sof, out_eol;
    wire [15:0] held_in_width, held_out_width;

    // The resets are made as in vidscale_live.
    any_reset resets (.clk, .rst(reset));
    vidscale_reset_sync core_reset (.clk(core_clk), .async_rst(reset), .rst(core_rst));
    vidscale_reset_pair pair (.clk(core_clk), .rst(core_rst), .far_clk(in_clk), .near_rst(rst), .far_rst(in_rst));

    vidscale_live_input #(
        .CHANNELS     (1),
        .HALF_WIDTH   (0),
        .DATA_WIDTH   (1),
        .IN_LINE_WIDTH(2)
    ) dut (
        .clk            (core_clk),
        .rst,
        .in_clk,
        .in_rst,
        .line_request,
        .left           (16'(left)),
        .right          (16'(right)),
        .top            (16'd0),
        .bottom         (16'd0),
        .out_width      (16'(out_width)),
        .out_height     (16'd1),
        .pitch_x        (24'd0),
        .pitch_y        (24'd0),
        .coeff_select   (4'd0),
        .settings_taken,
        .held_in_width,
        .held_out_width,
        .out_valid,
        .out_ready,
        .out_sof,
        .out_eol,
        .refused,
        .bad_settings,
        .video_data     (1'b0),
        .active_video   (1'b0),
        .active_chroma  (1'b0),
        .hblank         (1'b0),
        .vblank         (1'b0),
        .rd_data        (1'b0),
        .rd_almost_empty(1'b0),
        .vsync          (1'b0)
    );

    // ---- The aperture.
    (* hierconn *) wire \dut.blank_line , \dut.opens , \dut.line_missed , \dut.resting , \dut.pixel_valid ;

    wire paused = \dut.resting && {\dut.blank_line , \dut.opens , \dut.line_missed , \dut.pixel_valid } == 0;

    aperture_order #(
        .ASSUMED(1)
    ) order (
        .clk        (in_clk),
        .rst        (in_rst),
        .blank_line (\dut.blank_line ),
        .opens      (\dut.opens ),
        .line_missed(\dut.line_missed ),
        .pixel_valid(\dut.pixel_valid )
    );

    // ---- The core, as core_contract has it. It takes no beat until it has reported a frame with
    // impossible sizes. With a ready sink, the contract bounds the time for either.
    wire leaves = core_clk && !rst && out_valid && out_ready;
    wire impossible = held_in_width == 0 || held_out_width == 0;
    reg dropping = 1'b0;

    always @(posedge clk) begin
        if (core_clk && refused) dropping <= 1'b0;
        if (leaves && out_sof && impossible) dropping <= 1'b1;
        if (rst) dropping <= 1'b0;
    end

    always @* assume (dropping ? !out_ready : !refused);

    // ---- The words that are on their way, from the oldest. Each says how the one behind it begins.
    localparam PLACES = 1 + 5;  // the register, and the FIFO behind it

    (* hierconn *) wire [PLACES-2:0] \dut.fifo.held ;
    (* hierconn *) wire [3*(PLACES-1)-1:0] \dut.fifo.words ;
    (* hierconn *) wire \dut.out_eof , \dut.reader.first , \dut.reader.cutting , \dut.served_first , \dut.served_cut ;
    (* hierconn *) wire \dut.writer.begun , \dut.writer.cutting , \dut.writer.sent_first , \dut.writer.sent_cut ;

    wire [PLACES-1:0] used = {\dut.fifo.held , out_valid}, firsts, cuts;
    wire [3*PLACES-1:0] words = {\dut.fifo.words , \dut.out_eof , out_eol, 1'b0};
    wire [PLACES:0] between_frames;
    wire empty = used == 0;

    assign between_frames[0] = \dut.reader.first ;

    for (genvar i = 0; i < PLACES; i = i + 1) begin : place
        wire eof = words[3*i+2], eol = words[3*i+1];

        assign firsts[i] = used[i] && between_frames[i];
        assign cuts[i] = used[i] && eof && !eol;
        assign between_frames[i+1] = used[i] ? eof : between_frames[i];
    end

    // The writer's toggles differ from the reader's just while there is something to answer them.
    wire [PLACES:0] unanswered_cuts = {cuts, dropping && \dut.reader.cutting };

    always @* begin
        if (!rst) begin
            assert (between_frames[PLACES] == !(\dut.writer.begun || \dut.writer.cutting ));
            assert ((firsts & cuts) == 0 && (firsts & (firsts - 1'b1)) == 0);
            assert ((unanswered_cuts & (unanswered_cuts - 1'b1)) == 0);
            assert ((\dut.writer.sent_first != \dut.served_first ) == (firsts != 0));
            assert ((\dut.writer.sent_cut != \dut.served_cut ) == (unanswered_cuts != 0));
            if (firsts != 0) assert (!settings_taken);
            cover (unanswered_cuts[0] && \dut.served_first );
            cover (\dut.served_cut && firsts != 0);
            cover (bad_settings);
        end
    end

    // A word crosses in 3 edges, and the register behind the FIFO takes one more.
    deadline #(.CLOCKS(3 + 1)) offers (.clk, .waits(core_clk && !empty), .met(rst || out_valid));

    // ---- The next line. Fetching the settings takes 3 rounds each way. At worst one fetch is under
    // way, the next is asked for a round after it, and `line_request` follows a round after that one.
    rounds #(.ROUNDS(2 * (3 + 3 + 1))) requests (
        .clk,
        .edges({in_clk, core_clk}),
        .met  (rst || !empty || dropping || line_request || (in_clk && !paused))
    );
endmodule

`default_nettype wire
