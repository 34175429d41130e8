#include "table_hex.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define FIELD_MASK 0xFFFFFU

bool table_hex_write(const char *path, const vidscale_table *table, vidscale_error *error) {
    if (!vidscale_table_check(table, error)) {
        return false;
    }
    FILE *file = fopen(path, "w");
    if (file == NULL) {
        return vidscale_fail(error, "%s: %s", path, strerror(errno));
    }
    const unsigned shift = VIDSCALE_MAX_FRACTION_BITS - table->fraction_bits;
    bool written = true;
    for (unsigned phase = 0; phase < table->phases; phase++) {
        uint32_t sum = 0;
        for (unsigned tap = 0; tap < table->taps; tap++) {
            sum += (uint32_t)table->weights[phase][tap] << shift;
            const char after = tap + 1 < table->taps ? '_' : '\n';
            written = fprintf(file, "%05" PRIx32 "%c", sum & FIELD_MASK, after) > 0 && written;
        }
    }
    if (fclose(file) != 0 || !written) {
        return vidscale_fail(error, "%s: %s", path, strerror(errno));
    }
    return true;
}
