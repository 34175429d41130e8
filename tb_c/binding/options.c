/* The names are those of vidscale_axis's parameters and ports, in small letters. */
#include "options.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "model/words.h"

#define ANY UINT32_MAX

typedef struct {
    const char *name;
    size_t offset;
    uint32_t least, most;     /* of a number */
    vidscale_word_list words; /* VIDSCALE_NO_WORDS for a number */
} option;

#define BETWEEN(member, low, high)                                                                 \
    {                                                                                              \
        .name = #member, .offset = offsetof(vidscale_options, member), .least = (low),             \
        .most = (high)                                                                             \
    }
#define NUMBER(member, limit) BETWEEN(member, 0, limit)
#define WORD(member, list)                                                                         \
    { .name = #member, .offset = offsetof(vidscale_options, member), .words = (list) }

static const option all[] = {
    WORD(format, VIDSCALE_FORMAT_WORDS),
    WORD(out_format, VIDSCALE_FORMAT_WORDS),
    WORD(siting, VIDSCALE_SITING_WORDS),
    WORD(kernel, VIDSCALE_KERNEL_WORDS),
    WORD(matrix, VIDSCALE_MATRIX_WORDS),
    WORD(clamp, VIDSCALE_CLAMP_WORDS),
    WORD(field, VIDSCALE_FIELD_WORDS),
    BETWEEN(data_width, 2, 16),
    NUMBER(taps, VIDSCALE_MAX_TAPS),
    NUMBER(v_taps, VIDSCALE_MAX_TAPS),
    NUMBER(phases, VIDSCALE_MAX_PHASES),
    NUMBER(v_phases, VIDSCALE_MAX_PHASES),
    NUMBER(antialias, 1),
    NUMBER(lean, 1),
    NUMBER(vertical_first, 1),
    NUMBER(antiring, 1),
    NUMBER(linear_light, 1),
    NUMBER(subpixel, 1),
    NUMBER(full_range, 1),
    /* The model checks these. */
    NUMBER(background, ANY),
    NUMBER(pitch_x, ANY),
    NUMBER(pitch_y, ANY),
    NUMBER(crop_x, ANY),
    NUMBER(crop_y, ANY),
    NUMBER(crop_width, ANY),
    NUMBER(crop_height, ANY),
    NUMBER(window_x, ANY),
    NUMBER(window_y, ANY),
    NUMBER(window_width, ANY),
    NUMBER(window_height, ANY),
};

vidscale_options vidscale_options_default(void) {
    return (vidscale_options){.format = VIDSCALE_RGB,
                              .out_format = FORMAT_WORD_AS_INPUT,
                              .siting = SITING_WORD_MPEG2,
                              .data_width = 8,
                              .kernel = VIDSCALE_LANCZOS3,
                              .taps = 6,
                              .phases = 64,
                              .antialias = 1};
}

static const option *find(const char *name, vidscale_error *error) {
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        if (strcmp(all[i].name, name) == 0) {
            return &all[i];
        }
    }
    vidscale_fail(error, "there is no option '%s'", name);
    return NULL;
}

/* For a message: all the words of an option, with a space between them. */
typedef struct {
    char text[128];
} all_words;

static all_words words_of(const option *which) {
    all_words words = {""};
    const char *word = NULL;
    for (uint32_t value = 0; (word = vidscale_word(which->words, value)) != NULL; value++) {
        const size_t used = strlen(words.text);
        (void)snprintf(words.text + used, sizeof words.text - used, "%s%s", used > 0 ? " " : "",
                       word);
    }
    return words;
}

static bool store(vidscale_options *options, const option *which, uint32_t value) {
    memcpy((char *)options + which->offset, &value, sizeof value);
    return true;
}

bool vidscale_options_set(vidscale_options *options, const char *name, uint32_t value,
                          vidscale_error *error) {
    const option *which = find(name, error);
    if (which == NULL) {
        return false;
    }
    if (which->words != VIDSCALE_NO_WORDS) {
        return vidscale_fail(error, "%s takes one of these words: %s", name, words_of(which).text);
    }
    if (value > which->most) {
        return vidscale_fail(error, "%s is at most %" PRIu32 ", not %" PRIu32, name, which->most,
                             value);
    }
    if (value < which->least) {
        return vidscale_fail(error, "%s is at least %" PRIu32 ", not %" PRIu32, name, which->least,
                             value);
    }
    return store(options, which, value);
}

bool vidscale_options_choose(vidscale_options *options, const char *name, const char *word,
                             vidscale_error *error) {
    const option *which = find(name, error);
    if (which == NULL) {
        return false;
    }
    if (which->words == VIDSCALE_NO_WORDS) {
        return vidscale_fail(error, "%s takes a number, not '%s'", name, word);
    }
    const char *listed = NULL;
    for (uint32_t value = 0; (listed = vidscale_word(which->words, value)) != NULL; value++) {
        if (strcmp(listed, word) == 0) {
            return store(options, which, value);
        }
    }
    return vidscale_fail(error, "there is no %s '%s'; there are: %s", name, word,
                         words_of(which).text);
}

vidscale_format vidscale_options_format(const vidscale_options *options) {
    return vidscale_format_of_words(options->format, options->siting);
}

vidscale_filter vidscale_options_filter(const vidscale_options *options) {
    const vidscale_kernel kernel = (vidscale_kernel)options->kernel;
    const uint32_t out_format =
        options->out_format == FORMAT_WORD_AS_INPUT ? options->format : options->out_format;
    return (vidscale_filter){
        .x = {.kernel = kernel, .taps = options->taps, .phases = options->phases},
        .y = {.kernel = kernel,
              .taps = options->v_taps != 0 ? options->v_taps : options->taps,
              .phases = options->v_phases != 0 ? options->v_phases : options->phases},
        .antialias = options->antialias != 0,
        .lean = options->lean != 0,
        .vertical_first = options->vertical_first != 0,
        .converts = out_format != options->format,
        .out_format = vidscale_format_of_words(out_format, options->siting),
        .clamp = (vidscale_levels)options->clamp,
        .subpixel = options->subpixel != 0,
        .antiring = options->antiring != 0,
        .linear_light = options->linear_light != 0,
    };
}

vidscale_settings vidscale_options_settings(const vidscale_options *options) {
    const uint32_t pixel = options->subpixel != 0 ? 256 : 1;
    return (vidscale_settings){
        .pitch_x = options->pitch_x,
        .pitch_y = options->pitch_y,
        .crop = {.x = options->crop_x / pixel,
                 .y = options->crop_y / pixel,
                 .width = options->crop_width / pixel,
                 .height = options->crop_height / pixel},
        .crop_fraction = {.x = options->crop_x % pixel,
                          .y = options->crop_y % pixel,
                          .width = options->crop_width % pixel,
                          .height = options->crop_height % pixel},
        .window = {.x = options->window_x,
                   .y = options->window_y,
                   .width = options->window_width,
                   .height = options->window_height},
        .background = options->background,
        .field = (vidscale_field)options->field,
        .matrix = (vidscale_matrix)options->matrix,
        .full_range = options->full_range != 0,
    };
}
