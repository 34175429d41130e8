/* Copies the RTL, edits the copy, and points VIDSCALE_RTL at it. */
#include "rtl_copy.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/build/recipe.h"
#include "cli_run.h"
#include "os/places.h"

/* The space is there to be coped with. */
#define COPY "rtl copy"

/* The RTL under test, from before any copy took its place. */
static file_path original;

__attribute__((constructor)) static void find_original(void) {
    snprintf(original.text, sizeof original.text, "%s", places_find().rtl);
}

void rtl_copy_use(void) {
    cli_succeeds("rm", WORDS("-rf", COPY));
    cli_succeeds("cp", WORDS("-R", original.text, COPY));
    assert_int_equal(setenv("VIDSCALE_RTL", COPY, 1), 0);
}

void rtl_copy_edit(const char *file, const char *old, const char *replacement) {
    vidscale_error error;
    char *text = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&text, &size);
    assert_true(file_copy(COPY, file, memory, &error));
    fclose(memory);
    const char *place = strstr(text, old);
    assert_non_null(place);

    file_path path;
    assert_true(path_join(&path, COPY, file, &error));
    FILE *edited = fopen(path.text, "w");
    assert_non_null(edited);
    fprintf(edited, "%.*s%s%s", (int)(place - text), text, replacement, place + strlen(old));
    fclose(edited);
    free(text);
}

void rtl_copy_use_faulty(void) {
    rtl_copy_use();
    cli_succeeds("cp", WORDS((VIDSCALE_ROOT "/sim/fixtures/faulty_scaler.v"), (COPY "/top")));
    rtl_copy_edit("top/xy_scaler.v", "module xy_scaler", "module sound_scaler");
    rtl_copy_edit("top/faulty_scaler.v", "xy_scaler sound", "sound_scaler sound");
    rtl_copy_edit("top/faulty_scaler.v", "module faulty_scaler", "module xy_scaler");
}
