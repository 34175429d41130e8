#include "own_file.h"

#include <errno.h>
#include <string.h>

#include "os/places.h"

bool own_file_open(own_file *file, const char *name, vidscale_error *error) {
    if (!path_join(&file->path, places_find().root, name, error)) {
        return false;
    }
    FILE *stream = fopen(file->path.text, "rb");
    if (stream == NULL) {
        return vidscale_fail(error, "%s: %s", file->path.text, strerror(errno));
    }
    file->lines = lines_start(stream, file->path.text);
    return true;
}

void own_file_close(own_file *file) {
    lines_free(&file->lines);
    (void)fclose(file->lines.file);
}
