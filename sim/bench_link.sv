// The clock of a simulation, and its one call into the C bench on each rising edge.
// The bench sees `outputs` as they were just before the edge; `inputs` change just after it.
// Clock n, as the bench's messages count, is the edge at 10 n + 5 ns.
`default_nettype none

module bench_link (
    output reg          clk,
    output reg  [255:0] inputs,  // of the design: eight words, as PIN_WORDS in tb_c/bench/top.h
    input  wire [255:0] outputs
);
`ifdef VERILATOR
    import "DPI-C" function void bench_clock(
        input  bit [255:0] from_design,
        output bit [255:0] to_design,
        output bit         stop
    );
`endif

    initial begin
`ifdef BENCH_WAVES
        $dumpfile(`BENCH_WAVES);
        $dumpvars;
`endif
        inputs = 0;
        clk    = 0;
        forever #5 clk = !clk;
    end

    reg [255:0] next_inputs;
    reg         finished;

    always @(posedge clk) begin
`ifdef VERILATOR
        bench_clock(outputs, next_inputs, finished);
`else
        $bench_clock(outputs, next_inputs, finished);
`endif
        inputs <= next_inputs;
        if (finished) $finish;
    end
endmodule

`default_nettype wire
