/* A status line on stderr that overwrites itself. It shows only on a terminal. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <stdbool.h>

/* True a few times a second, once the run has lasted long enough to need a status line. */
bool progress_due(void);

void progress_show(const char *format, ...) __attribute__((format(printf, 1, 2)));
void progress_clear(void);

#endif
