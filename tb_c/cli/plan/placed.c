/* Reads sim/placed.txt, and says what it shows for a plan. */
#include "placed.h"

#include <stdlib.h>
#include <string.h>

#include "design/top.h"
#include "io/own_file.h"
#include "io/presets.h"

/* No letter of these needs escaping in JSON. */
#define NAME_LETTERS "-A-Za-z0-9_+="

static bool is_capacity(const top_param *param) {
    static const char *const names[] = {"LINE_WIDTH", "line_width", "IN_LINE_WIDTH",
                                        "BUFFER_LINES"};
    bool found = false;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        found = found || strcmp(param->name, names[i]) == 0;
    }
    return found;
}

static bool stands_for(const rtl_design *placed, const rtl_design *planned) {
    bool same = placed->top == planned->top;
    for (size_t i = 0; same && i < placed->top->param_count; i++) {
        same = is_capacity(&placed->top->params[i]) ? top_value(placed, i) >= top_value(planned, i)
                                                    : top_value(placed, i) == top_value(planned, i);
    }
    return same;
}

static bool design_of(rtl_design *design, placed_build row, vidscale_error *error) {
    char *rest = NULL;
    bool done = design_from_preset(design, strtok_r(row.build, "+", &rest), error);
    for (const char *word = NULL; done && (word = strtok_r(NULL, "+", &rest)) != NULL;) {
        done = design_set(design, word, error);
    }
    return done;
}

static bool read_row(placed_build *row, const char *line) {
    char median[16];
    char worst[16];
    if (sscanf(line,
               " %255[" NAME_LETTERS "] %*s %31[" NAME_LETTERS "] %*s %*s %15[0-9.] %15[0-9.]",
               row->build, row->part, median, worst) != 4) {
        return false;
    }
    row->median_mhz = strtod(median, NULL);
    row->worst_mhz = strtod(worst, NULL);
    return true;
}

static bool search(placed_build *placed, const rtl_design *planned, line_reader *lines,
                   vidscale_error *error) {
    line_result got = LINE_END;
    while ((got = lines_next(lines, error)) == LINE_READ) {
        placed_build row = {.needed_mhz = placed->needed_mhz, .is_known = true};
        rtl_design design;
        vidscale_error cause;
        if (strspn(lines->text, " \t") == strcspn(lines->text, "#")) {
            continue;
        }
        if (!read_row(&row, lines->text)) {
            return lines_fail(lines, error, "expected the seven columns that the file names");
        }
        if (!design_of(&design, row, &cause)) {
            return lines_fail(lines, error, "%s", cause.text);
        }
        /* The fastest wins. */
        if (stands_for(&design, planned) && row.median_mhz > placed->median_mhz) {
            *placed = row;
        }
    }
    return got == LINE_END;
}

bool placed_find(placed_build *placed, const rtl_design *design, double needed_mhz,
                 vidscale_error *error) {
    *placed = (placed_build){.needed_mhz = needed_mhz};
    own_file file;
    if (!own_file_open(&file, "sim/placed.txt", error)) {
        return false;
    }
    const bool done = search(placed, design, &file.lines, error);
    own_file_close(&file);
    return done;
}

static bool meets_clock(const placed_build *placed) {
    return placed->median_mhz >= placed->needed_mhz;
}

void placed_print_table(FILE *stream, const placed_build *placed) {
    fprintf(stream, "\nThis job has %s to meet its %.2f MHz",
            meets_clock(placed) ? "been shown" : "not been shown", placed->needed_mhz);
    if (!placed->is_known) {
        fputs(": no such build is among those placed.\n"
              "`make synth` places yours, and docs/performance.md lists the others.\n",
              stream);
        return;
    }
    fprintf(stream,
            ", on an %s.\n"
            "The build %s reaches %.1f MHz there in the flow of\n"
            "`make synth`, as the median of three seeds, and %.1f with the worst.\n",
            placed->part, placed->build, placed->median_mhz, placed->worst_mhz);
}

void placed_print_json(FILE *stream, const placed_build *placed) {
    if (!placed->is_known) {
        fputs("  \"placed\": null,\n", stream);
        return;
    }
    fprintf(stream,
            "  \"placed\": {\"build\": \"%s\", \"part\": \"%s\", \"median_mhz\": %g, "
            "\"worst_mhz\": %g, \"meets_clock\": %s},\n",
            placed->build, placed->part, placed->median_mhz, placed->worst_mhz,
            meets_clock(placed) ? "true" : "false");
}
