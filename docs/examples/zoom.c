/* Bare metal: shows 1280x720 video at 1920x1080, and zooms into its centre by 0.2% a frame. The
 * scaler needs SUBPIXEL=1, since a crop of whole pixels would make so slow a zoom shake. */
#include <vidscale/driver.h>

#define POLLS 10000000 /* enough reads of a register to outlast a frame */
#define ALL (1U << 30) /* 1.0 in fixed point: the whole of a side is shown */

static uint32_t read32(void *base, uint32_t offset) {
    return ((volatile uint32_t *)base)[offset / 4];
}

static void write32(void *base, uint32_t offset, uint32_t value) {
    ((volatile uint32_t *)base)[offset / 4] = value;
}

/* Crops one axis to its middle `shown` / ALL. The lengths here are in 256ths of a pixel. */
static void trim(vidscale_mode_axis *axis, uint32_t shown) {
    const uint32_t whole = 256 * axis->in;
    const uint32_t margin = (uint32_t)((uint64_t)whole * (ALL - shown) / ALL / 2);
    const uint32_t size = whole - 2 * margin;
    axis->crop_start = margin / 256;
    axis->crop_start_fraction = margin % 256;
    axis->crop_size = size / 256;
    axis->crop_size_fraction = size % 256;
}

/* Crops a mode to 1 / 1.002^step of each side. */
void zoom_to(vidscale_mode *mode, uint32_t step) {
    uint32_t shown = ALL;
    for (uint32_t n = 0; n < step; n++) {
        shown -= shown / 501;
    }
    trim(&mode->x, shown);
    trim(&mode->y, shown);
}

/* `base` is the address of vidscale_axi's registers. 347 steps make the picture twice as large. */
vidscale_result zoom_in(void *base, uint32_t steps) {
    static vidscale_mode mode = {.x = {.in = 1280, .out = 1920}, .y = {.in = 720, .out = 1080}};
    const vidscale_bus bus = {.read = read32, .write = write32, .context = base};
    vidscale_device scaler;
    vidscale_result result = vidscale_open(&scaler, &bus);
    for (uint32_t step = 0; result == VIDSCALE_OK && step <= steps; step++) {
        zoom_to(&mode, step);
        result = vidscale_commit(&scaler, &mode);
        if (result == VIDSCALE_OK) {
            result = vidscale_wait_taken(&scaler, POLLS);
        }
    }
    return result;
}
