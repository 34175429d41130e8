/* A text file that comes with vidscale, such as sim/presets.txt, read line by line. */
#ifndef VIDSCALE_IO_OWN_FILE_H
#define VIDSCALE_IO_OWN_FILE_H

#include "lines.h"
#include "os/path.h"

/* `lines` points to `path`, so this must not be copied. */
typedef struct {
    file_path path;
    line_reader lines;
} own_file;

/* `name` starts from the checkout, or from the installed copy of it. After a failure there is
 * nothing to close. */
bool own_file_open(own_file *file, const char *name, vidscale_error *error);

void own_file_close(own_file *file);

#endif
