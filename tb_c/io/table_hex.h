/* The file that the RTL's COEFFS and V_COEFFS parameters name, for $readmemh.
 *
 * One row a phase, and in it one field of five hex digits a tap, leftmost first, joined by '_'.
 * Field t is the sum of weights 0 to t, in units of 1/16384, as 20-bit two's complement. */
#ifndef IO_TABLE_HEX_H
#define IO_TABLE_HEX_H

#include "model/table.h"

bool table_hex_write(const char *path, const vidscale_table *table, vidscale_error *error);

#endif
