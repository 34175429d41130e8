/* Gives a file's numbers their scale, and makes a table of them for each axis. */
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>

#include "os/path.h"
#include "table_sheet.h"

enum {
    MISTER_TAPS = 4,
    MISTER_ONE = 128,
    MISTER_TWO_AXIS_ROWS = 32,
    WEIGHT_LIMIT = 8,
};

__attribute__((format(printf, 2, 3))) static void note(table_file *file, const char *format, ...) {
    size_t used = strlen(file->note);
    used += (size_t)snprintf(file->note + used, sizeof file->note - used, "%s", used ? "; " : "");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(file->note + used, sizeof file->note - used, format, arguments);
    va_end(arguments);
}

static bool check_ending(const table_sheet *sheet, const char *name, vidscale_error *error) {
    if (sheet->kind == SHEET_C && !braces_finish(sheet, name, error)) {
        return false;
    }
    const char *example = sheet->kind == SHEET_C ? "{-8, 72, 72, -8}" : "-8,72,72,-8";
    return sheet->rows > 0 ||
           vidscale_fail(error, "%s: there is no row of weights, such as %s", name,
                         sheet->kind == SHEET_HEX ? "02000_04000" : example);
}

static bool load(table_sheet *sheet, const char *path, const char *name, const char *array,
                 vidscale_error *error) {
    *sheet = (table_sheet){.kind = SHEET_CSV, .arrays = {.wanted = array}};
    if (path_has_extension(path, TABLE_HEX_EXTENSIONS)) {
        sheet->kind = SHEET_HEX;
    } else if (path_has_extension(path, TABLE_C_EXTENSIONS)) {
        sheet->kind = SHEET_C;
    } else if (path_has_extension(path, "txt")) {
        sheet->kind = SHEET_TEXT;
    }
    if (array != NULL && sheet->kind != SHEET_C) {
        return vidscale_fail(error, "%s: --array is for a C file, such as .c or .h", name);
    }
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (stream == NULL) {
        return vidscale_fail(error, "%s: %s", name, strerror(errno));
    }
    line_reader lines = lines_start(stream, name);
    line_result result = lines_next(&lines, error);
    while (result == LINE_READ && sheet_take_line(sheet, &lines, error)) {
        result = lines_next(&lines, error);
    }
    lines_free(&lines);
    if (stream != stdin) {
        fclose(stream);
    }
    return result == LINE_END && check_ending(sheet, name, error);
}

/* The rows of each of the file's tables. */
static unsigned rows_of_one(const table_sheet *sheet) {
    return sheet_is_adaptive(sheet) ? sheet->rows / 2 : sheet->rows;
}

/* MiSTer leaves the last of an odd number of rows unused, but only where the rest are two tables
 * of a size that it has. Any other odd number has lost a row, and the tables cannot be parted. */
static bool drop_odd_row(table_sheet *sheet, table_file *file, const char *name,
                         vidscale_error *error) {
    if (!sheet_is_adaptive(sheet) || sheet->rows % 2 == 0 || sheet->mark.line != 0) {
        return true;
    }
    const unsigned long last_line = sheet->lines[sheet->rows - 1];
    const unsigned half = rows_of_one(sheet);
    if (half == 0 || (half & (half - 1)) != 0) {
        return lines_fail(AT_LINE(name, last_line), error,
                          "an adaptive table is a dark and a bright one of equal length, but the "
                          "number of rows is %u",
                          sheet->rows);
    }
    sheet->rows--;
    note(file, "line %lu is left unused, as in MiSTer, since the number of rows is odd", last_line);
    return true;
}

static void drop_row_numbers(table_sheet *sheet, table_file *file) {
    const double first = sheet->values[0][0];
    bool counting = sheet->rows > 2 && sheet->columns > 2 && (first == 0 || first == 1) &&
                    sheet->kind != SHEET_HEX && sheet->mark.taps != sheet->columns &&
                    !(sheet->kind == SHEET_TEXT && sheet->columns == MISTER_TAPS);
    /* A bright table may be numbered afresh. */
    const unsigned half = rows_of_one(sheet);
    const bool restarts = half > 1 && half < sheet->rows && sheet->values[half][0] == first;
    for (unsigned row = 0; row < sheet->rows; row++) {
        counting &= sheet->values[row][0] == first + (restarts ? row % half : row);
    }
    if (counting) {
        sheet->columns--;
        for (unsigned row = 0; row < sheet->rows; row++) {
            memmove(sheet->values[row], sheet->values[row] + 1, sheet->columns * sizeof(double));
        }
        note(file, "the first column is taken as row numbers");
    }
}

static bool check_shape(const table_sheet *sheet, const char *name, vidscale_error *error) {
    if (sheet->columns < 2 || sheet->columns > VIDSCALE_MAX_TAPS) {
        return lines_fail(AT_LINE(name, sheet->lines[0]), error,
                          "a row is one phase of 2 to 12 taps, not %u", sheet->columns);
    }
    if (sheet->mark.line != 0 && sheet_is_adaptive(sheet)) {
        return (sheet->mark.taps == sheet->columns && sheet->rows % 2 == 0 &&
                sheet->mark.phases == rows_of_one(sheet)) ||
               lines_fail(AT_LINE(name, sheet->mark.line), error,
                          "it says taps=%lu phases=%lu for each of two tables, but the file has "
                          "taps=%u and %u rows",
                          sheet->mark.taps, sheet->mark.phases, sheet->columns, sheet->rows);
    }
    return sheet->mark.line == 0 ||
           (sheet->mark.taps == sheet->columns && sheet->mark.phases == sheet->rows) ||
           lines_fail(AT_LINE(name, sheet->mark.line), error,
                      "it says taps=%lu phases=%lu, but the file has taps=%u phases=%u",
                      sheet->mark.taps, sheet->mark.phases, sheet->columns, sheet->rows);
}

/* 1 for small decimals, else the power of two that most rows sum to, within 2%. 0 if neither. */
static double evident_scale(const table_sheet *sheet) {
    double sums[SHEET_ROWS] = {0};
    double largest = 0;
    for (unsigned row = 0; row < sheet->rows; row++) {
        for (unsigned tap = 0; tap < sheet->columns; tap++) {
            sums[row] += sheet->values[row][tap];
            largest = fmax(largest, fabs(sheet->values[row][tap]));
        }
    }
    if (sheet->fractions && largest < WEIGHT_LIMIT) {
        return 1;
    }
    for (int bits = 0; bits < 32; bits++) {
        unsigned near = 0;
        for (unsigned row = 0; row < sheet->rows; row++) {
            near += fabs(ldexp(sums[row], -bits) - 1) <= 0.02;
        }
        if (2 * near > sheet->rows) {
            return ldexp(1, bits);
        }
    }
    return 0;
}

static bool is_mister(const table_sheet *sheet) {
    return (sheet->kind == SHEET_TEXT || sheet->ten_bit) && sheet->mark.line == 0 &&
           sheet->columns == MISTER_TAPS && !sheet->fractions;
}

static double find_scale(const table_sheet *sheet, uint32_t given, table_file *file) {
    if (sheet->kind == SHEET_HEX) {
        return TABLE_HEX_ONE;
    }
    if (sheet->mark.line != 0) {
        return (double)sheet->mark.scale;
    }
    if (sheet->ten_bit) {
        return 2 * MISTER_ONE;
    }
    if (given != 0) {
        return given;
    }
    const double evident = evident_scale(sheet);
    if (is_mister(sheet)) {
        if (evident != 0 && evident != MISTER_ONE) {
            note(file,
                 "128 is taken as 1, as in MiSTer's tables, but most rows sum to %.0f "
                 "(--scale changes that)",
                 evident);
        }
        return MISTER_ONE;
    }
    if (evident > 1) {
        note(file, "%.0f is taken as 1, since most rows sum to it (--scale changes that)", evident);
    }
    return evident;
}

/* Those of the file's own scale if they hold every weight, or else all that there are. */
static unsigned find_fraction_bits(const table_sheet *sheet, double scale, table_file *file) {
    const double own = sheet->mark.line != 0 ? (double)sheet->mark.scale : scale;
    unsigned bits = 0;
    while (bits < VIDSCALE_MAX_FRACTION_BITS && 1U << bits != own) {
        bits++;
    }
    bool fits_own = true;
    bool fits_most = true;
    for (unsigned row = 0; row < sheet->rows; row++) {
        for (unsigned tap = 0; tap < sheet->columns; tap++) {
            fits_own &= fmod(ldexp(sheet->values[row][tap], (int)bits), scale) == 0;
            fits_most &= fmod(sheet->values[row][tap] * TABLE_HEX_ONE, scale) == 0;
        }
    }
    if (!fits_most) {
        note(file, "the weights are rounded to 14 fraction bits");
    }
    return fits_own ? bits : VIDSCALE_MAX_FRACTION_BITS;
}

/* Rounds the running sums and not the weights, so that the row keeps its sum. */
static bool set_row(vidscale_table *table, unsigned phase, const double *values, double scale,
                    const line_reader *place, vidscale_error *error) {
    const double one = 1 << table->fraction_bits;
    double sum = 0;
    int32_t before = 0;
    for (unsigned tap = 0; tap < table->taps; tap++) {
        sum += values[tap];
        const double rounded = floor(sum * one / scale + 0.5);
        if (rounded < -WEIGHT_LIMIT * one || rounded >= WEIGHT_LIMIT * one) {
            return lines_fail(place, error,
                              "with %.0f as 1, the weights up to tap %u sum to %g, outside -8 to 8",
                              scale, tap, sum / scale);
        }
        table->weights[phase][tap] = (int32_t)rounded - before;
        before = (int32_t)rounded;
    }
    return true;
}

static bool set_tables(table_file *file, const table_sheet *sheet, double scale, const char *name,
                       vidscale_error *error) {
    const unsigned bits = find_fraction_bits(sheet, scale, file);
    file->adaptive = sheet_is_adaptive(sheet);
    const bool halves = is_mister(sheet) && !file->adaptive && sheet->rows == MISTER_TWO_AXIS_ROWS;
    const unsigned rows = halves ? sheet->rows / 2 : rows_of_one(sheet);
    if (halves) {
        note(file, "the 32 rows are 16 phases across and 16 down, as in MiSTer's tables");
    }
    const struct {
        vidscale_table *table;
        unsigned long *lines;
        unsigned first_row;
    } parts[] = {{&file->axes[TABLE_X], file->lines[TABLE_X], 0},
                 {&file->axes[TABLE_Y], file->lines[TABLE_Y], halves ? rows : 0},
                 {&file->bright, file->bright_lines, rows}};
    for (unsigned part = 0; part < (file->adaptive ? TABLE_AXES + 1U : TABLE_AXES); part++) {
        vidscale_table *table = parts[part].table;
        table->taps = sheet->columns;
        table->phases = rows > 1 ? rows : 2;
        table->fraction_bits = bits;
        for (unsigned phase = 0; phase < table->phases; phase++) {
            const unsigned row = parts[part].first_row + (rows > 1 ? phase : 0);
            parts[part].lines[phase] = sheet->lines[row];
            if (!set_row(table, phase, sheet->values[row], scale, AT_LINE(name, sheet->lines[row]),
                         error)) {
                return false;
            }
        }
    }
    return true;
}

bool table_read(const char *path, uint32_t scale, table_file *file, vidscale_error *error) {
    return table_read_array(path, NULL, scale, file, error);
}

bool table_read_array(const char *path, const char *array, uint32_t scale, table_file *file,
                      vidscale_error *error) {
    const char *name = path_label(path, "standard input");
    table_sheet sheet;
    memset(file, 0, sizeof *file);
    if (!load(&sheet, path, name, array, error)) {
        return false;
    }
    if (sheet.numbered_line != 0) {
        note(file, "line %lu is taken as a heading", sheet.numbered_line);
    }
    if (!drop_odd_row(&sheet, file, name, error)) {
        return false;
    }
    drop_row_numbers(&sheet, file);
    if (!check_shape(&sheet, name, error)) {
        return false;
    }
    const double one = find_scale(&sheet, scale, file);
    if (scale != 0 && one != scale) {
        note(file, "--scale has no effect, since the file itself says that %.0f is 1", one);
    }
    if (one == 0) {
        return lines_fail(AT_LINE(name, sheet.lines[0]), error,
                          "the rows do not show which number stands for 1; give it with --scale");
    }
    if (sheet.grouped_line != 0 && one * WEIGHT_LIMIT > 1024) {
        return lines_fail(AT_LINE(name, sheet.grouped_line), error,
                          "a number such as 1,024 or 1.024 may or may not be a decimal; save the "
                          "table without thousands separators, or with a fourth decimal");
    }
    return set_tables(file, &sheet, one, name, error);
}

const vidscale_table *table_bright_of(const table_file *file) {
    return file->adaptive ? &file->bright : NULL;
}

bool table_axes_differ(const table_file *file) {
    return memcmp(&file->axes[TABLE_X], &file->axes[TABLE_Y], sizeof *file->axes) != 0;
}
