/* Reads, writes and polls a device's registers. Not public. */
#ifndef VIDSCALE_ACCESS_H
#define VIDSCALE_ACCESS_H

#include <stddef.h>

#include "driver.h"

static inline uint32_t access_read(const vidscale_device *device, uint32_t offset) {
    return device->bus.read(device->bus.context, offset);
}

static inline void access_write(const vidscale_device *device, uint32_t offset, uint32_t value) {
    device->bus.write(device->bus.context, offset, value);
}

/* Call it after a poll that failed. It returns false if that was the last one allowed. */
static inline bool access_retry(const vidscale_device *device, uint32_t *polls) {
    if (*polls <= 1) {
        return false;
    }
    --*polls;
    if (device->bus.pause != NULL) {
        device->bus.pause(device->bus.context);
    }
    return true;
}

static inline vidscale_result access_wait(const vidscale_device *device, uint32_t offset,
                                          uint32_t mask, uint32_t wanted, uint32_t polls) {
    while ((access_read(device, offset) & mask) != wanted) {
        if (!access_retry(device, &polls)) {
            return VIDSCALE_ERR_TIMEOUT;
        }
    }
    return VIDSCALE_OK;
}

#endif
