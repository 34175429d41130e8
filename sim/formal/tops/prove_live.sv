// vidscale_live with any source and any three clocks, as in prove_display. Every output is 0 in reset,
// the core is given the sizes that were last taken, and the status pins show what it says. Its stream
// goes to vidscale_line_output as prove_line_output assumes. The core is its stand-in, and the FIFOs
// give anything. Assumed: the output is at most LINE_WIDTH wide.
`default_nettype none

module prove_live #(
    parameter SETS = 0  // a frame may select any set, of which so many are built
) (
    input wire       clk, core_clk, video_in_clk, video_out_clk,
    input wire [1:0] video_data_in,
    input wire       active_video_in, hblank_in, vblank_in, video_out_almost_full,
    input wire       left, right, top, bottom,
    input wire [1:0] width, height,
    input wire [3:0] select
);
    localparam LINE_WIDTH = 2;

    wire reset, line_request, overflow, rd_re, video_out_we, chroma_out, output_frame_done;
    wire settings_taken, coeff_ready, busy, frame_done;
    wire error_early_eol, error_early_sof, error_settings, error_coeffs;
    wire [7:0] coeff_loaded, coeff_busy;
    wire [1:0] video_data_out;

    any_reset resets (.clk, .rst(reset));

    vidscale_live #(
        .FORMAT       ("gray"),
        .DATA_WIDTH   (2),
        .IN_LINE_WIDTH(2),
        .LINE_WIDTH   (LINE_WIDTH),
        .COEFF_SETS   (SETS)
    ) dut (
        .clk                 (core_clk),
        .active_chroma_in    (1'b0),
        .rd_data             (2'd0),
        .rd_almost_empty     (1'b1),
        .vsync_in            (1'b0),
        .aperture_start_pixel(16'(left)),
        .aperture_end_pixel  (16'(right)),
        .aperture_start_line (16'(top)),
        .aperture_end_line   (16'(bottom)),
        .output_h_size       (16'(width)),
        .output_v_size       (16'(height)),
        .hsf                 (24'd0),
        .vsf                 (24'd0),
        .coeff_select        (SETS != 0 ? select : 4'd0),
        .coeff_valid         (1'b0),
        .coeff_first         (1'b0),
        .coeff_set           (4'd0),
        .coeff_data          (20'd0),
        .*
    );

    always @* assume (width <= LINE_WIDTH);

    // ---- Each output is 0 until its own clock has had two edges after the reset.
    reg [1:0] in_edges = 0, core_edges = 0, out_edges = 0;

    always @(posedge clk) begin
        if (video_in_clk) in_edges <= {in_edges[0], 1'b1};
        if (core_clk) core_edges <= {core_edges[0], 1'b1};
        if (video_out_clk) out_edges <= {out_edges[0], 1'b1};
        if (reset) {in_edges, core_edges, out_edges} <= 0;
    end

    wire rst = reset || !core_edges[1];
    wire [3:0] errors = {error_early_eol, error_early_sof, error_settings, error_coeffs};

    always @* begin
        if (reset || !in_edges[1]) assert ({line_request, overflow, rd_re} == 0);
        if (rst) assert ({settings_taken, coeff_ready, coeff_loaded, coeff_busy, busy, frame_done, errors} == 0);
        if (reset || !out_edges[1]) assert ({video_data_out, video_out_we, chroma_out, output_frame_done} == 0);
    end

    // ---- The core's side.
    (* hierconn *) wire \dut.core.out_valid , \dut.core.out_ready , \dut.core.out_eol ;
    (* hierconn *) wire \dut.core.unbound , \dut.core.busy , \dut.core.frame_done , \dut.core.timed_out ;
    (* hierconn *) wire [15:0] \dut.core.out_width , \dut.core.out_height ;
    (* hierconn *) wire [6:0] \dut.core.errors ;
    (* hierconn *) wire [1:0] \dut.core.out_data ;

    reg [3:0] size = 0;

    always @(posedge core_clk) size <= rst ? 4'd0 : settings_taken ? {height, width} : size;

    always @* begin
        if (!rst) begin
            if (SETS == 0) assert (!\dut.core.unbound );
            assert ({\dut.core.out_height , \dut.core.out_width } == {14'd0, size[3:2], 14'd0, size[1:0]});
            assert ({busy, frame_done} == {\dut.core.busy , \dut.core.frame_done });
            assert ({error_early_eol, error_coeffs} == {\dut.core.errors [0], \dut.core.errors [5]});
            assert (error_early_sof == (\dut.core.errors [2] || \dut.core.timed_out ));
            if (error_settings) assert (\dut.core.errors [4]);
        end
    end

    // ---- The busy sets are the core's, and that of a frame which has not reached the core yet.
    (* hierconn *) wire [7:0] \dut.core.coeff_busy ;
    (* hierconn *) wire \dut.source.settings_waiting ;

    reg [3:0] selected = 0;

    always @(posedge core_clk) selected <= rst ? 4'd0 : settings_taken ? select : selected;

    for (genvar set = 1; set <= 8; set = set + 1) begin : each_set
        wire awaited = set <= SETS && \dut.source.settings_waiting && selected == set;

        always @* if (!rst) assert (coeff_busy[set-1] == (awaited || \dut.core.coeff_busy [set-1]));
    end

    // ---- The way out.
    (* hierconn *) wire \dut.sink.in_valid , \dut.sink.in_ready , \dut.sink.in_eol , \dut.sink.in_frame_done ;
    (* hierconn *) wire \dut.sink.almost_full , \dut.sink.we , \dut.sink.chroma , \dut.sink.frame_done ;
    (* hierconn *) wire [1:0] \dut.sink.in_data , \dut.sink.data ;

    always @* begin
        assert ({\dut.sink.in_valid , \dut.sink.in_ready } == {\dut.core.out_valid , \dut.core.out_ready });
        assert ({\dut.sink.in_eol , \dut.sink.in_data } == {\dut.core.out_eol , \dut.core.out_data });
        assert ({\dut.sink.in_frame_done , \dut.sink.almost_full } == {frame_done, video_out_almost_full});
        assert ({video_out_we, video_data_out} == {\dut.sink.we , \dut.sink.data });
        assert ({chroma_out, output_frame_done} == {\dut.sink.chroma , \dut.sink.frame_done });
        cover (frame_done && size != 0 && output_frame_done && overflow);
    end
endmodule

`default_nettype wire
