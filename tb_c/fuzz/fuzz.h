/* What the libFuzzer targets share. Each fuzz_NAME.c is one program; scripts/test/fuzz.sh runs
 * them. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include "io/picture/video.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Ends the program, so that libFuzzer saves the input, unless the condition holds. */
#define FUZZ_REQUIRE(condition) ((condition) ? (void)0 : fuzz_fail(__FILE__, __LINE__, #condition))
_Noreturn void fuzz_fail(const char *file, int line, const char *condition);

/* An error or a note must be one line of text that begins with `name`. */
void fuzz_check_message(const char *message, const char *name);

/* Reads every frame, and holds each to what io/picture/video.h promises. Unless `capture_side` is
 * 0, text is read as a capture of square frames. */
void fuzz_video(const uint8_t *data, size_t size, video_kind kind, unsigned text_depth,
                uint32_t capture_side);

#endif
