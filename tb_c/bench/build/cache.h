/* The cache of built files, each named for its recipe. A file enters the cache by one rename, so
 * two runs at once cannot spoil it. Locks only save them from doing the same work. */
#ifndef BENCH_CACHE_H
#define BENCH_CACHE_H

#include "recipe.h"

/* Waits until no other process holds `name`. Hold it from the look into the cache to the store. */
void cache_lock(const cache_name *name);
void cache_unlock(const cache_name *name);

bool cache_has(const cache_name *name);
bool cache_store(const cache_name *name, const file_path *folder, const char *file,
                 vidscale_error *error);

#endif
