// vidscale_loader gives the nth weight of a set the place that "Loading a set" in
// docs/vidscale_axis.md gives it. A set is loaded from 2 clocks after its last weight until it is
// begun again.
`default_nettype none

module prove_loader #(
    parameter SETS     = 2,
    parameter TAPS     = 2,
    parameter V_TAPS   = 3,
    parameter PHASES   = 3,
    parameter V_PHASES = 2
) (
    input wire        clk,
    input wire        valid,
    input wire        first,
    input wire [ 3:0] set,
    input wire [17:0] weight,
    input wire [ 7:0] busy
);
    localparam ACROSS = 2 * TAPS * PHASES, WORDS = ACROSS + 2 * V_TAPS * V_PHASES;
    localparam BITS = $clog2(WORDS);

    wire rst, ready, load_valid, load_down, load_chroma;
    wire [7:0] loaded, load_phase;
    wire [2:0] load_set;
    wire [3:0] load_tap;
    wire [17:0] load_sum;

    any_reset reset (.*);
    vidscale_loader #(
        .SETS    (SETS),
        .TAPS    (TAPS),
        .V_TAPS  (V_TAPS),
        .PHASES  (PHASES),
        .V_PHASES(V_PHASES)
    ) dut (.*);

    reg loading = 1'b0;
    reg [2:0] target = 0;
    reg [BITS-1:0] n = 0;  // of the weight taken last
    reg [7:0] whole = 0;
    reg [17:0] last_weight = 0, running_sum = 0;

    wire built = set >= 1 && set <= SETS;
    wire begins = valid && ready && first, goes_on = valid && !first && loading && n != WORDS - 1;

    // Bank, phase and tap.
    function [13:0] place_of(input integer index);
        integer taps, phases, in_axis;
        begin
            taps = index < ACROSS ? TAPS : V_TAPS;
            phases = index < ACROSS ? PHASES : V_PHASES;
            in_axis = index < ACROSS ? index : index - ACROSS;
            place_of[13:12] = {index >= ACROSS, in_axis >= taps * phases};
            place_of[11:4] = in_axis / taps % phases;
            place_of[3:0] = in_axis % taps;
        end
    endfunction

    wire [13:0] place = {load_down, load_chroma, load_phase, load_tap};

    genvar i;
    for (i = 0; i < WORDS; i = i + 1) begin : word
        localparam [13:0] PLACE = place_of(i);

        always @* if (loading && n == i) assert (place == PLACE);
    end

    always @(posedge clk) begin
        if (begins || goes_on) {last_weight, running_sum} <= {weight, load_sum + weight};
        if (goes_on) n <= n + 1'b1;
        if (loading && n == WORDS - 1) begin
            loading <= 1'b0;
            whole[target] <= 1'b1;
        end
        if (begins) {loading, target, n} <= {built, 3'(set - 1), {BITS{1'b0}}};
        if (begins && built) whole[3'(set-1)] <= 1'b0;
        if (rst) loading <= 1'b0;
        if (rst) whole <= 0;

        if (!rst) begin
            assert (ready == !(first && built && busy[3'(set-1)]));
            assert (loaded == whole);
            assert (load_valid == $past(!rst && (goes_on || (begins && built))));
            if (loading) assert (load_set == target);
            if (loading) assert (load_sum == (load_tap == 0 ? last_weight : running_sum));
            cover (loaded[SETS-1] && valid && !first);
            cover (valid && !ready);
        end
    end
endmodule

`default_nettype wire
