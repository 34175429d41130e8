/* The words that the RTL's text parameters take, and those for a field. Not public. */
#ifndef VIDSCALE_WORDS_H
#define VIDSCALE_WORDS_H

#include <stddef.h>

#include "polyphase.h"

/* A word's value is its place in its list. */
typedef enum {
    VIDSCALE_NO_WORDS,     /* an empty list, for what takes none */
    VIDSCALE_KERNEL_WORDS, /* a vidscale_kernel */
    VIDSCALE_FORMAT_WORDS, /* a format_word */
    VIDSCALE_SITING_WORDS, /* which of the three 4:2:0 formats */
    VIDSCALE_MATRIX_WORDS, /* a vidscale_matrix */
    VIDSCALE_CLAMP_WORDS,  /* a vidscale_levels */
    VIDSCALE_FIELD_WORDS,  /* a vidscale_field */
    VIDSCALE_FIT_WORDS,    /* a fit_word */
    VIDSCALE_AXIS_WORDS,   /* an axis_word */
} vidscale_word_list;

/* Up to 4:2:0, these are the values of vidscale_format. */
typedef enum {
    FORMAT_WORD_YUV420 = VIDSCALE_YUV420_JPEG,
    FORMAT_WORD_RGBA,
    FORMAT_WORD_RGB565,
    FORMAT_WORD_AS_INPUT, /* the default of OUT_FORMAT, which has no word */
} format_word;

/* The default of SITING. */
#define SITING_WORD_MPEG2 (VIDSCALE_YUV420_MPEG2 - VIDSCALE_YUV420_JPEG)

typedef enum {
    FIT_WORD_STRETCH,
    FIT_WORD_CONTAIN,
    FIT_WORD_COVER,
    FIT_WORD_INTEGER,
} fit_word;

typedef enum {
    AXIS_WORD_NONE,
    AXIS_WORD_X,
    AXIS_WORD_Y,
} axis_word;

/* Returns NULL past the last word of the list. */
static inline const char *vidscale_word(vidscale_word_list list, uint32_t value) {
    enum {
        MOST_IN_A_LIST = FORMAT_WORD_AS_INPUT
    };
    static const char *const words[][MOST_IN_A_LIST] = {
        [VIDSCALE_FORMAT_WORDS] = {"gray", "rgb", "yuv444", "yuv422", "yuv420", "rgba", "rgb565"},
        [VIDSCALE_SITING_WORDS] = {"jpeg", "mpeg2", "bt2020"},
        [VIDSCALE_MATRIX_WORDS] = {"bt709", "bt601", "bt2020"},
        [VIDSCALE_CLAMP_WORDS] = {"none", "sdi", "legal"},
        [VIDSCALE_FIELD_WORDS] = {"progressive", "top", "bottom"},
        [VIDSCALE_FIT_WORDS] = {"stretch", "contain", "cover", "integer"},
        [VIDSCALE_AXIS_WORDS] = {"none", "x", "y"},
    };
    if (list == VIDSCALE_KERNEL_WORDS) {
        return value < VIDSCALE_KERNELS ? vidscale_kernel_name((vidscale_kernel)value) : NULL;
    }
    return value < MOST_IN_A_LIST ? words[list][value] : NULL;
}

/* The format that the values of FORMAT and SITING stand for. */
static inline vidscale_format vidscale_format_of_words(uint32_t format, uint32_t siting) {
    switch (format) {
    case FORMAT_WORD_YUV420:
        return (vidscale_format)(VIDSCALE_YUV420_JPEG + siting);
    case FORMAT_WORD_RGBA:
        return VIDSCALE_RGBA;
    case FORMAT_WORD_RGB565:
        return VIDSCALE_RGB565;
    default:
        return (vidscale_format)format;
    }
}

#endif
