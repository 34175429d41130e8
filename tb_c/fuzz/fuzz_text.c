/* The reader of video text, with no depth given and with one that the input's length picks. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_video(data, size, VIDEO_TEXT, 0);
    fuzz_video(data, size, VIDEO_TEXT, 1 + size % 16);
    return 0;
}
