#include "places.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

bench_places places_find(void) {
    const char *rtl = getenv("VIDSCALE_RTL");
    /* Verilator's makefiles refuse a folder with a space in its path, as the cache may have. */
    const char *scratch = getenv("TMPDIR");
    return (bench_places){
        .root = VIDSCALE_ROOT,
        .rtl = rtl != NULL && rtl[0] != '\0' ? rtl : VIDSCALE_ROOT "/rtl",
        .cache = VIDSCALE_BUILD "/cache",
        .scratch = scratch != NULL && scratch[0] == '/' && strpbrk(scratch, " \t\n") == NULL
                       ? scratch
                       : "/tmp",
    };
}

bool path_join(file_path *path, const char *folder, const char *name, vidscale_error *error) {
    const int length = snprintf(path->text, sizeof path->text, "%s/%s", folder, name);
    return (length > 0 && (size_t)length < sizeof path->text) ||
           vidscale_fail(error, "%s: %s", name, strerror(ENAMETOOLONG));
}

bool path_make_parents(const file_path *path, vidscale_error *error) {
    file_path parent = *path;
    for (char *end = strchr(parent.text + 1, '/'); end != NULL; end = strchr(end + 1, '/')) {
        *end = '\0';
        if (mkdir(parent.text, 0777) != 0 && errno != EEXIST) {
            return vidscale_fail(error, "%s: %s", parent.text, strerror(errno));
        }
        *end = '/';
    }
    return true;
}

bool folder_make_temporary(file_path *folder, const char *parent, vidscale_error *error) {
    return path_join(folder, parent, "vidscale-XXXXXX", error) &&
           path_make_parents(folder, error) &&
           (mkdtemp(folder->text) != NULL ||
            vidscale_fail(error, "%s: %s", parent, strerror(errno)));
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    (void)remove(path);
    return 0;
}

void folder_remove(const file_path *folder) {
    (void)nftw(folder->text, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}
