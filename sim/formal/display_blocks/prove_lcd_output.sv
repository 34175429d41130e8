// vidscale_lcd_output, with any raster and any pixels. prove_fifo has the FIFO's own properties, so
// here its RAM gives anything, and what is stated is how the pins and the FIFO's ports are driven.
`default_nettype none

module prove_lcd_output (
    input wire        clk,
    input wire        frame_rst,
    input wire        in_valid,
    input wire [15:0] in_pixel,
    input wire        dclk,
    input wire        hsync,
    input wire        vsync,
    input wire        de
);
    localparam [18:0] IDLE = {2'b11, 1'b0, 16'd0};

    wire rst, lcd_hsync_n, lcd_vsync_n, lcd_de;
    wire [15:0] lcd_pixel;

    any_reset reset (.*);
    vidscale_lcd_output dut (.*);

    (* hierconn *) wire \dut.fifo.rst , \dut.fifo.in_valid , \dut.fifo.out_valid , \dut.fifo.out_ready ;
    (* hierconn *) wire [15:0] \dut.fifo.in_data , \dut.fifo.out_data ;

    wire [18:0] pins = {lcd_hsync_n, lcd_vsync_n, lcd_de, lcd_pixel};
    reg [18:0] old_pins;
    reg [15:0] oldest;
    reg [2:0] old_raster;
    reg stepped, took_pixel, was_reset, awake = 1'b0;

    always @(posedge clk) begin
        {old_pins, old_raster, stepped} <= {pins, hsync, vsync, de, dclk};
        {took_pixel, oldest} <= {\dut.fifo.out_valid && \dut.fifo.out_ready , \dut.fifo.out_data };
        {awake, was_reset} <= {1'b1, rst};
    end

    always @* begin
        assert (\dut.fifo.rst == frame_rst);
        assert (\dut.fifo.in_valid == in_valid && \dut.fifo.in_data == in_pixel);
        assert (\dut.fifo.out_ready == (dclk && de));  // one pixel for each active LCD clock
        if (awake && was_reset) assert (pins == IDLE);
        if (awake && !was_reset) begin
            if (!stepped) assert (pins == old_pins);
            if (stepped) assert ({!lcd_hsync_n, !lcd_vsync_n, lcd_de} == old_raster);
            if (stepped) assert (lcd_pixel == (took_pixel ? oldest : 0));

            cover (stepped && lcd_de && !took_pixel);
            cover (!stepped && lcd_pixel != 0);
        end
    end
endmodule

`default_nettype wire
