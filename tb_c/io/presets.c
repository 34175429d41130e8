/* Reads sim/presets.txt. */
#include "presets.h"

#include <string.h>

#include "design/name_list.h"
#include "design/tops/list.h"
#include "own_file.h"

#define PRESETS "sim/presets.txt"
#define BLANKS " \t"

/* Reads the words that follow a preset's name; `rest` is strtok_r's place in the line. */
static bool read_preset(rtl_design *design, const line_reader *lines, char **rest,
                        vidscale_error *error) {
    const char *top = strtok_r(NULL, BLANKS, rest);
    *design = (rtl_design){.top = top != NULL ? top_find(top) : NULL};
    if (design->top == NULL) {
        return lines_fail(lines, error, "the bench knows no top module '%s'", top ? top : "");
    }
    for (const char *word = NULL; (word = strtok_r(NULL, BLANKS, rest)) != NULL;) {
        vidscale_error cause;
        if (!design_suggest(design, word, &cause)) {
            return lines_fail(lines, error, "%s", cause.text);
        }
    }
    return true;
}

/* Goes to the next line that holds a preset, and cuts off its name. */
static line_result next_preset(line_reader *lines, const char **name, char **rest,
                               vidscale_error *error) {
    line_result status = LINE_END;
    while ((status = lines_next(lines, error)) == LINE_READ) {
        lines->text[strcspn(lines->text, "#")] = '\0';
        *name = strtok_r(lines->text, BLANKS, rest);
        if (*name != NULL) {
            break;
        }
    }
    return status;
}

static bool find_preset(rtl_design *design, const char *name, line_reader *lines,
                        vidscale_error *error) {
    name_list known = {""};
    const char *found = NULL;
    char *rest = NULL;
    line_result status = LINE_END;
    while ((status = next_preset(lines, &found, &rest, error)) == LINE_READ) {
        if (name == NULL || strcmp(found, name) == 0) {
            return read_preset(design, lines, &rest, error);
        }
        list_name(&known, found);
    }
    return status == LINE_END && vidscale_fail(error, "there is no preset '%s'; there are %s",
                                               name ? name : "", known.text);
}

bool design_from_preset(rtl_design *design, const char *name, vidscale_error *error) {
    own_file file;
    if (!own_file_open(&file, PRESETS, error)) {
        return false;
    }
    const bool found = find_preset(design, name, &file.lines, error);
    own_file_close(&file);
    return found;
}

bool design_preset_name(unsigned index, char *name, size_t size) {
    own_file file;
    vidscale_error unheard;
    if (!own_file_open(&file, PRESETS, &unheard)) {
        return false;
    }
    bool found = true;
    for (unsigned i = 0; found && i <= index; i++) {
        const char *word = NULL;
        char *rest = NULL;
        found = next_preset(&file.lines, &word, &rest, &unheard) == LINE_READ;
        snprintf(name, size, "%s", found ? word : "");
    }
    own_file_close(&file);
    return found;
}
