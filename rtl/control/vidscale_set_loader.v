// Passes a CPU's weights to the scaler's coefficient sets, and knows which sets are complete.
// It never waits: what it cannot do it refuses, and that abandons the load in progress.
// Reset leaves no set complete.
`default_nettype none

module vidscale_set_loader #(
    parameter SETS  = 2,    // 0 to 8
    parameter WORDS = 1536  // in a set
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       start,
    input  wire [3:0] start_set,
    input  wire       word,           // never together with `start`
    input  wire       word_complete,  // all of its bytes were written
    input  wire [3:0] committed_set,
    input  wire [3:0] wanted_set,
    output wire       wanted_usable,
    output wire [7:0] complete,       // bit n - 1 is for set n, here and below
    output wire [7:0] locked,
    output wire       refused,
    output wire       coeff_valid,
    input  wire       coeff_ready,
    output reg        coeff_first,
    output reg  [3:0] coeff_set,
    input  wire [7:0] coeff_loaded,
    input  wire [7:0] coeff_busy
);
    localparam [7:0] BUILT = ~(8'hff << SETS);
    localparam BITS = $clog2(WORDS);
    localparam integer LAST = WORDS - 1;

    // Set 0, and one that is not built, have no bit.
    function [7:0] bit_of(input [3:0] number);
        integer n;
        for (n = 0; n < 8; n = n + 1) bit_of[n] = BUILT[n] && {28'd0, number} == n + 1;
    endfunction

    reg loading;
    reg [BITS-1:0] count;
    reg [7:0] filled;  // unlike coeff_loaded, it falls with `start` and not with the first word

    wire may_start = |(bit_of(start_set) & ~locked);
    wire passed = coeff_valid && coeff_ready;
    wire last = count == LAST[BITS-1:0];

    assign complete = filled & coeff_loaded & BUILT;
    assign locked = (bit_of(committed_set) | coeff_busy) & BUILT;
    assign wanted_usable = wanted_set == 0 || |(bit_of(wanted_set) & complete);
    assign coeff_valid = word && word_complete && loading;
    assign refused = (start && !may_start) || (word && !passed);

    always @(posedge clk) begin
        if (word) begin
            loading     <= passed && !last;
            coeff_first <= 1'b0;
            count       <= count + 1'b1;
            if (passed && last) filled <= filled | bit_of(coeff_set);
        end
        if (start) begin
            loading     <= may_start;
            coeff_first <= 1'b1;
            coeff_set   <= start_set;
            count       <= 0;
            if (may_start) filled <= filled & ~bit_of(start_set);
        end
        if (rst) {loading, coeff_first, coeff_set, filled} <= 0;
    end
endmodule

`default_nettype wire
