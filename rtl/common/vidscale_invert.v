// An inverter for a reset or an enable that goes to many flip-flops. No clock.
//
// Yosys folds a plain `!` into each flip-flop that it controls. Xilinx's flip-flops have no
// active-low controls, so synth_xilinx then gives every one an inverter of its own, a LUT each.
// The form below has the same value, but Yosys sees that only once the flip-flops are mapped.
`default_nettype none

module vidscale_invert (
    input  wire in,
    output wire out
);
    assign out = in ? !in : 1'b1;
endmodule

`default_nettype wire
