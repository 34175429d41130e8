/* Video text and tables in UTF-16, in both byte orders, and in 8-bit code pages. */
#include <string.h>
#include <uchar.h>

#include "io/table/table_file.h"
#include "tests/support/io_files.h"

#define TWO_PIXELS "2x1 depth 8: 0 171 / 17 205 / 34 239"

typedef enum {
    LITTLE,
    BIG,
    BYTE_ORDERS
} byte_order;

/* Writes the byte-order mark and `text`, and then the bytes of `tail` as they are. */
static void put_utf16(const char *path, byte_order order, const char16_t *text, const char *tail) {
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    for (unsigned unit = 0xFEFF; unit != 0; unit = *text++) {
        fputc((uint8_t)(order == BIG ? unit >> 8 : unit), file);
        fputc((uint8_t)(order == BIG ? unit : unit >> 8), file);
    }
    fputs(tail, file);
    assert_int_equal(fclose(file), 0);
}

static void assert_table(const char *path) {
    static const int32_t rows[2][4] = {{0, 128, 0, 0}, {-8, 72, 72, -8}};
    static table_file file;
    vidscale_error error;
    if (!table_read(path, 0, &file, &error)) {
        fail_msg("%s", error.text);
    }
    const vidscale_table *table = &file.axes[TABLE_X];
    assert_true(table->taps == 4 && table->phases == 2);
    for (unsigned n = 0; n < 8; n++) {
        assert_true(table->weights[n / 4][n % 4] * 128 ==
                    rows[n / 4][n % 4] * (1 << table->fraction_bits));
    }
}

IO_TEST(video_text_reads_whatever_its_comments_hold) {
    static const struct {
        const char16_t *text;
        const char *tail;
    } files[] = {
        {u"1 1 1 00 11 22\r\n1 0 0 AB CD EF", ""},
        {u"1 1 1 00\u00A011 22\n\uFEFF1 0 0 AB CD\uFEFF EF\n", ""},
        /* These characters hold the bytes of a newline and a zero. */
        {u"# \u0A0D\u0D0A\u0100 \U0001F600\n1 1 1 00 11 22\n1 0 0 AB CD EF\n", ""},
        /* Halves of surrogate pairs. */
        {u"# \xD83D\n1 1 1 00 11 22 # \xDE00\xD83D\xD83D\n1 0 0 AB CD EF # \xD83D", ""},
        /* Cut within the last newline. */
        {u"1 1 1 00 11 22\n1 0 0 AB CD EF", "\n"},
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        for (byte_order order = LITTLE; order < BYTE_ORDERS; order++) {
            put_utf16("a.txt", order, files[i].text, files[i].tail);
            io_assert_picture(io_load("a.txt", 1)->frames, TWO_PIXELS);
        }
    }
}

IO_TEST(a_long_file_loses_nothing_between_blocks) {
    enum {
        ROWS = 2000
    };
    /* Of odd length, so that the surrogate pair comes to every place in a block. */
    static const char16_t row[] = u"1 0 0 AB CD EF #\u65E5\u672C\U0001F600\n";
    static char16_t text[ROWS * COUNT(row)];
    for (size_t i = 0; i < ROWS; i++) {
        memcpy(text + i * (COUNT(row) - 1), row, sizeof row);
    }
    text[2] = u'1'; /* vsync */
    put_utf16("a.txt", BIG, text, "");
    const vidscale_picture *picture = &io_load("a.txt", 1)->frames[0].picture;
    assert_int_equal(picture->width, ROWS);
    for (size_t i = 0; i < ROWS; i++) {
        assert_int_equal(picture->planes[2].samples[i], 0xEF);
    }
}

IO_TEST(a_bad_character_in_a_value_is_refused) {
    put_utf16("a.txt", LITTLE,
              u"1 1 1 00 11 22\n1 0 0 AB C\xD83D"
              u"D EF\n",
              "");
    io_assert_unreadable("a.txt", "line 2: G is 'C?D'");
    put_utf16("a.txt", BIG, u"1 1 1 00 11 22\n1 0 0 AB CD E", "F");
    io_assert_unreadable("a.txt", "line 2: truncated");

    static table_file file;
    vidscale_error error;
    /* "Not available", as Russian and Greek spreadsheets say it. */
    static const char16_t *const failed[] = {u"1\t0\n#\u041D/\u0414\t1\n",
                                             u"1\t0\n#\u0394/\u03A5\t1\n"};
    for (size_t i = 0; i < COUNT(failed); i++) {
        put_utf16("t.tsv", LITTLE, failed[i], "");
        assert_false(table_read("t.tsv", 0, &file, &error));
        cli_assert_holds(error.text, "line 2: column 1: '#");
    }
}

IO_TEST(every_table_format_reads_in_utf16) {
    static const struct {
        const char *path;
        const char16_t *text;
    } files[] = {
        {"t.csv",
         u"Gr\u00F6\u00DFe\tb\tc\td\r\n0\t1\t0\t0\r\n\u22120,0625\t0,5625\t0,5625\t-0,0625\r\n"},
        {"t.txt", u"# \U0001F600\n0, 128, 0, 0\n-8, 72, 72, -8"},
        {"t.h", u"/* \xDE00 */ int t[][4] = {{0, 128, 0, 0},\n{-8, 72, 72, -8}};\n"},
        {"t.hex", u"00000_04000_04000_04000 // \u00E9\rFFC00_02000_04400_04000\r"},
    };
    for (size_t i = 0; i < COUNT(files); i++) {
        for (byte_order order = LITTLE; order < BYTE_ORDERS; order++) {
            put_utf16(files[i].path, order, files[i].text, "");
            assert_table(files[i].path);
        }
    }
}

IO_TEST(a_table_in_utf16_comes_through_a_pipe) {
    put_utf16("t.csv", LITTLE, u"0,128,0,0\n-8,72,72,-8\n", "");
    cli_succeeds("sh", WORDS("-c", "cat t.csv | \"$0\" coeffs convert - out.csv", cli_sanitized));
    assert_table("out.csv");
}

IO_TEST(comments_and_headings_may_be_in_a_code_page) {
    cli_write("a.txt", "# caf\xE9\n1 1 1 00 11 22\n1 0 0 AB CD EF\n");
    io_assert_picture(io_load("a.txt", 1)->frames, TWO_PIXELS);
    cli_write("t.csv", "H\xF6he;b;c;d\r\n0;128;0;0\r\n-8;72;72;-8\r\n");
    assert_table("t.csv");
}

IO_MAIN(cmocka_unit_test(video_text_reads_whatever_its_comments_hold),
        cmocka_unit_test(a_long_file_loses_nothing_between_blocks),
        cmocka_unit_test(a_bad_character_in_a_value_is_refused),
        cmocka_unit_test(every_table_format_reads_in_utf16),
        cmocka_unit_test(a_table_in_utf16_comes_through_a_pipe),
        cmocka_unit_test(comments_and_headings_may_be_in_a_code_page))
