/* Draws the input of a plain `make sim`. */
#include "io/testcard.h"
#include "tool.h"

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("usage: draw_card OUT\n", stderr);
        return 2;
    }
    vidscale_error error;
    video_frame frame = {0};
    const bool drawn = testcard_draw(&frame.picture, 768, 576, &error);
    return tool_finish(drawn, &frame, argv[1], &error);
}
