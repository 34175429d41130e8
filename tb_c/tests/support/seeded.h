/* Random numbers for tests. */
#ifndef TESTS_SEEDED_H
#define TESTS_SEEDED_H

#include <stdint.h>

/* Starts again from a fixed seed, or from the environment variable TEST_SEED, and prints it. */
void seeded_start(void);

/* From `low` to `high`, both included. */
uint32_t seeded(uint32_t low, uint32_t high);

/* The same from a generator whose state the caller keeps. */
uint32_t seeded_from(uint64_t *own, uint32_t low, uint32_t high);

#endif
