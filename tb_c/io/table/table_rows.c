/* What the rows of a table come to, wherever the table is from. */
#include "table_file.h"

int32_t table_row_sum(const vidscale_table *table, unsigned phase) {
    int32_t sum = 0;
    for (unsigned tap = 0; tap < table->taps; tap++) {
        sum += table->weights[phase][tap];
    }
    return sum;
}

unsigned table_tap_before(const vidscale_table *table, unsigned phase) {
    return (table->taps - 1) / 2 - (table->taps % 2 == 1 && 2 * phase >= table->phases);
}

unsigned table_uneven_rows(const vidscale_table *table) {
    unsigned count = 0;
    for (unsigned phase = 0; phase < table->phases; phase++) {
        count += table_row_sum(table, phase) != 1 << table->fraction_bits;
    }
    return count;
}
