#include "recipe.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/folder.h"

#define PLAIN_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-."

/* FNV-1a, with the size at the end to keep one block apart from the next. */
static void mix(recipe *build, const char *data, size_t size) {
    const uint64_t prime = 0x100000001B3U;
    for (size_t i = 0; i < size; i++) {
        build->hash = (build->hash ^ (unsigned char)data[i]) * prime;
    }
    build->hash = (build->hash ^ size) * prime;
}

void recipe_note(recipe *build, const char *text) {
    mix(build, text, strlen(text));
}

void recipe_note_command(recipe *build, const command *line) {
    for (const char *const *word = line->words; *word != NULL; word++) {
        recipe_note(build, *word);
    }
}

/* Takes over `data`, which is NULL if memory ran out. */
static bool add(recipe *build, const char *name, char *data, size_t size, vidscale_error *error) {
    recipe_file *file = malloc(sizeof *file);
    char *own_name = strdup(name);
    if (file == NULL || own_name == NULL || data == NULL) {
        free(file);
        free(own_name);
        free(data);
        return vidscale_fail(error, "out of memory");
    }
    *file = (recipe_file){own_name, data, size, NULL};
    recipe_file **end = &build->files;
    while (*end != NULL) {
        end = &(*end)->next;
    }
    *end = file;
    recipe_note(build, name);
    mix(build, data, size);
    return true;
}

bool recipe_add_text(recipe *build, const char *name, const char *text, vidscale_error *error) {
    return add(build, name, strdup(text), strlen(text), error);
}

bool file_copy(const char *folder, const char *file, FILE *stream, vidscale_error *error) {
    file_path path;
    if (!path_join(&path, folder, file, error)) {
        return false;
    }
    FILE *from = fopen(path.text, "rb");
    if (from == NULL) {
        return vidscale_fail(error, "%s: %s", path.text, strerror(errno));
    }
    char block[65536];
    for (size_t size = 0; !ferror(stream) && (size = fread(block, 1, sizeof block, from)) > 0;) {
        fwrite(block, 1, size, stream);
    }
    const bool done = !ferror(from) || vidscale_fail(error, "%s: %s", path.text, strerror(errno));
    fclose(from);
    return done;
}

bool file_copy_out(const file_path *folder, const char *file, output_file *output,
                   vidscale_error *error) {
    return file_copy(folder->text, file, output_stream(output), error) &&
           output_check(output, error);
}

bool recipe_add_file(recipe *build, const char *base, const char *file, const char *name,
                     vidscale_error *error) {
    char *data = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&data, &size);
    if (memory == NULL) {
        return vidscale_fail(error, "out of memory");
    }
    bool done = file_copy(base, file, memory, error);
    done = (fclose(memory) == 0 || vidscale_fail(error, "out of memory")) && done;
    if (!done) {
        free(data);
        return false;
    }
    return add(build, name, data, size, error);
}

/* Leaves out hidden files, editors' backups, and whatever a tool could take for more than a name.
 */
static int is_plain(const struct dirent *entry) {
    const char *name = entry->d_name;
    return name[0] != '.' && name[0] != '-' && name[strspn(name, PLAIN_LETTERS)] == '\0';
}

static void free_entries(struct dirent **entries, int count) {
    for (int i = 0; i < count; i++) {
        free(entries[i]);
    }
    free(entries);
}

bool recipe_add_matches(recipe *build, const char *base, const char *part, const char *pattern,
                        vidscale_error *error) {
    file_path path;
    if (!path_join(&path, base, part, error)) {
        return false;
    }
    struct dirent **entries = NULL;
    const int count = scandir(path.text, &entries, is_plain, alphasort);
    if (count < 0) {
        return errno == ENOTDIR || vidscale_fail(error, "%s: %s", path.text, strerror(errno));
    }
    bool done = true;
    for (int i = 0; done && i < count; i++) {
        file_path name;
        done = fnmatch(pattern, entries[i]->d_name, 0) != 0 ||
               (path_join(&name, part, entries[i]->d_name, error) &&
                recipe_add_file(build, base, name.text, name.text, error));
    }
    free_entries(entries, count);
    return done;
}

bool recipe_add_below(recipe *build, const char *base, const char *part, const char *pattern,
                      vidscale_error *error) {
    file_path path;
    if (!recipe_add_matches(build, base, part, pattern, error) ||
        !path_join(&path, base, part, error)) {
        return false;
    }
    struct dirent **entries = NULL;
    const int count = scandir(path.text, &entries, is_plain, alphasort);
    bool done = true;
    for (int i = 0; done && i < count; i++) {
        file_path inner;
        done = path_join(&inner, part, entries[i]->d_name, error) &&
               recipe_add_matches(build, base, inner.text, pattern, error);
    }
    free_entries(entries, count);
    return done;
}

bool recipe_add_tree(recipe *build, const char *base, const char *pattern, vidscale_error *error) {
    struct dirent **entries = NULL;
    const int count = scandir(base, &entries, is_plain, alphasort);
    bool done = count >= 0 || vidscale_fail(error, "%s: %s", base, strerror(errno));
    for (int i = 0; done && i < count; i++) {
        done = recipe_add_matches(build, base, entries[i]->d_name, pattern, error);
    }
    free_entries(entries, count);
    return done;
}

void recipe_list(const recipe *build, const char *pattern, command *line) {
    for (const recipe_file *file = build->files; file != NULL; file = file->next) {
        if (fnmatch(pattern, file->name, 0) == 0) {
            COMMAND_ADD(line, file->name);
        }
    }
}

bool recipe_unpack(const recipe *build, const file_path *folder, vidscale_error *error) {
    for (const recipe_file *file = build->files; file != NULL; file = file->next) {
        file_path path;
        if (!path_join(&path, folder->text, file->name, error) ||
            !path_make_parents(&path, error)) {
            return false;
        }
        FILE *stream = fopen(path.text, "wb");
        const bool written = stream && fwrite(file->data, 1, file->size, stream) == file->size;
        if (stream == NULL || fclose(stream) != 0 || !written) {
            return vidscale_fail(error, "%s: %s", path.text, strerror(errno));
        }
    }
    return true;
}

cache_name recipe_name(const recipe *build, const char *stem, const char *extension) {
    cache_name name;
    snprintf(name.text, sizeof name.text, "%.32s-%016" PRIx64 "%.8s", stem, build->hash, extension);
    return name;
}

void recipe_free(recipe *build) {
    while (build->files != NULL) {
        recipe_file *file = build->files;
        build->files = file->next;
        free(file->name);
        free(file->data);
        free(file);
    }
}
