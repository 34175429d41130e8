/* Runs programs as a user does, in a folder of their own, and looks at what they leave. */
#ifndef TESTS_CLI_RUN_H
#define TESTS_CLI_RUN_H

#include "suite.h"

typedef struct {
    int status; /* 128 + N after signal N */
    char out[8192], err[8192];
} cli_result;

extern const char cli_command[];   /* as `make` builds it */
extern const char cli_sanitized[]; /* the same sources under ASan and UBSan */

/* A group's set-up and tear-down: the tests between them run in a new, empty folder. */
int cli_enter_folder(void **state);
int cli_leave_folder(void **state);

/* `words` ends with NULL. The result lasts until the next run. */
const cli_result *cli_run(const char *program, const char *const *words);

/* Asserts exit status 0. */
const cli_result *cli_succeeds(const char *program, const char *const *words);

/* Asserts, of both builds, exit status 2, one line on stderr that holds `cause`, no new file, and
 * that out.ppm is as it was. */
void cli_refuses(const char *cause, const char *const *words);

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define VIDSCALE(...) cli_succeeds(cli_command, WORDS(__VA_ARGS__))
#define SANITIZED(...) cli_succeeds(cli_sanitized, WORDS(__VA_ARGS__))
#define REFUSES(cause, ...) cli_refuses(cause, WORDS(__VA_ARGS__))

void cli_write(const char *path, const char *text);

/* Writes a PPM of `frames` different pictures of noise. */
void cli_write_noise(const char *path, unsigned width, unsigned height, unsigned frames);

/* The start of a file, as a string that lasts until the next call. */
const char *cli_read(const char *path);

bool cli_same_files(const char *a, const char *b);
void cli_assert_holds(const char *text, const char *part);

#endif
