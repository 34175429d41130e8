// vidscale_avalon_mm between any host and a register block that reads any value.
// A request is one access, and a read has one response, in the next clock.
`default_nettype none

module prove_avalon_mm (
    input wire        clk,
    input wire [ 9:0] address,
    input wire        read,
    input wire        write,
    input wire [31:0] writedata,
    input wire [ 3:0] byteenable,
    input wire [31:0] register
);
    wire rst, waitrequest, readdatavalid, wr_en, rd_en;
    wire [1:0] reads;
    wire [3:0] wr_bytes;
    wire [9:0] wr_word, rd_word;
    wire [31:0] readdata, wr_data;
    reg [31:0] rd_data;

    always @(posedge clk) if (rd_en) rd_data <= register;

    any_reset reset (.*);
    vidscale_avalon_mm dut (.*);
    stream_order #(.WIDTH(32), .MOST(1)) order (
        .clk,
        .rst,
        .enters(rd_en),
        .in_data(register),
        .out_valid(readdatavalid),
        .out_ready(1'b1),
        .out_data(readdata),
        .held(reads)
    );

    always @* begin
        assert (waitrequest == rst);
        assert (wr_en == (write && !waitrequest) && rd_en == (read && !waitrequest));
        if (wr_en) assert ({wr_word, wr_bytes, wr_data} == {address, byteenable, writedata});
        if (rd_en) assert (rd_word == address);
        if (!rst) assert (readdatavalid == (reads != 0));
        cover (!rst && readdatavalid && rd_en);
        cover (!rst && readdatavalid && wr_en);
    end
endmodule

`default_nettype wire
