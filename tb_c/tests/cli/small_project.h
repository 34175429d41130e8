/* For the tests that run the scripts on a small project of their own. */
#ifndef TESTS_CLI_SMALL_PROJECT_H
#define TESTS_CLI_SMALL_PROJECT_H

#include "tests/support/cli_run.h"

/* Takes any settings of the environment, and then a script with its arguments. */
#define SCRIPT(...) cli_run("env", WORDS("BUILD=build", __VA_ARGS__))

/* As cli_enter_folder, which then holds a copy of scripts/, these presets and an empty rtl/top. */
static inline int small_project_enter(void **state, const char *presets) {
    const int failed = cli_enter_folder(state);
    cli_succeeds("cp", WORDS("-R", VIDSCALE_ROOT "/scripts", "."));
    cli_succeeds("mkdir", WORDS("-p", "sim", "rtl/top"));
    cli_write("sim/presets.txt", presets);
    return failed;
}

#endif
