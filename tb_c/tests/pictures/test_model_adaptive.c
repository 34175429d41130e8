/* Adaptive tables without the RTL: their files, the command, and known answers. */
#include <math.h>
#include <string.h>

#include "io/table/table_file.h"
#include "model/polyphase.h"
#include "tests/support/io_files.h"
#include "tests/support/random_table.h"

static table_file file;
static vidscale_error error;

/* Row n is 0, n, 0, 0, and is on line n + 1 after the keywords. */
static bool try_rows(const char *keywords, unsigned count) {
    FILE *text = fopen("m.txt", "w");
    assert_non_null(text);
    fputs(keywords, text);
    for (unsigned row = 0; row < count; row++) {
        fprintf(text, "   0, %3u,   0,  -0\r\n", row);
    }
    assert_int_equal(fclose(text), 0);
    return table_read("m.txt", 0, &file, &error);
}

static void assert_halves(unsigned rows, unsigned fraction_bits) {
    assert_true(file.adaptive && !table_axes_differ(&file));
    const vidscale_table *dark = &file.axes[TABLE_Y];
    assert_int_equal(dark->phases, rows > 1 ? rows : 2);
    assert_int_equal(file.bright.phases, dark->phases);
    assert_true(dark->fraction_bits == fraction_bits && file.bright.fraction_bits == fraction_bits);
    for (unsigned phase = 0; phase < dark->phases; phase++) {
        assert_int_equal(dark->weights[phase][1], phase % rows);
        assert_int_equal(file.bright.weights[phase][1], rows + phase % rows);
    }
}

IO_TEST(every_length_that_mister_takes_is_two_halves) {
    for (unsigned rows = 1; rows <= VIDSCALE_MAX_PHASES; rows *= 2) {
        assert_true(try_rows("adaptive\n", 2 * rows));
        assert_halves(rows, 7);
        assert_true(try_rows("# mine\n10BIT\n\n  Adaptive\r\n", 2 * rows));
        assert_halves(rows, 8);
        assert_int_equal(file.bright_lines[0], 5 + rows);
        if (rows < VIDSCALE_MAX_PHASES) {
            assert_true(try_rows("ADAPTIVE\n10bit\n", 2 * rows + 1));
            assert_halves(rows, 8);
            cli_assert_holds(file.note, "is left unused");
        }
    }
}

IO_TEST(a_file_that_cannot_be_halved_is_refused) {
    assert_false(try_rows("adaptive\n", 127));
    cli_assert_holds(error.text, "line 128: an adaptive table is a dark and a bright one");
    assert_false(try_rows("adaptive\n", 513));
    cli_assert_holds(error.text, "line 514: too many rows: an adaptive table");
    assert_false(try_rows("", 512));
    cli_assert_holds(error.text, "line 257: too many rows: a table has at most 256");
    assert_false(try_rows("0,1,0,0\nadaptive\n", 1));
    cli_assert_holds(error.text, "line 2: adaptive must come before the first row");
    assert_false(try_rows("# vidscale-table version=2 taps=4 phases=2 scale=1 adaptive\n", 5));
    cli_assert_holds(error.text, "phases=2 for each of two tables, but the file has taps=4 and 5");
}

IO_TEST(a_spreadsheet_may_number_each_half_afresh) {
    cli_write("a.csv", "adaptive;;\n0;1;0\n1;0,5;0,25\n0;1;0\n1;0,5;0,5\n");
    assert_true(table_read("a.csv", 0, &file, &error));
    assert_true(file.adaptive && file.bright.taps == 2 && file.bright.phases == 2);
    assert_int_equal(file.bright.weights[1][1], 2 * file.axes[TABLE_X].weights[1][1]);
}

IO_TEST(our_formats_read_back_with_both_tables) {
    static const char *const paths[] = {"t.hex", "t.mem", "t.h", "t.csv"};
    static const unsigned shapes[][3] = {{2, 2, 3}, {4, 16, 7}, {5, 17, 10}, {12, 256, 14}};
    static vidscale_table dark;
    static vidscale_table bright;
    seeded_start();
    for (size_t i = 0; i < COUNT(shapes) * COUNT(paths); i++) {
        const unsigned *shape = shapes[i / COUNT(paths)];
        const char *path = paths[i % COUNT(paths)];
        random_table_draw(&dark, shape[0], shape[1], shape[2]);
        random_table_draw(&bright, shape[0], shape[1], shape[2]);
        assert_true(table_write_adaptive(path, &dark, &bright, &error));
        cli_assert_holds(cli_read(path), "vidscale-table version=2 ");
        assert_true(table_read(path, 0, &file, &error) && file.adaptive);
        assert_memory_equal(&file.axes[TABLE_Y], &dark, sizeof dark);
        assert_memory_equal(&file.bright, &bright, sizeof bright);
        assert_string_equal(file.note, "");
    }
    cli_succeeds("/usr/bin/env", WORDS("cc", "-std=c11", "-Werror", "-fsyntax-only", "t.h"));
    bright.phases--;
    assert_false(table_write_adaptive("t.csv", &dark, &bright, &error));
}

/* Dark pixels are halved, and bright ones pass. */
#define HALF_TO_WHOLE "adaptive\n0,64,0,0\n0,128,0,0\n"

IO_TEST(the_coeffs_commands_show_both_tables) {
    cli_write("a.txt", HALF_TO_WHOLE);
    const char *report = SANITIZED("coeffs", "check", "a.txt")->out;
    cli_assert_holds(report, "dark: 4 taps, 2 phases, 1 is 128\nline 2: row 0 sums to 64");
    cli_assert_holds(report, "bright: 4 taps, 2 phases, 1 is 128\nevery row sums to 1\n");
    assert_string_equal(SANITIZED("coeffs", "convert", "a.txt", "-")->out,
                        "# vidscale-table version=2 taps=4 phases=2 scale=128 adaptive\n"
                        "0,64,0,0\n0,64,0,0\n"
                        "# The rows above are for dark pixels and those below for bright ones.\n"
                        "0,128,0,0\n0,128,0,0\n");
    SANITIZED("coeffs", "plot", "a.txt", "plot.png");
    /* The responses start at 0 dB and at -6 dB, in orange and in blue. */
    const vidscale_picture *plot = &io_load("plot.png", 1)->frames[0].picture;
    assert_int_equal(plot->planes[2].samples[506 * plot->width + 103], 0x10);
    assert_int_equal(plot->planes[2].samples[523 * plot->width + 103], 0xC0);
}

/* The gain is 1/2 + L/512. */
IO_TEST(the_largest_channel_sets_the_gain_of_all) {
    static const char *const options[] = {"--coeffs-x=a.txt", "--coeffs-y=a.txt"};
    cli_write("a.txt", HALF_TO_WHOLE);
    cli_write("in.ppm", "P3 4 1 255  128 64 0  64 128 0  0 64 128  255 255 255\n");
    /* Of 16 bits, 254 has the L of black, and 300 has 1. */
    cli_write("deep.pgm", "P2 3 1 65535 254 300 65535\n");
    for (size_t i = 0; i < COUNT(options); i++) {
        SANITIZED("model", "in.ppm", "o.ppm", "--size=4x1", options[i]);
        io_assert_picture(io_load("o.ppm", 1)->frames,
                          "4x1 depth 8: 96 48 0 255 / 48 96 48 255 / 0 0 96 255");
        VIDSCALE("model", "deep.pgm", "o.pgm", "--size=3x1", options[i]);
        io_assert_picture(io_load("o.pgm", 1)->frames, "3x1 depth 16: 127 151 65407");
    }
}

static double weight_of(const vidscale_table *table, unsigned phase, unsigned tap) {
    return ldexp(table->weights[phase][tap], -(int)table->fraction_bits);
}

static uint16_t sample_at(const vidscale_picture *line, unsigned channel, long index) {
    const long last = (long)(line->width * line->height) - 1;
    return line->planes[channel].samples[index < 0 ? 0 : index > last ? last : index];
}

/* Of a picture that is one row or one column. */
static double ideal_output(const vidscale_axis_filter *axis, const vidscale_picture *line,
                           unsigned channel, long output, long outputs) {
    const long phases = axis->table->phases;
    const long taps = axis->table->taps;
    const long inputs = (long)line->width * line->height;
    /* In phases, from one input before the first, so that it is not negative. */
    const long at = (((2 * output + 1) * inputs + outputs) * phases + outputs) / (2 * outputs);
    const long nearest = (2 * at + phases) / (2 * phases) - 1;
    const long first = (taps % 2 == 1 ? nearest : at / phases - 1) - (taps - 1) / 2;
    double largest = 0;
    for (unsigned other = 0; other < 3; other++) {
        largest = fmax(largest, sample_at(line, other, nearest));
    }
    const double blend = floor(ldexp(largest, 8 - (int)line->depth)) / 256;
    double sum = 0;
    for (unsigned tap = 0; tap < taps; tap++) {
        const double dark = weight_of(axis->table, (unsigned)(at % phases), tap);
        const double bright = weight_of(axis->bright_table, (unsigned)(at % phases), tap);
        sum += (dark + (bright - dark) * blend) * sample_at(line, channel, first + tap);
    }
    return fmin(fmax(sum, 0), ldexp(1, (int)line->depth) - 1);
}

IO_TEST(the_weights_are_those_of_floating_point) {
    static vidscale_table dark;
    static vidscale_table bright;
    const vidscale_axis_filter adaptive = {.table = &dark, .bright_table = &bright};
    const vidscale_axis_filter idle = {.kernel = VIDSCALE_NEAREST, .taps = 2, .phases = 2};
    seeded_start();
    for (unsigned trial = 0; trial < 200; trial++) {
        random_table_draw(&dark, seeded(2, 8), seeded(2, 256), seeded(7, 14));
        random_table_draw(&bright, dark.taps, dark.phases, dark.fraction_bits);
        const bool down = trial % 2 == 1;
        const uint32_t inputs = seeded(1, 30);
        const uint32_t outputs = seeded(1, 90);
        const vidscale_picture in =
            io_noise(down ? 1 : inputs, down ? inputs : 1, VIDSCALE_RGB, seeded(5, 12)).picture;
        const vidscale_filter filter = {.x = down ? idle : adaptive,
                                        .y = down ? adaptive : idle,
                                        .vertical_first = trial % 4 >= 2};
        const vidscale_settings settings = {.width = down ? 1 : outputs,
                                            .height = down ? outputs : 1};
        vidscale_picture out;
        assert_true(vidscale_scale(&filter, &settings, &in, &out, &error));
        /* The result is rounded, and so is each running sum of the weights, to 14 bits. */
        const double allowed = 0.5 + dark.taps * ldexp(1, (int)in.depth - 15);
        for (unsigned channel = 0; channel < 3; channel++) {
            for (uint32_t j = 0; j < outputs; j++) {
                const double ideal = ideal_output(&adaptive, &in, channel, j, outputs);
                assert_true(fabs(out.planes[channel].samples[j] - ideal) <= allowed);
            }
        }
        vidscale_picture_free(&out);
    }
}

#define ENLARGE(out) "model", "in.ppm", out, "--size=23x19"

IO_TEST(of_two_adaptive_axes_one_gets_the_dark_table) {
    cli_write_noise("in.ppm", 7, 5, 1);
    cli_write("a.txt", HALF_TO_WHOLE);
    cli_write("dark.txt", "0,64,0,0\n");
    cli_assert_holds(SANITIZED(ENLARGE("a.ppm"), "--coeffs=a.txt")->err, "alone is used down");
    VIDSCALE(ENLARGE("b.ppm"), "--coeffs-x=a.txt", "--coeffs-y=dark.txt");
    assert_true(cli_same_files("a.ppm", "b.ppm"));
    cli_assert_holds(VIDSCALE(ENLARGE("a.ppm"), "--coeffs=a.txt", "--param=ADAPTIVE=y")->err,
                     "alone is used across");
    assert_false(cli_same_files("a.ppm", "b.ppm"));
    VIDSCALE(ENLARGE("b.ppm"), "--coeffs-x=dark.txt", "--coeffs-y=a.txt");
    assert_true(cli_same_files("a.ppm", "b.ppm"));
}

IO_TEST(a_plain_table_is_its_own_bright_one) {
    cli_write_noise("in.ppm", 7, 5, 1);
    VIDSCALE("coeffs", "make", "plain.csv", "--taps=5");
    VIDSCALE(ENLARGE("a.ppm"), "--coeffs-y=plain.csv");
    cli_assert_holds(VIDSCALE(ENLARGE("b.ppm"), "--coeffs-y=plain.csv", "--param=ADAPTIVE=y")->err,
                     "ADAPTIVE=y changes no pixel");
    assert_true(cli_same_files("a.ppm", "b.ppm"));
}

IO_TEST(what_cannot_be_built_is_refused) {
    cli_write_noise("in.ppm", 7, 5, 1);
    cli_write("a.txt", HALF_TO_WHOLE);
    cli_write("in.y4m", "YUV4MPEG2 W1 H1 F1:1 C444\nFRAME\nabc");
    REFUSES("an adaptive table needs RGB", "model", "in.y4m", "o.y4m", "--size=2x2",
            "--coeffs-y=a.txt");
    REFUSES("an adaptive table needs RGB", "plan", "64x48", "128x96", "--preset=yuv422",
            "--param=ADAPTIVE=x");
    REFUSES("ADAPTIVE=x disagrees with the table down", ENLARGE("out.ppm"), "--coeffs-y=a.txt",
            "--param=ADAPTIVE=x");
    REFUSES("ADAPTIVE=y needs a table for that axis\n", ENLARGE("out.ppm"), "--preset=default",
            "--param=ADAPTIVE=y");
    REFUSES("ADAPTIVE=y needs a table for that axis, or COEFF_SETS", ENLARGE("out.ppm"),
            "--preset=axi", "--param=COEFF_SETS=0", "--param=ADAPTIVE=y");
}

IO_MAIN(cmocka_unit_test(every_length_that_mister_takes_is_two_halves),
        cmocka_unit_test(a_file_that_cannot_be_halved_is_refused),
        cmocka_unit_test(a_spreadsheet_may_number_each_half_afresh),
        cmocka_unit_test(our_formats_read_back_with_both_tables),
        cmocka_unit_test(the_coeffs_commands_show_both_tables),
        cmocka_unit_test(the_largest_channel_sets_the_gain_of_all),
        cmocka_unit_test(the_weights_are_those_of_floating_point),
        cmocka_unit_test(of_two_adaptive_axes_one_gets_the_dark_table),
        cmocka_unit_test(a_plain_table_is_its_own_bright_one),
        cmocka_unit_test(what_cannot_be_built_is_refused))
