/* Makes, reads and compares picture files, in the folder that cli_enter_folder gives a test. */
#ifndef TESTS_IO_FILES_H
#define TESTS_IO_FILES_H

#include "cli_run.h"
#include "io/picture/video.h"

#define IO_MAIN(...)                                                                               \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, cli_enter_folder, cli_leave_folder);                  \
    }
/* Runs the second array of tests only in the full suite. */
#define IO_RUN_GROUPS(everyday, slower)                                                            \
    (cmocka_run_group_tests(everyday, cli_enter_folder, cli_leave_folder) +                        \
     (suite_is_full() ? cmocka_run_group_tests(slower, cli_enter_folder, cli_leave_folder) : 0))
#define IO_TEST(name) static void name(void **state __attribute__((unused)))

enum {
    IO_MOST_FRAMES = 4
};

typedef struct {
    video_frame frames[IO_MOST_FRAMES + 1];
    unsigned count;
    char notes[2048];
    vidscale_error error; /* empty if the file was read to its end */
} io_clip;

void io_put(const char *path, const void *bytes, size_t size);
#define IO_PUT(path, literal) io_put(path, literal, sizeof(literal) - 1)

/* The result lasts until the next load. io_load asserts success and the number of frames. */
const io_clip *io_try_load(const char *path, unsigned text_depth);
const io_clip *io_load(const char *path, unsigned frames);

/* The same, where `ask` says what the reader is to give, as video_reader_keep_alpha does. */
typedef void io_asker(video_reader *reader);
const io_clip *io_try_load_asking(const char *path, io_asker *ask);
const io_clip *io_load_asking(const char *path, io_asker *ask, unsigned frames);

/* Returns the error, or "" on success. */
const char *io_save(const char *path, const video_frame *frames, unsigned count);

/* The notes of the last io_save, a line each. */
const char *io_save_notes(void);

#define IO_FFMPEG(...) cli_succeeds("ffmpeg", WORDS("-v", "error", "-y", __VA_ARGS__))

/* The values come in ffprobe's order, whatever the order of `entries`. */
void io_assert_probed(const char *path, const char *entries, const char *expected);

/* A frame of fixed noise that reaches the largest value. It lasts for the next three calls. */
video_frame io_noise(uint32_t width, uint32_t height, vidscale_format format, unsigned depth);

/* The same, but all of each plane has that plane's value. */
video_frame io_flat(uint32_t width, uint32_t height, vidscale_format format, unsigned depth,
                    const uint16_t *values);

void io_assert_same(const vidscale_picture *a, const vidscale_picture *b);

/* Asserts that every sample is within `tolerance` of its plane's value. */
void io_assert_flat(const vidscale_picture *picture, const uint16_t *values, unsigned tolerance);

/* `expected` is as in "2x1 depth 8: 1 2 / 3 4 / 5 6": the samples, plane by plane. */
void io_assert_picture(const video_frame *frame, const char *expected);

/* Asserts that reading fails with the file's name and `cause`. */
void io_assert_unreadable(const char *path, const char *cause);
#define IO_REFUSES(path, literal, cause) (IO_PUT(path, literal), io_assert_unreadable(path, cause))

/* Asserts that a frame comes back unchanged from a file of that name. */
void io_assert_round_trip(const char *path, video_frame frame);

/* Asserts that the file, cut to any length from `shortest` on, is refused. */
void io_assert_cuts_refused(const char *path, long shortest);

void io_assert_no_temporary(void);

#endif
