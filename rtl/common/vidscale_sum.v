// Adds TERMS words, modulo 2^WIDTH, in a tree of two-input adders that map to carry chains.
// Latency CLOCKS, which is at least $clog2(TERMS); one sum per clock; no reset.
`default_nettype none

module vidscale_sum #(
    parameter TERMS  = 4,
    parameter WIDTH  = 16,
    parameter CLOCKS = $clog2(TERMS)
) (
    input  wire                   clk,
    input  wire [TERMS*WIDTH-1:0] terms,
    output wire [      WIDTH-1:0] sum
);
    function integer nodes(input integer depth);
        nodes = (TERMS + (1 << depth) - 1) >> depth;
    endfunction

    genvar l, n;
    generate
        for (l = 0; l <= CLOCKS; l = l + 1) begin : level
            for (n = 0; n < nodes(l); n = n + 1) begin : node
                wire [WIDTH-1:0] value;
                if (l == 0) begin : leaf
                    assign value = terms[n*WIDTH+:WIDTH];
                end else if (2 * n + 1 < nodes(l - 1)) begin : pair
                    reg [WIDTH-1:0] held;
                    always @(posedge clk)
                        held <= $signed(level[l-1].node[2*n].value) +
                                $signed(level[l-1].node[2*n+1].value);
                    assign value = held;
                end else begin : single
                    reg [WIDTH-1:0] held;
                    always @(posedge clk) held <= level[l-1].node[2*n].value;
                    assign value = held;
                end
            end
        end
    endgenerate

    assign sum = level[CLOCKS].node[0].value;

    wire unused = &{1'b0, clk};
endmodule

`default_nettype wire
