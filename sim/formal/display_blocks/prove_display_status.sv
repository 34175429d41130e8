// vidscale_display_status against the datasheet's table of codes, with any inputs. As
// prove_source_rate shows, there is no source in the clock after reset.
`default_nettype none

module prove_display_status (
    input wire clk,
    input wire locks,
    input wire no_source,
    input wire too_large,
    input wire too_fast,
    input wire too_slow,
    input wire ragged,
    input wire wavers,
    input wire changed,
    input wire overflowed,
    input wire starved,
    input wire flushing,
    input wire frame_starts
);
    localparam [3:0] LOCKED = 0, LOCKING = 1, NO_SOURCE = 2, UNSTEADY = 3, TOO_LARGE = 4;
    localparam [3:0] TOO_FAST = 5, TOO_SLOW = 6, OVERFLOW = 7, STARVED = 8;

    wire rst;
    wire [3:0] status;

    any_reset reset (.*);
    vidscale_display_status dut (.*);

    // A reason is kept until the next one, or until the module locks or the source is of no use.
    reg [1:0] starts_in_flush = 0;  // up to 3
    reg [3:0] reason = LOCKING;
    reg wavered_before = 1'b0;  // as the last frame ended, and the rate has been usable since
    wire core_is_stopped = frame_starts && starts_in_flush != 0;
    wire bad_rate = no_source || too_fast || too_slow;
    wire forgets = locks || too_large || bad_rate;
    wire unsteady = ragged || (wavers && wavered_before);

    always @(posedge clk) begin
        if (frame_starts && starts_in_flush != 3) starts_in_flush <= starts_in_flush + 1'b1;
        if (rst || !flushing) starts_in_flush <= 0;
        wavered_before <= !bad_rate && (frame_starts ? wavers : wavered_before);
        casez ({rst, changed, overflowed, starved || core_is_stopped, forgets})
            5'b1????: reason <= LOCKING;
            5'b01???: reason <= UNSTEADY;
            5'b001??: reason <= OVERFLOW;
            5'b0001?: reason <= STARVED;
            5'b00001: reason <= LOCKING;
            default:  ;
        endcase
    end

    reg [3:0] code = 0;
    reg [STARVED:LOCKED] codes_seen = 0;
    reg was_reset = 1'b0, awake = 1'b0;

    always @(posedge clk) begin
        casez ({rst, locks, no_source, too_large, too_fast, too_slow, unsteady})
            7'b1??????: code <= NO_SOURCE;
            7'b01?????: code <= LOCKED;
            7'b001????: code <= NO_SOURCE;
            7'b0001???: code <= TOO_LARGE;
            7'b00001??: code <= TOO_FAST;
            7'b000001?: code <= TOO_SLOW;
            7'b0000001: code <= UNSTEADY;
            default:    code <= reason;
        endcase
        if (awake) codes_seen <= codes_seen | 9'd1 << status;
        {awake, was_reset} <= {1'b1, rst};
    end

    always @* begin
        if (was_reset) assume (no_source);
        if (awake) assert (status == code);
        cover (&codes_seen && core_is_stopped && wavers && wavered_before);
    end
endmodule

`default_nettype wire
