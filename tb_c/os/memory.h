/* How much memory this process could ever use. */
#ifndef VIDSCALE_OS_MEMORY_H
#define VIDSCALE_OS_MEMORY_H

#include <stdint.h>

/* The machine's memory in bytes, or the process's limit if that is less. */
uint64_t memory_bytes(void);

#endif
