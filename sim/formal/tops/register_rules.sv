// The registers as docs/registers.md describes them, written from its map and not from the RTL's
// constants. It follows the accesses on a bus, and says what the core must be given and what each
// read must return. Whether a coefficient set is whole is taken from the design.
`default_nettype none

module register_rules #(
    parameter STAGES  = 0,  // 1: a build with every optional register; 0: one with none, and no tiles
    parameter TIMEOUT = 0
) (
    input  wire             clk,
    input  wire             rst,
    // The accesses that are taken in this clock. The addresses count bytes.
    input  wire             writes,
    input  wire [     11:0] write_address,
    input  wire [     31:0] write_data,
    input  wire [      3:0] write_bytes,
    input  wire [     11:0] read_address,
    output reg  [     31:0] read_data,     // what such a read returns
    output wire             read_known,    // it is not one of those that are left to simulation
    input  wire             irq,
    // The core's side.
    input  wire [17*32-1:0] settings,
    input  wire             abort_frame,
    input  wire             frame_starts,
    input  wire             busy,
    input  wire             frame_done,
    input  wire [      6:0] errors,
    input  wire             timed_out,
    input  wire [      7:0] whole_sets,
    input  wire             load_refused,
    output reg              running = 1'b0
);
    localparam ID = 'h000, COMMAND = 'h040, STATUS = 'h044, EVENTS = 'h048, IRQ_ENABLE = 'h04c;
    localparam FRAMES = 'h050, MODE = 'h080, WHOLE_IN_SIZE = 'h094, WHOLE_OUT_SIZE = 'h098;
    localparam TILE_IN = 'h09c, TILE_OUT = 'h0a0, TIMEOUT_CLOCKS = 'h0a4, COLOUR = 'h0a8;
    localparam BACKGROUND_Y = 'h0b4, BACKGROUND_C = 'h0b8, WHOLE_FRACTION = 'h0c0, COEFF_STATUS = 'h108;
    localparam [31:0] EVENT_BITS = 'h3ff03;

    // The bits that a setting has. The build with STAGES gives YCbCr of 8 bits, and the other grey of 2.
    function [31:0] bits_of(input integer offset);
        case (offset)
            MODE:           bits_of = STAGES ? 'hf03 : 'hf01;
            TIMEOUT_CLOCKS: bits_of = ~0;
            COLOUR:         bits_of = STAGES ? 'h7 : 0;
            BACKGROUND_Y:   bits_of = STAGES ? 'hff : 0;
            BACKGROUND_C:   bits_of = STAGES ? 'hff00ff : 0;
            WHOLE_FRACTION: bits_of = STAGES ? 'hffff : 0;
            default:        bits_of = STAGES || offset < WHOLE_IN_SIZE ? ~0 : 0;
        endcase
    endfunction

    // The matrix is BT.601, and the background is black in limited range.
    function [31:0] reset_of(input integer offset);
        case (offset)
            TIMEOUT_CLOCKS: reset_of = TIMEOUT;
            COLOUR:         reset_of = 1;
            BACKGROUND_Y:   reset_of = STAGES ? 16 : 0;
            BACKGROUND_C:   reset_of = STAGES ? 'h800080 : 'h20002;
            default:        reset_of = 0;
        endcase
    endfunction

    wire [31:0] enabled = {{8{write_bytes[3]}}, {8{write_bytes[2]}}, {8{write_bytes[1]}}, {8{write_bytes[0]}}};
    wire [31:0] command = writes && write_address == COMMAND ? write_data & enabled : 0;
    wire [31:0] cleared = writes && write_address == EVENTS ? write_data & enabled : 0;

    function [31:0] written(input [31:0] old, input integer offset);
        written = writes && write_address == offset ? old & ~enabled | write_data & enabled : old;
    endfunction

    // ---- A commit is whole. Every setting keeps its value until one, and then all take their shadows'.
    wire [31:0] shadows[0:16];
    wire [16:0] places_tile;
    wire [3:0] named_set = shadows[0][11:8];
    wire set_whole = {whole_sets, 1'b1} >> named_set & 1'b1;
    wire commits = command[0] && set_whole, refused = command[0] && !set_whole;
    reg asks_for_tile = 1'b0;  // without tiles, the core is then given a whole_out_width of 1

    for (genvar i = 0; i < 17; i = i + 1) begin : setting
        localparam OFFSET = MODE + 4 * i;
        localparam [31:0] BITS = bits_of(OFFSET), RESET = reset_of(OFFSET);
        reg [31:0] last_written = 0, committed = 0;

        assign shadows[i] = last_written & BITS;
        assign places_tile[i] = OFFSET >= WHOLE_OUT_SIZE && OFFSET <= TILE_OUT && last_written != 0;

        always @(posedge clk) begin
            last_written <= rst ? RESET : written(last_written, OFFSET);
            if (commits) committed <= last_written;
            if (rst) committed <= RESET;
        end

        wire [31:0] due = committed & BITS | RESET & ~BITS | (OFFSET == WHOLE_OUT_SIZE && asks_for_tile);

        always @* if (!rst) assert (settings[32*i+:32] == due);
    end

    // ---- Status and events. An event stays until it is cleared, and one that comes then is kept.
    reg pending = 1'b0, aborts = 1'b0, irq_due = 1'b0;
    reg [31:0] events = 0, irq_enable = 0, frames = 0;
    wire [31:0] happened = {timed_out, load_refused, refused, errors, 6'd0, pending && frame_starts, frame_done};

    always @(posedge clk) begin
        if (commits) asks_for_tile <= !STAGES && places_tile != 0;
        running    <= running || commits;
        pending    <= commits || (pending && !frame_starts);
        aborts     <= command[1];
        events     <= events & ~cleared | happened;
        irq_enable <= written(irq_enable, IRQ_ENABLE) & EVENT_BITS;
        irq_due    <= (events & irq_enable) != 0;
        frames     <= frames + frame_done;
        if (rst) {asks_for_tile, running, pending, aborts, events, irq_enable, irq_due, frames} <= 0;
    end

    // ---- Reading. Between ID and COMMAND lie the registers that describe the build.
    wire reads_setting = read_address >= MODE && read_address <= WHOLE_FRACTION;

    assign read_known = read_address != COEFF_STATUS && (read_address == ID || read_address >= COMMAND);

    always @* begin
        case (read_address)
            ID:         read_data = "VSCL";
            STATUS:     read_data = {busy, pending, running};
            EVENTS:     read_data = events;
            IRQ_ENABLE: read_data = irq_enable;
            FRAMES:     read_data = frames;
            default:    read_data = reads_setting ? shadows[read_address[6:2]] : 0;
        endcase
    end

    always @* begin
        if (!rst) begin
            assert (irq == irq_due);
            assert (abort_frame == aborts);
            cover (commits && named_set != 0);
            cover (refused && running && irq);
            cover (commits && frame_starts && shadows[1] != settings[32+:32]);
            cover ((cleared & events & happened) != 0);
        end
    end
endmodule

`default_nettype wire
