// Checks the register block behind a bridge, with a stand-in for the scaler. test_control.c runs
// one scenario at a time, and writes map.vh from the driver's map: the bench has no other.
module control_bench #(
    parameter AVALON = 0,
    parameter SEED   = 1
);
    `include "map.vh"

    localparam SETS = 3, WORDS = 2 * 3 * 4 + 2 * 2 * 5;

    reg clk = 0, rst = 1, busy = 0, frame_start = 0, frame_done = 0;
    reg [6:0] errors = 0;
    reg [7:0] coeff_loaded = 0, coeff_busy = 0;
    wire wr_en, rd_en, irq, running, bypass, coeff_valid, coeff_first;
    wire [9:0] wr_word, rd_word;
    wire [3:0] wr_bytes, coeff_select, coeff_set;
    wire [19:0] coeff_data;
    wire [31:0] wr_data, rd_data, in_size, out_size, crop_origin, crop_size;
    wire [31:0] whole_in_size, whole_out_size, tile_in, tile_out;
    wire coeff_ready = !(coeff_first && coeff_set != 0 && coeff_busy[coeff_set-1]);

    always #1 clk = !clk;

    control_host #(AVALON, SEED) cpu (.*);

    vidscale_registers #(
        .FORMAT("yuv420"), .SITING("bt2020"), .DATA_WIDTH(10), .LINE_WIDTH(777), .PPC(4), .ENGINES(2),
        .TAPS(3), .PHASES(4), .V_TAPS(2), .V_PHASES(5), .V_COEFFS("down.hex"), .COEFF_SETS(SETS)
    ) registers (.*);

    // The scaler's sets, as slow as it may be. Weight n of set s must be 1000 * s - n.
    integer into, stored = 0, passed = 0;
    always @(posedge clk) begin
        if (coeff_valid && coeff_ready) begin
            if (coeff_first) {into, stored} = {28'd0, coeff_set, 32'd0};
            if (coeff_data !== 20'(1000 * into - stored)) $fatal(1, "a weight is out of place");
            if (into == coeff_select || coeff_busy[into-1]) $fatal(1, "a set in use was written");
            {stored, passed} = {stored + 32'd1, passed + 32'd1};
            if (coeff_first) coeff_loaded[into-1] <= 1'b0;
            if (stored == WORDS) coeff_loaded[into-1] <= #5 1'b1;
        end
    end

    `define EXPECT(condition) if ((condition) !== 1'b1) $fatal(1, `"not so: condition`")

    task pulse(input start, input done, input [6:0] flags);
        {frame_start, frame_done, errors} <= {start, done, flags};
        @(posedge clk) {frame_start, frame_done, errors} <= 0;
    endtask

    task take_events(input [31:0] events);
        cpu.check(EVENTS, events);
        cpu.write(EVENTS, events);
    endtask

    function [31:0] after_reset(input [11:0] offset);
        case (offset)
            ID: after_reset = IDENTITY;
            VERSION: after_reset = MAP_MAJOR << VERSION_MAJOR | MAP_MINOR << VERSION_MINOR;
            BUILD_VIDEO:
            after_reset = BUILD_YUV420_BT2020 << BUILD_VIDEO_FORMAT | 10 << BUILD_VIDEO_DATA_WIDTH |
                4 << BUILD_VIDEO_PPC | 2 << BUILD_VIDEO_ENGINES;
            BUILD_FILTER: after_reset = 1 << BUILD_FILTER_ANTIALIAS | SETS << BUILD_FILTER_COEFF_SETS;
            BUILD_X: after_reset = 3 << BUILD_X_TAPS | 4 << BUILD_X_PHASES | 1 << BUILD_X_WIDENS;
            BUILD_Y: after_reset = 2 << BUILD_Y_TAPS | 5 << BUILD_Y_PHASES;
            BUILD_LINE: after_reset = 777 << BUILD_LINE_WIDTH;
            default: after_reset = 0;
        endcase
    endfunction

    reg [31:0] image[0:MAP_BYTES/4-1];

    task scribble(input [11:0] offset, input [31:0] value, input [3:0] bytes);
        reg [31:0] changed;
        changed = writable(offset) & {{8{bytes[3]}}, {8{bytes[2]}}, {8{bytes[1]}}, {8{bytes[0]}}};
        if (offset != COMMAND && offset != COEFF_LOAD && offset != COEFF_DATA) begin
            cpu.write_bytes(offset, value, bytes);
            image[offset/4] = image[offset/4] & ~changed | value & changed;
        end
    endtask

    task whole_map;
        for (int at = 0; at < MAP_BYTES; at += 4) cpu.check(at, image[at/4]);
        for (int at = 0; at < MAP_BYTES; at += 4) scribble(at, ~0, 4'hf);
        for (int at = 0; at < MAP_BYTES; at += 4) cpu.check(at, image[at/4]);
        for (int n = 0; n < 1000; n++) begin
            scribble($random(cpu.seed) & 'hfc, $random(cpu.seed), $random(cpu.seed));
            cpu.check(4 * n % 256, image[n%64]);
        end
        // On AXI, reads and writes at once.
        if (!AVALON) fork
            repeat (200) cpu.check(ID, IDENTITY);
            repeat (200) scribble(IN_SIZE, $random(cpu.seed), $random(cpu.seed));
        join
        cpu.check(IN_SIZE, image[IN_SIZE/4]);
        `EXPECT(!running && in_size == 0);
    endtask

    wire [260:0] settings = {bypass, coeff_select, in_size, out_size, crop_origin, crop_size,
                             whole_in_size, whole_out_size, tile_in, tile_out};
    reg [260:0] committed = 0;

    task commits;
        cpu.write_bytes(COMMAND, ~0, 4'b1110);
        cpu.check(STATUS, 0);
        repeat (20) begin
            for (int at = IN_SIZE; at <= TILE_OUT; at += 4) scribble(at, $random(cpu.seed), 4'hf);
            scribble(MODE, $random(cpu.seed) & 1 << MODE_BYPASS, 4'hf);
            cpu.write(COMMAND, 1 << COMMAND_COMMIT);
            `EXPECT(settings == committed);
            committed = {image[MODE/4][MODE_BYPASS], 4'd0, image[IN_SIZE/4], image[OUT_SIZE/4],
                         image[CROP_ORIGIN/4], image[CROP_SIZE/4], image[WHOLE_IN_SIZE/4],
                         image[WHOLE_OUT_SIZE/4], image[TILE_IN/4], image[TILE_OUT/4]};
            @(posedge clk) `EXPECT(settings == committed && running);
            cpu.check(STATUS, 1 << STATUS_RUNNING | 1 << STATUS_PENDING);
            take_events(0);
            pulse(1, 0, 0);
            take_events(1 << EVENTS_COMMIT_TAKEN);
            pulse(1, 0, 0);
            cpu.check(STATUS, 1 << STATUS_RUNNING);
        end
        // A frame that starts at the edge of a commit has not taken it.
        {frame_start, busy} <= 2'b11;
        cpu.write(COMMAND, 1 << COMMAND_COMMIT);
        frame_start <= 0;
        cpu.check(STATUS, 1 << STATUS_RUNNING | 1 << STATUS_PENDING | 1 << STATUS_BUSY);
        take_events(0);
    endtask

    task raise(input done, input [6:0] flags, input [31:0] events);
        cpu.write(IRQ_ENABLE, ~events);
        pulse(0, done, flags);
        cpu.write(EVENTS, ~events);
        cpu.write_bytes(EVENTS, ~0, 4'b1100);
        cpu.check(EVENTS, events);
        `EXPECT(!irq);
        cpu.write(IRQ_ENABLE, events);
        repeat (2) @(posedge clk);
        `EXPECT(irq);
        take_events(events);
        repeat (2) @(posedge clk);
        `EXPECT(!irq);
    endtask

    task interrupts;
        repeat (3) raise(1, 0, 1 << EVENTS_FRAME_DONE);
        raise(0, 1, 1 << EVENTS_EARLY_EOL);
        raise(0, 2, 1 << EVENTS_LATE_EOL);
        raise(0, 4, 1 << EVENTS_EARLY_SOF);
        raise(0, 8, 1 << EVENTS_LATE_SOF);
        raise(0, 16, 1 << EVENTS_BAD_SETTINGS);
        raise(0, 32, 1 << EVENTS_BAD_COEFFS);
        raise(0, 64, 1 << EVENTS_NO_OVERSCAN);
        cpu.check(FRAMES, 3);
        // An event in the clock that clears it is not lost.
        errors <= 1;
        cpu.write(EVENTS, ~0);
        errors <= 0;
        take_events(1 << EVENTS_EARLY_EOL);
    endtask

    task load(input [3:0] set, input integer from, input integer to);
        if (from == 0) cpu.write(COEFF_LOAD, set << COEFF_LOAD_SET);
        for (int n = from; n < to; n++) cpu.write(COEFF_DATA, 1000 * set - n);
    endtask

    task choose(input [3:0] set, input refused);
        reg [3:0] earlier;
        repeat (3) @(posedge clk);
        earlier = coeff_select;
        cpu.write(MODE, set << MODE_COEFF_SET);
        cpu.write(COMMAND, 1 << COMMAND_COMMIT);
        take_events(refused << EVENTS_COMMIT_REFUSED);
        `EXPECT(coeff_select == (refused ? earlier : set));
    endtask

    task load_refused(input [3:0] set, input integer from, input integer to);
        integer earlier;
        @(posedge clk) earlier = passed;
        load(set, from, to);
        take_events(1 << EVENTS_LOAD_REFUSED);
        `EXPECT(passed == earlier);
    endtask

    task sets;
        choose(1, 1);
        `EXPECT(!running);
        load_refused(1, 1, 2);
        load_refused(0, 0, 2);
        for (int set = SETS + 1; set < 16; set++) begin
            load_refused(set, 0, 2);
            choose(set, 1);
        end
        load(1, 0, WORDS - 1);
        choose(1, 1);
        load(1, WORDS - 1, WORDS);
        load_refused(1, WORDS, WORDS + 1);
        choose(1, 0);
        // A refused start ends the load before it, so that its weights go nowhere.
        load(2, 0, 5);
        load_refused(1, 0, WORDS);
        load(2, 0, WORDS);
        coeff_busy <= 8'b001;
        choose(2, 0);
        cpu.check(COEFF_STATUS, 3 << COEFF_STATUS_LOADED | 3 << COEFF_STATUS_LOCKED |
                  2 << COEFF_STATUS_COMMITTED);
        load_refused(1, 0, WORDS);
        coeff_busy <= 0;
        // A set stops being whole with the start, before its first weight.
        load(1, 0, 0);
        choose(1, 1);
        load(3, 0, 4);
        cpu.write_bytes(COEFF_DATA, 3000 - 4, 4'b0011);
        load_refused(3, 4, WORDS);
        choose(3, 1);
        load(3, 0, WORDS);
        choose(3, 0);
        choose(0, 0);
        cpu.check(COEFF_STATUS, 6 << COEFF_STATUS_LOADED);
    endtask

    initial begin
        for (int at = 0; at < MAP_BYTES; at += 4) image[at/4] = after_reset(at);
        cpu.hurried = $test$plusargs("hurried");
        repeat (2) @(posedge clk);
        rst <= 0;
        if ($test$plusargs("whole_map")) whole_map;
        else if ($test$plusargs("commits")) commits;
        else if ($test$plusargs("interrupts")) interrupts;
        else if ($test$plusargs("sets")) sets;
        else $fatal(1, "no scenario was named");
        cpu.drain;
        $display("passed");
        $finish;
    end

    initial #200000 $fatal(1, "the bus hangs");
endmodule
