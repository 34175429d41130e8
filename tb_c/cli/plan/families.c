/* Chooses as Yosys does. Its pass memory_libmap prices each memory in every shape of block RAM, of
 * LUT RAM and as plain logic, and takes the cheapest; the prices here are those of its libraries,
 * such as xilinx/brams_xc4v.txt. Its mul2dsp.v cuts a multiplier into pieces that fit a DSP. */
#include "families.h"

#include <math.h>

#define MOST_WIDTHS 7
#define MOST_CELLS 5

/* What memory_libmap adds for the logic around the cells. */
#define READ_PORT_PRICE 2.0
#define CHOICE_PRICE 0.5 /* for each bit or write enable that must choose among rows of cells */
#define FLIP_FLOP_PRICE 1.0

/* One kind of RAM cell. Each wider shape has half as many words as the one before. */
typedef struct {
    double blocks; /* 0 for LUT RAM, which is never used as a ROM */
    double price;
    double price_by_width; /* the part of `price` that falls if only some bits are used */
    uint32_t words;        /* in the narrowest shape */
    unsigned widths[MOST_WIDTHS];
    unsigned two_port_width; /* the widest shape that two addresses can read at once */
    unsigned byte;           /* bits that share a write enable; 0 is a whole word */
} ram_cell;

static const ram_cell xc7_lut_ram_32 = {
    .price = 8, .price_by_width = 7, .words = 32, .widths = {6}};
static const ram_cell xc7_lut_ram_64 = {
    .price = 8, .price_by_width = 7, .words = 64, .widths = {3}};
static const ram_cell ecp5_lut_ram = {.price = 4, .words = 16, .widths = {4}};
static const ram_cell gowin_lut_ram = {.price = 4, .price_by_width = 4, .words = 16, .widths = {4}};

static const ram_cell ramb18 = {
    .blocks = 0.5,
    .price = 129,
    .words = 16384,
    .widths = {1, 2, 4, 9, 18, 36},
    .two_port_width = 18,
    .byte = 9,
};
static const ram_cell ramb36 = {
    .blocks = 1,
    .price = 257,
    .words = 32768,
    .widths = {1, 2, 4, 9, 18, 36, 72},
    .two_port_width = 36,
    .byte = 9,
};
static const ram_cell ramb36_cascade = {
    .blocks = 2, .price = 513, .words = 65536, .widths = {1}, .two_port_width = 1};

/* An ECP5's and a Gowin's are alike. */
static const ram_cell block_18k = {
    .blocks = 1,
    .price = 128,
    .words = 16384,
    .widths = {1, 2, 4, 9, 18, 36},
    .two_port_width = 18,
    .byte = 9,
};

/* Only the widest shape of an iCE40's block has a write enable for each bit. */
static const ram_cell ice40_narrow = {.blocks = 1, .price = 64, .words = 2048, .widths = {2, 4, 8}};
static const ram_cell ice40_wide = {
    .blocks = 1, .price = 64, .words = 256, .widths = {16}, .byte = 1};

typedef struct {
    unsigned long_side, short_side; /* the most bits of the two operands */
    unsigned least_operand;         /* a narrower piece is made of LUTs */
    unsigned least_product;         /* and so is one with a narrower product */
    unsigned half_side;             /* operands up to this take only half a DSP */
} dsp_cell;

typedef struct {
    const char *name;
    const ram_cell *rams[MOST_CELLS]; /* the first of two that cost the same is taken */
    double rom_bit_price;             /* as logic */
    dsp_cell dsp;
} family_library;

static const family_library libraries[FAMILY_COUNT] = {
    [FAMILY_XC7] =
        {
            .name = "xc7",
            .rams = {&xc7_lut_ram_32, &xc7_lut_ram_64, &ramb18, &ramb36, &ramb36_cascade},
            .rom_bit_price = 1.0 / 64,
            .dsp = {.long_side = 25, .short_side = 18, .least_operand = 2, .least_product = 9},
        },
    [FAMILY_ECP5] =
        {
            .name = "ecp5",
            .rams = {&ecp5_lut_ram, &block_18k},
            .rom_bit_price = 1.0 / 16,
            .dsp = {.long_side = 18, .short_side = 18, .least_operand = 2},
        },
    [FAMILY_UP5K] =
        {
            .name = "up5k",
            .rams = {&ice40_narrow, &ice40_wide},
            .rom_bit_price = 1.0 / 16,
            .dsp = {.long_side = 16, .short_side = 16, .least_operand = 2, .least_product = 11},
        },
    [FAMILY_GOWIN] =
        {
            .name = "gowin",
            .rams = {&gowin_lut_ram, &block_18k},
            .rom_bit_price = 1.0 / 16,
            .dsp = {.long_side = 18, .short_side = 18, .least_operand = 4, .half_side = 9},
        },
};

const char *family_name(fpga_family family) {
    return libraries[family].name;
}

/* One way to build a memory. */
typedef struct {
    double price, blocks;
} mapping;

static bool is_rom(const inventory_memory *memory) {
    return memory->role == MEMORY_ROM || memory->role == MEMORY_TWO_PORT_ROM;
}

/* A memory deeper than the cell is cut into rows, which lie side by side in the cells' words. Two
 * rows of a RAM may share a cell, but not a byte, since they are written apart. A shape with too
 * few ports is built once for each. */
static mapping map_to_shape(const inventory_memory *memory, const ram_cell *cell, unsigned shape) {
    const double width = cell->widths[shape];
    const double ram_byte = cell->byte == 0 ? width : fmin(cell->byte, width);
    const double byte = is_rom(memory) ? 1 : ram_byte;
    const double ports = memory->role == MEMORY_TWO_PORT_ROM ? 2 : 1;
    const double copies = width <= cell->two_port_width ? 1 : ports;

    const uint32_t words = cell->words >> shape;
    const double rows = ceil((double)memory->depth / words);
    const double cells = copies * ceil(rows * ceil(memory->width / byte) * byte / width);
    const double write_choices = is_rom(memory) || rows == 1 ? 0 : rows;
    const double read_choices = ports * (rows - 1) * memory->width;
    return (mapping){.price = (cell->price - cell->price_by_width) * cells +
                              cell->price_by_width * rows * memory->width / width +
                              CHOICE_PRICE * (write_choices + read_choices) +
                              READ_PORT_PRICE * ports,
                     .blocks = cell->blocks * cells};
}

static double memory_blocks(const family_library *library, const inventory_memory *memory) {
    if (memory->role == MEMORY_IDLE_LINES) {
        return 0;
    }
    const double bit_price = is_rom(memory) ? library->rom_bit_price : FLIP_FLOP_PRICE;
    mapping best = {.price = bit_price * memory->width * memory->depth};
    for (size_t c = 0; c < MOST_CELLS && library->rams[c] != NULL; c++) {
        const ram_cell *cell = library->rams[c];
        if (is_rom(memory) && cell->blocks == 0) {
            continue;
        }
        for (unsigned shape = 0; shape < MOST_WIDTHS && cell->widths[shape] != 0; shape++) {
            const mapping tried = map_to_shape(memory, cell, shape);
            best = tried.price < best.price ? tried : best;
        }
    }
    return best.blocks;
}

static unsigned smaller(unsigned a, unsigned b) {
    return a < b ? a : b;
}

static double piece_dsps(const dsp_cell *dsp, unsigned a, unsigned b) {
    if (smaller(a, b) < dsp->least_operand || a + b < dsp->least_product) {
        return 0;
    }
    return a <= dsp->half_side && b <= dsp->half_side ? 0.5 : 1;
}

static double multiplier_dsps(const dsp_cell *dsp, const inventory_multiplier *multiplier) {
    const unsigned narrow = smaller(multiplier->sample_bits, multiplier->weight_bits);
    const unsigned wide = multiplier->sample_bits + multiplier->weight_bits - narrow;
    double dsps = 0;
    for (unsigned a = 0; a < wide; a += dsp->long_side) {
        for (unsigned b = 0; b < narrow; b += dsp->short_side) {
            dsps += piece_dsps(dsp, smaller(wide - a, dsp->long_side),
                               smaller(narrow - b, dsp->short_side));
        }
    }
    return dsps;
}

block_count family_blocks(fpga_family family, const inventory *parts) {
    const family_library *library = &libraries[family];
    block_count sum = {0};
    for (size_t i = 0; i < parts->memory_kinds; i++) {
        sum.brams += parts->memories[i].count * memory_blocks(library, &parts->memories[i]);
    }
    for (size_t i = 0; i < parts->multiplier_kinds; i++) {
        const inventory_multiplier *multiplier = &parts->multipliers[i];
        sum.dsps += multiplier->count * multiplier_dsps(&library->dsp, multiplier);
    }
    return sum;
}
