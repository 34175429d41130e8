// vidscale_admit, clock by clock. A frame that waits with none ahead is refused, or runs, 2 clocks
// later. It starts a clock after the datapath is prepared, or without waiting in bypass.
`default_nettype none

module prove_admit #(
    parameter SETS       = 2,
    parameter MAY_BYPASS = 1
) (
    input wire       clk,
    input wire       arrives,
    input wire       bypass,
    input wire [3:0] select,
    input wire [7:0] loaded_sets,
    input wire       waiting,
    input wire       bad_input,
    input wire       bad_scaling,
    input wire       prepared,
    input wire       finishing,
    input wire       last_leaves
);
    wire rst, pending, next_up, refuse, clearing, start, running, bypassing, use_set, set_missing;
    wire [2:0] set_index;
    wire [7:0] busy_sets;

    any_reset reset (.*);
    vidscale_admit #(
        .SETS      (SETS),
        .MAY_BYPASS(MAY_BYPASS)
    ) dut (.*);

    function [7:0] bit_of(input [3:0] set);
        bit_of = set >= 1 && set <= SETS ? 1 << (set - 1) : 0;
    endfunction

    // The frame at the door, and the one inside. They are the same until it has started.
    reg at_door = 1'b0, wants_bypass = 1'b0, admitted = 1'b0, flowing = 1'b0;
    reg in_bypass = 1'b0, datapath_used = 1'b0;
    reg [3:0] wanted_set = 0, its_set = 0;
    reg [1:0] waited = 0;  // with none ahead

    wire its_turn = waiting && !admitted;
    wire decided = its_turn && waited == 1;
    wire legal = !bad_input && (wants_bypass ? MAY_BYPASS : !bad_scaling);
    wire has_set = (bit_of(wanted_set) & loaded_sets) != 0;
    wire lacks_set = !wants_bypass && wanted_set != 0 && !has_set;
    wire may_start = admitted && !flowing && (in_bypass || prepared);
    wire [7:0] in_use = bit_of(at_door ? wanted_set : 0) | bit_of(admitted ? its_set : 0);

    always @* begin
        if (arrives) assume (!at_door);
        if (waiting) assume (at_door);
        if (finishing || last_leaves) assume (flowing);
    end

    always @(posedge clk) begin
        waited <= its_turn && !rst ? waited + 1'b1 : 0;
        if (arrives) {at_door, wants_bypass, wanted_set} <= {1'b1, bypass, select};
        if (its_turn || finishing) datapath_used <= 1'b0;
        if (decided && legal) begin
            {admitted, in_bypass, datapath_used} <= {1'b1, wants_bypass, !wants_bypass};
            its_set <= has_set ? wanted_set : 0;
        end
        if (start || refuse) at_door <= 1'b0;
        if (start) flowing <= 1'b1;
        if (last_leaves) {admitted, flowing} <= 0;
        if (rst) {at_door, admitted, flowing, in_bypass, datapath_used} <= 0;

        if (!rst) begin
            if ($past(!rst && waiting && !start && !refuse)) assume (waiting);
            assert (pending == at_door && next_up == (at_door && !flowing));
            assert (running == admitted && bypassing == in_bypass && clearing == !datapath_used);
            assert (refuse == $past(!rst && decided && !legal));
            assert (start == (!flowing && $past(!rst && may_start)));
            assert (set_missing == $past(!rst && decided && legal && lacks_set));
            assert (busy_sets == in_use);
            if (admitted) assert (use_set == (its_set != 0));
            if (admitted && use_set) assert (set_index == its_set - 1);
            cover (refuse);
            cover (set_missing);
            cover (last_leaves && at_door && (SETS < 2 || busy_sets == 3));
            cover (start && in_bypass == MAY_BYPASS);
        end
    end
endmodule

`default_nettype wire
