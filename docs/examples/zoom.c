/* Bare metal: shows 1280x720 video at 1920x1080, and zooms into its centre by a step a frame. */
#include <vidscale/driver.h>

#define POLLS 10000000 /* enough reads of a register to outlast a frame */

static uint32_t read32(void *base, uint32_t offset) {
    return ((volatile uint32_t *)base)[offset / 4];
}

static void write32(void *base, uint32_t offset, uint32_t value) {
    ((volatile uint32_t *)base)[offset / 4] = value;
}

static void trim(vidscale_mode_axis *axis, uint32_t margin) {
    axis->crop_start = margin;
    axis->crop_size = axis->in - 2 * margin;
}

/* `base` is the address of vidscale_axi's registers. 20 steps make it twice as large; 39 is the
 * most. */
vidscale_result zoom_in(void *base, uint32_t steps) {
    static vidscale_mode mode = {.x = {.in = 1280, .out = 1920}, .y = {.in = 720, .out = 1080}};
    const vidscale_bus bus = {.read = read32, .write = write32, .context = base};
    vidscale_device scaler;
    vidscale_result result = vidscale_open(&scaler, &bus);
    for (uint32_t step = 0; result == VIDSCALE_OK && step <= steps; step++) {
        trim(&mode.x, 16 * step);
        trim(&mode.y, 9 * step);
        result = vidscale_commit(&scaler, &mode);
        if (result == VIDSCALE_OK) {
            result = vidscale_wait_taken(&scaler, POLLS);
        }
    }
    return result;
}
