/* Reads a top's header, which has one parameter or port a line, and prints an instance of it.
 * No text of the user's is printed: names and words come from the top's lists, and `plan` takes no
 * table, so there is no file name. */
#include "instance.h"

#include <stdlib.h>
#include <string.h>

#include "design/tops/axis.h"
#include "io/own_file.h"

#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Ends `declaration` after the name that it declares, and returns that name. */
static const char *declared_name(char *declaration) {
    char *end = declaration + strcspn(declaration, "=,/");
    while (end > declaration && end[-1] == ' ') {
        end--;
    }
    *end = '\0';
    while (end > declaration && strchr(NAME_LETTERS, end[-1]) != NULL) {
        end--;
    }
    return end;
}

/* A job without a crop sets the crop's parameters to 0, which they are anyway. */
static bool is_worth_showing(const rtl_design *design, size_t index) {
    const design_param *param = &design->params[index];
    const top_param *listed = &design->top->params[index];
    const bool idle =
        listed->kind == PARAM_NUMBER && param->value == 0 && listed->module_default == 0;
    return param->given && (param->fixed || !idle);
}

static void add_param(instance *result, char *declaration) {
    const char *name = declared_name(declaration);
    if (design_has(&result->design, name) && result->param_count < DESIGN_MAX_PARAMS) {
        const size_t index = top_index(&result->design, name);
        if (is_worth_showing(&result->design, index)) {
            result->params[result->param_count++] = index;
        }
    }
}

static unsigned tdata_bits(axis_layout layout) {
    return (layout.lanes * axis_pixel_bits(&layout) + 7) / 8 * 8;
}

/* The bits of a port, or 0 if its range is none of those that the tops use. */
static unsigned port_bits(const rtl_design *design, const char *declaration) {
    const char *range = strchr(declaration, '[');
    if (range == NULL) {
        return 1;
    }
    range += 1 + strspn(range + 1, " ");
    if (starts_with(range, "3*DATA_WIDTH-1:0]")) {
        return 3 * top_value_named(design, "DATA_WIDTH");
    }
    if (starts_with(range, "PIXEL_WIDTH-1:0]")) {
        const axis_layout layout = axis_layout_of(design);
        return axis_pixel_bits(&layout);
    }
    if (starts_with(range, "TDATA_WIDTH-1:0]")) {
        return tdata_bits(axis_layout_of(design));
    }
    if (starts_with(range, "OUT_TDATA_WIDTH-1:0]")) {
        return tdata_bits(axis_out_layout_of(design));
    }
    if (starts_with(range, "15+8*SUBPIXEL:0]")) {
        return 16 + 8 * top_value_named(design, "SUBPIXEL");
    }
    if (starts_with(range, "INTERLACED:0]")) {
        return design->top->traits(design).interlaced ? 2 : 1;
    }
    char *rest = NULL;
    const unsigned long top_bit = strtoul(range, &rest, 10);
    return starts_with(rest, ":0]") ? (unsigned)top_bit + 1 : 0;
}

static bool add_port(instance *result, char *declaration) {
    const char *name = declared_name(declaration);
    if (result->port_count == INSTANCE_MOST_PORTS || strlen(name) > INSTANCE_LONGEST_NAME) {
        return false;
    }
    instance_port *port = &result->ports[result->port_count++];
    snprintf(port->name, sizeof port->name, "%s", name);
    port->is_input = starts_with(declaration, "input ");
    port->bits = port_bits(&result->design, declaration);
    return port->bits != 0;
}

static bool read_header(instance *result, line_reader *lines, vidscale_error *error) {
    line_result got = LINE_READ;
    while ((got = lines_next(lines, error)) == LINE_READ && !starts_with(lines->text, ");")) {
        char *declaration = lines->text + strspn(lines->text, " ");
        const bool is_port =
            starts_with(declaration, "input ") || starts_with(declaration, "output ");
        if (starts_with(declaration, "parameter ")) {
            add_param(result, declaration);
        } else if (is_port && !add_port(result, declaration)) {
            return lines_fail(lines, error, "cannot read this port");
        }
    }
    if (got == LINE_END) {
        return lines_fail(lines, error, "the list of ports has no end");
    }
    return got == LINE_READ;
}

bool instance_read(instance *result, const rtl_design *design, vidscale_error *error) {
    *result = (instance){.design = *design};
    char name[64];
    snprintf(name, sizeof name, "rtl/top/%s.v", design->top->name);
    own_file file;
    if (!own_file_open(&file, name, error)) {
        return false;
    }
    const bool done = read_header(result, &file.lines, error);
    own_file_close(&file);
    return done;
}

static int wider(int width, const char *name) {
    return (int)strlen(name) > width ? (int)strlen(name) : width;
}

static void print_params(FILE *stream, const instance *shown, const char *quote,
                         const char *newline) {
    const top_param *list = shown->design.top->params;
    int width = 0;
    for (size_t i = 0; i < shown->param_count; i++) {
        width = wider(width, list[shown->params[i]].name);
    }
    for (size_t i = 0; i < shown->param_count; i++) {
        const top_param *param = &list[shown->params[i]];
        const uint32_t value = top_value(&shown->design, shown->params[i]);
        const char *mark = param->kind == PARAM_NUMBER ? "" : quote;
        fprintf(stream, "    .%-*s(%s%s%s)%s%s", width, param->name, mark,
                top_value_text(param, value).text, mark, i + 1 < shown->param_count ? "," : "",
                newline);
    }
}

static void print_ports(FILE *stream, const instance *shown, const char *newline) {
    int width = 0;
    for (size_t i = 0; i < shown->port_count; i++) {
        width = wider(width, shown->ports[i].name);
    }
    for (size_t i = 0; i < shown->port_count; i++) {
        const instance_port *port = &shown->ports[i];
        const int padding = width - (int)strlen(port->name);
        fprintf(stream, "    .%-*s(%s)%c%*s  // %s", width, port->name, port->name,
                i + 1 < shown->port_count ? ',' : ' ', padding, "", port->is_input ? "in" : "out");
        if (port->bits > 1) {
            fprintf(stream, ", %u bits", port->bits);
        }
        fputs(newline, stream);
    }
}

void instance_print(FILE *stream, const instance *shown, bool as_json) {
    const char *newline = as_json ? "\\n" : "\n";
    fprintf(stream, "%s #(%s", shown->design.top->name, newline);
    print_params(stream, shown, as_json ? "\\\"" : "\"", newline);
    fprintf(stream, ") scaler (%s", newline);
    print_ports(stream, shown, newline);
    fprintf(stream, ");%s", newline);
}
