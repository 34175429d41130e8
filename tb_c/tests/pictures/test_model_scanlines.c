/* `vidscale coeffs make --scanlines`: how dark its gaps are, and how even its lines. */
#include <math.h>
#include <string.h>

#include "io/table/table_file.h"
#include "model/polyphase.h"
#include "tests/support/io_files.h"

#define MAKE(...) (VIDSCALE("coeffs", "make", "s.csv", __VA_ARGS__), read_back())

enum {
    LINES = 60,
    MOST_ROWS = 8 * LINES,
    GREY = 20000, /* of 16 bits, with room for overshoot */
    MARGIN = 4,   /* the lines that an edge can reach */
};

/* 2, 2.25, 2.5, 3, 3.6, 4, 4.5, 4.8, 5, 6 and 8 times LINES. */
static const uint32_t heights[] = {120, 135, 150, 180, 216, 240, 270, 288, 300, 360, 480};

typedef struct {
    uint32_t height;
    double rows[MOST_ROWS]; /* 1 is GREY */
} column;

static const vidscale_table *read_back(void) {
    static table_file file;
    vidscale_error error;
    assert_true(table_read("s.csv", 0, &file, &error));
    return &file.axes[TABLE_Y];
}

static const vidscale_table *make_for(uint32_t height, const char *option) {
    char ratio[32];
    snprintf(ratio, sizeof ratio, "--ratio=%d:%u", LINES, height);
    return MAKE("--scanlines=50", ratio, option);
}

/* A flat field, in which line `lit` is twice as bright if there is such a line. */
static column scale(const vidscale_table *table, uint32_t height, uint32_t lit) {
    const vidscale_filter filter = {.x = {.kernel = VIDSCALE_NEAREST, .taps = 2, .phases = 2},
                                    .y = {.table = table}};
    const vidscale_settings settings = {.width = 1, .height = height};
    vidscale_picture in;
    vidscale_picture out;
    vidscale_error error;
    assert_true(vidscale_picture_create(&in, 1, LINES, VIDSCALE_GRAY, 16, &error));
    for (uint32_t line = 0; line < LINES; line++) {
        in.planes[0].samples[line] = line == lit ? 2 * GREY : GREY;
    }
    assert_true(vidscale_scale(&filter, &settings, &in, &out, &error));
    column scaled = {.height = height};
    for (uint32_t row = 0; row < height; row++) {
        scaled.rows[row] = (double)out.planes[0].samples[row] / GREY;
    }
    vidscale_picture_free(&in);
    vidscale_picture_free(&out);
    return scaled;
}

/* The amplitude of the wave with so many cycles in the column; for 0 cycles, twice the mean. */
static double wave(const column *scaled, uint32_t cycles) {
    double real = 0;
    double imaginary = 0;
    for (uint32_t row = 0; row < scaled->height; row++) {
        real += scaled->rows[row] * cos(2 * M_PI * cycles * row / scaled->height);
        imaginary += scaled->rows[row] * sin(2 * M_PI * cycles * row / scaled->height);
    }
    return 2 * hypot(real, imaginary) / scaled->height;
}

typedef struct {
    double lightest, darkest; /* of the rows of a flat field */
    double beat;              /* its largest wave that is slower than the lines, over its mean */
    double spread;            /* of the light that each line gives to all rows, over the least */
} evenness;

static evenness measure(const char *name, const vidscale_table *table, uint32_t height) {
    const column flat = scale(table, height, LINES);
    const double mean = wave(&flat, 0) / 2;
    evenness found = {.darkest = INFINITY};
    for (uint32_t row = 0; row < height; row++) {
        found.lightest = fmax(found.lightest, flat.rows[row]);
        found.darkest = fmin(found.darkest, flat.rows[row]);
    }
    for (uint32_t cycles = 1; cycles < LINES; cycles++) {
        found.beat = fmax(found.beat, wave(&flat, cycles) / mean);
    }
    double least = INFINITY;
    double most = 0;
    for (uint32_t line = MARGIN; line < LINES - MARGIN; line++) {
        const column lit = scale(table, height, line);
        least = fmin(least, wave(&lit, 0) / 2 - mean);
        most = fmax(most, wave(&lit, 0) / 2 - mean);
    }
    found.spread = most / least - 1;
    print_message("%-6s %.2fx: rows %.2f to %.2f, beat %.2f%%, spread %.2f%%\n", name,
                  (double)height / LINES, found.darkest, found.lightest, 100 * found.beat,
                  100 * found.spread);
    return found;
}

/* Half a step of 256 phases moves a gain of 50% by 0.3%, which is 0.4% of the mean. The eye finds
 * bands of about 1%. */
#define MOST_BEAT_OF_PHASES 0.004
#define MOST_SPREAD 0.01

/* One step of a weight of 11 fraction bits. */
#define STEP (1.0 / 2048)

IO_TEST(one_table_is_even_at_every_ratio) {
    const vidscale_table *table = MAKE("--scanlines=50");
    for (size_t i = 0; i < COUNT(heights); i++) {
        const evenness found = measure("any", table, heights[i]);
        assert_true(found.beat < MOST_BEAT_OF_PHASES && found.spread < MOST_SPREAD);
        assert_true(found.lightest <= 1 && found.darkest >= 0.5);
        assert_true(found.lightest - found.darkest > 0.5 * M_SQRT1_2 - STEP);
    }
}

IO_TEST(a_table_for_one_ratio_has_just_the_darkening_and_no_beat) {
    static const char *const options[] = {"--kernel=lanczos3", "--kernel=sharp", "--phases=32"};
    for (size_t option = 0; option < COUNT(options); option++) {
        for (size_t i = 0; i < COUNT(heights); i++) {
            const evenness found = measure(strchr(options[option], '=') + 1,
                                           make_for(heights[i], options[option]), heights[i]);
            assert_true(found.lightest == 1 && found.darkest == 0.5 && found.beat < STEP);
            assert_true(option > 0 || found.spread < MOST_SPREAD);
        }
    }
}

IO_TEST(at_a_whole_ratio_the_last_row_of_each_line_is_the_dark_one) {
    cli_write("lines.pgm", "P2 1 2 255 200 100\n");
    static const char *const jobs[][3] = {
        {"--ratio=240:480", "--size=1x4", "1x4 depth 8: 200 120 100 60"},
        {"--ratio=1:3", "--size=1x6", "1x6 depth 8: 200 200 120 100 100 60"},
        {"--ratio=1:4", "--size=1x8", "1x8 depth 8: 160 200 160 120 80 100 80 60"},
    };
    for (size_t i = 0; i < COUNT(jobs); i++) {
        SANITIZED("coeffs", "make", "s.hex", "--scanlines=40%", "--kernel=sharp", jobs[i][0]);
        VIDSCALE("model", "lines.pgm", "o.pgm", jobs[i][1], "--coeffs-y=s.hex");
        io_assert_picture(io_load("o.pgm", 1)->frames, jobs[i][2]);
    }
}

IO_TEST(no_darkening_leaves_the_kernel_as_it_is) {
    VIDSCALE("coeffs", "make", "plain.csv", "--kernel=bicubic", "--taps=5", "--phases=48");
    MAKE("--kernel=bicubic", "--taps=5", "--phases=48", "--scanlines=0");
    assert_true(cli_same_files("plain.csv", "s.csv"));
}

IO_TEST(slips_are_refused) {
    REFUSES("0 to 100", "coeffs", "make", "new.csv", "--scanlines=101");
    REFUSES("0 to 100", "coeffs", "make", "new.csv", "--scanlines=nan");
    REFUSES("0 to 100", "coeffs", "make", "new.csv", "--scanlines=%");
    REFUSES("two rows out", "coeffs", "make", "new.csv", "--scanlines=9", "--ratio=480:720");
    REFUSES("--ratio is for", "coeffs", "make", "new.csv", "--ratio=240:720");
}

IO_MAIN(cmocka_unit_test(one_table_is_even_at_every_ratio),
        cmocka_unit_test(a_table_for_one_ratio_has_just_the_darkening_and_no_beat),
        cmocka_unit_test(at_a_whole_ratio_the_last_row_of_each_line_is_the_dark_one),
        cmocka_unit_test(no_darkening_leaves_the_kernel_as_it_is),
        cmocka_unit_test(slips_are_refused))
