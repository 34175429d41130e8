// vidscale_fixed, from 3 x 2 pixels to 2 x 3, keeps axi_video_rules with any input. `error` shows
// each bad line or frame that the core finds, and nothing else. The core is its stand-in.
`default_nettype none

module prove_fixed (
    input wire       clk,
    input wire [7:0] s_axis_video_tdata,
    input wire       s_axis_video_tvalid, s_axis_video_tuser, s_axis_video_tlast, m_axis_video_tready
);
    wire rst, s_axis_video_tready, m_axis_video_tvalid, m_axis_video_tuser, m_axis_video_tlast, error;
    wire [7:0] m_axis_video_tdata;

    any_reset reset (.*);

    vidscale_fixed #(
        .IN_WIDTH  (3),
        .IN_HEIGHT (2),
        .OUT_WIDTH (2),
        .OUT_HEIGHT(3),
        .FORMAT    ("gray"),
        .DATA_WIDTH(2)
    ) dut (
        .aclk   (clk),
        .aresetn(!rst),
        .*
    );

    (* hierconn *) wire [9:0] \dut.scaler.core.streams ;
    (* hierconn *) wire [6:0] \dut.scaler.core.errors ;
    (* hierconn *) wire \dut.scaler.core.timed_out , \dut.scaler.core.unbound ;

    axi_video_rules video (
        .bypass    (1'b0),
        .in_width  (16'd3),
        .in_height (16'd2),
        .out_width (16'd2),
        .out_height(16'd3),
        .open      (1'b1),
        .core      (\dut.scaler.core.streams ),
        .*
    );

    always @* begin
        assert (!\dut.scaler.core.unbound );
        assert (error == (\dut.scaler.core.errors [3:0] != 0 || \dut.scaler.core.timed_out ));
    end
endmodule

`default_nettype wire
