// vidscale_axi_lite between any manager that keeps the stream rule and a register block that
// reads any value. A request is one access, with its own address and data, and one response.
`default_nettype none

module prove_axi_lite (
    input wire        clk,
    input wire [11:0] awaddr,
    input wire        awvalid,
    input wire [31:0] wdata,
    input wire [ 3:0] wstrb,
    input wire        wvalid,
    input wire        bready,
    input wire [11:0] araddr,
    input wire        arvalid,
    input wire        rready,
    input wire [31:0] register
);
    wire rst, awready, wready, bvalid, arready, rvalid, wr_en, rd_en;
    wire [1:0] bresp, rresp, writes, reads;
    wire [3:0] wr_bytes;
    wire [9:0] wr_word, rd_word;
    wire [31:0] rdata, wr_data;
    reg [31:0] rd_data;

    always @(posedge clk) if (rd_en) rd_data <= register;

    any_reset reset (.*);
    vidscale_axi_lite dut (.*);

    stream_rules #(.WIDTH(12), .ASSUMED(1)) aw (.clk, .rst, .valid(awvalid), .ready(awready), .data(awaddr));
    stream_rules #(.WIDTH(36), .ASSUMED(1)) w (
        .clk,
        .rst,
        .valid(wvalid),
        .ready(wready),
        .data({wstrb, wdata})
    );
    stream_rules #(.WIDTH(12), .ASSUMED(1)) ar (.clk, .rst, .valid(arvalid), .ready(arready), .data(araddr));
    stream_order #(.WIDTH(3), .MOST(1)) b (
        .clk,
        .rst,
        .enters(wr_en),
        .in_data(3'b100),
        .out_valid(bvalid),
        .out_ready(bready),
        .out_data({1'b1, bresp}),
        .held(writes)
    );
    stream_order #(.WIDTH(34), .MOST(1)) r (
        .clk,
        .rst,
        .enters(rd_en),
        .in_data({2'b00, register}),
        .out_valid(rvalid),
        .out_ready(rready),
        .out_data({rresp, rdata}),
        .held(reads)
    );

    deadline #(.CLOCKS(1)) takes_write (
        .clk,
        .waits(awvalid && wvalid && (bready || !bvalid)),
        .met(rst || awready)
    );
    deadline #(.CLOCKS(1)) takes_read (.clk, .waits(arvalid && (rready || !rvalid)), .met(rst || arready));

    always @* begin
        if (rst) begin
            assert (!bvalid && !rvalid);
        end else begin
            assert (wr_en == (awvalid && awready) && wr_en == (wvalid && wready));
            assert (rd_en == (arvalid && arready));
            if (wr_en) assert ({wr_word, wr_bytes, wr_data} == {awaddr[11:2], wstrb, wdata});
            if (rd_en) assert (rd_word == araddr[11:2]);
            assert (bvalid == (writes != 0) && rvalid == (reads != 0));
            cover (wr_en && rd_en);
            cover (bvalid && !bready && wvalid && !awvalid);
        end
    end
endmodule

`default_nettype wire
