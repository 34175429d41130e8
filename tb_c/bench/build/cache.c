#include "cache.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/folder.h"
#include "os/places.h"

/* Each name has one byte of one empty file. That stays open, since closing it would drop all of
 * this process's locks. Where locking fails, the worst outcome is two builds of one thing. */
static void set_lock(const cache_name *name, short type) {
    static int locks = -1;
    file_path path;
    vidscale_error unheard;
    if (locks < 0 && path_join(&path, places_find().cache, "locks", &unheard) &&
        path_make_parents(&path, &unheard)) {
        locks = open(path.text, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    }
    recipe place = {0};
    recipe_note(&place, name->text);
    const struct flock byte = {.l_type = type,
                               .l_whence = SEEK_SET,
                               .l_start = (off_t)(place.hash % INT32_MAX),
                               .l_len = 1};
    (void)fcntl(locks, F_SETLKW, &byte);
}

void cache_lock(const cache_name *name) {
    set_lock(name, F_WRLCK);
}

void cache_unlock(const cache_name *name) {
    set_lock(name, F_UNLCK);
}

bool cache_has(const cache_name *name) {
    file_path path;
    vidscale_error error;
    return path_join(&path, places_find().cache, name->text, &error) &&
           access(path.text, R_OK) == 0;
}

bool cache_store(const cache_name *name, const file_path *folder, const char *file,
                 vidscale_error *error) {
    file_path path;
    /* Icarus leaves a cut file on a full disk, and still reports success. */
    if (!folder_has_room(folder, error) ||
        !path_join(&path, places_find().cache, name->text, error) ||
        !path_make_parents(&path, error)) {
        return false;
    }
    output_file *output = output_open(path.text, error);
    if (output == NULL) {
        return false;
    }
    if (!file_copy_out(folder, file, output, error) ||
        (fchmod(fileno(output_stream(output)), 0755) != 0 &&
         !vidscale_fail(error, "%s: %s", path.text, strerror(errno)))) {
        output_discard(output);
        return false;
    }
    return output_commit(output, error);
}
