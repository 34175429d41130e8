// vidscale_set_loader passes exactly WORDS weights to a set that is free, and refuses all else. A
// set is complete only if no refusal came between its start and its last weight.
`default_nettype none

module prove_set_loader #(
    parameter SETS  = 2,
    parameter WORDS = 3
) (
    input wire       clk,
    input wire       start,
    input wire [3:0] start_set,
    input wire       word,
    input wire       word_complete,
    input wire [3:0] committed_set,
    input wire [3:0] wanted_set,
    input wire       coeff_ready,
    input wire [7:0] coeff_loaded,
    input wire [7:0] coeff_busy
);
    wire rst, wanted_usable, refused, coeff_valid, coeff_first;
    wire [7:0] complete, locked;
    wire [3:0] coeff_set;

    any_reset reset (.*);
    vidscale_set_loader #(
        .SETS (SETS),
        .WORDS(WORDS)
    ) dut (.*);

    reg [$clog2(WORDS+1)-1:0] owed = 0;  // weights
    reg [3:0] target = 0;
    reg [15:0] written = 0;  // by the set's number, like the next two
    wire [15:0] is_locked = locked << 1, is_complete = complete << 1;

    wire may_start = start_set >= 1 && start_set <= SETS && !is_locked[start_set];
    wire accepted = coeff_valid && coeff_ready;
    integer set;

    always @* assume (!(start && word));

    always @(posedge clk) begin
        if (refused) owed <= 0;
        if (accepted) owed <= owed - 1'b1;
        if (accepted && owed == 1) written[target] <= 1'b1;
        if (start && may_start) begin
            owed <= WORDS;
            target <= start_set;
            written[start_set] <= 1'b0;
        end
        if (rst) owed <= 0;
        if (rst) written <= 0;

        if (!rst) begin
            for (set = 1; set <= 8; set = set + 1) begin
                if (set > SETS) assert (!is_locked[set]);
                else assert (is_locked[set] == (set == committed_set || coeff_busy[set-1]));
                assert (is_complete[set] == (written[set] && coeff_loaded[set-1]));
            end
            assert (wanted_usable == (wanted_set == 0 || is_complete[wanted_set]));
            assert (coeff_valid == (word && word_complete && owed != 0));
            assert (refused == (start ? !may_start : word && !accepted));
            if (owed != 0) assert (coeff_set == target && coeff_first == (owed == WORDS));
            if ($past(rst)) assert (!coeff_first && coeff_set == 0);
            cover (is_complete[SETS] && is_complete[1]);
            cover (refused && word && owed == 1);
        end
    end
endmodule

`default_nettype wire
