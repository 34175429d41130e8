#include "lines.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

enum {
    UNDECIDED,
    BYTES,
    UTF16_LITTLE,
    UTF16_BIG
};
enum {
    LONGEST_LINE = 1 << 20,
    BYTE_ORDER_MARK = 0xFEFF,
    NO_BREAK_SPACE = 0xA0
};

line_reader lines_start(FILE *file, const char *name) {
    return (line_reader){.name = name, .file = file, .encoding = UNDECIDED};
}

/* All that we parse is ASCII, so other characters need only stay out of the way. */
static int next_utf16(line_reader *lines) {
    int unit = BYTE_ORDER_MARK;
    while (unit == BYTE_ORDER_MARK) {
        const int first = getc_unlocked(lines->file);
        const int second = getc_unlocked(lines->file);
        if (first == EOF || second == EOF) {
            return EOF;
        }
        unit = lines->encoding == UTF16_BIG ? first << 8 | second : second << 8 | first;
    }
    if (unit == NO_BREAK_SPACE) {
        return ' ';
    }
    return unit < 0x80 ? unit : '?';
}

static inline int next_character(line_reader *lines) {
    return lines->encoding == BYTES ? getc_unlocked(lines->file) : next_utf16(lines);
}

static void decide_encoding(line_reader *lines) {
    const int first = getc_unlocked(lines->file);
    lines->encoding = BYTES;
    if (first == 0xFF || first == 0xFE) { /* neither byte occurs in UTF-8 */
        lines->encoding = first == 0xFF ? UTF16_LITTLE : UTF16_BIG;
        (void)getc_unlocked(lines->file);
    } else {
        (void)ungetc(first, lines->file);
    }
}

/* Text pasted from a web page or PDF has no-break spaces; files joined with cat have a byte-order
 * mark on later lines too. */
static void tidy_utf8(char *text) {
    const char *from = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
    while (*from != '\0') {
        if (strncmp(from, "\xC2\xA0", 2) == 0) {
            *text++ = ' ';
            from += 2;
        } else {
            *text++ = *from++;
        }
    }
    *text = '\0';
}

line_result lines_next(line_reader *lines, vidscale_error *error) {
    if (lines->encoding == UNDECIDED) {
        decide_encoding(lines);
    }
    int c = next_character(lines);
    if (c == '\n' && lines->after_cr) {
        c = next_character(lines);
    }
    if (c == EOF && !ferror(lines->file)) {
        return LINE_END;
    }
    lines->number++;
    size_t length = 0;
    bool is_ascii = true;
    for (;; c = next_character(lines)) {
        if (length == lines->store.capacity &&
            (length >= LONGEST_LINE || !buffer_reserve(&lines->store, length + 128))) {
            lines_fail(lines, error, "the line is too long");
            return LINE_FAILED;
        }
        if (c == EOF || c == '\0' || c == '\n' || c == '\r') {
            break;
        }
        is_ascii &= c < 0x80;
        ((char *)lines->store.data)[length++] = (char)c;
    }
    if (c == '\0' || (c == EOF && ferror(lines->file))) {
        lines_fail(lines, error, "%s",
                   c == EOF ? strerror(errno) : "a zero byte: this is not text");
        return LINE_FAILED;
    }
    lines->text = lines->store.data;
    lines->text[length] = '\0';
    lines->after_cr = c == '\r';
    lines->has_ending = c != EOF;
    if (!is_ascii) {
        tidy_utf8(lines->text);
    }
    return LINE_READ;
}

void lines_free(line_reader *lines) {
    buffer_free(&lines->store);
    lines->text = NULL;
}

bool lines_fail(const line_reader *lines, vidscale_error *error, const char *format, ...) {
    char cause[sizeof error->text];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return vidscale_fail(error, "%s: line %lu: %s", lines->name, lines->number, cause);
}
