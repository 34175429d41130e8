/* A small generator of random numbers. */
#include "seeded.h"

#include <stdio.h>

#include "suite.h"

static uint64_t state;

void seeded_start(void) {
    state = suite_seed();
    printf("replay with TEST_SEED=%llu\n", (unsigned long long)state);
}

uint32_t seeded_from(uint64_t *own, uint32_t low, uint32_t high) {
    *own = *own * 6364136223846793005U + 1442695040888963407U;
    return low + (uint32_t)((*own >> 32) * ((uint64_t)high - low + 1) >> 32);
}

uint32_t seeded(uint32_t low, uint32_t high) {
    return seeded_from(&state, low, high);
}
