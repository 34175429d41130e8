/* `vidscale coeffs`: makes, checks, converts and plots filter tables. */
#include "coeffs.h"

#include <inttypes.h>
#include <string.h>

#include "io/picture/video.h"
#include "io/table/table_file.h"
#include "io/table/table_plot.h"
#include "os/path.h"
#include "remarks.h"
#include "scanlines.h"

/* Those of the preset `default`. */
enum {
    USUAL_TAPS = 6,
    USUAL_PHASES = 64,
    USUAL_WIDTH = 13,
    WHOLE_BITS = 2, /* of a width: the sign, and one for a weight of 1 */
};

/* Puts zeros on both sides of a two-tap table. */
static void widen(vidscale_table *table, unsigned taps) {
    table->taps = taps;
    for (unsigned phase = 0; phase < table->phases; phase++) {
        int32_t *row = table->weights[phase];
        const unsigned zeros = table_tap_before(table, phase);
        memmove(row + zeros, row, 2 * sizeof *row);
        memset(row, 0, zeros * sizeof *row);
    }
}

static bool make_table(vidscale_table *table, vidscale_kernel kernel, const table_shape *shape,
                       vidscale_error *error) {
    const unsigned bits = (shape->width ? shape->width : USUAL_WIDTH) - WHOLE_BITS;
    if (kernel == VIDSCALE_SHARP && shape->ratio_in == 0) {
        return vidscale_fail(error, "the sharp kernel's weights follow the ratio, and KERNEL=sharp "
                                    "needs no table; --ratio IN:OUT makes one for a single ratio");
    }
    const bool by_overlap = kernel == VIDSCALE_AREA || kernel == VIDSCALE_SHARP;
    if (by_overlap && shape->ratio_in == 0) {
        return vidscale_fail(error, "--kernel area needs the sizes, as in --ratio 320:1920");
    }
    if (!by_overlap && !shape->has_scanlines && shape->ratio_in != 0) {
        return vidscale_fail(error, "--ratio is for --kernel area or sharp, or for --scanlines");
    }
    /* Steep edges and a changing gain both show the steps between few phases. */
    const unsigned usual_phases =
        by_overlap || shape->has_scanlines ? VIDSCALE_MAX_PHASES : USUAL_PHASES;
    const unsigned phases = shape->phases ? shape->phases : usual_phases;
    if (!by_overlap) {
        return vidscale_table_from_kernel(table, kernel, shape->taps ? shape->taps : USUAL_TAPS,
                                          phases, bits, error);
    }
    if (!vidscale_table_for_area(table, shape->ratio_in, shape->ratio_out, phases, bits, error)) {
        return false;
    }
    widen(table, shape->taps ? shape->taps : 2);
    return true;
}

bool coeffs_make(kernel_request kernel, const table_shape *shape, const char *out,
                 vidscale_error *error) {
    vidscale_table table = {0};
    if (!make_table(&table, kernel.given ? kernel.which : VIDSCALE_LANCZOS3, shape, error)) {
        return false;
    }
    const double step_percent = 100.0 / (1U << table.fraction_bits);
    if (shape->has_scanlines && step_percent > 1) {
        remark("--width %u rounds the gains of --scanlines to steps of %.3g%%", shape->width,
               step_percent);
    }
    return (!shape->has_scanlines ||
            scanlines_add(&table, shape->darkening, shape->ratio_in, shape->ratio_out, error)) &&
           table_write(out, &table, error);
}

static void print_sums(const vidscale_table *table, const unsigned long *lines, const char *label) {
    const int32_t one = 1 << table->fraction_bits;
    printf("%s%u taps, %u phases, 1 is %" PRId32 "\n", label, table->taps, table->phases, one);
    for (unsigned phase = 0; phase < table->phases; phase++) {
        const int32_t sum = table_row_sum(table, phase);
        if (sum != one) {
            printf("line %lu: row %u sums to %" PRId32 ", not %" PRId32 " (gain %.4f)\n",
                   lines[phase], phase, sum, one, (double)sum / one);
        }
    }
    const unsigned uneven = table_uneven_rows(table);
    if (uneven == 0) {
        puts("every row sums to 1");
    } else {
        printf("flat areas will change in %u of %u rows; the table is used as given\n", uneven,
               table->phases);
    }
}

/* Prints the note on the file only if all went well, so that an error stands alone. */
static bool finish(bool done, const table_file *file, const char *path) {
    if (done && *file->note) {
        fprintf(stderr, "vidscale: note: %s: %s\n", path_label(path, "standard input"), file->note);
    }
    return done;
}

bool coeffs_check(table_source source, vidscale_error *error) {
    table_file file;
    const bool read = table_read_array(source.path, source.array, source.scale, &file, error);
    if (read && table_axes_differ(&file)) {
        print_sums(&file.axes[TABLE_X], file.lines[TABLE_X], "x: ");
        print_sums(&file.axes[TABLE_Y], file.lines[TABLE_Y], "y: ");
    } else if (read && file.adaptive) {
        print_sums(&file.axes[TABLE_X], file.lines[TABLE_X], "dark: ");
        print_sums(&file.bright, file.bright_lines, "bright: ");
    } else if (read) {
        print_sums(&file.axes[TABLE_X], file.lines[TABLE_X], "");
    }
    return finish(read, &file, source.path);
}

static const vidscale_table *read_one(table_file *file, table_source source,
                                      vidscale_error *error) {
    if (!table_read_array(source.path, source.array, source.scale, file, error)) {
        return NULL;
    }
    if (!source.axis && table_axes_differ(file)) {
        vidscale_fail(error, "%s: it holds a table for each axis; choose with --axis x or --axis y",
                      source.path);
        return NULL;
    }
    if (source.axis && !table_axes_differ(file)) {
        remark("--axis has no effect, since the file has one table for both axes");
    }
    return &file->axes[source.axis == 'y' ? TABLE_Y : TABLE_X];
}

bool coeffs_convert(table_source source, const char *out, vidscale_error *error) {
    table_file file;
    const vidscale_table *table = read_one(&file, source, error);
    return finish(table && table_write_adaptive(out, table, table_bright_of(&file), error), &file,
                  source.path);
}

static bool save_plot(const char *path, const vidscale_table *table, const vidscale_table *bright,
                      vidscale_error *error) {
    if (video_kind_of(path) == VIDEO_TEXT) {
        return vidscale_fail(error, "%s: a plot is a picture, such as plot.png", path);
    }
    video_frame frame = {0};
    const bool saved =
        table_plot(table, bright, &frame.picture, error) && video_save(path, &frame, error);
    video_frame_free(&frame);
    return saved;
}

bool coeffs_plot(table_source source, const char *out, vidscale_error *error) {
    table_file file;
    const vidscale_table *table = read_one(&file, source, error);
    return finish(table && save_plot(out, table, table_bright_of(&file), error), &file,
                  source.path);
}
