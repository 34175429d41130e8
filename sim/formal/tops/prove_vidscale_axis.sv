// vidscale_axis keeps axi_video_rules with any input and any settings. Every setting reaches its own
// port of the core, and every status pin shows what the core says. The core is its stand-in.
`default_nettype none

module prove_vidscale_axis (
    input wire        clk,
    input wire [ 7:0] s_axis_video_tdata,
    input wire        s_axis_video_tvalid, s_axis_video_tuser, s_axis_video_tlast, m_axis_video_tready,
    input wire        bypass,
    input wire [15:0] in_width, in_height, out_width, out_height,
    input wire [15:0] crop_x, crop_y, crop_width, crop_height,
    input wire [15:0] whole_in_width, whole_in_height, whole_out_width, whole_out_height,
    input wire [15:0] tile_in_x, tile_in_y, tile_out_x, tile_out_y,
    input wire [ 3:0] coeff_select, coeff_set,
    input wire        coeff_valid, coeff_first,
    input wire [19:0] coeff_data
);
    wire rst, s_axis_video_tready, m_axis_video_tvalid, m_axis_video_tuser, m_axis_video_tlast;
    wire [7:0] m_axis_video_tdata, coeff_loaded, coeff_busy;
    wire coeff_ready, busy, frame_done, error_settings, error_coeffs, error_overscan;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;

    any_reset reset (.*);

    vidscale_axis #(
        .FORMAT    ("gray"),
        .DATA_WIDTH(2),
        .LINE_WIDTH(3)
    ) dut (
        .aclk   (clk),
        .aresetn(!rst),
        .*
    );

    (* hierconn *) wire [17*32-1:0] \dut.scaler.core.settings ;
    (* hierconn *) wire [9:0] \dut.scaler.core.streams ;
    (* hierconn *) wire [6:0] \dut.scaler.core.errors ;
    (* hierconn *) wire [16:0] \dut.scaler.core.sets ;
    (* hierconn *) wire [25:0] \dut.scaler.core.load ;
    (* hierconn *) wire \dut.scaler.core.busy , \dut.scaler.core.frame_done , \dut.scaler.core.timed_out ;

    axi_video_rules video (.open(1'b1), .core(\dut.scaler.core.streams ), .*);

    wire [9*32-1:0] settings = {
        tile_out_y, tile_out_x, tile_in_y, tile_in_x,
        whole_out_height, whole_out_width, whole_in_height, whole_in_width,
        crop_height, crop_width, crop_y, crop_x,
        out_height, out_width, in_height, in_width,
        20'd0, coeff_select, 7'd0, bypass
    };
    wire [6:0] errors = {
        error_overscan, error_coeffs, error_settings,
        error_late_sof, error_early_sof, error_late_eol, error_early_eol
    };

    always @* begin
        assert (\dut.scaler.core.settings [0+:9*32] == settings);
        assert (\dut.scaler.core.load == {coeff_valid, coeff_first, coeff_set, coeff_data});
        assert ({coeff_ready, coeff_busy, coeff_loaded} == \dut.scaler.core.sets );
        assert ({busy, frame_done} == {\dut.scaler.core.busy , \dut.scaler.core.frame_done });

        // A time-out shows as error_early_sof.
        assert (errors == (\dut.scaler.core.errors | {\dut.scaler.core.timed_out , 2'b00}));
    end
endmodule

`default_nettype wire
