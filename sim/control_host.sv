// A CPU with awkward timing, behind either bridge, for control_bench. It offers address and data
// in any order, is slow to take responses, and makes its next request without waiting for them.
module control_host #(
    parameter AVALON = 0,
    parameter SEED   = 1
) (
    input  wire        clk,
    input  wire        rst,
    output wire        wr_en,
    output wire [ 9:0] wr_word,
    output wire [31:0] wr_data,
    output wire [ 3:0] wr_bytes,
    output wire        rd_en,
    output wire [ 9:0] rd_word,
    input  wire [31:0] rd_data
);
    integer seed = SEED;
    reg hurried = 0;  // no idle clocks
    reg awvalid = 0, wvalid = 0, arvalid = 0, bready = 0, rready = 0;
    reg [11:0] awaddr, araddr;
    reg [31:0] wdata;
    reg [3:0] wstrb;
    wire awready, wready, arready, bvalid, rvalid;
    wire [1:0] bresp, rresp;
    wire [31:0] rdata;

    if (AVALON) begin : avalon
        wire waitrequest;
        vidscale_avalon_mm bridge (
            .*, .address(awvalid ? awaddr[11:2] : araddr[11:2]), .read(arvalid), .write(awvalid),
            .writedata(wdata), .byteenable(wstrb), .readdata(rdata), .readdatavalid(rvalid)
        );
        assign {awready, wready, arready} = {3{!waitrequest}};
        assign {bvalid, bresp, rresp} = 0;
    end else begin : axi
        vidscale_axi_lite bridge (.*);
    end

    function integer idle(input integer most);
        idle = hurried || $random(seed) % 2 == 0 ? 0 : $unsigned($random(seed)) % most;
    endfunction

    task write_bytes(input [11:0] offset, input [31:0] value, input [3:0] bytes);
        if (AVALON) repeat (idle(3)) @(posedge clk);
        fork
            begin
                if (!AVALON) repeat (idle(5)) @(posedge clk);
                {awvalid, awaddr} <= {1'b1, offset};
                do @(posedge clk); while (!awready);
                {awvalid, awaddr} <= {1'b0, 12'hxxx};
            end
            begin
                if (!AVALON) repeat (idle(5)) @(posedge clk);
                {wvalid, wdata, wstrb} <= {1'b1, value, bytes};
                do @(posedge clk); while (!wready);
                {wvalid, wdata, wstrb} <= {1'b0, 36'hx};
            end
        join
    endtask

    task write(input [11:0] offset, input [31:0] value);
        write_bytes(offset, value, 4'hf);
    endtask

    integer writes = 0, answered = 0, reads = 0, returned = 0;
    reg [43:0] awaited[0:15];  // offset and value

    task check(input [11:0] offset, input [31:0] value);
        repeat (idle(3)) @(posedge clk);
        awaited[reads%16] = {offset, value};
        reads = reads + 1;
        {arvalid, araddr} <= {1'b1, offset};
        do @(posedge clk); while (!arready);
        {arvalid, araddr} <= {1'b0, 12'hxxx};
    endtask

    task drain;
        repeat (2) @(posedge clk);
        while (returned != reads || (!AVALON && answered != writes)) @(posedge clk);
    endtask

    reg b_held = 0, r_held = 0;
    wire [43:0] next = awaited[returned%16];

    // Like many a master, this one may wait for `valid` before it raises `ready`.
    always @(posedge clk) begin
        bready <= hurried || $random(seed) % (bvalid ? 3 : 7) == 0;
        rready <= AVALON || hurried || $random(seed) % (rvalid ? 3 : 7) == 0;
        if (awvalid && awready) writes <= writes + 1;
        if (bvalid && bready) answered <= answered + 1;
        if (rvalid && rready) returned <= returned + 1;
        {b_held, r_held} <= {bvalid && !bready, rvalid && !rready};
        if (!rst) begin
            if (^{awready, wready, arready, bvalid, rvalid} === 1'bx) $fatal(1, "an unknown handshake");
            if ((b_held && !bvalid) || (r_held && !rvalid)) $fatal(1, "a response was withdrawn");
            if ((bvalid && answered == writes) || (rvalid && returned == reads))
                $fatal(1, "a response without a request");
            if ((bvalid && bresp !== 0) || (rvalid && rresp !== 0)) $fatal(1, "a response is not OKAY");
            if (rvalid && rdata !== next[31:0])
                $fatal(1, "offset %h reads %h, not %h", next[43:32], rdata, next[31:0]);
        end
    end
endmodule
