/* Between sRGB codes and light, for RGB and grey. Not public. */
#ifndef VIDSCALE_LIGHT_H
#define VIDSCALE_LIGHT_H

#include "stage.h"

/* Light has so many more bits than a code. With fewer, two dark codes would have the same light. */
#define VIDSCALE_LIGHT_EXTRA_BITS 4U

/* Linear light and an adaptive table both take every channel for an amount of light. This refuses
 * the formats in which it is not, and names the table as the cause if `adapts`. */
bool vidscale_light_check_formats(bool adapts, vidscale_format in, vidscale_format out,
                                  vidscale_error *error);

/* Refuses codes of a depth that the two stages cannot take. */
bool vidscale_light_check(unsigned depth, vidscale_error *error);

vidscale_stage vidscale_to_light, vidscale_from_light;

#endif
