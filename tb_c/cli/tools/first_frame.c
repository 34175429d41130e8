/* Saves a file's first frame, so that `make sim` can show any input and output as a PNG. */
#include "tool.h"

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: first_frame IN OUT\n", stderr);
        return 2;
    }
    vidscale_error error;
    video_frame frame = {0};
    video_reader *reader = video_reader_open(argv[1], 0, &error);
    const bool read = reader && video_read(reader, &frame, &error) == VIDEO_FRAME;
    video_reader_close(reader);
    return tool_finish(read, &frame, argv[2], &error);
}
