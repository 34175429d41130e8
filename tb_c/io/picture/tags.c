/* Keeps a picture's tags true as it is scaled, and names those that an output cannot hold. */
#include <inttypes.h>
#include <string.h>

#include "format.h"

static uint64_t greatest_common_divisor(uint64_t a, uint64_t b) {
    while (b != 0) {
        const uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

void video_ratio_multiply(uint32_t ratio[2], uint32_t times, uint32_t over) {
    uint64_t numerator = (uint64_t)ratio[0] * times;
    uint64_t denominator = (uint64_t)ratio[1] * over;
    if (numerator == 0 || denominator == 0) {
        ratio[0] = ratio[1] = 0;
        return;
    }
    const uint64_t divisor = greatest_common_divisor(numerator, denominator);
    numerator /= divisor;
    denominator /= divisor;
    /* Other programs read each part as a signed 32-bit number. Rounding up keeps it from 0. */
    while (numerator > INT32_MAX || denominator > INT32_MAX) {
        numerator = (numerator + 1) / 2;
        denominator = (denominator + 1) / 2;
    }
    ratio[0] = (uint32_t)numerator;
    ratio[1] = (uint32_t)denominator;
}

/* The first name of each matrix is the one that is written. */
static const struct {
    const char *name;
    vidscale_matrix matrix;
} matrices[] = {
    {"bt709", VIDSCALE_BT709},
    {"smpte170m", VIDSCALE_BT601},
    {"bt470bg", VIDSCALE_BT601},
    {"bt2020nc", VIDSCALE_BT2020},
};

video_matrix_tag video_tags_matrix(const video_tags *tags, vidscale_matrix *matrix) {
    for (size_t i = 0; i < sizeof matrices / sizeof *matrices; i++) {
        if (strcmp(tags->colour.matrix, matrices[i].name) == 0) {
            *matrix = matrices[i].matrix;
            return VIDEO_MATRIX_KNOWN;
        }
    }
    return *tags->colour.matrix == '\0' ? VIDEO_MATRIX_UNSTATED : VIDEO_MATRIX_OTHER;
}

bool video_tags_full_range(const video_tags *tags, vidscale_format format) {
    return tags->range == VIDEO_RANGE_UNKNOWN ? !format_is_ycbcr(format)
                                              : tags->range == VIDEO_RANGE_FULL;
}

/* A name that already means `matrix` stays, so that PAL's bt470bg does not turn into NTSC's. */
static void state_matrix(video_tags *tags, vidscale_matrix matrix) {
    vidscale_matrix stated = matrix;
    if (video_tags_matrix(tags, &stated) == VIDEO_MATRIX_KNOWN && stated == matrix) {
        return;
    }
    size_t i = 0;
    while (matrices[i].matrix != matrix) {
        i++;
    }
    (void)snprintf(tags->colour.matrix, sizeof tags->colour.matrix, "%s", matrices[i].name);
}

/* Gives RGB that names no primaries or transfer those of sRGB, which viewers take it for. */
static void assume_srgb(video_colour *colour) {
    if (*colour->primaries == '\0' && *colour->transfer == '\0') {
        strcpy(colour->primaries, "bt709");
        strcpy(colour->transfer, "iec61966-2-1");
    }
}

static bool has_luma(vidscale_format format) {
    return format == VIDSCALE_GRAY || format_is_ycbcr(format);
}

/* A matrix changes neither the primaries nor the transfer, so those stay the source's. */
void video_tags_convert(video_tags *tags, vidscale_format from, vidscale_format to,
                        vidscale_matrix matrix, bool full_range) {
    tags->range = has_luma(to) && !full_range ? VIDEO_RANGE_LIMITED : VIDEO_RANGE_FULL;
    if (!format_is_ycbcr(to)) {
        tags->colour.matrix[0] = '\0';
        return;
    }
    state_matrix(tags, matrix);
    if (!has_luma(from)) {
        assume_srgb(&tags->colour);
    }
}

/* Whether a viewer that takes the picture for sRGB shows it much as it is meant. */
static bool is_like_srgb(const video_colour *colour) {
    const char *transfer = colour->transfer;
    return (*colour->primaries == '\0' || strcmp(colour->primaries, "bt709") == 0) &&
           (*transfer == '\0' || strcmp(transfer, "iec61966-2-1") == 0 ||
            strcmp(transfer, "bt709") == 0 || strcmp(transfer, "smpte170m") == 0);
}

static const char *or_unknown(const char *name) {
    return *name != '\0' ? name : "unknown";
}

static void note_lost_colour(video_writer *writer, const video_frame *frame) {
    const video_colour *colour = &frame->tags.colour;
    vidscale_matrix matrix = VIDSCALE_BT709;
    const bool is_implied = (writer->holds & HOLDS_BT601) != 0 &&
                            video_tags_matrix(&frame->tags, &matrix) == VIDEO_MATRIX_KNOWN &&
                            matrix == VIDSCALE_BT601;
    if ((*colour->matrix != '\0' && !is_implied) || !is_like_srgb(colour)) {
        notes_add(&writer->notes, writer->name,
                  "the colour tags are not kept, so colours may show wrong: "
                  "color_primaries=%s:color_trc=%s:colorspace=%s",
                  or_unknown(colour->primaries), or_unknown(colour->transfer),
                  or_unknown(colour->matrix));
    }
}

/* Without a tag, YCbCr passes for limited range, and grey and RGB for full range. */
static void note_lost_range(video_writer *writer, const video_frame *frame) {
    const bool ycbcr = is_ycbcr(&frame->picture);
    if (frame->tags.range == (ycbcr ? VIDEO_RANGE_FULL : VIDEO_RANGE_LIMITED)) {
        notes_add(&writer->notes, writer->name,
                  "the samples keep their %s range, which this format cannot state",
                  ycbcr ? "full" : "limited");
    }
}

void writer_note_lost_tags(video_writer *writer, const video_frame *frame) {
    const video_tags *tags = &frame->tags;
    const unsigned lacks = ~writer->holds;
    if ((lacks & HOLDS_RATE) != 0 && tags->rate[0] != 0 && writer->frames > 0) {
        notes_add(&writer->notes, writer->name,
                  "the rate of %" PRIu32 "/%" PRIu32 " frames a second is not kept", tags->rate[0],
                  tags->rate[1]);
    }
    if ((lacks & HOLDS_ASPECT) != 0 && tags->aspect[0] != tags->aspect[1]) {
        notes_add(&writer->notes, writer->name,
                  "the pixel aspect of %" PRIu32 ":%" PRIu32
                  " is not kept, so the picture shows with square pixels",
                  tags->aspect[0], tags->aspect[1]);
    }
    if ((lacks & HOLDS_COLOUR) != 0) {
        note_lost_colour(writer, frame);
    }
    if ((lacks & HOLDS_RANGE) != 0) {
        note_lost_range(writer, frame);
    }
}
