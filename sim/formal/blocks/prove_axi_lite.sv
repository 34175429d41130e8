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

    stream_rules #(12, 1) aw (clk, rst, awvalid, awready, awaddr);
    stream_rules #(36, 1) w (clk, rst, wvalid, wready, {wstrb, wdata});
    stream_rules #(12, 1) ar (clk, rst, arvalid, arready, araddr);
    stream_order #(3, 1) b (clk, rst, wr_en, 3'b100, bvalid, bready, {1'b1, bresp}, writes);
    stream_order #(34, 1) r (clk, rst, rd_en, {2'b00, register}, rvalid, rready, {rresp, rdata}, reads);

    deadline #(1) takes_write (clk, awvalid && wvalid && (bready || !bvalid), rst || awready);
    deadline #(1) takes_read (clk, arvalid && (rready || !rvalid), rst || arready);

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
