/* Translates between the model's terms and the driver's, which know nothing of each other. */
#ifndef DESIGN_DRIVEN_H
#define DESIGN_DRIVEN_H

#include "driver/driver.h"
#include "model/polyphase.h"

/* For input frames of `width` by `height`. The driver has no pitch. */
vidscale_mode driven_mode_of(const vidscale_settings *settings, uint32_t width, uint32_t height,
                             unsigned coeff_set);

vidscale_settings driven_settings_of(const vidscale_mode *mode);

/* The bank borrows the table's weights. */
vidscale_bank driven_bank_of(const vidscale_table *table);

/* All that decides a tile's input. The caller sets data_width, ppc, engines, coeff_sets and
 * no_tiles, if it needs them. */
vidscale_build driven_build_of(const vidscale_filter *filter, vidscale_format format,
                               uint32_t line_width);

#endif
