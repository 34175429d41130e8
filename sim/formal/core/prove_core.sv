// vidscale_core keeps core_contract with any input, and with settings that may change in every
// clock. Its two axes are anything that keeps axis_contract.
`default_nettype none

module prove_core #(
    parameter BITS           = `SIZE_BITS,
    parameter PPC            = 1,  // or 2
    parameter VERTICAL_FIRST = 0,
    parameter ABORT          = 0  // a frame may also be aborted, or time out, at any clock
) (
    input wire             clk,
    input wire             bypass,
    input wire [ BITS-1:0] in_width,
    input wire [ BITS-1:0] in_height,
    input wire [ BITS-1:0] out_width,
    input wire [ BITS-1:0] out_height,
    input wire             spelt_out,  // the crop and the window are given as the whole frame, and not as 0
    input wire             abort_frame,
    input wire [      1:0] any_timeout,
    input wire             in_valid,
    input wire [2*PPC-1:0] in_data,
    input wire             in_sof,
    input wire             in_sol,
    input wire             in_eol,
    input wire             out_ready
);
    wire rst, in_ready, out_valid, out_sof, out_sol, out_eol, busy, frame_done, timed_out;
    wire error_early_eol, error_late_eol, error_early_sof, error_late_sof;
    wire error_settings, error_coeffs, error_overscan;

    any_reset reset (.*);

    vidscale_core #(
        .CHANNELS      (1),
        .DATA_WIDTH    (2),
        .CAN_ABORT     (ABORT),
        .PPC           (PPC),
        .VERTICAL_FIRST(VERTICAL_FIRST),
        .LINE_WIDTH    ((1 << BITS) - 1)
    ) dut (
        .in_width                (16'(in_width)),
        .in_height               (16'(in_height)),
        .out_width               (16'(out_width)),
        .out_height              (16'(out_height)),
        .crop_x                  (16'd0),
        .crop_y                  (16'd0),
        .crop_width              (spelt_out ? 16'(in_width) : 16'd0),
        .crop_height             (spelt_out ? 16'(in_height) : 16'd0),
        .whole_in_width          (16'd0),
        .whole_in_height         (16'd0),
        .whole_out_width         (16'd0),
        .whole_out_height        (16'd0),
        .tile_in_x               (16'd0),
        .tile_in_y               (16'd0),
        .tile_out_x              (16'd0),
        .tile_out_y              (16'd0),
        .pitch_x                 (24'd0),
        .pitch_y                 (24'd0),
        .coeff_select            (4'd0),
        .field                   (2'd0),
        .crop_x_fraction         (8'd0),
        .crop_y_fraction         (8'd0),
        .crop_width_fraction     (8'd0),
        .crop_height_fraction    (8'd0),
        .whole_in_width_fraction (8'd0),
        .whole_in_height_fraction(8'd0),
        .window_x                (16'd0),
        .window_y                (16'd0),
        .window_width            (spelt_out ? 16'(out_width) : 16'd0),
        .window_height           (spelt_out ? 16'(out_height) : 16'd0),
        .background_y            (16'd0),
        .background_cb           (16'd0),
        .background_cr           (16'd0),
        .blank                   (1'b0),
        .matrix                  (2'd0),
        .full_range              (1'b0),
        .timeout                 (32'(any_timeout)),
        .coeff_valid             (1'b0),
        .coeff_ready             (),
        .coeff_first             (1'b0),
        .coeff_set               (4'd0),
        .coeff_data              (20'd0),
        .coeff_loaded            (),
        .coeff_busy              (),
        .out_data                (),
        .*
    );

    (* hierconn *) wire [15:0] \dut.y_size_in , \dut.y_size_out ;
    (* hierconn *) wire [BITS-1:0] \dut.datapath.planes.pair.engine[0].x_scaler.lines =
        VERTICAL_FIRST ? \dut.y_size_out : \dut.y_size_in ;
    (* hierconn *) wire \dut.clearing , \dut.prepared ;
    (* hierconn *) wire \dut.datapath.planes.pair.x_in_valid , \dut.datapath.planes.pair.x_in_ready ;
    (* hierconn *) wire \dut.datapath.planes.pair.y_in_valid , \dut.datapath.planes.pair.y_in_ready ;
    (* hierconn *) wire \dut.datapath.planes.pair.engine[0].x_scaler.offers ;
    (* hierconn *) wire \dut.datapath.planes.pair.engine[0].y_scaler.offers ;

    wire x_offers = \dut.datapath.planes.pair.engine[0].x_scaler.offers ;
    wire y_offers = \dut.datapath.planes.pair.engine[0].y_scaler.offers ;
    wire enters_x = \dut.datapath.planes.pair.x_in_valid && \dut.datapath.planes.pair.x_in_ready ;
    wire enters_y = \dut.datapath.planes.pair.y_in_valid && \dut.datapath.planes.pair.y_in_ready ;
    wire at_work = !\dut.clearing && !(\dut.prepared && x_offers && y_offers);
    wire inner_beat = enters_x || enters_y;
    wire other_error = error_early_eol || error_late_eol || error_early_sof || error_late_sof ||
        error_coeffs || error_overscan || timed_out;
    wire owes, ends;

    // The contract counts beats.
    core_contract contract (
        .in_width (PPC == 1 ? in_width : (in_width >> 1) + in_width[0]),
        .out_width(PPC == 1 ? out_width : (out_width >> 1) + out_width[0]),
        .out_marks({out_sof, out_sol, out_eol}),
        .*
    );

    // At 2 pixels a clock the sizes have a bit more, but a frame is still at most 3 beats by 3 lines.
    always @* if (PPC > 1) assume (in_width <= 6 && out_width <= 6 && in_height <= 3 && out_height <= 3);

    // Whatever the source does, beats keep moving unless the framer is starved, and those clocks are
    // the ones that a time-out counts. The longest wait is the one that frame_rules derives.
    (* hierconn *) wire \dut.starved , \dut.finishing , \dut.admit.preparing ;

    deadline #(.CLOCKS(7)) unaided (
        .clk,
        .waits(owes && out_ready && !at_work && !\dut.starved ),
        .met  (rst || inner_beat || (out_valid && out_ready))
    );

    // prove_abort and prove_settings assume this.
    always @* if (!rst) assert (!(out_valid && \dut.admit.preparing ));

    // A frame of several beats ends, once scaled and once in bypass, and a frame is dropped.
    always @* begin
        cover (!rst && ends && !out_sol && \dut.prepared );
        cover (!rst && ends && !out_sol && \dut.clearing );
        cover (!rst && error_settings);
    end

    // A frame that was given up is finished, and one times out.
    if (ABORT) begin : cuts
        always @* begin
            cover (!rst && ends && !out_sol && \dut.finishing );
            cover (!rst && timed_out);
        end
    end
endmodule

`default_nettype wire
