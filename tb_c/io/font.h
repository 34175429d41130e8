/* A 5 x 7 font of digits and capitals, for the test card and plots. */
#ifndef VIDSCALE_IO_FONT_H
#define VIDSCALE_IO_FONT_H

#include <stdbool.h>

enum {
    FONT_PITCH = 6,
    FONT_HEIGHT = 7
};

/* Whether dot (x, y) of `text` is inked, counted from its top left. Any x and y are allowed;
 * characters outside the font are blank. */
bool font_inks(const char *text, int x, int y);

#endif
