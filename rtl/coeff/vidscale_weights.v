// Looks up one lane's weights: from the built-in kernel, a user's file, or the set that has been
// loaded. Latency 1, or 2 with MAY_SHRINK. No reset. vidscale_resampler derives the parameters.
`default_nettype none

module vidscale_weights #(
    parameter            TAPS            = 4,
    parameter            PHASES          = 16,
    parameter [8*16-1:0] KERNEL          = "lanczos2",
    parameter            COEFFS          = "",
    parameter            KERNEL_FRACTION = 7,
    parameter            REACH           = 4,
    parameter            CENTRE          = 1,
    parameter            MAY_SHRINK      = 0,
    parameter            MAY_GATHER      = 1,
    parameter            FINE_BITS       = 10,
    parameter            ONLY_TABLE      = -1,
    parameter            LEAN            = 0,
    parameter            SETS            = 0,
    parameter            DOWN            = 0,  // the axis, and so which banks of a set it keeps
    parameter            LUMA            = 1,
    parameter            CHROMA          = 0,
    parameter            ROW_WIDTH       = 4,
    parameter            WIDTH           = 9   // 18, with 14 fraction bits, given a file or sets
) (
    input  wire                  clk,
    // From vidscale_loader.
    input  wire                  load_valid,
    input  wire                  load_down,
    input  wire                  load_chroma,
    input  wire [           2:0] load_set,
    input  wire [           7:0] load_phase,
    input  wire [           3:0] load_tap,
    input  wire [          17:0] load_sum,
    // What to look up.
    input  wire                  shrink,
    input  wire                  use_set,
    input  wire [           2:0] set_index,
    input  wire                  chroma,
    input  wire [ ROW_WIDTH-1:0] row,
    output wire [TAPS*WIDTH-1:0] weights
);
    localparam KERNEL_WIDTH = KERNEL_FRACTION + 2;
    localparam PHASE_BITS = $clog2(PHASES);

    wire [TAPS*WIDTH-1:0] fixed, stored;

    genvar s;
    generate
        if (COEFFS != "") begin : own
            vidscale_table_rom #(
                .FILE  (COEFFS),
                .TAPS  (TAPS),
                .PHASES(PHASES),
                .DOWN  (DOWN)
            ) table_rom (
                .clk    (clk),
                .row    (row),
                .weights(fixed)
            );
        end else if (KERNEL == "nearest") begin : none
            // The newest pixel alone: no difference counts, and the gain is 1.
            localparam [WIDTH-1:0] ONE = 1 << (SETS != 0 ? 14 : KERNEL_FRACTION);

            assign fixed = {ONE, {((TAPS - 1) * WIDTH) {1'b0}}};

            wire unused = clk;
        end else begin : built_in
            localparam FINER = SETS != 0 ? 14 - KERNEL_FRACTION : 0;
            wire [TAPS*KERNEL_WIDTH-1:0] narrow;

            vidscale_kernel_rom #(
                .KERNEL    (KERNEL),
                .TAPS      (TAPS),
                .REACH     (REACH),
                .PHASES    (PHASES),
                .FRACTION  (KERNEL_FRACTION),
                .CENTRE    (CENTRE),
                .MAY_SHRINK(MAY_SHRINK),
                .MAY_GATHER(MAY_GATHER),
                .FINE_BITS (FINE_BITS),
                .LEAN      (LEAN),
                .ONLY_TABLE(ONLY_TABLE),
                .ROW_WIDTH (ROW_WIDTH)
            ) kernel_rom (
                .clk    (clk),
                .shrink (shrink),
                .row    (row),
                .weights(narrow)
            );

            for (s = 0; s < TAPS; s = s + 1) begin : slot
                wire [KERNEL_WIDTH-1:0] weight = narrow[s*KERNEL_WIDTH+:KERNEL_WIDTH];
                wire [KERNEL_WIDTH-1:0] unused_sign;

                assign {unused_sign, fixed[s*WIDTH+:WIDTH]} =
                    {{WIDTH{weight[KERNEL_WIDTH-1]}}, weight} << FINER;
            end
        end

        if (SETS != 0) begin : loadable
            localparam BOTH = LUMA != 0 && CHROMA != 0 ? 1 : 0;
            localparam DEPTH = SETS << (BOTH + PHASE_BITS);
            localparam ADDRESS = $clog2(DEPTH);

            wire plane_here = load_chroma ? CHROMA != 0 : LUMA != 0;
            wire here = load_valid && load_down == (DOWN != 0) && plane_here;
            wire [PHASE_BITS+3:0] to = {
                BOTH != 0 ? {load_set, load_chroma} : {1'b0, load_set}, load_phase[PHASE_BITS-1:0]
            };
            wire [PHASE_BITS+3:0] from = {
                BOTH != 0 ? {set_index, chroma} : {1'b0, set_index}, row[PHASE_BITS-1:0]
            };

            // These weights must take as long as the others. A register behind the RAMs is the
            // faster way, and one before them the smaller.
            localparam BEFORE = LEAN != 0 ? MAY_SHRINK : 0;
            wire [ADDRESS-1:0] address;

            vidscale_delay #(
                .WIDTH (ADDRESS),
                .CLOCKS(BEFORE)
            ) sooner (
                .clk(clk),
                .rst(1'b0),
                .in (from[ADDRESS-1:0]),
                .out(address)
            );

            for (s = 0; s < TAPS; s = s + 1) begin : slot
                // Slots count from the newest input and taps from the oldest, so slot s holds the
                // running sum up to tap TAPS - 2 - s. The last slot holds the row's gain.
                localparam integer TAP = (2 * TAPS - 2 - s) % TAPS;
                wire [17:0] sum;

                vidscale_ram #(
                    .WIDTH(18),
                    .DEPTH(DEPTH)
                ) ram (
                    .clk       (clk),
                    .wr_en     (here && load_tap == TAP[3:0]),
                    .wr_address(to[ADDRESS-1:0]),
                    .wr_data   (load_sum),
                    .rd_en     (1'b1),
                    .rd_address(address),
                    .rd_data   (sum)
                );

                vidscale_delay #(
                    .WIDTH (18),
                    .CLOCKS(MAY_SHRINK - BEFORE)
                ) later (
                    .clk(clk),
                    .rst(1'b0),
                    .in (sum),
                    .out(stored[s*18+:18])
                );
            end

            wire unused = &{1'b0, to, from, load_phase};
        end else begin : fixed_only
            assign stored = fixed;

            wire unused = &{1'b0, load_valid, load_down, load_chroma, load_set, load_phase};
            wire unused_too = &{1'b0, load_tap, load_sum, set_index, chroma, row};
        end
    endgenerate

    assign weights = use_set ? stored : fixed;

    wire unused_shrink = shrink;  // only a built-in kernel scatters
endmodule

`default_nettype wire
