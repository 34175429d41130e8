// vidscale_overscan pulses a clock after a scaled frame first repeats an edge at which its input
// ends early, and at no other time.
`default_nettype none

module prove_overscan (
    input wire clk,
    input wire start,
    input wire running,
    input wire bypassing,
    input wire x_ends_early,
    input wire y_ends_early,
    input wire x_repeated,
    input wire y_repeated
);
    wire rst, missed;

    any_reset reset (.*);
    vidscale_overscan dut (.*);

    reg started = 1'b0, scaled = 1'b0, reported = 1'b0;
    reg [1:0] ends_early = 0;
    wire lacks_pixels = started && scaled && (ends_early & {x_repeated, y_repeated}) != 0;

    always @* if (start) assume (running && !started);

    always @(posedge clk) begin
        if (missed) reported <= 1'b1;
        if (start) begin
            {started, scaled, reported} <= {1'b1, !bypassing, 1'b0};
            ends_early <= {x_ends_early, y_ends_early};
        end
        if (rst || !running) started <= 1'b0;

        if (!rst) begin
            assert (missed == (!reported && $past(!rst && lacks_pixels)));
            cover (missed && ends_early == 1);
            cover (missed && ends_early == 2);
            cover (reported && lacks_pixels);
        end
    end
endmodule

`default_nettype wire
