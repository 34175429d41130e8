/* Whole numbers as people type them on a command line. */
#ifndef CLI_NUMBERS_H
#define CLI_NUMBERS_H

#include <stdbool.h>
#include <stdint.h>

/* Reads all of `text` as a decimal or 0x number of at most `most`. */
bool number_parse(const char *text, uint64_t most, uint64_t *value);

/* Reads "WxH" or "WXH", each from 1 to VIDSCALE_MAX_SIZE. */
bool number_parse_size(const char *text, uint32_t *width, uint32_t *height);

/* Reads "WxH+X+Y", or "WxH" for X and Y of 0. X and Y are at most VIDSCALE_MAX_SIZE. */
bool number_parse_rectangle(const char *text, uint32_t *width, uint32_t *height, uint32_t *x,
                            uint32_t *y);

/* Reads "X,Y", each as number_parse does. */
bool number_parse_pair(const char *text, uint32_t most, uint32_t *x, uint32_t *y);

#endif
