/* Saves a file's first frame, so that `make sim` can show any input and output as a PNG. */
#include "cli/numbers.h"
#include "tool.h"

int main(int argc, char **argv) {
    uint64_t text_depth = 0;
    if (argc != 4 || !number_parse(argv[3], 16, &text_depth)) {
        fputs("usage: first_frame IN OUT TEXT_DEPTH\n", stderr);
        return 2;
    }
    vidscale_error error;
    video_frame frame = {0};
    video_reader *reader = video_reader_open(argv[1], (unsigned)text_depth, &error);
    const bool read = reader && video_read(reader, &frame, &error) == VIDEO_FRAME;
    video_reader_close(reader);
    return tool_finish(read, &frame, argv[2], &error);
}
