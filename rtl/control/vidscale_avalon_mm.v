// Joins an Avalon-MM agent port, addressed in words, to the register bus of vidscale_registers.
// One request per clock; read data follows after one clock. Requests wait only during reset.
`default_nettype none

module vidscale_avalon_mm (
    input  wire        clk,
    input  wire        rst,
    input  wire [ 9:0] address,
    input  wire        read,
    input  wire        write,
    input  wire [31:0] writedata,
    input  wire [ 3:0] byteenable,
    output wire        waitrequest,
    output wire [31:0] readdata,
    output reg         readdatavalid,
    output wire        wr_en,
    output wire [ 9:0] wr_word,
    output wire [31:0] wr_data,
    output wire [ 3:0] wr_bytes,
    output wire        rd_en,
    output wire [ 9:0] rd_word,
    input  wire [31:0] rd_data
);
    always @(posedge clk) readdatavalid <= rd_en;

    assign {waitrequest, readdata} = {rst, rd_data};
    assign {wr_en, wr_word, wr_data, wr_bytes} = {write && !rst, address, writedata, byteenable};
    assign {rd_en, rd_word} = {read && !rst, address};
endmodule

`default_nettype wire
