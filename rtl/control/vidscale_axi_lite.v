// Joins an AXI4-Lite port to the register bus of vidscale_registers.
// A write waits until its address and its data are both offered, so they may come in any order.
// Each direction has one request open at a time, of 2 clocks or more, and always answers OKAY.
// Reset drops an open request.
`default_nettype none

module vidscale_axi_lite (
    input  wire        clk,
    input  wire        rst,
    input  wire [11:0] awaddr,
    input  wire        awvalid,
    output wire        awready,
    input  wire [31:0] wdata,
    input  wire [ 3:0] wstrb,
    input  wire        wvalid,
    output wire        wready,
    output wire [ 1:0] bresp,
    output wire        bvalid,
    input  wire        bready,
    input  wire [11:0] araddr,
    input  wire        arvalid,
    output wire        arready,
    output wire [31:0] rdata,
    output wire [ 1:0] rresp,
    output wire        rvalid,
    input  wire        rready,
    output reg         wr_en,
    output wire [ 9:0] wr_word,
    output wire [31:0] wr_data,
    output wire [ 3:0] wr_bytes,
    output reg         rd_en,
    output wire [ 9:0] rd_word,
    input  wire [31:0] rd_data
);
    localparam [1:0] OKAY = 2'b00;

    reg written, fetched;

    always @(posedge clk) begin
        wr_en   <= awvalid && wvalid && !wr_en && (!written || bready);
        written <= wr_en || (written && !bready);
        rd_en   <= arvalid && !rd_en && (!fetched || rready);
        fetched <= rd_en || (fetched && !rready);
        if (rst) {wr_en, written, rd_en, fetched} <= 4'b0000;
    end

    assign {awready, wready, bvalid, bresp} = {wr_en, wr_en, written && !rst, OKAY};
    assign {arready, rvalid, rdata, rresp} = {rd_en, fetched && !rst, rd_data, OKAY};
    assign {wr_word, wr_data, wr_bytes, rd_word} = {awaddr[11:2], wdata, wstrb, araddr[11:2]};

    wire unused = &{1'b0, awaddr[1:0], araddr[1:0]};
endmodule

`default_nettype wire
