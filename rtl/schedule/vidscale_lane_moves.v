// Fits the moves of vidscale_lane_steps to a line: it takes exactly the line's inputs and emits
// its outputs, made up to full beats, and adds moves where the positions run out first.
// Latency 1, LANES moves per clock. The sizes and `unseen` are read in the last 2 clocks of reset.
`default_nettype none

module vidscale_lane_moves #(
    parameter LANES     = 4,
    parameter WIDTH = 18,  // bits of a line's inputs, and of its closings; above log2(LANES) + 2
    parameter ROW_WIDTH = 4
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire [               15:0] size_in,
    input  wire [               15:0] size_out,
    input  wire                       shrink,
    input  wire [          WIDTH-1:0] unseen,
    input  wire                       step_valid,
    output wire                       step_ready,
    input  wire [          LANES-1:0] step_advance,
    input  wire [          LANES-1:0] step_emit,
    input  wire [LANES*ROW_WIDTH-1:0] step_rows,
    input  wire                       step_last,
    output reg                        valid,
    input  wire                       done,
    output reg                        first,
    output reg  [          LANES-1:0] shift,
    output reg  [          LANES-1:0] take,
    output reg  [          LANES-1:0] emit,
    output reg                        emit_beat,     // an output beat is completed
    output reg                        emit_last,     // and it is the line's last
    output reg  [LANES*ROW_WIDTH-1:0] rows,
    output reg                        repeats        // an output uses a copy of the last input
);
    localparam LOG = $clog2(LANES);
    localparam COUNT = LOG + 2;

    // What is left, as far as one clock's moves can tell.
    function [COUNT-1:0] near(input [WIDTH-1:0] left);
        near = left[WIDTH-1:COUNT] != 0 ? {COUNT{1'b1}} : left[COUNT-1:0];
    endfunction

    function [WIDTH-1:0] less(input [WIDTH-1:0] left, input [COUNT-1:0] used);
        less = near(left) <= used ? {WIDTH{1'b0}} : left - {{(WIDTH - COUNT) {1'b0}}, used};
    endfunction

    wire [31:0] wide_in = {16'd0, size_in}, wide_out = {16'd0, size_out};
    reg [WIDTH-1:0] inputs;
    reg [WIDTH-1:0] hidden, closings;  // the closings include the hidden ones and the padding
    reg [LOG-1:0] padding;
    reg [WIDTH-1:0] inputs_left, hidden_left, closings_left;
    reg restart, line_start, adding, closed, repeated;

    wire free = done || !valid;
    wire go = free && (adding || step_valid);
    wire [LANES-1:0] advance = step_advance | {LANES{adding}};
    wire [LANES-1:0] closes = step_emit | {LANES{adding}};
    wire [(LANES+1)*COUNT-1:0] advanced, closing;

    assign step_ready = free && !adding;

    vidscale_prefix_count #(
        .BITS (LANES),
        .WIDTH(COUNT)
    ) advances (
        .mask  (advance),
        .counts(advanced)
    );
    vidscale_prefix_count #(
        .BITS (LANES),
        .WIDTH(COUNT)
    ) closures (
        .mask  (closes),
        .counts(closing)
    );

    wire [COUNT-1:0] all_advanced = advanced[LANES*COUNT+:COUNT];
    wire [COUNT-1:0] all_closed = closing[LANES*COUNT+:COUNT];
    wire outputs_end = near(closings_left) <= all_closed;
    wire ends = (adding || step_last) && outputs_end && near(inputs_left) <= all_advanced;
    wire [LANES-1:0] takes, emits, completes, copied, shows_copy;

    genvar s;
    generate
        for (s = 0; s < LANES; s = s + 1) begin : slot
            wire [COUNT-1:0] earlier = closing[s*COUNT+:COUNT];
            wire [COUNT-1:0] with_padding = earlier + {2'b00, padding};

            assign takes[s] = advance[s] && advanced[s*COUNT+:COUNT] < near(inputs_left);
            assign emits[s] = closes[s] && earlier >= near(
                hidden_left
            ) && earlier < near(
                closings_left
            );
            assign completes[s] = emits[s] && closings_left[LOG-1:0] == earlier[LOG-1:0] + 1'b1;
            assign copied[s] = advance[s] && !takes[s];
            assign shows_copy[s] = emits[s] && with_padding < near(
                closings_left
            ) && (repeated || copied[s:0] != 0);
        end
    endgenerate

    always @(posedge clk) begin
        restart <= rst;
        if (free) valid <= go;
        if (go) begin
            first <= line_start;
            {closed, shift} <= shrink ? {closes, closed} : {closed, advance};
            take <= takes;
            emit <= emits;
            emit_beat <= completes != 0;
            emit_last <= outputs_end;
            rows <= step_rows;
            repeats <= shows_copy != 0;

            line_start <= 1'b0;
            adding <= adding || step_last;
            repeated <= repeated || copied != 0;
            inputs_left <= less(inputs_left, all_advanced);
            hidden_left <= less(hidden_left, all_closed);
            closings_left <= less(closings_left, all_closed);
        end
        if (rst || restart || (go && ends)) begin
            line_start    <= 1'b1;
            adding        <= 1'b0;
            repeated      <= 1'b0;
            inputs_left   <= inputs;
            hidden_left   <= hidden;
            closings_left <= closings;
        end
        if (rst) begin
            inputs   <= wide_in[WIDTH-1:0];
            hidden <= shrink ? unseen : {WIDTH{1'b0}};
            padding  <= -size_out[LOG-1:0];
            closings <= hidden + wide_out[WIDTH-1:0] + {{(WIDTH - LOG) {1'b0}}, padding};
            valid    <= 1'b0;
        end
    end

    wire unused = &{1'b0, wide_in, wide_out};
endmodule

`default_nettype wire
