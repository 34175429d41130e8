/* Reads text line by line as people save it: LF, CRLF or CR, a UTF-8 byte-order mark, UTF-16 with
 * its mark, no last newline. */
#ifndef VIDSCALE_IO_LINES_H
#define VIDSCALE_IO_LINES_H

#include <stdio.h>

#include "buffer.h"
#include "model/error.h"
#include "utf16.h"

typedef struct {
    char *text;           /* the current line without its ending; the caller may change it */
    unsigned long number; /* of that line, from 1 */
    bool has_ending;      /* false for a last line with no newline */
    const char *name;
    FILE *file;
    buffer store;        /* this and the rest are private */
    utf16_reader *utf16; /* NULL unless the file is UTF-16 */
    bool has_begun, after_cr;
} line_reader;

typedef enum {
    LINE_FAILED, /* a read error, a zero byte, or a line of over a megabyte */
    LINE_READ,
    LINE_END,
} line_result;

/* `file` and `name` stay the caller's, and must outlive the reader. */
line_reader lines_start(FILE *file, const char *name);
line_result lines_next(line_reader *lines, vidscale_error *error);
void lines_free(line_reader *lines);

/* As vidscale_fail, with "name: line N: " in front. */
bool lines_fail(const line_reader *lines, vidscale_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
