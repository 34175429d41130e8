/* A recipe is all that goes into one build, and the hash that names its result.
 *
 * A build works on copies of its sources in a folder of its own. So the hash is true even if they
 * are being edited, and the tools see only short, plain names. */
#ifndef BENCH_RECIPE_H
#define BENCH_RECIPE_H

#include <stdint.h>
#include <stdio.h>

#include "io/output.h"
#include "os/places.h"
#include "os/process.h"

typedef struct recipe_file {
    char *name;
    char *data; /* followed by a zero byte */
    size_t size;
    struct recipe_file *next;
} recipe_file;

/* What goes into one build. Starts zeroed. */
typedef struct {
    uint64_t hash;
    recipe_file *files;
} recipe;

typedef struct {
    char text[64];
} cache_name;

/* Each of these adds to the hash. A file will be called `name` in the build's folder. */
void recipe_note(recipe *build, const char *text);
void recipe_note_command(recipe *build, const command *line);
bool recipe_add_text(recipe *build, const char *name, const char *text, vidscale_error *error);
bool recipe_add_file(recipe *build, const char *base, const char *file, const char *name,
                     vidscale_error *error);

/* Adds the files in base/part that match the shell pattern, as part/NAME. */
bool recipe_add_matches(recipe *build, const char *base, const char *part, const char *pattern,
                        vidscale_error *error);

/* The same, and those of each folder in base/part. */
bool recipe_add_below(recipe *build, const char *base, const char *part, const char *pattern,
                      vidscale_error *error);

/* Adds those of every folder in `base`. */
bool recipe_add_tree(recipe *build, const char *base, const char *pattern, vidscale_error *error);

/* Adds to `line` the names of the files that match, in the order in which they were added. */
void recipe_list(const recipe *build, const char *pattern, command *line);

/* Writes the files into `folder`. */
bool recipe_unpack(const recipe *build, const file_path *folder, vidscale_error *error);

cache_name recipe_name(const recipe *build, const char *stem, const char *extension);
void recipe_free(recipe *build);

/* Appends folder/file to `stream`, whose errors the caller checks. */
bool file_copy(const char *folder, const char *file, FILE *stream, vidscale_error *error);

/* The same for an output file, whose errors it checks. */
bool file_copy_out(const file_path *folder, const char *file, output_file *output,
                   vidscale_error *error);

#endif
