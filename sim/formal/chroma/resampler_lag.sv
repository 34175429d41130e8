// How far the scaler of one axis and one plane may lag. An output is due once the last input that its
// window reaches has been taken, by the positions of docs/arithmetic.md. The scaler is `settled` if:
//
// - it offers the next output if that is due, and
// - it is ready for the next input unless so many outputs are due that its FIFO is full.
//
// prove_lag shows that a real one settles when it is left alone, and prove_planes builds on that.
`default_nettype none

module resampler_lag #(
    parameter DOWN        = 0,
    parameter ALTERNATE   = 0,  // a place is two beats: Cb and Cr
    parameter COSITED_IN  = 0,
    parameter COSITED_OUT = 0,
    parameter TAPS        = 4,
    parameter ANTIALIAS   = 0,
    parameter BITS        = `SIZE_BITS
) (
    input  wire [BITS-1:0] inputs, outputs,  // places along the axis
    input  wire [BITS-1:0] out_width,        // in beats
    input  wire [BITS-1:0] spare,            // words of the FIFO that are counted on across; down it is one
    input  wire [BITS-1:0] in_column, in_row, out_column, out_row,
    input  wire            in_over, out_over, in_ready, out_valid,
    output wire            settled
);
    // Positions count quarters of a place. A sample lies 2 into its cell, or 1 if it is co-sited.
    // With 64 phases and sizes below 32, rounding to a phase never moves a window, and is left out.
    localparam [1:0] SITE_IN = COSITED_IN ? 1 : 2, SITE_OUT = COSITED_OUT ? 1 : 2;
    localparam [BITS+2:0] REACH = 2 * TAPS, HALF = 2, NONE = 0;

    wire scatters = ANTIALIAS && inputs > outputs;
    wire [1:0] due;  // the next output is, and so is the one that fills the FIFO

    for (genvar n = 0; n < 2; n = n + 1) begin : output_beat
        wire [BITS:0] column = DOWN || n == 0 ? out_column : out_column + spare - 1'b1;
        wire [BITS:0] place = DOWN ? out_row : column >> ALTERNATE;

        // The inputs that have been taken of its own column, or of its own channel.
        wire [BITS:0] taken =
            DOWN ? in_row + (in_column > column) : (in_column + (ALTERNATE && !column[0])) >> ALTERNATE;
        wire [BITS+2:0] next_input = {taken, SITE_IN}, centre = {place, SITE_OUT};

        // Gathering, the next input lies more than half the taps past the output, counted in inputs.
        // Scattering, the edge of the last one taken has come that far, counted in outputs.
        wire [BITS+2:0] back = scatters ? HALF : REACH;
        wire [BITS+2:0] from = next_input - back, to = centre + (scatters ? REACH : NONE);
        wire [2*BITS+2:0] come = from * outputs, needed = to * inputs;
        wire reached = next_input > back && (come > needed || (scatters && come == needed));
        wire in_run = DOWN || (in_row == out_row && column < out_width);
        wire run_taken = DOWN ? in_over : in_row > out_row;

        assign due[n] = !out_over && (run_taken || (in_run && taken != 0 && reached));
    end

    assign settled = (out_valid || !due[0]) && (in_ready || in_over || due[!DOWN]);
endmodule

`default_nettype wire
