/* What `make test` tells a test program through the environment, and a way to run many like tests.
 */
#ifndef TESTS_SUITE_H
#define TESTS_SUITE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* True under `make test-full`. */
bool suite_is_full(void);

/* TEST_SEED, or else 1. */
uint64_t suite_seed(void);

/* Runs `test` as one test for each description, which is its state. */
int suite_run_each(const char *const *descriptions, size_t count, CMUnitTestFunction test);

#endif
