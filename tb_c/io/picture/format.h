/* Private to this folder: what a file format is. open.c picks one, and each is built on the
 * functions of reader.c and writer.c. */
#ifndef VIDSCALE_IO_FORMAT_H
#define VIDSCALE_IO_FORMAT_H

#include "io/buffer.h"
#include "io/notes.h"
#include "io/output.h"
#include "video.h"

#define ALPHA_NOTE "alpha (transparency) is ignored; --alpha keeps it"
#define INTERLACE_REFUSAL                                                                          \
    "interlaced video is not supported here: 'vidscale model --size 100%' makes frames of it"
#define HDR_NOTE "the HDR metadata is dropped"
#define ICC_NOTE "the ICC colour profile is neither applied nor kept, so colours may show wrong"

/* Frames a second, where a file does not say. */
enum {
    USUAL_RATE = 25
};

/* The tags that an output can state. */
enum {
    HOLDS_RATE = 1,
    HOLDS_ASPECT = 2,
    HOLDS_RANGE = 4,
    HOLDS_COLOUR = 8,
    HOLDS_BT601 = 16, /* no tag, but its YCbCr always has that matrix */
    HOLDS_ALL = HOLDS_RATE | HOLDS_ASPECT | HOLDS_RANGE | HOLDS_COLOUR,
};

typedef struct {
    size_t state_size; /* of reader->state, which starts as zeros */
    /* On failure the caller frees `frame`. An interlaced frame comes whole, with the field that is
     * first in time as its `field`, and only if the reader splits fields. */
    video_result (*read)(video_reader *reader, video_frame *frame, vidscale_error *error);
    void (*close)(video_reader *reader); /* optional */
} read_format;

struct video_reader {
    const read_format *format;
    void *state;
    char *name;
    FILE *file;
    bool owns_file;
    unsigned text_depth;
    bool prefers_ycbcr, keeps_ycbcr, keeps_still_ycbcr, wants_full_chroma;
    bool keeps_alpha, splits_fields;
    uint32_t capture_width, capture_height; /* 0 unless the text is a capture */
    video_frame second_field;               /* waits for the next read, unless it is zeroed */
    unsigned long frames;                   /* read so far; two fields are one */
    vidscale_field first_field;             /* Y4M: by the stream's header */
    vidscale_picture shape;                 /* Y4M: what the stream's header says, with no planes */
    video_tags tags;                        /* Y4M and PNG: likewise */
    buffer bytes;
    note_list notes;
};

typedef struct {
    size_t state_size;
    bool (*accepts)(const video_writer *writer, const vidscale_picture *picture,
                    vidscale_error *error);
    /* Optional. Whether YCbCr like this first frame is to be made RGB before `write` gets it. */
    bool (*needs_rgb)(const video_writer *writer, const video_frame *frame);
    /* May leave errors of the stream for the caller to find. Neither this nor `accepts` is ever
     * given VIDSCALE_RGB565. */
    bool (*write)(video_writer *writer, const video_frame *frame, vidscale_error *error);
    /* Optional. Completes the file, or with a NULL `error` abandons it. */
    bool (*close)(video_writer *writer, vidscale_error *error);
    unsigned holds; /* HOLDS_ bits */
} write_format;

struct video_writer {
    const write_format *format;
    void *state;
    char *name;
    output_file *output;
    FILE *file;
    unsigned holds;            /* the format's, unless its first write knows better */
    unsigned long frames;      /* written so far */
    bool converts_ycbcr;       /* what needs_rgb said */
    vidscale_picture previous; /* the last shape that `accepts` took, with no planes */
    buffer row;                /* has room for four 16-bit samples a pixel */
    note_list notes;
};

extern const read_format png_reading, pnm_reading, y4m_reading, text_reading, ffmpeg_reading;
extern const read_format pam_reading; /* only of what ffmpeg sends */
extern const write_format png_writing, pnm_writing, y4m_writing, text_writing, ffmpeg_writing;

/* Both return NULL on failure. `file` stays the caller's. */
video_reader *reader_open(const read_format *format, FILE *file, const char *name,
                          vidscale_error *error);
video_writer *writer_open(const write_format *format, const char *path, vidscale_error *error);

/* As vidscale_fail, with the name, and past the first frame its number from 0, in front. */
bool frame_fail(const char *name, unsigned long frames_before, vidscale_error *error,
                const char *format, ...) __attribute__((format(printf, 4, 5)));

/* The same for a reader or a writer. */
#define FAIL(stream, error, ...) frame_fail((stream)->name, (stream)->frames, error, __VA_ARGS__)

bool reader_check_size(const video_reader *reader, uint64_t width, uint64_t height,
                       vidscale_error *error);

/* Fails if the file is known to have fewer than `count` bytes left. */
bool reader_check_holds(const video_reader *reader, uint64_t count, vidscale_error *error);

/* Reads `count` bytes into reader->bytes, taking memory only as they arrive. */
bool reader_take(video_reader *reader, uint64_t count, vidscale_error *error);

/* Makes reader->bytes hold at least `count` bytes. */
bool reader_reserve(video_reader *reader, uint64_t count, vidscale_error *error);

/* Creates `picture` with the size, format and depth that it already names. */
bool reader_create(const video_reader *reader, vidscale_picture *picture, vidscale_error *error);

/* Makes an interlaced `frame` its first field, and keeps the other in reader->second_field. */
bool fields_split(video_reader *reader, video_frame *frame, vidscale_error *error);

/* Gives a frame of YCbCr or RGB565 a new picture of RGB, and the tags for it. The old picture is
 * left alone, and the caller frees the new one. */
bool writer_make_rgb(video_writer *writer, video_frame *frame, vidscale_error *error);

/* Refusals that several formats share. */
bool writer_needs_no_alpha(const video_writer *writer, const vidscale_picture *picture,
                           vidscale_error *error);
bool writer_needs_one_frame(const video_writer *writer, vidscale_error *error);
bool writer_needs_same_shape(const video_writer *writer, const vidscale_picture *picture,
                             vidscale_error *error);

/* Adds a note for each of the frame's tags that matters and that the output cannot state. */
void writer_note_lost_tags(video_writer *writer, const video_frame *frame);

/* The header, if this is the first frame, and the frame. */
void y4m_put(video_writer *writer, const video_frame *frame);

/* Binary PGM, or PPM if `channels` is 3. */
void pnm_put(video_writer *writer, const vidscale_picture *picture, unsigned channels);

/* PAM of an RGBA picture, stretched to 8 or 16 bits. */
void pam_put(video_writer *writer, const vidscale_picture *picture);

static inline bool format_is_ycbcr(vidscale_format format) {
    return format == VIDSCALE_YUV444 || vidscale_format_halves_width(format);
}

static inline bool is_ycbcr(const vidscale_picture *picture) {
    return format_is_ycbcr(picture->format);
}

static inline video_result frame_if(bool ok) {
    return ok ? VIDEO_FRAME : VIDEO_FAILED;
}

#endif
