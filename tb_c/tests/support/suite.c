#include "suite.h"

#include <stdlib.h>
#include <string.h>

uint64_t suite_seed(void) {
    const char *given = getenv("TEST_SEED");
    return given != NULL ? strtoull(given, NULL, 10) : 1;
}

bool suite_is_full(void) {
    const char *suite = getenv("TEST_SUITE");
    return suite != NULL && strcmp(suite, "full") == 0;
}

int suite_run_each(const char *const *descriptions, size_t count, CMUnitTestFunction test) {
    int failed = 0;
    for (size_t i = 0; i < count; i++) {
        const struct CMUnitTest one[] = {
            {.name = descriptions[i], .test_func = test, .initial_state = (void *)descriptions[i]}};
        failed += cmocka_run_group_tests(one, NULL, NULL);
    }
    return failed;
}
