// vidscale_core takes all of a frame's settings in the clock of its first beat, and gives just those
// to the datapath until the set-up is over. It refuses the frame if, and only if, they break the limits
// in docs/vidscale_axis.md. The settings may change in every clock, and the datapath gives anything.
// The build is 4:2:0, with a crop and a canvas, but no tiles. Assumed: the same as in prove_abort.
`default_nettype none

module prove_settings (
    input wire        clk, bypass, in_valid, in_sof, in_sol, in_eol, out_ready,
    input wire [29:0] x_choice, y_choice  // 3 bits for each setting of an axis
);
    localparam LINE_WIDTH = 2;

    // The settings of an axis, each as the number of its 16 bits in `x` or `y`.
    localparam IN = 0, OUT = 1, CROP_AT = 2, CROP = 3, WINDOW_AT = 4, WINDOW = 5;
    localparam WHOLE_IN = 6, WHOLE_OUT = 7, TILE_IN = 8, TILE_OUT = 9;

    // A setting is 0 to 3, or 65532 to 65535, so that sums overflow.
    function [159:0] widened(input [29:0] choice);
        for (integer i = 0; i < 10; i = i + 1) begin
            widened[16*i+:16] = {{14{choice[3*i+2]}}, choice[3*i+:2]};
        end
    endfunction

    function [15:0] of(input [159:0] axis, input integer setting);
        of = axis[16*setting+:16];
    endfunction

    wire [159:0] x = widened(x_choice), y = widened(y_choice);
    wire rst, in_ready, out_valid, error_settings;

    any_reset reset (.*);

    vidscale_core #(
        .CHANNELS   (2),
        .HALF_WIDTH (1),
        .HALF_HEIGHT(1),
        .RGB        (0),
        .DATA_WIDTH (2),
        .CROP       (1),
        .CANVAS     (1),
        .LINE_WIDTH (LINE_WIDTH),
        .TAPS       (2),
        .PHASES     (2),
        .KERNEL     ("bilinear")
    ) dut (
        .clk, .rst, .bypass, .in_valid, .in_ready, .in_sof, .in_sol, .in_eol, .out_valid, .out_ready, .error_settings,
        .in_width       (x[16*IN+:16]),        .in_height       (y[16*IN+:16]),
        .out_width      (x[16*OUT+:16]),       .out_height      (y[16*OUT+:16]),
        .crop_x         (x[16*CROP_AT+:16]),   .crop_y          (y[16*CROP_AT+:16]),
        .crop_width     (x[16*CROP+:16]),      .crop_height     (y[16*CROP+:16]),
        .window_x       (x[16*WINDOW_AT+:16]), .window_y        (y[16*WINDOW_AT+:16]),
        .window_width   (x[16*WINDOW+:16]),    .window_height   (y[16*WINDOW+:16]),
        .whole_in_width (x[16*WHOLE_IN+:16]),  .whole_in_height (y[16*WHOLE_IN+:16]),
        .whole_out_width(x[16*WHOLE_OUT+:16]), .whole_out_height(y[16*WHOLE_OUT+:16]),
        .tile_in_x      (x[16*TILE_IN+:16]),   .tile_in_y       (y[16*TILE_IN+:16]),
        .tile_out_x     (x[16*TILE_OUT+:16]),  .tile_out_y      (y[16*TILE_OUT+:16]),
        .crop_x_fraction(8'd0), .crop_y_fraction(8'd0), .crop_width_fraction(8'd0), .crop_height_fraction(8'd0),
        .whole_in_width_fraction(8'd0), .whole_in_height_fraction(8'd0),
        .matrix(2'd0), .full_range(1'b0), .pitch_x(24'd0), .pitch_y(24'd0), .field(2'd0), .blank(1'b0),
        .background_y(16'd0), .background_cb(16'd0), .background_cr(16'd0), .abort_frame(1'b0), .timeout(32'd0),
        .coeff_select(4'd0), .coeff_valid(1'b0), .coeff_first(1'b0), .coeff_set(4'd0), .coeff_data(20'd0),
        .in_data(4'd0)
    );

    // What the datapath is to be given for an axis. A size of 0 stands for the whole.
    function [159:0] filled_in(input [159:0] axis);
        begin
            filled_in = axis;
            if (of(axis, CROP) == 0) filled_in[16*CROP+:16] = of(axis, IN);
            if (of(axis, WINDOW) == 0) filled_in[16*WINDOW+:16] = of(axis, OUT);
            filled_in[159:16*WHOLE_IN] = {32'd0, of(filled_in, WINDOW), of(filled_in, CROP)};
        end
    endfunction

    function fits(input [159:0] axis, input integer at, input integer size, input integer whole);
        fits = 17'(of(axis, at)) + of(axis, size) <= of(axis, whole);
    endfunction

    // Of the settings once they are filled in.
    function possible(input [159:0] a, input in_bypass, input integer longest);
        possible = of(a, IN) != 0 && !a[16*IN] && (in_bypass ||
            of(a, WINDOW) != 0 && of(a, WINDOW) <= longest && (a & {10{16'd1}}) == 0 &&
            fits(a, CROP_AT, CROP, IN) && fits(a, WINDOW_AT, WINDOW, OUT));
    endfunction

    (* hierconn *) wire \dut.start , \dut.pending , \dut.admit.preparing ;
    (* hierconn *) wire \dut.admit.deciding , \dut.admit.impossible ;
    (* hierconn *) wire [15:0] \dut.datapath.x_origin_out , \dut.datapath.x_origin_in , \dut.datapath.x_whole_out ;
    (* hierconn *) wire [15:0] \dut.datapath.x_whole_in , \dut.datapath.x_size_out , \dut.datapath.x_window_origin ;
    (* hierconn *) wire [15:0] \dut.datapath.x_size_in , \dut.datapath.x_crop_origin , \dut.datapath.x_canvas_size ;
    (* hierconn *) wire [15:0] \dut.datapath.y_origin_out , \dut.datapath.y_origin_in , \dut.datapath.y_whole_out ;
    (* hierconn *) wire [15:0] \dut.datapath.y_whole_in , \dut.datapath.y_size_out , \dut.datapath.y_window_origin ;
    (* hierconn *) wire [15:0] \dut.datapath.y_size_in , \dut.datapath.y_crop_origin , \dut.datapath.y_canvas_size ;
    (* hierconn *) wire [15:0] \dut.x_frame_size , \dut.y_frame_size ;  // these go to the intake

    wire [159:0] x_given = {
        \dut.datapath.x_origin_out , \dut.datapath.x_origin_in , \dut.datapath.x_whole_out ,
        \dut.datapath.x_whole_in , \dut.datapath.x_size_out , \dut.datapath.x_window_origin ,
        \dut.datapath.x_size_in , \dut.datapath.x_crop_origin , \dut.datapath.x_canvas_size ,
        \dut.x_frame_size
    };
    wire [159:0] y_given = {
        \dut.datapath.y_origin_out , \dut.datapath.y_origin_in , \dut.datapath.y_whole_out ,
        \dut.datapath.y_whole_in , \dut.datapath.y_size_out , \dut.datapath.y_window_origin ,
        \dut.datapath.y_size_in , \dut.datapath.y_crop_origin , \dut.datapath.y_canvas_size ,
        \dut.y_frame_size
    };

    // `waits` is high from a frame's first beat until it starts or is refused. The copies follow the
    // core's `pending`, which is asserted to be the same, so that the solver sees that they are equal.
    reg waits = 1'b0, bypassed = 1'b0, asks_for_tile = 1'b0;
    reg [159:0] x_taken = 0, y_taken = 0;
    wire was_possible = possible(x_taken, bypassed, LINE_WIDTH) && possible(y_taken, bypassed, 65535) &&
        (bypassed || !asks_for_tile);

    // The checks take 2 clocks, so induction shows that the core's verdict is right from then on. What
    // is left for pdr is that the core decides no sooner, and acts on its verdict.
    reg [1:0] was_pending = 0;
    reg refused = 1'b0, admitted = 1'b0;
    wire settled = \dut.pending && was_pending == 2'b11;

    always @(posedge clk) begin
        was_pending <= rst ? 2'b00 : {was_pending[0], \dut.pending };
        refused     <= !rst && \dut.admit.deciding && \dut.admit.impossible ;
        admitted    <= !rst && waits && (admitted || (\dut.admit.deciding && !\dut.admit.impossible ));
        if (!\dut.pending ) begin
            {x_taken, y_taken, bypassed} <= {filled_in(x), filled_in(y), bypass};
            asks_for_tile <= {x[159:16*WHOLE_OUT], y[159:16*WHOLE_OUT]} != 0;
        end
        waits <= !rst && (waits ? !\dut.start && !error_settings : in_valid && in_ready && in_sof);
    end

    always @* begin
        if (settled) assert (\dut.admit.impossible == !was_possible);
        if (!rst) begin
            assume (!(out_valid && \dut.admit.preparing ));
            assert (\dut.pending == waits);
            if (waits) assert ({x_given, y_given} == {x_taken, y_taken} && !in_ready);
            if (\dut.start ) assert (waits && admitted);
            if (\dut.admit.deciding ) assert (settled);
            assert (error_settings == refused);
            cover (\dut.start && of(y_taken, CROP_AT) != 0);
            cover (error_settings && of(x_taken, IN) == 2 && of(y_taken, IN) == 2);
        end
    end
endmodule

`default_nettype wire
