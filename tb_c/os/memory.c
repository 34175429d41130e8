#include "memory.h"

#include <sys/resource.h>
#include <unistd.h>

uint64_t memory_bytes(void) {
    const uint64_t fitted = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
    struct rlimit allowed = {.rlim_cur = RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &allowed);
    return allowed.rlim_cur < fitted ? allowed.rlim_cur : fitted;
}
