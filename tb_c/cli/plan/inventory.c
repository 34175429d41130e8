/* The sizes here restate those in the RTL, under the same names, and each function says which
 * module it follows. test_cli_plan.c and test_cli_blocks.c hold them to Yosys's. Memories of a few
 * words, which no family puts in a block, are left out. */
#include "inventory.h"

#include <assert.h>

#include "design/tops/axis.h"
#include "design/tops/list.h"
#include "design/tops/live.h"
#include "model/shape.h"
#include "rom_shapes.h"

#define MARKS 2         /* bits beside a beat in a FIFO: end of line and bottom line */
#define FIFO_WORDS 32   /* of vidscale_fifo, unless it is told otherwise */
#define LOADED_WIDTH 18 /* bits of a weight in a coefficient set */

/* The samples on one side of a resampler. */
typedef struct {
    unsigned bits;
    bool is_signed;
} sample_format;

/* The parameters of one vidscale_resampler. */
typedef struct {
    unsigned planes, lanes, channels;
    uint32_t columns;             /* 0 across */
    uint32_t fixed_in, fixed_out; /* 0 if the sizes come at run time */
    sample_format in, out;
    vidscale_axis_filter filter;
    unsigned sets;
    bool antialias, use_dsp, lean;
} resampler;

static void add_memories(inventory *parts, memory_role role, unsigned count, unsigned width,
                         uint32_t depth) {
    assert(parts->memory_kinds < INVENTORY_MOST_KINDS);
    parts->memories[parts->memory_kinds++] = (inventory_memory){role, count, width, depth};
}

static void add_multipliers(inventory *parts, unsigned count, unsigned sample_bits,
                            unsigned weight_bits) {
    assert(parts->multiplier_kinds < INVENTORY_MOST_KINDS);
    parts->multipliers[parts->multiplier_kinds++] =
        (inventory_multiplier){count, sample_bits, weight_bits};
}

static unsigned larger(unsigned a, unsigned b) {
    return a > b ? a : b;
}

static unsigned clog2(uint32_t value) {
    unsigned bits = 0;
    while ((1U << bits) < value) {
        bits++;
    }
    return bits;
}

/* This and the next five are vidscale_resampler's localparams. */
static bool may_shrink(const resampler *r) {
    return r->antialias && r->filter.kernel != VIDSCALE_NEAREST &&
           (r->fixed_in == 0 || r->fixed_in > r->fixed_out);
}

static bool may_gather(const resampler *r) {
    return !may_shrink(r) || r->fixed_in == 0;
}

static bool uncut_kernel(const resampler *r) {
    return r->sets == 0 && r->filter.taps >= 2 * vidscale_shape_radius(r->filter.kernel);
}

static unsigned live_taps(const resampler *r) {
    if (r->filter.kernel == VIDSCALE_AREA && !may_gather(r)) {
        return 1;
    }
    return uncut_kernel(r) ? 2 * vidscale_shape_radius(r->filter.kernel) : r->filter.taps;
}

static unsigned fraction(const resampler *r) {
    return larger(clog2(r->filter.phases) + 3, r->antialias ? VIDSCALE_EDGE_BITS : 7);
}

static unsigned centre(const resampler *r) {
    return !r->use_dsp && !may_shrink(r) && r->sets == 0 ? live_taps(r) / 2 - 1 : 0;
}

/* vidscale_weights, of which each lane has one. A box scatters with no table. */
static void add_tables(inventory *parts, const resampler *r) {
    vidscale_axis_filter live = r->filter;
    live.taps = live_taps(r);
    if (may_gather(r) && live.kernel != VIDSCALE_NEAREST) {
        const rom_shape rom = rom_for_gathering(&live, fraction(r), centre(r));
        add_memories(parts, MEMORY_ROM, r->lanes, rom.width, rom.depth);
    }
    if (may_shrink(r) && live.kernel != VIDSCALE_AREA) {
        const int sixteenths =
            r->fixed_in != 0 ? (int)(16 * r->fixed_out / r->fixed_in) : ROM_EVERY_RATIO;
        const rom_shape rom = rom_for_scattering(&live, r->lean, sixteenths);
        add_memories(parts, MEMORY_TWO_PORT_ROM, r->lanes, rom.width, rom.depth);
    }
    if (r->sets != 0) {
        add_memories(parts, MEMORY_RAM, r->lanes * live.taps, LOADED_WIDTH,
                     r->sets * r->planes << clog2(live.phases));
    }
}

/* vidscale_filter_bank's SUMS. With an even TAPS, the sums of the outputs that are still far off
 * are narrower than the rest. */
static unsigned sums_bits(const resampler *r) {
    const unsigned taps = live_taps(r);
    const unsigned range = r->lean ? larger(r->in.bits, 8) : r->in.bits - r->in.is_signed;
    const unsigned sum_fraction = r->lean ? 3 : fraction(r);
    const unsigned growth = r->in.is_signed ? 0 : 2;
    const unsigned accumulator = (r->lean ? range + 1 : growth + r->in.bits) + sum_fraction;

    const bool tapered = r->filter.taps % 2 == 0;
    const unsigned far_slots = tapered && taps > 4 ? taps / 2 - 2 : 0;
    const unsigned near_slots = tapered && taps > 2 ? 1 : 0;
    return far_slots * (range - 4 + sum_fraction) + near_slots * (range - 1 + sum_fraction) +
           (taps - far_slots - near_slots) * accumulator;
}

/* Every weight of `nearest` is 0, but for that of the newest pixel, which is 1. */
static bool only_copies(const resampler *r) {
    return r->filter.kernel == VIDSCALE_NEAREST && r->sets == 0;
}

/* vidscale_filter_bank: each column's newest pixel, and its state. */
static void add_lines(inventory *parts, const resampler *r) {
    const uint32_t depth = r->planes * r->columns;
    const unsigned together = r->antialias || r->lean ? r->channels : 1;
    const unsigned state = may_shrink(r) ? sums_bits(r) : (live_taps(r) - 1) * (r->in.bits + 1);
    const unsigned clocks_round = r->use_dsp ? 7 : 8; /* FETCH + LATER + 2 */
    if (live_taps(r) == 1 && depth >= clocks_round) {
        add_memories(parts, MEMORY_LINES, 1, together * (r->in.bits + state), depth);
        return;
    }
    add_memories(parts, MEMORY_LINES, r->channels / together, together * r->in.bits, depth);
    add_memories(parts, only_copies(r) ? MEMORY_IDLE_LINES : MEMORY_LINES, r->channels / together,
                 together * state, depth);
}

/* vidscale_products. A row that sums to 1 needs a multiplier less, unless it scatters. */
static void add_products(inventory *parts, const resampler *r) {
    if (!r->use_dsp || only_copies(r)) {
        return;
    }
    const unsigned built = live_taps(r) - (r->sets != 0 || may_shrink(r) ? 0 : 1);
    const unsigned weight = r->sets != 0 ? LOADED_WIDTH : fraction(r) + 2;
    add_multipliers(parts, r->lanes * r->channels * built, r->in.bits + 1, weight);
}

/* vidscale_resampler. The first channel has a RAM of its own in each plane's FIFO. */
static void add_resampler(inventory *parts, const resampler *r) {
    add_tables(parts, r);
    add_products(parts, r);
    if (r->columns != 0) {
        add_lines(parts, r);
    }
    add_memories(parts, MEMORY_RAM, r->planes, r->out.bits + MARKS, FIFO_WORDS);
    add_memories(parts, MEMORY_RAM, r->planes, (r->lanes * r->channels - 1) * r->out.bits,
                 FIFO_WORDS);
}

static uint32_t value_named(const rtl_design *design, const char *name) {
    return top_value(design, top_index(design, name));
}

/* Of the input of vidscale_fixed, along one axis. */
static uint32_t kept_size(const rtl_design *design, const char *in, const char *crop) {
    const uint32_t cropped = value_named(design, crop);
    return cropped != 0 ? cropped : value_named(design, in);
}

/* vidscale_chroma_skew, and the lines of chroma in vidscale_scaler_pair. */
static void add_skew(inventory *parts, const resampler *y) {
    const unsigned wider = larger(y->in.bits, y->out.bits);
    const unsigned luma_lines = (y->filter.taps + 1) / 2 + 3;
    add_memories(parts, MEMORY_LINES, 1, y->channels * wider + MARKS, luma_lines * y->columns);
    add_memories(parts, MEMORY_LINES, 1, y->channels * y->in.bits + MARKS, 2 * y->columns);
}

/* vidscale_planes and vidscale_scaler_pair. */
static void add_core(inventory *parts, const rtl_design *design) {
    const vidscale_build build = axis_build_of(design);
    const vidscale_filter filter = design_filter(design);
    const axis_layout layout = axis_layout_of(design);
    const bool subsampled = vidscale_format_halves_width(layout.format);
    const bool shared = subsampled && build.engines == 1;

    const sample_format plain = {layout.depth, false};
    const sample_format wide = {layout.depth + 4, true};
    const sample_format middle = filter.antialias && !filter.lean ? wide : plain;
    const resampler common = {.planes = shared ? 2 : 1,
                              .sets = build.coeff_sets,
                              .antialias = filter.antialias,
                              .use_dsp = value_named(design, "USE_DSP") != 0,
                              .lean = filter.lean};

    resampler x = common;
    x.lanes = layout.lanes;
    x.channels = subsampled ? 1 : layout.channels;
    x.in = filter.vertical_first ? middle : plain;
    x.out = filter.vertical_first ? plain : middle;
    x.filter = filter.x;

    resampler y = common;
    y.lanes = 1;
    y.channels = x.lanes * x.channels;
    const bool holds_aperture = filter.vertical_first && design->top == &top_vidscale_live;
    const uint32_t line_width = holds_aperture ? live_in_line_width(design) : build.line_width;
    y.columns = (line_width + layout.lanes - 1) / layout.lanes;
    y.in = x.out;
    y.out = x.in;
    y.filter = filter.y;

    if (design->top == &top_vidscale_fixed) {
        x.fixed_in = kept_size(design, "IN_WIDTH", "CROP_WIDTH");
        x.fixed_out = value_named(design, "OUT_WIDTH");
        y.fixed_in = kept_size(design, "IN_HEIGHT", "CROP_HEIGHT");
        y.fixed_out = value_named(design, "OUT_HEIGHT");
    }

    add_resampler(parts, &x);
    add_resampler(parts, &y);
    if (subsampled && !shared) {
        /* Across, a beat of chroma is half as many places, each with a Cb and a Cr. */
        x.channels = x.lanes > 1 ? 2 : 1;
        x.lanes /= x.channels;
        add_resampler(parts, &x);
        add_resampler(parts, &y);
    }
    if (subsampled) {
        /* vidscale_chroma_split has a FIFO for each plane, but none for 4:2:0 chroma if y is first.
         */
        const unsigned fifos =
            filter.vertical_first && vidscale_format_halves_height(layout.format) ? 1 : 2;
        add_memories(parts, MEMORY_RAM, fifos, y.channels * layout.depth + MARKS, FIFO_WORDS);
    }
    if (vidscale_format_halves_height(layout.format)) {
        add_skew(parts, &y);
    }
}

/* vidscale_live_input and vidscale_line_output, which each hold two lines. */
static void add_live_fifos(inventory *parts, const rtl_design *design) {
    const axis_layout layout = axis_layout_of(design);
    const unsigned pixel = layout.depth * layout.channels;
    add_memories(parts, MEMORY_RAM, 1, pixel + MARKS, 2U << clog2(live_in_line_width(design)));
    add_memories(parts, MEMORY_RAM, 1, pixel + 1, 2U << clog2(value_named(design, "LINE_WIDTH")));
}

inventory inventory_of(const rtl_design *design) {
    inventory parts = {0};
    add_core(&parts, design);
    if (design->top == &top_vidscale_live) {
        add_live_fifos(&parts, design);
    }
    return parts;
}
