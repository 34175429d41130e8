/* The sizes here restate those in the RTL, under the same names, and each function says which
 * module it follows. test_cli_plan.c and test_cli_blocks.c hold them to Yosys's. Memories of a few
 * words, which no family puts in a block, are left out. */
#include "inventory.h"

#include <assert.h>

#include "cli/stages/fine.h"
#include "cli/stages/formats.h"
#include "design/fitting.h"
#include "design/slack.h"
#include "design/stages.h"
#include "design/tops/axis.h"
#include "design/tops/fixed.h"
#include "design/tops/list.h"
#include "design/tops/live.h"
#include "model/light.h"
#include "model/shape.h"
#include "model/weights.h"
#include "rom_shapes.h"

#define MARKS 2         /* bits beside a beat in a FIFO: end of line and bottom line */
#define FIFO_WORDS 32   /* of vidscale_fifo, unless it is told otherwise */
#define LOADED_WIDTH 18 /* bits of a weight in a coefficient set */
#define SHARP_SUM_FRACTION 17
#define BRIGHTNESS_WIDTH 9 /* with its sign */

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
    uint32_t tied_in, tied_out;   /* or else the constants that they come from, in 256ths, or 0 */
    sample_format in, out;
    vidscale_axis_filter filter;
    unsigned sets;
    bool antialias, use_dsp, lean, light;
    unsigned adaptive_pixels; /* in a beat, each with weights of its own; 0 if it is not adaptive */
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

/* This and the next seven are vidscale_resampler's localparams. */
static bool is_sharp(const resampler *r) {
    return r->filter.kernel == VIDSCALE_SHARP;
}

static bool may_shrink(const resampler *r) {
    return vidscale_widens(&r->filter, r->antialias) &&
           (r->fixed_in == 0 || r->fixed_in > r->fixed_out);
}

static bool may_gather(const resampler *r) {
    return !may_shrink(r) || r->fixed_in == 0;
}

static bool uncut_kernel(const resampler *r) {
    return r->sets == 0 && r->filter.taps >= 2 * vidscale_shape_radius(r->filter.kernel);
}

static unsigned live_taps(const resampler *r) {
    if ((r->filter.kernel == VIDSCALE_AREA || is_sharp(r)) && !may_gather(r)) {
        return 1;
    }
    return uncut_kernel(r) ? 2 * vidscale_shape_radius(r->filter.kernel) : r->filter.taps;
}

static unsigned fraction(const resampler *r) {
    if (is_sharp(r)) {
        return larger(r->in.bits, 8) + (may_shrink(r) ? 16 : 2);
    }
    return larger(clog2(r->filter.phases) + 3, r->antialias ? VIDSCALE_EDGE_BITS : 7);
}

static unsigned weight_width(const resampler *r) {
    if (is_sharp(r)) {
        return fraction(r) + (r->sets != 0 ? 4 : 1);
    }
    return r->sets != 0 ? LOADED_WIDTH : fraction(r) + 2;
}

static unsigned centre(const resampler *r) {
    return !r->use_dsp && !may_shrink(r) && r->sets == 0 ? live_taps(r) / 2 - 1 : 0;
}

/* vidscale_weights, of which each lane has one. A box, and "sharp", have no table. Where the sizes
 * are tied to constants, synthesis removes the table of the way that they do not go. */
static void add_tables(inventory *parts, const resampler *r) {
    vidscale_axis_filter live = r->filter;
    live.taps = live_taps(r);
    const bool tied_to_shrink = may_shrink(r) && r->tied_in > r->tied_out;
    const bool tied_to_gather = r->tied_in != 0 && !tied_to_shrink;
    if (may_gather(r) && !tied_to_shrink && live.kernel != VIDSCALE_NEAREST && !is_sharp(r)) {
        const rom_shape rom = rom_for_gathering(&live, fraction(r), centre(r));
        add_memories(parts, MEMORY_ROM, r->lanes, rom.width, rom.depth);
    }
    if (may_shrink(r) && !tied_to_gather && live.kernel != VIDSCALE_AREA && !is_sharp(r)) {
        const int sixteenths =
            r->fixed_in != 0 ? (int)(16 * r->fixed_out / r->fixed_in) : ROM_EVERY_RATIO;
        const rom_shape rom = rom_for_scattering(&live, r->lean, r->light, sixteenths);
        add_memories(parts, MEMORY_TWO_PORT_ROM, r->lanes, rom.width, rom.depth);
    }
    if (r->sets != 0) {
        const unsigned tables = r->adaptive_pixels != 0 ? 2 : 1;
        add_memories(parts, MEMORY_RAM, tables * r->lanes * live.taps, LOADED_WIDTH,
                     r->sets * r->planes << clog2(live.phases));
    }
}

/* vidscale_filter_bank's SUMS. With an even TAPS, the sums of the outputs that are still far off
 * are narrower than the rest. */
static unsigned sums_bits(const resampler *r) {
    if (is_sharp(r)) {
        return larger(r->in.bits, 8) + 1 + SHARP_SUM_FRACTION;
    }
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
    const unsigned together = r->antialias || r->lean || is_sharp(r) ? r->channels : 1;
    const unsigned differences = (live_taps(r) - 1) * (r->in.bits + 1);
    const unsigned state = larger(may_shrink(r) ? sums_bits(r) : 0, differences);
    /* It multiplies in 2 clocks. */
    const bool quick =
        r->use_dsp ? weight_width(r) <= LOADED_WIDTH : is_sharp(r) && r->in.bits <= 10;
    const unsigned clocks_round = quick ? 7 : 8; /* FETCH + LATER + 2 */
    if (live_taps(r) == 1 && depth >= clocks_round) {
        add_memories(parts, MEMORY_LINES, 1, together * (r->in.bits + state), depth);
        return;
    }
    add_memories(parts, MEMORY_LINES, r->channels / together, together * r->in.bits, depth);
    add_memories(parts, only_copies(r) ? MEMORY_IDLE_LINES : MEMORY_LINES, r->channels / together,
                 together * state, depth);
}

/* vidscale_wide_multiply, or else vidscale_multiply. */
static void add_halves_if_wide(inventory *parts, unsigned count, unsigned sample_bits,
                               unsigned weight_bits) {
    const unsigned low = weight_bits > LOADED_WIDTH ? weight_bits / 2 : 0;
    add_multipliers(parts, count, sample_bits, weight_bits - low);
    if (low != 0) {
        add_multipliers(parts, count, sample_bits, low + 1);
    }
}

/* vidscale_products. A row that sums to 1 needs a multiplier less, unless it scatters to as
 * many outputs as it has taps. vidscale_adaptive has one more for each weight of each pixel. */
static void add_products(inventory *parts, const resampler *r) {
    if (!r->use_dsp || only_copies(r)) {
        return;
    }
    const bool uses_all = r->sets != 0 || live_taps(r) == 1 || (may_shrink(r) && !is_sharp(r));
    const unsigned built = live_taps(r) - (uses_all ? 0 : 1);
    const unsigned filters = r->lanes * r->channels;
    add_halves_if_wide(parts, filters, r->in.bits + 1, weight_width(r));
    if (built > 1) {
        add_halves_if_wide(parts, filters * (built - 1), r->in.bits + 1,
                           r->sets != 0 ? LOADED_WIDTH : weight_width(r));
    }
    if (r->adaptive_pixels != 0) {
        add_multipliers(parts, r->adaptive_pixels * built, BRIGHTNESS_WIDTH, LOADED_WIDTH);
    }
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

/* One side of vidscale_planes, as vidscale_datapath describes it. */
typedef struct {
    unsigned channels;
    bool half_width, half_height;
} planes_side;

/* With grey on either side, only luma is scaled. */
static planes_side side_of(axis_layout own, axis_layout other) {
    if (other.channels == 1) {
        return (planes_side){.channels = 1};
    }
    return (planes_side){own.channels, vidscale_format_halves_width(own.format),
                         vidscale_format_halves_height(own.format)};
}

static void fix_axis(resampler *r, bool subpixel, uint32_t fine_in, uint32_t out) {
    if (subpixel) {
        r->tied_in = fine_in;
        r->tied_out = out * SUBPIXEL_PARTS;
    } else {
        r->fixed_in = fine_in / SUBPIXEL_PARTS;
        r->fixed_out = out;
    }
}

/* vidscale_fixed builds each axis for its one ratio, unless the crop may have fractions. */
static void fix_sizes(resampler *x, resampler *y, const rtl_design *design) {
    if (design->top != &top_vidscale_fixed) {
        return;
    }
    const vidscale_settings job = fixed_fitted_settings(design);
    const vidscale_picture in = {.width = top_value_named(design, "IN_WIDTH"),
                                 .height = top_value_named(design, "IN_HEIGHT")};
    const fine_rectangle source = fine_scaled_part(&job, &in);
    const frame_size window = fitting_window_size(&job);
    const bool subpixel = design->top->traits(design).filter.subpixel;
    fix_axis(x, subpixel, source.width, window.width);
    fix_axis(y, subpixel, source.height, window.height);
}

/* vidscale_resampler's SPAN_IN and SPAN_OUT: chroma has a ratio of its own. */
static resampler for_chroma(const resampler *luma, bool halved_in, bool halved_out) {
    resampler chroma = *luma;
    chroma.fixed_in <<= halved_out;
    chroma.fixed_out <<= halved_in;
    chroma.tied_in <<= halved_out;
    chroma.tied_out <<= halved_in;
    return chroma;
}

/* The second engine of vidscale_scaler_pair. It has all the channels but luma's. */
static void add_chroma_engine(inventory *parts, const resampler *luma_x, const resampler *luma_y,
                              planes_side in, planes_side out, unsigned channels_down) {
    resampler x = for_chroma(luma_x, in.half_width, out.half_width);
    resampler y = for_chroma(luma_y, in.half_height, out.half_height);
    /* Across, each place has a Cb and a Cr. A beat that is subsampled has half as many places. */
    const bool narrow = in.half_width && out.half_width;
    x.channels = narrow && x.lanes == 1 ? 1 : 2;
    x.lanes /= narrow ? x.channels : 1;
    y.channels *= channels_down - 1;
    add_resampler(parts, &x);
    add_resampler(parts, &y);
}

/* vidscale_chroma_lines. `y` is luma's. */
static void add_skew(inventory *parts, const resampler *y, unsigned channels_down) {
    const unsigned wider = larger(y->in.bits, y->out.bits);
    const unsigned luma_lines = (y->filter.taps + 1) / 2 + 3;
    const unsigned chroma_bits = (channels_down - 1) * y->channels * y->in.bits;
    /* Luma waits in a chain of FIFOs, of which only the last may be shorter. */
    const uint32_t link_words = 2048;
    const uint32_t words = luma_lines * y->columns;
    const uint32_t whole_links = (words - 1) / link_words;
    const unsigned luma_bits = y->channels * wider + MARKS;
    if (whole_links > 0) {
        add_memories(parts, MEMORY_LINES, whole_links, luma_bits, link_words);
    }
    add_memories(parts, MEMORY_LINES, 1, luma_bits, larger(words - whole_links * link_words, 2));
    add_memories(parts, MEMORY_LINES, 1, chroma_bits + MARKS, 2 * y->columns);
}

/* The x scaler and the y scaler of the first engine, which has `channels` of each plane. */
static void describe_engine(resampler *x, resampler *y, const rtl_design *design, unsigned planes,
                            unsigned channels) {
    const vidscale_build build = axis_build_of(design);
    const vidscale_filter filter = design_filter(design);
    const axis_layout layout = axis_layout_of(design);
    const unsigned headroom = layout.format == VIDSCALE_RGBA && layout.depth < 16;

    const unsigned depth = layout.depth + (filter.linear_light ? VIDSCALE_LIGHT_EXTRA_BITS : 0);
    const bool keeps_more = filter.antialias && !filter.lean && filter.x.kernel != VIDSCALE_SHARP;

    const sample_format plain = {depth, false};
    const sample_format wide = {depth + 4, true};
    const sample_format result = {depth + headroom, false};
    const sample_format middle = keeps_more ? wide : result;
    *x = *y = (resampler){.planes = planes,
                          .sets = build.coeff_sets,
                          .antialias = filter.antialias,
                          .use_dsp = top_value_named(design, "USE_DSP") != 0,
                          .lean = filter.lean,
                          .light = filter.linear_light};
    resampler *first = filter.vertical_first ? y : x;
    resampler *second = filter.vertical_first ? x : y;
    first->in = plain;
    first->out = second->in = middle;
    second->out = result;

    x->lanes = layout.lanes;
    x->channels = channels;
    x->filter = filter.x;

    const bool holds_aperture = filter.vertical_first && design->top == &top_vidscale_live;
    const uint32_t line_width = holds_aperture ? live_in_line_width(design) : build.line_width;
    y->lanes = 1;
    y->channels = layout.lanes * channels;
    y->columns = (line_width + layout.lanes - 1) / layout.lanes;
    y->filter = filter.y;
    fix_sizes(x, y, design);

    const axis_word adaptive = top_adaptive_axis(design);
    x->adaptive_pixels = adaptive == AXIS_WORD_X ? layout.lanes : 0;
    y->adaptive_pixels = adaptive == AXIS_WORD_Y ? layout.lanes : 0;
}

/* vidscale_planes and vidscale_scaler_pair. */
static void add_core(inventory *parts, const rtl_design *design) {
    const axis_layout layout = axis_layout_of(design);
    const planes_side in = side_of(layout, axis_out_layout_of(design));
    const planes_side out = side_of(axis_out_layout_of(design), layout);
    const bool split = in.half_width || out.half_width;
    const bool shared = split && axis_build_of(design).engines == 1;
    resampler x;
    resampler y;
    describe_engine(&x, &y, design, shared ? 2 : 1, split ? 1 : in.channels);
    add_resampler(parts, &x);
    add_resampler(parts, &y);
    if (!split) {
        return;
    }
    /* The x scaler is what changes the channels. */
    const bool vertical_first = design_filter(design).vertical_first;
    const unsigned channels_down = vertical_first ? in.channels : out.channels;
    const bool skewed = in.half_height || out.half_height;
    if (!shared) {
        add_chroma_engine(parts, &x, &y, in, out, channels_down);
    }
    /* vidscale_chroma_split has a FIFO for each plane, but none for skewed chroma if y is first. */
    const unsigned luma_bits = layout.lanes * layout.depth;
    add_memories(parts, MEMORY_RAM, 1, luma_bits + MARKS, FIFO_WORDS);
    if (!skewed || !vertical_first) {
        add_memories(parts, MEMORY_RAM, 1, (in.channels - 1) * luma_bits + MARKS, FIFO_WORDS);
    }
    if (skewed) {
        add_skew(parts, &y, channels_down);
    }
}

/* vidscale_to_rgb and vidscale_to_ycbcr. Grey needs only the products that take or give luma. */
static unsigned matrix_products(vidscale_format in, vidscale_format out) {
    if (format_has_luma(in) == format_has_luma(out)) {
        return 0;
    }
    if (format_has_luma(in)) {
        return in == VIDSCALE_GRAY ? 1 : 5;
    }
    return out == VIDSCALE_GRAY ? 3 : 7;
}

/* vidscale_input_stages and vidscale_output_stages, which have no memories. A matrix that is built
 * in is shifts and adds, and so is vidscale_divide. */
static void add_stages(inventory *parts, const rtl_design *design) {
    const axis_layout in = axis_layout_of(design);
    if (top_value_named(design, "USE_DSP") == 0) {
        return;
    }
    if (in.format == VIDSCALE_RGBA) {
        add_multipliers(parts, 3 * in.lanes, in.depth + 1, in.depth + 1);
    } else if (!stages_are_built_in(design)) {
        const unsigned products = matrix_products(in.format, stages_out_format(design));
        add_multipliers(parts, products * in.lanes, in.depth + 1, in.depth + 5);
    }
}

/* vidscale_live_input and vidscale_line_output, which each hold two lines. */
static void add_live_fifos(inventory *parts, const rtl_design *design) {
    const axis_layout layout = axis_layout_of(design);
    const unsigned pixel = layout.depth * layout.channels;
    add_memories(parts, MEMORY_RAM, 1, pixel + MARKS, 2U << clog2(live_in_line_width(design)));
    add_memories(parts, MEMORY_RAM, 1, pixel + 1,
                 2U << clog2(top_value_named(design, "LINE_WIDTH")));
}

/* vidscale_display_scaler has the core of a vidscale_axis with these parameters. */
static rtl_design core_of_display(const rtl_design *display) {
    const top_traits built = display->top->traits(display);
    const struct {
        const char *name;
        uint32_t value;
    } params[] = {
        {"DATA_WIDTH", built.depth},
        {"LINE_WIDTH", built.line_width},
        {"KERNEL", built.filter.x.kernel},
        {"TAPS", built.filter.x.taps},
        {"V_TAPS", built.filter.y.taps},
        {"PHASES", built.filter.x.phases},
        {"V_PHASES", built.filter.y.phases},
        {"ANTIALIAS", built.filter.antialias},
        {"LEAN", built.filter.lean},
        {"VERTICAL_FIRST", built.filter.vertical_first},
        {"LINEAR_LIGHT", built.filter.linear_light},
        {"USE_DSP", top_value_named(display, "USE_DSP")},
    };
    rtl_design core = {.top = &top_vidscale_axis};
    for (size_t i = 0; i < sizeof params / sizeof *params; i++) {
        top_give(&core, top_index(&core, params[i].name), params[i].value);
    }
    return core;
}

/* vidscale_display: its core, a FIFO on each side, and the slack. */
static void add_display(inventory *parts, const rtl_design *display) {
    const rtl_design core = core_of_display(display);
    const slack_storage storage = slack_storage_of(display);
    const unsigned pixel = 3 * top_value_named(display, "DATA_WIDTH");
    add_core(parts, &core);
    add_memories(parts, MEMORY_RAM, 1, pixel + SLACK_MARKS, storage.input);
    add_memories(parts, MEMORY_RAM, 1, pixel, storage.output);
    if (storage.slack != 0) {
        add_memories(parts, MEMORY_RAM, 1, pixel + SLACK_MARKS, storage.slack);
    }
}

inventory inventory_of(const rtl_design *design) {
    inventory parts = {0};
    if (design->top == &top_vidscale_display) {
        add_display(&parts, design);
        return parts;
    }
    add_core(&parts, design);
    add_stages(&parts, design);
    if (design->top == &top_vidscale_live) {
        add_live_fifos(&parts, design);
    }
    return parts;
}
