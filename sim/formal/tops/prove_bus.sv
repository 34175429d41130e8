// vidscale_axi, or with AVALON vidscale_avalon, keeps register_rules at its bus pins, and answers
// each request once. Without STAGES it also keeps axi_video_rules, with the sizes of the last commit
// before a frame's first beat. The core is its stand-in.
// Assumed: an AXI4-Lite request stays valid until it is taken.
`default_nettype none

module prove_bus #(
    parameter AVALON = 0,
    parameter STAGES = 0,
    parameter PIXEL  = STAGES ? 24 : 8
) (
    input wire             clk,
    input wire [PIXEL-1:0] s_axis_video_tdata,
    input wire             s_axis_video_tvalid, s_axis_video_tuser, s_axis_video_tlast, m_axis_video_tready,
    // The requests of either bus. Avalon-MM has the write address only, and no use for the last three.
    input wire [     11:0] awaddr, araddr,
    input wire [     31:0] wdata,
    input wire [      3:0] wstrb,
    input wire             awvalid, arvalid,
    input wire             wvalid, bready, rready
);
    localparam TIMEOUT = 1000;

    wire rst, s_axis_video_tready, m_axis_video_tvalid, m_axis_video_tuser, m_axis_video_tlast, irq;
    wire [PIXEL-1:0] m_axis_video_tdata;
    wire writes, reads, rvalid;  // a request is taken; a read is answered
    wire [31:0] rdata;

    any_reset reset (.*);

    // With 2 taps and 2 phases, a coefficient set is loaded soon enough for a cover to use it.
`define BUILD \
    .FORMAT(STAGES ? "rgb" : "gray"), .OUT_FORMAT(STAGES ? "yuv444" : "gray"), .MATRIX("bt601"), \
    .DATA_WIDTH(STAGES ? 8 : 2), .LINE_WIDTH(3), .TAPS(2), .PHASES(2), .TIMEOUT(TIMEOUT), \
    .TILES(STAGES), .CANVAS(STAGES), .SUBPIXEL(STAGES)

    if (AVALON) begin : bus
        wire waits;

        vidscale_avalon #(`BUILD) dut (
            .aclk                  (clk),
            .aresetn               (!rst),
            .avs_ctrl_address      (awaddr[11:2]),
            .avs_ctrl_read         (arvalid),
            .avs_ctrl_write        (awvalid),
            .avs_ctrl_writedata    (wdata),
            .avs_ctrl_byteenable   (wstrb),
            .avs_ctrl_waitrequest  (waits),
            .avs_ctrl_readdata     (rdata),
            .avs_ctrl_readdatavalid(rvalid),
            .*
        );

        assign {writes, reads} = {awvalid && !waits, arvalid && !waits};

        always @* assert (waits == rst);
    end else begin : bus
        wire wready, bvalid;
        wire [1:0] bresp, rresp;
        reg write_open = 1'b0;

        vidscale_axi #(`BUILD) dut (
            .aclk              (clk),
            .aresetn           (!rst),
            .s_axi_ctrl_awaddr (awaddr),
            .s_axi_ctrl_awvalid(awvalid),
            .s_axi_ctrl_awready(writes),
            .s_axi_ctrl_wdata  (wdata),
            .s_axi_ctrl_wstrb  (wstrb),
            .s_axi_ctrl_wvalid (wvalid),
            .s_axi_ctrl_wready (wready),
            .s_axi_ctrl_bresp  (bresp),
            .s_axi_ctrl_bvalid (bvalid),
            .s_axi_ctrl_bready (bready),
            .s_axi_ctrl_araddr (araddr),
            .s_axi_ctrl_arvalid(arvalid),
            .s_axi_ctrl_arready(reads),
            .s_axi_ctrl_rdata  (rdata),
            .s_axi_ctrl_rresp  (rresp),
            .s_axi_ctrl_rvalid (rvalid),
            .s_axi_ctrl_rready (rready),
            .*
        );

        stream_rules #(.ASSUMED(1)) aw (.clk, .rst, .valid(awvalid), .ready(writes), .data(1'b0));
        stream_rules #(.ASSUMED(1)) w (.clk, .rst, .valid(wvalid), .ready(wready), .data(1'b0));
        stream_rules #(.ASSUMED(1)) ar (.clk, .rst, .valid(arvalid), .ready(reads), .data(1'b0));

        // The bridge registers its `ready`, so a request waits for one clock.
        deadline #(.CLOCKS(1)) takes_write (
            .clk, .waits(awvalid && wvalid && (bready || !bvalid)), .met(rst || writes)
        );
        deadline #(.CLOCKS(1)) takes_read (.clk, .waits(arvalid && (rready || !rvalid)), .met(rst || reads));

        always @(posedge clk) write_open <= !rst && (writes || (write_open && !bready));

        always @* begin
            assert (bvalid == (write_open && !rst) && {bresp, rresp} == 0);
            if (rst) assert (!rvalid);
            if (!rst) assert (wready == writes);
            if (!rst && writes) assert (awvalid && wvalid && !bvalid);
            if (!rst && reads) assert (arvalid && !rvalid);
        end
    end

    (* hierconn *) wire [17*32-1:0] \bus.dut.scaler.scaler.core.settings ;
    (* hierconn *) wire [9:0] \bus.dut.scaler.scaler.core.streams ;
    (* hierconn *) wire [6:0] \bus.dut.scaler.scaler.core.errors ;
    (* hierconn *) wire \bus.dut.scaler.scaler.core.abort_frame , \bus.dut.scaler.scaler.core.timed_out ;
    (* hierconn *) wire \bus.dut.scaler.scaler.core.busy , \bus.dut.scaler.scaler.core.frame_done ;
    (* hierconn *) wire [7:0] \bus.dut.scaler.registers.sets_complete ;
    (* hierconn *) wire \bus.dut.scaler.registers.load_refused ;

    wire [17*32-1:0] settings = \bus.dut.scaler.scaler.core.settings ;
    wire [31:0] read_data;
    wire read_known, running;

    register_rules #(
        .STAGES (STAGES),
        .TIMEOUT(TIMEOUT)
    ) registers (
        .write_address({awaddr[11:2], 2'b00}),
        .write_data   (wdata),
        .write_bytes  (wstrb),
        .read_address ({AVALON ? awaddr[11:2] : araddr[11:2], 2'b00}),
        .frame_starts (s_axis_video_tvalid && s_axis_video_tready && s_axis_video_tuser),
        .abort_frame  (\bus.dut.scaler.scaler.core.abort_frame ),
        .busy         (\bus.dut.scaler.scaler.core.busy ),
        .frame_done   (\bus.dut.scaler.scaler.core.frame_done ),
        .errors       (\bus.dut.scaler.scaler.core.errors ),
        .timed_out    (\bus.dut.scaler.scaler.core.timed_out ),
        .whole_sets   (\bus.dut.scaler.registers.sets_complete ),
        .load_refused (\bus.dut.scaler.registers.load_refused ),
        .*
    );

    // A read is answered in the next clock, and on AXI4-Lite until the answer is taken.
    reg read_open = 1'b0, known = 1'b0;
    reg [31:0] answer = 0;

    always @(posedge clk) begin
        read_open <= !rst && (reads || (read_open && !AVALON && !rready));
        if (reads) {known, answer} <= {read_known, read_data};
    end

    always @* begin
        if (!rst) assert (rvalid == read_open);
        if (!rst && rvalid && known) assert (rdata == answer);
        cover (!rst && rvalid && known && answer == 'h12345678);
    end

    // register_rules has shown that these settings are those of the last commit.
    if (!STAGES) begin : plain
        axi_video_rules video (
            .bypass    (settings[0]),
            .in_width  (settings[32+:16]),
            .in_height (settings[48+:16]),
            .out_width (settings[64+:16]),
            .out_height(settings[80+:16]),
            .open      (running),
            .core      (\bus.dut.scaler.scaler.core.streams ),
            .*
        );
    end
endmodule

`default_nettype wire
