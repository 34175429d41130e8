// vidscale_core with any input, and settings that may change in every clock. Each frame that
// begins with possible settings comes out once, in order, with the size and marks that they ask
// for; no other beat comes out. Its two axes are anything that keeps axis_contract.
`default_nettype none

module prove_core #(
    parameter BITS     = `SIZE_BITS,
    parameter PATIENCE = 7,
    parameter ABORT    = 0  // a frame may also be aborted, or time out, at any clock
) (
    input wire            clk,
    input wire            bypass,
    input wire [BITS-1:0] in_width,
    input wire [BITS-1:0] in_height,
    input wire [BITS-1:0] out_width,
    input wire [BITS-1:0] out_height,
    input wire            abort_frame,
    input wire [     1:0] any_timeout,
    input wire            in_valid,
    input wire [     1:0] in_data,
    input wire            in_sof,
    input wire            in_sol,
    input wire            in_eol,
    input wire            out_ready
);
    localparam LINE_WIDTH = (1 << BITS) - 1;

    wire rst, in_ready, out_valid, out_sof, out_sol, out_eol, busy;

    any_reset reset (.*);

    vidscale_core #(
        .CHANNELS  (1),
        .DATA_WIDTH(2),
        .CAN_ABORT (ABORT),
        .LINE_WIDTH(LINE_WIDTH)
    ) dut (
        .in_width                (16'(in_width)),
        .in_height               (16'(in_height)),
        .out_width               (16'(out_width)),
        .out_height              (16'(out_height)),
        .crop_x                  (16'd0),
        .crop_y                  (16'd0),
        .crop_width              (16'd0),
        .crop_height             (16'd0),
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
        .window_width            (16'd0),
        .window_height           (16'd0),
        .background_y            (16'd0),
        .background_cb           (16'd0),
        .background_cr           (16'd0),
        .blank                   (1'b0),
        .matrix                  (2'd0),
        .full_range              (1'b0),
        .timeout                 (32'(any_timeout)),
        .timed_out               (),
        .coeff_valid             (1'b0),
        .coeff_ready             (),
        .coeff_first             (1'b0),
        .coeff_set               (4'd0),
        .coeff_data              (20'd0),
        .coeff_loaded            (),
        .coeff_busy              (),
        .out_data                (),
        .frame_done              (),
        .error_early_eol         (),
        .error_late_eol          (),
        .error_early_sof         (),
        .error_late_sof          (),
        .error_settings          (),
        .error_coeffs            (),
        .error_overscan          (),
        .*
    );

    // The frames that are owed: the one that is coming out, and the one behind it.
    wire [2*BITS-1:0] asked = bypass ? {in_height, in_width} : {out_height, out_width};
    wire possible = in_width != 0 && in_height != 0 && (bypass || (out_width != 0 && out_height != 0));
    wire enters = in_valid && in_ready, leaves = out_valid && out_ready;
    wire begins = enters && in_sof && possible;
    reg [BITS-1:0] width = 0, height = 0, column = 0, row = 0;
    reg [2*BITS-1:0] next_size = 0;
    reg owed = 1'b0, next_owed = 1'b0;
    wire last_column = column + 1'b1 == width;
    wire ends = leaves && last_column && row + 1'b1 == height;

    always @(posedge clk) begin
        if (leaves) column <= last_column ? 0 : column + 1'b1;
        if (leaves && last_column) row <= ends ? 0 : row + 1'b1;
        if (begins) {next_owed, next_size} <= {1'b1, asked};
        else if (!owed) next_owed <= 1'b0;
        if (!owed) {owed, height, width} <= {next_owed, next_size};
        if (ends) owed <= 1'b0;
        if (rst) {owed, next_owed, column, row} <= 0;
    end

    stream_rules #(3) rules (
        clk,
        rst,
        out_valid,
        out_ready,
        {out_sof, out_sol, out_eol}
    );

    // Yosys joins a wire marked `hierconn` to the one inside that has its name.
    (* hierconn *) wire [15:0] \dut.y_size_in ;
    (* hierconn *) wire [BITS-1:0] \dut.datapath.planes.pair.engine[0].x_scaler.lines = \dut.y_size_in ;
    (* hierconn *) wire \dut.clearing , \dut.prepared ;
    (* hierconn *) wire \dut.datapath.unscaled_valid , \dut.datapath.unscaled_ready ;
    (* hierconn *) wire \dut.datapath.planes.pair.y_in_valid , \dut.datapath.planes.pair.y_in_ready ;
    (* hierconn *) wire \dut.datapath.planes.pair.engine[0].x_scaler.offers ;
    (* hierconn *) wire \dut.datapath.planes.pair.engine[0].y_scaler.offers ;

    // The clocks in which an axis is at work on its own are bounded by prove_axis.
    wire x_offers = \dut.datapath.planes.pair.engine[0].x_scaler.offers ;
    wire y_offers = \dut.datapath.planes.pair.engine[0].y_scaler.offers ;
    wire axes_wait = \dut.clearing || (\dut.prepared && x_offers && y_offers);
    wire enters_x = \dut.datapath.unscaled_valid && \dut.datapath.unscaled_ready ;
    wire enters_y = \dut.datapath.planes.pair.y_in_valid && \dut.datapath.planes.pair.y_in_ready ;
    wire willing = in_valid && out_ready;

    deadline #(PATIENCE) progress (
        clk,
        axes_wait,
        rst || !willing || enters || enters_x || enters_y || leaves
    );

    always @* begin
        if (!rst) begin
            if (begins) assert (!next_owed);
            if (owed || next_owed) assert (busy);
            if (out_valid) begin
                assert (owed);
                assert ({out_sof, out_sol, out_eol} == {column == 0 && row == 0, column == 0, last_column});
            end
            cover (ends && next_owed && width == 2 && height == 2 && \dut.prepared );
            cover (ends && next_owed && width == 2 && height == 2 && \dut.clearing );
        end
    end
endmodule

`default_nettype wire
