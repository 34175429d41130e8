/* The register map of vidscale_axi and vidscale_avalon. This file is its one source:
 * scripts/describe.sh makes the RTL's constants, the table in docs/registers.md and the IP-XACT
 * from it. Registers have 32 bits; bits outside a field read 0. */
#ifndef VIDSCALE_REGISTERS_H
#define VIDSCALE_REGISTERS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define VIDSCALE_IDENTITY 0x5653434CU /* "VSCL" */
#define VIDSCALE_MAP_MAJOR 1U
#define VIDSCALE_MAP_MINOR 3U
#define VIDSCALE_MAP_BYTES 0x1000U

/* The major version of a VERTICAL_FIRST build. Its BUILD_LINE bounds the input, and a driver that
 * knows only VIDSCALE_MAP_MAJOR would take it for a bound on the output. */
#define VIDSCALE_MAP_MAJOR_VERTICAL_FIRST 2U

/* The major version of a build that converts, is RGBA or is interlaced. A driver that knows only
 * the two above would misread its formats or its heights. */
#define VIDSCALE_MAP_MAJOR_FORMATS 3U

/* clang-format off */

/* X(register, byte offset, access): RO, RW, WO (reads 0) or W1C (writing 1 clears a bit). */
#define VIDSCALE_REGISTERS(X)           \
    X(ID,             0x000, RO)        \
    X(VERSION,        0x004, RO)        \
    X(BUILD_VIDEO,    0x008, RO)        \
    X(BUILD_FILTER,   0x00C, RO)        \
    X(BUILD_X,        0x010, RO)        \
    X(BUILD_Y,        0x014, RO)        \
    X(BUILD_LINE,     0x018, RO)        \
    X(BUILD_STAGES,   0x01C, RO)        \
    X(COMMAND,        0x040, WO)        \
    X(STATUS,         0x044, RO)        \
    X(EVENTS,         0x048, W1C)       \
    X(IRQ_ENABLE,     0x04C, RW)        \
    X(FRAMES,         0x050, RO)        \
    X(MODE,           0x080, RW)        \
    X(IN_SIZE,        0x084, RW)        \
    X(OUT_SIZE,       0x088, RW)        \
    X(CROP_ORIGIN,    0x08C, RW)        \
    X(CROP_SIZE,      0x090, RW)        \
    X(WHOLE_IN_SIZE,  0x094, RW)        \
    X(WHOLE_OUT_SIZE, 0x098, RW)        \
    X(TILE_IN,        0x09C, RW)        \
    X(TILE_OUT,       0x0A0, RW)        \
    X(TIMEOUT,        0x0A4, RW)        \
    X(COLOUR,         0x0A8, RW)        \
    X(WINDOW_ORIGIN,  0x0AC, RW)        \
    X(WINDOW_SIZE,    0x0B0, RW)        \
    X(BACKGROUND_Y,   0x0B4, RW)        \
    X(BACKGROUND_C,   0x0B8, RW)        \
    X(CROP_FRACTION,  0x0BC, RW)        \
    X(WHOLE_FRACTION, 0x0C0, RW)        \
    X(COEFF_LOAD,     0x100, WO)        \
    X(COEFF_DATA,     0x104, WO)        \
    X(COEFF_STATUS,   0x108, RO)

/* X(register, field, lowest bit, bits) ABOUT(value after reset, meaning). The value is BUILT where
 * the module's parameters decide it. Not for users: they take VIDSCALE_FIELDS, below.
 *
 * X is called directly, so that a user's own macro named WIDTH or SET cannot replace a field's
 * name. This list is apart from the one above, so that either can be used inside the other. */
#define VIDSCALE_PRIVATE_FIELDS(X, ABOUT)                                                                              \
    X(ID,             VALUE,           0, 32) ABOUT(VIDSCALE_IDENTITY, "\"VSCL\" in ASCII")                            \
    X(VERSION,        MINOR,           0, 16) ABOUT(VIDSCALE_MAP_MINOR, "Rises when the map gains something")          \
    X(VERSION,        MAJOR,          16, 16) ABOUT(VIDSCALE_MAP_MAJOR, "Rises if old software would no longer "       \
                                                                        "work. It is 2 with `VERTICAL_FIRST`, but 3 "  \
                                                                        "if the build converts, is RGBA or is "        \
                                                                        "interlaced")                                  \
    X(BUILD_VIDEO,    FORMAT,          0,  4) ABOUT(BUILT, "0 grey, 1 RGB, 2 4:4:4, 3 4:2:2; 4:2:0 sited as in "       \
                                                           "4 JPEG, 5 MPEG-2, 6 BT.2020; 7 RGBA")                      \
    X(BUILD_VIDEO,    DATA_WIDTH,      8,  8) ABOUT(BUILT, "Bits per sample")                                          \
    X(BUILD_VIDEO,    PPC,            16,  8) ABOUT(BUILT, "Pixels per clock")                                         \
    X(BUILD_VIDEO,    ENGINES,        24,  4) ABOUT(BUILT, "The parameter `ENGINES`")                                  \
    X(BUILD_FILTER,   ANTIALIAS,       0,  1) ABOUT(BUILT, "The parameter `ANTIALIAS`")                                \
    X(BUILD_FILTER,   CAN_ABORT,       1,  1) ABOUT(BUILT, "`ABORT` and `TIMEOUT` are built")                          \
    X(BUILD_FILTER,   LEAN,            2,  1) ABOUT(BUILT, "The parameter `LEAN`")                                     \
    X(BUILD_FILTER,   VERTICAL_FIRST,  3,  1) ABOUT(BUILT, "The parameter `VERTICAL_FIRST`")                           \
    X(BUILD_FILTER,   NO_TILES,        4,  1) ABOUT(BUILT, "The parameter `TILES` is 0")                               \
    X(BUILD_FILTER,   COEFF_SETS,      8,  4) ABOUT(BUILT, "Sets that can be loaded")                                  \
    X(BUILD_X,        TAPS,            0,  8) ABOUT(BUILT, "Taps across")                                              \
    X(BUILD_X,        PHASES,          8, 12) ABOUT(BUILT, "Phases across")                                            \
    X(BUILD_X,        WIDENS,         24,  1) ABOUT(BUILT, "Shrinking across with the built-in table widens the "      \
                                                           "kernel, so a tile needs more overscan")                    \
    X(BUILD_Y,        TAPS,            0,  8) ABOUT(BUILT, "Taps down")                                                \
    X(BUILD_Y,        PHASES,          8, 12) ABOUT(BUILT, "Phases down")                                              \
    X(BUILD_Y,        WIDENS,         24,  1) ABOUT(BUILT, "As in `BUILD_X`, for shrinking down")                      \
    X(BUILD_LINE,     WIDTH,           0, 16) ABOUT(BUILT, "The widest scaled picture, or with `VERTICAL_FIRST` the "  \
                                                           "widest input after the crop")                              \
    X(BUILD_STAGES,   CONVERTS,        0,  1) ABOUT(BUILT, "`OUT_FORMAT` is not `FORMAT`")                             \
    X(BUILD_STAGES,   CANVAS,          1,  1) ABOUT(BUILT, "The parameter `CANVAS`")                                   \
    X(BUILD_STAGES,   SUBPIXEL,        2,  1) ABOUT(BUILT, "The parameter `SUBPIXEL`")                                 \
    X(BUILD_STAGES,   INTERLACED,      3,  1) ABOUT(BUILT, "The parameter `INTERLACED`")                               \
    X(BUILD_STAGES,   CLAMP,           4,  2) ABOUT(BUILT, "0 none, 1 SDI, 2 legal")                                   \
    X(BUILD_STAGES,   OUT_FORMAT,      8,  4) ABOUT(BUILT, "Coded as in `BUILD_VIDEO`; 0 without `CONVERTS`")          \
    X(BUILD_STAGES,   MATRIX,         16,  2) ABOUT(BUILT, "The parameter `MATRIX`, coded as in `COLOUR`")             \
    X(BUILD_STAGES,   FULL_RANGE,     18,  1) ABOUT(BUILT, "The parameter `FULL_RANGE`")                               \
    X(COMMAND,        COMMIT,          0,  1) ABOUT(0, "Writing 1 commits the shadows")                                \
    X(COMMAND,        ABORT,           1,  1) ABOUT(0, "Writing 1 ends the frame that is coming in")                   \
    X(STATUS,         RUNNING,         0,  1) ABOUT(0, "There has been a commit")                                      \
    X(STATUS,         PENDING,         1,  1) ABOUT(0, "No frame has started since the last commit")                   \
    X(STATUS,         BUSY,            2,  1) ABOUT(0, "A frame is inside")                                            \
    X(EVENTS,         FRAME_DONE,      0,  1) ABOUT(0, "A frame's last beat has left")                                 \
    X(EVENTS,         COMMIT_TAKEN,    1,  1) ABOUT(0, "A frame has started with a new commit")                        \
    X(EVENTS,         EARLY_EOL,       8,  1) ABOUT(0, "An input line was short, and was filled")                      \
    X(EVENTS,         LATE_EOL,        9,  1) ABOUT(0, "An input line was long, and was cut")                          \
    X(EVENTS,         EARLY_SOF,      10,  1) ABOUT(0, "A frame was cut short by the next, and was filled")            \
    X(EVENTS,         LATE_SOF,       11,  1) ABOUT(0, "Lines came outside any frame, and were dropped")               \
    X(EVENTS,         BAD_SETTINGS,   12,  1) ABOUT(0, "A frame had impossible settings, and was dropped")             \
    X(EVENTS,         BAD_COEFFS,     13,  1) ABOUT(0, "A frame found its set not whole, and used the built-in "       \
                                                       "table. A safeguard: such a commit is refused")                 \
    X(EVENTS,         NO_OVERSCAN,    14,  1) ABOUT(0, "A tile lacked input on its right or bottom, and its edge "     \
                                                       "was repeated")                                                 \
    X(EVENTS,         COMMIT_REFUSED, 15,  1) ABOUT(0, "A commit named a set that is not whole")                       \
    X(EVENTS,         LOAD_REFUSED,   16,  1) ABOUT(0, "A write to `COEFF_LOAD` or `COEFF_DATA` was refused")          \
    X(EVENTS,         TIMEOUT,        17,  1) ABOUT(0, "A frame had no input for too long, and was filled")            \
    X(IRQ_ENABLE,     PROGRESS,        0,  2) ABOUT(0, "`irq` is high, a clock later, while any bit is 1 both here "   \
                                                       "and in `EVENTS`")                                              \
    X(IRQ_ENABLE,     ERRORS,          8,  9) ABOUT(0, "As `PROGRESS`, for the errors")                                \
    X(IRQ_ENABLE,     TIMEOUT,        17,  1) ABOUT(0, "Lets that error raise irq")                                    \
    X(FRAMES,         COUNT,           0, 32) ABOUT(0, "Frames that have left, modulo 2^32")                           \
    X(MODE,           BYPASS,          0,  1) ABOUT(0, "Pass frames of `IN_SIZE` as they are, and ignore the other "   \
                                                       "sizes")                                                        \
    X(MODE,           BLANK,           1,  1) ABOUT(0, "With `CANVAS`: the window shows the background too")           \
    X(MODE,           COEFF_SET,       8,  4) ABOUT(0, "0 is the built-in table")                                      \
    X(IN_SIZE,        WIDTH,           0, 16) ABOUT(0, "Of the frames on the input")                                   \
    X(IN_SIZE,        HEIGHT,         16, 16) ABOUT(0, "Of the frames on the input")                                   \
    X(OUT_SIZE,       WIDTH,           0, 16) ABOUT(0, "Of the frames on the output")                                  \
    X(OUT_SIZE,       HEIGHT,         16, 16) ABOUT(0, "Of the frames on the output")                                  \
    X(CROP_ORIGIN,    LEFT,            0, 16) ABOUT(0, "Where the crop starts in the input")                           \
    X(CROP_ORIGIN,    TOP,            16, 16) ABOUT(0, "Where the crop starts in the input")                           \
    X(CROP_SIZE,      WIDTH,           0, 16) ABOUT(0, "0 is the input's width")                                       \
    X(CROP_SIZE,      HEIGHT,         16, 16) ABOUT(0, "0 is the input's height")                                      \
    X(WHOLE_IN_SIZE,  WIDTH,           0, 16) ABOUT(0, "Of the input picture that this is a tile of")                  \
    X(WHOLE_IN_SIZE,  HEIGHT,         16, 16) ABOUT(0, "Of the input picture that this is a tile of")                  \
    X(WHOLE_OUT_SIZE, WIDTH,           0, 16) ABOUT(0, "Of the output picture. 0: not tiled across")                   \
    X(WHOLE_OUT_SIZE, HEIGHT,         16, 16) ABOUT(0, "Of the output picture. 0: not tiled down")                     \
    X(TILE_IN,        LEFT,            0, 16) ABOUT(0, "Where the input, once cropped, starts in the whole input")     \
    X(TILE_IN,        TOP,            16, 16) ABOUT(0, "Where the input, once cropped, starts in the whole input")     \
    X(TILE_OUT,       LEFT,            0, 16) ABOUT(0, "Where the output starts in the whole output")                  \
    X(TILE_OUT,       TOP,            16, 16) ABOUT(0, "Where the output starts in the whole output")                  \
    X(TIMEOUT,        CLOCKS,          0, 32) ABOUT(0, "Clocks without input that end a frame; 0 is never. The "       \
                                                       "parameter `TIMEOUT` gives it another reset value")             \
    X(COLOUR,         MATRIX,          0,  2) ABOUT(0, "0 BT.709, 1 BT.601, 2 BT.2020; 3 gives `BAD_SETTINGS`. It "    \
                                                       "resets to the parameter `MATRIX`")                             \
    X(COLOUR,         FULL_RANGE,      2,  1) ABOUT(0, "YCbCr or grey has the full range. It resets to the "           \
                                                       "parameter `FULL_RANGE`")                                       \
    X(WINDOW_ORIGIN,  LEFT,            0, 16) ABOUT(0, "Where the scaled picture starts in the output")                \
    X(WINDOW_ORIGIN,  TOP,            16, 16) ABOUT(0, "Where the scaled picture starts in the output")                \
    X(WINDOW_SIZE,    WIDTH,           0, 16) ABOUT(0, "Of the scaled picture. 0 is the output's width")               \
    X(WINDOW_SIZE,    HEIGHT,         16, 16) ABOUT(0, "Of the scaled picture. 0 is the output's height")              \
    X(BACKGROUND_Y,   Y,               0, 16) ABOUT(0, "Luma, grey or green, in the low `DATA_WIDTH` bits. The "       \
                                                       "background resets to black, which in YCbCr is not 0")          \
    X(BACKGROUND_C,   CB,              0, 16) ABOUT(0, "The background's Cb, or its blue")                             \
    X(BACKGROUND_C,   CR,             16, 16) ABOUT(0, "The background's Cr, or its red")                              \
    X(CROP_FRACTION,  LEFT,            0,  8) ABOUT(0, "256ths of a pixel, added to `CROP_ORIGIN`")                    \
    X(CROP_FRACTION,  TOP,             8,  8) ABOUT(0, "256ths of a pixel, added to `CROP_ORIGIN`")                    \
    X(CROP_FRACTION,  WIDTH,          16,  8) ABOUT(0, "256ths of a pixel, added to `CROP_SIZE`")                      \
    X(CROP_FRACTION,  HEIGHT,         24,  8) ABOUT(0, "256ths of a pixel, added to `CROP_SIZE`")                      \
    X(WHOLE_FRACTION, WIDTH,           0,  8) ABOUT(0, "256ths of a pixel, added to `WHOLE_IN_SIZE`")                  \
    X(WHOLE_FRACTION, HEIGHT,          8,  8) ABOUT(0, "256ths of a pixel, added to `WHOLE_IN_SIZE`")                  \
    X(COEFF_LOAD,     SET,             0,  4) ABOUT(0, "Starts to load this set")                                      \
    X(COEFF_DATA,     WEIGHT,          0, 20) ABOUT(0, "The next weight: signed, in units of 1/16384")                 \
    X(COEFF_STATUS,   LOADED,          0,  8) ABOUT(0, "Bit n - 1: set n is whole")                                    \
    X(COEFF_STATUS,   LOCKED,          8,  8) ABOUT(0, "Bit n - 1 of the field: set n cannot be loaded now")           \
    X(COEFF_STATUS,   COMMITTED,      16,  4) ABOUT(0, "The set of the last commit")

/* clang-format on */

/* X(register, field, lowest bit, bits) */
#define VIDSCALE_FIELDS(X) VIDSCALE_PRIVATE_FIELDS(X, VIDSCALE_PRIVATE_IGNORE)
#define VIDSCALE_PRIVATE_IGNORE(reset, meaning)

/* VIDSCALE_REG_STATUS is that register's offset, and so on. */
#define VIDSCALE_DECLARE_REGISTER(name, offset, access) VIDSCALE_REG_##name = (offset),
enum {
    VIDSCALE_REGISTERS(VIDSCALE_DECLARE_REGISTER)
};

#define VIDSCALE_DECLARE_FIELD(name, field, lowest, bits)                                          \
    VIDSCALE_##name##_##field##_SHIFT = (lowest), VIDSCALE_##name##_##field##_BITS = (bits),
enum {
    VIDSCALE_FIELDS(VIDSCALE_DECLARE_FIELD)
};

/* As in VIDSCALE_MASK(EVENTS, FRAME_DONE) and VIDSCALE_GET(IN_SIZE, WIDTH, word). */
#define VIDSCALE_MASK(name, field)                                                                 \
    (UINT32_MAX >> (32 - VIDSCALE_##name##_##field##_BITS) << VIDSCALE_##name##_##field##_SHIFT)
#define VIDSCALE_GET(name, field, word)                                                            \
    (((word)&VIDSCALE_MASK(name, field)) >> VIDSCALE_##name##_##field##_SHIFT)
#define VIDSCALE_PUT(name, field, value)                                                           \
    ((uint32_t)(value) << VIDSCALE_##name##_##field##_SHIFT & VIDSCALE_MASK(name, field))

#ifdef __cplusplus
}
#endif

#endif
