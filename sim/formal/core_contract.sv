// What vidscale_core owes a top: frame_rules, and status outputs that agree with its streams. The
// top owes nothing in return. prove_core asserts it, and with STANDS_IN the tops' proofs assume it.
`default_nettype none

module core_contract #(
    parameter STANDS_IN = 0,
    parameter BITS      = `SIZE_BITS
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            bypass,
    input  wire [BITS-1:0] in_width,
    input  wire [BITS-1:0] in_height,
    input  wire [BITS-1:0] out_width,
    input  wire [BITS-1:0] out_height,
    input  wire            in_valid,
    input  wire            in_ready,
    input  wire            in_sof,
    input  wire            out_valid,
    input  wire            out_ready,
    input  wire [     2:0] out_marks,       // these three as in frame_rules
    input  wire            at_work,
    input  wire            inner_beat,
    input  wire            busy,
    input  wire            frame_done,
    input  wire            error_settings,
    input  wire            other_error,     // any other pulse that tells of an error
    output wire            owes,
    output wire            ends
);
    wire possible, enters = in_valid && in_ready;
    reg dropping = 1'b0;  // a frame with impossible sizes has begun, and has not been reported
    reg ended = 1'b0;
    reg fed = 1'b0;  // a beat has come since reset

    // The input is closed until a frame that is dropped has been reported, so that needs no willing source.
    frame_rules #(.ASSUMED(STANDS_IN)) rules (.in_valid(in_valid || dropping), .*);

    always @(posedge clk) begin
        if (error_settings) dropping <= 1'b0;
        if (enters && in_sof && !possible) dropping <= 1'b1;
        if (enters) fed <= 1'b1;
        ended <= ends;
        if (rst) {dropping, ended, fed} <= 0;
    end

    clauses #(.COUNT(5), .ASSUMED(STANDS_IN)) status (
        .apply(!rst),
        .hold({
            busy == (owes || dropping),
            frame_done == ended,
            dropping || !error_settings,
            !(dropping && in_ready),
            fed || !other_error
        })
    );
endmodule

`default_nettype wire
