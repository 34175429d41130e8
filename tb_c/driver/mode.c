#include "mode.h"

#include "geometry.h"
#include "registers.h"

#define LARGEST VIDSCALE_MASK(IN_SIZE, WIDTH)

static vidscale_result check_number(uint32_t value, uint32_t least, uint32_t grain) {
    if (value < least || value > LARGEST) {
        return VIDSCALE_ERR_SIZE;
    }
    return (value & (grain - 1)) != 0 ? VIDSCALE_ERR_ODD : VIDSCALE_OK;
}

static vidscale_result check_axis(const vidscale_mode_axis *axis, uint32_t grain, bool bypass) {
    if (bypass) {
        return check_number(axis->in, 1, grain);
    }
    const bool tiled = axis->whole_out != 0;
    const uint32_t in = vidscale_cropped_size(axis);
    const uint32_t whole_in = tiled ? axis->whole_in : in;
    const uint32_t whole_out = tiled ? axis->whole_out : axis->out;
    const uint32_t numbers[][2] = {
        {axis->in, 1},         {axis->out, 1},      {in, 1},
        {axis->crop_start, 0}, {whole_in, 1},       {whole_out, 1},
        {axis->tile_in, 0},    {axis->tile_out, 0},
    };
    for (unsigned n = 0; n < sizeof numbers / sizeof *numbers; n++) {
        const vidscale_result result = check_number(numbers[n][0], numbers[n][1], grain);
        if (result != VIDSCALE_OK) {
            return result;
        }
    }
    if (axis->crop_start + in > axis->in) {
        return VIDSCALE_ERR_CROP;
    }
    if (axis->tile_in + in > whole_in || axis->tile_out + axis->out > whole_out) {
        return VIDSCALE_ERR_TILE_OUTSIDE;
    }
    const uint64_t first_centre = (2 * (uint64_t)axis->tile_out + 1) * whole_in;
    return 2 * (uint64_t)axis->tile_in * whole_out > first_centre ? VIDSCALE_ERR_TILE_START
                                                                  : VIDSCALE_OK;
}

vidscale_result vidscale_geometry_check(const vidscale_build *build, const vidscale_mode *mode) {
    const vidscale_result across =
        check_axis(&mode->x, vidscale_grain_across(build).pixels, mode->bypass);
    return across != VIDSCALE_OK
               ? across
               : check_axis(&mode->y, vidscale_grain_down(build).pixels, mode->bypass);
}

/* What this build cannot scale, though a larger one could. */
static vidscale_result check_build(const vidscale_build *build, const vidscale_mode *mode) {
    if (build->no_tiles && (mode->x.whole_out != 0 || mode->y.whole_out != 0)) {
        return VIDSCALE_ERR_NO_TILES;
    }
    if (build->vertical_first) {
        return vidscale_cropped_size(&mode->x) > build->line_width ? VIDSCALE_ERR_IN_LINE_WIDTH
                                                                   : VIDSCALE_OK;
    }
    return mode->x.out > build->line_width ? VIDSCALE_ERR_LINE_WIDTH : VIDSCALE_OK;
}

vidscale_result vidscale_mode_check(const vidscale_build *build, const vidscale_mode *mode) {
    vidscale_result result = vidscale_geometry_check(build, mode);
    if (result == VIDSCALE_OK && !mode->bypass) {
        result = check_build(build, mode);
    }
    if (result != VIDSCALE_OK) {
        return result;
    }
    return mode->coeff_set > build->coeff_sets ? VIDSCALE_ERR_NO_SUCH_SET : VIDSCALE_OK;
}

/* Every pair of numbers is laid out as IN_SIZE is. */
static vidscale_write pair(uint32_t offset, uint32_t across, uint32_t down) {
    return (vidscale_write){offset, VIDSCALE_PUT(IN_SIZE, WIDTH, across) |
                                        VIDSCALE_PUT(IN_SIZE, HEIGHT, down)};
}

void vidscale_mode_writes(const vidscale_mode *mode, vidscale_write writes[VIDSCALE_MODE_WRITES]) {
    const vidscale_mode_axis *x = &mode->x;
    const vidscale_mode_axis *y = &mode->y;
    writes[0].offset = VIDSCALE_REG_MODE;
    writes[0].value =
        VIDSCALE_PUT(MODE, BYPASS, mode->bypass) | VIDSCALE_PUT(MODE, COEFF_SET, mode->coeff_set);
    writes[1] = pair(VIDSCALE_REG_IN_SIZE, x->in, y->in);
    writes[2] = pair(VIDSCALE_REG_OUT_SIZE, x->out, y->out);
    writes[3] = pair(VIDSCALE_REG_CROP_ORIGIN, x->crop_start, y->crop_start);
    writes[4] = pair(VIDSCALE_REG_CROP_SIZE, x->crop_size, y->crop_size);
    writes[5] = pair(VIDSCALE_REG_WHOLE_IN_SIZE, x->whole_in, y->whole_in);
    writes[6] = pair(VIDSCALE_REG_WHOLE_OUT_SIZE, x->whole_out, y->whole_out);
    writes[7] = pair(VIDSCALE_REG_TILE_IN, x->tile_in, y->tile_in);
    writes[8] = pair(VIDSCALE_REG_TILE_OUT, x->tile_out, y->tile_out);
}
