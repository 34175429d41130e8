/* Memory that grows as data arrives, so that no header's claim is taken on trust. */
#ifndef VIDSCALE_IO_BUFFER_H
#define VIDSCALE_IO_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void *data;
    size_t capacity;
} buffer;

/* Makes room for `size` bytes in all, keeping the contents. False when memory runs out. */
bool buffer_reserve(buffer *store, size_t size);
void buffer_free(buffer *store);

#endif
