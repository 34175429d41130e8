/* What the driver's functions return. */
#ifndef VIDSCALE_RESULT_H
#define VIDSCALE_RESULT_H

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    VIDSCALE_OK,
    VIDSCALE_ERR_IDENTITY,
    VIDSCALE_ERR_VERSION,
    VIDSCALE_ERR_TIMEOUT,
    VIDSCALE_ERR_SIZE,
    VIDSCALE_ERR_ODD,
    VIDSCALE_ERR_LINE_WIDTH,
    VIDSCALE_ERR_CROP,
    VIDSCALE_ERR_TILE_OUTSIDE,
    VIDSCALE_ERR_TILE_START,
    VIDSCALE_ERR_TILE_COUNT,
    VIDSCALE_ERR_TILE_MODE,
    VIDSCALE_ERR_NO_SUCH_SET,
    VIDSCALE_ERR_SET_NOT_LOADED,
    VIDSCALE_ERR_SET_IN_USE,
    VIDSCALE_ERR_BANK_SHAPE,
    VIDSCALE_ERR_BANK_RANGE,
    VIDSCALE_ERR_CANNOT_ABORT,
    VIDSCALE_ERR_NO_TILES,
    VIDSCALE_ERR_IN_LINE_WIDTH,
} vidscale_result;

/* One line that names the cause. Never NULL. */
const char *vidscale_result_text(vidscale_result result);

#ifdef __cplusplus
}
#endif

#endif
