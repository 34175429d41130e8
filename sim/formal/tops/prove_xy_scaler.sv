// xy_scaler keeps frame_rules with any input and any settings. No pixel moves from the moment that
// `reset` falls until 2 clocks after it rises. Pixels and settings pass to and from the core as they
// are. The core is its stand-in.
`default_nettype none

module prove_xy_scaler #(
    parameter BITS = `SIZE_BITS
) (
    input wire        clk,
    input wire        bypass_en,
    input wire [23:0] scale_pitch_x, scale_pitch_y,
    input wire [15:0] input_ppl, input_lpf, output_ppl, output_lpf,
    input wire [ 5:0] pixin,
    input wire        pixin_vsync, pixin_hsync, pixin_val, pixout_rdy
);
    wire asked, pixin_rdy, pixout_vsync, pixout_hsync, pixout_val;
    wire [5:0] pixout;

    any_reset resets (.clk, .rst(asked));

    xy_scaler #(
        .dw        (2),
        .line_width(3)
    ) dut (
        .reset(!asked),
        .*
    );

    reg [1:0] was_asked = 0;
    wire rst = asked || was_asked != 0;

    always @(posedge clk) was_asked <= {was_asked[0], asked};

    (* hierconn *) wire \dut.core.unbound , \dut.core.at_work , \dut.core.inner_beat ;
    (* hierconn *) wire \dut.core.rst , \dut.core.in_sol , \dut.core.in_eol ;
    (* hierconn *) wire [5:0] \dut.core.in_data , \dut.core.out_data ;
    (* hierconn *) wire [23:0] \dut.core.pitch_x , \dut.core.pitch_y ;
    (* hierconn *) wire [17*32-1:0] \dut.core.settings ;

    frame_rules #(
        .MARKS(3'b110)
    ) rules (
        .clk       (clk),
        .rst       (rst || \dut.core.unbound ),
        .bypass    (bypass_en),
        .in_width  (input_ppl[BITS-1:0]),
        .in_height (input_lpf[BITS-1:0]),
        .out_width (output_ppl[BITS-1:0]),
        .out_height(output_lpf[BITS-1:0]),
        .in_valid  (pixin_val),
        .in_ready  (pixin_rdy),
        .in_sof    (pixin_vsync),
        .out_valid (pixout_val),
        .out_ready (pixout_rdy),
        .out_marks ({pixout_vsync, pixout_hsync, 1'b0}),
        .at_work   (\dut.core.at_work ),
        .inner_beat(\dut.core.inner_beat )
    );

    always @* begin
        assert (\dut.core.rst == rst);
        if (rst) assert (!pixin_rdy && !pixout_val);
        assert ({\dut.core.in_data , \dut.core.in_sol , \dut.core.in_eol } == {pixin, pixin_hsync, 1'b0});
        assert (pixout == \dut.core.out_data );
        assert (\dut.core.settings == {output_lpf, output_ppl, input_lpf, input_ppl, 31'd0, bypass_en});
        assert ({\dut.core.pitch_x , \dut.core.pitch_y } == {scale_pitch_x, scale_pitch_y});
    end
endmodule

`default_nettype wire
